namespace MoistAir.Kernels.Lanes;

/// <summary>A run-time coefficient, held in both precisions so that no loop has to convert it.</summary>
internal readonly struct Constant(double asDouble, float asSingle)
{
    public readonly double Double = asDouble;
    public readonly float Single = asSingle;

    /// <summary>Rounds a coefficient once for each precision.</summary>
    public static Constant Of(double value) => new(value, (float)value);
}

/// <summary>A run-time constant x₀ that logarithms are taken against, which spares them the division by it.</summary>
internal sealed class LogUnit(double unit)
{
    private readonly Constant _unit = Constant.Of(unit), _cut = Constant.Of(unit * Elementary.RootHalf);

    /// <summary>log₂(x/x₀); see <see cref="Elementary.Log2"/>.</summary>
    [MethodImpl(Inline)]
    public V Log2<V>(V x) where V : struct, ILane<V> => V.Log2(x, _unit, _cut);
}
