using static MoistAir.Kernels.Engine.Quantity;
using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>The lowest T with es(T) ≥ e, solved as log₂ es(T) = log₂ e, which is nearly straight.</summary>
internal readonly struct DewPointKernel(SaturationCurve curve) : IKernel, IEquation
{
    public static Signature Inputs => Signature.Of(VaporPressure);

    public static Needs Needs => Needs.Solver;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block e = f[0], skip = f.Map(default(OrNotPositive), f.Screen<DewPointKernel>(), e.Value);
        if (curve.Surface.Kind != SurfaceKind.IceBelowFreezing)
        {
            f.Write(0, Solve(ref f, e, skip));
            return;
        }

        Block frost = new DewPointKernel(new(curve.Coefficients, Surface.Ice)).Solve(ref f, e, skip);
        Block dew = new DewPointKernel(new(curve.Coefficients, Surface.Liquid)).Solve(ref f, e, skip);
        f.Write(0, new AcrossFreezing(curve.Coefficients.Limits), frost, dew);
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) =>
        f.Map(default(Difference), curve.Exponent(ref f, unknown), known[0]);

    [MethodImpl(Hot)]
    private Block Solve(ref Frame f, Block e, Block skip)
    {
        Block target = f.Map(new LogRatio(curve.Phase.OverScale), e);
        Block floor = f.Uniform(curve.RisesFrom), ceiling = f.Uniform(curve.Phase.RisesTo);
        if (curve.IsRamp)
        {
            ceiling = BelowDip(ref f, target.Value, floor, ceiling, skip);
        }

        // The start is the root itself for a Magnus curve. For Clausius-Clapeyron it is a step nearer than for the others.
        int farSteps = f.IsDouble ? 2 : 1;
        var search = new Search(f.Map(new Estimate(curve.Phase), target.Value), floor, ceiling, skip)
        {
            BlindSteps = !curve.IsPure || curve.Phase.Family == SaturationFamily.MurphyKoop ? farSteps : curve.IsMagnus ? 0 : farSteps - 1,
            HasKinks = curve.IsRamp,
        };
        return RootFinder.Solve(ref f, this, search, target);
    }

    /// <summary>
    /// A steep ramp from an ice curve down to a lower liquid curve makes es dip. The lowest root of any e up to the peak before
    /// that dip lies below the peak, so this lowers the ceiling to it.
    /// </summary>
    private Block BelowDip(ref Frame f, Block target, Block floor, Block ceiling, Block skip)
    {
        Block start = f.Uniform(curve.Surface.AllIce), end = f.Map(default(JustBelow), f.Uniform(curve.Surface.AllLiquid));
        var descent = new Descent<DewPointKernel>(this);
        ReadOnlySpan<Block> anyTarget = [start];
        nint mark = f.Mark;
        bool dips = f.Any(f.Map(default(IsPositive), descent.Residual(ref f, end, anyTarget)));
        f.Mark = mark;
        if (!dips)
        {
            return ceiling;
        }

        Block peak = descent.Peak(ref f, start, end, skip, anyTarget);
        return f.Map(default(PeakAsCeiling), peak, curve.Exponent(ref f, peak), target, floor, ceiling);
    }

    private readonly struct Estimate(Phase phase) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => phase.EstimateTemperature(x[0]);
    }

    /// <summary>The frost point if it is below freezing; else the dew point, or the freezing point where es steps over e.</summary>
    private readonly struct AcrossFreezing(Limits limits) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V frost = x[0], dew = x[1], t = V.Select(frost < Surface.FreezingPoint, frost, V.Max(Surface.FreezingPoint, dew));
            return V.Require(t <= limits[Temperature].Max, t);
        }
    }

    private readonly struct JustBelow : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] * (1 - Epsilon<V>());
    }

    private readonly struct PeakAsCeiling : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V peak = x[0], exponentAtPeak = x[1], target = x[2], floor = x[3], ceiling = x[4];
            return V.Select((target <= exponentAtPeak) & (peak > floor) & (peak < ceiling), peak, ceiling);
        }
    }
}
