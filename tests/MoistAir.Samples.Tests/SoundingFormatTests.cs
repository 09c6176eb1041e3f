using MoistAir.Samples.Sounding;

namespace MoistAir.Samples.Tests;

/// <summary>The formats of the archives. The soundings written out here are made up.</summary>
public class SoundingFormatTests
{
    private const string WyomingTable = """
        -----------------------------------------------------------------------------
           PRES   HGHT   TEMP   DWPT   RELH   MIXR   DRCT   SKNT   THTA   THTE   THTV
            hPa     m      C      C      %    g/kg    deg   knot     K      K      K
        -----------------------------------------------------------------------------
         1000.0     90
          975.0    310   20.0   10.0     53   7.96    180      5  295.3  318.4  296.7
          700.0           0.0  -10.0     47   2.57                302.5  310.8  302.9
          300.0   9200  -45.0                         270     60  321.8         321.8
        """;

    private const string Footer = "\n          Station number: 00000\n1000 hPa to 500 hPa thickness: 5500.00\n";
    private const string Wyoming = "00000 Nowhere Observations at 00Z 01 Jan 2000\n\n" + WyomingTable + "\nStation information\n" + Footer;

    private const string WyomingPage = "<HTML>\n<BODY>\n<H2>00000 Nowhere</H2>\n<PRE>\n" + WyomingTable
        + "\n</PRE><H3>Station information</H3><PRE>" + Footer + "</PRE>\n</BODY>\n</HTML>";

    private const string Spc = """
        %TITLE%
         XXX   000101/0000

           LEVEL       HGHT       TEMP       DWPT       WDIR       WSPD
        -------------------------------------------------------------------
        %RAW%
         1000.00,     90.00,  -9999.00,  -9999.00,  -9999.00,  -9999.00
          975.00,    310.00,     20.00,     10.00,    180.00,      5.00
          700.00,  -9999.00,      0.00,    -10.00,  -9999.00,  -9999.00
          300.00,   9200.00,    -45.00,  -9999.00,    270.00,     60.00
        %END%

        Precip Water:    0.70 in
        """;

    [Theory]
    [InlineData(WyomingTable)]
    [InlineData(Wyoming)]
    [InlineData(WyomingPage)]
    [InlineData("<!DOCTYPE html><html><pre class=\"a\">" + WyomingTable + "</pre><h3>Station information</h3></html>")]
    [InlineData("```text\n" + WyomingTable + "\n```")]
    [InlineData(Spc)]
    [InlineData("```\n" + Spc + "\n```")]
    public void EveryFormat_GivesTheLevelsWithTheirGaps(string text) => Assert.Equal(
        [new(1e5, double.NaN, double.NaN), new(97500, 293.15, 283.15), new(70000, 273.15, 263.15), new(30000, 273.15 - 45, double.NaN)],
        SoundingFile.Parse(text.Split('\n')));

    [Fact]
    public void SpcFile_MayMarkItsGapsWith999() =>
        Assert.Equal(SoundingFile.Parse(Spc.Split('\n')), SoundingFile.Parse(Spc.Replace("-9999", "-999").Split('\n')));

    [Theory]
    [InlineData("hobart_2013-07-09_00Z.txt", 49, 1, 103300, 3.2, 0.5, 5700)]
    [InlineData("omaha_2014-06-16_19Z.spc", 151, 1, 96500, 27.8, 23.8, 780)]
    public void DownloadedFile_IsReadWhole(string name, int count, int gaps, double pressure, double celsius, double dewPoint, double top)
    {
        Level[] levels = SoundingFile.Read(Repository.Shared($"soundings/formats/{name}"));

        Assert.Equal((count, gaps), (levels.Length, levels.Count(level => double.IsNaN(level.Temperature))));
        Assert.Equal(new(pressure, celsius + 273.15, dewPoint + 273.15), levels.First(level => !double.IsNaN(level.Temperature)));
        Assert.Equal(top, levels[^1].Pressure, 1e-9);
    }

    [Theory]
    [InlineData(Wyoming + Wyoming + Wyoming, "several soundings (3), the second from line 18")]
    [InlineData(WyomingPage + WyomingPage, "several soundings (2)")]
    [InlineData(Spc + "\n" + Spc, "several soundings (2), the second from line 19")]
    [InlineData(WyomingTable + "\n 200.0 11800 -55.0 270 60", "line 9: '200.0' does not line up")]
    [InlineData(WyomingTable + "\n  200.0  11800  -5", "line 9: '-5' does not line up")]
    [InlineData(WyomingTable + "\nlost\n  200.0  11800  -55.0", "line 9: 'lost' does not line up")]
    [InlineData(WyomingTable + "\n  200.0  11800  *****", "line 9: TEMP (C) is '*****', which is not a number")]
    [InlineData("   PRES   HGHT   TEMP   DWPT\n  975.0    310   20.0   10.0", "line 2: expected the row of units")]
    [InlineData("   PRES   HGHT   TEMP   DWPT\n    hPa     m      C      C", "line 1: no data rows")]
    [InlineData("%RAW%\n975,310,20,10,180,5", "line 1: no %END%")]
    [InlineData("%RAW%\n%END%", "line 1: no data rows")]
    [InlineData("%RAW%\n975,310,20,10,180,5\n700,0,-10,200,9\n%END%", "line 3: the header has 6 cells")]
    public void DamagedOrDoubledFile_IsRefusedWithLineAndCause(string text, string message) => Assert.Contains(message, Refusal(text));

    [Theory]
    [InlineData("{\n\"pressure_hPa\": [\n850\n]}", "JSON")]
    [InlineData("<HTML>\n<BODY>No observations\n</HTML>", "a web page")]
    [InlineData("PK\u0003\u0004\0", "a spreadsheet")]
    [InlineData("CDF\u0001\0", "netCDF")]
    [InlineData("BUFR\0\u0001", "BUFR")]
    [InlineData("#XXM00000000 2000 01 01 00 2300  100", "IGRA")]
    [InlineData("\nSNPARM = PRES;TMPC;TMWC;DWPC\nSTNPRM = SHOW;LIFT\n\nSTID = XXX STNM = 0 TIME = 000101/0000", "BUFKIT")]
    [InlineData("STID = XXX STNM = 0 TIME = 000101/0000\n\nPRES TMPC TMWC DWPC\n975.0 20.0 14.0 10.0", "BUFKIT")]
    [InlineData("TTAA 51001 00000 99975 20060 18005", "found no header")]
    [InlineData("pressure\n850", "found no header")]
    public void OtherFormat_IsSaidToBeOne(string text, string name) =>
        Assert.Matches($"{name}.* a format that this program does not read.*Wyoming", Refusal(text));

    private static string Refusal(string text) => Assert.Throws<InvalidDataException>(() => SoundingFile.Parse(text.Split('\n'))).Message;
}
