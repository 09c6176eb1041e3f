namespace MoistAir.Native;

/// <summary>Keeps the heap well below its limit, near which the collector may crash or never finish.</summary>
internal static class Heap
{
    /// <summary>What lives may take half of the limit. The gap between the two figures keeps full collections rare.</summary>
    private const long MostLiveBytes = 32 << 20, MostBytes = 40 << 20;

    public static void RequireRoom()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) <= MostBytes)
        {
            return;
        }

        GC.Collect();
        if (GC.GetTotalMemory(forceFullCollection: false) > MostLiveBytes)
        {
            throw Full();
        }
    }

    public static InsufficientMemoryException Full() =>
        new("There is no memory for more constants. Destroy the sets that are no longer needed.");
}
