using static MoistAir.Kernels.Teos10.Column;
using static MoistAir.Kernels.Teos10.Residual;
using static MoistAir.Kernels.Teos10.Standard;
using static MoistAir.Kernels.Teos10.Thermal;

namespace MoistAir.Kernels.Teos10;

/// <summary>The Gibbs function of liquid water, from <see cref="FluidWater"/>. Its density is iterated along with the state.</summary>
/// <param name="maxTemperature">The top of its range, in K.</param>
/// <param name="weight">What a step of its density counts in the size of a step.</param>
internal sealed class LiquidWater(double maxTemperature, double weight) : Condensate(
    new(Validity.MinLiquid, maxTemperature), new(StartingFits.LiquidLogPressure, StartingFits.LiquidInverse, lowest: -3.5))
{
    /// <summary>∂ρ/∂P of the standard's liquid near 10 °C, in kg/(m³ Pa).</summary>
    private const double TypicalDensityByPressure = 4.8e-7;

    private readonly double[] _densityFit = StartingFits.LiquidDensity;

    /// <summary>Saturation needs only g, η and v, which <see cref="Gibbs"/> corrects for a density that is slightly off.</summary>
    public static LiquidWater Instance { get; } = new(Validity.MaxLiquid, weight: 0.05);

    /// <summary>Wet air needs second derivatives too, and asks whether droplets would form up to the top of the gas's range.</summary>
    public static LiquidWater ForWetAir { get; } = new(Validity.MaxGas, Equilibrium.CurvatureWeight);

    [MethodImpl(Hot)]
    public override void Start(Sheet sheet) => sheet.Run(new Guess(_densityFit));

    [MethodImpl(Hot)]
    public override void Evaluate(Sheet sheet)
    {
        FluidWater.LiquidTerms.Evaluate(sheet, LiquidDensity, 1 / FluidWater.CriticalDensity);
        sheet.Run<Gibbs>();
    }

    [MethodImpl(Hot)]
    public override void FollowStep(Sheet sheet) => sheet.Run(new Step(new(_densityFit), weight));

    private readonly struct Guess(double[] fit) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> => s[LiquidDensity] = Estimate(s);

        /// <summary>The fit, continued above its range at the 1 kg/m³ per kelvin by which the density falls there.</summary>
        [MethodImpl(Inline)]
        public V Estimate<V>(Row<V> s) where V : struct, IPack<V>
        {
            V t = s[Temperature], fitted = V.Min(Validity.MaxLiquid, t);
            return Teos10Math.Horner(TripleTemperature / fitted - 1, fit)
                + V.Fma(s[Pressure] - NormalPressure, TypicalDensityByPressure, fitted - t);
        }
    }

    /// <summary>
    /// g = F + P/ρ, which is stationary in ρ, unlike F + ρ F_ρ: the pressure of the liquid is the small sum of large terms. What
    /// remains of the gap is corrected to second order in g and to first order in η and v.
    /// </summary>
    private readonly struct Gibbs : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V volume = 1 / s[LiquidDensity], perPressure = volume * s[InverseTemperature] * (1 / Rw), work = s[Pressure] * perPressure;
            V z = 1 + s[TermSum + D], densityByPressure = 1 / (z + s[TermSum + DD]), heating = z - s[TermSum + DSlope];
            V shortfall = work - z, gap = shortfall * densityByPressure, alpha = heating * densityByPressure;
            V phi = V.Fma(PackMath.Log2(s[PowerTerms.DeltaTo(1)]), Elementary.Ln2, s[WaterIdeal + Value]) + s[TermSum + Value];
            s[CondensatePotential] = Rw * (phi + V.Fma(-0.5 * gap, shortfall, work));
            s[CondensateEntropy] = Rw * (s[WaterIdeal + Slope] + s[TermSum + Slope] - V.Fma(heating, gap, phi));
            s[CondensateHeatCapacity] = Rw * V.Fma(heating, alpha, s[WaterIdeal + Heat] + s[TermSum + Heat]);
            s[CondensateVolume] = volume * (1 - gap);
            s[CondensateExpansion] = alpha;
            s[CondensateCompressibility] = perPressure * densityByPressure;
            s[CondensateDensityGap] = gap;
        }
    }

    /// <summary>Newton's step for the density. After a long step in temperature the fit is the better guess.</summary>
    private readonly struct Step(Guess guess, double weight) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V t = s[TemperatureStep], rho = s[LiquidDensity];
            V step = V.Fma(s[CondensateCompressibility] * s[Pressure], s[PressureStep], s[CondensateDensityGap])
                - s[CondensateExpansion] * t;
            s[LiquidDensity] = V.Select(V.Abs(t) > 0.004, guess.Estimate(s), V.Fma(rho, step & s[IsActive], rho));
            s[StepSize] += weight * V.Abs(step);
        }
    }
}
