namespace MoistAir.Kernels.Lanes;

/// <summary>
/// Exponential and logarithm, in base 2 so that formulas can fold ln 2 into their coefficients. They have no branch, no
/// table and no special case, so an element's bits and cost never depend on its neighbours.
/// </summary>
internal static class Elementary
{
    public const double Ln2 = 0.6931471805599453;
    public const double Log2E = 1.4426950408889634;

    /// <summary>The largest errors in units of the last place, in either precision. The tests hold the functions to them.</summary>
    public const double Exp2Ulps = 3, Exp2M1Ulps = 3, Log2Ulps = 5;

    /// <summary>2^x for x within <see cref="LaneMath.Saturate"/>, whose ends give 0 and ∞. NaN gives NaN.</summary>
    [MethodImpl(Inline)]
    public static V Exp2<V>(V x) where V : struct, IVectorLane<V>, ILane<V>
    {
        // 2^x = 2^n 2^f, with n the integer nearest x.
        V shifted = x + Rounder<V>(), f = x - (shifted - Rounder<V>());
        V slope = V.IsDouble ? Polynomials.Exp2Double(f) : Polynomials.Exp2Single(f);
        return V.Fma(slope, f, 1) * V.ShiftIntoExponent(shifted);
    }

    /// <summary>2^x − 1, to full precision near 0, for x within <see cref="LaneMath.Saturate"/>. NaN gives NaN.</summary>
    [MethodImpl(Inline)]
    public static V Exp2M1<V>(V x) where V : struct, IVectorLane<V>, ILane<V>
    {
        // 2^x − 1 = 2^n (2^f − 1) + (2^n − 1); the last term vanishes for small x.
        V shifted = x + Rounder<V>(), f = x - (shifted - Rounder<V>());
        V slope = V.IsDouble ? Polynomials.Exp2M1Double(f) : Polynomials.Exp2M1Single(f);
        V scale = V.ShiftIntoExponent(shifted);
        return V.Fma(slope * f, scale, scale - 1);
    }

    /// <summary>log₂ x for positive normal x. Anything else, NaN too, gives a meaningless finite number.</summary>
    [MethodImpl(Inline)]
    public static V Log2<V>(V x) where V : struct, IVectorLane<V>, ILane<V>
    {
        const long DoubleRootHalf = 0x3FE6A09E667F3BCD, DoubleOne = 0x3FF0000000000000;
        const int SingleRootHalf = 0x3F3504F3, SingleOne = 0x3F800000;

        // x = 2^n m with √½ ≤ m < √2. Moving √½ onto 1 carries n into the exponent field.
        V moved = V.AddBits(x, V.FromBits(V.IsDouble ? DoubleOne - DoubleRootHalf : SingleOne - SingleRootHalf));
        V significand = moved & V.FromBits(V.IsDouble ? (1L << 52) - 1 : (1 << 23) - 1);
        V m = V.AddBits(significand, V.FromBits(V.IsDouble ? DoubleRootHalf : SingleRootHalf));

        // The low bits of a number in [2^52, 2^53) count units, which converts n without an AVX-512 instruction.
        V n = (V.ShiftOutOfExponent(moved) | (V.IsDouble ? 1L << 52 : 1 << 23)) - (V.IsDouble ? (1L << 52) + 1023 : (1 << 23) + 127);

        V z = (m - 1) / (m + 1);
        return V.Fma(z, V.IsDouble ? Polynomials.Log2Double(z * z) : Polynomials.Log2Single(z * z), n);
    }

    /// <summary>Adding this rounds to an integer n and leaves n, with the exponent bias, in the low bits.</summary>
    [MethodImpl(Inline)]
    private static V Rounder<V>() where V : struct, ILane<V> => V.IsDouble ? (3L << 51) + 1023 : (3 << 22) + 127;
}
