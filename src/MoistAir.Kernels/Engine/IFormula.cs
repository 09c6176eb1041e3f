namespace MoistAir.Kernels.Engine;

/// <summary>One expression of a few operands, written once for every pack type. Its fields hold its coefficients.</summary>
internal interface IFormula
{
    V Evaluate<V>(Row<V> x) where V : struct, IPack<V>;
}

/// <summary>The formula that passes its operand through.</summary>
internal readonly struct Identity : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only;
}

/// <summary>The mask of the numbers below one limit or above another. NaN is neither.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Outside(Constant from, Constant to) : IFormula
{
    public readonly Constant From = from, To = to;

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Of(x.Only);

    [MethodImpl(Inline)]
    public V Of<V>(V x) where V : struct, IPack<V> => (x < From) | (x > To);

    /// <summary>Outside either.</summary>
    [MethodImpl(Inline)]
    public Outside Or(in Outside other) => new(
        new(double.MaxNative(From.Double, other.From.Double), float.MaxNative(From.Single, other.From.Single)),
        new(double.MinNative(To.Double, other.To.Double), float.MinNative(To.Single, other.To.Single)));
}

/// <summary>Like <see cref="IFormula"/>, but it writes any number of results, to operands that it names, and has no derivative.</summary>
internal interface IStage
{
    void Apply<V>(Row<V> x) where V : struct, IPack<V>;
}
