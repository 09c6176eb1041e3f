using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>dr/dt = (S − Seq)/(r (Fd/Dv′ + Fk/ka′)), with Fd = ρw Rv T/es and Fk = ρw L (L/(Rv T) − 1)/T.</summary>
/// <remarks>
/// 1/Dv′ and 1/ka′ are each a continuum term plus a kinetic term over r, so the denominator is r Bulk + Kinetic. Neither part
/// depends on the drop: in a parcel, where all drops share their air, both are computed once.
/// </remarks>
internal readonly struct GrowthRateKernel(Coefficients c) : IKernel
{
    public static Signature Inputs
    {
        [MethodImpl(Inline)]
        get => Signature.Of(Radius, DryRadius, Temperature, Pressure, Density, Supersaturation, Kappa, Accommodation);
    }

    public static Resources Resources => Resources.ManySteps;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (r, rd, t, p, rho, s, kappa, alpha) = batch.Inputs;
        Block es = c.LiquidCurve.At(ref batch, t);
        Block bulk = batch.Map(new Bulk(c), es, t, p, c.Diffusion.At(ref batch, t));
        Block kinetic = batch.Map(new Kinetic(c), es, t, rho, alpha);
        Block kelvin = batch.Map(new KelvinExponent(c), r, t);
        Block seq = batch.Map(new DerivedLast<EquilibriumSupersaturationKernel>(new(c)), r, rd, t, kappa, kelvin);
        batch.Return<GrowthRateKernel, Rate>(default, r, s, seq, bulk, kinetic);
    }

    /// <summary>Fk T². Its users fold the T² into a division that they make anyway, as they do with the es of Fd.</summary>
    [MethodImpl(Inline)]
    private static V HeatFactor<V>(V t, Coefficients c) where V : struct, IPack<V>
    {
        V latent = c.Liquid.LatentHeat(t);
        return c.LiquidDensity * latent * (latent * c.InverseRv - t);
    }

    /// <summary>Fd/Dv + Fk/ka.</summary>
    private readonly struct Bulk(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (es, t, p, diffusion) = x;
            V weight = t * t * ContinuumConductivityKernel.Of(t), flux = diffusion * es;
            return V.Fma(c.LiquidDensityTimesRv * t * p, weight, HeatFactor(t, c) * flux) / (weight * flux);
        }
    }

    /// <summary>Fd √(2π/(Rv T))/αc + Fk √(2π/(Rd T))/(αt ρ cpd).</summary>
    private readonly struct Kinetic(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (es, t, rho, alpha) = x;
            V weight = rho * t * t, vapor = c.LiquidDensityTimesRv * t * c.VaporKinetics, flux = alpha * es;
            return V.Fma(vapor, weight, HeatFactor(t, c) * c.HeatKinetics * flux) / (weight * flux * V.Sqrt(t));
        }
    }

    private readonly struct Rate : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (r, s, seq, bulk, kinetic) = x;
            return (s - seq) / V.Fma(r, bulk, kinetic);
        }
    }
}
