using System.Runtime.InteropServices;

namespace MoistAir.Kernels.Engine;

/// <summary>The way in: pins the destinations, and hands the call to <see cref="ShortCall{K, T}"/> or <see cref="LongCall"/>.</summary>
internal static unsafe class Call
{
    /// <summary>Runs a kernel that has one destination.</summary>
    [MethodImpl(Entry)]
    public static void Run<K, T>(K kernel, in Inputs<T> inputs, Span<T> destination, ValidRanges ranges, Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        fixed (T* values = &MemoryMarshal.GetReference(destination))
        {
            var target = new Target(values, destination.Length, Result.Destination);
            Launch(ref kernel, inputs, &target, 1, destination.Length, ranges, execution);
        }
    }

    /// <summary>Runs a kernel that has several results.</summary>
    [MethodImpl(Entry)]
    public static void Run<K, T>(
        in K kernel, in Inputs<T> inputs, in Results<T> r, ValidRanges ranges, Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        if (r.HasMany)
        {
            // Only copies have their addresses taken.
            Results<T> many = r;
            Execution options = execution;
            RunWithMany(kernel, inputs, many, ranges, options);
            return;
        }

        Unsafe.SkipInit(out InlineArray8<Target> targets);
        fixed (T* a = &r.A.Values, b = &r.B.Values, c = &r.C.Values, d = &r.D.Values)
        fixed (T* e = &r.E.Values, f = &r.F.Values, g = &r.G.Values, h = &r.H.Values)
        {
            int count = r.ListThoseSet((Target*)&targets), length = count > 0 ? targets[0].Length : 0;
            Launch(ref Unsafe.AsRef(in kernel), inputs, (Target*)&targets, count, length, ranges, execution);
        }
    }

    /// <summary>Runs a kernel on one batch. Its address lets the engine call a kernel without knowing its type.</summary>
    [MethodImpl(Hot)]
    public static void RunBatch<K>(void* kernel, ref Batch batch) where K : struct, IKernel => Unsafe.AsRef<K>(kernel).Run(ref batch);

    [MethodImpl(Inline)]
    public static void RequirePrecision<T>()
    {
        if (typeof(T) != typeof(double) && typeof(T) != typeof(float))
        {
            throw Refusal.Precision(typeof(T));
        }
    }

    /// <summary>It stands apart because each pin costs a short call three stores, even if it holds nothing.</summary>
    [MethodImpl(Hot)]
    private static void RunWithMany<K, T>(
        K kernel, in Inputs<T> inputs, in Results<T> r, ValidRanges ranges, in Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Unsafe.SkipInit(out TargetBuffer targets);
        fixed (T* a = &r.A.Values, b = &r.B.Values, c = &r.C.Values, d = &r.D.Values, e = &r.E.Values)
        fixed (T* f = &r.F.Values, g = &r.G.Values, h = &r.H.Values, i = &r.I.Values, j = &r.J.Values)
        fixed (T* k = &r.K.Values, l = &r.L.Values, m = &r.M.Values, n = &r.N.Values, o = &r.O.Values)
        {
            int count = r.ListThoseSet((Target*)&targets);
            Launch(ref kernel, inputs, (Target*)&targets, count, targets[0].Length, ranges, execution);
        }
    }

    /// <summary>Only the first result's <paramref name="length"/> is known yet, but a short call has no other.</summary>
    [MethodImpl(Entry)]
    private static void Launch<K, T>(
        ref K kernel, in Inputs<T> inputs, Target* results, int resultCount, int length, ValidRanges ranges, Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        RequirePrecision<T>();
        if (!(execution.IsDense && !execution.ThrowOnOutOfRange
            && ShortCall<K, T>.TryRun(ref kernel, inputs, results, resultCount, length, ranges)))
        {
            // Only a copy has its address taken, so that a short call need not store the options.
            Execution options = execution;
            LaunchLong(ref kernel, inputs, results, resultCount, ranges, options);
        }
    }

    [MethodImpl(Hot)]
    private static void LaunchLong<K, T>(
        ref K kernel, in Inputs<T> inputs, Target* results, int resultCount, ValidRanges ranges, in Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        var job = new Job(Unsafe.AsPointer(ref kernel), &RunBatch<K>, K.Inputs, K.Resources, ranges, sizeof(T));
        LongCall.Run(ref job, inputs, results, resultCount, execution);
    }
}
