namespace MoistAir.Kernels.Simd;

/// <summary>A run-time coefficient, held in both precisions so that no loop has to convert it.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Constant(double asDouble, float asSingle)
{
    public readonly double Double = asDouble;
    public readonly float Single = asSingle;

    /// <summary>Rounds a coefficient once for each precision.</summary>
    [MethodImpl(Inline)]
    public static Constant Of(double value) => new(value, (float)value);

    /// <summary>The next number above, in each precision.</summary>
    public Constant Next => new(double.BitIncrement(Double), float.BitIncrement(Single));

    /// <summary>The next number below.</summary>
    public Constant Previous => new(double.BitDecrement(Double), float.BitDecrement(Single));
}
