namespace MoistAir.Kernels.Simd;

/// <summary>Small idioms on any pack.</summary>
internal static class PackMath
{
    /// <summary>The spacing of numbers just above 1.</summary>
    [MethodImpl(Inline)]
    public static V Epsilon<V>() where V : struct, IPack<V> => V.IsDouble ? 1.0 / (1L << 52) : 1.0 / (1 << 23);

    [MethodImpl(Inline)]
    public static V IsNumber<V>(V x) where V : struct, IPack<V> => V.Equal(x, x);

    /// <summary>x, but NaN in place of the infinity that a pole gives.</summary>
    [MethodImpl(Inline)]
    public static V Finite<V>(V x) where V : struct, IPack<V> =>
        V.Reject(V.NotAtMost(V.Abs(x), V.IsDouble ? double.MaxValue : float.MaxValue), x);

    /// <summary>Limits an exponent to where 2^x reaches 0 and ∞. A formula whose exponent is bounded does without.</summary>
    [MethodImpl(Inline)]
    public static V ClampExponent<V>(V x) where V : struct, IPack<V> =>
        V.Min(V.IsDouble ? 1024 : 128, V.Max(V.IsDouble ? -1023 : -127, x));

    /// <summary>log₂(x/unit) for a literal unit; see <see cref="Elementary.Log2"/>.</summary>
    [MethodImpl(Inline)]
    public static V Log2<V>(V x, double unit = 1) where V : struct, IPack<V> => V.Log2(x, unit, unit * Elementary.RootHalf);

    /// <summary>x within [low, high]; NaN becomes low.</summary>
    [MethodImpl(Inline)]
    public static V Confine<V>(V x, V low, V high) where V : struct, IPack<V> => V.Select(x > low, V.Min(high, x), low);

    /// <summary>a at weight 0, b at weight 1, both exactly.</summary>
    [MethodImpl(Inline)]
    public static V Mix<V>(V a, V b, V weight) where V : struct, IPack<V> => V.Fma(weight, b, (1 - weight) * a);
}
