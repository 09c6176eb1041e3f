using System.Runtime.InteropServices;

namespace MoistAir.Kernels.Engine;

/// <summary>One member of a result struct: its name and the caller's memory.</summary>
[method: MethodImpl(Inline)]
internal readonly ref struct NamedSpan<T>(Result name, Span<T> span)
{
    public readonly ref T Values = ref MemoryMarshal.GetReference(span);
    public readonly int Length = span.Length;
    public readonly Result Name = name;

    /// <summary>Lists it if it is set, and gives the next place in the list.</summary>
    [MethodImpl(Inline)]
    public unsafe Target* List(Target* place)
    {
        if (Length > 0)
        {
            *place++ = new(Unsafe.AsPointer(ref Values), Length, Name);
        }

        return place;
    }
}

/// <summary>The members of a result struct, in the order of its properties, which is that of their strides in a call on sections.</summary>
[method: MethodImpl(Inline)]
internal readonly ref struct Results<T>(
    NamedSpan<T> a, NamedSpan<T> b, NamedSpan<T> c = default, NamedSpan<T> d = default, NamedSpan<T> e = default,
    NamedSpan<T> f = default, NamedSpan<T> g = default, NamedSpan<T> h = default, NamedSpan<T> i = default, NamedSpan<T> j = default,
    NamedSpan<T> k = default, NamedSpan<T> l = default, NamedSpan<T> m = default, NamedSpan<T> n = default, NamedSpan<T> o = default)
{
    public readonly NamedSpan<T> A = a, B = b, C = c, D = d, E = e, F = f, G = g, H = h, I = i, J = j, K = k, L = l, M = m, N = n, O = o;

    /// <summary>Whether the caller set a member beyond the eighth.</summary>
    public bool HasMany { [MethodImpl(Inline)] get => (I.Length | J.Length | K.Length | L.Length | M.Length | N.Length | O.Length) != 0; }

    /// <summary>Lists the members that the caller set, which must be pinned, and gives their number.</summary>
    [MethodImpl(Inline)]
    public unsafe int ListThoseSet(Target* targets)
    {
        Target* end = H.List(G.List(F.List(E.List(D.List(C.List(B.List(A.List(targets))))))));
        end = O.List(N.List(M.List(L.List(K.List(J.List(I.List(end)))))));
        return (int)(((nuint)end - (nuint)targets) / (uint)sizeof(Target));
    }
}
