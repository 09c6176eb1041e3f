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

/// <summary>
/// The addresses of a public method's inputs, in order, with the first again in the places left over. Inputs are ref structs, so
/// they lie on the stack and stay put; copying all eight would cost as much as a short column does.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly unsafe ref struct Inputs<T>(
    in Input<T> a, in Input<T> b, in Input<T> c, in Input<T> d, in Input<T> e, in Input<T> f, in Input<T> g, in Input<T> h)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    public readonly void* A = Unsafe.AsPointer(in a), B = Unsafe.AsPointer(in b), C = Unsafe.AsPointer(in c), D = Unsafe.AsPointer(in d);
    public readonly void* E = Unsafe.AsPointer(in e), F = Unsafe.AsPointer(in f), G = Unsafe.AsPointer(in g), H = Unsafe.AsPointer(in h);

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a) : this(a, a, a, a, a, a, a, a) { }

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b) : this(a, b, a, a, a, a, a, a) { }

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b, in Input<T> c) : this(a, b, c, a, a, a, a, a) { }

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b, in Input<T> c, in Input<T> d) : this(a, b, c, d, a, a, a, a) { }

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b, in Input<T> c, in Input<T> d, in Input<T> e) : this(a, b, c, d, e, a, a, a) { }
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
    public Shape* Shape;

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
    public Signature Inputs;
    public delegate*<string[]> ResultNames;
    public Needs Needs;
    public Limits Limits;
    public int ElementSize;

    /// <summary>Whether the arrays are too large for the cache.</summary>
    public bool IsLong;

    public Source* Sources;
    public int SourceCount;

    /// <summary>The results that are set, in order, and then the derivatives.</summary>
    public Target* Targets;
    public int ResultCount, TargetCount;

    public readonly Limits.Description Describe(int input) => Limits.Describe(Inputs.At(input));
}

/// <summary>Room for one address per source and target of a <see cref="Job"/>.</summary>
[InlineArray(2 * Job.MaxInputs + Job.MaxResults)]
internal struct AddressBuffer
{
    private nint _first;
}
