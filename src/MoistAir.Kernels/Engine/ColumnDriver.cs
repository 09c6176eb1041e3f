namespace MoistAir.Kernels.Engine;

/// <summary>
/// <see cref="Driver{T}"/> for a call with <see cref="Levels"/>. The elements of a batch are vertical columns, and the kernel asks
/// for their inputs one level at a time, so the stack that it takes does not grow with the levels.
/// </summary>
internal static unsafe class ColumnDriver<T> where T : unmanaged
{
    [MethodImpl(Hot)]
    public static void Run(in Job job, int start, int count)
    {
        // A kernel with a result for each level writes that itself, level by level.
        int resultCount = job.HasResultPerLevel ? 0 : job.ResultCount;
        int batchBlocks = Batch.OwnBlocks + job.Resources.ScratchBlocks, ownBlocks = resultCount + 1;
        nint stride = Math.Min(job.Resources.BlockBytes, Dispatch.WholePacks((nint)count * sizeof(T)));
        byte* unaligned = stackalloc byte[(int)((ownBlocks + batchBlocks) * stride) + Scratch.Alignment];
        byte* copies = Scratch.Prepare(Scratch.Align(unaligned), (ownBlocks + batchBlocks) * stride);

        Unsafe.SkipInit(out InlineArray2<Batch.OperandBuffer> operands);
        Unsafe.SkipInit(out AddressBuffer buffer);
        byte** results = (byte**)&buffer;
        var reader = new LevelReader(job.Sources, job.Layer, job.Levels.GetValueOrDefault(), (int*)(copies + resultCount * stride));
        var batch = new Batch(
            (Block*)&operands, job.SourceCount, typeof(T) == typeof(double), job.Ranges, job.Targets, results, resultCount,
            copies + ownBlocks * stride, stride, batchBlocks * stride, ahead: null)
        { Reader = &reader };
        for (int done = 0, size; done < count; done += size)
        {
            size = Math.Min(count - done, (int)stride / sizeof(T));
            nint bytes = size * sizeof(T), length = Dispatch.WholePacks(bytes), offset = (nint)(start + done) * sizeof(T);
            for (int t = 0; t < resultCount; t++)
            {
                results[t] = length == bytes ? job.Targets[t].Values + offset : copies + t * stride;
            }

            reader.TurnTo(start + done, size, (int)length / sizeof(T));
            batch.Begin(length, null);
            job.Run(job.Kernel, ref batch);
            for (int t = 0; length != bytes && t < resultCount; t++)
            {
                Copies.Out<T>(results[t], job.Targets[t].Values + offset, bytes);
            }
        }
    }
}
