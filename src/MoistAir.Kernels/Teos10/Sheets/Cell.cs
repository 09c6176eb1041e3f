namespace MoistAir.Kernels.Teos10;

/// <summary>
/// The columns of a <see cref="Sheet"/>. Energies are held divided by T, so most columns are in J/(kg K). Derivatives are
/// logarithmic: D = δ ∂/∂δ for density and Θ = τ ∂/∂τ = −T ∂/∂T for temperature.
/// </summary>
internal enum Cell : long
{
    // The state: T, P, and the fractions A of dry air and q = 1 − A of vapor in the gas.
    Temperature,
    Pressure,
    AirFraction,
    GasHumidity,

    /// <summary>z = P/(ρ Rm T), which stands for the gas density because it hardly changes with the state.</summary>
    CompressionFactor,
    LiquidDensity,

    /// <summary>The air fraction w that was given, droplets included. A never falls below it.</summary>
    TotalAir,
    GivenEntropy,
    ReferencePressure,
    GivenRelativeHumidity,

    // Newton's method: steps in ln T, ln P and ln x (x is the mole fraction of vapor), the change of q, their size, and a mask.
    TemperatureStep,
    PressureStep,
    VaporStep,
    HumidityChange,
    StepSize,
    Active,

    // Functions of T alone.
    InverseTemperature,
    Log2Temperature,

    /// <summary>The second cross-virial coefficient, as a <see cref="Thermal"/> triple.</summary>
    CrossVirial,

    /// <summary>The three series of <see cref="IceIh"/>, each with its derivative.</summary>
    IceSeries = CrossVirial + Thermal.Size,

    // The gas.
    Density = IceSeries + 6,

    /// <summary>P/(ρ T) as the potential gives it at the present density.</summary>
    Work,

    /// <summary>T/(∂P/∂ρ).</summary>
    Softness,

    /// <summary>The relative change of density that would bring the gas to the pressure P.</summary>
    Gap,

    /// <summary>T times the thermal expansion coefficient.</summary>
    Expansion,

    /// <summary>∂(μ/T)/∂ln q at constant T and P, which is q D_A/(A T).</summary>
    PotentialByHumidity,
    Entropy,
    HeatCapacity,
    EntropyByAir,

    // The condensate: g/T, η, cp, v, T times the expansion coefficient, the compressibility, and the gap as for the gas.
    CondensatePotential,
    CondensateEntropy,
    CondensateHeatCapacity,
    CondensateVolume,
    CondensateExpansion,
    CondensateCompressibility,
    CondensateGap,

    /// <summary>(μ − gC)/T, which is zero at saturation.</summary>
    Imbalance,

    /// <summary>−∂Imbalance/∂ln T. At saturation it is Λ[η], the latent heat over T.</summary>
    LatentEntropy,

    /// <summary>Λ[v].</summary>
    LatentVolume,

    // Wet air: the mass fraction m of the gas, and the mask of elements that hold droplets.
    GasFraction,
    Cloudy,

    /// <summary>The <see cref="Jet"/> that <see cref="PowerTerms"/> sums, and the powers of δ from the first that it needs.</summary>
    Sum,
    DeltaPowers = Sum + Jet.Size,

    // The two components of the gas, each laid out as a Part.
    Air = DeltaPowers + PowerTerms.MaxDensityExponent,
    Vapor = Air + Part.Size,

    // Powers of τ, in the order of each fluid's exponents.
    AirPowers = Vapor + Part.Size,
    WaterPowers = AirPowers + 16,

    /// <summary>The kernel's results, in order.</summary>
    Result = WaterPowers + 24,
    Count = Result + Job.MaxResults,
}

/// <summary>A function f of temperature in three columns: f, Θf, and Θf − Θ²f, which is its share of the heat capacity.</summary>
internal static class Thermal
{
    public const int Value = 0, Slope = 1, Heat = 2, Size = 3;
}

/// <summary>A residual Helmholtz function φ in six columns: a <see cref="Thermal"/> triple, then Dφ, D²φ and DΘφ.</summary>
internal static class Jet
{
    public const int D = 3, DD = 4, DSlope = 5, Size = 6;
}

/// <summary>The columns of one component of the gas. They start with the <see cref="Jet"/> of its residual.</summary>
internal static class Part
{
    /// <summary>Its partial density, that reduced to δ, and the mask of elements too dense for the virial series.</summary>
    public const int Density = Jet.Size, Delta = Density + 1, IsDense = Delta + 1;

    /// <summary>∂(P/T)/∂(partial density), and its chemical potential and partial enthalpy over T.</summary>
    public const int Stiffness = IsDense + 1, Potential = Stiffness + 1, Enthalpy = Potential + 1;

    /// <summary>Thermal triples: the ideal part less ln δ, the third cross-virial coefficient that holds it twice, its series.</summary>
    public const int Ideal = Enthalpy + 1, Virial = Ideal + Thermal.Size, Series = Virial + Thermal.Size;

    public const int Size = Series + VirialSeries.Degree * Thermal.Size;
}
