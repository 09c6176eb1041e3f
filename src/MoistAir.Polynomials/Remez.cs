namespace MoistAir.Polynomials;

/// <summary>Weighted minimax polynomials by the Remez exchange, in 28-digit decimal arithmetic.</summary>
internal static class Remez
{
    private const int GridPoints = 4000;
    private const int Exchanges = 12;

    /// <summary>Minimises the largest |weight (p − f)| on [low, high]. Coefficients run from the constant term up.</summary>
    public static (decimal[] Coefficients, decimal Error) Fit(
        Func<decimal, decimal> f, Func<decimal, decimal> weight, decimal low, decimal high, int degree)
    {
        // The reference starts as Chebyshev extrema, nudged off the centre, where a weight may vanish.
        decimal[] grid = [.. Enumerable.Range(0, GridPoints).Select(i => low + (high - low) * i / (GridPoints - 1))];
        decimal[] values = [.. grid.Select(f)], weights = [.. grid.Select(weight)];
        int[] reference = [.. Enumerable.Range(0, degree + 2).Select(k =>
            (int)((GridPoints - 1) * Math.Pow((1 - Math.Cos(Math.PI * k / (degree + 1))) / 2, 1.1)))];

        decimal[] coefficients = [], errors = [];
        for (int exchange = 0; exchange < Exchanges; exchange++)
        {
            // One equation per reference point: p(x) ± E/weight = f(x).
            decimal[][] equations = [.. reference.Select((i, k) =>
                (decimal[])[.. Powers(grid[i], degree), (k % 2 == 0 ? 1 : -1) / weights[i], values[i]])];
            decimal[] p = coefficients = Solve(equations)[..^1];
            errors = [.. grid.Select((x, i) => weights[i] * (Enumerable.Reverse(p).Aggregate((sum, c) => sum * x + c) - values[i]))];
            reference = Extrema(errors, degree + 2);
        }

        return (coefficients, errors.Max(Math.Abs));
    }

    private static IEnumerable<decimal> Powers(decimal x, int degree)
    {
        decimal power = 1;
        for (int k = 0; k <= degree; k++, power *= x)
        {
            yield return power;
        }
    }

    /// <summary>The largest error of each run of one sign, less the smaller ends where there are too many runs.</summary>
    private static int[] Extrema(decimal[] errors, int count)
    {
        List<int> peaks = [0];
        for (int i = 1; i < errors.Length; i++)
        {
            if (Math.Sign(errors[i]) * Math.Sign(errors[peaks[^1]]) < 0)
            {
                peaks.Add(i);
            }
            else if (Math.Abs(errors[i]) > Math.Abs(errors[peaks[^1]]))
            {
                peaks[^1] = i;
            }
        }

        while (peaks.Count > count)
        {
            peaks.RemoveAt(Math.Abs(errors[peaks[0]]) < Math.Abs(errors[peaks[^1]]) ? 0 : peaks.Count - 1);
        }

        return peaks.Count == count ? [.. peaks] : throw new InvalidOperationException("The error does not alternate.");
    }

    /// <summary>Gauss-Jordan elimination with partial pivoting on an augmented matrix.</summary>
    private static decimal[] Solve(decimal[][] rows)
    {
        for (int column = 0; column < rows.Length; column++)
        {
            int pivot = Enumerable.Range(column, rows.Length - column).MaxBy(r => Math.Abs(rows[r][column]));
            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            decimal[] unit = [.. rows[column].Select(x => x / rows[column][column])];
            rows = [.. rows.Select((row, r) => r == column ? unit : [.. row.Zip(unit, (x, u) => x - row[column] * u)])];
        }

        return [.. rows.Select(row => row[^1])];
    }
}
