using System.Globalization;

namespace MoistAir.Kernels.Tests;

/// <summary>Three radiosonde ascents, against the columns that the University of Wyoming's archive derived and rounded.</summary>
public sealed class SoundingTests : KernelTests<double>
{
    /// <summary>The archive takes Rd/cpd = 2/7, ε = 0.622 and Bolton's es.</summary>
    private static readonly Setting Archive = new(new()
    {
        DryAir = new(0.02897, 3.5 * ThermodynamicConstants.Default.DryAirGasConstant),
        Vapor = new(0.622 * 0.02897, 1850),
        SaturationFormula = SaturationFormula.Bolton,
    });

    private static readonly string[] Files = ["boise_2010-12-09_12Z", "perth_2010-03-22_00Z", "santarem_2012-01-01_00Z"];

    [Fact]
    public void PotentialTemperature_MatchesTheArchive() => AssertLevels("theta_K", _ => true, level =>
    {
        // High above Boise, the rounding of p to 10 Pa, and of T and θ to 0.1 K, comes to more than 0.2 K.
        double[] slopes = Gradient("Adiabatic.PotentialTemperature", [level.T, level.P], Archive);
        bool isCoarse = level.File.StartsWith("boise", StringComparison.Ordinal) && level.P <= 8550;
        double margin = isCoarse ? 0.05 + 0.05 * slopes[0] - 5 * slopes[1] : 0.2;
        AssertNear(level.Archived, Value("Adiabatic.PotentialTemperature", [level.T, level.P], Archive), margin);
    });

    [Fact]
    public void RelativeHumidity_MatchesTheArchive() => AssertLevels("relative_humidity_pct", _ => true, level =>
        AssertNear(level.Archived, 100 * Value("Humidity.RelativeHumidity", [level.T, level.P, Humidity(level)], Archive), 1));

    [Fact]
    public void MixingRatio_MatchesTheArchive() =>
        AssertLevels("mixing_ratio_g_per_kg", level => level.Archived > 2, level =>
        {
            double computed = 1000 * Value("Humidity.MixingRatio", [Humidity(level)]);
            Assert.InRange(Math.Round(100 * (level.Archived / computed - 1), 1), -0.1, 0.8);
        });

    [Fact]
    public void EquivalentPotentialTemperature_MatchesTheArchive() =>
        AssertLevels("theta_e_K", level => level.P >= 3e4, level =>
        {
            double computed = Value("Adiabatic.EquivalentPotentialTemperature", [level.T, level.P, level.DewPoint]);
            Assert.InRange(level.Archived - computed, -0.05, 0.35);
        });

    private static double Humidity(Level level) => Value("Saturation.SpecificHumidityFromPressure", [level.DewPoint, level.P], Archive);

    private static void AssertLevels(string column, Func<Level, bool> applies, Action<Level> assert)
    {
        foreach (string file in Files)
        {
            AssertLevels(file, column, applies, assert);
        }
    }

    private static void AssertLevels(string file, string column, Func<Level, bool> applies, Action<Level> assert)
    {
        Level[] levels = [.. Repository.SharedTable($"soundings/{file}.csv")
            .Where(row => row[column] != "")
            .Select(row => new Level(
                file, 100 * Number(row["pressure_hPa"]), 273.15 + Number(row["temperature_C"]), 273.15 + Number(row["dewpoint_C"]),
                Number(row[column])))
            .Where(applies)];
        Assert.True(levels.Length >= 10, $"Only {levels.Length} levels have {column}.");
        Assert.All(levels, assert);

        static double Number(string cell) => cell == "" ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture);
    }

    private sealed record Level(string File, double P, double T, double DewPoint, double Archived);
}
