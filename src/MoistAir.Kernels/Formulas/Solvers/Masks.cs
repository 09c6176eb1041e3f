namespace MoistAir.Kernels.Formulas;

internal readonly struct IsPositive : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] > 0;
}

/// <summary>A mask, widened by the elements whose second operand is not positive.</summary>
internal readonly struct OrNotPositive : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] | !(x[1] > 0);
}

/// <summary>A mask, widened by the elements whose second operand, a share of water, leaves no dry air.</summary>
internal readonly struct OrPureWater : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] | (x[1] >= 1);
}

internal readonly struct Not : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => !x[0];
}
