namespace MoistAir.Kernels.Engine;

/// <summary>The mask of the elements that have an input which is NaN or outside its valid range.</summary>
internal readonly struct OutOfRange<K>(Limits limits) : IFormula where K : struct, IKernel
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => CheckAll(x, (ulong)K.Inputs);

    /// <summary>Unrolled by hand. The inputs are a constant, so every branch here folds away.</summary>
    [MethodImpl(Inline)]
    private V CheckAll<V>(Row<V> x, ulong inputs) where V : struct, ILane<V>
    {
        V bad = Check(x, 0, (Quantity)inputs, default);
        bad = inputs >> 8 == 0 ? bad : Check(x, 1, (Quantity)(inputs >> 8), bad);
        bad = inputs >> 16 == 0 ? bad : Check(x, 2, (Quantity)(inputs >> 16), bad);
        bad = inputs >> 24 == 0 ? bad : Check(x, 3, (Quantity)(inputs >> 24), bad);
        bad = inputs >> 32 == 0 ? bad : Check(x, 4, (Quantity)(inputs >> 32), bad);
        bad = inputs >> 40 == 0 ? bad : Check(x, 5, (Quantity)(inputs >> 40), bad);
        bad = inputs >> 48 == 0 ? bad : Check(x, 6, (Quantity)(inputs >> 48), bad);
        return inputs >> 56 == 0 ? bad : Check(x, 7, (Quantity)(inputs >> 56), bad);
    }

    [MethodImpl(Inline)]
    private V Check<V>(Row<V> x, int input, Quantity quantity, V bad) where V : struct, ILane<V>
    {
        // These two are checked with the ice that follows them.
        if (quantity == Quantity.Vapor || quantity == Quantity.Liquid)
        {
            return bad;
        }

        ref readonly Interval range = ref limits[quantity];
        V value = x[input];
        V mask = quantity < Quantity.VaporPressure ? V.BitsExceed(value, range.Bias, range.Limit)
            : quantity == Quantity.Ice ? CheckWater(x[input - 2], x[input - 1], value, range)
            : V.NotAtMost(range.Min, value) | V.NotAtMost(value, range.Max);
        return bad | mask;
    }

    /// <summary>Vapor, liquid and ice come together and share one range, whose top holds for their sum too. That carries any NaN.</summary>
    [MethodImpl(Inline)]
    private static V CheckWater<V>(V vapor, V liquid, V ice, in Interval range) where V : struct, ILane<V>
    {
        V least = V.Min(V.Min(vapor, liquid), ice), most = V.Max(V.Max(V.Max(vapor, liquid), ice), vapor + liquid + ice);
        return (least < range.Min) | V.NotAtMost(most, range.Max);
    }
}

/// <summary>A closed range, rounded to each precision.</summary>
internal readonly struct Interval
{
    public readonly Constant Min, Max;

    /// <summary>
    /// Positive numbers sort like their bits, so one unsigned comparison of bits(x) − bits(Min) with bits(Max) − bits(Min)
    /// checks both ends, and fails for negative numbers and NaN too. Flipping the top bit makes it a signed comparison.
    /// </summary>
    public readonly Constant Bias, Limit;

    public Interval(double min, double max)
    {
        (Min, Max) = (Constant.Of(min), Constant.Of(max));
        long bias = long.MinValue - BitConverter.DoubleToInt64Bits(Min.Double);
        int singleBias = int.MinValue - BitConverter.SingleToInt32Bits(Min.Single);
        Bias = FromBits(bias, singleBias);
        Limit = FromBits(BitConverter.DoubleToInt64Bits(Max.Double) + bias, BitConverter.SingleToInt32Bits(Max.Single) + singleBias);
    }

    private static Constant FromBits(long asDouble, int asSingle) =>
        new(BitConverter.Int64BitsToDouble(asDouble), BitConverter.Int32BitsToSingle(asSingle));
}
