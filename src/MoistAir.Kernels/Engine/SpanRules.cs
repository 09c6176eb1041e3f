namespace MoistAir.Kernels.Engine;

/// <summary>The rules on lengths and overlap, checked before anything is written.</summary>
internal static unsafe partial class SpanRules
{
    /// <summary>Gives the call's length, or that of the region's field, and marks the columns that a destination overwrites.</summary>
    [MethodImpl(Hot)]
    public static int CheckSpans(ref Job job, Region? region)
    {
        int length = FindLength(job, region);
        CheckTargetCount(job, length);
        for (int t = 0; t < job.TargetCount && length > 0; t++)
        {
            CheckTarget(job, t, length);
        }

        return length;
    }

    /// <summary>The same for sections, whose lengths and overlap the native library has checked.</summary>
    [MethodImpl(Hot)]
    public static int CheckSections(ref Job job)
    {
        int length = FindLength(job);
        CheckTargetCount(job, length);
        for (int s = 0; s < job.SourceCount; s++)
        {
            for (int t = 0; t < job.TargetCount; t++)
            {
                job.Sources[s].IsOverwritten |= job.Sources[s].Values == job.Targets[t].Values;
            }
        }

        return length;
    }

    [MethodImpl(Inline)]
    private static void CheckTargetCount(in Job job, int length)
    {
        if (job.TargetCount > job.ResultCount && !job.Resources.Differentiable)
        {
            throw Refusal.NoDerivatives(job);
        }

        if (length > 0 && (job.ResultCount == 0 || (job.ResultCount > 1 && job.TargetCount > job.ResultCount)))
        {
            throw Refusal.ResultCount(job);
        }
    }

    [MethodImpl(Inline)]
    private static int FindLength(in Job job, Region? region = null)
    {
        int firstColumn = -1;
        bool hasBroadcast = false;
        for (int s = 0; s < job.SourceCount; s++)
        {
            ref Shape shape = ref job.Sources[s].Shape;
            hasBroadcast |= shape.Layout == Layout.Broadcast;
            if (shape.Layout == Layout.Missing)
            {
                throw Refusal.Missing(job, s);
            }

            if (shape.Layout == Layout.Column)
            {
                firstColumn = firstColumn < 0 ? s : firstColumn;
                if (region is not null && shape.Length != region.FieldLength)
                {
                    throw Refusal.FieldLength(job, s, region);
                }

                if (shape.Length != job.Sources[firstColumn].Shape.Length)
                {
                    throw Refusal.ColumnLength(job, s, firstColumn);
                }
            }
        }

        int length = firstColumn >= 0 ? job.Sources[firstColumn].Shape.Length : region?.FieldLength ?? CommonTargetLength(job);
        if (hasBroadcast && length > 0)
        {
            CheckBroadcasts(job, length);
        }

        return length;
    }

    [MethodImpl(Hot)]
    private static int CommonTargetLength(in Job job)
    {
        for (int t = 1; t < job.TargetCount; t++)
        {
            if (job.Targets[t].Length != job.Targets[0].Length)
            {
                throw Refusal.TargetLengths(job, t);
            }
        }

        return job.TargetCount == 0 ? 0 : job.Targets[0].Length;
    }

    [MethodImpl(Hot)]
    private static void CheckBroadcasts(in Job job, int length)
    {
        for (int s = 0; s < job.SourceCount; s++)
        {
            Shape shape = job.Sources[s].Shape;
            if (shape.Layout == Layout.Broadcast && (shape.Length == 0 || length % ((long)shape.Length * shape.Repeat) != 0))
            {
                throw Refusal.BroadcastLength(job, s, length);
            }
        }
    }

    [MethodImpl(Inline)]
    private static void CheckTarget(in Job job, int t, int length)
    {
        if (job.Targets[t].Length < length)
        {
            throw Refusal.ShortTarget(job, t, length);
        }

        byte* start = job.Targets[t].Values;
        nint bytes = (nint)length * job.ElementSize;
        for (int s = 0; s < job.SourceCount; s++)
        {
            Source* source = job.Sources + s;
            if (start < source->Values + (nint)source->Shape.Length * job.ElementSize && source->Values < start + bytes)
            {
                source->IsOverwritten = start == source->Values && source->Shape.Layout == Layout.Column
                    ? true
                    : throw Refusal.OverlapsInput(job, t, s);
            }
        }

        for (int other = 0; other < t; other++)
        {
            if (start < job.Targets[other].Values + bytes && job.Targets[other].Values < start + bytes)
            {
                throw Refusal.OverlapsTarget(job, t, other);
            }
        }
    }
}
