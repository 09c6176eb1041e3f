namespace MoistAir.Kernels.Lanes;

/// <summary>A lane of plain numbers in vector registers, with the integer operations that exp and log need.</summary>
internal interface IVectorLane<V> : ILane<V> where V : struct, IVectorLane<V>
{
    /// <summary>The lane's size in memory.</summary>
    static abstract int Bytes { get; }

    /// <summary>Whether any element of the mask is set.</summary>
    static abstract bool Any(V mask);

    /// <summary>The lane whose elements have these bits; a float takes the low 32.</summary>
    static abstract V FromBits(long bits);

    /// <summary>Adds the elements' bits as integers.</summary>
    static abstract V AddBits(V a, V b);

    /// <summary>Shifts the bits left by the width of the significand.</summary>
    static abstract V ShiftIntoExponent(V x);

    /// <summary>Shifts the bits right by the width of the significand.</summary>
    static abstract V ShiftOutOfExponent(V x);
}
