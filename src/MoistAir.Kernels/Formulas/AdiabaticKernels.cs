using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

// Each kernel here derives logPressure = log₂(p/p₀).

/// <summary>Π = (p/p₀)^(Rd/cpd).</summary>
internal readonly struct ExnerKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new LogRatio(c.OverP0), batch.Inputs.Only);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V logPressure) where V : struct, IPack<V> => V.Exp2(c.RdOverCpd * logPressure);
}

/// <summary>θ = T/Π.</summary>
internal readonly struct PotentialTemperatureKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new LogRatio(c.OverP0), batch.Inputs.Second);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V logPressure) where V : struct, IPack<V>
    {
        var (t, _) = x;
        return Of(t, logPressure, c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V t, V logPressure, Coefficients c) where V : struct, IPack<V> => t * V.Exp2(c.MinusRdOverCpd * logPressure);
}

/// <summary>T = θ Π.</summary>
internal readonly struct TemperatureKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(PotentialTemperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new LogRatio(c.OverP0), batch.Inputs.Second);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V logPressure) where V : struct, IPack<V>
    {
        var (theta, _) = x;
        return theta * V.Exp2(c.RdOverCpd * logPressure);
    }
}

/// <summary>θv = T/Π · Rm/Rd.</summary>
internal readonly struct VirtualThetaKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(Temperature, Pressure, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new LogRatio(c.OverP0), batch.Inputs.Second);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V logPressure) where V : struct, IPack<V>
    {
        var (t, _, qv, ql, qi) = x;
        return PotentialTemperatureKernel.Of(t, logPressure, c) * (new Water<V>(qv, ql, qi).GasConstant(c) / c.Rd);
    }
}

/// <summary>Πm = (p/p₀)^(Rm/cpm).</summary>
internal readonly struct MoistExnerKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Pressure, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new LogRatio(c.OverP0), batch.Inputs.First);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V logPressure) where V : struct, IPack<V>
    {
        var (_, qv, ql, qi) = x;
        var q = new Water<V>(qv, ql, qi);
        return V.Exp2(q.GasConstant(c) / q.HeatCapacity(c) * logPressure);
    }
}

/// <summary>θli = (T − (Ll ql + Li qi)/cpm)/Πm.</summary>
internal readonly struct LiquidIceThetaKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(Temperature, Pressure, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new LogRatio(c.OverP0), batch.Inputs.Second);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V logPressure) where V : struct, IPack<V>
    {
        var (t, _, qv, ql, qi) = x;
        var q = new Water<V>(qv, ql, qi);
        V minusOverCpm = -1 / q.HeatCapacity(c), evaporated = V.Fma(q.CondensateHeat(c), minusOverCpm, t);
        return evaporated * V.Exp2(q.GasConstant(c) * minusOverCpm * logPressure);
    }
}

/// <summary>T = θli Πm + (Ll ql + Li qi)/cpm.</summary>
internal readonly struct TemperatureFromLiquidIceThetaKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(PotentialTemperature, Pressure, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new LogRatio(c.OverP0), batch.Inputs.Second);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V logPressure) where V : struct, IPack<V>
    {
        var (theta, _, qv, ql, qi) = x;
        return Of(theta, logPressure, new Water<V>(qv, ql, qi), c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V theta, V logPressure, Water<V> q, Coefficients c) where V : struct, IPack<V>
    {
        V overCpm = 1 / q.HeatCapacity(c);
        return V.Fma(theta, V.Exp2(q.GasConstant(c) * overCpm * logPressure), q.CondensateHeat(c) * overCpm);
    }
}
