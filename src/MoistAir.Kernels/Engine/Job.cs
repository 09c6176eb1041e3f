namespace MoistAir.Kernels.Engine;

/// <summary>An input, pinned.</summary>
internal unsafe struct Source
{
    public byte* Values;
    public Shape Shape;

    /// <summary>Whether a destination starts where this column does.</summary>
    public bool IsOverwritten;
}

/// <summary>A result or a derivative, pinned.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Target(void* values, int length, Result name, int input = -1)
{
    public readonly byte* Values = (byte*)values;
    public readonly int Length = length;
    public readonly Result Name = name;

    /// <summary>For a derivative, the number of the input that it is taken by.</summary>
    public readonly short Input = (short)input;

    public bool IsDerivative { [MethodImpl(Inline)] get => Input >= 0; }

    /// <summary>
    /// Whether it belongs to a struct of results. Writing it in place could destroy an input that the kernel still needs.
    /// </summary>
    public bool IsOneOfSeveral { [MethodImpl(Inline)] get => Name != Result.Destination; }
}

/// <summary>
/// One call, with the kernel's type and the precision erased, so that the checks and the driver are compiled once. It and all
/// that it points to live on the calling thread's stack.
/// </summary>
[method: MethodImpl(Inline)]
internal unsafe struct Job(
    void* kernel, delegate*<void*, ref Batch, void> run, Signature inputs, Resources resources, ValidRanges ranges, int elementSize)
{
    public const int MaxInputs = 8, MaxResults = 15;

    public readonly void* Kernel = kernel;
    public readonly delegate*<void*, ref Batch, void> Run = run;
    public readonly Signature Inputs = inputs;
    public readonly Resources Resources = resources;
    public readonly ValidRanges Ranges = ranges;
    public readonly int ElementSize = elementSize, SourceCount = inputs.Length;

    /// <summary>Whether the arrays are too large for the cache.</summary>
    public bool IsLong;

    /// <summary>The vertical axis of a call on whole columns.</summary>
    public Levels? Levels;

    /// <summary>The layer of such a call.</summary>
    public LayerSources* Layer;

    /// <summary>Whether such a call's result has the shape of the field, and not one element per column.</summary>
    public bool HasResultPerLevel;

    /// <summary>Where the elements lie.</summary>
    public Grid Grid;

    public Source* Sources;

    /// <summary>The results that are set, in order, and then the derivatives.</summary>
    public Target* Targets;
    public int ResultCount, TargetCount;

    public readonly ValidRanges.Description Describe(int input) => Ranges.Describe(Inputs.At(input));
}

/// <summary>Room for the results and derivatives of a call.</summary>
[InlineArray(Job.MaxResults + Job.MaxInputs)]
internal struct TargetBuffer
{
    private Target _first;
}

/// <summary>Room for one address per source and target of a <see cref="Job"/>.</summary>
[InlineArray(2 * Job.MaxInputs + Job.MaxResults)]
internal struct AddressBuffer
{
    private nint _first;
}
