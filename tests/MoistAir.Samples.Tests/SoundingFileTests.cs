using System.Text;
using MoistAir.Samples.Sounding;

namespace MoistAir.Samples.Tests;

public class SoundingFileTests
{
    private const string Header = "pressure_hPa,temperature_C,dewpoint_C\n";

    [Theory]
    [InlineData(Header + "850.5,10,-5")]
    [InlineData(Header + "\n  \n8.505e2, 10 ,\"-5\"\n,,\n")]
    [InlineData("Pressure, temperature and 5\" of rain\n\n" + Header + "850.5,10,-5")]
    [InlineData("sep=;\nPRESSURE_HPA;TEMPERATURE_C;DEWPOINT_C;\n850,5;10,0;-5;")]
    [InlineData(Header + "\"850,5\",10,-5")]
    [InlineData("Dew point (°F)\tremark\tTemp [deg F]\tPres (mb)\n23\ta, b\t50\t850.5")]
    [InlineData("p_Pa,T_K,Td_K,theta_K,dewpoint_depression_K,t\n85050,283.15,268.15,296,15,0")]
    [InlineData("air pressure in kPa,air_temperature_celsius,dew point temperature_C\n85.05,10,-5")]
    [InlineData(Header + "850.5,10,\u22125")]
    [InlineData(Header + "850.5,1000e\u22122,\u20135")]
    [InlineData("pressure,height,temperature,dew point\nhPa,m,°C,degF\n850.5,1500,10,23")]
    [InlineData("Pressure; temperature; dew point\nP;T;Td;remark\n\n[mb];(K);℃\n850,5;283,15;-5;")]
    [InlineData(Header + "hPa,C,\n850.5,10,-5")]
    [InlineData("p_hPa,z,T_C,Td_C\n-,m,-,-\n850.5,1500,10,-5")]
    [InlineData("```csv\n" + Header + "850.5,10,-5\n```")]
    [InlineData("Here it is:\n\n~~~\n" + Header + "850.5,10,-5\n~~~\n\nCold, dry, and 5 K off.")]
    [InlineData("```\nls\n```\n" + Header + "850.5,10,-5")]
    [InlineData("| p (hPa) | T (°C) | Td (°C) |\n|---|--:|:-:|\n| 850.5 | 10 | -5 |")]
    [InlineData("p_Pa,T_C,Td_C\n\"85,050.0\",10,-5")]
    [InlineData("p_Pa,T_C,Td_C\n\"85,050\",10.0,-5")]
    [InlineData("p_Pa;T_C;Td_C\n85.050,0;10;-5")]
    [InlineData("p_Pa;T_C;Td_C\n85.050;10,0;-5")]
    [InlineData("p_Pa,T_C,Td_C\n85 050,10,-5")]
    [InlineData("p_Pa;T_C;Td_C\n85\u202f050,0;10;-5")]
    [InlineData("p_Pa,T_C,Td_C\n85'050,10,-5")]
    [InlineData("p_kPa,T_K,Td_K\n85.050,283.150,268.150")]
    [InlineData("p_kPa;T_K;Td_K\n85,050;283,150;268,15")]
    [InlineData("pres temp dewpt\nmb C C\n850.5 10 -5")]
    [InlineData("Pressure and temperature at noon\n\n Time  Press  Temp  Dewpt  RH\n  sec  mb  C  C  %\n----- -- ---\n 0.0 850.5 10 -5 7")]
    [InlineData("Pressure  Air temperature  Dew point  Remark\nhPa       deg C            deg F      -\n850,5     10               23")]
    [InlineData("p      T     Td    id\n[hPa]  [C]   [C]\n850.5  10    -5    A7")]
    [InlineData("p (hPa) T (°C) Td (°C)\n850.5 10 -5")]
    [InlineData("```\np_hPa T_C Td_C\n850.5 10 -5\n```\nThat is all of it.")]
    [InlineData("p_hPa,RH_%,T_C,Td_C\n850.5,99,10,-5")]
    [InlineData("p_hPa,RH_%,T_C,Td_C,relh_%\n850.5,-9999,10,-5,lost")]
    [InlineData("# p T Td\n# hPa C C\n850.5 10 -5")]
    [InlineData("# Noon\n#\n## p T Td\n#\n## hPa C C\n# -----\n850.5 10 -5")]
    [InlineData("# p_hPa T_C Td_C\n850.5 10 -5")]
    [InlineData("#p T Td\n#hPa C C\n850.5 10 -5")]
    [InlineData("p T Td\n# hPa C C\n850.5 10 -5")]
    [InlineData("# p T Td\nhPa C C\n850.5 10 -5")]
    [InlineData("# p    T    Td\n# hPa  C    C\n850.5  10   -5")]
    [InlineData("#   p    T   Td  id\n# hPa    C    C   -\n850.5   10   -5")]
    [InlineData("# p,T,Td\n# hPa,C,C\n850.5,10,-5")]
    [InlineData("#\tp\tT\tTd\n#\thPa\tC\tC\n850.5\t10\t-5")]
    [InlineData("% p T Td\n% hPa C C\n850.5 10 -5")]
    [InlineData("! p T Td\n! hPa C C\n850.5 10 -5")]
    [InlineData("// p T Td\n// hPa C C\n850.5 10 -5")]
    [InlineData("RH p T Td\n% hPa C C\n99 850.5 10 -5")]
    [InlineData("# p T Td\n# hPa C C\n1 850.5 10 -5")]
    [InlineData("# p_hPa T_C Td_C\n1 850.5 10 -5")]
    [InlineData("#,p_hPa,T_C,Td_C\n1,850.5,10,-5")]
    public void EveryWayToWriteALevel_GivesThatLevel(string text) => AssertIsTheLevel(SoundingFile.Parse(text.Split('\n')));

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    public void EncodingAndLineEnds_DoNotMatter(string encoding, string lineEnd)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["a.csv"], $"p (hPa),T (°C),Td (°C){lineEnd}850.5,10,-5{lineEnd}", Encoding.GetEncoding(encoding));

        AssertIsTheLevel(SoundingFile.Read(scratch["a.csv"]));
    }

    [Fact]
    public void EmptyCells_StayMissing() => Assert.Equal(
        [new(90000, double.NaN, double.NaN), new(double.NaN, 273.15, double.NaN)],
        SoundingFile.Parse((Header + "900,,n/a\nNaN,0,").Split('\n')));

    [Theory]
    [InlineData(Header + "900,,-5\n800,0,-999\n-999.00,0,-5")]
    [InlineData("    p     T    Td\n  hPa     C     C\n  900          -5\n  800     0\n          0    -5")]
    [InlineData("p     T     Td\nhPa   C     C\n900         -5\n800   0\n      0     -5")]
    public void Gaps_StayInTheirColumns(string text) => Assert.Equal(
        [new(9e4, double.NaN, 268.15), new(8e4, 273.15, double.NaN), new(double.NaN, 273.15, 268.15)],
        SoundingFile.Parse(text.Split('\n')));

    [Theory]
    [InlineData("p_hPa,T_C,RH_%\n850,10,40")]
    [InlineData("p_hPa,T_C,Td,Relative humidity (percent)\n850,10,,40")]
    [InlineData("p_hPa;T_C;RH (%)\n850;10;40,0 %")]
    [InlineData("p_hPa,T_C,rh_fraction\n850,10,0.4")]
    [InlineData("p_hPa,t_C,td_C,RH_%\n850,10,,40")]
    [InlineData("p_hPa;t_C;td_C;RH_%\n850;10;-999;40,0")]
    [InlineData("PRES TEMP RELH\nhPa C %\n850 10 40")]
    public void RelativeHumidity_StandsInForTheDewPoint(string text) =>
        Assert.Equal(0.4, new Profile(SoundingFile.Parse(text.Split('\n'))).RelativeHumidity.Single(), 1e-9);

    [Theory]
    [InlineData("39")]
    [InlineData("")]
    public void EachLevel_UsesTheHumidityThatItHas(string besideDewPoint)
    {
        Level[] levels = SoundingFile.Parse(["p_hPa,T_C,Td_C,RH_%", $"850,10,-5,{besideDewPoint}", "700,0,,1", "500,-20,,"]);

        Assert.Equal(273.15 - 5, levels[0].DewPoint);
        Assert.Equal([0.01, double.NaN], new Profile(levels).RelativeHumidity[1..].Select(humidity => Math.Round(humidity, 9)));
    }

    [Fact]
    public void RelativeHumidityOfZero_IsDryAirAndNoGap()
    {
        List<string> warnings = [];
        Level[] levels = SoundingFile.Parse(["p_hPa,T_C,RH_%", "850,10,40", "500,-20,0", "400,-30,"], warnings.Add);

        Assert.Equal([0.4, 0.001, double.NaN], new Profile(levels).RelativeHumidity.Select(humidity => Math.Round(humidity, 9)));
        Assert.StartsWith("line 3: a relative humidity of 0", Assert.Single(warnings));
    }

    [Fact]
    public void DewPointAboveTheTemperatureAloft_IsMissingAndSaidToBe()
    {
        List<string> warnings = [];
        Level[] levels = SoundingFile.Parse((Header + "301,-40,-39.5\n300,-40,-39.5\n200,-55,-55\n100,-68,-60").Split('\n'), warnings.Add);

        Assert.Equal([false, true, false, true], levels.Select(level => double.IsNaN(level.DewPoint)));
        Assert.Equal(273.15 - 68, levels[^1].Temperature);
        Assert.Matches("^line 3 and 1 more: .*stuck.*missing", Assert.Single(warnings));
    }

    [Fact]
    public void StrayQuoteInARemark_LosesNoRow() =>
        Assert.Equal(2, SoundingFile.Parse(["p_hPa,T_C,Td_C,remark", "900,5,1,2\" of snow", "800,0,-3,"]).Length);

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("P\0K\0", "not plain text")]
    [InlineData("850,10,5", "found no header")]
    [InlineData(Header, "line 1: no data rows")]
    [InlineData("title\npressure,temperature_C,dewpoint_C\n850,10,5", "line 2: 'pressure' has no unit")]
    [InlineData("pressure_psi,temperature_C,dewpoint_C\n12,10,5", "line 1: no pressure column with a known unit")]
    [InlineData("pressure_hPa,temperature_C\n850,10", "line 1: no dew point column")]
    [InlineData("p_hPa,T_C,Td_C,temp_K\n850,10,5,283", "line 1: 'T_C' and 'temp_K' are both the temperature")]
    [InlineData(Header + "850,10,5\n\n800,10", "line 4: the header has 3 cells separated by ',', but this row has 2")]
    [InlineData(Header + "850,5,10,", "line 2: the header has 3 cells separated by ',', but this row has 4")]
    [InlineData(Header + "850,about 10,5", "line 2: temperature_C is 'about 10', which is not a number")]
    [InlineData(Header + "\"1,013\",10,5", "line 2: pressure_hPa is '1,013', which is not a number")]
    [InlineData(Header + "\"1,013\",10,5", "write 1013 or 1.013")]
    [InlineData(Header + "1,013.2,10,5", "but this row has 4; look for a missing or extra separator, a comma inside a number")]
    [InlineData("p_hPa;T_C;Td_C\n850.5;10,5;5", "line 2: p_hPa is '850.5', which is not a number")]
    [InlineData(Header + "10 13,10,5", "line 2: pressure_hPa is '10 13', which is not a number")]
    [InlineData(Header + "hPa,K,C\n850,10,5", "line 2: the unit 'K' stands under 'temperature_C'")]
    [InlineData("p,T,Td\npsi,C,C\n12,10,5", "line 1: no pressure column with a known unit among 'p (psi)'")]
    [InlineData("```\n" + Header + "850,10,5\n```\n700,0,-5", "line 5: this row of numbers lies outside the fence")]
    [InlineData(Header + "850,10,5\n\nNext day\n" + Header + "850,11,5", "several soundings (2), the second from line 5")]
    [InlineData("```\n" + Header + "850,10,5\n```\n```\n" + Header + "850,11,5\n```", "several soundings (2), the second from line 6")]
    [InlineData(Header + "850,10,-9999", "line 2: dewpoint_C is -9999, outside -173.15 to 76.85 C")]
    [InlineData(Header + "850,10,-99.9", "line 2: dewpoint_C is -99.9, a common fill value")]
    [InlineData(Header + "850,283.15,278", "line 2: temperature_C is 283.15, outside")]
    [InlineData(Header + "85000,10,5", "line 2: pressure_hPa is 85000, outside")]
    [InlineData(Header + "Infinity,10,5", "line 2: pressure_hPa is Infinity, outside")]
    [InlineData(Header + "850,5,10", "line 2: the dew point is more than 1 K above the temperature")]
    [InlineData("p_Pa,T_C,Td_C\n1000,25,20", "line 2: the dew point is above the boiling point")]
    [InlineData(Header + "301,-68,-60", "line 2: the dew point is more than 1 K above the temperature")]
    [InlineData("p_hPa,T_C,RH\n850,10,40", "line 1: 'RH' has no unit")]
    [InlineData("p_hPa,T_C,RH_frac\n850,10,40", "line 2: RH_frac is 40, outside 0 to 2")]
    [InlineData("p_hPa,T_C,RH_%\n850,10,130", "line 2: the relative humidity is far above 100 %")]
    [InlineData("p_hPa,T_C,RH_%\n850,10,0.8\n700,0,1", "line 2: no relative humidity exceeds 1.5 %")]
    [InlineData("p_hPa,T_C,Td_C,RH_%\n850,10,5,0.7\n700,0,,0.5", "line 3: no relative humidity exceeds 1.5 %")]
    [InlineData("p_hPa,T_C,Td_C,RH_%\n850,10,,130", "line 2: the relative humidity is far above 100 %")]
    [InlineData("# p T Td\n# hPa C C\n850 10 5\n700 -5", "line 4: the header has 3 names, but this row has 2 cells")]
    [InlineData("# p T Td\n# hPa C C\n850 10 5\n# p T Td\n# hPa C C\n850 10 5", "several soundings (2), the second from line 4")]
    [InlineData("# p T Td\n# hPa C C\n850 10 5\n# 700 0 -5", "line 4: the header has 3 names, but this row has 4 cells")]
    [InlineData("p T Td\n850 10 5", "line 1: 'p' has no unit")]
    [InlineData("p T Td\nhPa C C\n850 10 5\n700 -5", "line 4: the header has 3 names, but this row has 2 cells")]
    [InlineData("p    T    Td\nhPa  C    C\n850  10   5\n700    -5", "line 4: '700' does not line up")]
    [InlineData("p T Td\nhPa C C\n850 10 5\np T Td\nhPa C C\n850 10 5", "several soundings (2), the second from line 4")]
    public void UnclearFile_IsRefusedWithLineAndCause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => SoundingFile.Parse(text.Split('\n'))).Message);

    private static void AssertIsTheLevel(Level[] levels)
    {
        Level level = Assert.Single(levels);
        Assert.Equal(85050, level.Pressure, 1e-9);
        Assert.Equal(283.15, level.Temperature, 1e-9);
        Assert.Equal(268.15, level.DewPoint, 1e-9);
    }
}
