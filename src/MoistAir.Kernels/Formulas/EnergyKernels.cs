using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>cpm T + g z − Ll ql − Li qi.</summary>
internal readonly struct MoistStaticEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(Temperature, Height, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, z, qv, ql, qi) = x;
        var q = new Water<V>(qv, ql, qi);
        return V.Fma(q.HeatCapacity(c), t, c.G * z - q.CondensateHeat(c));
    }
}

/// <summary>cpm T + g z + Ll qv − (Li − Ll) qi.</summary>
internal readonly struct FrozenMoistStaticEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(Temperature, Height, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, z, qv, ql, qi) = x;
        var q = new Water<V>(qv, ql, qi);
        return V.Fma(q.HeatCapacity(c), t, V.Fma(c.G, z, q.LatentEnergy(c)));
    }
}

/// <summary>T = (hs − g z + Ll ql + Li qi)/cpm.</summary>
internal readonly struct TemperatureFromMoistStaticEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(MoistStaticEnergy, Height, Vapor, Liquid, Ice); }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (hs, z, qv, ql, qi) = x;
        var q = new Water<V>(qv, ql, qi);
        return (hs - c.G * z + q.CondensateHeat(c)) / q.HeatCapacity(c);
    }
}

/// <summary>h = cpm (T − Tr) + Ll qv − (Li − Ll) qi.</summary>
internal readonly struct EnthalpyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, qv, ql, qi) = x;
        return Of(t, new Water<V>(qv, ql, qi), c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V t, Water<V> q, Coefficients c) where V : struct, IPack<V> =>
        V.Fma(q.HeatCapacity(c), t - c.Tr, q.LatentEnergy(c));
}
