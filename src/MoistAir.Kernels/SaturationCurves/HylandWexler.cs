using MoistAir.Kernels.Formulas;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels;

public sealed partial class SaturationFormula
{
    /// <summary>
    /// Hyland and Wexler (1983), as in the ASHRAE Handbook: ice from 173 K, liquid up to 473 K. It is the one for air above 330 K.
    /// </summary>
    public static SaturationFormula HylandWexler => HylandWexlerOnFirstUse.Formula;

    private static class HylandWexlerOnFirstUse
    {
        public static readonly SaturationFormula Formula = new(
            nameof(HylandWexler),
            new HylandWexlerDefinition(
                -5800.2206m, 1.3914993m, -4.8640239e-2m, 4.1764768e-5m, -1.4452093e-8m, 0, 6.5459673m,
                PeakTemperature: 1155, MagnusFit.OverLiquid),
            new HylandWexlerDefinition(
                -5674.5359m, 6.3925247m, -9.677843e-3m, 6.2215701e-7m, 2.0747825e-9m, -9.484024e-13m, 4.1635019m,
                PeakTemperature: 1371, MagnusFit.OverIce));
    }
}

/// <summary>ln es = Inverse/T + C0 + C1 T + C2 T² + C3 T³ + C4 T⁴ + Log ln T.</summary>
internal sealed record HylandWexlerDefinition(
    decimal Inverse, decimal C0, decimal C1, decimal C2, decimal C3, decimal C4, decimal Log, double PeakTemperature, MagnusCurve Fit)
    : CurveDefinition
{
    private const decimal Ln256 = 5.5451774444795624753378569717m;

    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase) =>
        new SaturationCurve<Exponent>(new(new(this)), c, scale: 1, Fit, PeakTemperature);

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase) => Math.Exp(
        (double)(C0 + Log * Ln256) + (double)Inverse / t + (double)Log * Math.Log(t / 256)
        + t * ((double)C1 + t * ((double)C2 + t * ((double)C3 + t * (double)C4))));

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        ((double)Log - (double)Inverse / t) / t + (double)C1 + t * ((double)(2 * C2) + t * ((double)(3 * C3) + t * (double)(4 * C4)));

    /// <summary>The terms cancel from 37 down to 8, so they are taken about 256 K, in decimal arithmetic, and in base 2.</summary>
    private sealed class Centred(HylandWexlerDefinition f)
    {
        public const int T0 = 256;

        public readonly Constant Inverse = InBase2(f.Inverse / T0), Log = Constant.Of((double)f.Log);
        public readonly Constant D0 = InBase2(f.Inverse / T0 + f.Log * Ln256 + f.C0 + T0 * (f.C1 + T0 * (f.C2 + T0 * (f.C3 + T0 * f.C4))));
        public readonly Constant D1 = InBase2(f.C1 + T0 * (2 * f.C2 + T0 * (3 * f.C3 + T0 * 4 * f.C4)));
        public readonly Constant D2 = InBase2(f.C2 + T0 * (3 * f.C3 + T0 * 6 * f.C4));
        public readonly Constant D3 = InBase2(f.C3 + T0 * 4 * f.C4), D4 = InBase2(f.C4);

        private static Constant InBase2(decimal natural) => Constant.Of((double)(natural * 8 / Ln256));
    }

    private readonly struct Exponent(Centred k) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            V t = x.Only, d = t - Centred.T0;
            V powers = V.Fma(V.Fma(V.Fma(V.Fma(k.D4, d, k.D3), d, k.D2), d, k.D1), d, k.D0);
            return V.Fma((Centred.T0 - t) / t, k.Inverse, V.Fma(Log2(t, Centred.T0), k.Log, powers));
        }
    }
}
