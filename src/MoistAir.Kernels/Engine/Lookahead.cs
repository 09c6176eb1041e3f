using System.Runtime.Intrinsics.X86;

namespace MoistAir.Kernels.Engine;

/// <summary>
/// Prefetches the next block of the caller's arrays. A kernel touches each array in bursts, which the processor's own prefetcher
/// does not follow. So on a field beyond the cache its loops share the arrays out, and each fetches a pack of them per turn.
/// </summary>
internal unsafe struct Lookahead
{
    /// <summary>The size of a call's arrays from which this pays: about that of a second-level cache.</summary>
    private const int WorthwhileBytes = 1 << 20;

    private const int TypicalLoops = 6;

    /// <summary>How many packs ahead a kernel of one loop fetches: it reads evenly, and a whole block would only crowd the cache.</summary>
    private const int EvenPacks = 12;

    private AddressBuffer _addresses;
    private int _count, _first, _end;
    private nint _distance;

    /// <summary>Whether the columns and destinations of a call of this length are too large for the cache.</summary>
    [MethodImpl(Inline)]
    public static bool Pays(in Job job, int length)
    {
        long bytes = (long)length * job.ElementSize;
        int arrays = job.SourceCount + job.TargetCount;
        for (int s = 0; s < job.SourceCount && bytes * arrays > WorthwhileBytes; s++)
        {
            arrays -= job.Sources[s].Shape.Layout == Layout.Column ? 0 : 1;
        }

        return bytes * arrays > WorthwhileBytes;
    }

    /// <summary>Lists the current block of every column and destination; the next is a stride on.</summary>
    [MethodImpl(Hot)]
    public void Plan(in Job job, Block* inputs, byte** results, nint stride)
    {
        _distance = stride;
        _count = _first = _end = 0;
        for (int s = 0; s < job.SourceCount; s++)
        {
            _addresses[_count] = (nint)inputs[s].Values;
            _count += job.Sources[s].Shape.Layout == Layout.Column ? 1 : 0;
        }

        for (int t = 0; t < job.TargetCount; t++)
        {
            _addresses[_count++] = (nint)results[t];
        }
    }

    /// <summary>Turns to the next loop's share of the arrays; one known to be the last gets all the rest. Null stays null.</summary>
    [MethodImpl(Inline)]
    public static Lookahead* Advance(Lookahead* ahead, bool isLastLoop)
    {
        if (ahead != null)
        {
            ahead->_distance = isLastLoop && ahead->_end == 0 ? EvenPacks * Dispatch.PackBytes : ahead->_distance;
            ahead->_first = ahead->_end;
            ahead->_end = isLastLoop ? ahead->_count : Math.Min(ahead->_count, ahead->_end + ahead->_count / TypicalLoops + 1);
        }

        return ahead;
    }

    /// <summary>Fetches one pack of the current share, unless there is no lookahead.</summary>
    [MethodImpl(Inline)]
    public static void Fetch(Lookahead* ahead, nint offset, int packBytes)
    {
        if (Sse.IsSupported && ahead != null)
        {
            for (int k = ahead->_first; k < ahead->_end; k++)
            {
                byte* address = ((byte**)&ahead->_addresses)[k] + (offset + ahead->_distance);
                Sse.Prefetch0(address);
                if (packBytes > 64)
                {
                    Sse.Prefetch0(address + 64);
                }
            }
        }
    }
}
