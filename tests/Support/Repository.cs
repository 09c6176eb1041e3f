namespace MoistAir.TestSupport;

/// <summary>Files of the checkout, and other people's data that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>A path under <c>../shared</c>. Where that is absent the test skips. In CI, a folder that lacks it fails.</summary>
    public static string Shared(string relativePath)
    {
        string folder = Path.GetFullPath(Path.Combine(Root, "..", "shared")), path = Path.Combine(folder, relativePath);
        if (!Path.Exists(path))
        {
            string reason = $"The data ../shared/{relativePath} is not beside this checkout.";
            Assert.False(Environment.GetEnvironmentVariable("CI") == "true" && Directory.Exists(folder), reason);
            Assert.Skip(reason);
        }

        return path;
    }

    /// <summary>The rows of a plain CSV file under <c>../shared</c>, by column name.</summary>
    public static Dictionary<string, string>[] SharedTable(string relativePath) => Table(Shared(relativePath));

    /// <summary>A path under <c>tests/Reference</c>.</summary>
    public static string Reference(string relativePath) => Path.Combine(Root, "tests", "Reference", relativePath);

    /// <summary>The rows of a plain CSV file under <c>tests/Reference</c>, by column name.</summary>
    public static Dictionary<string, string>[] ReferenceTable(string relativePath) => Table(Reference(relativePath));

    /// <summary>The rows of a plain CSV file, by column name.</summary>
    public static Dictionary<string, string>[] Table(string path, int linesBeforeHeader = 0)
    {
        string[][] lines = [.. File.ReadLines(path).Skip(linesBeforeHeader).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    private static string FindRoot(string directory) => File.Exists(Path.Combine(directory, "global.json"))
        ? directory
        : FindRoot(Path.GetDirectoryName(directory) ?? throw new DirectoryNotFoundException("The tests must run inside the checkout."));
}
