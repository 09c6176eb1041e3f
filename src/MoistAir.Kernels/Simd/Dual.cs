namespace MoistAir.Kernels.Simd;

/// <summary>
/// A value with its derivative along one direction. A formula that runs on this pack differentiates itself, and its value
/// goes through the very operations of the plain pack, so it keeps its bits. Masks live in the value.
/// </summary>
internal struct Dual<V> : IPack<Dual<V>> where V : struct, IPack<V>
{
    public V Value, Slope;

    [MethodImpl(Inline)]
    public Dual(V value, V slope) => (Value, Slope) = (value, slope);

    public static bool IsDouble { [MethodImpl(Inline)] get => V.IsDouble; }

    [MethodImpl(Inline)]
    public static implicit operator Dual<V>(double literal) => new() { Value = literal };

    [MethodImpl(Inline)]
    public static implicit operator Dual<V>(in Constant constant) => new() { Value = constant };

    [MethodImpl(Inline)]
    public static Dual<V> operator +(Dual<V> a, Dual<V> b) => new() { Value = a.Value + b.Value, Slope = a.Slope + b.Slope };

    [MethodImpl(Inline)]
    public static Dual<V> operator -(Dual<V> a, Dual<V> b) => new() { Value = a.Value - b.Value, Slope = a.Slope - b.Slope };

    [MethodImpl(Inline)]
    public static Dual<V> operator -(Dual<V> a) => new() { Value = -a.Value, Slope = -a.Slope };

    [MethodImpl(Inline)]
    public static Dual<V> operator *(Dual<V> a, Dual<V> b) =>
        new() { Value = a.Value * b.Value, Slope = V.Fma(a.Slope, b.Value, a.Value * b.Slope) };

    [MethodImpl(Inline)]
    public static Dual<V> operator *(Dual<V> a, in Constant b) => new() { Value = a.Value * b, Slope = a.Slope * b };

    [MethodImpl(Inline)]
    public static Dual<V> operator *(in Constant a, Dual<V> b) => new() { Value = a * b.Value, Slope = a * b.Slope };

    [MethodImpl(Inline)]
    public static Dual<V> operator /(Dual<V> a, Dual<V> b)
    {
        // (a′ − q b′)/b: the textbook form squares b, which leaves the range of float for small radii.
        V quotient = a.Value / b.Value;
        return new() { Value = quotient, Slope = (a.Slope - quotient * b.Slope) / b.Value };
    }

    [MethodImpl(Inline)]
    public static Dual<V> operator <(Dual<V> a, Dual<V> b) => new() { Value = a.Value < b.Value };

    [MethodImpl(Inline)]
    public static Dual<V> operator >(Dual<V> a, Dual<V> b) => new() { Value = a.Value > b.Value };

    [MethodImpl(Inline)]
    public static Dual<V> operator <=(Dual<V> a, Dual<V> b) => new() { Value = a.Value <= b.Value };

    [MethodImpl(Inline)]
    public static Dual<V> operator >=(Dual<V> a, Dual<V> b) => new() { Value = a.Value >= b.Value };

    [MethodImpl(Inline)]
    public static Dual<V> operator &(Dual<V> a, Dual<V> b) => new() { Value = a.Value & b.Value };

    [MethodImpl(Inline)]
    public static Dual<V> operator |(Dual<V> a, Dual<V> b) => new() { Value = a.Value | b.Value };

    [MethodImpl(Inline)]
    public static Dual<V> operator !(Dual<V> mask) => new() { Value = !mask.Value };

    [MethodImpl(Inline)]
    public static Dual<V> Equal(Dual<V> a, Dual<V> b) => new() { Value = V.Equal(a.Value, b.Value) };

    [MethodImpl(Inline)]
    public static Dual<V> NotAtMost(Dual<V> a, Dual<V> b) => new() { Value = V.NotAtMost(a.Value, b.Value) };

    [MethodImpl(Inline)]
    public static Dual<V> OrOutside(Dual<V> mask, Dual<V> least, Dual<V> most, in Interval range) =>
        new() { Value = V.OrOutside(mask.Value, least.Value, most.Value, range) };

    [MethodImpl(Inline)]
    public static Dual<V> OrOutsidePositive(Dual<V> mask, Dual<V> x, in Interval range) =>
        new() { Value = V.OrOutsidePositive(mask.Value, x.Value, range) };

    [MethodImpl(Inline)]
    public static Dual<V> Select(Dual<V> mask, Dual<V> a, Dual<V> b) =>
        new() { Value = V.Select(mask.Value, a.Value, b.Value), Slope = V.Select(mask.Value, a.Slope, b.Slope) };

    [MethodImpl(Inline)]
    public static Dual<V> Require(Dual<V> mask, Dual<V> x) => new() { Value = V.Require(mask.Value, x.Value), Slope = x.Slope };

