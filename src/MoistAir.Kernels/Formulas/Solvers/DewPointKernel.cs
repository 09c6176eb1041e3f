using static MoistAir.Kernels.Ranges.Quantity;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>The lowest T with es(T) ≥ e, solved as log₂ es(T) = log₂ e, which is nearly straight.</summary>
/// <remarks>Usual air over one phase takes it from the <see cref="InverseCurve"/>, without a search.</remarks>
internal readonly struct DewPointKernel(SurfaceCurve curve) : IKernel, IEquation
{
    public static Signature Inputs => Signature.Of(VaporPressure);

    public static Resources Resources => Resources.Solver;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => Return<DewPointKernel, Identity>(ref batch, default, batch.Inputs);

    /// <summary>Ends kernel <typeparamref name="K"/> with the dew point of the vapor pressure that a formula gives.</summary>
    [MethodImpl(Hot)]
    public void Return<K, E>(ref Batch batch, E vaporPressure, params ReadOnlySpan<Block> operands)
        where K : struct, IKernel
        where E : struct, IFormula
    {
        if (curve.IsPure)
        {
            nint mark = batch.Mark;
            Block target = batch.Map(new Target<E>(vaporPressure, curve.Curve), operands);
            Block inverse = curve.Curve.Inverse.At(ref batch, target, out bool isAnyUnusual);
            if (!isAnyUnusual)
            {
                batch.Return<K, Reciprocal>(default, inverse);
                return;
            }

            batch.Mark = mark;
        }

        Block e = batch.Map(vaporPressure, operands);
        batch.Write(Result.Destination, Of(ref batch, e, batch.FindInvalid<K>()));
    }

    /// <summary>The dew point in any air and over any surface, but for the elements of a mask.</summary>
    [MethodImpl(Hot)]
    public Block Of(ref Batch batch, Block e, Block invalid)
    {
        Block skip = batch.Map(default(OrNotPositive), invalid, e.Value);
        if (curve.Surface.Kind != SurfaceKind.IceBelowFreezing)
        {
            return Solve(ref batch, e, skip);
        }

        var ice = new SurfaceCurve(curve.Coefficients, Surface.Ice);
        Block frost = new DewPointKernel(ice).Solve(ref batch, e, skip), lowest = ice.Pressure(ref batch, batch.Uniform(ice.RisesFrom));
        Block dew = new DewPointKernel(new(curve.Coefficients, Surface.Liquid)).Solve(ref batch, e, skip);
        return batch.Map(new AcrossFreezing(curve.Coefficients.Ranges), frost, dew, e, lowest);
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known) =>
        batch.Map(default(Difference), curve.Exponent(ref batch, unknown), known.Only);

    [MethodImpl(Hot)]
    private Block Solve(ref Batch batch, Block e, Block skip)
    {
        Block target = batch.Map(new LogRatio(curve.Curve.OverScale), e);
        if (!curve.IsPure)
        {
            return InAnyAir(ref batch, target, skip);
        }

        InverseCurve inverse = curve.Curve.Inverse;
        Block t = batch.Map(new IfUsual(inverse.Pieces), target, inverse.At(ref batch, target, out _), skip), isLeft = batch.Allocate();
        return batch.Find(isLeft, default(IsNaNUnless), t, skip)
            ? batch.Map(default(Choose), isLeft, InAnyAir(ref batch, target, batch.Map(default(Not), isLeft)), t)
            : t;
    }

    [MethodImpl(Hot)]
    private Block InAnyAir(ref Batch batch, Block target, Block skip)
    {
        Block floor = batch.Uniform(curve.RisesFrom), ceiling = batch.Uniform(curve.Curve.RisesTo);
        if (curve.IsRamp)
        {
            // A narrow ramp is so steep that a step on it is tiny, however far the root is. So a root beside it is sought on its side.
            Block cold = batch.Map(default(JustBelow), batch.Uniform(curve.Surface.AllIce)), warm = batch.Uniform(curve.Surface.AllLiquid);
            ceiling = batch.Map(default(AsCeiling), cold, curve.Exponent(ref batch, cold), target.Value, floor, ceiling);
            ceiling = BelowDip(ref batch, target.Value, floor, ceiling, skip);
            floor = batch.Map(default(AsFloor), warm, curve.Exponent(ref batch, warm), target.Value, floor, ceiling);
        }

        int steps = curve.IsPure ? curve.Curve.StepsFromFit : SaturationCurve.UsualStepsFromFit;
        var search = new Search(batch.Map(new Estimate(curve.Curve.Fit), target.Value), floor, ceiling, skip)
        {
            BlindSteps = batch.IsDouble ? steps : Math.Max(0, steps - 1),
            HasKinks = curve.HasKinks,
        };
        return RootFinder.Solve(ref batch, this, search, target);
    }

    /// <summary>
    /// A steep ramp from an ice curve down to a lower liquid curve makes es dip. The lowest root of any e up to the peak before
    /// that dip lies below the peak, so this lowers the ceiling to it.
    /// </summary>
    [MethodImpl(Hot)]
    private Block BelowDip(ref Batch batch, Block target, Block floor, Block ceiling, Block skip)
    {
        Block start = batch.Uniform(curve.Surface.AllIce), end = batch.Map(default(JustBelow), batch.Uniform(curve.Surface.AllLiquid));
        var descent = new Descent<DewPointKernel>(this);
        ReadOnlySpan<Block> anyTarget = [start];
        nint mark = batch.Mark;
        bool dips = batch.Any(batch.Map(default(IsPositive), descent.Residual(ref batch, end, anyTarget)));
        batch.Mark = mark;
        if (!dips)
        {
            return ceiling;
        }

        Block peak = descent.Peak(ref batch, start, end, skip, anyTarget);
        return batch.Map(default(AsCeiling), peak, curve.Exponent(ref batch, peak), target, floor, ceiling);
    }

    /// <summary>log₂(e/Scale), or NaN if the air has no vapor.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Target<E>(E vaporPressure, SaturationCurve curve) : IFormula where E : struct, IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            V e = vaporPressure.Evaluate(x);
            return V.Require(e > 0, curve.OverScale.Log2(e));
        }
    }

    private readonly struct Reciprocal : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => 1 / x.Only;
    }

    /// <summary>T from 1/T, or NaN where the polynomials do not hold.</summary>
    private readonly struct IfUsual(Piece pieces) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (target, inverse, skip) = x;
            return V.Reject(skip | pieces.AllLimits.Of(target), 1 / inverse);
        }
    }

    private readonly struct Estimate(MagnusFit fit) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => fit.Temperature(x.Only);
    }

    /// <summary>The frost point if it is below freezing; else the dew point, or the freezing point where es steps over e.</summary>
    private readonly struct AcrossFreezing(ValidRanges ranges) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            // A liquid curve may run below the ice curve in the cold, and so have a root for an e that is too low for frost.
            var (frost, dew, e, lowestOverIce) = x;
            V thawed = V.Reject((dew < Surface.FreezingPoint) & (e < lowestOverIce), V.Max(Surface.FreezingPoint, dew));
            V t = V.Select(frost < Surface.FreezingPoint, frost, thawed);
            return V.Require(t <= ranges[Temperature].Max, t);
        }
    }

    private readonly struct JustBelow : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only * (1 - Epsilon<V>());
    }

    /// <summary>Lowers the ceiling to a temperature at which es has reached e.</summary>
    private readonly struct AsCeiling : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, exponent, target, floor, ceiling) = x;
            return V.Select((target <= exponent) & (t > floor) & (t < ceiling), t, ceiling);
        }
    }

    /// <summary>Raises the floor to a temperature at which it has not.</summary>
    private readonly struct AsFloor : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, exponent, target, floor, ceiling) = x;
            return V.Select((target > exponent) & (t > floor) & (t < ceiling), t, floor);
        }
    }
}
