using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>dr/dt = (S − Seq)/(r (Fd/Dv′ + Fk/ka′)), with Fd = ρw Rv T/es and Fk = ρw L (L/(Rv T) − 1)/T.</summary>
/// <remarks>
/// 1/Dv′ and 1/ka′ are each a continuum term plus a kinetic term over r, so the denominator is r Bulk + Kinetic. Neither part
/// depends on the drop: in a parcel, where all drops share their air, both are computed once.
/// </remarks>
internal readonly struct GrowthRateKernel(Coefficients c) : IKernel, IFormula
{
    public static ReadOnlySpan<Quantity> Inputs =>
        [Radius, DryRadius, Temperature, Pressure, Density, Supersaturation, Kappa, Accommodation];

    public static Needs Needs => Needs.Fused;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block r = f[0], t = f[2], p = f[3], rho = f[4], alpha = f[7];
        Block fd = f.Map(new VaporFactor(c), t, new SaturationCurve(c).Pressure(ref f, t)), fk = f.Map(new HeatFactor(c), t);
        Block bulk = f.Map(default(Bulk), fd, fk, t, p, f.Map(new ContinuumDiffusivityKernel.Exponent(c), t));
        f.Return(this, bulk, f.Map(new Kinetic(c), fd, fk, t, rho, alpha), f.Map(new CurvatureEffect(c), r, t));
    }

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V r = x[0], rd = x[1], s = x[5], kappa = x[6], bulk = x[8], kinetic = x[9], curvature = x[10];
        return (s - EquilibriumSupersaturationKernel.Of(r, rd, kappa, curvature)) / V.Fma(r, bulk, kinetic);
    }

    /// <summary>Fd.</summary>
    private readonly struct VaporFactor(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] * c.LiquidDensity * c.Rv / x[1];
    }

    /// <summary>Fk.</summary>
    private readonly struct HeatFactor(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V t = x[0], entropy = c.Liquid.LatentHeat(t) / t;
            return c.LiquidDensity * entropy * V.Fma(entropy, c.InverseRv, -1);
        }
    }

    /// <summary>Fd/Dv + Fk/ka.</summary>
    private readonly struct Bulk : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V fd = x[0], fk = x[1], t = x[2], p = x[3];
            return V.Fma(fd, ContinuumDiffusivityKernel.Inverse(p, x[4]), fk / ContinuumConductivityKernel.Of(t));
        }
    }

    /// <summary>Fd √(2π/(Rv T))/αc + Fk √(2π/(Rd T))/(αt ρ cpd).</summary>
    private readonly struct Kinetic(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V fd = x[0], fk = x[1], t = x[2], rho = x[3], alpha = x[4];
            return V.Fma(fd * c.VaporKinetics, rho, fk * c.HeatKinetics * alpha) / (alpha * rho * V.Sqrt(t));
        }
    }
}