    [MethodImpl(Inline)]
    public static Dual<V> Reject(Dual<V> mask, Dual<V> x) => new() { Value = V.Reject(mask.Value, x.Value), Slope = x.Slope };

    [MethodImpl(Inline)]
    public static bool Any(Dual<V> mask) => V.Any(mask.Value);

    [MethodImpl(Inline)]
    public static bool AnyAbove(Dual<V> x, Dual<V> limit) => V.AnyAbove(x.Value, limit.Value);

    [MethodImpl(Inline)]
    public static bool AnyOutside(Dual<V> x, in Constant from, in Constant to) => V.AnyOutside(x.Value, from, to);

    [MethodImpl(Inline)]
    public static Dual<V> Finite(Dual<V> x, Dual<V> unless)
    {
        V value = V.Finite(x.Value, unless.Value);
        return new() { Value = value, Slope = V.Finite(x.Slope, V.NotAtMost(value, value)) };
    }

    [MethodImpl(Inline)]
    public static Dual<V> Apply<F>(F function, Dual<V> x) where F : struct, IFunction
    {
        V value = function.Value(x.Value);
        return new() { Value = value, Slope = function.Slope(x.Value, value) * x.Slope };
    }

    [MethodImpl(Inline)]
    public static Dual<V> Fma(Dual<V> a, Dual<V> b, Dual<V> c) =>
        new() { Value = V.Fma(a.Value, b.Value, c.Value), Slope = V.Fma(a.Slope, b.Value, V.Fma(a.Value, b.Slope, c.Slope)) };

    [MethodImpl(Inline)]
    public static Dual<V> Fma(Dual<V> a, in Constant b, Dual<V> c) =>
        new() { Value = V.Fma(a.Value, b, c.Value), Slope = V.Fma(a.Slope, b, c.Slope) };

    [MethodImpl(Inline)]
    public static Dual<V> Sqrt(Dual<V> x)
    {
        V root = V.Sqrt(x.Value);
        return new() { Value = root, Slope = x.Slope / (root + root) };
    }

    [MethodImpl(Inline)]
    public static Dual<V> Abs(Dual<V> x) => new() { Value = V.Abs(x.Value), Slope = V.Select(x.Value < 0, -x.Slope, x.Slope) };

    [MethodImpl(Inline)]
    public static Dual<V> Min(Dual<V> bound, Dual<V> x) =>
        new() { Value = V.Min(bound.Value, x.Value), Slope = V.Select(bound.Value < x.Value, bound.Slope, x.Slope) };

    [MethodImpl(Inline)]
    public static Dual<V> Max(Dual<V> bound, Dual<V> x) =>
        new() { Value = V.Max(bound.Value, x.Value), Slope = V.Select(bound.Value > x.Value, bound.Slope, x.Slope) };

    [MethodImpl(Inline)]
    public static Dual<V> Exp2(Dual<V> x)
    {
        V power = V.Exp2(x.Value);
        return new() { Value = power, Slope = x.Slope * Elementary.Ln2 * power };
    }

    [MethodImpl(Inline)]
    public static Dual<V> Exp2M1(Dual<V> x)
    {
        V excess = V.Exp2M1(x.Value), rate = x.Slope * Elementary.Ln2;
        return new() { Value = excess, Slope = V.Fma(rate, excess, rate) };
    }

    [MethodImpl(Inline)]
    public static Dual<V> Log2(Dual<V> x, Dual<V> unit, Dual<V> cut) =>
        new() { Value = V.Log2(x.Value, unit.Value, cut.Value), Slope = x.Slope * Elementary.Log2E / x.Value };

    [MethodImpl(Inline)]
    public static Dual<V> NearLog2(Dual<V> x, Dual<V> z, Dual<V> unit, Dual<V> cut) =>
        new() { Value = V.NearLog2(x.Value, z.Value, unit.Value, cut.Value), Slope = x.Slope * Elementary.Log2E / x.Value };

    [MethodImpl(Inline)]
    public static LogAndInverse<Dual<V>> LogAndInverse(Dual<V> x, LogUnit unit)
    {
        LogAndInverse<V> plain = V.LogAndInverse(x.Value, unit);
        V relative = x.Slope * plain.Inverse;
        return new()
        {
            Log = new() { Value = plain.Log, Slope = relative * Elementary.Log2E },
            Fall = new() { Value = plain.Fall, Slope = relative * (1 - plain.Fall) },
            Inverse = new() { Value = plain.Inverse },
        };
    }

    [MethodImpl(Inline)]
    public static unsafe Dual<V> Load(byte* values, byte* slopes, nint offset) =>
        new() { Value = V.Load(values, null, offset), Slope = V.Load(slopes, null, offset) };

    [MethodImpl(Inline)]
    public static unsafe void Store(Dual<V> x, byte* values, byte* slopes, nint offset)
    {
        V.Store(x.Value, values, null, offset);
        V.Store(x.Slope, slopes, null, offset);
    }
}
