namespace MoistAir.Kernels.Engine;

/// <summary>
/// A shortcut for the call that models make most: one batch of columns and single values, all spans of one length, no derivative.
/// On 16 elements the way in costs as much as the arithmetic, so it is unrolled for its kernel's inputs. It refuses nothing: whatever it
/// does not recognise as sound is left to <see cref="LongCall"/>.
/// </summary>
internal static unsafe class ShortCall<K, T> where K : struct, IKernel where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>Runs the kernel, or writes nothing and gives false. The length is that of the first target, or 0.</summary>
    [MethodImpl(Entry)]
    public static bool TryRun(ref K kernel, in Inputs<T> x, Target* targets, int targetCount, int length, ValidRanges ranges)
    {
        int n = K.Inputs.Length;
        if ((uint)(length - 1) >= (uint)K.Resources.BlockBytes / (uint)sizeof(T))
        {
            return false;
        }

        fixed (T* a = &Values(x.A, 0, n), b = &Values(x.B, 1, n), c = &Values(x.C, 2, n), d = &Values(x.D, 3, n))
        fixed (T* e = &Values(x.E, 4, n), f = &Values(x.F, 5, n), g = &Values(x.G, 6, n), h = &Values(x.H, 7, n))
        {
            if (!Fits(x.A, length) || (n > 1 && !Fits(x.B, length)) || (n > 2 && !Fits(x.C, length)) || (n > 3 && !Fits(x.D, length))
                || (n > 4 && !Fits(x.E, length)) || (n > 5 && !Fits(x.F, length)) || (n > 6 && !Fits(x.G, length))
                || (n > 7 && !Fits(x.H, length)))
            {
                return false;
            }

            nint bytes = (nint)length * sizeof(T);
            bool isInPlace = new Neighbourhood(targets->Values, bytes).HoldsAny(n, a, b, c, d, e, f, g, h);
            for (nint t = 1; t < targetCount; t++)
            {
                var near = new Neighbourhood(targets[t].Values, bytes);
                isInPlace |= near.HoldsAny(n, a, b, c, d, e, f, g, h);
                for (nint other = 0; other < t; other++)
                {
                    if (targets[t].Length != length || near.Holds(targets[other].Values))
                    {
                        return false;
                    }
                }
            }

            if (isInPlace || ((bytes & (Dispatch.PackBytes - 1)) != 0 && !(K.Resources.IsClosedForm && bytes > Dispatch.PackBytes)))
            {
                return TryRunWithCare(Unsafe.AsPointer(ref kernel), x, targets, targetCount, ranges, isInPlace);
            }

            Run(ref kernel, x, targets, targetCount, ranges, bytes);
            return true;
        }
    }

    /// <summary>If the spans end inside a pack, their last pack overlaps the one before it.</summary>
    [MethodImpl(Hot)]
    private static void Run(ref K kernel, in Inputs<T> x, Target* targets, int targetCount, ValidRanges ranges, nint bytes)
    {
        nint stride = Dispatch.WholePacks(bytes), length = bytes & -Dispatch.PackBytes;
        byte* unaligned = stackalloc byte[(int)Room(stride) + Scratch.Alignment];
        Unsafe.SkipInit(out InlineArray2<Batch.OperandBuffer> operands);
        Unsafe.SkipInit(out AddressBuffer addresses);
        byte* scratch = Bind(x, (Block*)&operands, Scratch.Prepare(Scratch.Align(unaligned), Room(stride)), stride);
        byte** results = targetCount == 1 ? &targets->Values : List(targets, targetCount, &addresses);
        while (true)
        {
            var batch = new Batch(
                (Block*)&operands, K.Inputs.Length, typeof(T) == typeof(double), ranges, targets, results, targetCount,
                scratch, stride, BatchBytes(stride), ahead: null);
            batch.Begin(length, null);
            kernel.Run(ref batch);
            if (!K.Resources.IsClosedForm || length == bytes)
            {
                return;
            }

            batch.Skip(bytes - Dispatch.PackBytes);
            length = bytes = Dispatch.PackBytes;
        }
    }

    /// <summary>For results that meet an input, and for spans that end inside a pack which would be too dear to compute twice.</summary>
    [MethodImpl(Hot)]
    private static bool TryRunWithCare(
        void* kernel, in Inputs<T> x, Target* targets, int targetCount, ValidRanges ranges, bool isInPlace)
    {
        nint bytes = (nint)targets->Length * sizeof(T), stride = Dispatch.WholePacks(bytes);
        byte* unaligned = stackalloc byte[(int)(Room(stride) + targetCount * stride) + Scratch.Alignment];
        byte* memory = Scratch.Prepare(Scratch.Align(unaligned), Room(stride) + targetCount * stride);
        Unsafe.SkipInit(out InlineArray2<Batch.OperandBuffer> operands);
        Unsafe.SkipInit(out AddressBuffer addresses);
        var inputs = (Block*)&operands;
        byte** results = List(targets, targetCount, &addresses);
        var batch = new Batch(
            inputs, K.Inputs.Length, typeof(T) == typeof(double), ranges, targets, results, targetCount,
            Bind(x, inputs, memory, stride), stride, BatchBytes(stride), ahead: null);

        bool isRagged = bytes != stride;
        for (int s = 0; s < K.Inputs.Length; s++)
        {
            bool mustCopy = isRagged && !inputs[s].IsUniform;
            for (int t = 0; isInPlace && t < targetCount; t++)
            {
                if (new Neighbourhood(targets[t].Values, bytes).Holds(inputs[s].Values))
                {
                    if (inputs[s].Values != targets[t].Values)
                    {
                        return false;
                    }

                    mustCopy |= targets->IsOneOfSeveral;
                }
            }

            if (mustCopy)
            {
                inputs[s] = new(Copies.In<T>(inputs[s].Values, memory + s * stride, bytes));
            }
        }

        for (int t = 0; isRagged && t < targetCount; t++)
        {
            results[t] = memory + Room(stride) + t * stride;
        }

        batch.Begin(stride, null);
        Call.RunBatch<K>(kernel, ref batch);
        for (int t = 0; isRagged && t < targetCount; t++)
        {
            Copies.Out<T>(results[t], targets[t].Values, bytes);
        }

        return true;
    }

    /// <summary>The bytes of a block for each input, and then of the batch's scratch memory.</summary>
    [MethodImpl(Inline)]
    private static nint Room(nint stride) => K.Inputs.Length * stride + BatchBytes(stride);

    [MethodImpl(Inline)]
    private static nint BatchBytes(nint stride) => (Batch.OwnBlocks + K.Resources.ScratchBlocks) * stride + K.Resources.SpareBytes;

    /// <summary>Lists the inputs, with each single value spread over its block, and gives the memory that follows those blocks.</summary>
    [MethodImpl(Inline)]
    private static byte* Bind(in Inputs<T> x, Block* inputs, byte* memory, nint stride)
    {
        int n = K.Inputs.Length;
        memory = Bind(x.A, inputs, memory, stride);
        memory = n > 1 ? Bind(x.B, inputs + 1, memory, stride) : memory;
        memory = n > 2 ? Bind(x.C, inputs + 2, memory, stride) : memory;
        memory = n > 3 ? Bind(x.D, inputs + 3, memory, stride) : memory;
        memory = n > 4 ? Bind(x.E, inputs + 4, memory, stride) : memory;
        memory = n > 5 ? Bind(x.F, inputs + 5, memory, stride) : memory;
        memory = n > 6 ? Bind(x.G, inputs + 6, memory, stride) : memory;
        return n > 7 ? Bind(x.H, inputs + 7, memory, stride) : memory;
    }

    [MethodImpl(Inline)]
    private static byte* Bind(void* given, Block* block, byte* memory, nint stride)
    {
        ref Input<T> input = ref Unsafe.AsRef<Input<T>>(given);
        if (input.Kind == (long)Layout.Column)
        {
            *block = new((byte*)Unsafe.AsPointer(ref input.Values));
        }
        else
        {
            Copies.Fill(*(T*)Unsafe.AsPointer(in input.Content), memory, stride);
            *block = new(memory, null, isUniform: true);
        }

        return memory + stride;
    }

    [MethodImpl(Inline)]
    private static byte** List(Target* targets, int count, AddressBuffer* addresses)
    {
        for (int t = 0; t < count; t++)
        {
            ((byte**)addresses)[t] = targets[t].Values;
        }

        return (byte**)addresses;
    }

    [MethodImpl(Inline)]
    private static ref T Values(void* input, int index, int count) =>
        ref index < count ? ref Unsafe.AsRef<Input<T>>(input).Values : ref Unsafe.NullRef<T>();

    /// <summary>Whether an input is a column of this length or a single value, and asks for no derivative.</summary>
    [MethodImpl(Inline)]
    private static bool Fits(void* given, int length)
    {
        ref Input<T> input = ref Unsafe.AsRef<Input<T>>(given);
        return (input.Kind == (long)Layout.Column && (int)input.Content == length) || input.Kind == (long)Layout.Single;
    }

    /// <summary>The addresses at which a span would overlap a given one of the same length.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Neighbourhood(byte* values, nint bytes)
    {
        private readonly nuint _first = (nuint)(values - bytes + 1), _size = (nuint)(2 * bytes - 1);

        [MethodImpl(Inline)]
        public bool Holds(void* start) => (nuint)start - _first < _size;

        /// <summary>Asks for the first <paramref name="n"/> of them.</summary>
        [MethodImpl(Inline)]
        public bool HoldsAny(int n, T* a, T* b, T* c, T* d, T* e, T* f, T* g, T* h) =>
            Holds(a) || (n > 1 && Holds(b)) || (n > 2 && Holds(c)) || (n > 3 && Holds(d))
            || (n > 4 && Holds(e)) || (n > 5 && Holds(f)) || (n > 6 && Holds(g)) || (n > 7 && Holds(h));
    }
}
