[module: SkipLocalsInit]

namespace MoistAir.Kernels.Simd;

/// <summary>What the library asks of the compiler.</summary>
internal static class Jit
{
    /// <summary>For everything that takes or returns a pack. One call left in a loop costs several times the loop.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// For public methods that may be short, and what callers build their arguments with. An optimised caller inlines them, which
    /// spares it copying the arguments. For one that is not, as in the first second on one pinned core, they are optimised all the same.
    /// </summary>
    public const MethodImplOptions Entry = MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>
    /// For the other public methods, and code that runs once per batch: optimised on its first call, and with an inlining limit of its own.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
