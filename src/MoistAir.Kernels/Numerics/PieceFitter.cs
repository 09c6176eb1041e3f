using static MoistAir.Kernels.Numerics.Piece.Polynomial;

namespace MoistAir.Kernels.Numerics;

/// <summary>Covers a function with as few pieces as meet it, and checks each against the function itself.</summary>
/// <param name="sample">The function's values and slopes at some points.</param>
/// <param name="tolerance">The error allowed, in rounding units of |f| + |x f′|. It counts the rounding of the samples too.</param>
/// <param name="slopeTolerance">The same for the slope, as a share of its own size.</param>
internal sealed class PieceFitter<F>(Func<double[], (double[] Values, double[] Slopes)> sample, double tolerance, double slopeTolerance)
    where F : struct, IPieceForm<F>
{
    private const int MostSplits = 5;

    /// <summary>The most that a polynomial's sum is off, in rounding units of the sum of its terms' sizes.</summary>
    private const double RoundingOfSum = 0.75;

    /// <summary>The terms of a higher degree add next to nothing to that.</summary>
    private const int LeadingDegree = 4;

    /// <summary>The highest piece, or <see cref="Piece.None"/>.</summary>
    /// <param name="range">The range to cover.</param>
    /// <param name="smooth">The function's kinks, which belong to the stretch between them. No piece spans one.</param>
    /// <param name="own">Makes the piece of that stretch, if it needs no fit.</param>
    [MethodImpl(Hot)]
    public Piece Cover(Outside range, Outside smooth, Func<Outside, Piece?, Piece?>? own = null)
    {
        Piece? highest = null;
        Constant lowest = Constant.Of(double.NegativeInfinity), top = Constant.Of(double.PositiveInfinity);
        ReadOnlySpan<Outside> parts = [new(lowest, smooth.From.Previous), smooth, new(smooth.To.Next, top)];
        for (int k = 0; k < parts.Length; k++)
        {
            Outside stretch = parts[k].Or(range);
            if (stretch.From.Double < stretch.To.Double
                && (highest = (k == 1 ? own?.Invoke(stretch, highest) : null) ?? Cover(stretch, highest, MostSplits)) is null)
            {
                break;
            }
        }

        return highest ?? Piece.None();
    }

    /// <summary>Saturation curves bend most in the cold, so the lower part of a split is the shorter one.</summary>
    [MethodImpl(Hot)]
    private Piece? Cover(Outside stretch, Piece? below, int splits)
    {
        Constant split = Constant.Of((float)((2 * stretch.From.Double + stretch.To.Double) / 3));
        return Fit(stretch, below) ?? (splits > 0 && Cover(new(stretch.From, split.Previous), below, splits - 1) is { } lower
            ? Cover(new(split, stretch.To), lower, splits - 1)
            : null);
    }

    [MethodImpl(Hot)]
    private Piece? Fit(Outside stretch, Piece? below)
    {
        // The center is a float with bits to spare, so that taking it from a temperature is exact.
        double from = stretch.From.Double, to = stretch.To.Double, center = Math.Round((from + to) * 512) / 1024;
        double[] points = PolynomialFit.Points(from, to), allowed = new double[points.Length];
        var (first, second) = sample(points);
        for (int j = 0; j < points.Length; j++)
        {
            allowed[j] = tolerance * (1 + Math.Abs(points[j] * second[j] / first[j]));
            (first[j], second[j]) = F.Targets(first[j], second[j]);
        }

        var piece = new Piece(stretch, center, below);
        return Meets(ref piece.First, first, F.Power) && Meets(ref piece.Second, second, tolerance / slopeTolerance) ? piece : null;

        [MethodImpl(Hot)]
        bool Meets(ref Piece.Polynomial polynomial, double[] values, double weight)
        {
            double[] wide = PolynomialFit.Fit(values, from, to, center, DoubleDegree);
            if (!IsWithin(wide, values, weight, perUnit: 1L << 52))
            {
                return false;
            }

            double[] narrow = PolynomialFit.Estimate(values, from, to, center, SingleDegree);
            for (int n = 0; n <= DoubleDegree; n++)
            {
                polynomial[n] = new(wide[n], n <= SingleDegree ? (float)narrow[n] : 0);
            }

            return IsWithin(narrow, values, weight, perUnit: 1 << 23);
        }

        // To the polynomial's own error comes what rounding does to its sum, which is more where the terms cancel, and to its power.
        [MethodImpl(Hot)]
        bool IsWithin(double[] coefficients, double[] values, double weight, double perUnit)
        {
            double[] residuals = PolynomialFit.Residuals(coefficients, center, points, values);
            for (int j = 0; j < points.Length; j++)
            {
                double terms = 0, distance = Math.Abs(points[j] - center), size = Math.Abs(values[j]);
                for (int n = LeadingDegree; n >= 0; n--)
                {
                    terms = terms * distance + Math.Abs(coefficients[n]);
                }

                if (!(weight * (Math.Abs(residuals[j]) * perUnit + RoundingOfSum * terms + 0.5 * size) < allowed[j] * size))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
