namespace MoistAir.Kernels.Engine;

/// <summary>
/// Walks a range of elements block by block. Columns and destinations are used where they lie; everything else (single
/// values, broadcasts, a last block that ends inside a lane) goes through scratch memory, so all elements take the same code.
/// </summary>
internal static unsafe class Driver<T> where T : unmanaged
{
    private const int CacheLine = 64, LongestRagged = 1024;

    [MethodImpl(Hot)]
    public static void Run(in Job job, int start, int count)
    {
        // One block each to stage a source or a target, then the frame's own two and the kernel's.
        // Slopes take as much room as values, so a call with derivatives has twice the blocks at half the size.
        int sources = job.SourceCount, targets = job.TargetCount, staging = sources + targets;
        int halving = targets > job.ResultCount ? 1 : 0, frameBlocks = 2 + (job.Needs.ScratchBlocks << halving);
        nint stride = Math.Min(job.Needs.BlockBytes >> halving, WholeLanes(count));
        byte* memory = stackalloc byte[(int)((staging + frameBlocks) * stride) + CacheLine];
        memory += -(nint)memory & (CacheLine - 1);

        Unsafe.SkipInit(out InlineArray2<Frame.OperandBuffer> operands);
        Unsafe.SkipInit(out AddressBuffer buffer);
        Unsafe.SkipInit(out Lookahead ahead);
        var inputs = (Block*)&operands;
        byte** results = (byte**)&buffer;
        int resultSlots = job.Targets[job.ResultCount - 1].Index + 1;
        if (resultSlots > job.ResultCount)
        {
            new Span<nint>(results, resultSlots).Clear();
        }

        var frame = new Frame(
            inputs, sources, typeof(T) == typeof(double), job.Limits, memory + staging * stride, stride, frameBlocks,
            job.IsLong ? &ahead : null);
        for (int done = 0, size; done < count; done += size)
        {
            size = Math.Min(count - done, (int)stride / sizeof(T));
            if (size * sizeof(T) > LongestRagged)
            {
                // A block that ends inside a lane is copied in and out, so a long one leaves its tail to a pass of its own.
                size -= size % (Dispatch.LaneBytes / sizeof(T));
            }

            nint length = WholeLanes(size), offset = (nint)(start + done) * sizeof(T);
            bool isRagged = length != size * sizeof(T);

            for (int s = 0; s < sources; s++)
            {
                // With several targets, the first one written could destroy an input that the next still needs.
                ref Source source = ref job.Sources[s];
                if (source.Shape->Layout == Layout.Column && !isRagged && !(source.IsOverwritten && targets > 1))
                {
                    inputs[s] = new(source.Values + offset);
                }
                else if (source.Shape->Layout != Layout.Single || done == 0)
                {
                    inputs[s] = Stage(source, start + done, size, memory + s * stride);
                }
            }

            if (job.IsLong)
            {
                ahead.Plan(job, offset, stride);
            }

            byte* staged = memory + sources * stride;
            for (int t = 0; t < job.ResultCount; t++)
            {
                results[job.Targets[t].Index] = isRagged ? staged + t * stride : job.Targets[t].Values + offset;
            }

            if (targets == job.ResultCount)
            {
                frame.Begin(length, results, resultSlots, null);
                job.Run(job.Kernel, ref frame);
            }

            // One pass on dual numbers for each derivative.
            for (int t = job.ResultCount; t < targets; t++)
            {
                Block* variable = inputs + job.Targets[t].Index;
                frame.Begin(length, results, resultSlots, isRagged ? staged + t * stride : job.Targets[t].Values + offset);
                *variable = frame.Seed(*variable);
                job.Run(job.Kernel, ref frame);
                *variable = variable->Value;
            }

            for (int t = 0; isRagged && t < targets; t++)
            {
                new Span<T>(staged + t * stride, size).CopyTo(new Span<T>(job.Targets[t].Values + offset, size));
            }
        }
    }

    /// <summary>Copies out an input's values for the elements from <paramref name="start"/> on, and tells if it took just one.</summary>
    [MethodImpl(Hot)]
    public static bool Gather(in Source source, int start, Span<T> elements)
    {
        var values = new ReadOnlySpan<T>(source.Values, source.Shape->Length);
        if (values.Length == 1)
        {
            elements.Fill(values[0]);
            return true;
        }

        int repeat = source.Shape->Repeat, index = start / repeat % values.Length, run = repeat - start % repeat;
        bool isUniform = run >= elements.Length;
        while (!elements.IsEmpty)
        {
            int taken = Math.Min(elements.Length, repeat == 1 ? values.Length - index : run);
            if (repeat == 1)
            {
                values.Slice(index, taken).CopyTo(elements);
            }
            else
            {
                elements[..taken].Fill(values[index]);
            }

            elements = elements[taken..];
            index = repeat == 1 || index + 1 == values.Length ? 0 : index + 1;
            run = repeat;
        }

        return isUniform;
    }

    /// <summary>Brings an input into scratch memory, and pads the last lane with copies of the last element.</summary>
    [MethodImpl(Hot)]
    private static Block Stage(in Source source, int start, int size, byte* block)
    {
        var elements = (T*)block;
        bool isUniform = Gather(source, start, new Span<T>(elements, size));
        for (nint i = size; i < WholeLanes(size) / sizeof(T); i++)
        {
            elements[i] = elements[size - 1];
        }

        return new(block, null, isUniform);
    }

    /// <summary>The bytes of so many elements, rounded up to whole lanes.</summary>
    [MethodImpl(Inline)]
    private static nint WholeLanes(int elements) => ((nint)elements * sizeof(T) + Dispatch.LaneBytes - 1) & -Dispatch.LaneBytes;
}
