namespace MoistAir.Kernels.Engine;

/// <summary>The way of any call: pins the inputs, has the arguments checked, and starts the driver.</summary>
internal static unsafe class LongCall
{
    [MethodImpl(Hot)]
    public static void Run<T>(ref Job job, in Inputs<T> inputs, Target* results, int resultCount, in Execution execution)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Unsafe.SkipInit(out InlineArray8<Source> sources);
        Unsafe.SkipInit(out TargetBuffer targets);
        job.Sources = (Source*)&sources;
        job.Targets = (Target*)&targets;
        for (int t = 0; t < resultCount; t++)
        {
            job.Targets[t] = new(results[t].Values, results[t].Length, results[t].Name);
        }

        job.ResultCount = job.TargetCount = resultCount;
        fixed (T* a = &inputs[0].Values, b = &inputs[1].Values, c = &inputs[2].Values, d = &inputs[3].Values)
        fixed (T* e = &inputs[4].Values, f = &inputs[5].Values, g = &inputs[6].Values, h = &inputs[7].Values)
        fixed (T* da = &inputs[0].Derivative, db = &inputs[1].Derivative, dc = &inputs[2].Derivative, dd = &inputs[3].Derivative)
        fixed (T* de = &inputs[4].Derivative, df = &inputs[5].Derivative, dg = &inputs[6].Derivative, dh = &inputs[7].Derivative)
        {
            for (int s = 0; s < job.SourceCount; s++)
            {
                Bind(ref job, s, inputs[s]);
            }

            if (execution.Region is { } region)
            {
                RunInRegion<T>(ref job, region, execution);
            }
            else if (execution.Sections != 0)
            {
                job.Grid = *(Grid*)execution.Sections;
                Start<T>(ref job, SpanRules.CheckSections(ref job), execution);
            }
            else
            {
                int length = job.Levels.HasValue ? SpanRules.CheckField(job) : SpanRules.CheckSpans(ref job, region: null);
                int* extents = stackalloc[] { length, 1 };
                long* strides = stackalloc[] { 1L, length };
                job.Grid = new(rank: 2, extents, strides, origin: 0, sizeof(T));
                Start<T>(ref job, length, execution);
            }
        }
    }

    [MethodImpl(Hot)]
    private static void RunInRegion<T>(ref Job job, Region region, in Execution execution) where T : unmanaged, IFloatingPointIeee754<T>
    {
        if (job.Levels.HasValue)
        {
            throw Refusal.RegionOfColumns();
        }

        SpanRules.CheckSpans(ref job, region);
        fixed (int* extents = region.Extents)
        fixed (long* strides = region.Strides)
        {
            job.Grid = new(region.Extents.Length, extents, strides, region.Origin, sizeof(T));
            Start<T>(ref job, region.Count, execution);
        }
    }

    [MethodImpl(Hot)]
    private static void Start<T>(ref Job job, int count, in Execution execution) where T : unmanaged, IFloatingPointIeee754<T>
    {
        if (count == 0)
        {
            return;
        }

        if (execution.ThrowOnOutOfRange)
        {
            RangeScan<T>.Check(job, count, execution.IsDense);
        }

        Scheduler<T>.Run(ref job, count, execution);
    }

    [MethodImpl(Inline)]
    private static void Bind<T>(ref Job job, int index, in Input<T> input) where T : unmanaged, IFloatingPointIeee754<T>
    {
        Source* source = job.Sources + index;
        source->Shape = input.Shape;
        source->Values = (byte*)(
            source->Shape.Layout == Layout.Single ? Unsafe.AsPointer(in input.Content) : Unsafe.AsPointer(ref input.Values));
        source->IsOverwritten = false;
        if (input.AsksForDerivative)
        {
            job.Targets[job.TargetCount++] = new(Unsafe.AsPointer(ref input.Derivative), input.DerivativeLength, Result.Destination, index);
        }
    }
}
