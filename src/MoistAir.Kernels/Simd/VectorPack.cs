using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MoistAir.Kernels.Simd;

/// <summary>
/// The portable pack: two <see cref="Vector{T}"/>. The two dependency chains interleave, which keeps the
/// floating-point units busy through a long polynomial.
/// </summary>
/// <remarks>It has no constructor, whose arguments would use up the JIT's inlining limit nearly twice as fast.</remarks>
internal struct VectorPack<T> : IVectorPack<VectorPack<T>> where T : unmanaged
{
    private Vector<T> _low, _high;

    public static bool IsDouble { [MethodImpl(Inline)] get => typeof(T) == typeof(double); }

    public static int Bytes { [MethodImpl(Inline)] get => 2 * Vector<byte>.Count; }

    [MethodImpl(Inline)]
    public static implicit operator VectorPack<T>(double literal)
    {
        Vector<T> v = typeof(T) == typeof(double)
            ? Vector.Create(literal).As<double, T>()
            : Vector.Create((float)literal).As<float, T>();
        return new() { _low = v, _high = v };
    }

    [MethodImpl(Inline)]
    public static implicit operator VectorPack<T>(in Constant constant)
    {
        Vector<T> v = typeof(T) == typeof(double)
            ? Vector.Create(constant.Double).As<double, T>()
            : Vector.Create(constant.Single).As<float, T>();
        return new() { _low = v, _high = v };
    }

    [MethodImpl(Inline)]
    public static VectorPack<T> FromBits(long bits)
    {
        Vector<T> v = typeof(T) == typeof(double)
            ? Vector.Create(bits).As<long, T>()
            : Vector.Create((int)bits).As<int, T>();
        return new() { _low = v, _high = v };
    }

