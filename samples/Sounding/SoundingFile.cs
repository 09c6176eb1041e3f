using System.Globalization;
using System.Text.RegularExpressions;
using MoistAir.Kernels;

namespace MoistAir.Samples.Sounding;

/// <summary>Reads a sounding from CSV. Whatever is unclear throws <see cref="InvalidDataException"/> with the line and the cause.</summary>
internal static class SoundingFile
{
    private const int HeaderSearchLines = 200;

    public static Level[] Read(string path) => Directory.Exists(path)
        ? throw new InvalidDataException("this is a directory, not a CSV file")
        : Parse(File.ReadAllLines(path));

    public static Level[] Parse(string[] lines)
    {
        Row header = FindHeader(lines);
        Column[] columns = [.. Quantity.All.Select(quantity => FindColumn(header, quantity))];
        Row[] rows = [.. lines.Index().Skip(header.Line)
            .Select(line => Row.Split(line.Index + 1, line.Item, header.Separator))
            .Where(row => row.Cells.Any(cell => cell != ""))];
        if (rows is [])
        {
            throw header.Error("no data rows follow this header");
        }

        if (Array.Find(rows, row => row.Cells.Length != header.Cells.Length) is Row ragged)
        {
            throw ragged.Error($"the header has {header.Cells.Length} cells separated by '{header.Separator}', but this row has "
                + $"{ragged.Cells.Length}; look for a missing or extra separator, a decimal comma or an unclosed quote");
        }

        // A file has one decimal mark. "1,013" could be a thousands comma, so it is no evidence for a decimal one.
        bool decimalComma = rows.SelectMany(row => columns.Select(column => row.Cells[column.Index]))
            .Any(cell => Regex.IsMatch(cell, @"^(?![1-9]\d?\d?,\d{3}$)[^.]*,\d[^.]*$"));
        var format = new NumberFormatInfo { NumberDecimalSeparator = decimalComma ? "," : "." };

        return [.. rows.Select(row =>
            Plausible(row, new(columns[0].Read(row, format), columns[1].Read(row, format), columns[2].Read(row, format))))];
    }

    /// <summary>The line and separator that give the most known column names. Lines above it are taken for a title.</summary>
    private static Row FindHeader(string[] lines)
    {
        if (lines.All(string.IsNullOrWhiteSpace))
        {
            throw new InvalidDataException("the file is empty");
        }

        if (lines.Any(line => line.Contains('\0')))
        {
            throw new InvalidDataException("the file is not plain text; save it as CSV in UTF-8");
        }

        static int Score(Row row) => Quantity.All.Sum(quantity =>
            row.Cells.Any(cell => quantity.UnitOf(cell) is not null) ? 2 : row.Cells.Any(quantity.IsNamedWithoutUnit) ? 1 : 0);

        Row best = lines.Take(HeaderSearchLines)
            .SelectMany((line, i) => ",;\t|".Select(mark => Row.Split(i + 1, line, mark))).MaxBy(Score)!;
        return Score(best) > 0 ? best : throw new InvalidDataException(
            $"found no header in lines 1 to {Math.Min(lines.Length, HeaderSearchLines)}; expected names such as "
            + "pressure_hPa,temperature_C,dewpoint_C, separated by commas, semicolons or tabs");
    }

    private static Column FindColumn(Row header, Quantity quantity)
    {
        string advice = $"name it like '{quantity.Name} ({quantity.Units[0].Symbol})', with one of the units "
            + string.Join(", ", quantity.Units.Select(unit => unit.Symbol));
        return header.Cells.Index().Where(cell => quantity.UnitOf(cell.Item) is not null).ToArray() switch
        {
            [var (index, name)] => new(index, name, quantity, quantity.UnitOf(name)!),
            [var (_, one), var (_, other), ..] => throw header.Error($"'{one}' and '{other}' are both the {quantity.Name}; remove one"),
            _ when Array.Find(header.Cells, quantity.IsNamedWithoutUnit) is string bare =>
                throw header.Error($"'{bare}' has no unit; {advice}"),
            _ => throw header.Error($"no {quantity.Name} column with a known unit among '{string.Join("', '", header.Cells)}'; {advice}"),
        };
    }

    private static Level Plausible(Row row, Level level) =>
        level.DewPoint > level.Temperature + 1
            ? throw row.Error("the dew point is more than 1 K above the temperature; are the columns swapped, or in other units?")
            : Scalar.Saturation.VaporPressure(level.DewPoint) >= level.Pressure
            ? throw row.Error("the dew point is above the boiling point at this pressure; is the pressure in another unit?")
            : level;

    private sealed record Column(int Index, string Name, Quantity Quantity, Unit Unit)
    {
        public double Read(Row row, NumberFormatInfo format)
        {
            string cell = row.Cells[Index];
            if (cell.ToUpperInvariant() is "" or "NAN" or "NA" or "N/A" or "#N/A")
            {
                return double.NaN;
            }

            if (!double.TryParse(cell, NumberStyles.Float, format, out double value))
            {
                throw row.Error($"{Name} is '{cell}', which is not a number "
                    + $"(with '{format.NumberDecimalSeparator}' as this file's decimal mark, and no thousands separator or unit)");
            }

            // −99.9 °C is within the range, but in a file it is far more often a fill value than a reading.
            double si = Unit.ToSI(value);
            return value is -99.9 or -99.99 ? throw row.Error($"{Name} is {cell}, a common fill value; leave a missing value empty")
                : si >= Quantity.Min && si <= Quantity.Max ? si
                : throw row.Error($"{Name} is {cell}, outside {Unit.FromSI(Quantity.Min):G6} to {Unit.FromSI(Quantity.Max):G6} "
                    + $"{Unit.Symbol}; check the unit, and leave a missing value empty instead of a fill value");
        }
    }
}
