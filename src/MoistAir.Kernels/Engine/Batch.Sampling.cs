namespace MoistAir.Kernels.Engine;

/// <summary>A function of one variable, built with <see cref="Batch.Map"/>.</summary>
internal delegate Block BlockFunction(ref Batch batch, Block x);

/// <content>How a formula runs outside any call, for a fit.</content>
internal unsafe ref partial struct Batch
{
    /// <summary>A function's values and slopes at points that fill whole packs.</summary>
    [MethodImpl(Hot)]
    public static (double[] Values, double[] Slopes) Sample(BlockFunction function, double[] points)
    {
        const int Blocks = OwnBlocks + 8;
        int bytes = points.Length * sizeof(double);
        Unsafe.SkipInit(out InlineArray2<OperandBuffer> operands);
        fixed (byte* memory = GC.AllocateUninitializedArray<byte>(Blocks * bytes))
        fixed (double* x = points)
        {
            var batch = new Batch((Block*)&operands, 0, isDouble: true, null!, null, null, 0, memory, bytes, Blocks * bytes, ahead: null);
            batch.Begin(bytes, null);
            Block y = function(ref batch, batch.Seed(new((byte*)x)));
            return (new Span<double>(y.Values, points.Length).ToArray(), new Span<double>(y.Slopes, points.Length).ToArray());
        }
    }
}
