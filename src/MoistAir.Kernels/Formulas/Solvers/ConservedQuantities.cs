using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>What saturation adjustment keeps fixed besides pressure and total water.</summary>
internal interface IConserved
{
    static abstract Signature Inputs { get; }

    /// <summary>Whatever the other two methods need of the pressure.</summary>
    Block Prepare(ref Frame f, Block p);

    /// <summary>The temperature if all water were vapor.</summary>
    Block UnsaturatedTemperature(ref Frame f, Block conserved, Block prepared, Block qt);

    /// <summary>The quantity at a temperature, vapor and liquid fraction, less its given value.</summary>
    Block Excess(ref Frame f, Block conserved, Block prepared, Block qt, Block t, Block qv, Block lambda);
}

/// <summary>h.</summary>
internal readonly struct ConservedEnthalpy(Coefficients c) : IConserved
{
    public static Signature Inputs => Signature.Of(Enthalpy, Pressure, TotalWater);

    [MethodImpl(Inline)]
    public Block Prepare(ref Frame f, Block p) => p;

    [MethodImpl(Inline)]
    public Block UnsaturatedTemperature(ref Frame f, Block conserved, Block prepared, Block qt) => f.Map(new Inverse(c), conserved, qt);

    [MethodImpl(Inline)]
    public Block Excess(ref Frame f, Block conserved, Block prepared, Block qt, Block t, Block qv, Block lambda) =>
        f.Map(new Mismatch(c), conserved, t, qt, qv, lambda);

    private readonly struct Inverse(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => c.Tr + (x[0] - c.Ll * x[1]) / Water<V>.GasHeatCapacity(x[1], c);
    }

    private readonly struct Mismatch(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> =>
            EnthalpyKernel.Of(x[1], Water<V>.Split(x[2], x[3], x[4]), c) - x[0];
    }
}

/// <summary>θli.</summary>
internal readonly struct ConservedLiquidIceTheta(Coefficients c) : IConserved
{
    public static Signature Inputs => Signature.Of(PotentialTemperature, Pressure, TotalWater);

    [MethodImpl(Inline)]
    public Block Prepare(ref Frame f, Block p) => MoistExnerKernel.LogPressure(ref f, p, c);

    [MethodImpl(Inline)]
    public Block UnsaturatedTemperature(ref Frame f, Block conserved, Block prepared, Block qt) =>
        f.Map(new Inverse(c), conserved, prepared, qt);

    [MethodImpl(Inline)]
    public Block Excess(ref Frame f, Block conserved, Block prepared, Block qt, Block t, Block qv, Block lambda) =>
        f.Map(new Mismatch(c), conserved, t, prepared, qt, qv, lambda);

    private readonly struct Inverse(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> =>
            x[0] * MoistExnerKernel.Of(x[1], new Water<V>(x[2], 0, 0).GasConstant(c), Water<V>.GasHeatCapacity(x[2], c));
    }

    private readonly struct Mismatch(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> =>
            LiquidIceThetaKernel.Of(x[1], x[2], Water<V>.Split(x[3], x[4], x[5]), c) - x[0];
    }
}

/// <summary>ql from qt, qv and λ.</summary>
internal readonly struct LiquidShare : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Water<V>.Split(x[0], x[1], x[2]).Liquid;
}

/// <summary>qi from qt, qv and λ.</summary>
internal readonly struct IceShare : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Water<V>.Split(x[0], x[1], x[2]).Ice;
}
