namespace MoistAir.Kernels.Formulas;

/// <summary>λ(T) of a <see cref="Surface"/>.</summary>
internal static class LiquidFractions
{
    [MethodImpl(Hot)]
    public static Block Of(ref Batch batch, in Surface surface, Block t) => surface.Kind switch
    {
        SurfaceKind.Liquid => batch.Uniform(1),
        SurfaceKind.Ice => batch.Uniform(0),
        SurfaceKind.Mixed => batch.Uniform(surface.LiquidFraction),
        SurfaceKind.IceBelowFreezing => batch.Map(default(Step), t.Value),
        _ => batch.Map(new Ramp(surface), t),
    };

    /// <summary>λ at T + offset, for an offset that would be rounded away in that sum.</summary>
    [MethodImpl(Hot)]
    public static Block Of(ref Batch batch, in Surface surface, Block t, Block offset) =>
        surface.Kind >= SurfaceKind.LinearRamp ? batch.Map(new OffsetRamp(new(surface)), t, offset) : Of(ref batch, surface, t);

    [method: MethodImpl(Inline)]
    private readonly struct OffsetRamp(Ramp ramp) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, offset) = x;
            return ramp.Of(t, offset);
        }
    }

    private readonly struct Step : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Select(x.Only >= Surface.FreezingPoint, 1, 0);
    }
}

/// <summary>λ(T) on a linear or a quadratic ramp.</summary>
internal readonly struct Ramp : IFormula
{
    public readonly Constant AllIce, AllLiquid;

    /// <summary>1/width; and the width that a ramp is given whose ends are one and the same float, else 0.</summary>
    private readonly Constant _rate, _widening;

    private readonly bool _isQuadratic;

    [MethodImpl(Inline)]
    public Ramp(in Surface surface)
    {
        (AllIce, AllLiquid) = (Constant.Of(surface.AllIce), Constant.Of(surface.AllLiquid));
        _widening = new(0, AllLiquid.Single == AllIce.Single ? AllIce.Single / (1 << 25) : 0);
        _rate = new(1 / (AllLiquid.Double - AllIce.Double), 1 / (AllLiquid.Single - AllIce.Single + _widening.Single));
        _isQuadratic = surface.Kind == SurfaceKind.QuadraticRamp;
    }

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Of(x.Only);

    [MethodImpl(Inline)]
    public V Of<V>(V t) where V : struct, IPack<V> => From(t >= AllLiquid, t - AllIce);

    /// <summary>λ at T + offset, for an offset that would be rounded away in that sum.</summary>
    [MethodImpl(Inline)]
    public V Of<V>(V t, V offset) where V : struct, IPack<V> => From(t - AllLiquid + offset >= 0, t - AllIce + _widening + offset);

    [MethodImpl(Inline)]
    private V From<V>(V isLiquid, V aboveIce) where V : struct, IPack<V>
    {
        V linear = V.Select(isLiquid, 1, V.Max(0, aboveIce * _rate));
        return _isQuadratic ? linear * linear : linear;
    }
}
