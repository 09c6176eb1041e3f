namespace MoistAir.Kernels.Simd;

/// <summary>A run-time constant x₀ that logarithms are taken against, which spares them the division by it.</summary>
internal sealed class LogUnit(double unit)
{
    private readonly Constant _unit = Constant.Of(unit), _cut = Constant.Of(unit * Elementary.RootHalf), _inverse = Constant.Of(1 / unit);

    /// <summary>log₂(x/x₀); see <see cref="Elementary.Log2"/>.</summary>
    [MethodImpl(Inline)]
    public V Log2<V>(V x) where V : struct, IPack<V> => V.Log2(x, _unit, _cut);

    /// <summary>The same and 1 − x₀/x. For an x within √2 of x₀, as a temperature usually is, one division serves both.</summary>
    [MethodImpl(Inline)]
    public LogAndInverse<V> WithInverse<V>(V x) where V : struct, IPack<V> => V.LogAndInverse(x, this);

    /// <summary><see cref="WithInverse"/> on plain numbers. Dual numbers take their slopes from its inverse.</summary>
    [MethodImpl(Inline)]
    public LogAndInverse<V> Compute<V>(V x) where V : struct, IPack<V>
    {
        // Both (x − x₀)/(x + x₀) and (x − x₀)/x are multiples of this quotient.
        V sum = x + _unit, quotient = (x - _unit) / (sum * x), fall = quotient * sum;
        return new() { Log = V.NearLog2(x, quotient * x, _unit, _cut), Fall = fall, Inverse = (1 - fall) * _inverse };
    }
}

/// <summary>What <see cref="LogUnit.WithInverse"/> gives.</summary>
internal struct LogAndInverse<V> where V : struct, IPack<V>
{
    /// <summary>log₂(x/x₀).</summary>
    public V Log;

    /// <summary>1 − x₀/x: how far the inverse has fallen from its value at x₀, without the cancellation of 1/x₀ − 1/x.</summary>
    public V Fall;

    /// <summary>1/x, for derivatives: it loses digits far above x₀, and has no slope of its own.</summary>
    public V Inverse;
}
