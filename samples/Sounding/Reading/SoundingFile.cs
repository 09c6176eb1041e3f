using System.Text.RegularExpressions;

namespace MoistAir.Samples.Sounding;

/// <summary>Reads a sounding in any known format. Whatever is unclear throws <see cref="InvalidDataException"/> with the cause.</summary>
internal static class SoundingFile
{
    /// <summary>How the files begin that people are likely to have, and that hold no table to read.</summary>
    private static readonly (string Start, string Name)[] ForeignFormats =
    [
        (@"PK\x03\x04", "a spreadsheet or a zip archive"),
        (@"\x1f\uFFFD", "a gzip archive"),
        (@"CDF[\x01\x02\x05]|\uFFFDHDF", "netCDF"),
        (@"(BUFR|GRIB).{0,8}\x00", "BUFR or GRIB"),
        ("%PDF", "a PDF"),
        (@"\s*[\[{]\s*[""\[{]", "JSON"),
        (@"\s*<(?i:!doctype|html|\?xml)", "a web page or XML without Wyoming's table"),
        (@"#[A-Z]{2}\w{9} \d{4} \d\d \d\d ", "from the IGRA archive"),
        (@".*\x00", "not plain text"),
        (@"(.*\n)? *(SNPARM *=|STID *=[^\n]*STNM *=)", "from BUFKIT or GEMPAK"),
    ];

    public static Level[] Read(string path, Action<string>? warn = null) => Directory.Exists(path)
        ? throw new InvalidDataException("this is a directory, not a file")
        : Parse(File.ReadAllLines(path), warn);

    public static Level[] Parse(string[] lines, Action<string>? warn = null)
    {
        if (lines.All(string.IsNullOrWhiteSpace))
        {
            throw new InvalidDataException("the file is empty");
        }

        // Web pages and word processors put a minus sign or a dash for the hyphen, and spaces that do not break.
        lines = [.. lines.Select(line => line.Replace('\u2212', '-').Replace('\u2013', '-').Replace('\u00a0', ' '))];
        return (WyomingTable.Find(lines) ?? SpcTable.Find(lines) ?? FindCsv(lines)).Levels(warn ?? (_ => { }));
    }

    private static Table FindCsv(string[] lines)
    {
        string text = string.Join('\n', lines);
        foreach ((string start, string name) in ForeignFormats)
        {
            if (Regex.IsMatch(text, $@"\A({start})", RegexOptions.Singleline))
            {
                throw UnknownFormat($"the file is {name}");
            }
        }

        return CsvTable.Find(lines) ?? throw UnknownFormat($"found no header in lines 1 to {Math.Min(lines.Length, CsvTable.SearchLines)}");
    }

    private static InvalidDataException UnknownFormat(string cause) => new(
        $"{cause}, so it is in a format that this program does not read. It reads the University of Wyoming's table, the Storm "
        + "Prediction Center's text, and CSV or columns apart by spaces, in UTF-8, with names "
        + "such as pressure_hPa,temperature_C,dewpoint_C");
}
