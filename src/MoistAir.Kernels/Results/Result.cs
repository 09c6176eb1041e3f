namespace MoistAir.Kernels;

/// <summary>
/// The names under which kernels write results. Each is the name of a property in one or more result structs, so a kernel never
/// needs to know where in its struct a result stands.
/// </summary>
internal enum Result : byte
{
    /// <summary>The one result of a kernel that takes a <c>destination</c>.</summary>
    Destination,

    Condensate,
    Density,
    GasConstant,
    HeatCapacity,
    Height,
    Ice,
    IceRatio,
    Liquid,
    LiquidFraction,
    LiquidRatio,
    MixingRatio,
    MixingRatioSlope,
    PotentialTemperature,
    Pressure,
    Radius,
    RelativeHumidity,
    SaturationRatio,
    SaturationSpecificHumidity,
    SaturationVaporPressure,
    SpecificHumidity,
    SpecificHumiditySlope,
    Supersaturation,
    Temperature,
    Vapor,
    VaporPressure,
    VaporPressureSlope,
    VaporRatio,
    VirtualPotentialTemperature,
    VirtualTemperature,

    // Those of whole columns.
    Cape,
    Cin,
    CondensationPressure,
    EquilibriumPressure,
    FreeConvectionPressure,
    LiftedIndex,
    OriginPressure,
    OriginSpecificHumidity,
    OriginTemperature,

    // Those of TEOS-10 alone.
    AirFraction,
    AirFractionByPressure,
    AirFractionByTemperature,
    ChemicalCoefficient,
    Compressibility,
    CondensateDensity,
    Enthalpy,
    Entropy,
    EntropyByAirFraction,
    GibbsByAirFraction,
    GibbsEnergy,
    IsentropicCompressibility,
    LapseRate,
    LatentHeat,
    LatentVolume,
    SoundSpeed,
    ThermalExpansion,
    VaporChemicalPotential,
    VaporDensity,
    VaporFraction,
    VolumeByAirFraction,
}
