using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>Tw with (cpd + rv cpv)(T − Tw) = (rs − rv) L(Tw), where rv = q/(1 − q) and rs = ε es(Tw)/(p − es(Tw)).</summary>
/// <remarks>
/// Times (1 − q)(p − es), which removes the pole at the boiling point, that is es (heat + latent) = p heat. There,
/// heat = cpm (T − Tw) + q L and latent = ε (1 − q) L.
/// </remarks>
internal readonly struct WetBulbKernel(SurfaceCurve curve) : IKernel, IEquation
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static Resources Resources => Resources.Solver;

    [MethodImpl(Hot)]
    public void Run(ref Batch batch)
    {
        var (t, p, q) = batch.Inputs;
        Block skip = batch.Map(default(OrPureWater), batch.FindInvalid<WetBulbKernel>(), q.Value), isLeft = batch.Allocate();
        Block tw = InUsualAir(ref batch, t.Value, p.Value, q.Value, skip);
        if (batch.Find(isLeft, default(IsNaNUnless), tw, skip))
        {
            tw = batch.Map(default(Choose), isLeft, InAnyAir(ref batch, t.Value, p.Value, q.Value, batch.Map(default(Not), isLeft)), tw);
        }

        batch.Write(Result.Destination, RootFinder.Differentiate(ref batch, this, tw, t, p, q));
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known) =>
        batch.MapWith(new Balance(curve.Coefficients, curve.Phase), known, unknown, curve.Pressure(ref batch, unknown));

    /// <summary>The two terms of the equation, each with its slope by Tw.</summary>
    [MethodImpl(Inline)]
    private static (Dual<V> Heat, Dual<V> Latent) Terms<V>(V tw, V t, V q, Phase phase, Coefficients c) where V : struct, IPack<V>
    {
        V l = phase.LatentHeat(tw), cpm = Water<V>.GasHeatCapacity(q, c), dry = c.Epsilon * (1 - q);
        return (new(V.Fma(cpm, t - tw, q * l), q * phase.DeltaC - cpm), new(dry * l, dry * phase.DeltaC));
    }

    [MethodImpl(Inline)]
    private static V HalleyStep<V>(V tw, Dual<V> es, Row<V> air, Phase phase, Coefficients c) where V : struct, IPack<V>
    {
        var (t, p, q) = air;
        var (heat, latent) = Terms(tw, t, q, phase, c);
        return Halley.Step(es, heat + latent, new(p * heat.Value, p * heat.Slope), sag: 0, warming: 1);
    }

    /// <summary>Two steps from T on the rough curve, and then exact ones until they are small. NaN where that fails.</summary>
    [MethodImpl(Inline)]
    private Block InUsualAir(ref Batch batch, Block t, Block p, Block q, Block skip)
    {
        var rough = new RoughStep(curve.Coefficients, curve.Phase, curve.Curve.Rough);
        Block tw = batch.Allocate(), isActive = batch.Allocate();
        nint mark = batch.Mark;
        batch.MapInto(tw, rough, t, t, p, q);
        batch.MapInto(tw, rough, tw, t, p, q);
        batch.MapInto(isActive, default(Not), skip);
        var exact = new ExactStep(curve.Coefficients, curve.Phase, curve.Curve);
        for (int step = 0; step < Halley.MostSteps; step++)
        {
            Block es = curve.Pressure(ref batch, batch.Seed(tw));
            batch.Mark = mark;
            if (!batch.Find(isActive, exact, tw, isActive, es.Value, es.Slope, t, p, q))
            {
                break;
            }
        }

        double highest = Math.Min(SurfaceCurve.SurelyRising, Math.Min(curve.Phase.LatentHeatEnds, curve.Curve.RisesTo));
        return batch.Map(new IfSettled(new(Constant.Of(curve.Curve.RisesFrom), Constant.Of(highest))), tw, isActive, skip);
    }

    [MethodImpl(Hot)]
    private Block InAnyAir(ref Batch batch, Block t, Block p, Block q, Block skip)
    {
        // As L(T) falls to 0, near 1350 K, the balance can fall again. Beyond that it has no meaning.
        double end = Math.Clamp(curve.Phase.LatentHeatEnds, curve.RisesFrom, curve.Curve.RisesTo);
        Block ceiling = new Descent<WetBulbKernel>(this).Ceiling(ref batch, curve.RisesSurelyTo, end, skip, t, p, q);
        var search = new Search(t, batch.Uniform(curve.RisesFrom), ceiling, skip) { HasKinks = curve.HasKinks };
        return RootFinder.Solve(ref batch, this, search, t, p, q);
    }

    private readonly struct Balance(Coefficients c, Phase phase) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (tw, es, t, p, q) = x;
            var (heat, latent) = Terms(tw, t, q, phase, c);

            // Past the boiling point the residual would have a false root. Any positive heat, here 10 kJ/kg, keeps it above 0.
            V excess = es - p;
            return V.Fma(excess, V.Select(excess > 0, V.Max(1e4, heat.Value), heat.Value), latent.Value * es);
        }
    }

    /// <summary>Air outside the rough curve's range starts from that range's end.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct RoughStep(Coefficients c, Phase phase, RoughCurve rough) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            V tw = V.Min(UsualAir.To, V.Max(UsualAir.From, x.Only));
            return tw + HalleyStep(tw, rough.At(tw), x.Skip(1), phase, c);
        }
    }

    /// <summary>Moves Tw, and gives the mask of the elements that need another step. Past the boiling point Tw is NaN.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct ExactStep(Coefficients c, Phase phase, SaturationCurve curve) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (tw, isActive, value, slope, _, p) = x;
            var es = new Dual<V>(value, slope);
            V step = V.Require(value < p, HalleyStep(tw, es, x.Skip(4), phase, c));
            x[0] = V.Select(isActive, tw + step, tw);
            return isActive & Halley.GoesOn(step, curve.BeforeKinks(tw, Halley.Reach<V>()), es);
        }
    }

    [method: MethodImpl(Inline)]
    private readonly struct IfSettled(Outside rising) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (tw, isActive, skip) = x;
            return V.Reject(isActive | skip | rising.Of(tw), tw);
        }
    }
}
