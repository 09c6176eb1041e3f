using MoistAir.Kernels.Formulas;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels;

public sealed partial class SaturationFormula
{
    /// <summary>Goff and Gratch (1946), in the form of the Smithsonian Meteorological Tables, as in CAM.</summary>
    public static SaturationFormula GoffGratch => GoffGratchOnFirstUse.Formula;

    private static class GoffGratchOnFirstUse
    {
        public static readonly SaturationFormula Formula = new(nameof(GoffGratch), new GoffGratchLiquid(), new GoffGratchIce());
    }
}

internal sealed record GoffGratchLiquid : CurveDefinition
{
    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase) =>
        new SaturationCurve<Exponents.Liquid>(default, c, scale: 1, MagnusFit.OverLiquid, peak: 32985);

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase)
    {
        double below = 373.16 - t;
        return 101324.6 * Math.Pow(
            10,
            -7.90298 * below / t + 5.02808 * Math.Log10(373.16 / t)
            - 1.3816e-7 * (Math.Pow(10, 11.344 * below / 373.16) - 1) + 8.1328e-3 * (Math.Pow(10, -3.49149 * below / t) - 1));
    }

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase)
    {
        double s = 373.16 / t, ln10 = Math.Log(10);
        return -5.02808 / t + ln10 * (
            7.90298 * s / t + ln10 * 1.3816e-7 * 11.344 / 373.16 * Math.Pow(10, 11.344 * (1 - 1 / s))
            + ln10 * 8.1328e-3 * 3.49149 * s / t * Math.Pow(10, -3.49149 * (s - 1)));
    }
}

internal sealed record GoffGratchIce : CurveDefinition
{
    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase) =>
        new SaturationCurve<Exponents.Ice>(default, c, scale: 610.71, MagnusFit.OverIce, peak: 1153);

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        610.71 * Math.Pow(10, -9.09718 * (273.16 - t) / t - 3.56654 * Math.Log10(273.16 / t) + 0.876793 * (273.16 - t) / 273.16);

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        3.56654 / t + Math.Log(10) * (9.09718 * 273.16 / (t * t) - 0.876793 / 273.16);
}

/// <summary>Goff and Gratch's common logarithms, lg, turned into base 2.</summary>
file static class Exponents
{
    private const double Log2Of10 = 3.321928094887362, SteamPoint = 373.16, IcePoint = 273.16;

    /// <summary>
    /// lg es = lg 101324.6 − 7.90298 (s − 1) + 5.02808 lg s − 1.3816e-7 (10^(11.344 (1 − 1/s)) − 1)
    /// + 8.1328e-3 (10^(−3.49149 (s − 1)) − 1), with s = 373.16/T.
    /// </summary>
    /// <remarks>The factor 101324.6 is part of the exponent, so that 2^y underflows no sooner than es.</remarks>
    internal readonly struct Liquid : IFormula
    {
        private const double Log2AtSteamPoint = 16.628624954493112;

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            V t = x.Only, below = SteamPoint - t, excess = below / t;
            V cold = Power(below * (11.344 * Log2Of10 / SteamPoint)), hot = Power(excess * (-3.49149 * Log2Of10));
            V corrections = V.Fma(cold, -1.3816e-7, V.Fma(hot, 8.1328e-3, 1.3816e-7 - 8.1328e-3));
            V rest = V.Fma(Log2(t, SteamPoint), -5.02808, V.Fma(corrections, Log2Of10, Log2AtSteamPoint));
            return V.Fma(excess, -7.90298 * Log2Of10, rest);
        }

        /// <summary>2^y. Below 2^−100 it no longer counts.</summary>
        [MethodImpl(Inline)]
        private static V Power<V>(V y) where V : struct, IPack<V> => V.Exp2(V.Max(-100, y));
    }

    /// <summary>lg(es/610.71) = −9.09718 (u − 1) − 3.56654 lg u + 0.876793 (1 − 1/u), with u = 273.16/T.</summary>
    internal readonly struct Ice : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            V t = x.Only, below = IcePoint - t;
            return V.Fma(below / t, -9.09718 * Log2Of10, V.Fma(Log2(t, IcePoint), 3.56654, below * (0.876793 * Log2Of10 / IcePoint)));
        }
    }
}
