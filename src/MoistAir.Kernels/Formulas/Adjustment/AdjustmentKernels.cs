using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>The state with a given enthalpy whose vapor is min(qt, ε (1 − qt) es/(p − es)).</summary>
internal readonly struct AdjustmentFromEnthalpyKernel(SurfaceCurve curve) : IKernel, IBalance
{
    public static Signature Inputs => Signature.Of(Enthalpy, Pressure, TotalWater);

    public static Resources Resources => Resources.Adjustment;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) =>
        Adjustment<AdjustmentFromEnthalpyKernel>.Run<AdjustmentFromEnthalpyKernel>(ref batch, curve, batch.Inputs);

    [MethodImpl(Inline)]
    public static V Total<V>(Row<V> air) where V : struct, IPack<V>
    {
        var (_, _, qt) = air;
        return qt;
    }

    [MethodImpl(Inline)]
    public static V ClearTemperature<V>(Row<V> air, Coefficients c) where V : struct, IPack<V>
    {
        var (h, _, qt) = air;
        return c.Tr + (h - c.Ll * qt) / Water<V>.GasHeatCapacity(qt, c);
    }

    [MethodImpl(Inline)]
    public static V Temperature<V>(Row<V> air, V vapor, V lambda, Coefficients c) where V : struct, IPack<V>
    {
        var (h, _, qt) = air;
        return TemperatureFromEnthalpyKernel.Of(h, Water<V>.Split(qt, vapor, lambda), c);
    }

    [MethodImpl(Inline)]
    public static Capacity<V> Capacity<V>(Row<V> air, V t, Coefficients c) where V : struct, IPack<V>
    {
        var (_, p, qt) = air;
        return new() { A = c.Epsilon * (1 - qt), B = 1, P = p };
    }
}

/// <summary>The same with a given θli. The air is the inputs and log₂(p/p₀).</summary>
internal readonly struct AdjustmentFromThetaKernel(SurfaceCurve curve) : IKernel, IBalance
{
    public static Signature Inputs => Signature.Of(PotentialTemperature, Pressure, TotalWater);

    public static Resources Resources => Resources.Adjustment;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (theta, p, qt) = batch.Inputs;
        Block logPressure = batch.MapOnce(new LogRatio(curve.Coefficients.OverP0), p);
        Adjustment<AdjustmentFromThetaKernel>.Run<AdjustmentFromThetaKernel>(ref batch, curve, theta, p, qt, logPressure);
    }

    [MethodImpl(Inline)]
    public static V Total<V>(Row<V> air) where V : struct, IPack<V> => AdjustmentFromEnthalpyKernel.Total(air);

    [MethodImpl(Inline)]
    public static V ClearTemperature<V>(Row<V> air, Coefficients c) where V : struct, IPack<V>
    {
        var (theta, _, qt, logPressure) = air;
        return theta * V.Exp2(V.Fma(qt, c.VaporExcessR, c.Rd) / Water<V>.GasHeatCapacity(qt, c) * logPressure);
    }

    [MethodImpl(Inline)]
    public static V Temperature<V>(Row<V> air, V vapor, V lambda, Coefficients c) where V : struct, IPack<V>
    {
        var (theta, _, qt, logPressure) = air;
        return TemperatureFromLiquidIceThetaKernel.Of(theta, logPressure, Water<V>.Split(qt, vapor, lambda), c);
    }

    [MethodImpl(Inline)]
    public static Capacity<V> Capacity<V>(Row<V> air, V t, Coefficients c) where V : struct, IPack<V> =>
        AdjustmentFromEnthalpyKernel.Capacity(air, t, c);
}

/// <summary>The state with a given internal energy whose vapor is min(qt, es/(ρ Rv T)).</summary>
internal readonly struct AdjustmentFromEnergyKernel(SurfaceCurve curve) : IKernel, IBalance
{
    public static Signature Inputs => Signature.Of(InternalEnergy, Density, TotalWater);

    public static Resources Resources => Resources.Adjustment;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) =>
        Adjustment<AdjustmentFromEnergyKernel>.Run<AdjustmentFromEnergyKernel>(ref batch, curve, batch.Inputs);

    [MethodImpl(Inline)]
    public static V Total<V>(Row<V> air) where V : struct, IPack<V>
    {
        var (_, _, qt) = air;
        return qt;
    }

    [MethodImpl(Inline)]
    public static V ClearTemperature<V>(Row<V> air, Coefficients c) where V : struct, IPack<V>
    {
        var (energy, _, qt) = air;
        return TemperatureFromInternalEnergyKernel.Of(energy, new Water<V>(qt, 0, 0), c);
    }

    [MethodImpl(Inline)]
    public static V Temperature<V>(Row<V> air, V vapor, V lambda, Coefficients c) where V : struct, IPack<V>
    {
        var (energy, _, qt) = air;
        return TemperatureFromInternalEnergyKernel.Of(energy, Water<V>.Split(qt, vapor, lambda), c);
    }

    [MethodImpl(Inline)]
    public static Capacity<V> Capacity<V>(Row<V> air, V t, Coefficients c) where V : struct, IPack<V>
    {
        var (_, rho) = air;
        return Formulas.Capacity<V>.AtDensity(rho, t, c);
    }
}
