namespace MoistAir.Kernels;

/// <summary>How a call runs. The default uses the calling thread and turns bad elements into NaN.</summary>
public readonly record struct Execution
{
    // Counted from 0, so that the default equals an explicit 1.
    private readonly int _extraThreads;

    // One field for both switches, since the JIT keeps a struct in registers only up to four.
    private readonly Switches _switches;

    [MethodImpl(Inline)]
    private Execution(Switches switches) => _switches = switches;

    [Flags]
    private enum Switches
    {
        ThrowOnOutOfRange = 1,
        Oversubscribes = 2,
    }

    /// <summary>Uses every processor where the call is long enough to gain from it.</summary>
    public static Execution Parallel { [MethodImpl(Entry)] get => new() { MaxThreads = int.MaxValue }; }

    /// <summary>Throws on an input outside its valid range.</summary>
    public static Execution Checked { [MethodImpl(Entry)] get => new(Switches.ThrowOnOutOfRange); }

    /// <summary>The most threads to use, capped at the processor count. Results do not depend on it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int MaxThreads
    {
        [MethodImpl(Entry)]
        get => _extraThreads + 1;

        [MethodImpl(Entry)]
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(MaxThreads));
            _extraThreads = value - 1;
        }
    }

    /// <summary>
    /// Whether an input outside its valid range throws <see cref="ArgumentOutOfRangeException"/>, before anything is
    /// written. NaN counts as a missing value and never throws.
    /// </summary>
    public bool ThrowOnOutOfRange
    {
        [MethodImpl(Entry)]
        get => (_switches & Switches.ThrowOnOutOfRange) != 0;

        [MethodImpl(Entry)]
        init => _switches = (_switches & ~Switches.ThrowOnOutOfRange) | (value ? Switches.ThrowOnOutOfRange : 0);
    }

    /// <summary>The part of a field to compute; null for all elements.</summary>
    /// <remarks>
    /// Columns, destinations and derivatives then hold the whole field, and a broadcast counts in it. Only the region's elements are read,
    /// checked and written. The kernels of <see cref="Vertical"/> refuse a region.
    /// </remarks>
    public Region? Region { get; [MethodImpl(Entry)] init; }

    /// <summary>
    /// From the native library, the address of a <see cref="Grid"/> that gives each array strides of its own. A span then only marks where
    /// its array starts, and the overlap of arrays has been checked.
    /// </summary>
    internal nint Sections { get; init; }

    /// <summary>Whether the elements of every array follow each other without gaps.</summary>
    internal bool IsDense { [MethodImpl(Inline)] get => Region is null && Sections == 0; }

    /// <summary>Lifts the cap on <see cref="MaxThreads"/>, so that the tests share a call out on one processor too.</summary>
    internal bool Oversubscribes
    {
        [MethodImpl(Inline)]
        get => (_switches & Switches.Oversubscribes) != 0;
        init => _switches = (_switches & ~Switches.Oversubscribes) | (value ? Switches.Oversubscribes : 0);
    }
}
