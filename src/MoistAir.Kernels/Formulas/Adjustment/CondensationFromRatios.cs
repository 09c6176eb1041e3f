using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>Keeps T − (Ll rl + Li ri)/cpd and rt = rv + rl + ri, with rv = min(rt, ε es/(p − es)).</summary>
internal readonly struct CondensationFromRatiosKernel(SurfaceCurve curve) : IKernel, IBalance
{
    public static Signature Inputs => Signature.Of(Quantity.Temperature, Pressure, VaporRatio, LiquidRatio, IceRatio);

    public static Resources Resources => Resources.Adjustment;

    public static bool IsLinear => true;

    public static (Result Vapor, Result Liquid, Result Ice) Names => (Result.VaporRatio, Result.LiquidRatio, Result.IceRatio);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) =>
        Adjustment<CondensationFromRatiosKernel>.Run<CondensationFromRatiosKernel>(ref batch, curve, batch.Inputs);

    [MethodImpl(Inline)]
    public static V Total<V>(Row<V> air) where V : struct, IPack<V>
    {
        // Subtracting keeps the sign of a zero rv, which adding 0 would lose.
        var (_, _, rv, rl, ri) = air;
        return rv - (0 - (rl + ri));
    }

    [MethodImpl(Inline)]
    public static V ClearTemperature<V>(Row<V> air, Coefficients c) where V : struct, IPack<V>
    {
        var (t0, _, _, rl, ri) = air;
        return t0 - new Water<V>(0, rl, ri).CondensateHeat(c) * c.InverseCpd;
    }

    [MethodImpl(Inline)]
    public static V Temperature<V>(Row<V> air, V vapor, V lambda, Coefficients c) where V : struct, IPack<V>
    {
        // Only the water that changes its phase enters, so condensate that stays costs no digits, however much it is.
        var (t0, _, rv, rl, ri) = air;
        V frozen = (1 - lambda) * rl - lambda * ri;
        return t0 + (c.IsobaricWarming(lambda) * (rv - vapor) - c.MinusFusionHeat * frozen * c.InverseCpd);
    }

    [MethodImpl(Inline)]
    public static Capacity<V> Capacity<V>(Row<V> air, V t, Coefficients c) where V : struct, IPack<V>
    {
        var (_, p) = air;
        return new() { A = c.Epsilon, B = 1, P = p };
    }

    [MethodImpl(Hot)]
    public static void WriteMore(ref Batch batch, in SurfaceCurve curve, in Cloud cloud, scoped ReadOnlySpan<Block> air) =>
        cloud.WriteSaturation(ref batch, Result.SaturationRatio, new SaturationMixingRatio(curve.Coefficients), air.Second, curve);
}
