using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>
/// es(T) for one call's formula and surface. The choice is made here, once per block, so the kernels that need es are compiled
/// once and not per formula.
/// </summary>
internal readonly struct SaturationCurve
{
    public readonly Coefficients Coefficients;
    public readonly Surface Surface;

    [MethodImpl(Inline)]
    public SaturationCurve(Coefficients coefficients, Surface surface = default)
    {
        coefficients.Formula.RequireCurvesFor(surface);
        Coefficients = coefficients;
        Surface = surface;
    }

    public bool IsPure { [MethodImpl(Inline)] get => Surface.Kind <= SurfaceKind.Ice; }

    public bool IsRamp { [MethodImpl(Inline)] get => Surface.Kind >= SurfaceKind.LinearRamp; }

    public bool IsMagnus { [MethodImpl(Inline)] get => Coefficients.Formula.Family == SaturationFamily.Magnus; }

    /// <summary>The phase of a pure surface; liquid for the others.</summary>
    public Phase Phase { [MethodImpl(Inline)] get => Surface.Kind == SurfaceKind.Ice ? Coefficients.Ice : Coefficients.Liquid; }

    /// <summary>The lowest valid temperature at which es is defined. A curve that has no weight there does not count.</summary>
    public double RisesFrom => Surface.Kind switch
    {
        SurfaceKind.Liquid or SurfaceKind.Ice => Phase.RisesFrom,
        SurfaceKind.Mixed when Surface.LiquidFraction == 0 => Coefficients.Ice.RisesFrom,
        SurfaceKind.Mixed when Surface.LiquidFraction == 1 => Coefficients.Liquid.RisesFrom,
        _ when IsRamp && Surface.AllIce >= Coefficients.Liquid.RisesFrom => Coefficients.Ice.RisesFrom,
        _ => Math.Max(Coefficients.Liquid.RisesFrom, Coefficients.Ice.RisesFrom),
    };

    /// <summary>For a kernel whose liquid fraction is an input.</summary>
    public static SaturationCurve OfBothPhases(Coefficients constants)
    {
        constants.Formula.RequireIce(nameof(constants));
        return new(constants);
    }

    /// <summary>es.</summary>
    [MethodImpl(Inline)]
    public Block Pressure(ref Frame f, Block t) =>
        IsPure ? PurePressure(ref f, Phase, t) : MixedPressure(ref f, t, LiquidFractions.Of(ref f, Surface, t));

    /// <summary>log₂(es/Scale) with the scale of <see cref="Phase"/>. On a pure surface it takes no exponential.</summary>
    [MethodImpl(Inline)]
    public Block Exponent(ref Frame f, Block t) =>
        IsPure ? PureExponent(ref f, Phase, t) : f.Map(new LogRatio(Phase.OverScale), Pressure(ref f, t));

    /// <summary>log₂(T/Tt).</summary>
    [MethodImpl(Inline)]
    public static Block LogTemperature(ref Frame f, Block t, Coefficients c) => f.Map(new LogRatio(c.Liquid.OverTt), t);

    /// <summary><see cref="Exponent(ref Frame, Block)"/> for a caller that has <see cref="LogTemperature"/> already.</summary>
    [MethodImpl(Inline)]
    public Block Exponent(ref Frame f, Block t, Block logT) =>
        IsPure && Phase is { Family: SaturationFamily.ClausiusClapeyron, IsTame: true }
            ? f.Map(new ClausiusClapeyron.FromLog(Phase), t, logT)
            : Exponent(ref f, t);

    /// <summary>es at a liquid fraction.</summary>
    [MethodImpl(Hot)]
    public Block MixedPressure(ref Frame f, Block t, Block lambda)
    {
        Phase liquid = Coefficients.Liquid, ice = Coefficients.Ice;
        if (Coefficients.Formula.Family != SaturationFamily.ClausiusClapeyron)
        {
            return f.Map(default(Blend), PurePressure(ref f, ice, t), PurePressure(ref f, liquid, t), lambda);
        }

        Block y = f.Map(new MixedClausiusClapeyron(liquid, ice), t, lambda);
        return f.Map(new Exponential(liquid.Scale), liquid.IsTame && ice.IsTame ? y : f.Map(default(SaturatedExponent), y));
    }

    /// <summary>es over one phase.</summary>
    [MethodImpl(Hot)]
    public static Block PurePressure(ref Frame f, Phase phase, Block t) =>
        f.Map(new Exponential(phase.Scale), PureExponent(ref f, phase, t));

    [MethodImpl(Hot)]
    private static Block PureExponent(ref Frame f, Phase phase, Block t)
    {
        Block y = phase.Family switch
        {
            SaturationFamily.ClausiusClapeyron => f.Map(new ClausiusClapeyron(phase), t),
            SaturationFamily.Magnus => f.Map(new Magnus(phase), t),
            _ when phase.IsIce => f.Map(default(MurphyKoop.Ice), t),
            _ => f.Map(default(MurphyKoop.Liquid), t, f.Map(default(MurphyKoop.Transition), t)),
        };
        return phase.IsTame
            ? y
            : f.Map(default(SaturatedExponent), phase.Family == SaturationFamily.Magnus ? f.Map(new AboveMagnusPole(phase), t, y) : y);
    }

    /// <summary>λ es(liquid) + (1 − λ) es(ice). A curve that has no weight may be undefined.</summary>
    private readonly struct Blend : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V ice = x[0], liquid = x[1], lambda = x[2];
            return Mix(V.Select(IsNumber(ice) | (lambda < 1), ice, 0), V.Select(IsNumber(liquid) | (lambda > 0), liquid, 0), lambda);
        }
    }
}
