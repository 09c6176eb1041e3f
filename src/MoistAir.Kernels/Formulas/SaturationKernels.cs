using static MoistAir.Kernels.Engine.Quantity;
using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>es(T).</summary>
internal readonly struct SaturationPressureKernel(SaturationCurve curve) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        if (curve.IsPure)
        {
            f.Return<SaturationPressureKernel, Exponential>(new(curve.Phase.Scale), curve.Exponent(ref f, f[0]));
        }
        else
        {
            f.Return<SaturationPressureKernel, FirstOperand>(default, curve.Pressure(ref f, f[0]));
        }
    }
}

/// <summary>es(T, λ).</summary>
internal readonly struct MixedPhasePressureKernel(Coefficients c) : IKernel
{
    private readonly SaturationCurve _curve = SaturationCurve.OfBothPhases(c);

    public static Signature Inputs => Signature.Of(Temperature, LiquidFraction);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return<MixedPhasePressureKernel, FirstOperand>(default, _curve.MixedPressure(ref f, f[0], f[1]));
}

/// <summary>qs = es/(ρ Rv T).</summary>
internal readonly struct SaturationHumidityFromDensityKernel(SaturationCurve curve) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Density);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, curve.Pressure(ref f, f[0]));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V t = x[0], rho = x[1], es = x[2];
        return es / (rho * curve.Coefficients.Rv * t);
    }
}

/// <summary>qs = q(es).</summary>
internal readonly struct SaturationHumidityFromPressureKernel(SaturationCurve curve) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) =>
        f.Return<SaturationHumidityFromPressureKernel, SpecificHumidityKernel>(new(curve.Coefficients), f[1], curve.Pressure(ref f, f[0]));
}

/// <summary>L(T), mixed by the liquid fraction.</summary>
internal readonly struct LatentHeatKernel(Coefficients c, Surface surface) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, LiquidFractions.Of(ref f, surface, f[0]));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V t = x[0], lambda = x[1];
        return Mix(c.Ice.LatentHeat(t), c.Liquid.LatentHeat(t), lambda);
    }
}
