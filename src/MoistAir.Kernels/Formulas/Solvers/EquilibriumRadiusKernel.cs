using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>The root of Seq = S on the stable branch, in the unknowns of <see cref="CriticalPointKernel"/>.</summary>
internal readonly struct EquilibriumRadiusKernel(Coefficients c) : IKernel, IEquation, IFormula
{
    public static Signature Inputs => Signature.Of(DryRadius, Temperature, Supersaturation, Kappa);

    public static Resources Resources => Resources.Solver;

    [MethodImpl(Hot)]
    public void Run(ref Batch batch)
    {
        var (rd, t, s, kappa) = batch.Inputs;
        Block kelvin = batch.Map(new KelvinExponent(c), rd, t);
        Block skip = batch.Map(default(OrNotPositive), batch.FindInvalid<EquilibriumRadiusKernel>(), kappa.Value);
        Block ceiling = batch.Map(default(SubsaturatedCeiling), kelvin.Value, kappa.Value);

        // Only supersaturated air needs the critical point: as the ceiling, and to tell whether there is a root.
        if (batch.Any(default(IsPositive), s))
        {
            Block critical = CriticalPointKernel.Growth(ref batch, kelvin.Value, kappa.Value, skip);
            Block peak = batch.Map(default(CriticalPointKernel.Supersaturation), critical, kelvin.Value, kappa.Value);
            ceiling = batch.Map(default(StableCeiling), s.Value, ceiling, critical, peak);
        }

        Block start = batch.Map(default(Estimate), kelvin.Value, kappa.Value, s.Value);
        skip = batch.Map(default(OrNotPositive), skip, ceiling);
        var search = new Search(start, batch.Uniform(0), ceiling, skip) { BlindSteps = batch.IsDouble ? 3 : 2, IsBracketed = true };
        batch.Write(Result.Destination, default(WetRadius), rd, RootFinder.Solve(ref batch, this, search, kelvin, kappa, s), kappa.Value);
    }

    [MethodImpl(Inline)]
    public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known)
    {
        var (kelvin, kappa, s) = known;
        return batch.Map(this, unknown, kelvin, kappa, s);
    }

    /// <summary>(Seq − S)(w + κ), which is smooth where Seq shoots up from −1.</summary>
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (u, kelvin, kappa, s) = x;
        return CriticalPointKernel.WaterVolume(u) * (V.Exp2M1(kelvin / (1 + u)) - s) - kappa * (1 + s);
    }

    /// <summary>√(κ rd/A). The residual at S ≤ 0 is at least u² A/rd − κ, so the root lies below.</summary>
    private readonly struct SubsaturatedCeiling : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (kelvin, kappa) = x;
            return V.Sqrt(Elementary.Log2E * kappa / kelvin);
        }
    }

    /// <summary>The ceiling at any S; NaN above the critical supersaturation.</summary>
    private readonly struct StableCeiling : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (s, subsaturated, critical, peak) = x;
            return V.Select(s > 0, V.Require(s <= peak, critical), subsaturated);
        }
    }

    /// <summary>w = κ (1 + S)/(A/r − min(S, 0)), with the curvature taken at r = rd √(1 + κ rd/A), near the root for S = 0.</summary>
    private readonly struct Estimate : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (kelvin, kappa, supersaturation) = x;
            V a = Elementary.Ln2 * kelvin, s = V.Min(0, supersaturation);
            V w = kappa * (1 + s) / (a / V.Sqrt(1 + kappa / a) - s), size = V.Exp2(PackMath.Log2(1 + w) * (1.0 / 3));
            return w / V.Fma(size, size + 1, 1);
        }
    }
}
