using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>
/// Saturation adjustment anywhere in the valid range. <see cref="RootFinder"/> finds the T that the balance gives back. Near boiling and
/// on a narrow ramp, the last bit of T moves much water, so a second search finds where within the last bits the balance holds.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct AnyClouds<B>(SurfaceCurve curve) : IBatchWork, IEquation where B : struct, IBalance
{
    /// <summary>The ratio of neighbouring temperatures in the scan of a widened range.</summary>
    private const double ScanStep = 1.02;

    /// <summary>The range of the later searches' unknowns. It leaves out 0, since a search's tolerance is relative.</summary>
    private const double Low = 1, High = 3;

    private readonly SurfaceCurve _curve = curve;

    public static Resources Resources => Resources.Solver;

    [MethodImpl(Hot)]
    public void Run(ref Batch batch)
    {
        Batch.OperandBuffer buffer = default;
        ReadOnlySpan<Block> air = RootFinder.Values(batch.Inputs, buffer, out _);
        Block place = batch.Allocate(), isMissed = batch.Allocate();
        Block clear = batch.Map(new ClearTemperature<B>(_curve.Coefficients), air);

        // The residual has a kink where the cloud ends, and a thin cloud's root lies beside it.
        var search = new Search(clear, batch.Uniform(_curve.RisesFrom), Ceiling(ref batch, air), batch.Uniform(0)) { HasKinks = true };
        Block t = RootFinder.Solve(ref batch, this, search, air);
        var bits = new LastBits(ref batch, _curve, t);
        if (bits.Interpolate(ref batch, air, place, isMissed))
        {
            // Beside a pole or on a cliff, Newton's steps are tiny however far the root is.
            search = search with { Skip = batch.Map(default(Not), isMissed) };
            t = batch.Map(default(Choose), isMissed, RootFinder.Solve(ref batch, new Bisection<AnyClouds<B>>(this), search, air), t);
            bits = new(ref batch, _curve, t);
            bits.Interpolate(ref batch, air, place, isMissed);
        }

        // The line misses the root where a ramp bends or ends within those bits, and each unit that it is off melts ice.
        var (offset, vapor, excess) = bits.At(ref batch, place, air);
        if (batch.Find(isMissed, new IsUnbalanced(Constant.Of(_curve.IsRamp ? 1 : 4)), excess, t))
        {
            search = Between(ref batch, place, isMissed);
            Block found = bits.Polish(ref batch, air, RootFinder.Solve(ref batch, new Bisection<LastBits>(bits), search, air));
            place = batch.Map(default(Choose), isMissed, found, place);
            (offset, vapor, excess) = bits.At(ref batch, place, air);
        }

        Block hasNoState = batch.MapWith(new HasNoState(_curve.Coefficients), air, t, excess);
        if (batch.Find(isMissed, new IsUnbalanced(Constant.Of(16)), excess, t))
        {
            // In nearly pure steam, even the last bit of es moves too much water. The balance alone then gives the vapor.
            var balance = new VaporAt(_curve.Coefficients, t, LiquidFractions.Of(ref batch, _curve.Surface, t, offset));
            Block share = RootFinder.Solve(ref batch, balance, Between(ref batch, place, isMissed), air);
            vapor = batch.Map(default(Choose), isMissed, batch.MapWith(default(ShareOfTotal), air, share), vapor);
        }

        // Rounding may leave the thinnest cloud without condensate. It then has the T of clear air, but is saturated all the same.
        Block hasCondensate = batch.MapWith(default(HasCondensate), air, vapor), root = t;
        t = batch.Map(default(Choose), hasCondensate, root, clear);
        offset = batch.Map(default(Sum), batch.Map(default(Difference), root, t), offset);
        Block isCloudy = batch.MapWith(new OrSupersaturated(_curve.Coefficients), air, hasCondensate, t, _curve.Pressure(ref batch, t));
        batch.SetInvalid(batch.Map(new OrInvalid(_curve.Coefficients.Ranges), hasNoState, t));
        Equilibrium<B>.Write(ref batch, _curve, new(t, vapor, isCloudy), offset, writesAll: true);
    }

    [MethodImpl(Hot)]
    public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known)
    {
        Block vapor = batch.MapWith(new Vapor(_curve.Coefficients), known, unknown, _curve.Pressure(ref batch, unknown));
        Block lambda = LiquidFractions.Of(ref batch, _curve.Surface, unknown);
        return batch.MapWith(new Excess<B>(_curve.Coefficients), known, unknown, vapor, lambda);
    }

    /// <summary>
    /// The highest valid temperature. In a widened range es can fall again and give several roots, so there it is the lowest of a
    /// row of temperatures that lies above a root.
    /// </summary>
    [MethodImpl(Hot)]
    private Block Ceiling(ref Batch batch, scoped ReadOnlySpan<Block> air)
    {
        double max = _curve.Coefficients.Ranges[Quantity.Temperature].Max.Double;
        Block ceiling = batch.Variable(max);
        nint mark = batch.Mark;
        for (double t = max / ScanStep; t > _curve.RisesSurelyTo; t /= ScanStep)
        {
            Block trial = batch.Uniform(t);
            batch.MapInto(ceiling, default(Choose), batch.Map(default(IsPositive), Residual(ref batch, trial, air)), trial, ceiling);
            batch.Mark = mark;
        }

        return ceiling;
    }

    /// <summary>A search from <see cref="Low"/> to <see cref="High"/>, for the elements of a mask.</summary>
    [MethodImpl(Inline)]
    private static Search Between(ref Batch batch, Block start, Block mask) =>
        new(start, batch.Uniform(Low), batch.Uniform(High), batch.Map(default(Not), mask)) { IsBracketed = true };

    /// <summary>The balance as an equation for the vapor, at a known T and λ.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct VaporAt(Coefficients c, Block t, Block lambda) : IEquation
    {
        [MethodImpl(Inline)]
        public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known) =>
            batch.MapWith(new Excess<B>(c), known, t, batch.MapWith(default(ShareOfTotal), known, unknown), lambda);
    }

    /// <summary>The equation for the place within the last bits of T.</summary>
    private readonly struct LastBits : IEquation
    {
        private readonly SurfaceCurve _curve;

        /// <summary>T, and es there, with its slope at a fixed liquid fraction.</summary>
        private readonly Block _t, _es;

        [MethodImpl(Hot)]
        public LastBits(ref Batch batch, in SurfaceCurve curve, Block t) =>
            (_curve, _t, _es) = (curve, t, curve.Pressure(ref batch, batch.Seed(t), LiquidFractions.Of(ref batch, curve.Surface, t)));

        [MethodImpl(Inline)]
        public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known) => At(ref batch, unknown, known).Excess;

        /// <summary>Sets the place at which a line through both ends is 0, and tells whether the root lies outside them anywhere.</summary>
        [MethodImpl(Hot)]
        public bool Interpolate(ref Batch batch, scoped ReadOnlySpan<Block> air, Block place, Block isMissed)
        {
            nint mark = batch.Mark;
            Block below = Residual(ref batch, batch.Uniform(Low), air), above = Residual(ref batch, batch.Uniform(High), air);
            batch.Mark = mark;
            return batch.Find(isMissed, default(Secant), below, above, place);
        }

        /// <summary>Bisection stops some rounding units short, which on the narrowest ramps still melt ice. A line spans them.</summary>
        [MethodImpl(Hot)]
        public Block Polish(ref Batch batch, scoped ReadOnlySpan<Block> air, Block place)
        {
            nint mark = batch.Mark;
            Block low = batch.Map(new Nudge(Constant.Of(-2)), place), high = batch.Map(new Nudge(Constant.Of(2)), place);
            return batch.MapOver(mark, default(Crossing), place, low, high, Residual(ref batch, low, air), Residual(ref batch, high, air));
        }

        /// <summary>The offset from T in kelvins, the vapor, and the residual.</summary>
        [MethodImpl(Hot)]
        public (Block Offset, Block Vapor, Block Excess) At(ref Batch batch, Block place, scoped ReadOnlySpan<Block> air)
        {
            Coefficients c = _curve.Coefficients;
            Block offset = batch.Map(default(Offset), place, _t), lambda = LiquidFractions.Of(ref batch, _curve.Surface, _t, offset);
            Block es = _curve.IsRamp ? _curve.Pressure(ref batch, _t, lambda) : _es.Value;
            Block vapor = batch.MapWith(new OffsetVapor(c), air, _t, es, _es.Slope, offset);
            return (offset, vapor, batch.Map(default(Sum), batch.MapWith(new Excess<B>(c), air, _t, vapor, lambda), offset));
        }
    }

    /// <summary>The saturation value, or all the water where that is no more. NaN stays.</summary>
    [MethodImpl(Inline)]
    private static V AtMostTotal<V>(V saturation, Row<V> air) where V : struct, IPack<V> =>
        V.Select(saturation >= B.Total(air), B.Total(air), saturation);

    [MethodImpl(Inline)]
    private static V BelowInfinity<V>(V es) where V : struct, IPack<V> => V.Min(V.IsDouble ? 1e300 : 1e36, es);

    private readonly struct Vapor(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, es) = x;
            return AtMostTotal(B.Capacity(x.Skip(2), t, c).Saturation(BelowInfinity(es)), x.Skip(2));
        }
    }

    private readonly struct OffsetVapor(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, es, slope, offset) = x;
            return AtMostTotal(B.Capacity(x.Skip(4), t, c).Saturation(es, slope * offset), x.Skip(4));
        }
    }

    /// <summary>The places run from 32 rounding units below T to as many above.</summary>
    private readonly struct Offset : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (place, t) = x;
            return (place - (Low + High) / 2) * (32 * Epsilon<V>() * t);
        }
    }

    private readonly struct ShareOfTotal : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => (x.Only - Low) * (1 / (High - Low)) * B.Total(x.Skip(1));
    }

    private readonly struct HasCondensate : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only < B.Total(x.Skip(1));
    }

    /// <summary>A mask, widened by the elements that hold more water at some T and es than rounding can explain.</summary>
    private readonly struct OrSupersaturated(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (mask, t, es) = x;
            return mask | (B.Capacity(x.Skip(3), t, c).Saturation(es) < B.Total(x.Skip(3)) * (1 - 256 * Epsilon<V>()));
        }
    }

    private readonly struct OrInvalid(ValidRanges ranges) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (mask, t) = x;
            return V.OrOutsidePositive(mask, t, ranges[Quantity.Temperature]);
        }
    }

    private readonly struct Secant : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (below, above) = x;
            x[2] = Confine(V.Fma(below / (below - above), High - Low, Low), Low, High);
            return (below > 0) | (above < 0);
        }
    }

    /// <summary>Moves a root by so many times what a search may leave.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Nudge(Constant times) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Fma(Newton.Tolerance.Rounding(x.Only), times, x.Only);
    }

    /// <summary>Where the line through the residuals at two places is 0, if that is between them. Else the place in hand.</summary>
    private readonly struct Crossing : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (place, low, high, below, above) = x;
            V share = below / (below - above);
            return V.Select((share > 0) & (share < 1), V.Fma(share, high - low, low), place);
        }
    }

    /// <summary>The mask of the residuals above so many rounding units of T.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct IsUnbalanced(Constant units) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (excess, t) = x;
            return V.Abs(excess) > units * Epsilon<V>() * t;
        }
    }

    /// <summary>Where there is no root. Pure water that is partly boiled has none: its condensate jumps from all to nothing.</summary>
    private readonly struct HasNoState(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, excess) = x;
            return !IsNumber(excess) | ((B.Capacity(x.Skip(2), t, c).A <= 0) & (V.Abs(excess) > 64 * Epsilon<V>() * t));
        }
    }
}
