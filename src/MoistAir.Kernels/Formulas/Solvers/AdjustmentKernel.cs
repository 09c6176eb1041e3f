using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Saturation adjustment: the temperature at which air whose excess water has condensed has the given h or θli.</summary>
internal readonly struct AdjustmentKernel<C>(C conserved, SaturationCurve curve) : IKernel, IEquation where C : struct, IConserved
{
    public static ReadOnlySpan<Quantity> Inputs => C.Inputs;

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
        Block root = RootFinder.Solve(ref f, this, search, given, prepared, qt, p);

        Block lambda = LiquidFractions.Of(ref f, curve.Surface, root), es = Pressure(ref f, root, lambda);
        Block t = f.Map(default(WithSolution), root, es.Value, p.Value, qt.Value);
        f.Write(0, t);
        if (f.Wants(1) || f.Wants(2) || f.Wants(3))
        {
            Block qv = f.Map(new Vapor(curve.Coefficients), es, p, qt);
            Block hot = f.Map(default(NearBoiling), es.Value, p.Value, qt.Value, qv.Value, t.Value);
            Block balanced = f.Any(hot) ? VaporFromBalance(ref f, hot, qv, [given, prepared, qt, t, lambda]) : qv;
            qv = f.Map(default(Choose), hot, balanced, qv, t.Value);
            f.Write(1, qv);
            f.Write(2, default(LiquidShare), qt, qv, lambda);
            f.Write(3, default(IceShare), qt, qv, lambda);
        }
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known)
    {
        Block qt = known[2], p = known[3], lambda = LiquidFractions.Of(ref f, curve.Surface, unknown);
        Block qv = f.Map(new Vapor(curve.Coefficients), Pressure(ref f, unknown, lambda), p, qt);
        return conserved.Excess(ref f, known[0], known[1], qt, unknown, qv, lambda);
    }

    [MethodImpl(Inline)]
    private Block Pressure(ref Frame f, Block t, Block lambda) =>
        curve.IsPure ? curve.Pressure(ref f, t) : curve.MixedPressure(ref f, t, lambda);

    /// <summary>
    /// Near the boiling point p − es cancels, and the last bit of T moves qv by far more than rounding. There qv comes from the
    /// conserved quantity at that T. The unknown is 1 + qv, as the search's tolerance is relative.
    /// </summary>
    private Block VaporFromBalance(ref Frame f, Block wanted, Block qv, scoped ReadOnlySpan<Block> known)
    {
        Block one = f.Uniform(1), minusOne = f.Uniform(-1), skip = f.Map(default(Not), wanted);
        Block start = f.Map(default(Difference), qv.Value, minusOne), ceiling = f.Map(default(Difference), known[2].Value, minusOne);
        Block root = RootFinder.Solve(ref f, new Balance(conserved, one), new(start, one, ceiling, skip) { IsBracketed = true }, known);
        return f.Map(default(Difference), root, one);
    }

    private readonly struct Balance(C conserved, Block one) : IEquation
    {
        [MethodImpl(Inline)]
        public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) =>
            conserved.Excess(ref f, known[0], known[1], known[2], known[3], f.Map(default(Difference), unknown, one), known[4]);
    }
}

/// <summary>The second temperature if it is the higher one, else the first.</summary>
file readonly struct Warmer : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Select(x[1] > x[0], x[1], x[0]);
}

/// <summary>qv: the saturation value ε (1 − qt) es/(p − es) where there is more water than that and es is below p, else qt.</summary>
file readonly struct Vapor(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V es = x[0], p = x[1], qt = x[2], saturation = c.Epsilon * (1 - qt) * es / (p - es);
        return V.Select((es < p) & (saturation < qt), saturation, qt);
    }
}

/// <summary>T, but NaN for pure water that is partly boiled: its condensate jumps from 1 to 0, and no state lies between.</summary>
file readonly struct WithSolution : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Require((x[3] < 1) | !NearBoiling.Boils(x[1], x[2]), x[0]);
}

/// <summary>The mask of the elements whose qv from <see cref="Vapor"/> has lost digits.</summary>
file readonly struct NearBoiling : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V es = x[0], p = x[1], qt = x[2], qv = x[3], t = x[4];
        return IsNumber(t) & (((qv < qt) & (es + es > p)) | (Boils(es, p) & (qt > 0.99)));
    }

    /// <summary>Whether es equals p as nearly as the root's tolerance can tell.</summary>
    [MethodImpl(Inline)]
    public static V Boils<V>(V es, V p) where V : struct, ILane<V> => V.Abs(es - p) <= 1024 * Epsilon<V>() * p;
}

/// <summary>The second operand where the mask is set, else the third; NaN where the fourth is.</summary>
file readonly struct Choose : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Require(IsNumber(x[3]), V.Select(x[0], x[1], x[2]));
}
