using static MoistAir.Kernels.Simd.Constant;
using static MoistAir.Kernels.Simd.Elementary;

namespace MoistAir.Kernels.Formulas;

/// <summary>The combinations of one set of <see cref="ThermodynamicConstants"/> that the formulas use.</summary>
internal sealed class Coefficients
{
    public readonly ValidRanges Ranges;
    public readonly SaturationFormula Formula;
    public readonly Phase Liquid, Ice;

    /// <summary>es over each phase. A formula without an ice curve has its liquid one twice; kernels refuse to use the second.</summary>
    public readonly SaturationCurve LiquidCurve, IceCurve;

    /// <summary>The curve that Bolton's θe is fitted to, whatever the formula in use.</summary>
    public readonly SaturationCurve Bolton;

    public readonly Diffusion Diffusion;

    public readonly Constant Rd, Rv, InverseRv, VaporExcessR, MinusRd;
    public readonly Constant Cpd, InverseCpd, InverseCvd, VaporExcessCp, LiquidExcessCp, IceExcessCp;
    public readonly Constant Epsilon, OneMinusEpsilon;
    public readonly Constant Ll, Li, MinusFusionHeat, Tr, G, InverseG;
    public readonly LogUnit OverP0;
    public readonly Constant RdOverCpd, MinusRdOverCpd, CpdOverRd, MinusLapseRate;

    /// <summary>ρw, and 2/(Rv ρw ln 2), which turns σ/(T r) into the Kelvin exponent in base 2.</summary>
    public readonly Constant LiquidDensity, Kelvin;

    /// <summary>ρw Rv.</summary>
    public readonly Constant LiquidDensityTimesRv;

    /// <summary>√(2π/Rv), and √(2π/Rd)/(αt cpd).</summary>
    public readonly Constant VaporKinetics, HeatKinetics;

    public Coefficients(ThermodynamicConstants c)
    {
        double rd = c.DryAirGasConstant, rv = c.VaporGasConstant, cpd = c.DryAir.HeatCapacity;
        Ranges = new(c.MinTemperature, c.MaxTemperature);
        Formula = c.SaturationFormula;
        Liquid = new(c, c.Liquid);
        Ice = new(c, c.Ice);
        LiquidCurve = Formula.Liquid.Prepare(c, Liquid);
        IceCurve = Formula.Ice?.Prepare(c, Ice) ?? LiquidCurve;
        Bolton = SaturationFormula.Bolton.Liquid.Prepare(c, Liquid);

        Rd = Of(rd);
        Rv = Of(rv);
        InverseRv = Of(1 / rv);
        VaporExcessR = Of(rv - rd);
        MinusRd = Of(-rd);

        Cpd = Of(cpd);
        InverseCpd = Of(1 / cpd);
        InverseCvd = Of(1 / (cpd - rd));
        VaporExcessCp = Of(c.Vapor.HeatCapacity - cpd);
        LiquidExcessCp = Of(c.Liquid.HeatCapacity - cpd);
        IceExcessCp = Of(c.Ice.HeatCapacity - cpd);

        Epsilon = Of(c.MolarMassRatio);
        OneMinusEpsilon = Of(1 - c.MolarMassRatio);

        Ll = Of(c.Liquid.ReferenceLatentHeat);
        Li = Of(c.Ice.ReferenceLatentHeat);
        MinusFusionHeat = Of(c.Liquid.ReferenceLatentHeat - c.Ice.ReferenceLatentHeat);
        Tr = Of(c.EnergyReferenceTemperature);
        G = Of(c.Gravity);
        InverseG = Of(1 / c.Gravity);

        OverP0 = new(c.StandardPressure);
        RdOverCpd = Of(rd / cpd);
        MinusRdOverCpd = Of(-rd / cpd);
        CpdOverRd = Of(cpd / rd);
        MinusLapseRate = Of(-c.DryAdiabaticLapseRate);

        LiquidDensity = Of(c.LiquidDensity);
        LiquidDensityTimesRv = Of(c.LiquidDensity * rv);
        Kelvin = Of(2 * Log2E / (rv * c.LiquidDensity));
        Diffusion = new(c);
        VaporKinetics = Of(Math.Sqrt(2 * Math.PI / rv));
        HeatKinetics = Of(Math.Sqrt(2 * Math.PI / rd) / (c.ThermalAccommodation * cpd));
    }

    /// <summary>L(λ)/cpd: how much a unit of condensate warms the air, if latent heats and heat capacity are constant.</summary>
    [MethodImpl(Inline)]
    public V IsobaricWarming<V>(V lambda) where V : struct, IPack<V> => V.Fma(lambda, MinusFusionHeat, Li) * InverseCpd;

    /// <summary>Lets a public method hand its <c>constants</c> argument straight to a kernel.</summary>
    [MethodImpl(Inline)]
    public static implicit operator Coefficients(ThermodynamicConstants? constants) =>
        ThermodynamicConstants.Resolve(constants).Coefficients;
}
