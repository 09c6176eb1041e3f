namespace MoistAir.Kernels.Engine;

/// <summary>The mask of the elements that have an input which is NaN or outside its valid range.</summary>
internal readonly struct OutOfRange<K>(Limits limits) : IFormula where K : struct, IKernel
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        // Unrolled by hand. The list of inputs is a constant, so every branch here folds away.
        bool hasWater = K.Inputs[^1] == Quantity.Ice;
        int count = K.Inputs.Length - (hasWater ? 3 : 0);
        V bad = hasWater ? CheckWater(x[count], x[count + 1], x[count + 2]) : Check(x, count - 1);
        count -= hasWater ? 0 : 1;
        bad = count > 0 ? bad | Check(x, 0) : bad;
        bad = count > 1 ? bad | Check(x, 1) : bad;
        bad = count > 2 ? bad | Check(x, 2) : bad;
        bad = count > 3 ? bad | Check(x, 3) : bad;
        bad = count > 4 ? bad | Check(x, 4) : bad;
        bad = count > 5 ? bad | Check(x, 5) : bad;
        return count > 6 ? bad | Check(x, 6) : bad;
    }

    [MethodImpl(Inline)]
    private V Check<V>(Row<V> x, int input) where V : struct, ILane<V>
    {
        Quantity quantity = K.Inputs[input];
        ref readonly Interval range = ref limits[quantity];
        V value = x[input];
        return quantity < Quantity.VaporPressure
            ? V.BitsExceed(value, range.Bias, range.Limit)
            : V.NotAtMost(range.Min, value) | V.NotAtMost(value, range.Max);
    }

    /// <summary>Vapor, liquid and ice come last and share one range, whose top holds for their sum too. That carries any NaN.</summary>
    [MethodImpl(Inline)]
    private V CheckWater<V>(V vapor, V liquid, V ice) where V : struct, ILane<V>
    {
        ref readonly Interval range = ref limits[Quantity.Ice];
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
