using static MoistAir.Kernels.Simd.Constant;

namespace MoistAir.Kernels.Formulas;

/// <summary>The exponent of a curve in the Magnus form, which can be inverted: y = t/(InverseB t + COverB) + Offset, t = T − T0.</summary>
internal sealed class MagnusFit(MagnusCurve curve, double scale, double cubic)
{
    public readonly Constant T0 = Of(curve.ReferenceTemperature), InverseB = Of(Elementary.Ln2 / curve.Coefficient);
    public readonly Constant COverB = Of(curve.TemperatureOffset * Elementary.Ln2 / curve.Coefficient);
    public readonly Constant Offset = Of(PortableMath.Log2(curve.ReferencePressure / scale));


    /// <summary>Where the fit reaches a value at T0 + t, the curve itself does at about T0 + t + cubic t³.</summary>
    private readonly Constant _cubic = Of(cubic);

    /// <summary>Sonntag (1990): near enough for any formula of liquid water.</summary>
    public static MagnusCurve OverLiquid => new(611.2, 17.62, 243.12);

    /// <summary>The same for ice.</summary>
    public static MagnusCurve OverIce => new(611.2, 22.46, 272.62);

    /// <summary>The temperature with the exponent y: exact for a Magnus formula, an estimate for the others.</summary>
    [MethodImpl(Inline)]
    public V Temperature<V>(V y) where V : struct, IPack<V>
    {
        V above = y - Offset, t = COverB * above / (1 - InverseB * above);
        return T0 + V.Fma(_cubic * t, t * t, t);
    }
}
