using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

public sealed partial class SaturationFormula
{
    /// <summary>Murphy and Koop (2005), eq. 7 for ice (above 110 K) and eq. 10 for liquid (123 to 332 K).</summary>
    public static SaturationFormula MurphyKoop { get; } = new(nameof(MurphyKoop), new MurphyKoopLiquid(), new MurphyKoopIce());
}

internal sealed record MurphyKoopLiquid : CurveDefinition
{
    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase) =>
        new SaturationCurve<Exponents.Liquid>(new(Exponents.OverCentre()), c, scale: 1, MagnusFit.OverLiquid, double.PositiveInfinity);

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase)
    {
        // With ln T = ln 256 + ln(T/256), the large constants cancel exactly, in decimal.
        const decimal Ln256 = 5.5451774444795624753378569717m;
        double ln = Math.Log(t / 256);
        return Math.Exp(
            (double)(54.842763m - 4.210m * Ln256) - 6763.22 / t - 4.210 * ln + 0.000367 * t
            + Math.Tanh(0.0415 * (t - 218.8)) * ((double)(53.878m - 9.44523m * Ln256) - 1331.22 / t - 9.44523 * ln + 0.014025 * t));
    }

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        (6763.22 / t - 4.210) / t + 0.000367 + Math.Tanh(0.0415 * (t - 218.8)) * ((1331.22 / t - 9.44523) / t + 0.014025)
        + 0.0415 / Math.Pow(Math.Cosh(0.0415 * (t - 218.8)), 2) * (53.878 - 1331.22 / t - 9.44523 * Math.Log(t) + 0.014025 * t);
}

internal sealed record MurphyKoopIce : CurveDefinition
{
    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase) =>
        new SaturationCurve<Exponents.Ice>(new(Exponents.OverCentre()), c, scale: 1, MagnusFit.OverIce, peak: 1161);

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase)
    {
        const decimal Ln256 = 5.5451774444795624753378569717m;
        return Math.Exp((double)(9.550426m + 3.53068m * Ln256) - 5723.265 / t + 3.53068 * Math.Log(t / 256) - 0.00728332 * t);
    }

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        (5723.265 / t + 3.53068) / t - 0.00728332;
}

/// <summary>
/// Murphy and Koop (2005). Their sums c₀ + c₁/T + c₂ ln T + c₃ T cancel from 55 down to 6, so each is taken about
/// T = 256 K, with its value there worked out in decimal arithmetic by the compiler.
/// </summary>
file static class Exponents
{
    private const decimal Centre = 256, LnCentre = 5.5451774444795624753378569717m;

    public static LogUnit OverCentre() => new((double)Centre);

    /// <summary>Eq. 7: ln es = 9.550426 − 5723.265/T + 3.53068 ln T − 0.00728332 T.</summary>
    internal readonly struct Ice(LogUnit overCentre) : IFormula
    {
        private const decimal C0 = 9.550426m, C1 = -5723.265m, C2 = 3.53068m, C3 = -0.00728332m;

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> =>
            new Terms<V>(x.Only, overCentre)
                .Sum((double)(C0 + C1 / Centre + C2 * LnCentre + C3 * Centre), (double)C1, (double)C2, (double)C3);
    }

    /// <summary>
    /// Eq. 10: ln es = 54.842763 − 6763.22/T − 4.210 ln T + 0.000367 T
    /// + tanh(0.0415 (T − 218.8)) (53.878 − 1331.22/T − 9.44523 ln T + 0.014025 T).
    /// </summary>
    internal readonly struct Liquid(LogUnit overCentre) : IFormula
    {
        private const decimal C0 = 54.842763m, C1 = -6763.22m, C2 = -4.210m, C3 = 0.000367m;
        private const decimal D0 = 53.878m, D1 = -1331.22m, D2 = -9.44523m, D3 = 0.014025m;

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            V t = x.Only;
            var terms = new Terms<V>(t, overCentre);
            V first = terms.Sum((double)(C0 + C1 / Centre + C2 * LnCentre + C3 * Centre), (double)C1, (double)C2, (double)C3);
            V second = terms.Sum((double)(D0 + D1 / Centre + D2 * LnCentre + D3 * Centre), (double)D1, (double)D2, (double)D3);
            return V.Fma(Tanh(V.Fma(t, 0.0415, -218.8 * 0.0415)), second, first);
        }

        /// <summary>(1 − e^(−2u))/(1 + e^(−2u)). Below 2^−100 the exponential no longer counts.</summary>
        [MethodImpl(Inline)]
        private static V Tanh<V>(V u) where V : struct, IPack<V>
        {
            V decay = V.Exp2(V.Max(-100, u * (-2 * Elementary.Log2E)));
            return (1 - decay) / (1 + decay);
        }
    }

    /// <summary>How far T, 1/T and log₂ T lie from their values at the centre.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Terms<V>(V t, LogUnit overCentre) where V : struct, IPack<V>
    {
        private const double T0 = (double)Centre, Log2E = Elementary.Log2E;
        private readonly V _linear = t - T0;
        private readonly LogAndInverse<V> _curved = overCentre.WithInverse(t);

        /// <summary>The sum, in base 2.</summary>
        [MethodImpl(Inline)]
        public V Sum(double atCentre, double c1, double c2, double c3) =>
            V.Fma(_curved.Fall, -c1 / T0 * Log2E, V.Fma(_curved.Log, c2, V.Fma(_linear, c3 * Log2E, atCentre * Log2E)));
    }
}
