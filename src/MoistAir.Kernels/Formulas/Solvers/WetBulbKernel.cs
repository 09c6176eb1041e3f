using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>Tw with (cpd + r cpv)(T − Tw) = (rs − r) L(Tw), where r = q/(1 − q) and rs = ε es(Tw)/(p − es(Tw)).</summary>
internal readonly struct WetBulbKernel(SaturationCurve curve) : IKernel, IEquation
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static Needs Needs => Needs.Solver;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block t = f[0], p = f[1], q = f[2], skip = f.Map(default(OrPureWater), f.Screen<WetBulbKernel>(), q.Value);
        Block start = WetBulbEstimate.Of(ref f, curve, t.Value, p.Value, q.Value);

        // As L(T) falls to 0, near 1350 K, the balance can fall again. Beyond that it has no meaning.
        double deltaC = curve.Phase.DeltaC.Double, end = curve.Phase.RisesTo;
        end = deltaC < 0 ? Math.Clamp(-curve.Phase.LatentHeatAtZero.Double / deltaC, curve.RisesFrom, end) : end;
        Block ceiling = new Descent<WetBulbKernel>(this).Ceiling(ref f, curve.RisesFrom, end, skip, t.Value, p.Value, q.Value);
        var search = new Search(start, f.Uniform(curve.RisesFrom), ceiling, skip) { BlindSteps = f.IsDouble ? 2 : 1 };
        f.Write(0, RootFinder.Solve(ref f, this, search, t, p, q));
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) =>
        f.Map(new Balance(curve.Coefficients, curve.Phase), unknown, curve.Pressure(ref f, unknown), known[0], known[1], known[2]);

    /// <summary>The balance times (1 − q)(p − es), which removes the pole at the boiling point.</summary>
    private readonly struct Balance(Coefficients c, Phase phase) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V tw = x[0], es = x[1], t = x[2], p = x[3], q = x[4], latent = phase.LatentHeat(tw);
            V heat = V.Fma(Water<V>.GasHeatCapacity(q, c), t - tw, q * latent), excess = es - p;

            // Past the boiling point the residual must stay clear of 0, or it would have a false root there.
            return V.Fma(excess, V.Select(excess > 0, V.Max(1e4, heat), heat), c.Epsilon * (1 - q) * latent * es);
        }
    }
}
