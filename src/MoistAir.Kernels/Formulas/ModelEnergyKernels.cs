using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>h − Rm T.</summary>
internal readonly struct InternalEnergyKernel(Coefficients c) : IKernel, IFormula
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
        V.Fma(q.GasConstant(c), -t, EnthalpyKernel.Of(t, q, c));
}

/// <summary>T = Tr + (e + Rm Tr − Ll qv + (Li − Ll) qi)/(cpm − Rm), for the internal energy e.</summary>
internal readonly struct TemperatureFromInternalEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(InternalEnergy, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (energy, qv, ql, qi) = x;
        return Of(energy, new Water<V>(qv, ql, qi), c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V energy, Water<V> q, Coefficients c) where V : struct, IPack<V>
    {
        V rm = q.GasConstant(c);
        return c.Tr + V.Fma(rm, c.Tr, energy - q.LatentEnergy(c)) / (q.HeatCapacity(c) - rm);
    }
}

/// <summary>T = Tr + (h − Ll qv + (Li − Ll) qi)/cpm.</summary>
internal readonly struct TemperatureFromEnthalpyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Enthalpy, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (h, qv, ql, qi) = x;
        return Of(h, new Water<V>(qv, ql, qi), c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V h, Water<V> q, Coefficients c) where V : struct, IPack<V> => c.Tr + (h - q.LatentEnergy(c)) / q.HeatCapacity(c);
}

/// <summary>cpd T + g z + Ll q.</summary>
internal readonly struct ApproximateMoistStaticEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Height, SpecificHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, z, q) = x;
        return V.Fma(c.Cpd, t, V.Fma(c.G, z, c.Ll * q));
    }
}
