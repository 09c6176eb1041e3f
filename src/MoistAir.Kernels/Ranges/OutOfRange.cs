namespace MoistAir.Kernels.Ranges;

/// <summary>The mask of the elements that have an input which is NaN or outside its valid range.</summary>
internal readonly struct OutOfRange<K>(ValidRanges ranges) : IFormula where K : struct, IKernel
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => CheckAll(x, (ulong)K.Inputs, skipped: -1);

    /// <summary>The same without the check of the last temperature.</summary>
    [MethodImpl(Inline)]
    public V ButForTemperature<V>(Row<V> x) where V : struct, IPack<V> => ButForTemperature(x, (ulong)K.Inputs);

    /// <summary>It asks for <c>LastTemperature</c> by comparisons, since the result of a call would fold too late.</summary>
    [MethodImpl(Inline)]
    private V ButForTemperature<V>(Row<V> x, ulong inputs) where V : struct, IPack<V> =>
        (Signatures.Temperatures >> (byte)(inputs >> 16) & 1) != 0 ? CheckAll(x, inputs, skipped: 2)
        : (Signatures.Temperatures >> (byte)(inputs >> 8) & 1) != 0 ? CheckAll(x, inputs, skipped: 1)
        : CheckAll(x, inputs, skipped: 0);

    /// <summary>Unrolled by hand. The inputs are a constant, so every branch here folds away.</summary>
    [MethodImpl(Inline)]
    private V CheckAll<V>(Row<V> x, ulong inputs, int skipped) where V : struct, IPack<V>
    {
        V bad = skipped == 0 ? default : Check(x, 0, inputs, default);
        bad = inputs >> 8 == 0 || skipped == 1 ? bad : Check(x, 1, inputs, bad);
        bad = inputs >> 16 == 0 || skipped == 2 ? bad : Check(x, 2, inputs, bad);
        bad = inputs >> 24 == 0 ? bad : Check(x, 3, inputs, bad);
        bad = inputs >> 32 == 0 ? bad : Check(x, 4, inputs, bad);
        bad = inputs >> 40 == 0 ? bad : Check(x, 5, inputs, bad);
        bad = inputs >> 48 == 0 ? bad : Check(x, 6, inputs, bad);
        return inputs >> 56 == 0 ? bad : Check(x, 7, inputs, bad);
    }

    [MethodImpl(Inline)]
    private V Check<V>(Row<V> x, int input, ulong inputs, V bad) where V : struct, IPack<V> => Check(
        x, input, (Quantity)(inputs << 16 >> 8 * input), (Quantity)(inputs << 8 >> 8 * input), (Quantity)(inputs >> 8 * input),
        (Quantity)(inputs >> 8 >> 8 * input), bad);

    /// <summary>No patterns here: the JIT folds them only after it has spent its inlining limit on the dead branches.</summary>
    [MethodImpl(Inline)]
    private V Check<V>(Row<V> x, int input, Quantity beforeLast, Quantity last, Quantity quantity, Quantity next, V bad)
        where V : struct, IPack<V>
    {
        if (quantity < Quantity.Vapor || quantity > Quantity.Ice)
        {
            V value = x[input];
            return quantity < Quantity.VaporPressure
                ? V.OrOutsidePositive(bad, value, ranges[quantity])
                : V.OrOutside(bad, value, value, ranges[quantity]);
        }

        // Kinds of water that follow each other are checked together, at the last of them.
        return next >= Quantity.Vapor && next <= Quantity.Ice ? bad
            : last < Quantity.Vapor || last > Quantity.Ice ? V.OrOutside(bad, x[input], x[input], ranges[quantity])
            : beforeLast < Quantity.Vapor || beforeLast > Quantity.Ice ? CheckWater(bad, x[input - 1], x[input])
            : CheckWater(bad, x[input - 2], x[input - 1], x[input]);
    }

    /// <summary>The kinds of water share one range, whose top holds for their sum too. That carries any NaN.</summary>
    [MethodImpl(Inline)]
    private V CheckWater<V>(V bad, V vapor, V liquid, V ice) where V : struct, IPack<V> => V.OrOutside(
        bad, V.Min(V.Min(liquid, ice), vapor), V.Max(V.Max(V.Max(ice, liquid), vapor), vapor + liquid + ice), ranges[Quantity.Vapor]);

    [MethodImpl(Inline)]
    private V CheckWater<V>(V bad, V first, V second) where V : struct, IPack<V> =>
        V.OrOutside(bad, V.Min(first, second), V.Max(V.Max(first, second), first + second), ranges[Quantity.Vapor]);
}
