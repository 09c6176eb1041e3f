namespace MoistAir.Benchmarks;

/// <summary>Writes this processor's page in docs/performance.</summary>
internal static class Report
{
    /// <summary>The sections of a page, by the names that the command line knows.</summary>
    public static OrderedDictionary<string, (string Title, Func<string> Measure)> Tables { get; } = new()
    {
        ["baselines"] = (Summary.Headline, HeadlineTables.AgainstBaselines),
        ["avx2"] = (Summary.WithoutAvx512, HeadlineTables.WithoutAvx512),
        ["fused"] = ("Against loops fused by hand, in double", HeadlineTables.AgainstFused),
        ["short"] = (Summary.ShortCalls, HeadlineTables.ShortCalls),
        ["ways"] = ("Derivatives by temperature, missing values and threads, in double", HeadlineTables.OtherWays),
        ["hosts"] = ("Against the loops of models", CostTables.Hosts),
        ["rows"] = (Summary.Rows, RowTables.Native),
        ["regions"] = ("Regions of 4,096 doubles with a halo of two", RowTables.Regions),
        ["ramp"] = ("Cloud inside a ramp", UnusualTables.Ramp),
        ["unusual"] = ("Air outside 180 to 330 K", UnusualTables.Air),
        ["constants"] = ("A new set of constants, up to its first result", UnusualTables.NewConstants),
        ["formulas"] = ("Saturation formulas", CostTables.Formulas),
        ["humidity"] = ("Saturation humidity", CostTables.SaturationHumidity),
        ["solvers"] = ("Solvers, with all results", CostTables.Solvers),
        ["columns"] = ("Whole columns and ascent, in double", ColumnTables.Columns),
        ["layers"] = ("Layers, heights and downdrafts, in double", LayerTables.Layers),
        ["conversions"] = ("Conversions of humidity, in double", LayerTables.Conversions),
        ["teos10"] = ("TEOS-10, from 250 to 305 K", CostTables.Teos10),
        ["first"] = (Summary.FirstCalls, FirstCall.Table),
        ["streaming"] = ("Fields of 16 M doubles", FieldTables.Streaming),
        ["sharing"] = ("Shared work", FieldTables.Sharing),
        ["model"] = ("The model of an Intel Xeon, per vector of doubles", CycleModel.Table),
    };

    /// <summary>The checkout.</summary>
    public static string Root => FindRoot(AppContext.BaseDirectory);

    public static string NameOf<T>() => typeof(T) == typeof(double) ? "double" : "float";

    public static void Write()
    {
        string folder = Path.Combine(Root, "docs", "performance");
        List<string> page = [$"# {Machine.Processor}", Machine.Software, "The report writes this page. [Its method](../performance.md)."];
        foreach ((string title, Func<string> measure) in Tables.Values)
        {
            page.AddRange($"## {title}", measure());
            Console.WriteLine($"{page[^2]}\n\n{page[^1]}\n");
        }

        Directory.CreateDirectory(folder);
        LengthPlot.Save(Path.Combine(folder, $"{Machine.Slug}.png"));
        page.AddRange("## Time against length", $"![Time per element against length]({Machine.Slug}.png)");
        File.WriteAllText(Path.Combine(folder, $"{Machine.Slug}.md"), string.Join("\n\n", page) + "\n");
        Summary.Write(Root);
    }

    private static string FindRoot(string directory) => File.Exists(Path.Combine(directory, "Kernels.sln"))
        ? directory
        : FindRoot(Path.GetDirectoryName(directory) ?? throw new DirectoryNotFoundException("The report must run inside the checkout."));
}
