namespace MoistAir.Kernels.Engine;

/// <content>How a kernel hands in its results, with NaN for the elements whose inputs are out of range.</content>
internal unsafe ref partial struct Batch
{
    /// <summary>Turns to the next elements, or the next derivative of the same ones, and frees all scratch memory.</summary>
    [MethodImpl(Inline)]
    public void Begin(nint length, byte* derivative)
    {
        _length = length;
        _derivative = derivative;
        _next = _scratch;
    }

    /// <summary>Moves the inputs, which have no slopes, and the results on by so many bytes.</summary>
    [MethodImpl(Inline)]
    public readonly void Skip(nint bytes)
    {
        for (int s = 0; s < _inputCount; s++)
        {
            Block.Advance(_inputs + s, bytes);
        }

        for (int t = 0; t < _resultCount; t++)
        {
            _results[t] += bytes;
        }
    }

    /// <summary>Whether this pass writes a derivative.</summary>
    public readonly bool IsDifferentiating { [MethodImpl(Inline)] get => _derivative != null; }

    /// <summary>The number of results that the caller set.</summary>
    public readonly int ResultCount { [MethodImpl(Inline)] get => _resultCount; }

    /// <summary>The name of one of those, and its place for a stage that writes it under the rules of <see cref="Destination"/>.</summary>
    [MethodImpl(Inline)]
    public readonly Result ResultAt(nint index, out byte* values)
    {
        values = _results[index];
        return _targets[index].Name;
    }

    /// <summary>Whether the caller set this result.</summary>
    [MethodImpl(Inline)]
    public readonly bool Wants(Result result) => AddressOf(result) != null;

    /// <summary>
    /// Ends a kernel that is its own last formula, whose operands are the inputs and then <paramref name="extras"/>. The range
    /// checks run in the same loop.
    /// </summary>
    [MethodImpl(Inline)]
    public readonly void Return<K>(K kernel, params ReadOnlySpan<Block> extras) where K : struct, IKernel, IFormula
    {
        for (int k = 0; k < extras.Length; k++)
        {
            _inputs[_inputCount + k] = extras[k].Copy;
        }

        Return<K, K>(kernel, new ReadOnlySpan<Block>(_inputs, _inputCount + extras.Length));
    }

    /// <summary>Ends kernel <typeparamref name="K"/> with any formula. The range checks run in the same loop.</summary>
    [MethodImpl(Inline)]
    public readonly void Return<K, F>(F formula, params ReadOnlySpan<Block> operands)
        where K : struct, IKernel
        where F : struct, IFormula
    {
        if (IsDifferentiating)
        {
            Copy.WriteResult(_results[0], formula, operands, new OutOfRange<K>(_ranges), _inputs);
            return;
        }

        Lookahead* ahead = Lookahead.Advance(_ahead, isLastLoop: true);
        Dispatch.Run(_isDouble, new Dispatch.WriteResult<F, OutOfRange<K>>(
            formula, AddressOf(operands), new(_ranges), _inputs, _results[0], slopes: null, start: 0, _length, ahead));
    }

    /// <summary>Checks the ranges once for all results that <see cref="Write"/> will take, and gives the mask of bad elements.</summary>
    [MethodImpl(Hot)]
    public Block FindInvalid<K>() where K : struct, IKernel
    {
        _invalid = Allocate();
        MapInto(_invalid, new OutOfRange<K>(_ranges), Inputs);
        return _invalid;
    }

    /// <summary>Writes a block as a result, if that is wanted. Call <see cref="FindInvalid"/> first.</summary>
    [MethodImpl(Inline)]
    public readonly void Write(Result result, Block block) => Write(result, default(Identity), block);

    /// <summary>Evaluates a formula into a result, if that is wanted. Call <see cref="FindInvalid"/> first.</summary>
    [MethodImpl(Inline)]
    public readonly void Write<F>(Result result, F formula, params ReadOnlySpan<Block> operands) where F : struct, IFormula
    {
        byte* values = AddressOf(result);
        if (values != null)
        {
            Block invalid = _invalid.Copy;
            WriteResult(values, formula, operands, default(Identity), &invalid);
        }
    }

    /// <summary>
    /// Where a stage may write a result itself, or scratch memory if that is not wanted. It must write a NaN with all bits set for bad
    /// elements, and no other NaN and no infinity.
    /// </summary>
    [MethodImpl(Inline)]
    public Block Destination(Result result)
    {
        byte* values = AddressOf(result);
        return new(values != null ? values : Take());
    }

    [MethodImpl(Inline)]
    private readonly byte* AddressOf(Result result)
    {
        for (int t = 0; t < _resultCount; t++)
        {
            if (_targets[t].Name == result)
            {
                return _results[t];
            }
        }

        return null;
    }

    /// <summary>Runs a formula into a result, and a guard that gives the mask of bad elements from operands of its own.</summary>
    [MethodImpl(Hot)]
    private readonly void WriteResult<F, G>(
        byte* values, F formula, scoped ReadOnlySpan<Block> operands, G guard, Block* guarded, nint start = 0)
        where F : struct, IFormula
        where G : struct, IFormula
    {
        Block* row = _derivative == null ? AddressOf(operands) : WithZeroSlopes(operands);
        Lookahead* ahead = Lookahead.Advance(_ahead, isLastLoop: _resultCount == 1);
        Dispatch.Run(_isDouble, new Dispatch.WriteResult<F, G>(formula, row, guard, guarded, values, _derivative, start, _length, ahead));
    }
}
