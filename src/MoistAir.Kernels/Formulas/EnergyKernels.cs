using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>cpm T + g z − Ll ql − Li qi.</summary>
internal readonly struct MoistStaticEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Height, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        var q = new Water<V>(x, 2);
        V t = x[0], z = x[1];
        return V.Fma(q.HeatCapacity(c), t, c.G * z - q.CondensateHeat(c));
    }
}

/// <summary>cpm T + g z + Ll qv − (Li − Ll) qi.</summary>
internal readonly struct FrozenMoistStaticEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Height, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        var q = new Water<V>(x, 2);
        V t = x[0], z = x[1];
        return V.Fma(q.HeatCapacity(c), t, V.Fma(c.G, z, q.LatentEnergy(c)));
    }
}

/// <summary>T = (s − g z + Ll ql + Li qi)/cpm.</summary>
internal readonly struct TemperatureFromMoistStaticEnergyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(MoistStaticEnergy, Height, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        var q = new Water<V>(x, 2);
        V s = x[0], z = x[1];
        return (s - c.G * z + q.CondensateHeat(c)) / q.HeatCapacity(c);
    }
}

/// <summary>h = cpm (T − Tr) + Ll qv − (Li − Ll) qi.</summary>
internal readonly struct EnthalpyKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Of(x[0], new Water<V>(x, 1), c);

    [MethodImpl(Inline)]
    public static V Of<V>(V t, Water<V> q, Coefficients c) where V : struct, ILane<V> =>
        V.Fma(q.HeatCapacity(c), t - c.Tr, q.LatentEnergy(c));
}
