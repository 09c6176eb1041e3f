namespace MoistAir.Kernels.Engine;

/// <summary>
/// A shortcut for the call that models make most: one batch of columns and single values, all spans of one length, no derivative.
/// On 16 elements the way in costs as much as the arithmetic, so it is unrolled for its kernel's inputs. It refuses nothing: whatever it
/// does not recognise as sound is left to <see cref="LongCall"/>.
/// </summary>
internal static unsafe class ShortCall
{
    /// <summary>Runs the kernel, or writes nothing and gives false. The first result holds at most one block.</summary>
    [MethodImpl(Hot)]
    public static bool TryRun<K, T>(void* kernel, in Inputs<T> inputs, Target* targets, int targetCount, ValidRanges ranges)
        where K : struct, IKernel
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        int length = targets->Length, sources = K.Inputs.Length;
        nint bytes = (nint)length * sizeof(T), stride = Dispatch.WholePacks(bytes);
        nint batchBytes = (Batch.OwnBlocks + K.Resources.ScratchBlocks) * stride + K.Resources.SpareBytes;
        nint total = batchBytes + (sources + targetCount) * stride;
        byte* unaligned = stackalloc byte[(int)total + Scratch.Alignment];
        byte* copies = Scratch.Prepare(Scratch.Align(unaligned), total);
        Unsafe.SkipInit(out InlineArray2<Batch.OperandBuffer> operands);
        Unsafe.SkipInit(out AddressBuffer addresses);
        var blocks = (Block*)&operands;
        byte** results = (byte**)&addresses;
        var batch = new Batch(
            blocks, sources, typeof(T) == typeof(double), ranges, targets, results, targetCount,
            copies + (sources + targetCount) * stride, stride, batchBytes, ahead: null);
        fixed (T* a = &inputs[0].Values, b = &Values(inputs, 1, sources), c = &Values(inputs, 2, sources), d = &Values(inputs, 3, sources))
        fixed (T* e = &Values(inputs, 4, sources), f = &Values(inputs, 5, sources), g = &Values(inputs, 6, sources))
        fixed (T* h = &Values(inputs, 7, sources))
        {
            for (int s = 0; s < sources; s++)
            {
                ref readonly Input<T> input = ref inputs[s];
                if (input.Kind == (long)Layout.Column && (int)input.Content == length)
                {
                    blocks[s] = new((byte*)Unsafe.AsPointer(ref input.Values));
                }
                else if (input.Kind == (long)Layout.Single)
                {
                    Copies.Fill(*(T*)Unsafe.AsPointer(in input.Content), copies + s * stride, stride);
                    blocks[s] = new(copies + s * stride, null, isUniform: true);
                }
                else
                {
                    return false;
                }
            }

            // A bit for each column that a result overwrites.
            uint overwritten = 0;
            for (int t = 0; t < targetCount; t++)
            {
                byte* values = results[t] = targets[t].Values;
                for (int s = 0; s < sources; s++)
                {
                    if (Overlap(blocks[s].Values, values, bytes))
                    {
                        overwritten |= 1u << s;
                        if (blocks[s].Values != values)
                        {
                            return false;
                        }
                    }
                }

                for (int other = 0; other < t; other++)
                {
                    if (targets[t].Length != length || Overlap(results[other], values, bytes))
                    {
                        return false;
                    }
                }
            }

            if (stride == bytes && (overwritten == 0 || !targets->IsOneOfSeveral))
            {
                batch.Begin(bytes, null);
                Call.RunBatch<K>(kernel, ref batch);
            }
            else if (K.Resources.IsClosedForm && overwritten == 0 && bytes > Dispatch.PackBytes)
            {
                // The last pack overlaps the one before it.
                batch.Begin(stride - Dispatch.PackBytes, null);
                Call.RunBatch<K>(kernel, ref batch);
                batch.Skip(bytes - Dispatch.PackBytes);
                batch.Begin(Dispatch.PackBytes, null);
                Call.RunBatch<K>(kernel, ref batch);
            }
            else
            {
                CopyIn<T>(blocks, sources, stride == bytes ? overwritten : uint.MaxValue, copies, bytes);
                for (int t = 0; stride != bytes && t < targetCount; t++)
                {
                    results[t] = copies + (sources + t) * stride;
                }

                batch.Begin(stride, null);
                Call.RunBatch<K>(kernel, ref batch);
                for (int t = 0; stride != bytes && t < targetCount; t++)
                {
                    Copies.Out<T>(results[t], targets[t].Values, bytes);
                }
            }
        }

        return true;
    }

    [MethodImpl(Inline)]
    private static ref T Values<T>(in Inputs<T> inputs, int index, int count) where T : unmanaged, IFloatingPointIeee754<T> =>
        ref index < count ? ref inputs[index].Values : ref Unsafe.NullRef<T>();

    [MethodImpl(Inline)]
    private static bool Overlap(byte* a, byte* b, nint bytes) => (nuint)(a - b + bytes - 1) < (nuint)(2 * bytes - 1);

    /// <summary>Replaces the columns that have their bit set by copies of whole packs.</summary>
    [MethodImpl(Hot)]
    private static void CopyIn<T>(Block* inputs, int count, uint chosen, byte* copies, nint bytes) where T : unmanaged
    {
        for (int s = 0; s < count; s++, copies += Dispatch.WholePacks(bytes))
        {
            if ((chosen >> s & 1) != 0 && !inputs[s].IsUniform)
            {
                inputs[s] = new(Copies.In<T>(inputs[s].Values, copies, bytes));
            }
        }
    }
}
