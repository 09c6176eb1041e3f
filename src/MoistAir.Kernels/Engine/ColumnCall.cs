using System.Runtime.InteropServices;

namespace MoistAir.Kernels.Engine;

/// <summary><see cref="Call"/> for the kernels of whole vertical columns.</summary>
internal static unsafe class ColumnCall
{
    /// <summary>Runs a kernel that has one destination, with an element for each column or else for each level.</summary>
    [MethodImpl(Inline)]
    public static void Run<K, T>(
        K kernel, in Inputs<T> inputs, Levels levels, in Layer<T> layer, Span<T> destination, ValidRanges ranges,
        Execution execution, bool isPerLevel = false)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        fixed (T* values = &MemoryMarshal.GetReference(destination))
        {
            var target = new Target(values, destination.Length, Result.Destination);
            Launch(ref kernel, inputs, levels, layer, &target, 1, ranges, execution, isPerLevel);
        }
    }

    /// <summary>Runs a kernel that has up to nine results.</summary>
    [MethodImpl(Inline)]
    public static void Run<K, T>(
        K kernel, in Inputs<T> inputs, Levels levels, in Layer<T> layer, in Results<T> r, ValidRanges ranges,
        Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Unsafe.SkipInit(out TargetBuffer targets);
        fixed (T* a = &r.A.Values, b = &r.B.Values, c = &r.C.Values, d = &r.D.Values, e = &r.E.Values, f = &r.F.Values)
        fixed (T* g = &r.G.Values, h = &r.H.Values, i = &r.I.Values)
        {
            Launch(ref kernel, inputs, levels, layer, (Target*)&targets, r.ListThoseSet((Target*)&targets), ranges, execution, false);
        }
    }

    [MethodImpl(Inline)]
    private static void Launch<K, T>(
        ref K kernel, in Inputs<T> inputs, Levels levels, in Layer<T> layer, Target* results, int resultCount,
        ValidRanges ranges, Execution execution, bool isPerLevel)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Call.RequirePrecision<T>();
        var job = new Job(Unsafe.AsPointer(ref kernel), &Call.RunBatch<K>, K.Inputs, K.Resources, ranges, sizeof(T));
        fixed (T* a = &layer.Bottom.Values, b = &layer.Temperature.Values, c = &layer.Humidity.Values, d = &layer.Top.Values)
        {
            LayerSources sources = default;
            sources.Bind(LayerInput.BottomPressure, layer.Bottom);
            sources.Bind(LayerInput.BottomTemperature, layer.Temperature);
            sources.Bind(LayerInput.BottomSpecificHumidity, layer.Humidity);
            sources.Bind(LayerInput.TopPressure, layer.Top);
            job.Layer = &sources;
            (job.Levels, job.HasResultPerLevel) = (levels, isPerLevel);
            LongCall.Run(ref job, inputs, results, resultCount, execution);
        }
    }
}
