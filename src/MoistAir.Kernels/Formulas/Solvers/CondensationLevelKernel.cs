using static MoistAir.Kernels.Ranges.Quantity;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Romps (2017): TL with e(q) (TL/T)^k = es(TL) and k = cpm/Rm, solved in logarithms.</summary>
internal readonly struct CondensationLevelKernel(SurfaceCurve curve) : IKernel, IEquation
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static Resources Resources => Resources.Solver;

    [MethodImpl(Hot)]
    public void Run(ref Batch batch)
    {
        var (t, p, q) = batch.Inputs;
        Coefficients c = curve.Coefficients;
        Block skip = batch.Map(default(OrNotPositive), batch.FindInvalid<CondensationLevelKernel>(), q.Value), isLeft = batch.Allocate();
        Block target = batch.Map(new LogRatio(curve.Curve.OverScale), batch.Map(new VaporPressureKernel(c), p, q));
        Block k = batch.Map(new Power(c), q), start = batch.Map(new Estimate(curve.Curve.Fit), t.Value, target.Value);
        Block level = InUsualAir(ref batch, start, t.Value, target.Value, k.Value, skip);
        if (batch.Find(isLeft, default(IsNaNUnless), level, skip))
        {
            Block searched = InAnyAir(ref batch, start, t.Value, target.Value, k.Value, batch.Map(default(Not), isLeft));
            level = batch.Map(default(Choose), isLeft, searched, level);
        }

        level = RootFinder.Differentiate(ref batch, this, level, t, target, k);
        batch.Write(Result.Temperature, level);
        if (batch.Wants(Result.Pressure))
        {
            batch.Write(Result.Pressure, default(TimesExponential), p, batch.Map(default(PressureExponent), level, t, k));
        }

        batch.Write(Result.Height, new Rise(c), level, t, q);
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known) =>
        batch.MapWith(default(Deficit), known, unknown, curve.Exponent(ref batch, unknown));

    /// <summary>Newton's method for y = log₂ es(TL), of which the <see cref="InverseCurve"/> gives 1/TL. NaN where that fails.</summary>
    [MethodImpl(Inline)]
    private Block InUsualAir(ref Batch batch, Block start, Block t, Block target, Block k, Block skip)
    {
        InverseCurve inverse = curve.Curve.Inverse;
        Block y = batch.Allocate(), level = batch.Allocate(), isActive = batch.Allocate();
        var newton = new Step(curve.Curve, inverse.Pieces);
        nint mark = batch.Mark;
        batch.Apply(default(Begin), y, level, isActive, start, skip, t, target, k);
        for (int step = 0; step < Halley.MostSteps; step++)
        {
            Block overLevel = inverse.At(ref batch, batch.Seed(y), out _);
            batch.Mark = mark;
            if (!batch.Find(isActive, newton, y, level, isActive, overLevel.Value, overLevel.Slope, t, target, k))
            {
                break;
            }
        }

        return level;
    }

    [MethodImpl(Hot)]
    private Block InAnyAir(ref Batch batch, Block start, Block t, Block target, Block k, Block skip)
    {
        // Where es grows more slowly than T^k, near 800 K, the residual falls again.
        Block ceiling = new Descent<CondensationLevelKernel>(this)
            .Ceiling(ref batch, curve.RisesSurelyTo, curve.Curve.RisesTo, skip, t, target, k);
        var search = new Search(start, batch.Uniform(curve.RisesFrom), ceiling, skip) { BlindSteps = 1, HasKinks = curve.HasKinks };
        return RootFinder.Solve(ref batch, this, search, t, target, k);
    }

    /// <summary>k.</summary>
    private readonly struct Power(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> =>
            Water<V>.GasHeatCapacity(x.Only, c) / new Water<V>(x.Only, 0, 0).GasConstant(c);
    }

    /// <summary>log₂ of es(TL) over the vapor pressure of the lifted parcel, whose log₂ was the target at T.</summary>
    private readonly struct Deficit : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (level, y, t, target, k) = x;
            return Of(y, t / level, target, k);
        }

        [MethodImpl(Inline)]
        public static V Of<V>(V y, V cooling, V target, V k) where V : struct, IPack<V> =>
            V.Fma(k, V.NearLog2(cooling, (cooling - 1) / (cooling + 1), 1, Elementary.RootHalf), y - target);
    }

    /// <summary>Bolton's eq. 15, from an estimate of the dew point and with the logarithm's first Padé approximant.</summary>
    private readonly struct Estimate(MagnusFit fit) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, target) = x;
            V td = fit.Temperature(target), sum = t + td, above = td - 56;
            return 56 + above * sum / V.Fma(above * (2.0 / 800), t - td, sum);
        }
    }

    /// <summary>The parcel's vapor pressure at the estimated level, with the same approximant.</summary>
    private readonly struct Begin : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (start, skip, t, target, k) = x.Skip(3);
            (x[0], x[1], x[2]) = (V.Fma(2 * Elementary.Log2E * k, (start - t) / (start + t), target), double.NaN, !skip);
        }
    }

    /// <summary>Moves y, sets the level if the step was small, and gives the mask of the elements that need another.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Step(SaturationCurve curve, Piece pieces) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (y, level, isActive, overLevel, slope, t, target, k) = x;

            // The deficit rises with y by stiffness · TL. Where it hardly rises, the general search takes over.
            V stiffness = V.Fma(Elementary.Log2E * k, slope, overLevel);
            V overBoth = 1 / (stiffness * overLevel), before = stiffness * overBoth;
            V share = Deficit.Of(y, t * overLevel, target, k) * (overLevel * overBoth), change = before * share * slope;
            V isSmall = V.Abs(change) <= curve.BeforeKinks(before, Halley.Reach<V>());
            V goesOn = isActive & !pieces.AllLimits.Of(y) & (stiffness > 0.5 * overLevel);
            x[0] = y - share * overLevel;
            x[1] = V.Select(goesOn & isSmall, before + change, level);
            return goesOn & !isSmall;
        }
    }

    /// <summary>log₂ (TL/T)^k.</summary>
    private readonly struct PressureExponent : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (level, t, k) = x;
            return V.Require(IsNumber(level), ClampExponent(k * Log2(level / t)));
        }
    }

    /// <summary>cpm (T − TL)/g.</summary>
    private readonly struct Rise(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (level, t, q) = x;
            return Water<V>.GasHeatCapacity(q, c) * (t - level) * c.InverseG;
        }
    }
}
