using System.Diagnostics;
using System.Runtime.InteropServices;

namespace MoistAir.Kernels.Engine;

/// <summary>
/// A few hundred elements of a call, as a kernel sees them: their inputs, scratch memory, and the ways to run a formula over them. A
/// kernel is a few short loops in a row, not one long one, which keeps each within the registers and the JIT's inlining limit.
/// </summary>
internal unsafe ref partial struct Batch
{
    /// <summary>The most operands that a differentiable formula takes.</summary>
    public const int MaxOperands = 16;

    /// <summary>The blocks that it needs for itself: zeros and ones, as slopes.</summary>
    public const int OwnBlocks = 2;

    private readonly Block* _inputs;
    private readonly int _inputCount;
    private readonly bool _isDouble;
    private readonly nint _stride;
    private readonly byte* _zeros, _ones, _scratch, _end;
    private readonly Lookahead* _ahead;
    private bool _hasUnits;
    private byte* _next;
    private nint _length;

    private readonly ValidRanges _ranges;
    private readonly Target* _targets;
    private readonly byte** _results;
    private readonly int _resultCount;
    private byte* _derivative;
    private Block _invalid;

    /// <summary>
    /// Takes so many <paramref name="bytes"/> of scratch memory, two blocks of it for its own use, and room for two rows of operands
    /// that starts with the inputs.
    /// </summary>
    [MethodImpl(Inline)]
    public Batch(
        Block* inputs, int inputCount, bool isDouble, ValidRanges ranges, Target* targets, byte** results, int resultCount,
        byte* scratch, nint stride, nint bytes, Lookahead* ahead)
    {
        _inputs = inputs;
        _inputCount = inputCount;
        _isDouble = isDouble;
        _ranges = ranges;
        _targets = targets;
        _results = results;
        _resultCount = resultCount;
        _ahead = ahead;
        _stride = stride;
        _zeros = scratch;
        _ones = scratch + stride;
        _scratch = scratch + OwnBlocks * stride;
        _end = scratch + bytes;
    }

    /// <summary>
    /// For a rare way that ends a kernel through a method which is not inlined. If only the copy has its address taken, a short call
    /// keeps the batch in registers, and most of it folds away.
    /// </summary>
    public readonly Batch Copy { [MethodImpl(Inline)] get => this; }

    /// <summary>Marks the scratch memory in use. Setting an earlier mark frees all blocks made since.</summary>
    /// <remarks>A freed block keeps its content, and may be read, until the next block is made.</remarks>
    public nint Mark { [MethodImpl(Inline)] readonly get => (nint)_next; [MethodImpl(Inline)] set => _next = (byte*)value; }

    /// <summary>In a call with <see cref="Levels"/>, whose elements are whole columns, where their levels come from.</summary>
    public LevelReader* Reader { get; init; }

    /// <summary>Where elements may be put off, for the whole kernel to run on them again later. Null where they may not.</summary>
    public Backlog* Backlog { [MethodImpl(Inline)] readonly get; [MethodImpl(Inline)] set; }

    /// <summary>Whether the last batch had the same length, uniform inputs and scratch memory, and neither has slopes.</summary>
    public bool RepeatsUniforms { [MethodImpl(Inline)] readonly get; [MethodImpl(Inline)] set; }

    public readonly bool IsDouble { [MethodImpl(Inline)] get => _isDouble; }

    /// <summary>The kernel's inputs, in the order of its signature.</summary>
    public readonly ReadOnlySpan<Block> Inputs { [MethodImpl(Inline)] get => new(_inputs, _inputCount); }

    /// <summary>The same, for <see cref="Row{V}.Of"/>.</summary>
    public readonly Block* InputAddress { [MethodImpl(Inline)] get => _inputs; }

    /// <summary>A block of scratch memory with no particular content.</summary>
    [MethodImpl(Inline)]
    public Block Allocate() => new(Take());

    /// <summary>A block that holds one value throughout.</summary>
    [MethodImpl(Hot)]
    public Block Uniform(double value)
    {
        byte* values = Take();
        Dispatch.Run(_isDouble, new Dispatch.Fill(Constant.Of(value), values, _length));
        return new(values, null, isUniform: true);
    }

    /// <summary>Makes a block the variable that the formulas which follow are differentiated by.</summary>
    [MethodImpl(Inline)]
    public Block Seed(Block block)
    {
        EnsureUnits();
        return new(block.Values, _ones, block.IsUniform);
    }

    /// <summary>A block's values with slopes of 0, for a stage that reads them as dual numbers.</summary>
    [MethodImpl(Inline)]
    public Block Hold(Block block)
    {
        EnsureUnits();
        return new(block.Values, _zeros);
    }

    /// <summary>Evaluates a formula into a new block: on dual numbers if an operand has a slope, and once if all are uniform.</summary>
    [MethodImpl(Hot)]
    public Block Map<F>(F formula, params ReadOnlySpan<Block> operands) where F : struct, IFormula
    {
        bool isUniform = true, hasSlope = false;
        foreach (ref readonly Block operand in operands)
        {
            isUniform &= operand.IsUniform;
            hasSlope |= operand.HasSlope;
        }

        Block result = new(Take(), hasSlope ? Take() : null, isUniform);
        nint length = result.IsUniform ? Dispatch.PackBytes : _length;
        Block* row = result.HasSlope ? WithZeroSlopes(operands) : AddressOf(operands);
        Lookahead* ahead = result.IsUniform ? null : Lookahead.Advance(_ahead, isLastLoop: false);
        Dispatch.Run(_isDouble, new Dispatch.Map<F>(formula, row, result.Values, result.Slopes, length, ahead));
        if (result.IsUniform)
        {
            Spread(result.Values);
            Spread(result.Slopes);
        }

        return result;
    }

    /// <summary>
    /// <see cref="Map"/> for the first steps of a kernel, whose blocks it neither frees nor changes. A uniform result is then still there
    /// from the last batch, so the rows of a level work it out once.
    /// </summary>
    [MethodImpl(Inline)]
    public Block MapOnce<F>(F formula, params ReadOnlySpan<Block> operands) where F : struct, IFormula
    {
        bool isThere = RepeatsUniforms;
        foreach (ref readonly Block operand in operands)
        {
            isThere &= operand.IsUniform;
        }

        return isThere ? new(Take(), null, isUniform: true) : Map(formula, operands);
    }

    /// <summary><see cref="Map"/> for operands in two lists. Those of <paramref name="first"/> come first.</summary>
    [MethodImpl(Hot)]
    public Block MapWith<F>(F formula, scoped ReadOnlySpan<Block> last, params ReadOnlySpan<Block> first) where F : struct, IFormula
    {
        Unsafe.SkipInit(out OperandBuffer operands);
        ((Span<Block>)operands).Set(first);
        operands[first.Length..].Set(last);
        return Map(formula, operands[..(first.Length + last.Length)]);
    }

    /// <summary><see cref="Map"/>, whose result takes the place of all blocks made since a mark. Those may be among its operands.</summary>
    [MethodImpl(Inline)]
    public Block MapOver<F>(nint mark, F formula, params ReadOnlySpan<Block> operands) where F : struct, IFormula
    {
        Mark = mark;
        return Map(formula, operands);
    }

    /// <summary>Evaluates a formula of the operands' values into a block from <see cref="Allocate"/>, which may be among them.</summary>
    [MethodImpl(Hot)]
    public readonly void MapInto<F>(Block result, F formula, params ReadOnlySpan<Block> operands) where F : struct, IFormula =>
        Dispatch.Run(_isDouble, new Dispatch.Map<F>(formula, AddressOf(operands), result.Values, null, _length, null));

    /// <summary>Runs a stage over the operands' values. It may write only to blocks from <see cref="Allocate"/>.</summary>
    [MethodImpl(Inline)]
    public readonly void Apply<S>(S stage, params ReadOnlySpan<Block> operands) where S : struct, IStage =>
        Dispatch.Run(_isDouble, new Dispatch.Apply<S>(stage, AddressOf(operands), _length));

    /// <summary>Whether a mask is set for any element. Work may be skipped on it, but no element's result may depend on it.</summary>
    [MethodImpl(Hot)]
    public readonly bool Any(Block mask) => Any(default(Identity), mask);

    /// <summary>The same for the mask that a formula gives. It stops at the first element that it finds.</summary>
    [MethodImpl(Inline)]
    public readonly bool Any<F>(in F mask, params ReadOnlySpan<Block> operands) where F : struct, IFormula =>
        Dispatch.Run(_isDouble, new Dispatch.Search<F>(mask, AddressOf(operands), _length)) != 0;

    /// <summary>
    /// The same, and it keeps the whole mask in a block from <see cref="Allocate"/>. The formula may write to its operands.
    /// </summary>
    [MethodImpl(Inline)]
    public readonly bool Find<F>(Block result, in F mask, params ReadOnlySpan<Block> operands) where F : struct, IFormula
    {
        Lookahead* ahead = Lookahead.Advance(_ahead, isLastLoop: true);
        return Dispatch.Run(_isDouble, new Dispatch.Find<F>(mask, AddressOf(operands), result.Values, _length, ahead)) != 0;
    }

    [MethodImpl(Inline)]
    private byte* Take()
    {
        byte* block = _next;
        _next += _stride;
        if (_next > _end)
        {
            ThrowOutOfScratch();
        }

        return block;
    }

    private static void ThrowOutOfScratch() =>
        throw new UnreachableException("A kernel used more scratch blocks than its Resources declare.");

    /// <summary>Operands are listed on the stack, so they need no pinning.</summary>
    [MethodImpl(Inline)]
    private static Block* AddressOf(scoped ReadOnlySpan<Block> operands) =>
        (Block*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(operands));

    /// <summary>Fills a block, if there is one, from its first element.</summary>
    [MethodImpl(Hot)]
    private readonly void Spread(byte* block)
    {
        if (block != null)
        {
            Dispatch.Run(_isDouble, new Dispatch.Fill(new Constant(*(double*)block, *(float*)block), block, _length));
        }
    }

    [MethodImpl(Inline)]
    private void EnsureUnits()
    {
        if (!_hasUnits)
        {
            FillUnits();
        }
    }

    [MethodImpl(Hot)]
    private void FillUnits()
    {
        Dispatch.Run(_isDouble, new Dispatch.Fill(Constant.Of(0), _zeros, _stride));
        Dispatch.Run(_isDouble, new Dispatch.Fill(Constant.Of(1), _ones, _stride));
        _hasUnits = true;
    }

    /// <summary>Copies operands so that each has slopes to read. Whoever seeded one of them has filled the zeros.</summary>
    [MethodImpl(Hot)]
    private readonly Block* WithZeroSlopes(scoped ReadOnlySpan<Block> operands)
    {
        var copies = new Span<Block>(_inputs + MaxOperands, MaxOperands);
        for (int k = 0; k < operands.Length; k++)
        {
            copies[k] = new(operands[k].Values, operands[k].HasSlope ? operands[k].Slopes : _zeros);
        }

        return _inputs + MaxOperands;
    }

    [InlineArray(MaxOperands)]
    internal struct OperandBuffer
    {
        private Block _first;
    }
}
