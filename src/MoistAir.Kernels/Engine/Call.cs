namespace MoistAir.Kernels.Engine;

/// <summary>The way in: pins a public method's arguments, has them checked, and starts the driver.</summary>
internal static unsafe class Call
{
    /// <summary>Runs a kernel that has one destination.</summary>
    [MethodImpl(Inline)]
    public static void Run<K, T>(K kernel, in Inputs<T> inputs, Span<T> destination, ThermodynamicConstants? constants, Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Job job = Describe<K, T>(ref kernel, constants);
        Run(ref job, inputs, destination, execution);
    }

    /// <summary>Runs a kernel that has several results.</summary>
    [MethodImpl(Inline)]
    public static void Run<K, T>(K kernel, in Inputs<T> inputs, in Results<T> results, ThermodynamicConstants? constants, Execution execution)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Job job = Describe<K, T>(ref kernel, constants);
        Run(ref job, inputs, results, execution);
    }

    [MethodImpl(Inline)]
    private static Job Describe<K, T>(ref K kernel, ThermodynamicConstants? constants) where K : struct, IKernel => new()
    {
        Kernel = Unsafe.AsPointer(ref kernel),
        Run = &Erased<K>.Run,
        QuantityOf = &Erased<K>.QuantityOf,
        ResultNames = &Erased<K>.ResultNames,
        Needs = K.Needs,
        Limits = ThermodynamicConstants.Resolve(constants).Coefficients.Limits,
        ElementSize = typeof(T) == typeof(double) || typeof(T) == typeof(float) ? Unsafe.SizeOf<T>() : throw Refusal.Precision(typeof(T)),
        SourceCount = K.Inputs.Length,
    };

    private static void Run<T>(ref Job job, in Inputs<T> inputs, Span<T> destination, Execution execution)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Unsafe.SkipInit(out TargetBuffer targets);
        job.Targets = (Target*)&targets;
        fixed (T* values = destination)
        {
            job.Targets[job.TargetCount++] = new(values, destination.Length, 0);
            Launch(ref job, inputs, execution);
        }
    }

    private static void Run<T>(ref Job job, in Inputs<T> inputs, in Results<T> r, Execution execution)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Unsafe.SkipInit(out TargetBuffer targets);
        job.Targets = (Target*)&targets;
        fixed (T* a = r.A, b = r.B, c = r.C, d = r.D, e = r.E, f = r.F, g = r.G, h = r.H, i = r.I, j = r.J, k = r.K, l = r.L, m = r.M, n = r.N, o = r.O)
        {
            ReadOnlySpan<Target> all =
            [
                new(a, r.A.Length, 0), new(b, r.B.Length, 1), new(c, r.C.Length, 2), new(d, r.D.Length, 3), new(e, r.E.Length, 4),
                new(f, r.F.Length, 5), new(g, r.G.Length, 6), new(h, r.H.Length, 7), new(i, r.I.Length, 8), new(j, r.J.Length, 9),
                new(k, r.K.Length, 10), new(l, r.L.Length, 11), new(m, r.M.Length, 12), new(n, r.N.Length, 13), new(o, r.O.Length, 14),
            ];
            foreach (Target target in all)
            {
                if (target.Length > 0)
                {
                    job.Targets[job.TargetCount++] = target;
                }
            }

            Launch(ref job, inputs, execution);
        }
    }

    private static void Launch<T>(ref Job job, in Inputs<T> inputs, Execution execution) where T : unmanaged, IFloatingPointIeee754<T>
    {
        Unsafe.SkipInit(out SourceBuffer sources);
        job.Sources = (Source*)&sources;
        job.ResultCount = job.TargetCount;

        fixed (T* a = &inputs.A.Values, b = &inputs.B.Values, c = &inputs.C.Values, d = &inputs.D.Values,
                  e = &inputs.E.Values, f = &inputs.F.Values, g = &inputs.G.Values, h = &inputs.H.Values,
                  da = &inputs.A.Derivative, db = &inputs.B.Derivative, dc = &inputs.C.Derivative, dd = &inputs.D.Derivative,
                  de = &inputs.E.Derivative, df = &inputs.F.Derivative, dg = &inputs.G.Derivative, dh = &inputs.H.Derivative)
        {
            _ = Bind(ref job, 0, inputs.A, a, da) && Bind(ref job, 1, inputs.B, b, db)
                && Bind(ref job, 2, inputs.C, c, dc) && Bind(ref job, 3, inputs.D, d, dd)
                && Bind(ref job, 4, inputs.E, e, de) && Bind(ref job, 5, inputs.F, f, df)
                && Bind(ref job, 6, inputs.G, g, dg) && Bind(ref job, 7, inputs.H, h, dh);

            int length = Validation.CheckSpans(ref job);
            if (length == 0)
            {
                return;
            }

            if (execution.ThrowOnOutOfRange)
            {
                RangeScan<T>.Check(job, length);
            }

            Scheduler<T>.Run(ref job, length, execution.MaxThreads);
        }
    }

    /// <summary>Records one input, and tells whether more follow.</summary>
    [MethodImpl(Inline)]
    private static bool Bind<T>(ref Job job, int index, in Input<T> input, T* values, T* derivative)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Source* source = job.Sources + index;
        source->Values = input.Shape.Layout == Layout.Single ? (byte*)Unsafe.AsPointer(in input.Value) : (byte*)values;
        source->Shape = input.Shape;
        source->IsOverwritten = false;
        if (input.Shape.HasDerivative)
        {
            job.Targets[job.TargetCount++] = new(derivative, input.Shape.DerivativeLength, index, isDerivative: true);
        }

        return index + 1 < job.SourceCount;
    }

    private static class Erased<K> where K : struct, IKernel
    {
        [MethodImpl(Hot)]
        public static void Run(void* kernel, ref Frame frame) => Unsafe.AsRef<K>(kernel).Run(ref frame);

        public static Quantity QuantityOf(int input) => K.Inputs[input];

        public static string[] ResultNames() => K.ResultNames;
    }

    [InlineArray(Job.MaxInputs)]
    private struct SourceBuffer
    {
        private Source _first;
    }

    [InlineArray(Job.MaxResults + Job.MaxInputs)]
    private struct TargetBuffer
    {
        private Target _first;
    }
}
