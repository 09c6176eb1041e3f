namespace MoistAir.Kernels.Ranges;

/// <summary>The kinds of input. <see cref="ValidRanges"/> gives each its parameter name, unit and valid range.</summary>
internal enum Quantity : byte
{
    None,

    // Ranges above zero, which take a cheaper check.
    Temperature,
    DewPoint,
    SurfaceTemperature,
    WetBulbTemperature,
    PotentialTemperature,
    Pressure,
    SurfacePressure,
    TargetPressure,
    Density,
    Exner,
    Accommodation,
    Radius,
    DryRadius,
    Teos10GasTemperature,
    Teos10LiquidTemperature,
    Teos10IceTemperature,
    Teos10WetAirTemperature,
    Teos10Pressure,
    Teos10ReferencePressure,

    // Ranges that hold zero. VaporPressure is the first.
    VaporPressure,
    Height,
    SpecificHumidity,
    Vapor,
    Liquid,
    Ice,
    TotalWater,
    MixingRatio,
    VaporRatio,
    LiquidRatio,
    IceRatio,
    RelativeHumidity,
    Supersaturation,
    LiquidFraction,
    Kappa,
    PartsPerMillion,
    Enthalpy,
    InternalEnergy,
    MoistStaticEnergy,
    Teos10AirFraction,
    Teos10Entropy,
    Teos10RelativeHumidity,

    Count,
}
