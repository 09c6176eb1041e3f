namespace MoistAir.Kernels.Engine;

/// <summary>One expression of a few operands, written once for every pack type. Its fields hold its coefficients.</summary>
internal interface IFormula
{
    V Evaluate<V>(Row<V> x) where V : struct, IPack<V>;
}

/// <summary>A kernel's formula of its inputs and of one costly value, such as es, which another formula derives from them.</summary>
internal interface IFormulaOfDerived
{
    /// <summary>1 if a block from <see cref="Batch.SetExtra"/> follows its inputs.</summary>
    static virtual int Extras { [MethodImpl(Inline)] get => 0; }

    V Evaluate<V>(Row<V> inputs, V derived) where V : struct, IPack<V>;
}

/// <summary>Such a formula as a plain one, with the derived value as its last operand.</summary>
[method: MethodImpl(Inline)]
internal readonly struct DerivedLast<K>(K kernel) : IFormula where K : struct, IKernel, IFormulaOfDerived
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => kernel.Evaluate(x, x[K.Inputs.Length + K.Extras]);
}

/// <summary>The formula that passes its operand through.</summary>
internal readonly struct Identity : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only;
}

/// <summary>The numbers below one limit or above another. NaN is neither.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Outside(Constant from, Constant to)
{
    public readonly Constant From = from, To = to;

    /// <summary>Their mask.</summary>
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
