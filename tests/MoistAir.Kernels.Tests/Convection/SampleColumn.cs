using System.Globalization;

namespace MoistAir.Kernels.Tests;

/// <summary>One level, in K, Pa and kg/kg.</summary>
internal readonly record struct SampleLevel(double T, double P, double Q)
{
    /// <summary>From hPa and °C. A level without a dew point is dry.</summary>
    public static SampleLevel Observed(double hectopascals, double celsius, double dewPoint) => new(
        celsius + 273.15, 100 * hectopascals,
        double.IsNaN(dewPoint) ? 0 : Scalar.Saturation.SpecificHumidityFromPressure(dewPoint + 273.15, 100 * hectopascals));
}

/// <summary>Columns with known results.</summary>
internal static class SampleColumn
{
    /// <summary>A made-up summer afternoon, with a lid at 850 hPa and one deep buoyant layer.</summary>
    public static SampleLevel[] Storm => Observed(
        (1000, 30, 21), (960, 26.6, 20.8), (920, 23.4, 18), (850, 21, 12), (780, 15.5, 5), (700, 8.5, -2), (600, -1, -14),
        (500, -10.5, -26), (400, -22.5, -38), (300, -38, -52), (250, -47, -60), (200, -56, -70), (150, -60, -80), (100, -62, -85));

    /// <summary>A made-up column in which a warm layer at 600 hPa parts two buoyant ones.</summary>
    public static SampleLevel[] TwoLayers => Observed(
        (1000, 24, 18), (950, 20, 16.5), (900, 16.5, 13), (800, 9.5, 5), (700, 4, -4), (600, 4, -20), (500, -11, -28),
        (400, -24, -40), (300, -38, -52), (200, -52, -70), (100, -58, -85));

    /// <summary>A made-up column on the standard pressure levels.</summary>
    public static SampleLevel[] Analysis => Observed(
        (1000, 30, 21), (925, 23.5, 18), (850, 18, 13), (700, 8, -2), (500, -9, -24), (400, -20, -36), (300, -36, -50), (200, -55, -68),
        (100, -65, -85));

    /// <summary>Made-up cold air over a warm sea. Its θe is highest above its cloud.</summary>
    public static SampleLevel[] ColdOutbreak =>
        Observed((1010, 4, 0.5), (950, -1.5, -2.5), (900, -5.5, -6), (850, -9, -10), (800, -6, -25), (720, -8, -30));

    public static string[] Names =>
    [
        "storm", "two layers", "elevated", "stable", "saturated", "supersaturated", "dry", "thick layer", "cut off", "up to 1 Pa",
        "repeated pressure", "shallow", "storm.csv",
    ];

    public static SampleLevel[] Named(string name) => name switch
    {
        "storm" => Storm,
        "two layers" => TwoLayers,
        "elevated" => [SampleLevel.Observed(1000, 15, 12), .. Storm[1..]],
        "stable" => [.. Storm.Select(level => level with { T = 303.15 })],
        "saturated" => [SampleLevel.Observed(1000, 25, 25), .. Storm[1..]],
        "supersaturated" => [SampleLevel.Observed(1000, 25, 27), .. Storm[1..]],
        "dry" => [.. Storm.Select(level => level with { Q = 0 })],
        "thick layer" => [Storm[0], SampleLevel.Observed(820, 17, 9), .. Storm[4..]],
        "cut off" => Storm[..9],
        "up to 1 Pa" => [.. Storm, new(228, 1000, 3e-6), new(270, 100, 3e-6), new(230, 10, 3e-6), new(195, 1, 3e-6)],
        "repeated pressure" => [.. Storm[..8], SampleLevel.Observed(500, -8, -26), .. Storm[8..]],
        "shallow" => Storm[..3],
        "storm.csv" => Read(Repository.Table(Path.Combine(Repository.Root, "samples", "Sounding", name), linesBeforeHeader: 1)),
        _ => throw new ArgumentException($"No column is named '{name}'.", nameof(name)),
    };

    /// <summary>A radiosonde ascent of the reference data.</summary>
    public static SampleLevel[] Archived(string file) => Read(Repository.SharedTable($"soundings/{file}.csv"));

    public static (double[] T, double[] P, double[] Q) Split(SampleLevel[] column) =>
        ([.. column.Select(level => level.T)], [.. column.Select(level => level.P)], [.. column.Select(level => level.Q)]);

    private static SampleLevel[] Read(Dictionary<string, string>[] rows) =>
        [.. rows.Select(row => SampleLevel.Observed(Number(row["pressure_hPa"]), Number(row["temperature_C"]), Number(row["dewpoint_C"])))];

    private static double Number(string cell) => cell == "" ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture);

    private static SampleLevel[] Observed(params (double P, double T, double DewPoint)[] levels) =>
        [.. levels.Select(level => SampleLevel.Observed(level.P, level.T, level.DewPoint))];
}
