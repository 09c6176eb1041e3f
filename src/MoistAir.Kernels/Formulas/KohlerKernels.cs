using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>κ-Köhler theory (Petters and Kreidenweis 2007): Seq = exp(A/r) (r³ − rd³)/(r³ − rd³ (1 − κ)) − 1.</summary>
internal readonly struct EquilibriumSupersaturationKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Radius, DryRadius, Temperature, Kappa);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Of(x[0], x[1], x[3], CurvatureEffect.Of(x[0], x[2], c));

    /// <summary>Seq from the curvature effect, exp(A/r) − 1, which is all of it for κ ≤ 0.</summary>
    [MethodImpl(Inline)]
    public static V Of<V>(V r, V rd, V kappa, V curvature) where V : struct, ILane<V>
    {
        // The factored r³ − rd³ keeps its digits near the dry radius.
        V square = rd * rd, water = (r - rd) * V.Fma(r, r + rd, square);
        return V.Select(kappa > 0, OfVolumes(water, kappa * rd * square, curvature), curvature);
    }

    /// <summary>
    /// Seq from the volumes w = r³ − rd³ and s = κ rd³, in any one unit: (1 + curvature) w/(w + s) − 1, with the 1 taken off
    /// by hand so that a dilute drop keeps its digits.
    /// </summary>
    [MethodImpl(Inline)]
    public static V OfVolumes<V>(V water, V solute, V curvature) where V : struct, ILane<V>
    {
        V solution = water + solute;
        return V.Reject(solution <= 0, (curvature * water - solute) / solution);
    }
}

/// <summary>exp(A/r) − 1, with A = 2σ/(Rv T ρw), from r and T.</summary>
internal readonly struct CurvatureEffect(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Of(x[0], x[1], c);

    [MethodImpl(Inline)]
    public static V Of<V>(V r, V t, Coefficients c) where V : struct, ILane<V> => V.Exp2M1(Exponent(r, t, c));

    /// <summary>A/(r ln 2).</summary>
    [MethodImpl(Inline)]
    public static V Exponent<V>(V r, V t, Coefficients c) where V : struct, ILane<V> => c.Kelvin * SurfaceTensionKernel.Of(t) / (t * r);
}

/// <summary>Seq ≈ A/r − max(κ, 0) (rd/r)³.</summary>
internal readonly struct ApproximateSupersaturationKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Radius, DryRadius, Temperature, Kappa);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V r = x[0], t = x[2], kappa = x[3], ratio = x[1] / r;
        return Elementary.Ln2 * CurvatureEffect.Exponent(r, t, c) - V.Select(kappa > 0, kappa, 0) * ratio * ratio * ratio;
    }
}
