using System.Runtime.Intrinsics.X86;

namespace MoistAir.Kernels.Engine;

/// <summary>
/// Parts of the caller's arrays that a later block will need. A kernel touches each array in bursts, which the processor's own
/// prefetcher does not follow, so on a field beyond the cache the loops ask for them a lane at a time as they compute.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Lookahead(byte** addresses, nint count)
{
    /// <summary>The size of a call's arrays from which this pays: about that of a second-level cache.</summary>
    public const int WorthwhileBytes = 1 << 20;

    public readonly byte** Addresses = addresses;
    public readonly nint Count = count;

    [MethodImpl(Inline)]
    public void Fetch(nint offset, int laneBytes)
    {
        for (nint k = 0; Sse.IsSupported && k < Count; k++)
        {
            Sse.Prefetch0(Addresses[k] + offset);
            if (laneBytes > 64)
            {
                Sse.Prefetch0(Addresses[k] + offset + 64);
            }
        }
    }
}
