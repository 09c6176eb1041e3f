namespace MoistAir.Kernels.Teos10;

/// <summary>What a relative humidity compares with its value in saturated air of the same temperature and pressure.</summary>
public enum RelativeHumidityDefinition
{
    /// <summary>The mixing ratio, as the World Meteorological Organization has it.</summary>
    Wmo,

    /// <summary>The mole fraction of vapor, as the Consultative Committee for Thermometry has it.</summary>
    Cct,
}
