using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MoistAir.Kernels.Engine;

/// <summary>
/// Some elements of a batch, such as its cloudy ones, and the moves that pack them together and put them back. It lists the vectors that
/// hold any, so its cost follows their number.
/// </summary>
internal readonly unsafe struct Subset
{
    private readonly byte* _mask;
    private readonly Entry* _first, _end;

    /// <summary>Lists the elements of a mask in <paramref name="room"/>, which is as long as the mask.</summary>
    [MethodImpl(Hot)]
    public Subset(Block mask, nint length, bool isDouble, byte* room)
    {
        var next = (Entry*)room;
        int count = 0;
        for (nint offset = 0; offset < length; offset += VectorBytes)
        {
            uint bits = isDouble ? TopBits<long>(mask.Values + offset) : TopBits<int>(mask.Values + offset);
            *next = new() { Offset = (int)offset, Bits = bits };
            next += bits == 0 ? 0 : 1;
            count += BitOperations.PopCount(bits);
        }

        _mask = mask.Values;
        _first = (Entry*)room;
        _end = next;
        Bytes = count * (isDouble ? sizeof(double) : sizeof(float));
    }

    /// <summary>The size of the elements, packed together.</summary>
    public nint Bytes { [MethodImpl(Inline)] get; }

    public ReadOnlySpan<Entry> Entries { [MethodImpl(Inline)] get => new(_first, (int)(_end - _first)); }

    private static int VectorBytes { [MethodImpl(Inline)] get => Compresses ? 64 : Vector<byte>.Count >= 32 ? 32 : 16; }

    private static bool Compresses { [MethodImpl(Inline)] get => Avx512F.IsSupported && Vector512.IsHardwareAccelerated; }

    private static bool Reorders { [MethodImpl(Inline)] get => Avx2.IsSupported && VectorBytes == 32; }

    /// <summary>Packs the elements together, and pads the last pack with the first of them. The subset must not be empty.</summary>
    /// <typeparam name="T">An integer of the elements' size.</typeparam>
    [MethodImpl(Hot)]
    public void Gather<T>(byte* from, byte* to) where T : unmanaged
    {
        T* next = (T*)to, end = (T*)(to + Dispatch.WholePacks(Bytes));
        T padding = ((T*)(from + _first->Offset))[BitOperations.TrailingZeroCount(_first->Bits)];
        if (Compresses)
        {
            // Each store fills a vector. What lies beyond its elements is padding, until the next store covers it.
            Vector512.Create(padding).Store(end - Vector512<T>.Count);
            Vector512.Create(padding).Store(end - 2 * Vector512<T>.Count);
            for (Entry* entry = _first; entry < _end; next += BitOperations.PopCount(entry++->Bits))
            {
                Compress(Vector512.Create(padding), (T*)(_mask + entry->Offset), (T*)(from + entry->Offset)).Store(next);
            }

            return;
        }

        for (Entry* entry = _first; entry < _end; entry++)
        {
            if (Reorders)
            {
                WordOrders.Compress(Words(_mask + entry->Offset), Words(from + entry->Offset)).Store((int*)next);
                next += BitOperations.PopCount(entry->Bits);
                continue;
            }

            for (uint bits = entry->Bits; bits != 0; bits &= bits - 1)
            {
                *next++ = ((T*)(from + entry->Offset))[BitOperations.TrailingZeroCount(bits)];
            }
        }

        while (next < end)
        {
            *next++ = padding;
        }
    }

    /// <summary>Puts packed elements back in their places, and leaves the others as they are.</summary>
    /// <typeparam name="T">An integer of the elements' size.</typeparam>
    [MethodImpl(Hot)]
    public void Scatter<T>(byte* from, byte* to) where T : unmanaged
    {
        var next = (T*)from;
        for (Entry* entry = _first; entry < _end; entry++)
        {
            var place = (T*)(to + entry->Offset);
            if (Compresses)
            {
                Expand(place, (T*)(_mask + entry->Offset), next).Store(place);
                next += BitOperations.PopCount(entry->Bits);
            }
            else if (Reorders)
            {
                WordOrders.Expand(Words(place), Words(_mask + entry->Offset), Words(next)).Store((int*)place);
                next += BitOperations.PopCount(entry->Bits);
            }
            else
            {
                for (uint bits = entry->Bits; bits != 0; bits &= bits - 1)
                {
                    place[BitOperations.TrailingZeroCount(bits)] = *next++;
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private static Vector256<int> Words(void* place) => Vector256.Load((int*)place);

    [MethodImpl(Inline)]
    private static uint TopBits<T>(byte* mask) where T : unmanaged =>
        VectorBytes == 64 ? (uint)Vector512.Load((T*)mask).ExtractMostSignificantBits()
        : VectorBytes == 32 ? Vector256.Load((T*)mask).ExtractMostSignificantBits()
        : Vector128.Load((T*)mask).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    private static Vector512<T> Compress<T>(Vector512<T> rest, T* mask, T* values) where T : unmanaged => sizeof(T) == sizeof(long)
        ? Avx512F.Compress(rest.AsInt64(), Vector512.Load((long*)mask), Vector512.Load((long*)values)).As<long, T>()
        : Avx512F.Compress(rest.AsInt32(), Vector512.Load((int*)mask), Vector512.Load((int*)values)).As<int, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> Expand<T>(T* rest, T* mask, T* values) where T : unmanaged => sizeof(T) == sizeof(long)
        ? Avx512F.Expand(Vector512.Load((long*)rest), Vector512.Load((long*)mask), Vector512.Load((long*)values)).As<long, T>()
        : Avx512F.Expand(Vector512.Load((int*)rest), Vector512.Load((int*)mask), Vector512.Load((int*)values)).As<int, T>();

    /// <summary>A vector's place in bytes, and a bit for each of its elements that belongs to the subset.</summary>
    internal struct Entry
    {
        public int Offset;
        public uint Bits;
    }
}
