namespace MoistAir.Kernels.Teos10;

/// <summary>The few functions that the formulas need, to base e as in the papers.</summary>
internal static class Natural
{
    /// <summary>e^x for |x| below 700.</summary>
    [MethodImpl(Inline)]
    public static V Exp<V>(V x) where V : struct, ILane<V> => V.Exp2(x * Elementary.Log2E);

    /// <summary>ln x. It is finite at 0, so a component that is absent drops out of x ln x.</summary>
    [MethodImpl(Inline)]
    public static V Ln<V>(V x) where V : struct, ILane<V> => V.Log2(x) * Elementary.Ln2;

    /// <summary>x within [low, high]; NaN stays NaN.</summary>
    [MethodImpl(Inline)]
    public static V Clamp<V>(V x, V low, V high) where V : struct, ILane<V> => V.Min(high, V.Max(low, x));

    /// <summary>A polynomial whose coefficients run from the highest power down.</summary>
    [MethodImpl(Inline)]
    public static V Horner<V>(V x, double[] coefficients) where V : struct, ILane<V>
    {
        V sum = 0;
        foreach (double coefficient in coefficients)
        {
            sum = V.Fma(sum, x, coefficient);
        }

        return sum;
    }
}
