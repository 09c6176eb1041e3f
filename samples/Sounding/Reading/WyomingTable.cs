using System.Net;
using System.Text.RegularExpressions;

namespace MoistAir.Samples.Sounding;

/// <summary>The fixed-width table of the University of Wyoming's archive, as text or within its web page.</summary>
internal static partial class WyomingTable
{
    [GeneratedRegex(@"^ *PRES +HGHT +TEMP +DWPT\b", RegexOptions.IgnoreCase)]
    private static partial Regex Names { get; }

    /// <summary>A row starts with a pressure in tenths. The footer's "1000 hPa to 500 hPa thickness" does not.</summary>
    [GeneratedRegex(@"^\s*\d+[.,]\d")]
    private static partial Regex DataRow { get; }

    /// <summary>A tag, or the end of the table with the heading that follows it on the same line.</summary>
    [GeneratedRegex("</pre>.*|<[^<>]*>", RegexOptions.IgnoreCase)]
    private static partial Regex Markup { get; }

    /// <summary>The table, or null if the file is in another format.</summary>
    public static Table? Find(string[] lines)
    {
        string[] text = [.. lines.Select(line => WebUtility.HtmlDecode(Markup.Replace(line, "")).Replace('\u00a0', ' '))];
        int[] starts = [.. Enumerable.Range(0, text.Length).Where(i => Names.IsMatch(text[i]))];
        if (starts is not [int start, ..])
        {
            return null;
        }

        Table.RequireOne(starts);
        var spacing = Spacing.OfWords(text[start]);
        int last = Math.Max(start, Array.FindLastIndex(text, DataRow.IsMatch));
        Row[] rows = [.. Enumerable.Range(start, last - start + 1)
            .Where(i => text[i].Any(char.IsLetterOrDigit))
            .Select(i => spacing.Cut(i + 1, text[i]))];
        return rows is [var names, var units, ..] && units.HoldsUnitsOf(names)
            ? new(names.WithUnits(units), rows[2..])
            : rows.Length == 1 ? throw rows[0].Error("no data rows follow this header")
            : throw rows[1].Error("expected the row of units, such as 'hPa m C C', under the names");
    }
}
