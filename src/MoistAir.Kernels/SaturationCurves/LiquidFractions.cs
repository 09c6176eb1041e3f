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
        surface.Kind >= SurfaceKind.LinearRamp ? batch.Map(new OffsetRamp(Ramp.ForOffsets(surface)), t, offset) : Of(ref batch, surface, t);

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

    /// <summary>1/width; and what is added to the width, on the cold side, of a ramp that is too narrow for its precision.</summary>
    private readonly Constant _rate, _widening;

    private readonly bool _isQuadratic;

    [MethodImpl(Inline)]
    public Ramp(in Surface surface) : this(surface, leastUnits: 0.25f)
    {
    }

    /// <summary>A ramp that is at least so many rounding units of T wide.</summary>
    [MethodImpl(Inline)]
    private Ramp(in Surface surface, float leastUnits)
    {
        (AllIce, AllLiquid) = (Constant.Of(surface.AllIce), Constant.Of(surface.AllLiquid));
        Constant width = new(AllLiquid.Double - AllIce.Double, AllLiquid.Single - AllIce.Single);
        _widening = new(
            double.MaxNative(0, AllIce.Double * (leastUnits / (1L << 52)) - width.Double),
            float.MaxNative(0, AllIce.Single * (leastUnits / (1 << 23)) - width.Single));
        _rate = new(1 / (width.Double + _widening.Double), 1 / (width.Single + _widening.Single));
        _isQuadratic = surface.Kind == SurfaceKind.QuadraticRamp;
    }

    /// <summary>The ramp on which a search among the last bits of T can find λ to rounding.</summary>
    [MethodImpl(Inline)]
    public static Ramp ForOffsets(in Surface surface) => new(surface, leastUnits: 1);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Of(x.Only);

    [MethodImpl(Inline)]
    public V Of<V>(V t) where V : struct, IPack<V> => From(t >= AllLiquid, t - AllIce);

    /// <summary>λ at T + offset, for an offset that would be rounded away in that sum.</summary>
    [MethodImpl(Inline)]
    public V Of<V>(V t, V offset) where V : struct, IPack<V> => From(t - AllLiquid + offset >= 0, t - AllIce + _widening + offset);

    [MethodImpl(Inline)]
    public V SteepestSlope<V>() where V : struct, IPack<V> => _isQuadratic ? (V)_rate + _rate : _rate;

    [MethodImpl(Inline)]
    private V From<V>(V isLiquid, V aboveIce) where V : struct, IPack<V>
    {
        V linear = V.Select(isLiquid, 1, V.Max(0, aboveIce * _rate));
        return _isQuadratic ? linear * linear : linear;
    }
}
