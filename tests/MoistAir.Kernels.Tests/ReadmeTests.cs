using System.Globalization;
using System.Text.RegularExpressions;

namespace MoistAir.Kernels.Tests;

[CollectionDefinition(DisableParallelization = true)] // it redirects the console
[Collection(typeof(ReadmeTests))]
public sealed class ReadmeTests
{
    private static readonly string s_readme = File.ReadAllText(Path.Combine(Repository.Root, "README.md"));

    [Fact]
    public void Example_IsTheCodeCompiledHere()
    {
        string source = File.ReadAllText(Path.Combine(Repository.Root, "tests", "MoistAir.Kernels.Tests", "ReadmeTests.cs"));
        string body = source[source.LastIndexOf(nameof(Example) + "()", StringComparison.Ordinal)..];
        Assert.Equal(["using MoistAir.Kernels;", .. Lines(body)[2..^2]], Lines(Fenced("csharp")));
    }

    [Fact]
    public void Example_PrintsWhatTheReadmeShows()
    {
        TextWriter console = Console.Out;
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        Console.SetOut(output);
        try
        {
            Example();
        }
        finally
        {
            Console.SetOut(console);
        }

        Assert.Equal(Lines(Fenced("text")), Lines(output.ToString()));
    }

    private static string Fenced(string language) =>
        Regex.Match(s_readme, $"```{language}(.*?)```", RegexOptions.Singleline).Groups[1].Value;

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static void Example()
    {
        double[] temperature = [293.15, 273.15, 20.0]; // K; the last is a slip for °C
        double[] es = new double[3], slope = new double[3], wetBulb = new double[3];

        Saturation.VaporPressure(Input.WithDerivative(temperature, slope), es);
        Humidity.WetBulbTemperature(temperature, 90000.0, 0.003, wetBulb); // any input may be one value

        for (int i = 0; i < 3; i++)
            Console.WriteLine($"es {es[i]:F1} Pa, des/dT {slope[i]:F2} Pa/K, wet bulb {wetBulb[i]:F2} K");
    }
}
