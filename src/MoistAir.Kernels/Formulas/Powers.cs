using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>a log₂(x/x₀): the first half of the power (x/x₀)^a, which runs as two loops.</summary>
internal readonly struct PowerExponent(Constant a, LogUnit x0) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => a * x0.Log2(x[0]);
}

/// <summary>log₂(x/x₀).</summary>
internal readonly struct LogRatio(LogUnit x0) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x0.Log2(x[0]);
}

/// <summary>a 2^y for a constant a.</summary>
internal readonly struct Exponential(Constant a) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => a * V.Exp2(x[0]);
}

/// <summary>a 2^y for an operand a.</summary>
internal readonly struct TimesExponential : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] * V.Exp2(x[1]);
}

/// <summary>An exponent, limited to where 2^y reaches 0 and ∞.</summary>
internal readonly struct SaturatedExponent : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Saturate(x[0]);
}

internal readonly struct Difference : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] - x[1];
}
