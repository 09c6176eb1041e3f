namespace MoistAir.Kernels.Numerics;

/// <summary>log₂(x/x₀).</summary>
internal readonly struct LogRatio(LogUnit x0) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x0.Log2(x.Only);
}

/// <summary>√x.</summary>
internal readonly struct SquareRoot : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Sqrt(x.Only);
}

/// <summary>a 2^y for an operand a.</summary>
internal readonly struct TimesExponential : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (factor, exponent) = x;
        return factor * V.Exp2(exponent);
    }
}

internal readonly struct Sum : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (a, b) = x;
        return a + b;
    }
}

internal readonly struct Difference : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (a, b) = x;
        return a - b;
    }
}

internal readonly struct Product : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (a, b) = x;
        return a * b;
    }
}
