namespace MoistAir.Kernels.Engine;

/// <summary>
/// Puts one level of a batch of vertical columns into a caller's field. <typeparamref name="TBits"/> is the integer of an element's size.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct LevelWriter<TBits>(LevelReader* columns, byte* field) where TBits : unmanaged, IBinaryInteger<TBits>
{
    /// <summary>Writes all columns, or those of a mask.</summary>
    [MethodImpl(Hot)]
    public void Write(int level, byte* block, byte* mask)
    {
        TBits* target = (TBits*)field + level * columns->Stride, values = (TBits*)block, isWritten = (TBits*)mask;
        int* starts = columns->Starts;
        int count = columns->Count;
        if (mask != null)
        {
            for (nint i = 0; i < count; i++)
            {
                if (!TBits.IsZero(isWritten[i]))
                {
                    target[starts[i]] = values[i];
                }
            }
        }
        else if (columns->Spacing == 1)
        {
            new ReadOnlySpan<TBits>(values, count).CopyTo(new(target + starts[0], count));
        }
        else if (columns->Spacing > 0)
        {
            nint one = columns->Spacing, three = 3 * one;
            for (TBits* to = target + starts[0], end = values + count; values < end; to += 4 * one, values += 4)
            {
                (to[0], to[one], to[2 * one], to[three]) = (values[0], values[1], values[2], values[3]);
            }
        }
        else
        {
            for (nint i = 0; i < count; i++)
            {
                target[starts[i]] = values[i];
            }
        }
    }
}
