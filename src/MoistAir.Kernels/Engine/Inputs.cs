namespace MoistAir.Kernels.Engine;

/// <summary>
/// The addresses of a public method's inputs, in order. Inputs are ref structs, so they lie on the stack and stay put; copying all eight
/// would cost as much as a short column does.
/// </summary>
internal readonly unsafe ref struct Inputs<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    public readonly void* A, B, C, D, E, F, G, H;

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a) => A = Unsafe.AsPointer(in a);

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b) : this(a) => B = Unsafe.AsPointer(in b);

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b, in Input<T> c) : this(a, b) => C = Unsafe.AsPointer(in c);

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b, in Input<T> c, in Input<T> d) : this(a, b, c) => D = Unsafe.AsPointer(in d);

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b, in Input<T> c, in Input<T> d, in Input<T> e) : this(a, b, c, d) =>
        E = Unsafe.AsPointer(in e);

    [MethodImpl(Inline)]
    public Inputs(in Input<T> a, in Input<T> b, in Input<T> c, in Input<T> d, in Input<T> e, in Input<T> f, in Input<T> g, in Input<T> h)
        : this(a, b, c, d, e)
    {
        F = Unsafe.AsPointer(in f);
        G = Unsafe.AsPointer(in g);
        H = Unsafe.AsPointer(in h);
    }

    /// <summary>An input; in the places left over, the first again.</summary>
    public ref readonly Input<T> this[int input]
    {
        [MethodImpl(Inline)]
        get
        {
            void* address = ((void**)Unsafe.AsPointer(in this))[input];
            return ref Unsafe.AsRef<Input<T>>(address != null ? address : A);
        }
    }
}
