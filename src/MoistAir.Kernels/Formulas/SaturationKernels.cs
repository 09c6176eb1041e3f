using static MoistAir.Kernels.Ranges.Quantity;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>es(T).</summary>
internal readonly struct SaturationPressureKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V> => es;
}

/// <summary>es(T, λ).</summary>
internal readonly struct MixedPhasePressureKernel(Coefficients c) : IKernel
{
    private readonly SurfaceCurve _curve = SurfaceCurve.OfBothPhases(c);

    public static Signature Inputs => Signature.Of(Temperature, LiquidFraction);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, lambda) = batch.Inputs;
        batch.Return<MixedPhasePressureKernel, Identity>(default, _curve.MixedPressure(ref batch, t, lambda));
    }
}

/// <summary>qs = es/(ρ Rv T).</summary>
internal readonly struct SaturationHumidityFromDensityKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Density);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V>
    {
        var (t, rho) = x;
        return es / (rho * curve.Coefficients.Rv * t);
    }
}

/// <summary>qs = q(es).</summary>
internal readonly struct SaturationHumidityFromPressureKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V>
    {
        var (_, p) = x;
        return SpecificHumidityKernel.Of(p, es, curve.Coefficients);
    }
}

/// <summary>L(T), mixed by the liquid fraction.</summary>
internal readonly struct LatentHeatKernel(Coefficients c, Surface surface) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, LiquidFractions.Of(ref batch, surface, batch.Inputs.Only));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, lambda) = x;
        return Mix(c.Ice.LatentHeat(t), c.Liquid.LatentHeat(t), lambda);
    }
}
