using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>T = T₀ + k (qv₀ − qv), with k = (L(T₀) − Rv T₀)/(cpd − Rd) and qv = min(qv₀ + ql₀, es/(ρ Rv T)).</summary>
internal readonly struct CondensationAtDensityKernel(SurfaceCurve curve) : IKernel, IBalance
{
    public static Signature Inputs => Signature.Of(Quantity.Temperature, Density, Vapor, Liquid);

    public static Resources Resources => Resources.Adjustment;

    public static bool IsLinear => true;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) =>
        Adjustment<CondensationAtDensityKernel>.Run<CondensationAtDensityKernel>(ref batch, curve, batch.Inputs);

    [MethodImpl(Inline)]
    public static V Total<V>(Row<V> air) where V : struct, IPack<V>
    {
        // Subtracting keeps the sign of a zero qv, which adding 0 would lose.
        var (_, _, qv, ql) = air;
        return qv - (0 - ql);
    }

    [MethodImpl(Inline)]
    public static V ClearTemperature<V>(Row<V> air, Coefficients c) where V : struct, IPack<V>
    {
        var (t0, _, _, ql) = air;
        return t0 - Warming(t0, c) * ql;
    }

    [MethodImpl(Inline)]
    public static V Temperature<V>(Row<V> air, V vapor, V lambda, Coefficients c) where V : struct, IPack<V>
    {
        // Where k is not positive, above 1100 K, condensation would cool, and a cloud has no meaning.
        var (t0, _, qv) = air;
        V k = Warming(t0, c);
        return V.Require(k > 0, V.Fma(k, qv - vapor, t0));
    }

    [MethodImpl(Inline)]
    public static Capacity<V> Capacity<V>(Row<V> air, V t, Coefficients c) where V : struct, IPack<V>
    {
        var (_, rho) = air;
        return Formulas.Capacity<V>.AtDensity(rho, t, c);
    }

    [MethodImpl(Inline)]
    private static V Warming<V>(V t0, Coefficients c) where V : struct, IPack<V> => (c.Liquid.LatentHeat(t0) - c.Rv * t0) * c.InverseCvd;
}
