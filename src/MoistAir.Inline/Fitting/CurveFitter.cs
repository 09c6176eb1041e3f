using MoistAir.Kernels.Numerics;

namespace MoistAir.Inline;

/// <summary>Finds the shortest polynomials that follow a function, or failing that the closest.</summary>
/// <param name="exact">The function, on a column of arguments.</param>
/// <param name="measure">How its error counts.</param>
/// <param name="forms">The forms to try, the preferred one first.</param>
/// <param name="precision">The type that the polynomials will run in.</param>
internal sealed class CurveFitter(Func<double[], double[]> exact, Measure measure, Form[] forms, Precision precision)
{
    private const int HighestDegree = 24, MostHalvings = 3;

    /// <summary>Fits each interval, within which the function must be smooth.</summary>
    public Curve Fit(Interval[] intervals, double tolerance) =>
        new([.. intervals.SelectMany(interval => Fit(interval, tolerance, MostHalvings).Pieces)]);

    private Curve Fit(Interval interval, double tolerance, int halvings)
    {
        var whole = new Curve([OnePiece(interval, tolerance)]);
        if (whole.Error <= tolerance || halvings == 0)
        {
            return whole;
        }

        var halves = new Curve([.. interval.Cut([new(interval.Middle)]).SelectMany(half => Fit(half, tolerance, halvings - 1).Pieces)]);
        return halves.Error <= tolerance || halves.Error < whole.Error / 2 ? halves : whole;
    }

    private Piece OnePiece(Interval interval, double tolerance)
    {
        double[] x = interval.Samples(precision.SampleCount, precision), expected = exact(x);
        double[] values = exact(PolynomialFit.Points(interval.From, interval.To));
        int digits = tolerance >= 1e-7 ? 12 : 17;
        return Search.FirstWithin(tolerance, piece => piece.Error,
            from degree in Enumerable.Range(1, HighestDegree)
            from form in forms
            let piece = Polynomial(interval, values, form, degree, digits)
            let function = new Function("piece", "", ["t"], f => piece.Value(piece.Polynomial(f, f["t"])))
            select piece with { Error = measure.Bound(precision.Run(function, x), expected, precision) });
    }

    private Piece Polynomial(Interval interval, double[] values, Form form, int degree, int digits)
    {
        double center = precision.Round(interval.Middle), reach = precision.Round(interval.Reach);
        int shift = Math.Max(1, Math.ILogB(reach) + 1);
        var piece = new Piece(interval, form, center, reach, Math.ScaleB(1, -shift));

        double[] fit = PolynomialFit.Fit(
            form == Form.Root ? Array.ConvertAll(values, Root) : values, interval.From, interval.To, piece.Origin, degree);
        return piece with { Coefficients = [.. fit.Select((c, power) => Precision.Shorten(Math.ScaleB(c, shift * power), digits))] };

        static double Root(double y) => Math.Sqrt(Math.Sqrt(Math.Sqrt(Math.Sqrt(y))));
    }
}
