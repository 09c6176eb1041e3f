namespace MoistAir.Kernels.Numerics;

internal readonly struct IsPositive : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only > 0;
}

/// <summary>A mask, widened by the elements whose second operand is not positive.</summary>
internal readonly struct OrNotPositive : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (mask, value) = x;
        return mask | !(value > 0);
    }
}

/// <summary>A mask, widened by the elements whose second operand, a share of water, leaves no dry air.</summary>
internal readonly struct OrPureWater : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (mask, water) = x;
        return mask | (water >= 1);
    }
}

internal readonly struct IsNaN : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.NotAtMost(x.Only, x.Only);
}

internal readonly struct IsBelow(Constant limit) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only < limit;
}

internal readonly struct IsAtLeast(Constant limit) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only >= limit;
}

internal readonly struct Not : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => !x.Only;
}

/// <summary>The second operand where the mask is set, else the third.</summary>
internal readonly struct Choose : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (mask, whereSet, elsewhere) = x;
        return V.Select(mask, whereSet, elsewhere);
    }
}

/// <summary>The mask of the elements whose first operand is NaN, but for those of a mask.</summary>
internal readonly struct IsNaNUnless : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (value, mask) = x;
        return V.NotAtMost(value, value) & !mask;
    }
}
