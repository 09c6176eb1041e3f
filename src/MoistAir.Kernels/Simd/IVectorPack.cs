namespace MoistAir.Kernels.Simd;

/// <summary>A pack of plain numbers in vector registers, with the integer operations that exp and log need.</summary>
internal interface IVectorPack<V> : IPack<V> where V : struct, IVectorPack<V>
{
    /// <summary>The pack's size in memory.</summary>
    static abstract int Bytes { get; }

    /// <summary>The pack whose elements have these bits; a float takes the low 32.</summary>
    static abstract V FromBits(long bits);

    /// <summary>Subtracts the elements' bits as integers.</summary>
    static abstract V SubtractBits(V a, V b);

    /// <summary>Shifts the bits left by the width of the significand.</summary>
    static abstract V ShiftIntoExponent(V x);

    /// <summary>The bits above the significand, read as a signed integer and converted to a number.</summary>
    static abstract V ShiftOutOfExponent(V x);

    // What is the same at every width.
    [MethodImpl(Inline)]
    static V IPack<V>.Apply<F>(F function, V x) => function.Value(x);

    [MethodImpl(Inline)]
    static V IPack<V>.Exp2(V x) => Elementary.Exp2(x);

    [MethodImpl(Inline)]
    static V IPack<V>.Exp2M1(V x) => Elementary.Exp2M1(x);

    [MethodImpl(Inline)]
    static V IPack<V>.Log2(V x, V unit, V cut) => Elementary.Log2(x, unit, cut);

    [MethodImpl(Inline)]
    static V IPack<V>.NearLog2(V x, V z, V unit, V cut) => Elementary.NearLog2(x, z, unit, cut);

    [MethodImpl(Inline)]
    static LogAndInverse<V> IPack<V>.LogAndInverse(V x, LogUnit unit) => unit.Compute(x);
}
