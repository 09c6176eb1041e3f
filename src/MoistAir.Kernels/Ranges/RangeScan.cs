using static System.FormattableString;

namespace MoistAir.Kernels.Ranges;

/// <summary>The pass over all inputs that <see cref="Execution.ThrowOnOutOfRange"/> adds before a call.</summary>
internal static unsafe class RangeScan<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The elements that are gathered at a time: whole packs at every width.</summary>
    private const int Piece = 512;

    /// <summary>Checks the inputs of the call's elements. In a dense call, those are all values of every input.</summary>
    [MethodImpl(Hot)]
    public static void Check(in Job job, int count, bool isDense)
    {
        if (job.Levels.HasValue)
        {
            LayerScan<T>.Check(job, count);
            return;
        }

        T* pieces = stackalloc T[2 * Piece];
        for (int s = 0; s < job.SourceCount; s++)
        {
            ref Source source = ref job.Sources[s];
            if (!isDense && source.Shape.Layout != Layout.Single)
            {
                CheckPart(job, s, count, pieces);
            }
            else if (FirstOutside((T*)source.Values, source.Shape.Length, job.Describe(s)) is >= 0 and int index)
            {
                throw Refuse(job.Describe(s), index, ((T*)source.Values)[index]);
            }
        }

        for (int first = 0, end = 0; first < job.SourceCount; first = ++end)
        {
            while (end < job.SourceCount && job.Inputs.At(end) is >= Quantity.Vapor and <= Quantity.Ice)
            {
                end++;
            }

            if (end > first + 1)
            {
                CheckWaterSum(job, first, end, count, pieces, pieces + Piece);
            }
        }
    }

    [MethodImpl(Hot)]
    private static void CheckPart(in Job job, int input, int count, T* values)
    {
        Shape shape = job.Sources[input].Shape;
        for (int done = 0; done < count;)
        {
            Patch patch = job.Grid.PatchAt(done, Math.Min(Piece, count - done));
            Staging<T>.Gather(job, input, patch, (byte*)values);
            if (FirstOutside(values, patch.Size, job.Describe(input)) is >= 0 and int i)
            {
                throw Refuse(job.Describe(input), IndexOf(job, patch, i) / shape.Repeat % shape.Length, values[i]);
            }

            done += patch.Size;
        }
    }

    [MethodImpl(Hot)]
    private static void CheckWaterSum(in Job job, int first, int end, int count, T* sum, T* term)
    {
        for (int done = 0; done < count;)
        {
            Patch patch = job.Grid.PatchAt(done, Math.Min(Piece, count - done));
            Staging<T>.Gather(job, first, patch, (byte*)sum);
            for (int other = first + 1; other < end; other++)
            {
                Staging<T>.Gather(job, other, patch, (byte*)term);
                for (int k = 0; k < patch.Size; k += Vector<T>.Count)
                {
                    (Vector.Load(sum + k) + Vector.Load(term + k)).Store(sum + k);
                }
            }

            if (FirstOutside(sum, patch.Size, T.NegativeInfinity, T.One) is >= 0 and int i)
            {
                throw RefuseSum(job, first, end, IndexOf(job, patch, i), sum[i]);
            }

            done += patch.Size;
        }
    }

    [MethodImpl(Inline)]
    public static int FirstOutside(T* values, int count, in ValidRanges.Description input) =>
        FirstOutside(values, count, T.CreateTruncating(input.Min), T.CreateTruncating(input.Max));

    /// <summary>Gives −1 if there is none. Comparisons pass over NaN, which stands for a missing value.</summary>
    [MethodImpl(Hot)]
    private static int FirstOutside(T* values, int count, T min, T max)
    {
        Vector<T> lowest = new(min), highest = new(max);
        int i = 0;
        for (; i <= count - Vector<T>.Count; i += Vector<T>.Count)
        {
            Vector<T> x = Vector.Load(values + i);
            if (Vector.AsVectorByte(Vector.LessThan(x, lowest) | Vector.GreaterThan(x, highest)) != Vector<byte>.Zero)
            {
                break;
            }
        }

        for (; i < count; i++)
        {
            if (values[i] < min || values[i] > max)
            {
                return i;
            }
        }

        return -1;
    }

    private static int IndexOf(in Job job, Patch patch, int i) =>
        job.Grid.IndexOf(patch.Row + i / patch.Length, patch.From + i % patch.Length);

    public static ArgumentOutOfRangeException Refuse(ValidRanges.Description input, int index, T value, string? parameter = null)
    {
        string unit = input.Unit.Length > 0 ? " " + input.Unit : "", hint = $"Is it in {input.LikelySlip}, or a fill value?";
        return new(parameter ?? input.Name, value, Invariant(
            $"{input.Name}[{index}] is {value}, outside the valid range of {input.Min} to {input.Max}{unit}. {hint}"));
    }

    private static ArgumentOutOfRangeException RefuseSum(Job job, int first, int end, int index, T sum)
    {
        string terms = string.Join(" + ", Enumerable.Range(first, end - first).Select(input => job.Describe(input).Name));
        return new(job.Describe(first).Name, sum, Invariant(
            $"{terms} is {sum} at index {index}, outside the valid range of up to 1 kg/kg. Are they in {job.Describe(first).LikelySlip}?"));
    }
}
