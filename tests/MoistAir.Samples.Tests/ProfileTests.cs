using System.Globalization;
using MoistAir.Kernels;
using MoistAir.Samples.Sounding;

namespace MoistAir.Samples.Tests;

public class ProfileTests
{
    [Theory]
    [InlineData("boise_2010-12-09_12Z")]
    [InlineData("perth_2010-03-22_00Z")]
    [InlineData("santarem_2012-01-01_00Z")]
    public void RealSounding_AgreesWithTheArchiveAndKeepsItsGaps(string name)
    {
        Dictionary<string, string>[] archive = Repository.SharedTable($"soundings/{name}.csv");
        Dictionary<string, double>[] ours = Csv(SoundingFile.Read(Repository.Shared($"soundings/{name}.csv")));

        Assert.Equal(archive.Length, ours.Length);
        foreach ((Dictionary<string, string> cells, Dictionary<string, double> row) in archive.Zip(ours))
        {
            Assert.Equal(cells["dewpoint_C"] == "", row.Values.Any(double.IsNaN));

            // The archive rounds, and has other constants and Bolton's es, which parts from ours in the cold above 300 hPa.
            // Assert.Equal holds NaN equal to NaN alone.
            bool low = row["pressure_Pa"] >= 30000;
            Assert.Equal(Number(cells["theta_K"]), row["theta_K"], low ? 0.25 : 1.5);
            Assert.Equal(Number(cells["theta_e_K"]), row["theta_e_K"], low ? 0.6 : 2.5);
            Assert.Equal(Number(cells["relative_humidity_pct"]), 100 * row["relative_humidity"], low ? 1.0 : 2.0);
            Assert.Equal(Number(cells["mixing_ratio_g_per_kg"]), 1000 * row["mixing_ratio_kg_per_kg"], 0.2);
        }
    }

    [Fact]
    public void EveryCsvColumn_HoldsWhatItsNameSays()
    {
        const double P = 85000, T = 268.15, Td = 260;
        double e = Scalar.Saturation.VaporPressure(Td), q = Scalar.Humidity.SpecificHumidity(P, e);
        double density = Scalar.Mixture.Density(T, P, q, 0, 0);
        var expected = new Dictionary<string, double>
        {
            ["pressure_Pa"] = P,
            ["temperature_K"] = T,
            ["dewpoint_K"] = Td,
            ["wet_bulb_K"] = Scalar.Humidity.WetBulbTemperature(T, P, q),
            ["es_liquid_Pa"] = Scalar.Saturation.VaporPressure(T),
            ["es_ice_Pa"] = Scalar.Saturation.VaporPressure(T, Surface.Ice),
            ["relative_humidity"] = e / Scalar.Saturation.VaporPressure(T),
            ["specific_humidity_kg_per_kg"] = q,
            ["mixing_ratio_kg_per_kg"] = q / (1 - q),
            ["rm_J_per_kg_K"] = Scalar.Mixture.GasConstant(q, 0, 0),
            ["cpm_J_per_kg_K"] = Scalar.Mixture.HeatCapacity(q, 0, 0),
            ["density_kg_per_m3"] = density,
            ["theta_K"] = Scalar.Adiabatic.PotentialTemperature(T, P),
            ["theta_e_K"] = Scalar.Adiabatic.EquivalentPotentialTemperature(T, P, Td),
            ["lcl_pressure_Pa"] = Scalar.Adiabatic.CondensationLevel(T, P, q).Pressure,
            ["lcl_above_level_m"] = Scalar.Adiabatic.CondensationLevel(T, P, q).Height,
            ["seq"] = Scalar.Kohler.EquilibriumSupersaturation(1e-6, 0.05e-6, T, 0.54),
            ["ka_W_per_m_K"] = Scalar.Droplet.ThermalConductivity(1e-6, T, density),
            ["dv_m2_per_s"] = Scalar.Droplet.VaporDiffusivity(1e-6, T, P, 1),
        };

        Dictionary<string, double> row = Assert.Single(Csv([new(P, T, Td)]));

        Assert.Equal(expected.Keys, row.Keys);
        Assert.All(expected, column => Assert.InRange(row[column.Key] / column.Value - 1, -1e-11, 1e-11));
    }

    [Fact]
    public void MissingDewPoint_LeavesWhatDoesNotNeedIt() => Assert.Equal(
        ["pressure_Pa", "temperature_K", "es_liquid_Pa", "es_ice_Pa", "theta_K", "seq", "dv_m2_per_s"],
        Csv([new(50000, 250, double.NaN)])[0].Where(cell => !double.IsNaN(cell.Value)).Select(cell => cell.Key));

    // The bases of the standard's layers.
    [Theory]
    [InlineData(0, 288.15, 101325)]
    [InlineData(11, 216.65, 22632.06)]
    [InlineData(20, 216.65, 5474.889)]
    [InlineData(32, 228.65, 868.0187)]
    public void StandardAtmosphere_MatchesThePublishedTable(int km, double temperature, double pressure)
    {
        Level level = StandardAtmosphere.Levels()[km];

        Assert.Equal(temperature, level.Temperature, 1e-9);
        Assert.Equal(pressure, level.Pressure, 1e-6 * pressure);
        Assert.InRange(level.DewPoint, 150, temperature);
    }

    private static Dictionary<string, double>[] Csv(Level[] levels)
    {
        using var output = new StringWriter { NewLine = "\n" };
        Report.WriteCsv(new(levels), output);
        string[][] lines = [.. output.ToString().TrimEnd('\n').Split('\n').Select(line => line.Split(','))];
        Assert.DoesNotContain("NaN", output.ToString());
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells.Select(Number)).ToDictionary())];
    }

    private static double Number(string cell) => cell == "" ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture);
}
