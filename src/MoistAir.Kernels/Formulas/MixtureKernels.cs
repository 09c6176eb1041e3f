using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>qv + ql + qi.</summary>
internal readonly struct TotalWaterKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (qv, ql, qi) = x;
        return new Water<V>(qv, ql, qi).Total;
    }
}

/// <summary>qd = 1 − qv − ql − qi.</summary>
internal readonly struct DryAirFractionKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (qv, ql, qi) = x;
        return 1 - new Water<V>(qv, ql, qi).Total;
    }
}

/// <summary>Rm.</summary>
internal readonly struct GasConstantKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (qv, ql, qi) = x;
        return new Water<V>(qv, ql, qi).GasConstant(c);
    }
}

/// <summary>cpm.</summary>
internal readonly struct HeatCapacityKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (qv, ql, qi) = x;
        return new Water<V>(qv, ql, qi).HeatCapacity(c);
    }
}

/// <summary>ρ = p/(Rm T).</summary>
internal readonly struct DensityKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(Temperature, Pressure, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, p, qv, ql, qi) = x;
        V rm = new Water<V>(qv, ql, qi).GasConstant(c);
        return p / (rm * t);
    }
}

/// <summary>p = ρ Rm T.</summary>
internal readonly struct PressureKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(Temperature, Density, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, rho, qv, ql, qi) = x;
        V rm = new Water<V>(qv, ql, qi).GasConstant(c);
        return rho * rm * t;
    }
}

/// <summary>Tv = T Rm/Rd.</summary>
internal readonly struct VirtualTemperatureKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, qv, ql, qi) = x;
        return t * (new Water<V>(qv, ql, qi).GasConstant(c) / c.Rd);
    }
}

/// <summary>√(cpm/(cpm − Rm) Rm T).</summary>
internal readonly struct SoundSpeedKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, qv, ql, qi) = x;
        var q = new Water<V>(qv, ql, qi);
        V rm = q.GasConstant(c), cpm = q.HeatCapacity(c);
        return V.Sqrt(cpm / (cpm - rm) * rm * t);
    }
}

/// <summary>ρ ≈ p/(Rd T (1 + 0.61 · 0.622 RH es/p)).</summary>
internal readonly struct ApproximateDensityKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, RelativeHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => c.LiquidCurve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V>
    {
        var (t, p, rh) = x;
        return p / (c.Rd * t * V.Fma(0.61 * 0.622 * rh, es / p, 1));
    }
}