    [MethodImpl(Inline)]
    public static VectorPack<T> operator +(VectorPack<T> a, VectorPack<T> b) => new() { _low = a._low + b._low, _high = a._high + b._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator -(VectorPack<T> a, VectorPack<T> b) => new() { _low = a._low - b._low, _high = a._high - b._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator *(VectorPack<T> a, VectorPack<T> b) => new() { _low = a._low * b._low, _high = a._high * b._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator *(VectorPack<T> a, in Constant b)
    {
        Vector<T> factor = Spread(b);
        return new() { _low = a._low * factor, _high = a._high * factor };
    }

    [MethodImpl(Inline)]
    public static VectorPack<T> operator *(in Constant a, VectorPack<T> b)
    {
        Vector<T> factor = Spread(a);
        return new() { _low = factor * b._low, _high = factor * b._high };
    }

    [MethodImpl(Inline)]
    public static VectorPack<T> operator /(VectorPack<T> a, VectorPack<T> b) => new() { _low = a._low / b._low, _high = a._high / b._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator &(VectorPack<T> a, VectorPack<T> b) => new() { _low = a._low & b._low, _high = a._high & b._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator |(VectorPack<T> a, VectorPack<T> b) => new() { _low = a._low | b._low, _high = a._high | b._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator -(VectorPack<T> a) => new() { _low = -a._low, _high = -a._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator !(VectorPack<T> mask) => new() { _low = ~mask._low, _high = ~mask._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator <(VectorPack<T> a, VectorPack<T> b) =>
        new() { _low = Vector.LessThan(a._low, b._low), _high = Vector.LessThan(a._high, b._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator >(VectorPack<T> a, VectorPack<T> b) =>
        new() { _low = Vector.GreaterThan(a._low, b._low), _high = Vector.GreaterThan(a._high, b._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator <=(VectorPack<T> a, VectorPack<T> b) =>
        new() { _low = Vector.LessThanOrEqual(a._low, b._low), _high = Vector.LessThanOrEqual(a._high, b._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> operator >=(VectorPack<T> a, VectorPack<T> b) =>
        new() { _low = Vector.GreaterThanOrEqual(a._low, b._low), _high = Vector.GreaterThanOrEqual(a._high, b._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> Equal(VectorPack<T> a, VectorPack<T> b) =>
        new() { _low = Vector.Equals(a._low, b._low), _high = Vector.Equals(a._high, b._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> NotAtMost(VectorPack<T> a, VectorPack<T> b) =>
        new() { _low = ~Vector.LessThanOrEqual(a._low, b._low), _high = ~Vector.LessThanOrEqual(a._high, b._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> Select(VectorPack<T> mask, VectorPack<T> a, VectorPack<T> b) =>
        new() { _low = Blend(mask._low, a._low, b._low), _high = Blend(mask._high, a._high, b._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> Require(VectorPack<T> mask, VectorPack<T> x) =>
        new() { _low = x._low | ~mask._low, _high = x._high | ~mask._high };

    [MethodImpl(Inline)]
    public static VectorPack<T> Reject(VectorPack<T> mask, VectorPack<T> x) =>
        new() { _low = x._low | mask._low, _high = x._high | mask._high };

    [MethodImpl(Inline)]
    public static bool Any(VectorPack<T> mask) => (mask._low | mask._high).As<T, int>() != Vector<int>.Zero;

    [MethodImpl(Inline)]
    public static bool AnyAbove(VectorPack<T> x, VectorPack<T> limit) => Any(x > limit);

    [MethodImpl(Inline)]
    public static bool AnyOutside(VectorPack<T> x, in Constant from, in Constant to) => Any((x < from) | (x > to));

    [MethodImpl(Inline)]
    public static VectorPack<T> Fma(VectorPack<T> a, VectorPack<T> b, VectorPack<T> c) => typeof(T) == typeof(double)
        ? new()
        {
            _low = Vector.FusedMultiplyAdd(a._low.As<T, double>(), b._low.As<T, double>(), c._low.As<T, double>()).As<double, T>(),
            _high = Vector.FusedMultiplyAdd(a._high.As<T, double>(), b._high.As<T, double>(), c._high.As<T, double>()).As<double, T>(),
        }
        : new()
        {
            _low = Vector.FusedMultiplyAdd(a._low.As<T, float>(), b._low.As<T, float>(), c._low.As<T, float>()).As<float, T>(),
            _high = Vector.FusedMultiplyAdd(a._high.As<T, float>(), b._high.As<T, float>(), c._high.As<T, float>()).As<float, T>(),
        };

    [MethodImpl(Inline)]
    public static VectorPack<T> Fma(VectorPack<T> a, in Constant b, VectorPack<T> c)
    {
        Vector<T> factor = Spread(b);
        return new() { _low = Fma(a._low, factor, c._low), _high = Fma(a._high, factor, c._high) };
    }

    [MethodImpl(Inline)]
    public static VectorPack<T> Sqrt(VectorPack<T> x) => new() { _low = Vector.SquareRoot(x._low), _high = Vector.SquareRoot(x._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> Abs(VectorPack<T> x) => new() { _low = Vector.Abs(x._low), _high = Vector.Abs(x._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> Min(VectorPack<T> bound, VectorPack<T> x) =>
        new() { _low = Vector.MinNative(bound._low, x._low), _high = Vector.MinNative(bound._high, x._high) };

    [MethodImpl(Inline)]
    public static VectorPack<T> Max(VectorPack<T> bound, VectorPack<T> x) =>
        new() { _low = Vector.MaxNative(bound._low, x._low), _high = Vector.MaxNative(bound._high, x._high) };

    /// <summary>x − x and the mask are each 0 or NaN, so they are equal only where both are 0.</summary>
    [MethodImpl(Inline)]
    public static VectorPack<T> Finite(VectorPack<T> x, VectorPack<T> unless) => new()
    {
        _low = x._low | ~Vector.Equals(x._low - x._low, unless._low),
        _high = x._high | ~Vector.Equals(x._high - x._high, unless._high),
    };

    [MethodImpl(Inline)]
    public static VectorPack<T> OrOutside(VectorPack<T> mask, VectorPack<T> least, VectorPack<T> most, in Interval range)
    {
        Vector<T> min = Spread(range.Min), max = Spread(range.Max);
        return new()
        {
            _low = mask._low | Vector.LessThan(least._low, min) | ~Vector.LessThanOrEqual(most._low, max),
            _high = mask._high | Vector.LessThan(least._high, min) | ~Vector.LessThanOrEqual(most._high, max),
        };
    }

    [MethodImpl(Inline)]
    public static VectorPack<T> OrOutsidePositive(VectorPack<T> mask, VectorPack<T> x, in Interval range)
    {
        Vector<T> bias = Spread(range.Bias), limit = Spread(range.Limit);
        return new()
        {
            _low = mask._low | Exceeds(x._low, bias, limit),
            _high = mask._high | Exceeds(x._high, bias, limit),
        };
    }

    [MethodImpl(Inline)]
    public static VectorPack<T> SubtractBits(VectorPack<T> a, VectorPack<T> b) => typeof(T) == typeof(double)
        ? new()
        {
            _low = (a._low.As<T, long>() - b._low.As<T, long>()).As<long, T>(),
            _high = (a._high.As<T, long>() - b._high.As<T, long>()).As<long, T>(),
        }
        : new()
        {
            _low = (a._low.As<T, int>() - b._low.As<T, int>()).As<int, T>(),
            _high = (a._high.As<T, int>() - b._high.As<T, int>()).As<int, T>(),
        };

    [MethodImpl(Inline)]
    public static VectorPack<T> ShiftIntoExponent(VectorPack<T> x) => typeof(T) == typeof(double)
        ? new() { _low = (x._low.As<T, long>() << 52).As<long, T>(), _high = (x._high.As<T, long>() << 52).As<long, T>() }
        : new() { _low = (x._low.As<T, int>() << 23).As<int, T>(), _high = (x._high.As<T, int>() << 23).As<int, T>() };

    [MethodImpl(Inline)]
    public static VectorPack<T> ShiftOutOfExponent(VectorPack<T> x) => typeof(T) == typeof(double)
        ? new() { _low = TopTwelveBits(x._low), _high = TopTwelveBits(x._high) }
        : new()
        {
            _low = Vector.ConvertToSingle(x._low.As<T, int>() >> 23).As<float, T>(),
            _high = Vector.ConvertToSingle(x._high.As<T, int>() >> 23).As<float, T>(),
        };

    [MethodImpl(Inline)]
    public static unsafe VectorPack<T> Load(byte* values, byte* slopes, nint offset) =>
        new() { _low = Vector.Load((T*)(values + offset)), _high = Vector.Load((T*)(values + offset + Vector<byte>.Count)) };

    [MethodImpl(Inline)]
    public static unsafe void Store(VectorPack<T> x, byte* values, byte* slopes, nint offset)
    {
        x._low.Store((T*)(values + offset));
        x._high.Store((T*)(values + offset + Vector<byte>.Count));
    }

    [MethodImpl(Inline)]
    private static Vector<T> Spread(in Constant constant) =>
        typeof(T) == typeof(double) ? Vector.Create(constant.Double).As<double, T>() : Vector.Create(constant.Single).As<float, T>();

    [MethodImpl(Inline)]
    private static Vector<T> Fma(Vector<T> a, Vector<T> b, Vector<T> c) => typeof(T) == typeof(double)
        ? Vector.FusedMultiplyAdd(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>()
        : Vector.FusedMultiplyAdd(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>();

    [MethodImpl(Inline)]
    private static Vector<T> Exceeds(Vector<T> x, Vector<T> bias, Vector<T> limit) => typeof(T) == typeof(double)
        ? Vector.GreaterThan(x.As<T, long>() + bias.As<T, long>(), limit.As<T, long>()).As<long, T>()
        : Vector.GreaterThan(x.As<T, int>() + bias.As<T, int>(), limit.As<T, int>()).As<int, T>();

    /// <summary>AVX2 cannot convert a long, but the low bits of a double in [2^52, 2^53) count units.</summary>
    [MethodImpl(Inline)]
    private static Vector<T> TopTwelveBits(Vector<T> x)
    {
        var zero = Vector.Create((double)((1L << 52) + (1 << 11)));
        return (((x.As<T, long>() >>> 52).As<long, double>() ^ zero) - zero).As<double, T>();
    }

    /// <summary>ConditionalSelect takes three instructions once the JIT has lost sight of the comparison; AVX has one.</summary>
    [MethodImpl(Inline)]
    private static Vector<T> Blend(Vector<T> mask, Vector<T> a, Vector<T> b) => Avx.IsSupported && Vector<byte>.Count == 32
        ? Avx.BlendVariable(b.AsVector256().AsSingle(), a.AsVector256().AsSingle(), mask.AsVector256().AsSingle()).As<float, T>().AsVector()
        : Vector.ConditionalSelect(mask, a, b);
}
