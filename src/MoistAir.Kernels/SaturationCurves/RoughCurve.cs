namespace MoistAir.Kernels.Formulas;

/// <summary>
/// es in usual air to about 1 %, as the 16th power of a polynomial of degree 4. It tells clear air from air that may be cloudy, and takes
/// a solver's first steps.
/// </summary>
internal sealed class RoughCurve
{
    /// <summary>The valid temperatures for which it is made.</summary>
    public readonly Interval Range;

    /// <summary>The root; the same, lowered until it lies below the curve; and d ln es/dT.</summary>
    private readonly Quartic _root, _floor, _rate;

    [MethodImpl(Hot)]
    public RoughCurve(SaturationCurve curve)
    {
        var (points, roots, rates) = Sample(curve, UsualAir.From, UsualAir.To);
        double[] root = PolynomialFit.Estimate(roots, UsualAir.From, UsualAir.To, UsualAir.Middle, degree: 4);
        double lowest = LeastRatio(root, points, roots);
        if (curve.HasKinks)
        {
            // The points crowd at the ends of a range, so these come close to the kinks.
            (points, roots, _) = Sample(
                curve, Math.Clamp(curve.SmoothFrom.Double, UsualAir.From, UsualAir.To),
                Math.Clamp(curve.SmoothTo.Double, UsualAir.From, UsualAir.To));
            lowest = Math.Min(lowest, LeastRatio(root, points, roots));
        }

        // A curve that this fit is too far from gets a floor of NaN, above which no air counts as clear.
        double from = Math.Max(UsualAir.From, curve.RisesFrom), to = Math.Min(UsualAir.To, curve.RisesTo);
        Range = new(from, to);
        _root = new(root, 1);
        _floor = new(root, from < to && lowest > 0.5 ? 1 - 1.02 * (1 - lowest) - 1e-5 : double.NaN);
        _rate = new(PolynomialFit.Estimate(rates, UsualAir.From, UsualAir.To, UsualAir.Middle, degree: 4), 1);
    }

    /// <summary>The 16th power of this is at most es.</summary>
    [MethodImpl(Inline)]
    public V FloorRoot<V>(V t) where V : struct, IPack<V> => _floor.At(t - UsualAir.Middle);

    /// <summary>es and its slope.</summary>
    [MethodImpl(Inline)]
    public Dual<V> At<V>(V t) where V : struct, IPack<V>
    {
        V x = t - UsualAir.Middle, es = Sixteenth(_root.At(x));
        return new(es, es * _rate.At(x));
    }

    [MethodImpl(Inline)]
    public static V Sixteenth<V>(V root) where V : struct, IPack<V>
    {
        V square = root * root, fourth = square * square, eighth = fourth * fourth;
        return eighth * eighth;
    }

    [MethodImpl(Hot)]
    private static (double[] Points, double[] Roots, double[] Rates) Sample(SaturationCurve curve, double from, double to)
    {
        double[] points = PolynomialFit.Points(from, to);
        var (values, slopes) = Batch.Sample(curve.General, points);
        for (int j = 0; j < points.Length; j++)
        {
            var (eighthRoot, rate) = EighthPower.Targets(values[j], slopes[j]);
            (values[j], slopes[j]) = (Math.Sqrt(eighthRoot), rate);
        }

        return (points, values, slopes);
    }

    /// <summary>Of the true root to the fitted one. It is not positive, or NaN, if one of them is not.</summary>
    [MethodImpl(Hot)]
    private static double LeastRatio(double[] root, double[] points, double[] roots)
    {
        double[] residuals = PolynomialFit.Residuals(root, UsualAir.Middle, points, roots);
        double least = 1;
        for (int j = 0; j < points.Length; j++)
        {
            least = Math.Min(least, roots[j] / (roots[j] - residuals[j]));
        }

        return least;
    }

    private readonly struct Quartic(double[] a, double factor)
    {
        private readonly Constant _a0 = Constant.Of(factor * a[0]), _a1 = Constant.Of(factor * a[1]), _a2 = Constant.Of(factor * a[2]);
        private readonly Constant _a3 = Constant.Of(factor * a[3]), _a4 = Constant.Of(factor * a[4]);

        [MethodImpl(Inline)]
        public V At<V>(V x) where V : struct, IPack<V> => V.Fma(V.Fma(V.Fma(V.Fma(x, _a4, _a3), x, _a2), x, _a1), x, _a0);
    }
}
