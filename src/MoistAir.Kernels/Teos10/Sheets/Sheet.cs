using System.Runtime.InteropServices;

namespace MoistAir.Kernels.Teos10;

/// <summary>
/// The working memory of a TEOS-10 kernel: every <see cref="Column"/> for the elements of one <see cref="Batch"/>. The potentials
/// pass some two hundred quantities between them, too many for lists of operands; here each has a fixed address.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Sheet(byte* origin, nint length)
{
    /// <summary>Short columns keep the sheet near the first cache, and let few elements wait for one that converges slowly.</summary>
    public const int ColumnBytes = 256;

    /// <summary>The stack memory that <see cref="Open"/> takes.</summary>
    public const int Bytes = (int)Column.Count * ColumnBytes + CacheLine;

    private const int CacheLine = 64;

    /// <summary>What a kernel with a sheet asks of the engine: batches as long as a column, and a block for the range check.</summary>
    public static Resources Resources
    {
        [MethodImpl(Inline)]
        get => new(ScratchBlocks: 1, ColumnBytes, ElementsPerTask: 512, Differentiable: false);
    }

    public Block this[Column column] { [MethodImpl(Inline)] get => new(origin + (nint)column * ColumnBytes); }

    /// <summary>Checks the ranges of kernel <typeparamref name="K"/>, and makes a sheet that holds its inputs and nothing else.</summary>
    /// <param name="batch">The kernel's batch.</param>
    /// <param name="stack"><see cref="Bytes"/> bytes from <c>stackalloc</c>.</param>
    /// <param name="inputs">The column for each input, in the order of the signature.</param>
    [MethodImpl(Inline)]
    public static Sheet Open<K>(ref Batch batch, scoped Span<byte> stack, params ReadOnlySpan<Column> inputs) where K : struct, IKernel =>
        Open(ref batch, batch.FindInvalid<K>(), (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(stack)), inputs);

    /// <summary>Runs a stage, which names what it reads and writes by <see cref="Column"/>.</summary>
    [MethodImpl(Inline)]
    public void Run<S>(S stage) where S : struct, IStage =>
        Dispatch.Run<Dispatch.Apply<S>, double>(new(stage, operands: null, length, start: (nint)origin));

    /// <inheritdoc cref="Run{S}(S)"/>
    [MethodImpl(Inline)]
    public void Run<S>() where S : struct, IStage => Run(default(S));

    /// <inheritdoc cref="Batch.Any(Block)"/>
    [MethodImpl(Inline)]
    public bool Any(Column mask)
    {
        Block masks = this[mask];
        return Dispatch.Run<Dispatch.Search<Identity>, double>(new(default, &masks, length)) != 0;
    }

    [MethodImpl(Inline)]
    public void Fill(Column column, double value) =>
        Dispatch.Run<Dispatch.Fill, double>(new(Constant.Of(value), this[column].Values, length));

    [MethodImpl(Inline)]
    public void Copy(Column from, Column to) => Buffer.MemoryCopy(this[from].Values, this[to].Values, ColumnBytes, length);

    /// <summary>Writes a column as a result, if that is wanted. It is compiled once, where <c>batch.Write</c> is for every use.</summary>
    [MethodImpl(Hot)]
    public void Write(ref Batch batch, Result result, Column column) => batch.Write(result, this[column]);

    [MethodImpl(Hot)]
    private static Sheet Open(ref Batch batch, Block invalid, byte* memory, scoped ReadOnlySpan<Column> inputs)
    {
        Scratch.Prepare(memory, Bytes);
        var sheet = new Sheet(memory + (-(nint)memory & (CacheLine - 1)), batch.Length);
        for (int input = 0; input < batch.Inputs.Length; input++)
        {
            batch.Apply(default(CopyUnlessInvalid), batch.Inputs[input], invalid, sheet[inputs[input]]);
        }

        return sheet;
    }

    /// <summary>An element with any bad input becomes NaN in all, so that it takes no part in an iteration.</summary>
    private readonly struct CopyUnlessInvalid : IStage
    {
        private const int From = 0, Invalid = 1, To = 2;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> x) where V : struct, IPack<V> => x[To] = x[From] | x[Invalid];
    }
}
