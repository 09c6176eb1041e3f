using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>The physical constants of a call. Immutable: change a preset with <c>with</c>, once, and keep the result.</summary>
/// <remarks>
/// Setting a value that cannot be physical throws <see cref="ArgumentException"/> with the property's name. Relations
/// between values (the temperature range rises; each gas has cp above its gas constant) are checked by the kernels.
/// </remarks>
public sealed record ThermodynamicConstants
{
    private Derived _derived;

    /// <summary>Makes constants equal to <see cref="Default"/>.</summary>
    public ThermodynamicConstants() => _derived = Derive();

    /// <summary>The constants of Breeze.jl.</summary>
    public static ThermodynamicConstants Default { get; } = new();

    /// <summary>
    /// The constants that reproduce pyrcel to rounding, quirks included: a constant latent heat that is 10 % low, and a vapor
    /// diffusivity that is 2.6 % low.
    /// </summary>
    public static ThermodynamicConstants Pyrcel => Presets.Pyrcel;

    /// <summary>ℛ, in J/(mol K).</summary>
    public double MolarGasConstant { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 8.314462618;

    /// <summary>g, in m/s².</summary>
    public double Gravity { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 9.81;

    /// <summary>Tr, where the reference latent heats hold and dry air has no enthalpy, in K.</summary>
    public double EnergyReferenceTemperature { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 273.15;

    /// <summary>Tt, in K.</summary>
    public double TriplePointTemperature { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 273.16;

    /// <summary>pt, in Pa.</summary>
    public double TriplePointPressure { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 611.657;

    /// <summary>p₀, the reference of potential temperature, in Pa.</summary>
    public double StandardPressure { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 1e5;

    /// <summary>Md and cpd.</summary>
    public IdealGas DryAir { get; init => Set(ref field, ConstantChecks.Gas(value)); } = new(0.02897, 1005);

    /// <summary>Mv and cpv.</summary>
    public IdealGas Vapor { get; init => Set(ref field, ConstantChecks.Gas(value)); } = new(0.018015, 1850);

    /// <summary>Ll and cl.</summary>
    public CondensedPhase Liquid { get; init => Set(ref field, ConstantChecks.Phase(value)); } = new(2500800, 4181);

    /// <summary>Li and ci.</summary>
    public CondensedPhase Ice { get; init => Set(ref field, ConstantChecks.Phase(value)); } = new(2834000, 2108);

    /// <summary>ρw, in kg/m³.</summary>
    public double LiquidDensity { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 1000;

    /// <summary>αt, above 0 and at most 1.</summary>
    public double ThermalAccommodation { get; init => Set(ref field, ConstantChecks.Within(ConstantChecks.Positive(value), 0, 1)); } = 0.96;

    /// <summary>pD, the pressure at which vapor diffuses at 2.11e-5 m²/s at 273 K, in Pa.</summary>
    public double DiffusivityReferencePressure { get; init => Set(ref field, ConstantChecks.Positive(value)); } = 101325;

    /// <summary>The formula for es(T).</summary>
    public SaturationFormula SaturationFormula
    {
        get;
        init => Set(ref field, value ?? throw new ArgumentNullException(nameof(SaturationFormula)));
    } = SaturationFormula.ClausiusClapeyron;

    /// <summary>The lowest valid temperature, in K. It can be set from 1e-6 to 1e12.</summary>
    public double MinTemperature { get; init => Set(ref field, ConstantChecks.Within(value, 1e-6, 1e12)); } = 100;

    /// <summary>The highest valid temperature, in K. It can be set from 1e-6 to 1e12.</summary>
    public double MaxTemperature { get; init => Set(ref field, ConstantChecks.Within(value, 1e-6, 1e12)); } = 500;

    /// <summary>Rd = ℛ/Md, in J/(kg K).</summary>
    public double DryAirGasConstant => MolarGasConstant / DryAir.MolarMass;

    /// <summary>Rv = ℛ/Mv, in J/(kg K).</summary>
    public double VaporGasConstant => MolarGasConstant / Vapor.MolarMass;

    /// <summary>ε = Mv/Md.</summary>
    public double MolarMassRatio => Vapor.MolarMass / DryAir.MolarMass;

    /// <summary>g/cpd, in K/m.</summary>
    public double DryAdiabaticLapseRate => Gravity / DryAir.HeatCapacity;

    internal Coefficients Coefficients => _derived.Coefficients;

    /// <summary>Gives a copy whose molar masses yield these gas constants, to within a unit in the last place.</summary>
    /// <remarks>A later change of <see cref="MolarGasConstant"/> rescales both.</remarks>
    /// <param name="dryAir">Rd, in J/(kg K).</param>
    /// <param name="vapor">Rv, in J/(kg K).</param>
    /// <returns>The copy.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A gas constant is not positive and finite.</exception>
    public ThermodynamicConstants WithGasConstants(double dryAir, double vapor) => this with
    {
        DryAir = DryAir with { MolarMass = MolarGasConstant / ConstantChecks.Positive(dryAir, nameof(dryAir)) },
        Vapor = Vapor with { MolarMass = MolarGasConstant / ConstantChecks.Positive(vapor, nameof(vapor)) },
    };

    /// <summary>The caller's constants or the default ones, once the relations between their values hold.</summary>
    [MethodImpl(Inline)]
    internal static ThermodynamicConstants Resolve(ThermodynamicConstants? constants) =>
        constants is null ? Default
        : constants._derived.Conflict is { } conflict ? throw new ArgumentException(conflict, nameof(constants))
        : constants;

    private Derived Derive() => new(
        new Coefficients(this),
        MinTemperature >= MaxTemperature ? "MinTemperature must lie below MaxTemperature."
        : DryAir.HeatCapacity <= DryAirGasConstant ? "DryAir.HeatCapacity must exceed DryAirGasConstant."
        : Vapor.HeatCapacity <= VaporGasConstant ? "Vapor.HeatCapacity must exceed VaporGasConstant."
        : null);

    // Every change derives the coefficients anew, so they are never stale. Their polynomials wait for a kernel that needs them.
    private void Set<TValue>(ref TValue target, TValue value)
    {
        target = value;
        _derived = Derive();
    }

    /// <summary>Keeps what follows from the values out of the record's equality.</summary>
    private readonly record struct Derived(Coefficients Coefficients, string? Conflict)
    {
        public bool Equals(Derived other) => true;

        public override int GetHashCode() => 0;
    }

    /// <summary>Built on first use, so that a process which never asks does not wait for it.</summary>
    private static class Presets
    {
        public static readonly ThermodynamicConstants Pyrcel = Default with
        {
            MolarGasConstant = 8.314,
            DryAir = new(0.0289, 1004),
            Vapor = new(0.018, 1850),
            Liquid = new(2.25e6, 1850),
            DiffusivityReferencePressure = 1 / 1.01325e-5,
            SaturationFormula = SaturationFormula.Bolton,
        };
    }
}
