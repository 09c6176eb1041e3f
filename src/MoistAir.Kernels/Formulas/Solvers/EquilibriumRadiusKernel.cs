using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>The root of Seq = S on the stable branch, in the unknowns of <see cref="CriticalPointKernel"/>.</summary>
internal readonly struct EquilibriumRadiusKernel(Coefficients c) : IKernel, IEquation, IFormula
{
    public static Signature Inputs => Signature.Of(DryRadius, Temperature, Supersaturation, Kappa);

    public static Needs Needs => Needs.Solver;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block rd = f[0], s = f[2], kappa = f[3], kelvin = f.Map(new DryKelvinExponent(c), rd, f[1]);
        Block skip = f.Map(default(OrNotPositive), f.Screen<EquilibriumRadiusKernel>(), kappa.Value);
        Block ceiling = f.Map(default(SubsaturatedCeiling), kelvin.Value, kappa.Value);

        // Only supersaturated air needs the critical point: as the ceiling, and to tell whether there is a root.
        if (f.Any(f.Map(default(IsPositive), s.Value)))
        {
            Block critical = CriticalPointKernel.Growth(ref f, kelvin.Value, kappa.Value, skip);
            Block peak = f.Map(default(CriticalPointKernel.Supersaturation), critical, kelvin.Value, kappa.Value);
            ceiling = f.Map(default(StableCeiling), s.Value, ceiling, critical, peak);
        }

        Block start = f.Map(default(Estimate), kelvin.Value, kappa.Value, s.Value);
        skip = f.Map(default(OrNotPositive), skip, ceiling);
        var search = new Search(start, f.Uniform(0), ceiling, skip) { BlindSteps = f.IsDouble ? 3 : 2, IsBracketed = true };
        f.Write(0, default(WetRadius), rd, RootFinder.Solve(ref f, this, search, kelvin, kappa, s), kappa.Value);
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) =>
        f.Map(this, unknown, known[0], known[1], known[2]);

    /// <summary>(Seq − S)(w + κ), which is smooth where Seq shoots up from −1.</summary>
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V u = x[0], kelvin = x[1], kappa = x[2], s = x[3];
        return CriticalPointKernel.WaterVolume(u) * (V.Exp2M1(kelvin / (1 + u)) - s) - kappa * (1 + s);
    }

    /// <summary>√(κ rd/A). The residual at S ≤ 0 is at least u² A/rd − κ, so the root lies below.</summary>
    private readonly struct SubsaturatedCeiling : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Sqrt(Elementary.Log2E * x[1] / x[0]);
    }

    /// <summary>The ceiling at any S; NaN above the critical supersaturation.</summary>
    private readonly struct StableCeiling : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V s = x[0], subsaturated = x[1], critical = x[2], peak = x[3];
            return V.Select(s > 0, V.Require(s <= peak, critical), subsaturated);
        }
    }

    /// <summary>w = κ (1 + S)/(A/r − min(S, 0)), with the curvature taken at r = rd √(1 + κ rd/A), near the root for S = 0.</summary>
    private readonly struct Estimate : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V a = Elementary.Ln2 * x[0], kappa = x[1], s = V.Min(0, x[2]);
            V w = kappa * (1 + s) / (a / V.Sqrt(1 + kappa / a) - s), size = V.Exp2(LaneMath.Log2(1 + w) * (1.0 / 3));
            return w / V.Fma(size, size + 1, 1);
        }
    }
}
