using System.Text.RegularExpressions;

namespace MoistAir.Inline;

/// <summary>Numbers and lines, as the output and the messages show them.</summary>
internal static partial class Text
{
    public static string Exact(double value) => Format(value, "R");

    public static string Short(double value, int digits = 6) => Exact(Precision.Shorten(value, digits));

    /// <summary>An error in two digits, never understated.</summary>
    public static string Error(double value) => value == 0 ? "0" : Format(RoundUp(value), "0.0e0");

    public static double RoundUp(double value) => value > 0 && double.IsFinite(value)
        ? Enumerable.Range(0, 12).Select(percent => Precision.Shorten(value * (1 + 0.009 * percent), 2)).First(up => up >= value)
        : value;

    /// <summary>1E-05 as 1e-5.</summary>
    public static string Tidy(string number) => Exponent().Replace(number, "e$1");

    public static string Pascal(string name) =>
        string.Concat(name.Split('_', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>Joins words into lines of at most that width, where they allow it.</summary>
    public static List<string> Wrap(IEnumerable<string> words, int width)
    {
        List<string> lines = [];
        foreach (string word in words)
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>Marks every line but the last as continued, and indents every line but the first.</summary>
    public static IEnumerable<string> Continue(List<string> lines, string mark) =>
        lines.Select((line, i) => (i > 0 ? "    " : "") + line + (i < lines.Count - 1 ? mark : ""));

    public static IEnumerable<string> Indent(IEnumerable<string> lines, string by) => lines.Select(line => (by + line).TrimEnd());

    private static string Format(double value, string format) => Tidy(value.ToString(format, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"E\+?(-?)0*")]
    private static partial Regex Exponent();
}
