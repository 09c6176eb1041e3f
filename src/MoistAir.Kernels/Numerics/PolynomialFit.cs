using System.Runtime.Intrinsics;

namespace MoistAir.Kernels.Numerics;

/// <summary>
/// Least-squares polynomials at Chebyshev points, which come close to the smallest worst error. The fit takes arithmetic alone, in a
/// fixed order, so its bits are the same on every platform.
/// </summary>
internal static class PolynomialFit
{
    /// <summary>So many more than a polynomial has terms that the rounding in the samples averages out.</summary>
    public const int PointCount = 128;

    private const int Lanes = 4;

    /// <summary>The Chebyshev points of the range from −1 to 1, rising.</summary>
    private static readonly double[] s_nodes = Nodes();

    /// <summary>Where a function is to be sampled, rising.</summary>
    [MethodImpl(Hot)]
    public static double[] Points(double from, double to)
    {
        double[] points = new double[PointCount];
        for (int j = 0; j < PointCount; j++)
        {
            points[j] = (from + to) / 2 + (to - from) / 2 * s_nodes[j];
        }

        return points;
    }

    /// <summary>The coefficients of powers of x − <paramref name="center"/>, the constant term first.</summary>
    public static double[] Fit(Func<double, double> f, double from, double to, double center, int degree) =>
        Fit(Array.ConvertAll(Points(from, to), x => f(x)), from, to, center, degree);

    /// <summary>The same from the function's values at the <see cref="Points"/>.</summary>
    [MethodImpl(Hot)]
    public static double[] Fit(double[] values, double from, double to, double center, int degree)
    {
        // The first pass rounds its sums, and its points are not quite Chebyshev's. A second one, on what is left, mends both.
        double[] coefficients = Estimate(values, from, to, center, degree);
        AddProjection(coefficients, Residuals(coefficients, center, Points(from, to), values), from, to, center);
        return coefficients;
    }

    /// <summary>The same in a third of the time, and with some tens of roundings of a double more error.</summary>
    [MethodImpl(Inline)]
    public static double[] Estimate(double[] values, double from, double to, double center, int degree)
    {
        double[] coefficients = new double[degree + 1];
        AddProjection(coefficients, values, from, to, center);
        return coefficients;
    }

    /// <summary>The values less the polynomial, whose sum is carried in twice the precision (Graillat et al. 2009).</summary>
    [MethodImpl(Hot)]
    public static double[] Residuals(double[] coefficients, double center, double[] points, double[] values)
    {
        double[] residuals = new double[PointCount];
        for (int j = 0; j < PointCount; j += Lanes)
        {
            Vector256<double> x = Vector256.Create(points, j) - Vector256.Create(center), sum = default, lost = default;
            for (int n = coefficients.Length - 1; n >= 0; n--)
            {
                Vector256<double> term = Vector256.Create(coefficients[n]), product = sum * x, next = product + term, part = next - product;
                lost = lost * x + (Vector256.FusedMultiplyAdd(sum, x, -product) + (product - (next - part) + (term - part)));
                sum = next;
            }

            (Vector256.Create(values, j) - sum - lost).CopyTo(residuals, j);
        }

        return residuals;
    }

    /// <summary>Adds each Chebyshev polynomial Tₙ, written out in powers, with the weight that it has in the values.</summary>
    [MethodImpl(Hot)]
    private static void AddProjection(double[] coefficients, double[] values, double from, double to, double center)
    {
        int count = coefficients.Length;
        var weights = new Vector256<double>[count];
        for (int j = 0; j < PointCount; j += Lanes)
        {
            // Tₙ₊₁ = 2 u Tₙ − Tₙ₋₁, and T₋₁ = u. The recurrence is linear, so it carries the values along.
            Vector256<double> u = Vector256.Create(s_nodes, j), now = Vector256.Create(values, j), before = now * u;
            for (int n = 0; n < count; n++)
            {
                weights[n] += now;
                (now, before) = ((u + u) * now - before, now);
            }
        }

        // The same recurrence on coefficients, for u = scale (x − center) + shift.
        double scale = 2 / (to - from), shift = (center - (from + to) / 2) * scale;
        double[] current = new double[count + 1], last = new double[count + 1];
        (current[0], last[0], last[1]) = (1, shift, scale);
        for (int n = 0; n < count; n++)
        {
            double weight = (weights[n][0] + weights[n][1] + (weights[n][2] + weights[n][3])) * (n == 0 ? 1.0 : 2.0) / PointCount;
            for (int k = 0; k <= n + 1; k++)
            {
                last[k] = 2 * (shift * current[k] + (k == 0 ? 0 : scale * current[k - 1])) - last[k];
            }

            for (int k = 0; k <= n; k++)
            {
                coefficients[k] += weight * current[k];
            }

            (current, last) = (last, current);
        }
    }

    private static double[] Nodes()
    {
        double[] nodes = new double[PointCount];
        for (int j = 0; j < PointCount / 2; j++)
        {
            // The series of the sine, since that of Math differs between platforms.
            double angle = Math.PI * (j + 0.5) / PointCount, sine = 1;
            for (int k = 24; k > 0; k -= 2)
            {
                sine = 1 - sine * angle * angle / (k * (k + 1));
            }

            nodes[PointCount / 2 + j] = angle * sine;
            nodes[PointCount / 2 - 1 - j] = -angle * sine;
        }

        return nodes;
    }
}
