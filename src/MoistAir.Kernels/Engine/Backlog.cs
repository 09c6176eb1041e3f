namespace MoistAir.Kernels.Engine;

/// <summary>
/// The places of elements that a kernel has put off, in a series of evenly spaced batches. A solver takes about as long for one element
/// as for a few packs, so the few cloudy points of many rows are computed together.
/// </summary>
internal unsafe struct Backlog
{
    /// <summary>A batch with more such elements than this computes them itself.</summary>
    private const int MostOfOneBatch = 32;

    private const int MostPlaces = 256;

    /// <summary>The batches of the series that are left, with the one in hand.</summary>
    public int BatchesLeft;

    private int _count, _capacity;
    private Places _places;

    public readonly int Count { [MethodImpl(Inline)] get => _count; }

    public readonly bool IsNearlyFull { [MethodImpl(Inline)] get => _count > _capacity - MostOfOneBatch; }

    /// <summary>Empties it. It then takes up to so many elements.</summary>
    [MethodImpl(Inline)]
    public void Clear(int capacity) => (_count, _capacity) = (0, Math.Min(capacity, MostPlaces));

    /// <summary>Adds elements of the batch in hand, unless they are too many.</summary>
    [MethodImpl(Inline)]
    public bool TryAdd(in Subset subset, int elementSize)
    {
        if (subset.Bytes > Math.Min(MostOfOneBatch, _capacity - _count) * elementSize)
        {
            return false;
        }

        int count = _count;
        foreach (Subset.Entry entry in subset.Entries)
        {
            for (uint bits = entry.Bits; bits != 0; bits &= bits - 1)
            {
                int offset = entry.Offset + BitOperations.TrailingZeroCount(bits) * elementSize;
                _places[count++] = new() { BatchesLeft = BatchesLeft, Offset = offset };
            }
        }

        _count = count;
        return true;
    }

    /// <summary>Packs the elements of an array, given at the batch in hand, and pads the last pack with the first of them.</summary>
    [MethodImpl(Hot)]
    public readonly void Gather<T>(byte* array, nint step, T* packed) where T : unmanaged
    {
        T* end = (T*)((byte*)packed + Dispatch.WholePacks(_count * sizeof(T))), next = packed;
        foreach (Place place in _places[.._count])
        {
            *next++ = *(T*)Locate(place, array, step);
        }

        while (next < end)
        {
            *next++ = *packed;
        }
    }

    /// <summary>Puts packed elements in their places.</summary>
    [MethodImpl(Hot)]
    public readonly void Scatter<T>(T* packed, byte* array, nint step) where T : unmanaged
    {
        foreach (Place place in _places[.._count])
        {
            *(T*)Locate(place, array, step) = *packed++;
        }
    }

    [MethodImpl(Inline)]
    private readonly byte* Locate(Place place, byte* array, nint step) => array + (BatchesLeft - place.BatchesLeft) * step + place.Offset;

    private struct Place
    {
        public int BatchesLeft, Offset;
    }

    [InlineArray(MostPlaces)]
    private struct Places
    {
        private Place _first;
    }
}
