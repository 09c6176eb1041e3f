using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MoistAir.Kernels.Simd;

/// <summary>
/// The twin of <see cref="VectorPack{T}"/> on two <see cref="Vector512{T}"/>. It is a type of its own because
/// <see cref="Vector{T}"/> stays at 256 bits on AVX-512, and .NET has no public interface over both.
/// </summary>
internal struct Vector512Pack<T> : IVectorPack<Vector512Pack<T>> where T : unmanaged
{
    private Vector512<T> _low, _high;

    public static bool IsDouble { [MethodImpl(Inline)] get => typeof(T) == typeof(double); }

    public static int Bytes { [MethodImpl(Inline)] get => 2 * Vector512<byte>.Count; }

    [MethodImpl(Inline)]
    public static implicit operator Vector512Pack<T>(double literal)
    {
        Vector512<T> v = typeof(T) == typeof(double)
            ? Vector512.Create(literal).As<double, T>()
            : Vector512.Create((float)literal).As<float, T>();
        return new() { _low = v, _high = v };
    }

    [MethodImpl(Inline)]
    public static implicit operator Vector512Pack<T>(in Constant constant)
    {
        Vector512<T> v = typeof(T) == typeof(double)
            ? Vector512.Create(constant.Double).As<double, T>()
            : Vector512.Create(constant.Single).As<float, T>();
        return new() { _low = v, _high = v };
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> FromBits(long bits)
    {
        Vector512<T> v = typeof(T) == typeof(double)
            ? Vector512.Create(bits).As<long, T>()
            : Vector512.Create((int)bits).As<int, T>();
        return new() { _low = v, _high = v };
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator +(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = a._low + b._low, _high = a._high + b._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator -(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = a._low - b._low, _high = a._high - b._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator *(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = a._low * b._low, _high = a._high * b._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator *(Vector512Pack<T> a, in Constant b)
    {
        Vector512<T> factor = Spread(b);
        return new() { _low = a._low * factor, _high = a._high * factor };
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator *(in Constant a, Vector512Pack<T> b)
    {
        Vector512<T> factor = Spread(a);
        return new() { _low = factor * b._low, _high = factor * b._high };
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator /(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = a._low / b._low, _high = a._high / b._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator &(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = a._low & b._low, _high = a._high & b._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator |(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = a._low | b._low, _high = a._high | b._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator -(Vector512Pack<T> a) => new() { _low = -a._low, _high = -a._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator !(Vector512Pack<T> mask) => new() { _low = ~mask._low, _high = ~mask._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator <(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = Vector512.LessThan(a._low, b._low), _high = Vector512.LessThan(a._high, b._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator >(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = Vector512.GreaterThan(a._low, b._low), _high = Vector512.GreaterThan(a._high, b._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator <=(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = Vector512.LessThanOrEqual(a._low, b._low), _high = Vector512.LessThanOrEqual(a._high, b._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> operator >=(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = Vector512.GreaterThanOrEqual(a._low, b._low), _high = Vector512.GreaterThanOrEqual(a._high, b._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Equal(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = Vector512.Equals(a._low, b._low), _high = Vector512.Equals(a._high, b._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> NotAtMost(Vector512Pack<T> a, Vector512Pack<T> b) =>
        new() { _low = ~Vector512.LessThanOrEqual(a._low, b._low), _high = ~Vector512.LessThanOrEqual(a._high, b._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Select(Vector512Pack<T> mask, Vector512Pack<T> a, Vector512Pack<T> b) => new()
    {
        _low = Vector512.ConditionalSelect(mask._low, a._low, b._low),
        _high = Vector512.ConditionalSelect(mask._high, a._high, b._high),
    };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Require(Vector512Pack<T> mask, Vector512Pack<T> x) =>
        new() { _low = x._low | ~mask._low, _high = x._high | ~mask._high };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Reject(Vector512Pack<T> mask, Vector512Pack<T> x) =>
        new() { _low = x._low | mask._low, _high = x._high | mask._high };

    [MethodImpl(Inline)]
    public static bool Any(Vector512Pack<T> mask) => (mask._low | mask._high).As<T, int>() != Vector512<int>.Zero;

    [MethodImpl(Inline)]
    public static bool AnyAbove(Vector512Pack<T> x, Vector512Pack<T> limit) => typeof(T) == typeof(double)
        ? (Vector512.GreaterThan(x._low, limit._low) | Vector512.GreaterThan(x._high, limit._high)).As<T, long>() != default
        : (Vector512.GreaterThan(x._low, limit._low) | Vector512.GreaterThan(x._high, limit._high)).As<T, int>() != default;

    [MethodImpl(Inline)]
    public static bool AnyOutside(Vector512Pack<T> x, in Constant from, in Constant to)
    {
        Vector512<T> min = Spread(from), max = Spread(to);
        return typeof(T) == typeof(double)
            ? (Vector512.LessThan(x._low, min) | Vector512.LessThan(x._high, min)
                | Vector512.GreaterThan(x._low, max) | Vector512.GreaterThan(x._high, max)).As<T, long>() != default
            : (Vector512.LessThan(x._low, min) | Vector512.LessThan(x._high, min)
                | Vector512.GreaterThan(x._low, max) | Vector512.GreaterThan(x._high, max)).As<T, int>() != default;
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Fma(Vector512Pack<T> a, Vector512Pack<T> b, Vector512Pack<T> c) => typeof(T) == typeof(double)
        ? new()
        {
            _low = Vector512.FusedMultiplyAdd(a._low.AsDouble(), b._low.AsDouble(), c._low.AsDouble()).As<double, T>(),
            _high = Vector512.FusedMultiplyAdd(a._high.AsDouble(), b._high.AsDouble(), c._high.AsDouble()).As<double, T>(),
        }
        : new()
        {
            _low = Vector512.FusedMultiplyAdd(a._low.AsSingle(), b._low.AsSingle(), c._low.AsSingle()).As<float, T>(),
            _high = Vector512.FusedMultiplyAdd(a._high.AsSingle(), b._high.AsSingle(), c._high.AsSingle()).As<float, T>(),
        };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Fma(Vector512Pack<T> a, in Constant b, Vector512Pack<T> c)
    {
        Vector512<T> factor = Spread(b);
        return new() { _low = Fma(a._low, factor, c._low), _high = Fma(a._high, factor, c._high) };
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Sqrt(Vector512Pack<T> x) => new() { _low = Vector512.Sqrt(x._low), _high = Vector512.Sqrt(x._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Abs(Vector512Pack<T> x) => new() { _low = Vector512.Abs(x._low), _high = Vector512.Abs(x._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Min(Vector512Pack<T> bound, Vector512Pack<T> x) =>
        new() { _low = Vector512.MinNative(bound._low, x._low), _high = Vector512.MinNative(bound._high, x._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Max(Vector512Pack<T> bound, Vector512Pack<T> x) =>
        new() { _low = Vector512.MaxNative(bound._low, x._low), _high = Vector512.MaxNative(bound._high, x._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> Finite(Vector512Pack<T> x, Vector512Pack<T> unless) =>
        new() { _low = Finite(x._low | unless._low), _high = Finite(x._high | unless._high) };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> OrOutside(Vector512Pack<T> mask, Vector512Pack<T> least, Vector512Pack<T> most, in Interval range)
    {
        Vector512<T> min = Spread(range.Min), max = Spread(range.Max), mark = Spread(range.Mark);
        return new()
        {
            _low = Vector512.ConditionalSelect(
                Vector512.LessThan(least._low, min) | ~Vector512.LessThanOrEqual(most._low, max), mark, mask._low),
            _high = Vector512.ConditionalSelect(
                Vector512.LessThan(least._high, min) | ~Vector512.LessThanOrEqual(most._high, max), mark, mask._high),
        };
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> OrOutsidePositive(Vector512Pack<T> mask, Vector512Pack<T> x, in Interval range)
    {
        Vector512<T> bias = Spread(range.Bias), limit = Spread(range.Limit), mark = Spread(range.Mark);
        return new()
        {
            _low = Vector512.ConditionalSelect(Exceeds(x._low, bias, limit), mark, mask._low),
            _high = Vector512.ConditionalSelect(Exceeds(x._high, bias, limit), mark, mask._high),
        };
    }

    [MethodImpl(Inline)]
    public static Vector512Pack<T> SubtractBits(Vector512Pack<T> a, Vector512Pack<T> b) => typeof(T) == typeof(double)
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
    public static Vector512Pack<T> ShiftIntoExponent(Vector512Pack<T> x) => typeof(T) == typeof(double)
        ? new() { _low = (x._low.As<T, long>() << 52).As<long, T>(), _high = (x._high.As<T, long>() << 52).As<long, T>() }
        : new() { _low = (x._low.As<T, int>() << 23).As<int, T>(), _high = (x._high.As<T, int>() << 23).As<int, T>() };

    [MethodImpl(Inline)]
    public static Vector512Pack<T> ShiftOutOfExponent(Vector512Pack<T> x) => typeof(T) == typeof(double)
        ? new()
        {
            _low = Vector512.ConvertToDouble(x._low.As<T, long>() >> 52).As<double, T>(),
            _high = Vector512.ConvertToDouble(x._high.As<T, long>() >> 52).As<double, T>(),
        }
        : new()
        {
            _low = Vector512.ConvertToSingle(x._low.As<T, int>() >> 23).As<float, T>(),
            _high = Vector512.ConvertToSingle(x._high.As<T, int>() >> 23).As<float, T>(),
        };

    [MethodImpl(Inline)]
    public static unsafe Vector512Pack<T> Load(byte* values, byte* slopes, nint offset) =>
        new() { _low = Vector512.Load((T*)(values + offset)), _high = Vector512.Load((T*)(values + offset + Vector512<byte>.Count)) };

    [MethodImpl(Inline)]
    public static unsafe void Store(Vector512Pack<T> x, byte* values, byte* slopes, nint offset)
    {
        x._low.Store((T*)(values + offset));
        x._high.Store((T*)(values + offset + Vector512<byte>.Count));
    }

    [MethodImpl(Inline)]
    private static Vector512<T> Spread(in Constant constant) =>
        typeof(T) == typeof(double) ? Vector512.Create(constant.Double).As<double, T>() : Vector512.Create(constant.Single).As<float, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> Fma(Vector512<T> a, Vector512<T> b, Vector512<T> c) => typeof(T) == typeof(double)
        ? Vector512.FusedMultiplyAdd(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>()
        : Vector512.FusedMultiplyAdd(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>();

    /// <summary>AVX-512 has one instruction for it. A digit of its table is 1 for a class of numbers that stays, else 0.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> Finite(Vector512<T> x) => !Avx512F.IsSupported ? x | ~Vector512.Equals(x - x, default)
        : typeof(T) == typeof(double)
            ? Avx512F.Fixup(Vector512<double>.AllBitsSet, x.As<T, double>(), Vector512.Create(0x11001100L), 0).As<double, T>()
            : Avx512F.Fixup(Vector512<float>.AllBitsSet, x.As<T, float>(), Vector512.Create(0x11001100), 0).As<float, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> Exceeds(Vector512<T> x, Vector512<T> bias, Vector512<T> limit) => typeof(T) == typeof(double)
        ? Vector512.GreaterThan(x.As<T, long>() + bias.As<T, long>(), limit.As<T, long>()).As<long, T>()
        : Vector512.GreaterThan(x.As<T, int>() + bias.As<T, int>(), limit.As<T, int>()).As<int, T>();
}
