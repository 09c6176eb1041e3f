using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Saturation adjustment: the temperature at which air whose excess water has condensed has the given h or θli.</summary>
internal readonly partial struct AdjustmentKernel<C>(C conserved, SaturationCurve curve) : IKernel, IEquation where C : struct, IConserved
{
    public static Signature Inputs => C.Inputs;

    public static string[] ResultNames => ["Temperature", "Vapor", "Liquid", "Ice"];

    public static Needs Needs => Needs.Solver;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block given = f[0], p = f[1], qt = f[2], invalid = f.Screen<AdjustmentKernel<C>>(), prepared = conserved.Prepare(ref f, p);
        Block clear = conserved.UnsaturatedTemperature(ref f, given.Value, prepared.Value, qt.Value);
        Block start = f.Map(default(Warmer), clear, WetBulbEstimate.Of(ref f, curve, clear, p.Value, qt.Value));
        Block floor = f.Uniform(curve.RisesFrom), ceiling = f.Uniform(curve.Coefficients.Limits[Quantity.Temperature].Max.Double);
        var search = new Search(start, floor, ceiling, invalid) { HasKinks = curve.IsRamp };
        Block t = RootFinder.Solve(ref f, this, search, given, prepared, qt, p);

        Block lambda = LiquidFractions.Of(ref f, curve.Surface, t), es = Pressure(ref f, t, lambda);
        Block hot = f.Map(new NearBoiling(curve.Coefficients), es.Value, p.Value, qt.Value, t.Value);
        if (f.Any(hot))
        {
            FinishNearBoiling(ref f, search with { Start = t.Value }, hot, given, prepared, qt, p);
            return;
        }

        f.Write(0, t);
        if (f.Wants(1) || f.Wants(2) || f.Wants(3))
        {
            WriteWater(ref f, f.Map(new EquilibriumVapor(curve.Coefficients), es, p, qt), qt, lambda, t);
        }
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known)
    {
        Block qt = known[2], p = known[3], lambda = LiquidFractions.Of(ref f, curve.Surface, unknown);
        Block qv = f.Map(new EquilibriumVapor(curve.Coefficients), Pressure(ref f, unknown, lambda), p, qt);
        return conserved.Excess(ref f, known[0], known[1], qt, unknown, qv, lambda);
    }

    [MethodImpl(Inline)]
    private Block Pressure(ref Frame f, Block t, Block lambda) =>
        curve.IsPure ? curve.Pressure(ref f, t) : curve.MixedPressure(ref f, t, lambda);

    [MethodImpl(Inline)]
    private static void WriteWater(ref Frame f, Block qv, Block qt, Block lambda, Block t)
    {
        qv = f.Map(default(WhereSolved), qv, t.Value);
        f.Write(1, qv);
        f.Write(2, default(LiquidShare), qt, qv, lambda);
        f.Write(3, default(IceShare), qt, qv, lambda);
    }
}

/// <summary>The second temperature if it is the higher one, else the first.</summary>
file readonly struct Warmer : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Select(x[1] > x[0], x[1], x[0]);
}

/// <summary>qv: the saturation value ε (1 − qt) es/(p − es) where there is more water than that and es is below p, else qt.</summary>
internal readonly struct EquilibriumVapor(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V es = x[0], p = x[1], qt = x[2], saturation = c.Epsilon * (1 - qt) * es / (p - es);
        return V.Select((es < p) & (saturation < qt), saturation, qt);
    }
}

/// <summary>The first operand, but NaN where the second is.</summary>
file readonly struct WhereSolved : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Require(IsNumber(x[1]), x[0]);
}
