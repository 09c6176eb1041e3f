using System.Globalization;
using System.Text.RegularExpressions;
using Teos10Kernel = MoistAir.Kernels.Tests.Teos10.Kernel;

namespace MoistAir.Kernels.Tests;

/// <summary>A checked call takes both ends of each range in the pages and the XML docs, and refuses the next number beyond.</summary>
public sealed class DocumentedRangeTests
{
    private const string Limit = @"−?\d+(?:\.\d+)?(?:e-?\d+)?|M..Temperature|the lowest valid temperature";

    private static readonly Dictionary<string, string>[] Teos10Rows =
        MarkdownTable.In("teos10.md").Single(table => table.Heading == "Range").Rows;

    [Theory, ClassData<EveryKernel>]
    public void Kernel_HasItsDocumentedRanges(string name)
    {
        var kernel = Kernel.Named(name);
        double[] realistic = Samples.Row(Samples.Realistic<double>(kernel, 1), 0);

        // Without other water, each kind can reach its own limit.
        double[] x = [.. kernel.Inputs.Zip(realistic, (input, value) => input is "vapor" or "liquid" or "ice" ? 0 : value)];
        foreach (var (k, input) in kernel.Inputs.Index())
        {
            string page = ReferencePage.Rows("Input").Single(row => row["Input"].Split(", ").Contains(input))["Valid"];
            Assert.All([page, XmlText(name, input)], text => AssertRange(Assert.Single(Ranges(text)), input, value =>
            {
                var call = kernel.At<double>([.. x[..k], value, .. x[(k + 1)..]]);
                call.E = Execution.Checked;
                call.Call();
            }));
        }
    }

    [Theory, MemberData(nameof(Teos10.ContractTests.Names), MemberType = typeof(Teos10.ContractTests))]
    public void Teos10Kernel_HasItsDocumentedRanges(string name)
    {
        var kernel = Teos10Kernel.All[name];
        foreach (var (k, input) in kernel.Parameters.Select(parameter => parameter.Name).Index())
        {
            string page = Teos10Rows
                .Single(row => row["Input"].Split(", ").Contains(input) && name.Contains(row["With"].Replace("Surface.", " ")))["Valid"];

            // Where the XML docs give two ranges, the second is over ice.
            var inXml = Ranges(XmlText($"Teos10.{name.Split(' ')[0]}", input))[name.Contains(" Ice") ? ^1 : 0];
            Assert.All([Assert.Single(Ranges(page)), inXml], range => AssertRange(range, input, value =>
                kernel.Run([.. kernel.Parameters.Select((p, i) => new[] { i == k ? value : p.Typical })], Execution.Checked)));
        }
    }

    [Fact]
    public void Teos10Droplets_EndAtTheirDocumentedTemperature()
    {
        string[] texts =
        [
            Teos10Rows.Single(row => row["With"] == "WetAir")["Valid"],
            XmlText("Teos10.WetAir.Properties", "temperature"), XmlText("Teos10.WetAir.PotentialProperties", "temperature"),
        ];
        Assert.All(texts, text =>
        {
            double limit = Number(Regex.Match(text, $"({Limit}), or to").Groups[1].Value);
            Assert.InRange(Teos10Kernel.Wet.At(limit, 1e6, 0.1)["LiquidFraction"], 0.5, 1);
            Assert.Equal(double.NaN, Teos10Kernel.Wet.At(Math.BitIncrement(limit), 1e6, 0.1)["LiquidFraction"]);
        });
    }

    private static void AssertRange((double Min, double Max) range, string input, Action<double> checkedCall)
    {
        checkedCall(range.Min);
        checkedCall(range.Max);
        Assert.Throws<ArgumentOutOfRangeException>(input, () => checkedCall(Math.BitDecrement(range.Min)));
        Assert.Throws<ArgumentOutOfRangeException>(input, () => checkedCall(Math.BitIncrement(range.Max)));
    }

    private static string XmlText(string method, string input) =>
        XmlDocs.Of(method).Elements("param").Single(parameter => parameter.Attribute("name")!.Value == input).Value;

    /// <summary>Each "a to b" in a text. "a to b, or to c" reaches c.</summary>
    private static (double Min, double Max)[] Ranges(string text) =>
    [
        .. Regex.Matches(Regex.Replace(text, @"\s+", " "), $"({Limit}) to (?:(?:{Limit}), or to )?({Limit})")
            .Select(match => (Number(match.Groups[1].Value), Number(match.Groups[2].Value))),
    ];

    private static double Number(string limit) => limit switch
    {
        "MinTemperature" or "the lowest valid temperature" => ThermodynamicConstants.Default.MinTemperature,
        "MaxTemperature" => ThermodynamicConstants.Default.MaxTemperature,
        _ => double.Parse(limit.Replace('−', '-'), CultureInfo.InvariantCulture),
    };
}
