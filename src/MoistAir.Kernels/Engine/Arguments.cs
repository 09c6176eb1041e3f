namespace MoistAir.Kernels.Engine;

/// <summary>How an input's values map to elements.</summary>
internal enum Layout : byte
{
    Missing,
    Single,
    Column,
    Broadcast,
}

/// <summary>Everything about an input but its memory.</summary>
internal readonly record struct Shape(Layout Layout, int Length, int Repeat, int DerivativeLength = 0, bool HasDerivative = false);

/// <summary>A kernel's inputs, in order. Spans cannot go into an array, so they stand side by side.</summary>
[method: MethodImpl(Inline)]
internal readonly ref struct Inputs<T>(
    Input<T> a, Input<T> b = default, Input<T> c = default, Input<T> d = default,
    Input<T> e = default, Input<T> f = default, Input<T> g = default, Input<T> h = default)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    public readonly Input<T> A = a, B = b, C = c, D = d, E = e, F = f, G = g, H = h;
}

/// <summary>The results of a kernel that has several, in the order of <see cref="IKernel.ResultNames"/>.</summary>
[method: MethodImpl(Inline)]
internal readonly ref struct Results<T>(
    Span<T> a, Span<T> b, Span<T> c = default, Span<T> d = default, Span<T> e = default,
    Span<T> f = default, Span<T> g = default, Span<T> h = default, Span<T> i = default, Span<T> j = default,
    Span<T> k = default, Span<T> l = default, Span<T> m = default, Span<T> n = default, Span<T> o = default)
{
    public readonly Span<T> A = a, B = b, C = c, D = d, E = e, F = f, G = g, H = h, I = i, J = j, K = k, L = l, M = m, N = n, O = o;
}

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
internal readonly unsafe struct Target(void* values, int length, int index, bool isDerivative = false)
{
    public readonly byte* Values = (byte*)values;
    public readonly int Length = length;

    /// <summary>The number of the result, or of the input whose derivative this is.</summary>
    public readonly short Index = (short)index;
    public readonly bool IsDerivative = isDerivative;
}

/// <summary>
/// One call, with the kernel's type and the precision erased, so that the checks and the driver are compiled once. It and all
/// that it points to live on the calling thread's stack.
/// </summary>
internal unsafe struct Job
{
    public const int MaxInputs = 8, MaxResults = 15;

    public void* Kernel;
    public delegate*<void*, ref Frame, void> Run;
    public delegate*<int, Quantity> QuantityOf;
    public delegate*<string[]> ResultNames;
    public Needs Needs;
    public Limits Limits;
    public int ElementSize;

    public Source* Sources;
    public int SourceCount;

    /// <summary>The results that are set, in order, and then the derivatives.</summary>
    public Target* Targets;
    public int ResultCount, TargetCount;

    public readonly Limits.Description Describe(int input) => Limits.Describe(QuantityOf(input));
}
