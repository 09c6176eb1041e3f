using System.Globalization;
using System.Text.RegularExpressions;

namespace MoistAir.Samples.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Sounding_PrintsTableWidthAndThroughputAndPlots()
    {
        (int exitCode, string output, _) = await _scratch.Run("Sounding");

        Assert.Equal(0, exitCode);
        Assert.Matches(@"(?m)^ *226\.3 +-56\.5 ", output);
        Assert.Matches(@"(?m)^most unstable +\d", output);
        Assert.Matches("(?m)^vector width: (128|256|512) bits$", output);
        Assert.Matches(@"(?m)^throughput: \d+ million points/s, [\d.]+ times the scalar loop", output);
        AssertPlotted(output, "sounding.png");
    }

    [Fact]
    public async Task SoundingCsv_PrintsOnlyRowsAndReadsItsOwnOutput()
    {
        File.WriteAllText(_scratch["in.csv"], "p_hPa,T_C,Td_C\n1000,,\n900,12.5,3\n");
        (int exitCode, string output, string error) = await _scratch.Run("Sounding in.csv --csv");

        Assert.Equal((0, ""), (exitCode, error));
        Assert.Matches(@"\Apressure_Pa,.*\n100000,{18}\n90000,285\.65,276\.15,.*\n\z", output);
        Assert.Equal(["in.csv"], _scratch.Files);
        Assert.Equal(new(90000, 285.65, 276.15), Sounding.SoundingFile.Parse(output.Split('\n'))[1]);
    }

    [Theory]
    [InlineData("--csv")]
    [InlineData("--plot two.png")]
    public async Task SoundingsUnderOneHeader_GiveTheirRowsAndAWarningButNoIndices(string option)
    {
        File.WriteAllText(_scratch["in.csv"], "p_hPa,T_C,Td_C\n1000,20,10\n500,-20,-30\n990,21,11\n400,-31,-40\n");
        (int exitCode, string output, string error) = await _scratch.Run($"Sounding in.csv {option}");

        Assert.Equal(0, exitCode);
        Assert.Matches(@"(?m)^ *(40000,|400\.0 )", output);
        Assert.DoesNotContain("CAPE", output);
        Assert.Matches(@"warning: in\.csv: .*several soundings \(2\)", error);
    }

    [Fact]
    public async Task StuckSensor_GivesAWarningBesideTheRows()
    {
        File.WriteAllText(_scratch["in.spc"], "%RAW%\n1000,90,20,10\n100,16000,-68,-60\n%END%\n");
        (int exitCode, string output, string error) = await _scratch.Run("Sounding in.spc --csv");

        Assert.Equal(0, exitCode);
        Assert.Contains("\n10000,205.15,,", output);
        Assert.Matches(@"^warning: in\.spc: line 3: .*stuck", error);
    }

    [Fact]
    public async Task ParcelWithPyrcelsConstants_PrintsPyrcelsPeakAndPlots()
    {
        (int exitCode, string output, _) = await _scratch.Run("Parcel --pyrcel");

        Assert.Equal(0, exitCode);
        string peak = Regex.Match(output, @"(?m)^peak supersaturation: (0\.[1-9]\d{4}) %$").Groups[1].Value;
        Assert.Equal(0.268498, double.Parse(peak, CultureInfo.InvariantCulture), 1e-4);
        Assert.Matches(@"(?m)^activated fraction: 0\.6\d{3}$", output);
        AssertPlotted(output, "parcel.png");
    }

    [Fact]
    public async Task UnwritablePlot_StillPrintsTheNumbers()
    {
        (int exitCode, string output, string error) = await _scratch.Run("Parcel --plot absent/parcel.png");

        Assert.Equal(1, exitCode);
        Assert.Contains("peak supersaturation: ", output);
        Assert.Contains("No plot was written to absent/parcel.png: ", error);
    }

    [Theory]
    [InlineData("Sounding")]
    [InlineData("Parcel")]
    public async Task Help_PrintsTheUsage(string sample)
    {
        (int exitCode, string output, _) = await _scratch.Run($"{sample} --help");

        Assert.Equal(0, exitCode);
        Assert.Contains($"Usage: {sample}", output);
    }

    [Theory]
    [InlineData("Parcel --fast", 2, "unknown argument '--fast'")]
    [InlineData("Parcel --plot", 2, "--plot needs a file name")]
    [InlineData("Sounding --cvs", 2, "unknown argument '--cvs'")]
    [InlineData("Sounding --plot empty.csv", 2, "--plot needs a file name that ends in .png")]
    [InlineData("Sounding --csv --plot a.png", 2, "--csv writes no plot")]
    [InlineData("Sounding a.csv b.csv", 2, "give one file")]
    [InlineData("Sounding absent.csv", 1, "absent.csv: Could not find file")]
    [InlineData("Sounding empty.csv", 1, "empty.csv: the file is empty")]
    [InlineData("Sounding .", 1, ".: this is a directory")]
    public async Task Mistake_GivesAMessageAndAnExitCode(string command, int expectedExitCode, string message)
    {
        File.WriteAllText(_scratch["empty.csv"], "");
        (int exitCode, string output, string error) = await _scratch.Run(command);

        Assert.Equal((expectedExitCode, ""), (exitCode, output));
        Assert.StartsWith($"error: {message}", error);
    }

    private void AssertPlotted(string output, string name)
    {
        Assert.Matches($"(?m)^plot: .+{name}$", output);
        Assert.Equal("PNG"u8, File.ReadAllBytes(_scratch[name]).AsSpan(1, 3));
    }
}
