namespace MoistAir.Kernels.Engine;

/// <summary>One pack of each operand of a formula, which names them: <c>var (t, p) = x;</c></summary>
/// <remarks>On dual numbers, all operands have slopes and none is marked uniform.</remarks>
[method: MethodImpl(Inline)]
internal readonly unsafe partial struct Row<V>(Block* operands, nint offset) where V : struct, IPack<V>
{
    /// <summary>The operand of a formula that has just one.</summary>
    public V Only { [MethodImpl(Inline)] get => this[0]; }

    /// <summary>For a stage, which reads and writes its operands by named constants.</summary>
    public V this[int operand]
    {
        [MethodImpl(Inline)]
        get => V.Load(operands[operand].Values, (byte*)operands[operand].Tag, offset);

        [MethodImpl(Inline)]
        set => V.Store(value, operands[operand].Values, (byte*)operands[operand].Tag, offset);
    }

    /// <summary>The row as dual numbers. The operands that are read must have slopes.</summary>
    public Row<Dual<V>> WithSlopes { [MethodImpl(Inline)] get => new(operands, offset); }

    /// <summary>The same elements of other operands.</summary>
    [MethodImpl(Inline)]
    public Row<V> Of(Block* others) => new(others, offset);

    /// <summary>Writes these elements of an array that is no operand, unless it is null.</summary>
    [MethodImpl(Inline)]
    public void Write(byte* values, V value)
    {
        if (values != null)
        {
            V.Store(value, values, null, offset);
        }
    }

    /// <summary>The row without its first operands.</summary>
    [MethodImpl(Inline)]
    public Row<V> Skip(int count) => new(operands + count, offset);

    [MethodImpl(Inline)]
    public void Deconstruct(out V a, out V b) =>
        (a, b) = (this[0], this[1]);

    [MethodImpl(Inline)]
    public void Deconstruct(out V a, out V b, out V c) =>
        (a, b, c) = (this[0], this[1], this[2]);

    [MethodImpl(Inline)]
    public void Deconstruct(out V a, out V b, out V c, out V d) =>
        (a, b, c, d) = (this[0], this[1], this[2], this[3]);

    [MethodImpl(Inline)]
    public void Deconstruct(out V a, out V b, out V c, out V d, out V e) =>
        (a, b, c, d, e) = (this[0], this[1], this[2], this[3], this[4]);

    [MethodImpl(Inline)]
    public void Deconstruct(out V a, out V b, out V c, out V d, out V e, out V f) =>
        (a, b, c, d, e, f) = (this[0], this[1], this[2], this[3], this[4], this[5]);

    [MethodImpl(Inline)]
    public void Deconstruct(out V a, out V b, out V c, out V d, out V e, out V f, out V g) =>
        (a, b, c, d, e, f, g) = (this[0], this[1], this[2], this[3], this[4], this[5], this[6]);

    [MethodImpl(Inline)]
    public void Deconstruct(out V a, out V b, out V c, out V d, out V e, out V f, out V g, out V h) =>
        (a, b, c, d, e, f, g, h) = (this[0], this[1], this[2], this[3], this[4], this[5], this[6], this[7]);
}
