namespace MoistAir.Kernels.Simd;

/// <summary>
/// The numbers that a formula treats as one: two vectors full. Every operation is element-wise and correctly rounded, or built
/// from such operations, so a result is the same in every pack type. A comparison gives a mask: all bits set where it holds.
/// </summary>
internal interface IPack<V> where V : struct, IPack<V>
{
    /// <summary>Whether the elements are doubles, not floats.</summary>
    static abstract bool IsDouble { get; }

    /// <summary>For literals. A value known only at run time belongs in a <see cref="Constant"/>.</summary>
    static abstract implicit operator V(double literal);
    static abstract implicit operator V(in Constant constant);

    static abstract V operator +(V a, V b);
    static abstract V operator -(V a, V b);
    static abstract V operator *(V a, V b);
    static abstract V operator *(V a, in Constant b);
    static abstract V operator *(in Constant a, V b);
    static abstract V operator /(V a, V b);
    static abstract V operator -(V a);

    static abstract V operator <(V a, V b);
    static abstract V operator >(V a, V b);
    static abstract V operator <=(V a, V b);
    static abstract V operator >=(V a, V b);
    static abstract V operator &(V a, V b);
    static abstract V operator |(V a, V b);
    static abstract V operator !(V mask);
    static abstract V Equal(V a, V b);

    /// <summary>The mask of a > b, or either being NaN: !(a &lt;= b) in one instruction.</summary>
    static abstract V NotAtMost(V a, V b);

    /// <summary><paramref name="a"/> where the mask is set, else <paramref name="b"/>. Nothing of the other side leaks.</summary>
    static abstract V Select(V mask, V a, V b);

    /// <summary><paramref name="x"/> where the mask is set, else NaN.</summary>
    static abstract V Require(V mask, V x);

    /// <summary>NaN where the mask is set, else <paramref name="x"/>. One instruction less than <see cref="Require"/>.</summary>
    static abstract V Reject(V mask, V x);

    /// <summary>Whether any element of the mask is set. Work may be skipped on it, but no element's result may depend on it.</summary>
    static abstract bool Any(V mask);

    /// <summary><see cref="Any"/> of x > limit, in half the instructions.</summary>
    static abstract bool AnyAbove(V x, V limit);

    /// <summary>The same for x being below one limit or above another.</summary>
    static abstract bool AnyOutside(V x, in Constant from, in Constant to);

    /// <summary>x, but a NaN with all bits set where it is NaN or infinite, or where the mask is set.</summary>
    static abstract V Finite(V x, V unless);

    /// <summary>A function's value at x. Dual numbers take its own slope.</summary>
    static abstract V Apply<F>(F function, V x) where F : struct, IFunction;

    /// <summary>a b + c, rounded once.</summary>
    static abstract V Fma(V a, V b, V c);

    /// <summary>The same bits. A dual number is spared the products with a slope of zero, and the registers for them.</summary>
    static abstract V Fma(V a, in Constant b, V c);
    static abstract V Sqrt(V x);
    static abstract V Abs(V x);

    /// <summary>The smaller one; x on a tie or when x is NaN. Processors disagree about a NaN bound.</summary>
    static abstract V Min(V bound, V x);

    /// <summary>The larger one; x on a tie or when x is NaN. Processors disagree about a NaN bound.</summary>
    static abstract V Max(V bound, V x);

    /// <inheritdoc cref="Elementary.Exp2"/>
    static abstract V Exp2(V x);

    /// <inheritdoc cref="Elementary.Exp2M1"/>
    static abstract V Exp2M1(V x);

    /// <inheritdoc cref="Elementary.Log2"/>
    static abstract V Log2(V x, V unit, V cut);

    /// <inheritdoc cref="Elementary.NearLog2"/>
    static abstract V NearLog2(V x, V z, V unit, V cut);

    /// <inheritdoc cref="LogUnit.WithInverse"/>
    static abstract LogAndInverse<V> LogAndInverse(V x, LogUnit unit);

    /// <summary>A mask, widened by the elements whose least value is below a range, or whose most is above it or NaN.</summary>
    static abstract V OrOutside(V mask, V least, V most, in Interval range);

    /// <summary>The same for one value and a range above zero, in one instruction less.</summary>
    static abstract V OrOutsidePositive(V mask, V x, in Interval range);

    /// <summary>Reads one pack. Only dual numbers look at <paramref name="slopes"/>.</summary>
    static abstract unsafe V Load(byte* values, byte* slopes, nint offset);

    /// <summary>Writes one pack. Only dual numbers look at <paramref name="slopes"/>.</summary>
    static abstract unsafe void Store(V x, byte* values, byte* slopes, nint offset);
}

/// <summary>A function of one variable whose slope is known, and cheaper than what dual numbers would make of its steps.</summary>
internal interface IFunction
{
    V Value<V>(V x) where V : struct, IPack<V>;

    V Slope<V>(V x, V value) where V : struct, IPack<V>;
}
