namespace MoistAir.Kernels.Engine;

/// <content>The rules for a call with <see cref="Levels"/>.</content>
internal static unsafe partial class SpanRules
{
    /// <summary>Gives the number of vertical columns.</summary>
    [MethodImpl(Hot)]
    public static int CheckField(in Job job)
    {
        Levels levels = job.Levels.GetValueOrDefault();
        if (levels.Count == 0)
        {
            throw Refusal.DefaultLevels();
        }

        if (job.TargetCount > job.ResultCount)
        {
            throw Refusal.NoDerivativesOfColumns(job);
        }

        int array = FirstArray(job), length = FindLength(job), columns = length / levels.Count;
        if (length % ((long)levels.Count * levels.Stride) != 0)
        {
            throw Refusal.PartOfAField(job, array, levels);
        }

        CheckLayer(*job.Layer, columns);
        if (columns > 0 && job.ResultCount == 0)
        {
            throw Refusal.ResultCount(job);
        }

        for (int t = 0; t < job.TargetCount && columns > 0; t++)
        {
            CheckColumnTarget(job, t, columns);
        }

        return columns;
    }

    /// <summary>A null array counts, so that it is refused as what it is.</summary>
    [MethodImpl(Hot)]
    private static int FirstArray(in Job job)
    {
        for (int s = 0; s < job.SourceCount; s++)
        {
            if (job.Sources[s].Shape.Layout is Layout.Column or Layout.Missing)
            {
                return s;
            }
        }

        throw Refusal.NoArray(job);
    }

    [MethodImpl(Hot)]
    private static void CheckLayer(in LayerSources layer, int columns)
    {
        for (var input = LayerInput.BottomPressure; input <= LayerInput.TopPressure; input++)
        {
            if (input != LayerInput.TopPressure && layer.Has(input) && !layer.Has(LayerInput.BottomPressure))
            {
                throw Refusal.NoBottom(input);
            }

            Shape shape = layer[(int)input].Shape;
            bool fits = shape.Layout switch
            {
                Layout.Column => shape.Length == columns,
                Layout.Broadcast => columns == 0 || (shape.Length > 0 && columns % ((long)shape.Length * shape.Repeat) == 0),
                _ => true,
            };
            if (!fits)
            {
                throw Refusal.NotOnePerColumn(input, shape, columns);
            }
        }
    }

    [MethodImpl(Hot)]
    private static void CheckColumnTarget(in Job job, int t, int columns)
    {
        int length = job.HasResultPerLevel ? columns * job.Levels.GetValueOrDefault().Count : columns;
        if (job.Targets[t].Length < length)
        {
            throw job.HasResultPerLevel ? Refusal.ShortTarget(job, t, length) : Refusal.FewerThanColumns(job, t, columns);
        }

        byte* start = job.Targets[t].Values, end = start + (nint)length * job.ElementSize;
        for (int s = 0; s < job.SourceCount + LayerSources.Count; s++)
        {
            Source source = s < job.SourceCount ? job.Sources[s] : (*job.Layer)[s - job.SourceCount];
            if (start < source.Values + (nint)source.Shape.Length * job.ElementSize && source.Values < end)
            {
                throw Refusal.OverlapsField(
                    job, t, s < job.SourceCount ? job.Describe(s).Name : $"layer.{(LayerInput)(s - job.SourceCount)}");
            }
        }

        CheckTarget(job, t, length);
    }
}
