namespace MoistAir.Kernels.Engine;

/// <summary>One quantity for the elements of a <see cref="Batch"/>: part of a caller's column, or scratch memory.</summary>
/// <remarks>It is two words, so that it travels in registers. Slopes are always scratch memory, whose low address bit is free.</remarks>
internal readonly unsafe struct Block
{
    public readonly byte* Values;

    /// <summary>The address of the slopes, plus 1 if the block is uniform.</summary>
    public readonly nint Tag;

    [MethodImpl(Inline)]
    public Block(byte* values, byte* slopes = null, bool isUniform = false) : this(values, (nint)slopes + (isUniform ? 1 : 0)) { }

    [MethodImpl(Inline)]
    private Block(byte* values, nint tag)
    {
        Values = values;
        Tag = tag;
    }

    /// <summary>The derivative along the direction in hand, or null where that is zero.</summary>
    public byte* Slopes { [MethodImpl(Inline)] get => (byte*)(Tag & ~1); }

    /// <summary>Whether all elements are equal, so that a formula of such blocks alone runs on a single pack.</summary>
    public bool IsUniform { [MethodImpl(Inline)] get => (Tag & 1) != 0; }

    public bool HasSlope { [MethodImpl(Inline)] get => Tag > 1; }

    /// <summary>The values, held constant.</summary>
    public Block Value { [MethodImpl(Inline)] get => new(Values, Tag & 1); }

    /// <summary>The slopes as values. The block must have them.</summary>
    public Block Slope { [MethodImpl(Inline)] get => new(Slopes, Tag & 1); }

    /// <summary>
    /// A copy made word by word. The JIT would read both words at once, and a load that spans two recent stores waits until the
    /// loop before them has drained.
    /// </summary>
    public Block Copy { [MethodImpl(Inline)] get => new(Values, Tag); }

    /// <summary>The part that starts so many bytes in.</summary>
    [MethodImpl(Inline)]
    public Block From(nint offset) => new(Values + offset, HasSlope ? Tag + offset : Tag);

    /// <summary>Moves a block without slopes on by so many bytes, in place.</summary>
    [MethodImpl(Inline)]
    public static void Advance(Block* block, nint bytes) => *&block->Values += bytes;

    /// <summary>These values, with the other block's values as their slopes.</summary>
    [MethodImpl(Inline)]
    public Block WithSlope(Block slope) => new(Values, slope.Values, IsUniform && slope.IsUniform);
}
