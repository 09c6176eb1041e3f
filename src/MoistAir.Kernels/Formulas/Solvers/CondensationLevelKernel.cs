using static MoistAir.Kernels.Engine.Quantity;
using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Romps (2017): TL with e(q) (TL/T)^k = es(TL) and k = cpm/Rm, solved in logarithms.</summary>
internal readonly struct CondensationLevelKernel(SaturationCurve curve) : IKernel, IEquation
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static string[] ResultNames => ["Temperature", "Pressure", "Height"];

    public static Needs Needs => Needs.Solver;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Coefficients c = curve.Coefficients;
        Block t = f[0], p = f[1], q = f[2], skip = f.Map(default(OrNotPositive), f.Screen<CondensationLevelKernel>(), q.Value);
        Block target = f.Map(new LogRatio(curve.Phase.OverScale), f.Map(new VaporPressureKernel(c), p, q)), k = f.Map(new Power(c), q);

        Block start = f.Map(new Estimate(curve.Phase), t.Value, target.Value);

        // Where es grows more slowly than T^k, near 800 K, the residual falls again.
        Block floor = f.Uniform(curve.RisesFrom), ceiling = new Descent<CondensationLevelKernel>(this)
            .Ceiling(ref f, curve.RisesFrom, curve.Phase.RisesTo, skip, t.Value, target.Value, k.Value);
        var search = new Search(start, floor, ceiling, skip) { BlindSteps = f.IsDouble ? 2 : 1 };
        Block level = RootFinder.Solve(ref f, this, search, t, target, k);

        f.Write(0, level);
        if (f.Wants(1))
        {
            f.Write(1, default(TimesExponential), p, f.Map(default(PressureExponent), level, t, k));
        }

        f.Write(2, new Rise(c), level, t, q);
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) =>
        f.Map(default(Deficit), unknown, curve.Exponent(ref f, unknown), known[0], known[1], known[2]);

    /// <summary>k.</summary>
    private readonly struct Power(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> =>
            Water<V>.GasHeatCapacity(x[0], c) / new Water<V>(x[0], 0, 0).GasConstant(c);
    }

    /// <summary>log₂ of es(TL) over the vapor pressure of the lifted parcel.</summary>
    private readonly struct Deficit : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V level = x[0], saturation = x[1], t = x[2], target = x[3], k = x[4];
            return saturation - V.Fma(k, Log2(level / t), target);
        }
    }

    /// <summary>Bolton's eq. 15, from an estimate of the dew point and with the logarithm's first Padé approximant.</summary>
    private readonly struct Estimate(Phase phase) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V t = x[0], td = phase.EstimateTemperature(x[1]), sum = t + td, above = td - 56;
            return 56 + above * sum / V.Fma(above * (2.0 / 800), t - td, sum);
        }
    }

    /// <summary>log₂ (TL/T)^k.</summary>
    private readonly struct PressureExponent : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Require(IsNumber(x[0]), Saturate(x[2] * Log2(x[0] / x[1])));
    }

    /// <summary>cpm (T − TL)/g.</summary>
    private readonly struct Rise(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Water<V>.GasHeatCapacity(x[2], c) * (x[1] - x[0]) / c.G;
    }
}
