namespace MoistAir.Kernels.Tests;

/// <summary>What a kernel's row in docs/reference.md says under "Options".</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Iterates = 1,
    NeedsEs = 2,
    NeedsIce = 4,
    PureSurface = 8,
    ContinuousSurface = 16,
    TakesSurface = 32,
    NoConstants = 64,
    OwnSlopes = 128,
    Integrates = 256,

    /// <summary>Those that are attributes of the kernel's method, and that the page only repeats.</summary>
    Marked = Iterates | OwnSlopes | Integrates,
}

/// <summary>The kernels and formulas as docs/reference.md lists them. The tests hold the code to that list.</summary>
internal static class ReferencePage
{
    private static readonly MarkdownTable[] Tables = MarkdownTable.In("reference.md");

    public static OrderedDictionary<string, (string[] Inputs, Traits Traits)> Kernels { get; } = new(
        from table in Tables
        where table.Columns[0] == "Kernel"
        from row in table.Rows
        let inputs = row["Inputs"].Replace("Q", "vapor, liquid, ice").Split(", ")
        let traits = row["Options"].Split(", ").Aggregate(Traits.None, (all, option) => all | Parse(option))
        select KeyValuePair.Create($"{table.Heading}.{row["Kernel"]}", (inputs, traits)));

    public static string[] Formulas { get; } = [.. Rows("SaturationFormula").Select(row => row["SaturationFormula"].Split(' ', '(')[0])];

    /// <summary>The rows of the table that starts with this column.</summary>
    public static Dictionary<string, string>[] Rows(string firstColumn) => Tables.Single(table => table.Columns[0] == firstColumn).Rows;

    public static (string[] Inputs, Traits Traits) RowOf(string kernel) => Kernels.TryGetValue(kernel, out var row)
        ? row
        : throw new InvalidOperationException($"{kernel} has no row in docs/reference.md. The tests read its options there.");

    private static Traits Parse(string option) => option switch
    {
        "" => Traits.None,
        "any surface" => Traits.TakesSurface,
        "pure surface" => Traits.TakesSurface | Traits.PureSurface,
        "continuous surface" => Traits.TakesSurface | Traits.ContinuousSurface,
        "es" => Traits.NeedsEs,
        "es with ice" => Traits.NeedsEs | Traits.NeedsIce,
        "iterates" => Traits.Iterates,
        "own slopes" => Traits.OwnSlopes,
        "integrates" => Traits.Integrates,
        "no constants" => Traits.NoConstants,
        _ => throw new FormatException($"docs/reference.md gives a kernel the unknown option \"{option}\"."),
    };
}
