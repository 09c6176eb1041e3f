using System.Runtime.Intrinsics;

namespace MoistAir.Kernels.Engine;

/// <summary>Evenly spaced rows of evenly spaced elements. Both strides are in bytes.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Rows<T>(byte* start, long elementStride, long rowStride) where T : unmanaged
{
    public readonly byte* Start = start;
    public readonly long ElementStride = elementStride, RowStride = rowStride;

    /// <summary>Touches no byte between the elements. A row takes a few instructions, where <c>Span.CopyTo</c> would take a call.</summary>
    [MethodImpl(Inline)]
    public void CopyTo(Rows<T> target, int length, int rows)
    {
        nint bytes = length * sizeof(T);
        if (ElementStride != sizeof(T) || target.ElementStride != sizeof(T) || bytes < sizeof(Vector128<byte>))
        {
            CopyElements(this, target, length, rows);
        }
        else if (bytes >= sizeof(TwoLines))
        {
            CopyChunks<TwoLines>(Start, RowStride, target.Start, target.RowStride, bytes, rows);
        }
        else if (bytes >= sizeof(Vector512<byte>))
        {
            CopyChunks<Vector512<byte>>(Start, RowStride, target.Start, target.RowStride, bytes, rows);
        }
        else if (bytes >= sizeof(Vector256<byte>))
        {
            CopyChunks<Vector256<byte>>(Start, RowStride, target.Start, target.RowStride, bytes, rows);
        }
        else
        {
            CopyChunks<Vector128<byte>>(Start, RowStride, target.Start, target.RowStride, bytes, rows);
        }
    }

    [MethodImpl(Hot)]
    private static void CopyElements(Rows<T> source, Rows<T> target, int length, int rows)
    {
        long fromStride = source.ElementStride, toStride = target.ElementStride;
        bool isFill = fromStride == 0 && toStride == sizeof(T);
        for (int row = 0; row < rows; row++)
        {
            byte* from = source.Start + row * source.RowStride, to = target.Start + row * target.RowStride;
            int i = 0;
            for (; isFill && i + Vector<T>.Count <= length; i += Vector<T>.Count, to += Vector<byte>.Count)
            {
                Vector.Create(*(T*)from).Store((T*)to);
            }

            for (; i < length; i++, from += fromStride, to += toStride)
            {
                Move<T>(from, to);
            }
        }
    }

    /// <summary>
    /// The last chunk of a row ends where the row ends, and so may repeat part of the one before it. Inlined, the loop would have to
    /// keep its counters on the stack.
    /// </summary>
    [MethodImpl(Hot)]
    private static void CopyChunks<TChunk>(byte* from, long fromStride, byte* to, long toStride, nint bytes, int rows)
        where TChunk : unmanaged
    {
        nint last = bytes - sizeof(TChunk);
        for (; rows > 0; rows--, from += fromStride, to += toStride)
        {
            for (nint offset = 0; offset < last; offset += sizeof(TChunk))
            {
                Move<TChunk>(from + offset, to + offset);
            }

            Move<TChunk>(from + last, to + last);
        }
    }

    /// <summary>A copy of constant size becomes moves of the widest vectors that the processor has.</summary>
    [MethodImpl(Inline)]
    private static void Move<TValue>(byte* from, byte* to) where TValue : unmanaged =>
        Unsafe.CopyBlockUnaligned(to, from, (uint)sizeof(TValue));
}

[InlineArray(128)]
internal struct TwoLines
{
    private byte _first;
}
