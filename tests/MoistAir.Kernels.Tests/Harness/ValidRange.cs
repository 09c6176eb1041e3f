namespace MoistAir.Kernels.Tests;

/// <summary>The documented range of an input, with its unit and the slip that a refusal must suggest.</summary>
internal readonly record struct ValidRange(double Min, double Max, string Unit = "", string Slip = "")
{
    public static ValidRange Of(string input, ThermodynamicConstants c) => input switch
    {
        "temperature" or "dewPoint" or "surfaceTemperature" or "wetBulbTemperature" => new(c.MinTemperature, c.MaxTemperature, "K", "°C"),
        "potentialTemperature" => new(c.MinTemperature, 1e5, "K", "°C"),
        "pressure" or "surfacePressure" or "targetPressure" => new(1e-6, 1e8, "Pa", "hPa"),
        "vaporPressure" => new(-1e3, 1e8, "Pa", "hPa"),
        "density" => new(1e-12, 1e3, "kg/m³"),
        "height" => new(-5e3, 5e5, "m"),
        "specificHumidity" or "vapor" or "liquid" or "ice" or "totalWater" => new(-0.01, 1, "kg/kg", "g/kg"),
        "mixingRatio" or "vaporRatio" or "liquidRatio" or "iceRatio" => new(-0.01, 100, "kg/kg", "g/kg"),
        "relativeHumidity" => new(-0.1, 5, Slip: "%"),
        "supersaturation" => new(-1, 5, Slip: "%"),
        "liquidFraction" => new(0, 1, Slip: "%"),
        "exner" => new(1e-4, 10),
        "accommodation" => new(1e-6, 1),
        "radius" or "dryRadius" => new(1e-10, 1e-2, "m", "µm"),
        "kappa" => new(-10, 10),
        "partsPerMillion" => new(0, 1e6, "µmol/mol"),
        "enthalpy" or "moistStaticEnergy" or "internalEnergy" => new(-1e7, 1e7, "J/kg"),
        _ => throw new ArgumentException($"{input} has no range in the tests.", nameof(input)),
    };

    public bool Contains(double x) => x >= Min && x <= Max;
}
