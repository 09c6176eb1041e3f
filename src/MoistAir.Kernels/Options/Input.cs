using System.Runtime.InteropServices;

namespace MoistAir.Kernels;

/// <summary>
/// One input of a kernel: a single value, a column (an array or a span), or a profile from <see cref="Input.Broadcast"/>.
/// Values, arrays and spans convert implicitly.
/// </summary>
/// <remarks>
/// <para>Columns have one length n; without a column, the destinations have. A longer destination keeps its excess. A destination
/// may start exactly where a column starts, and overlaps nothing else. A call that breaks these rules throws
/// <see cref="ArgumentException"/> before it writes.</para>
/// <para>An element whose input is NaN or out of range, that sits on a pole or that has no solution gives NaN, and changes no other.
/// A result's bits depend on that element's inputs alone.</para>
/// <para>Each kernel gives its error in usual air, which has 180 to 330 K and 1 to 200 kPa. Elsewhere in the valid range, the error
/// may be 16 times as large.</para>
/// </remarks>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct Input<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    // Four words, which the JIT keeps apart. It would copy a larger struct with wide loads, which wait for the narrow stores before them.
    internal readonly ref T Values;
    internal readonly ref T Derivative;

    /// <summary>The bits of a single value; or the length, with the repeat in the upper half.</summary>
    internal readonly long Content;

    /// <summary>The layout; with a derivative also <see cref="HasDerivative"/>, and its length in the upper half.</summary>
    internal readonly long Kind;

    private const int HasDerivative = 1 << 8;

    [MethodImpl(Entry)]
    internal Input(ReadOnlySpan<T> values, Layout layout, int repeat = 1)
    {
        Values = ref MemoryMarshal.GetReference(values);
        Content = (uint)values.Length | (long)repeat << 32;
        Kind = (long)layout;
    }

    [MethodImpl(Entry)]
    internal Input(Input<T> input, Span<T> derivative)
    {
        Values = ref input.Values;
        Derivative = ref MemoryMarshal.GetReference(derivative);
        Content = input.Content;
        Kind = input.Kind | HasDerivative | (long)derivative.Length << 32;
    }

    [MethodImpl(Entry)]
    private Input(T value)
    {
        Content = typeof(T) == typeof(double) ? Unsafe.BitCast<T, long>(value)
            : typeof(T) == typeof(float) ? Unsafe.BitCast<T, uint>(value)
            : 0;
        Kind = (long)Layout.Single;
    }

    internal Shape Shape
    {
        [MethodImpl(Inline)]
        get => (Layout)Kind == Layout.Single ? new(Layout.Single, 1, 1) : new((Layout)Kind, (int)Content, (int)(Content >> 32));
    }

    internal bool AsksForDerivative { [MethodImpl(Inline)] get => (Kind & HasDerivative) != 0; }

    internal int DerivativeLength { [MethodImpl(Inline)] get => (int)(Kind >> 32); }

    /// <summary>Uses one value for every element.</summary>
    /// <param name="value">The value.</param>
    [MethodImpl(Entry)]
    public static implicit operator Input<T>(T value) => new(value);

    /// <summary>Uses an array as a column. A kernel refuses a null array.</summary>
    /// <param name="values">One value per element.</param>
    [MethodImpl(Entry)]
    public static implicit operator Input<T>(T[]? values) => values is null ? default : new(values, Layout.Column);

    /// <summary>Uses a span as a column.</summary>
    /// <param name="values">One value per element.</param>
    [MethodImpl(Entry)]
    public static implicit operator Input<T>(Span<T> values) => new(values, Layout.Column);

    /// <summary>Uses a read-only span as a column.</summary>
    /// <param name="values">One value per element.</param>
    [MethodImpl(Entry)]
    public static implicit operator Input<T>(ReadOnlySpan<T> values) => new(values, Layout.Column);
}

/// <summary>Makes the inputs that need more than a conversion.</summary>
public static class Input
{
    /// <summary>Spreads a profile along an axis of a flat field: element i reads <c>values[i / repeat % values.Length]</c>.</summary>
    /// <remarks>The call's length must be a multiple of <c>values.Length * repeat</c>.</remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="values">The profile.</param>
    /// <param name="repeat">How many consecutive elements share a value: the stride of the profile's axis.</param>
    /// <returns>The input.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="repeat"/> is below 1.</exception>
    [MethodImpl(Entry)]
    public static Input<T> Broadcast<T>(ReadOnlySpan<T> values, int repeat = 1) where T : unmanaged, IFloatingPointIeee754<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(repeat, 1);
        return new(values, Layout.Broadcast, repeat);
    }

    /// <summary>Asks the call to write ∂result/∂input too, for each element.</summary>
    /// <remarks>Any inputs of a call may ask. The call must then have exactly one result set, whose bits do not change.</remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="input">The input to differentiate by.</param>
    /// <param name="derivative">Receives the derivative, in the result's unit per the input's unit.</param>
    /// <returns>The input.</returns>
    /// <exception cref="ArgumentException"><paramref name="input"/> already asks for a derivative.</exception>
    [MethodImpl(Entry)]
    public static Input<T> WithDerivative<T>(Input<T> input, Span<T> derivative) where T : unmanaged, IFloatingPointIeee754<T> =>
        input.AsksForDerivative
            ? throw new ArgumentException("The input already has a derivative destination.", nameof(input))
            : new(input, derivative);
}
