using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>dr/dt = (S − Seq)/(r (Fd/Dv′ + Fk/ka′)), with Fd = ρw Rv T/es and Fk = ρw L (L/(Rv T) − 1)/T.</summary>
/// <remarks>
/// 1/Dv′ and 1/ka′ are each a continuum term plus a kinetic term over r, so the denominator is r Bulk + Kinetic. Neither part
/// depends on the drop: in a parcel, where all drops share their air, both are computed once.
/// </remarks>
internal readonly struct GrowthRateKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs =>
        Signature.Of(Radius, DryRadius, Temperature, Pressure, Density, Supersaturation, Kappa, Accommodation);

    public static Needs Needs => Needs.Fused;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block r = f[0], t = f[2], p = f[3], rho = f[4], alpha = f[7];
        Block logT = SaturationCurve.LogTemperature(ref f, t, c);
        Block fd = f.Map(new VaporFactor(c), t, new SaturationCurve(c).Exponent(ref f, t, logT));
        Block bulk = f.Map(new Bulk(c), fd, t, p, logT), kinetic = f.Map(new Kinetic(c), fd, t, rho, alpha);
        f.Return(this, bulk, kinetic, f.Map(new CurvatureEffect(c), r, t));
    }

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V r = x[0], rd = x[1], s = x[5], kappa = x[6], bulk = x[8], kinetic = x[9], curvature = x[10];
        return (s - EquilibriumSupersaturationKernel.Of(r, rd, kappa, curvature)) / V.Fma(r, bulk, kinetic);
    }

    /// <summary>Fk T². Its users fold the T² into a division that they make anyway.</summary>
    [MethodImpl(Inline)]
    private static V HeatFactor<V>(V t, Coefficients c) where V : struct, ILane<V>
    {
        V latent = c.Liquid.LatentHeat(t);
        return c.LiquidDensity * latent * (latent * c.InverseRv - t);
    }

    /// <summary>Fd, from T and the exponent of es.</summary>
    private readonly struct VaporFactor(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[0] * c.VaporFactor * V.Exp2(-x[1]);
    }

    /// <summary>Fd/Dv + Fk/ka.</summary>
    private readonly struct Bulk(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V t = x[1], conduction = HeatFactor(t, c) / (t * t * ContinuumConductivityKernel.Of(t));
            return V.Fma(x[0], ContinuumDiffusivityKernel.Inverse(x[2], x[3], c), conduction);
        }
    }

    /// <summary>Fd √(2π/(Rv T))/αc + Fk √(2π/(Rd T))/(αt ρ cpd).</summary>
    private readonly struct Kinetic(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V t = x[1], root = V.Sqrt(t), fd = x[0], alpha = x[3], weight = x[2] * t * t;
            return V.Fma(fd * c.VaporKinetics, weight, HeatFactor(t, c) * c.HeatKinetics * alpha) / (alpha * weight * root);
        }
    }
}
