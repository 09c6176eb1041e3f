namespace MoistAir.Kernels.Formulas;

/// <summary>
/// es(T) for one call's formula and surface. The choice is made here, once per batch, so the kernels that need es are compiled
/// once and not per formula.
/// </summary>
internal readonly struct SurfaceCurve
{
    /// <summary>Up to this temperature the residuals of the solvers rise. Only in a widened range of temperatures can they peak.</summary>
    public const double SurelyRising = 500;

    public readonly Coefficients Coefficients;
    public readonly Surface Surface;

    [MethodImpl(Inline)]
    public SurfaceCurve(Coefficients coefficients, Surface surface = default)
    {
        coefficients.Formula.RequireCurvesFor(surface);
        Coefficients = coefficients;
        Surface = surface;
    }

    public bool IsPure { [MethodImpl(Inline)] get => Surface.Kind <= SurfaceKind.Ice; }

    public bool IsRamp { [MethodImpl(Inline)] get => Surface.Kind >= SurfaceKind.LinearRamp; }

    /// <summary>Whether the slope of es may jump.</summary>
    public bool HasKinks { [MethodImpl(Inline)] get => IsPure ? Curve.HasKinks : IsRamp || Liquid.HasKinks || Ice.HasKinks; }

    /// <summary>The phase of a pure surface; liquid for the others.</summary>
    public Phase Phase { [MethodImpl(Inline)] get => Surface.Kind == SurfaceKind.Ice ? Coefficients.Ice : Coefficients.Liquid; }

    /// <summary>The curve of that phase.</summary>
    public SaturationCurve Curve { [MethodImpl(Inline)] get => Surface.Kind == SurfaceKind.Ice ? Ice : Liquid; }

    /// <summary>The lowest valid temperature at which es is defined. A curve that has no weight there does not count.</summary>
    public double RisesFrom
    {
        [MethodImpl(Hot)]
        get => Surface.Kind switch
        {
            SurfaceKind.Liquid or SurfaceKind.Ice => Curve.RisesFrom,
            SurfaceKind.Mixed when Surface.LiquidFraction == 0 => Ice.RisesFrom,
            SurfaceKind.Mixed when Surface.LiquidFraction == 1 => Liquid.RisesFrom,
            _ when IsRamp && Surface.AllIce >= Liquid.RisesFrom => Ice.RisesFrom,
            _ => Math.Max(Liquid.RisesFrom, Ice.RisesFrom),
        };
    }

    /// <summary><see cref="SurelyRising"/>, or the lowest temperature with an es if that is higher.</summary>
    public double RisesSurelyTo { [MethodImpl(Inline)] get => Math.Max(RisesFrom, SurelyRising); }

    public SaturationCurve Liquid { [MethodImpl(Inline)] get => Coefficients.LiquidCurve; }

    public SaturationCurve Ice { [MethodImpl(Inline)] get => Coefficients.IceCurve; }

    /// <summary>For a kernel whose liquid fraction is an input.</summary>
    [MethodImpl(Inline)]
    public static SurfaceCurve OfBothPhases(Coefficients constants)
    {
        constants.Formula.RequireIce(nameof(constants));
        return new(constants);
    }

    /// <summary>The temperature from which the surface is all liquid.</summary>
    public double LiquidFrom
    {
        [MethodImpl(Inline)]
        get => IsRamp ? Surface.AllLiquid
            : Surface.Kind == SurfaceKind.IceBelowFreezing ? Surface.FreezingPoint
            : Surface.Kind == SurfaceKind.Liquid || Surface.LiquidFraction == 1 ? double.NegativeInfinity
            : double.PositiveInfinity;
    }

    /// <summary>The temperature below which it is all ice.</summary>
    public double IceBelow
    {
        [MethodImpl(Inline)]
        get => IsRamp ? Surface.AllIce
            : Surface.Kind == SurfaceKind.IceBelowFreezing ? Surface.FreezingPoint
            : Surface.Kind != SurfaceKind.Liquid && Surface.LiquidFraction == 0 ? double.PositiveInfinity
            : double.NegativeInfinity;
    }

    /// <summary>es.</summary>
    [MethodImpl(Inline)]
    public Block Pressure(ref Batch batch, Block t) => IsPure ? Curve.At(ref batch, t) : PressureOfMixture(ref batch, t);

    /// <summary>For a kernel that needs es for only some of its results: its first call fits, so that no later one allocates.</summary>
    [MethodImpl(Inline)]
    public void Fit() => _ = IsPure ? Curve.Pieces : FitBoth().Ice;

    /// <summary>The same to rounding, for a caller that has λ. On a ramp, that need not be λ(T).</summary>
    [MethodImpl(Inline)]
    public Block Pressure(ref Batch batch, Block t, Block lambda) => IsRamp ? MixedPressure(ref batch, t, lambda) : Pressure(ref batch, t);

    /// <summary>log₂(es/Scale) with the scale of <see cref="Curve"/>. On a pure surface it takes no exponential.</summary>
    [MethodImpl(Inline)]
    public Block Exponent(ref Batch batch, Block t) =>
        IsPure ? Curve.Exponent(ref batch, t) : batch.Map(new LogRatio(Curve.OverScale), Pressure(ref batch, t));

    /// <summary>es at a liquid fraction.</summary>
    [MethodImpl(Inline)]
    public Block MixedPressure(ref Batch batch, Block t, Block lambda) => Liquid.Mixed(ref batch, t, lambda, Ice);

    /// <summary>Ends a kernel whose derived value is es at its last temperature.</summary>
    [MethodImpl(Inline)]
    public void Return<K>(ref Batch batch, in K kernel) where K : struct, IKernel, IFormulaOfDerived
    {
        if (IsPure)
        {
            Curve.Return(ref batch, kernel);
        }
        else
        {
            Batch whole = batch.Copy;
            ReturnOverMixture(ref whole, kernel);
        }
    }

    /// <summary>The first element picks the polynomials. One loop runs with those until it meets an element that needs others.</summary>
    [MethodImpl(Hot)]
    private unsafe void ReturnOverMixture<K>(ref Batch batch, in K kernel) where K : struct, IKernel, IFormulaOfDerived
    {
        Block t = batch.Temperature<K>();
        double first = batch.First(t), liquidFrom = LiquidFrom, iceBelow = IceBelow;
        var (overLiquid, overIce) = FitBoth();
        nint done = 0;
        if (first >= liquidFrom || first < iceBelow)
        {
            Piece piece = (first < iceBelow ? overIce : overLiquid).Near(first);
            var (from, to) = first < iceBelow ? (0, iceBelow * (1 - 1e-6)) : (liquidFrom, double.PositiveInfinity);
            done = batch.ReturnWithin(kernel, new EighthPower(piece), piece.Limits.Or(new(Constant.Of(from), Constant.Of(to))));
        }
        else if (IsRamp && Liquid.MixesPressures
            && overLiquid.Near(first) is { OwnDegree: 0 } liquid && overIce.Near(first) is { OwnDegree: 0 } ice)
        {
            var ramp = new Ramp(Surface);
            done = batch.ReturnWithin(kernel, new OnRamp(new(liquid), new(ice), &ramp), liquid.Limits.Or(ice.Limits));
        }

        if (done < batch.Length)
        {
            batch.ReturnFrom(done, kernel, PressureOfMixture(ref batch, t));
        }
    }

    /// <summary>Where one phase has all the weight, the result has the bits of that phase's curve.</summary>
    [MethodImpl(Hot)]
    private Block PressureOfMixture(ref Batch batch, Block t)
    {
        FitBoth();
        Constant liquidFrom = Constant.Of(LiquidFrom), iceBelow = Constant.Of(IceBelow);
        if (!batch.Any(new IsBelow(liquidFrom), t))
        {
            return Liquid.At(ref batch, t);
        }

        if (!batch.Any(new IsAtLeast(iceBelow), t))
        {
            return Ice.At(ref batch, t);
        }

        nint mark = batch.Mark;
        if (Surface.Kind == SurfaceKind.IceBelowFreezing)
        {
            return batch.MapOver(mark, new WarmOrCold(liquidFrom), t, Liquid.At(ref batch, t), Ice.At(ref batch, t));
        }

        // A mixture of pressures is exact at λ = 0 and 1. Any other has its ends replaced.
        Block es = MixedPressure(ref batch, t, LiquidFractions.Of(ref batch, Surface, t));
        if (!Liquid.MixesPressures && batch.Any(new IsAtLeast(liquidFrom), t))
        {
            es = batch.MapOver(mark, new WarmOrCold(liquidFrom), t, Liquid.At(ref batch, t), es);
        }

        return !Liquid.MixesPressures && batch.Any(new IsBelow(iceBelow), t)
            ? batch.MapOver(mark, new WarmOrCold(iceBelow), t, es, Ice.At(ref batch, t))
            : es;
    }

    /// <summary>A kernel's first call fits both curves, whatever its air, so that no later call allocates.</summary>
    [MethodImpl(Inline)]
    private (Piece Liquid, Piece Ice) FitBoth() => (Liquid.Pieces, Ice.Pieces);

    /// <summary>For values alone: its slopes would not have the bits of the curves' own.</summary>
    [method: MethodImpl(Inline)]
    private readonly unsafe struct OnRamp(EighthPower liquid, EighthPower ice, Ramp* ramp) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> =>
            PackMath.Mix(ice.Fitted(x.Only), liquid.Fitted(x.Only), ramp->Of(x.Only));
    }

    [method: MethodImpl(Inline)]
    private readonly struct WarmOrCold(Constant border) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, warm, cold) = x;
            return V.Select(t >= border, warm, cold);
        }
    }
}
