using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MoistAir.Kernels.Engine;

/// <summary>
/// Moves elements between a caller's span and a block of whole packs. On x86 it writes whole vectors only, because a loop that reads
/// a vector written in pieces must wait until they have reached the cache. Masked moves touch nothing beyond the span.
/// </summary>
internal static unsafe class Copies
{
    private static int VectorBytes { [MethodImpl(Inline)] get => Dispatch.PackBytes / 2; }

    private static bool Masks512 { [MethodImpl(Inline)] get => Avx512F.IsSupported && VectorBytes == 64; }

    private static bool Masks256 { [MethodImpl(Inline)] get => Avx2.IsSupported && VectorBytes == 32; }

    /// <summary>Fills whole packs with one value.</summary>
    [MethodImpl(Inline)]
    public static void Fill<T>(T value, byte* block, nint bytes) where T : unmanaged
    {
        for (byte* end = block + bytes; block < end; block += Dispatch.PackBytes)
        {
            if (Masks512)
            {
                Vector512.Create(value).Store((T*)block);
                Vector512.Create(value).Store((T*)(block + 64));
            }
            else
            {
                for (int i = 0; i < Dispatch.PackBytes; i += Vector<byte>.Count)
                {
                    Vector.Create(value).Store((T*)(block + i));
                }
            }
        }
    }

    /// <summary>Copies into a block, and pads its last pack with the last element, which adds no work that the batch has not.</summary>
    [MethodImpl(Hot)]
    public static byte* In<T>(byte* values, byte* block, nint bytes) where T : unmanaged
    {
        T last = ((T*)(values + bytes))[-1];
        nint done = WholeVectors(values, block, bytes), end = Dispatch.WholePacks(bytes);
        for (; Masks512 && done < end; done += 64)
        {
            Avx512F.MaskLoad((int*)(values + done), Within512(bytes - done), Vector512.Create(last).AsInt32()).Store((int*)(block + done));
        }

        for (; Masks256 && done < end; done += 32)
        {
            Vector256<int> within = Within256(bytes - done), loaded = Avx2.MaskLoad((int*)(values + done), within);
            Vector256.ConditionalSelect(within, loaded, Vector256.Create(last).AsInt32()).Store((int*)(block + done));
        }

        for (; done < end; done += sizeof(T))
        {
            *(T*)(block + done) = done < bytes ? *(T*)(values + done) : last;
        }

        return block;
    }

    /// <summary>Copies out of a block, without its padding.</summary>
    [MethodImpl(Hot)]
    public static void Out<T>(byte* block, byte* values, nint bytes) where T : unmanaged
    {
        nint done = WholeVectors(block, values, bytes);
        if (Masks512 && done < bytes)
        {
            Avx512F.MaskStore((int*)(values + done), Within512(bytes - done), Vector512.Load((int*)(block + done)));
            return;
        }

        // The masked store of AVX2 is slower than this on AMD.
        for (; done < bytes; done += sizeof(T))
        {
            *(T*)(values + done) = *(T*)(block + done);
        }
    }

    [MethodImpl(Inline)]
    private static nint WholeVectors(byte* from, byte* to, nint bytes)
    {
        nint done = 0;
        for (; Masks512 && done + 64 <= bytes; done += 64)
        {
            Vector512.Load(from + done).Store(to + done);
        }

        for (; !Masks512 && done + Vector<byte>.Count <= bytes; done += Vector<byte>.Count)
        {
            Vector.Load(from + done).Store(to + done);
        }

        return done;
    }

    [MethodImpl(Inline)]
    private static Vector512<int> Within512(nint bytes) => Vector512.LessThan(Vector512<int>.Indices, Vector512.Create((int)bytes >> 2));

    [MethodImpl(Inline)]
    private static Vector256<int> Within256(nint bytes) => Vector256.LessThan(Vector256<int>.Indices, Vector256.Create((int)bytes >> 2));
}
