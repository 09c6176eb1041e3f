using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>κ-Köhler theory (Petters and Kreidenweis 2007): Seq = exp(A/r) (r³ − rd³)/(r³ − rd³ (1 − κ)) − 1.</summary>
internal readonly struct EquilibriumSupersaturationKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Radius, DryRadius, Temperature, Kappa);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, new KelvinExponent(c), batch.Inputs.First, batch.Inputs.Third);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V kelvin) where V : struct, IPack<V>
    {
        var (r, rd, _, kappa) = x;
        V curvature = V.Exp2M1(kelvin);
        return Solution<V>.Of(r, rd, kappa).Supersaturation(curvature);
    }
}

/// <summary>The volumes w = r³ − rd³ of a drop's water and s = κ rd³ of its solute, in any one unit.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Solution<V>(V water, V solute) where V : struct, IPack<V>
{
    public readonly V Water = water, Solute = solute;

    /// <summary>For κ ≤ 0 it is pure water, of any volume.</summary>
    [MethodImpl(Inline)]
    public static Solution<V> Of(V r, V rd, V kappa)
    {
        // The factored r³ − rd³ keeps its digits near the dry radius.
        V square = rd * rd, water = (r - rd) * V.Fma(r, r + rd, square);
        return new(V.Select(kappa > 0, water, 1), V.Max(kappa, 0) * rd * square);
    }

    /// <summary>
    /// Seq, from the curvature effect exp(A/r) − 1. The 1 of Seq = (1 + curvature) w/(w + s) − 1 is taken off by hand, so that
    /// a dilute drop keeps its digits. Where w + s is not positive it divides by 0, and the kernel writes NaN.
    /// </summary>
    [MethodImpl(Inline)]
    public V Supersaturation(V curvature) => (curvature * Water - Solute) / V.Max(0, Water + Solute);
}

/// <summary>
/// A/(r ln 2), with A = 2σ/(Rv T ρw), from r and T: the curvature of a drop raises its vapor pressure by 2 to this power.
/// </summary>
internal readonly struct KelvinExponent(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (r, t) = x;
        return Of(r, t, c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V r, V t, Coefficients c) where V : struct, IPack<V> => c.Kelvin * SurfaceTensionKernel.Of(t) / (t * r);
}

/// <summary>Seq ≈ A/r − max(κ, 0) (rd/r)³.</summary>
internal readonly struct ApproximateSupersaturationKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Radius, DryRadius, Temperature, Kappa);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (r, rd, t, kappa) = x;
        V ratio = rd / r;
        return Elementary.Ln2 * KelvinExponent.Of(r, t, c) - V.Select(kappa > 0, kappa, 0) * ratio * ratio * ratio;
    }
}
