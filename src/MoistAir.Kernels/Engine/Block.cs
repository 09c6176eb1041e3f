namespace MoistAir.Kernels.Engine;

/// <summary>One quantity for the few hundred elements in hand: part of a caller's column, or scratch memory.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Block(byte* values, byte* slopes = null, bool isUniform = false)
{
    public readonly byte* Values = values;

    /// <summary>The derivative along the direction in hand, or null where that is zero.</summary>
    public readonly byte* Slopes = slopes;

    /// <summary>Whether all elements are equal, so that a formula of such blocks alone runs on a single lane.</summary>
    public readonly bool IsUniform = isUniform;

    public bool HasSlope { [MethodImpl(Inline)] get => Slopes != null; }

    /// <summary>The values, held constant.</summary>
    public Block Value { [MethodImpl(Inline)] get => new(Values, null, IsUniform); }

    /// <summary>The slopes as values. The block must have them.</summary>
    public Block Slope { [MethodImpl(Inline)] get => new(Slopes, null, IsUniform); }

    /// <summary>These values, with the other block's values as their slopes.</summary>
    [MethodImpl(Inline)]
    public Block WithSlope(Block slope) => new(Values, slope.Values, IsUniform && slope.IsUniform);
}

/// <summary>One lane's worth of each operand of a formula.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Row<V>(Block* operands, nint offset) where V : struct, ILane<V>
{
    public V this[int operand]
    {
        [MethodImpl(Inline)]
        get => V.Load(operands[operand].Values, operands[operand].Slopes, offset);

        [MethodImpl(Inline)]
        set => V.Store(value, operands[operand].Values, operands[operand].Slopes, offset);
    }

    /// <summary>The row without its first operands.</summary>
    [MethodImpl(Inline)]
    public Row<V> Skip(int count) => new(operands + count, offset);
}
