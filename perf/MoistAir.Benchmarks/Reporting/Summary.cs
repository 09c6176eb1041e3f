using System.Text.RegularExpressions;

namespace MoistAir.Benchmarks;

/// <summary>Fills the marked places of the README and of docs/performance.md from the pages of all processors.</summary>
internal static class Summary
{
    public const string Headline = "4,096 elements", WithoutAvx512 = "4,096 elements, without AVX-512";
    public const string ShortCalls = "Short calls, in double", FirstCalls = "A new process";
    public const string Rows = "The native library against the loops of models, on rows and levels";

    public static void Write(string root)
    {
        Page[] pages = [.. Directory.GetFiles(Path.Combine(root, "docs", "performance"), "*.md").Order().Select(path => new Page(path))];
        Fill(Path.Combine(root, "docs", "performance.md"), pages.Select(page => $"- [{page.Processor}](performance/{page.File})"));
        Fill(Path.Combine(root, "README.md"),
        [
            $"| Speed against | {string.Join(" | ", pages.Select(page => $"[{page.Processor}](docs/performance/{page.File})"))} |",
            "|---|" + string.Concat(pages.Select(_ => "--:|")),
            Row("a fused C loop, `gcc -O3 -march=native -ffast-math` with libmvec", page => page.Mean(Headline, 2)),
            .. pages.Any(page => page.HasTable(WithoutAvx512))
                ? [Row("the same, with AVX-512 off in both", page => page.HasTable(WithoutAvx512) ? page.Mean(WithoutAvx512, 2) : "")]
                : (string[])[],
            Row("the same on 64 doubles", page => page.Mean(ShortCalls, 4)),
            Row("the same on 16 doubles", page => page.Mean(ShortCalls, 2)),
            Row("a chain of TensorPrimitives calls", page => page.Mean(Headline, 3)),
            Row("a scalar C# loop", page => page.Mean(Headline, 4)),
            .. pages.SelectMany(page => page.Labels(Rows)).Distinct()
                .Select(label => Row($"a model's loop: {label}", page => page.Skies(label))),
            "",
            .. pages.Any(page => page.Processor.Contains("Intel")) ? [] : (string[])["Expect a smaller lead on Intel processors.", ""],
            $"In .NET, the first call of a kernel compiles it. On {pages[0].Processor} that takes",
            $"{pages[0].FirstCall(0)} ms for a closed form, {pages[0].FirstCall(1)} ms for the wet bulb,"
                + $" and {pages[0].FirstCall(4)} ms for the largest kernel of TEOS-10.",
        ]);

        string Row(string label, Func<Page, string> cell) => $"| {label} | {string.Join(" | ", pages.Select(cell))} |";
    }

    private static void Fill(string path, IEnumerable<string> lines)
    {
        var place = new Regex("(?<=<!-- speed -->\n).*?(?=<!-- end -->)", RegexOptions.Singleline);
        string text = File.ReadAllText(path);
        File.WriteAllText(path, place.IsMatch(text)
            ? place.Replace(text, _ => string.Join('\n', lines) + "\n")
            : throw new InvalidDataException($"{path} has no place marked for the speed."));
    }

    private sealed class Page(string path)
    {
        private readonly string[] _lines = System.IO.File.ReadAllLines(path);

        public string File => Path.GetFileName(path);

        public string Processor => _lines[0][2..];

        public bool HasTable(string title) => Rows(title).Length > 0;

        /// <summary>A cell of a table's last row.</summary>
        public string Mean(string title, int column) => Rows(title)[^1][column] + "×";

        public IEnumerable<string> Labels(string title) => Rows(title).Select(row => row[0]);

        /// <summary>The speed over a model's loop under both skies, or nothing if this page does not have it.</summary>
        public string Skies(string label) =>
            string.Concat(Rows(Summary.Rows).Where(row => row[0] == label).Select(row => $"{row[3]}×; {row[6]}×"));

        public string FirstCall(int row) => Rows(FirstCalls)[row][1].Split('.')[0];

        private string[][] Rows(string title) =>
        [
            .. _lines.SkipWhile(line => line != $"## {title}").Skip(2).TakeWhile(line => line.StartsWith('|')).Skip(2)
                .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..]),
        ];
    }
}
