namespace MoistAir.Kernels.Engine;

/// <content>
/// How a kernel ends that is an <see cref="IFormulaOfDerived"/>. Its two formulas run in one loop where they can. That takes the operations
/// of two plain loops, so it gives their bits.
/// </content>
internal unsafe ref partial struct Batch
{
    /// <summary>Ends a kernel with the value that <paramref name="derive"/> makes of one or two of its inputs.</summary>
    [MethodImpl(Inline)]
    public readonly void Return<K, F>(in K kernel, F derive, params ReadOnlySpan<Block> operands)
        where K : struct, IKernel, IFormulaOfDerived
        where F : struct, IFormula
    {
        if (IsDifferentiating || (operands[0].IsUniform && operands[^1].IsUniform))
        {
            Batch rest = Copy;
            rest.ReturnFrom(0, kernel, rest.Map(derive, operands));
            return;
        }

        Stagger(kernel, derive, AddressOf(operands), in Unsafe.NullRef<NoLimits>());
    }

    /// <summary>
    /// The same for a formula of the kernel's <see cref="Temperature"/> that holds only within limits, which must be valid ones. It
    /// stops before the first pack that has an element beyond them, and gives the bytes that it has written. <see cref="ReturnFrom"/> then
    /// writes the rest. With derivatives it writes nothing.
    /// </summary>
    [MethodImpl(Inline)]
    public readonly nint ReturnWithin<K, F>(in K kernel, F derive, in Outside limits)
        where K : struct, IKernel, IFormulaOfDerived
        where F : struct, IFormula =>
        IsDifferentiating || Temperature<K>().IsUniform ? 0 : Stagger(kernel, derive, _inputs + K.Inputs.LastTemperature, limits);

    /// <summary>The last of a kernel's inputs that is a temperature.</summary>
    [MethodImpl(Inline)]
    public readonly Block Temperature<K>() where K : struct, IKernel => _inputs[K.Inputs.LastTemperature].Copy;

    /// <summary>Ends a kernel with a value that is derived already, and leaves so many bytes of its result as they are.</summary>
    [MethodImpl(Hot)]
    public readonly void ReturnFrom<K>(nint start, in K kernel, Block derived) where K : struct, IKernel, IFormulaOfDerived
    {
        int last = _inputCount + K.Extras;
        _inputs[last] = derived.Copy;
        WriteResult(_results[0], new DerivedLast<K>(kernel), new(_inputs, last + 1), new OutOfRange<K>(_ranges), _inputs, start);
    }

    /// <summary>Gives a kernel's formula one more operand, which follows the inputs.</summary>
    [MethodImpl(Inline)]
    public readonly void SetExtra(Block extra) => _inputs[_inputCount] = extra.Copy;

    /// <summary>A block's first element. It may choose among ways that give the same bits.</summary>
    [MethodImpl(Inline)]
    public readonly double First(Block block) => _isDouble ? *(double*)block.Values : *(float*)block.Values;

    [MethodImpl(Inline)]
    private readonly nint Stagger<K, F, L>(in K kernel, F derive, Block* operands, in L limits)
        where K : struct, IKernel, IFormulaOfDerived
        where F : struct, IFormula
        where L : struct
    {
        Lookahead* ahead = Lookahead.Advance(_ahead, isLastLoop: true);
        return Dispatch.Run(
            _isDouble, new Dispatch.Stagger<K, F, L>(kernel, derive, limits, _inputs, operands, _ranges, _results[0], _length, ahead));
    }

    private struct NoLimits;
}
