using System.Text.Json;

namespace MoistAir.Native.Generator;

/// <summary>Names and layout, for all three languages.</summary>
internal static class Text
{
    // Leaves room for what follows a list, within the 132 columns of Fortran.
    private const int Width = 112;

    public static string Snake(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>A type's name with the namespace below the library's: <c>teos10_humid_air</c>.</summary>
    public static string Snake(Type type) =>
        string.Join('_', type.Namespace!.Split('.').Skip(2).Append(type.Name.Split('`')[0]).Select(Snake));

    public static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    public static string Blocks(IEnumerable<string> blocks) => string.Join("\n\n", blocks);

    /// <summary>Fills comment lines that each start with <paramref name="margin"/>.</summary>
    public static string Comment(string margin, IEnumerable<string> paragraphs) =>
        Lines(paragraphs.Select(paragraph => margin + Fill(paragraph.Split(' '), margin.Length, "\n" + margin + "    ")));

    /// <summary>Fills lines with a comma-separated list that starts on an indented line of its own.</summary>
    public static string List(IEnumerable<string> items, string lineBreak) =>
        lineBreak + Fill(string.Join(",\n", items).Split('\n'), lineBreak.Length, lineBreak);

    private static string Fill(string[] words, int column, string lineBreak)
    {
        string text = words[0];
        column += text.Length;
        foreach (string word in words.Skip(1))
        {
            bool fits = column + 1 + word.Length <= Width;
            text += (fits ? " " : lineBreak) + word;
            column = (fits ? column + 1 : lineBreak.Length) + word.Length;
        }

        return text;
    }
}
