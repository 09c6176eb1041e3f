using System.Globalization;
using MoistAir.Kernels;
using MoistAir.Samples.Parcel;

namespace MoistAir.Samples.Tests;

public class ParcelTests
{
    [Theory]
    [InlineData("simple_sulfate")]
    [InlineData("fast_updraft")]
    [InlineData("mono")]
    public void Scenario_ReproducesPyrcelsPeak(string name)
    {
        Func<string, double[]> column = Table("scenarios", name), bins = Table("aerosol", name);
        var scenario = new Scenario(
            name, new(bins("dryRadius"), bins("numberPerCubicMeter"), bins("kappa")), column("updraft")[0], column("temperature")[0],
            column("pressure")[0], column("supersaturation")[0], column("accommodation")[0]);

        ParcelState peak = Peak(new(scenario, ThermodynamicConstants.Pyrcel));

        AssertClose(column("peakSupersaturation")[0], peak.Supersaturation, 0.005);
        AssertClose(column("peakTime")[0], peak.Height / scenario.Updraft, 0.005);
    }

    [Fact]
    public void Recipe_GivesPyrcelsBinsAndStartingRadii()
    {
        Func<string, double[]> bins = Table("aerosol", "simple_sulfate");
        Aerosol aerosol = Scenario.SimpleSulfate.Aerosol;
        ParcelState start = new ParcelModel(Scenario.SimpleSulfate, ThermodynamicConstants.Pyrcel).Lift(top: 0).Single();

        static bool Same(double expected, double actual) => Math.Abs(actual / expected - 1) < 1e-11;
        Assert.Equal(bins("dryRadius"), aerosol.DryRadius, Same);
        Assert.Equal(bins("numberPerCubicMeter"), aerosol.Number, Same);
        Assert.Equal(bins("kappa"), aerosol.Kappa);
        Assert.Equal(bins("equilibriumRadius"), start.Radius, Same);
    }

    [Fact]
    public void Peak_IsConvergedInTheStep()
    {
        var model = new ParcelModel(Scenario.SimpleSulfate, ThermodynamicConstants.Default);

        // A tenth of a unit in the last printed digit.
        AssertClose(Peak(model, ParcelModel.DefaultStep / 4).Supersaturation, Peak(model).Supersaturation, 4e-6);
    }

    [Fact]
    public void FasterUpdraft_PeaksHigherAndActivatesMore()
    {
        ParcelModel slow = new(Scenario.SimpleSulfate, ThermodynamicConstants.Default);
        ParcelModel fast = new(Scenario.SimpleSulfate with { Updraft = 5 }, ThermodynamicConstants.Default);
        (ParcelState slowPeak, ParcelState fastPeak) = (Peak(slow), Peak(fast));

        Assert.True(fastPeak.Supersaturation > 2 * slowPeak.Supersaturation);
        Assert.InRange(fast.ActivatedFraction(fastPeak), slow.ActivatedFraction(slowPeak) + 0.1, 1);
    }

    [Fact]
    public void VaporLost_IsTheWaterThatTheDropsGained()
    {
        Scenario scenario = Scenario.SimpleSulfate;
        ParcelState[] ascent = [.. new ParcelModel(scenario, ThermodynamicConstants.Default).Lift(top: 100)];
        double Liquid(ParcelState state) => scenario.Aerosol.Number.Zip(state.Radius, (n, r) => n * 4000 * Math.PI / 3 * r * r * r).Sum();

        // The dry air's density is 1.024 kg/m³ halfway through the cloud, and changes by 0.5 % across it.
        AssertClose((Liquid(ascent[^1]) - Liquid(ascent[0])) / 1.024, ascent[0].MixingRatio - ascent[^1].MixingRatio, 0.003);
    }

    private static ParcelState Peak(ParcelModel model, double step = ParcelModel.DefaultStep)
    {
        ParcelState[] ascent = [.. model.Lift(top: 100, step)];
        Assert.DoesNotContain(ascent, state => double.IsNaN(state.Supersaturation));
        return ascent.MaxBy(state => state.Supersaturation)!;
    }

    private static Func<string, double[]> Table(string file, string scenario)
    {
        Dictionary<string, string>[] rows = [.. Repository.SharedTable($"parcel/{file}.csv").Where(row => row["scenario"] == scenario)];
        return column => [.. rows.Select(row => double.Parse(row[column], CultureInfo.InvariantCulture))];
    }

    private static void AssertClose(double expected, double actual, double relative) =>
        Assert.InRange(actual / expected - 1, -relative, relative);
}
