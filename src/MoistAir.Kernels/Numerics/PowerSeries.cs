namespace MoistAir.Kernels.Numerics;

/// <summary>Work on the coefficients of a polynomial, the constant term first. None of it runs in a kernel.</summary>
internal static class PowerSeries
{
    /// <summary>Turns powers of x − from into powers of x − to. The sums cancel, so they are carried as pairs of doubles.</summary>
    public static double[] Shift(ReadOnlySpan<double> coefficients, double from, double to)
    {
        double[] high = [.. coefficients], low = new double[high.Length];
        var (step, stepLow) = ExactSum(to, -from);
        for (int done = 0; done < high.Length - 1; done++)
        {
            for (int n = high.Length - 2; n >= done; n--)
            {
                double product = step * high[n + 1];
                double rest = Math.FusedMultiplyAdd(step, high[n + 1], -product) + step * low[n + 1] + stepLow * high[n + 1];
                var (sum, error) = ExactSum(high[n], product);
                (high[n], low[n]) = ExactSum(sum, error + rest + low[n]);
            }
        }

        return high;
    }

    public static double Value(double[] coefficients, double x)
    {
        double sum = 0;
        for (int n = coefficients.Length - 1; n >= 0; n--)
        {
            sum = sum * x + coefficients[n];
        }

        return sum;
    }

    public static double[] Derivative(double[] coefficients)
    {
        double[] derivative = coefficients[1..];
        for (int n = 0; n < derivative.Length; n++)
        {
            derivative[n] *= n + 1;
        }

        return derivative;
    }

    /// <summary>Every x from 0 to <paramref name="end"/> at which the polynomial starts or ceases to be positive, in order.</summary>
    /// <remarks>Between two sign changes of its derivative a polynomial is monotonic, so bisection misses none.</remarks>
    public static List<double> SignChanges(double[] coefficients, double end)
    {
        List<double> changes = [];
        if (coefficients.Length < 2)
        {
            return changes;
        }

        List<double> turns = SignChanges(Derivative(coefficients), end);
        turns.Add(end);
        double start = 0;
        foreach (double turn in turns)
        {
            bool isPositive = Value(coefficients, start) > 0;
            if (isPositive != Value(coefficients, turn) > 0)
            {
                double low = start, high = turn;
                for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2)
                {
                    (low, high) = isPositive == Value(coefficients, middle) > 0 ? (middle, high) : (low, middle);
                }

                changes.Add(high);
            }

            start = turn;
        }

        return changes;
    }

    /// <summary>A bound on |P′|/P from 0 to the end, where P is positive: <paramref name="least"/>, doubled until it holds.</summary>
    public static double RateBound(double[] coefficients, double end, double least)
    {
        double[] slope = [.. Derivative(coefficients), 0];
        double bound = least;
        while (bound < 1e12 && !(StaysPositive(1 / bound) && StaysPositive(-1 / bound)))
        {
            bound *= 2;
        }

        return bound;

        bool StaysPositive(double step)
        {
            double[] sum = [.. coefficients];
            for (int n = 0; n < sum.Length; n++)
            {
                sum[n] += step * slope[n];
            }

            return sum[0] > 0 && SignChanges(sum, end).Count == 0;
        }
    }

    /// <summary>a + b as a rounded sum and its error (Knuth).</summary>
    private static (double Sum, double Error) ExactSum(double a, double b)
    {
        double sum = a + b, part = sum - a;
        return (sum, a - (sum - part) + (b - part));
    }
}
