namespace MoistAir.Kernels.Formulas;

/// <summary>1/T as a function of a curve's exponent y, in usual air. That is nearly straight, so polynomials give it to rounding.</summary>
internal sealed class InverseCurve
{
    /// <summary>In rounding units. A solver may be off by 64, and a derivative by far more.</summary>
    private const double Tolerance = 16, SlopeTolerance = 1000;

    /// <summary>How far the range stays from the ends of the valid temperatures, in K, so that no solver's last step leaves those.</summary>
    private const double Margin = 2 * Halley.SingleReach;

    private const int MostSteps = 12;

    /// <summary>The places of the range's ends and of the curve's kinks in a list of temperatures, or of their exponents.</summary>
    private const int From = 0, To = 1, ColdKink = 2, WarmKink = 3;

    public readonly Piece Pieces;

    [MethodImpl(Hot)]
    public InverseCurve(SaturationCurve curve)
    {
        double from = Math.Max(UsualAir.From, curve.RisesFrom + Margin), to = Math.Min(UsualAir.To, curve.RisesTo - Margin);
        double[] t = new double[PolynomialFit.PointCount];
        Array.Fill(t, from);
        t[To] = to;
        t[ColdKink] = Math.Min(to, Math.Max(from, curve.SmoothFrom.Double));
        t[WarmKink] = Math.Min(to, Math.Max(from, curve.SmoothTo.Double));
        double[] y = Batch.Sample(curve.Exponent, t).Values;
        Pieces = from < to
            ? new PieceFitter<PlainForm>(points => Invert(curve, points, t, y), Tolerance, SlopeTolerance)
                .Cover(new(Constant.Of(y[From]), Constant.Of(y[To])), new(Constant.Of(y[ColdKink]), Constant.Of(y[WarmKink])))
            : Piece.None();
    }

    /// <summary>1/T. It is meaningless for a y outside the pieces.</summary>
    [MethodImpl(Inline)]
    public Block At(ref Batch batch, Block y, out bool isAnyOutside) => Pieces.At<PlainForm>(ref batch, y, out isAnyOutside);

    /// <summary>Newton's method in 1/T, from a straight line between the ends of the smooth stretch that holds the points.</summary>
    [MethodImpl(Hot)]
    private static (double[] Values, double[] Slopes) Invert(SaturationCurve curve, double[] points, double[] ends, double[] atEnds)
    {
        var (cold, warm) = points[0] < atEnds[ColdKink] ? (From, ColdKink)
            : points[0] > atEnds[WarmKink] ? (WarmKink, To)
            : (ColdKink, WarmKink);
        double[] t = new double[points.Length], values = new double[points.Length], slopes = new double[points.Length];
        for (int j = 0; j < points.Length; j++)
        {
            values[j] = 1 / ends[cold] + (1 / ends[warm] - 1 / ends[cold]) * (points[j] - atEnds[cold]) / (atEnds[warm] - atEnds[cold]);
        }

        for (int step = 0; step < MostSteps; step++)
        {
            for (int j = 0; j < points.Length; j++)
            {
                t[j] = Math.Clamp(1 / values[j], ends[cold], ends[warm]);
            }

            var (y, ySlopes) = Batch.Sample(curve.Exponent, t);
            bool isSettled = true;
            for (int j = 0; j < points.Length; j++)
            {
                slopes[j] = -1 / (t[j] * t[j] * ySlopes[j]);
                double change = (points[j] - y[j]) * slopes[j];
                values[j] = 1 / t[j] + change;
                isSettled &= Math.Abs(change) < 1e-14 * values[j];
            }

            if (isSettled)
            {
                return (values, slopes);
            }
        }

        Array.Fill(values, double.NaN);
        return (values, slopes);
    }
}
