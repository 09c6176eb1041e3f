namespace MoistAir.Kernels.Engine;

/// <content>How costly work is confined to the elements that need it. Moving an element changes none of its bits.</content>
internal unsafe ref partial struct Batch
{
    /// <summary>A batch within another, in its free scratch memory. It shares the other's zeros and ones, which are long enough.</summary>
    [MethodImpl(Inline)]
    private Batch(scoped in Batch outer, Block* inputs, int inputCount, byte** results, nint stride, nint bytes)
    {
        _inputs = inputs;
        _inputCount = inputCount;
        _isDouble = outer._isDouble;
        _ranges = outer._ranges;
        _targets = outer._targets;
        _results = results;
        _resultCount = outer._resultCount;
        _stride = stride;
        _zeros = outer._zeros;
        _ones = outer._ones;
        _hasUnits = outer._hasUnits;
        _scratch = outer._next;
        _end = outer._next + bytes;
    }

    private readonly nint FreeBytes { [MethodImpl(Inline)] get => (nint)(_end - _next); }

    /// <summary>The elements of a mask, which must stay as it is while they are in use.</summary>
    [MethodImpl(Inline)]
    private Subset Select(Block mask) => new(mask, _length, _isDouble, Take());

    /// <summary>
    /// A batch of the subset's elements, whose inputs are these blocks. It has no results, and takes the free scratch memory, so this
    /// batch must rest until it is done.
    /// </summary>
    /// <param name="subset">Not empty.</param>
    /// <param name="room">Where the new batch lists its operands.</param>
    /// <param name="blocks">The blocks to gather.</param>
    [MethodImpl(Hot)]
    private readonly Batch Narrow(in Subset subset, InlineArray2<OperandBuffer>* room, params scoped ReadOnlySpan<Block> blocks)
    {
        var narrow = new Batch(this, (Block*)room, blocks.Length, results: null, _stride, FreeBytes);
        narrow.Begin(Dispatch.WholePacks(subset.Bytes), null);
        for (int k = 0; k < blocks.Length; k++)
        {
            Block block = blocks[k].Copy;
            narrow._inputs[k] = block.IsUniform || subset.Bytes == _length
                ? block
                : new(narrow.Gather(subset, block.Values), block.HasSlope ? narrow.Gather(subset, block.Slopes) : null);
        }

        return narrow;
    }

    /// <summary>Puts the values of a block of a narrowed batch in their places in a block from <see cref="Allocate"/>.</summary>
    [MethodImpl(Inline)]
    private readonly void Scatter(in Subset subset, Block from, Block to)
    {
        if (_isDouble)
        {
            subset.Scatter<long>(from.Values, to.Values);
        }
        else
        {
            subset.Scatter<int>(from.Values, to.Values);
        }
    }

    /// <summary>
    /// Lets other work, on these inputs, replace the results of the elements of a mask. Only a kernel with a struct of results
    /// may do so, since only its inputs are safe from what it has written. A few elements may go to the <see cref="Backlog"/> instead.
    /// </summary>
    [MethodImpl(Hot)]
    public void HandOver<K>(Block mask, in K kernel, scoped ReadOnlySpan<Block> inputs) where K : struct, IBatchWork
    {
        Subset subset = Select(mask);
        if (Backlog != null && Backlog->TryAdd(subset, _isDouble ? sizeof(double) : sizeof(float)))
        {
            return;
        }

        if (subset.Bytes == _length)
        {
            RunInPieces(kernel, inputs, _results, _derivative);
        }
        else if (subset.Bytes > 0)
        {
            Unsafe.SkipInit(out InlineArray2<OperandBuffer> room);
            Unsafe.SkipInit(out AddressBuffer buffer);
            Batch narrow = Narrow(subset, &room, inputs);
            byte** results = (byte**)&buffer;
            byte* derivative = _derivative == null ? null : narrow.Take();
            for (int t = 0; t < _resultCount; t++)
            {
                results[t] = narrow.Take();
            }

            narrow.RunInPieces(kernel, narrow.Inputs, results, derivative);
            for (int t = 0; t < _resultCount; t++)
            {
                Scatter(subset, new(results[t]), new(_results[t]));
            }

            if (derivative != null)
            {
                Scatter(subset, new(derivative), new(_derivative));
            }
        }
    }

    /// <summary>
    /// Runs a kernel on this batch, in pieces so short that the blocks of its resources fit into the free scratch memory.
    /// </summary>
    [MethodImpl(Hot)]
    private readonly void RunInPieces<K>(in K kernel, scoped ReadOnlySpan<Block> inputs, byte** results, byte* derivative)
        where K : struct, IBatchWork
    {
        Unsafe.SkipInit(out InlineArray2<OperandBuffer> room);
        Unsafe.SkipInit(out AddressBuffer places);
        nint longest = derivative == null ? FreeBytes / K.Resources.ScratchBlocks : FreeBytes / (2 * K.Resources.ScratchBlocks);
        nint stride = Math.Min(Math.Min(_length, K.Resources.BlockBytes), Math.Max(Dispatch.PackBytes, longest & -Dispatch.PackBytes));

        // It gets no more than it declares, so that a kernel which needs more fails at every length and width, and so in the tests.
        nint declared = (derivative == null ? 1 : 2) * K.Resources.ScratchBlocks * stride + K.Resources.SpareBytes;
        var piece = new Batch(this, (Block*)&room, inputs.Length, (byte**)&places, stride, Math.Min(declared, FreeBytes));
        for (nint done = 0; done < _length; done += stride)
        {
            for (int s = 0; s < inputs.Length; s++)
            {
                piece._inputs[s] = inputs[s].From(done);
            }

            for (int t = 0; t < _resultCount; t++)
            {
                piece._results[t] = results[t] + done;
            }

            piece.Begin(Math.Min(stride, _length - done), derivative == null ? null : derivative + done);
            Unsafe.AsRef(in kernel).Run(ref piece);
        }
    }

    /// <summary>A store of the last elements may run up to a vector beyond a block, into the next one, which is still free.</summary>
    [MethodImpl(Inline)]
    private byte* Gather(in Subset subset, byte* values)
    {
        byte* packed = Take();
        _next = Take();
        if (_isDouble)
        {
            subset.Gather<long>(values, packed);
        }
        else
        {
            subset.Gather<int>(values, packed);
        }

        return packed;
    }
}
