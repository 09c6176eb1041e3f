using MoistAir.Kernels;
using MoistAir.Samples.Sounding;

namespace MoistAir.Samples.Tests;

/// <summary>Which levels the sounding sample lifts parcels through, what it prints of them, and what it shades.</summary>
public class IndexTests
{
    private static readonly Level[] Storm = SoundingFile.Read(Path.Combine(Repository.Root, "samples", "Sounding", "storm.csv"));

    [Theory]
    [InlineData("santarem_2012-01-01_00Z.csv", @"surface-based +2650\.5 +45\.6 +1002\.0 .*\nmixed-layer +1538\.7 +20\.4 .*\n.* 2841\.5 ")]
    [InlineData("perth_2010-03-22_00Z.csv", @"surface-based +151\.9 +77\.5 .*\nmixed-layer +215\.1 +51\.5 .*\n.* 353\.6 +20\.6 ")]
    [InlineData("boise_2010-12-09_12Z.csv", @"surface-based +0\.0 +- +919\.0 .*\n.*\nmost unstable +85\.0 +0\.3 ")]
    [InlineData("boise_2010-12-09_12Z.csv", @"dew points end at 606\.0 hPa.* 104 levels above as dry")]
    [InlineData("formats/hobart_2013-07-09_00Z.txt", @"precipitable water: 6\.1 mm")] // The archive prints 6.14.
    public void RealSounding_PrintsItsIndices(string name, string pattern) =>
        Assert.Matches(pattern, Indices(SoundingFile.Read(Repository.Shared($"soundings/{name}"))));

    [Fact]
    public void KnownColumn_PrintsItsLiftedIndexAndItsDowndraft()
    {
        double[] p = [1000, 925, 850, 700, 500, 400, 300, 200, 100];
        double[] t = [30, 23.5, 18, 8, -9, -20, -36, -55, -65], td = [21, 18, 13, -2, -24, -36, -50, -68, -85];
        Level[] levels = [.. p.Zip(t, td).Select(level => new Level(100 * level.First, level.Second + 273.15, level.Third + 273.15))];

        Assert.Matches(@"(?m)^surface-based +2393\.\d .* -6\.1$", Indices(levels));
        Assert.Matches(@"(?m)^downdraft CAPE: 796\.\d J/kg$", Indices(levels));
        Assert.Matches(@"(?m)^surface-based .* -$", Indices(levels[..4]));
    }

    [Fact]
    public void Docs_ShowWhatIsPrinted() => Assert.Contains(
        Indices(Storm).Split("\nLFC:")[0], File.ReadAllText(Path.Combine(Repository.Root, "docs", "samples.md")).ReplaceLineEndings("\n"));

    [Fact]
    public void TopDown_GivesTheSameIndices() => Assert.Equal(Indices(Storm), Indices([.. Enumerable.Reverse(Storm)]));

    [Theory]
    [InlineData(1, new[] { 1001.0 }, "1 level ")]
    [InlineData(13, new[] { 610.0, 640, 620 }, "3 levels")]
    [InlineData(25, new[] { 150.0, 400, 700, 1010 }, "4 levels")] // The sonde lands below where it started.
    public void SinkingLevels_AreDroppedAndCounted(int after, double[] hectopascals, string count)
    {
        Level[] levels = [.. Storm[..after], .. hectopascals.Select(p => new Level(100 * p, 250, 240)), .. Storm[after..]];

        Assert.StartsWith(Indices(Storm) + $"The indices drop {count}", Indices(levels));
    }

    [Fact]
    public void SinkingLevels_AreTheSameInAFileThatRunsDown()
    {
        Level[] levels = [.. Storm[..13], new(64000, 250, 240), .. Storm[13..]];

        Assert.Equal(Indices(levels), Indices([.. Enumerable.Reverse(levels)]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void GapInTheDewPoints_IsSkippedAndNotTakenForDryAir(int i) => Assert.Equal(
        Indices([.. Storm[..i], .. Storm[(i + 1)..]]) + "The indices skip 1 level without a dew point.\n",
        Indices([.. Storm[..i], Storm[i] with { DewPoint = double.NaN }, .. Storm[(i + 1)..]]));

    [Theory]
    [InlineData(3, "shallower than the mixed layer")]
    [InlineData(17, "still buoyant where the sounding ends")]
    public void ShortSounding_IsSaidToBeOne(int count, string note)
    {
        Assert.Contains(note, Indices(Storm[..count]));
        Assert.DoesNotContain(note, Indices(Storm));
    }

    [Fact]
    public void SoundingsUnderOneHeader_AreCounted()
    {
        Level[] three = [.. Storm, .. Storm[7..], .. Storm[..12]];

        Assert.Contains("several soundings (3)", Fly(three).Obstacle);
        Assert.Contains("several soundings (2)", Fly([.. Enumerable.Reverse(Storm), .. Enumerable.Reverse(Storm)]).Obstacle);
    }

    [Fact]
    public void TooLittleData_IsAnObstacleAndStillPlots()
    {
        Level[] dry = [.. Storm.Select(level => level with { DewPoint = double.NaN })];
        foreach (Level[] levels in (Level[][])[dry, [Storm[0]], [Storm[0], Storm[0]], [new(1e5, double.NaN, double.NaN)]])
        {
            Assert.Contains("a temperature and a dew point", Fly(levels).Obstacle);
            Assert.All(ProfilePlot.Panels(new(levels), Fly(levels)), panel => Assert.True(panel.Axes.GetLimits().HasArea));
        }
    }

    [Theory]
    [InlineData("whole")]
    [InlineData("cut off")]
    [InlineData("elevated")]
    [InlineData("origin's pressure twice")]
    [InlineData("supersaturated")]
    public void ShadedAreas_AreTheCapeAndTheCin(string kind)
    {
        var path = new ParcelPath(Fly(kind switch
        {
            "cut off" => Storm[..17],
            "elevated" => [new(1e5, 288, 285), .. Storm[1..]],
            "origin's pressure twice" => [new(1e5, 300, 290), .. Storm],
            "supersaturated" => [new(1e5, 296, 296.8), .. Storm[1..]],
            _ => Storm,
        }));

        Assert.InRange(path.Energy.Cin, 10, 500);
        Assert.Equal(path.Energy.Cape, Integral(path.CapeArea), 0.2);
        Assert.Equal(path.Energy.Cin, -Integral(path.CinArea), 0.2);

        static double Integral(ParcelPath.Slice[] area) => ThermodynamicConstants.Default.DryAirGasConstant
            * area.Zip(area[1..], (a, b) => (a.Parcel - a.Air + b.Parcel - b.Air) / 2 * Math.Log(a.Pressure / b.Pressure)).Sum();
    }

    [Fact]
    public void StableAir_HasNoShading()
    {
        var path = new ParcelPath(Fly([.. Storm.Select(level => level with { Temperature = 304.15 })]));

        Assert.Empty(path.CapeArea.Concat(path.CinArea));
    }

    private static Flight Fly(Level[] levels) => new(new Profile(levels));

    private static string Indices(Level[] levels)
    {
        using var output = new StringWriter { NewLine = "\n" };
        Assert.Null(Fly(levels).Obstacle);
        IndexReport.Write(Fly(levels), output);
        return output.ToString();
    }
}
