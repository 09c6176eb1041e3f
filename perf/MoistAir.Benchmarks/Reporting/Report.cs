using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace MoistAir.Benchmarks;

/// <summary>Fills the marked places of docs/performance.md.</summary>
internal static class Report
{
    /// <summary>Each table by the name of its marker.</summary>
    public static Dictionary<string, Func<string>> Tables { get; } = new()
    {
        ["machine"] = Machine,
        ["baselines"] = HeadlineTables.AgainstBaselines,
        ["avx2"] = HeadlineTables.WithoutAvx512,
        ["ways"] = HeadlineTables.OtherWays,
        ["solvers"] = CostTables.Solvers,
        ["teos10"] = CostTables.Teos10,
        ["first"] = FirstCall.Table,
        ["streaming"] = FieldTables.Streaming,
        ["sharing"] = FieldTables.Sharing,
    };

    public static string NameOf<T>() => typeof(T) == typeof(double) ? "double" : "float";

    public static void Write()
    {
        string docs = FindDocs(AppContext.BaseDirectory), path = Path.Combine(docs, "performance.md"), page = File.ReadAllText(path);
        foreach ((string name, Func<string> measure) in Tables)
        {
            string table = measure();
            Console.WriteLine(table + "\n");
            var place = new Regex($"(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", RegexOptions.Singleline);
            page = place.IsMatch(page)
                ? place.Replace(page, _ => table + "\n")
                : throw new InvalidDataException($"{path} has no marker {name}.");
        }

        LengthPlot.Save(Path.Combine(docs, "images", "time-by-length.png"));
        File.WriteAllText(path, page);
    }

    private static string Machine()
    {
        string compiler = Peer<double>.IsAvailable
            ? $"gcc {Shell.Run("gcc", ["-dumpfullversion"]).Trim()} `{Peer.Flags}`"
            : "no C compiler";
        return $"{Processor()}; {Environment.ProcessorCount} cores; {Peer.VectorBits}-bit vectors. "
            + $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.OSDescription}; {compiler}.";
    }

    private static string Processor()
    {
        ILookup<string, string> info = (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries)).ToLookup(pair => pair[0], pair => pair[^1]);
        return info.Contains("cpu family")
            ? $"{info["model name"].First()} (family {info["cpu family"].First()}, model {info["model"].First()})"
            : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER") ?? RuntimeInformation.ProcessArchitecture.ToString();
    }

    private static string FindDocs(string directory) => File.Exists(Path.Combine(directory, "Kernels.sln"))
        ? Path.Combine(directory, "docs")
        : FindDocs(Path.GetDirectoryName(directory) ?? throw new DirectoryNotFoundException("The report must run inside the checkout."));
}
