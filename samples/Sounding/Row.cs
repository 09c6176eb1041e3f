using nietras.SeparatedValues;

namespace MoistAir.Samples.Sounding;

/// <summary>The cells of one line of a file, and its number there, counted from 1.</summary>
internal sealed record Row(int Line, char Separator, string[] Cells)
{
    /// <summary>Splits a line by itself, so that a stray quote in a title or a remark cannot swallow the lines after it.</summary>
    public static Row Split(int line, string text, char separator)
    {
        using SepReader reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, Unescape = true, Trim = SepTrim.All })
            .FromText(text);
        return new(line, separator, reader.MoveNext() ? [.. reader.Current[..].ToStringsArray().Select(cell => cell.Trim())] : []);
    }

    public InvalidDataException Error(string cause) => new($"line {Line}: {cause}");
}
