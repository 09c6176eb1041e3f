using System.Text.RegularExpressions;

namespace MoistAir.Samples.Sounding;

/// <summary>Cells between commas, semicolons, tabs, bars or spaces: under a title or not, and in a Markdown fence or not.</summary>
internal static partial class CsvTable
{
    public const int SearchLines = 200;

    [GeneratedRegex(@"^\s*(```|~~~)")]
    private static partial Regex Fence { get; }

    /// <summary>A line without data: empty cells, or a rule such as the one under the header of a Markdown table.</summary>
    [GeneratedRegex(@"^([\s,;|""]|:?-{3,}:?|:-+:?|-+:|={3,})*$|^[\s-]*--[\s-]*$", RegexOptions.NonBacktracking)]
    private static partial Regex Filler { get; }

    /// <summary>What starts a comment, before words and not before a number: a row that is commented out must not become data.</summary>
    [GeneratedRegex(@"^\s*(#+|//|[!%])(\t|(?= |$))(?!\s*[-+.]?\d)")]
    private static partial Regex CommentMark { get; }

    /// <summary>The table under the line and separator that give the most known column names; null if none gives two.</summary>
    public static Table? Find(string[] lines)
    {
        // Spaces take the place of a mark, so that the names still line up.
        string[] unmarked = [.. lines.Select(line => CommentMark.Replace(line, mark => new string(' ', mark.Length)))];
        Header plain = FindHeader(lines), behindMark = unmarked.SequenceEqual(lines) ? plain : FindHeader(unmarked);
        return Score(behindMark) > Score(plain) || StartsWithMark(plain, lines) ? Cut(behindMark, unmarked) : Cut(plain, lines);
    }

    private static Header FindHeader(string[] lines)
    {
        int[] searched = [.. Enumerable.Range(0, Math.Min(lines.Length, SearchLines))];
        return searched.SelectMany(i => Separated(i, lines))
            .Concat(searched.SelectMany(i => Spaced(i, lines)))
            .OrderByDescending(Score)
            .FirstOrDefault();
    }

    private static int Score(Header header) =>
        header.Names is null ? 0 : KnownNames(header.Names) + NamesWithUnits(header.Names, header.Units);

    /// <summary>A "#" may also name a column that counts the rows. Then some row has a value for every name.</summary>
    private static bool StartsWithMark(Header header, string[] lines) =>
        header.Names is { Cells: [string first, ..] } names && CommentMark.Replace(first, "") is "" && first is not ""
        && !RowsUnder(header, lines).Any(row =>
            row.Numbers >= 2 && row.Cells[0] != first && row.Cells.Count(cell => cell is not "") >= names.Cells.Length);

    /// <summary>A line that is no row of a table with spaces stays whole, until it is known to lie inside the table.</summary>
    private static IEnumerable<Row> RowsUnder(Header header, string[] lines) =>
        LinesAfter(header.Units ?? header.Names, lines).Select(i => header.Spacing is null
            ? Row.Split(i + 1, lines[i], header.Names.Separator)
            : header.Spacing.TryCut(i + 1, lines[i]) ?? new(i + 1, ' ', [lines[i]]));

    private static Table? Cut(Header header, string[] lines)
    {
        (Row names, Row? units, Spacing? spacing) = header;
        if (names is null)
        {
            return null;
        }

        Row[] rows = [.. RowsUnder(header, lines)];
        Table.RequireOne([.. rows.Where(row => IsHeaderLike(row, names)).Prepend(names).Select(row => row.Line - 1)]);

        bool isFenced = lines.Take(names.Line).Count(Fence.IsMatch) % 2 == 1;
        int end = isFenced ? Array.FindIndex(rows, row => Fence.IsMatch(lines[row.Line - 1])) : -1;
        if (end >= 0 && Array.Find(rows[end..], row => row.Cells.Length == names.Cells.Length && row.Numbers >= 2) is Row stray)
        {
            throw stray.Error($"this row of numbers lies outside the fence, which closes on line {rows[end].Line}");
        }

        Row[] inside = [.. (end < 0 ? rows : rows[..end]).Select(row => spacing?.Cut(row.Line, lines[row.Line - 1]) ?? row)];
        return new(units is null ? names : names.WithUnits(units), inside);
    }

    private static IEnumerable<Header> Separated(int i, string[] lines) =>
        from separator in ",;\t|"
        let names = Row.Split(i + 1, lines[i], separator)
        where KnownNames(names) >= 2
        let next = LinesAfter(names, lines).Select(j => Row.Split(j + 1, lines[j], separator)).FirstOrDefault()
        select new Header(names, next?.HoldsUnitsOf(names) is true ? next : null, null);

    /// <summary>Any sentence has spaces, so such a header counts only above units or numbers that fit it.</summary>
    private static IEnumerable<Header> Spaced(int i, string[] lines) =>
        from spacing in Spacing.Of(lines[i])
        let names = new Row(i + 1, ' ', spacing.Names)
        where KnownNames(names) >= 2
        let next = LinesAfter(names, lines).Select(j => spacing.TryCut(j + 1, lines[j])).FirstOrDefault()
        where next is not null && (next.Numbers > 0 || next.HoldsUnitsOf(names))
        select new Header(names, next.HoldsUnitsOf(names) ? next : null, spacing);

    private static IEnumerable<int> LinesAfter(Row row, string[] lines) =>
        Enumerable.Range(row.Line, lines.Length - row.Line).Where(i => !Filler.IsMatch(lines[i]));

    private static bool IsHeaderLike(Row row, Row names) => row.Numbers == 0 && KnownNames(row) >= KnownNames(names);

    private static int KnownNames(Row row) => Quantity.All.Count(quantity => row.Cells.Any(quantity.IsNamed));

    private static int NamesWithUnits(Row names, Row? units) => units is not null
        ? KnownNames(names)
        : Quantity.All.Count(quantity => names.Cells.Any(cell => quantity.UnitOf(cell) is not null));

    private readonly record struct Header(Row Names, Row? Units, Spacing? Spacing);
}
