using System.Globalization;

namespace MoistAir.Benchmarks;

/// <summary>A Markdown table with a label and numbers in each row.</summary>
internal sealed class Table(params string[] headers)
{
    private readonly List<(string Label, double[] Cells)> _rows = [];

    public void Add(string label, params double[] cells) => _rows.Add((label, cells));

    /// <summary>Adds the geometric means of some columns.</summary>
    public void AddMean(params int[] columns) => Add("**Geometric mean**", [.. Enumerable.Range(0, headers.Length - 1).Select(
        column => columns.Contains(column) ? Math.Exp(_rows.Average(row => Math.Log(row.Cells[column]))) : double.NaN)]);

    public override string ToString() => string.Join('\n',
    [
        Line(headers),
        "|---|" + string.Concat(headers.Skip(1).Select(_ => "--:|")),
        .. _rows.Select(row => Line([row.Label, .. row.Cells.Select(Format)])),
    ]);

    private static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Format(double x) =>
        double.IsNaN(x) ? "" : x.ToString(x == Math.Round(x) || x >= 100 ? "N0" : x >= 10 ? "F1" : "F2", CultureInfo.InvariantCulture);
}
