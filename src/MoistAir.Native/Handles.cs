using System.Runtime.CompilerServices;

namespace MoistAir.Native;

/// <summary>
/// The live sets of constants. A handle is a number that is never used twice, not an address, so a stale one is refused. Its low bits are
/// its place in a table. Any thread may read; those that write take turns.
/// </summary>
internal static class Handles
{
    /// <summary>A changed set takes 7 KB. So many leave room for the polynomials that kernels fit later, up to 14 KB for each.</summary>
    private const int MostChanged = 1500;

    private static Entry?[] _table = new Entry?[16];
    private static nint _last;
    private static int _count, _changed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ThermodynamicConstants? Find(nint handle) =>
        Place(Volatile.Read(ref _table), handle) is { } entry && entry.Handle == handle ? entry.Constants : null;

    public static nint Add(ThermodynamicConstants constants)
    {
        if (2 * _count >= _table.Length)
        {
            // Handles that have different places in a table have them in one of twice its size too.
            var larger = new Entry?[2 * _table.Length];
            foreach (Entry entry in _table.OfType<Entry>())
            {
                Place(larger, entry.Handle) = entry;
            }

            Volatile.Write(ref _table, larger);
        }

        do
        {
            _last++;
        }
        while (Place(_table, _last) is not null);

        Volatile.Write(ref Place(_table, _last), new(_last, constants, IsChanged: false));
        _count++;
        return _last;
    }

    /// <summary>The handle must be live.</summary>
    public static void Set(nint handle, ThermodynamicConstants constants)
    {
        int changed = Place(_table, handle)!.IsChanged ? _changed : _changed + 1;
        if (changed > MostChanged)
        {
            throw Heap.Full();
        }

        Volatile.Write(ref Place(_table, handle), new(handle, constants, IsChanged: true));
        _changed = changed;
    }

    /// <summary>The handle must be live.</summary>
    public static void Remove(nint handle)
    {
        _changed -= Place(_table, handle)!.IsChanged ? 1 : 0;
        Place(_table, handle) = null;
        _count--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Entry? Place(Entry?[] table, nint handle) => ref table[handle & (table.Length - 1)];

    /// <summary>A handle that was never changed shares its preset with all others.</summary>
    private sealed record Entry(nint Handle, ThermodynamicConstants Constants, bool IsChanged);
}
