using System.Text.RegularExpressions;

namespace MoistAir.Inline.Tests;

/// <summary>The errors at the head of a file are true, and clouds beside a kink or an end of the range meet the tolerance.</summary>
public sealed partial class StatedErrorTests : IDisposable
{
    private const string Gcc = "gcc -O2";

    private static readonly Case Ice =
        new("--surface ice --range 180:273.16", ThermodynamicConstants.Default, Surface.Ice) { Range = (180, 273.16) };

    private static readonly Case MurphyKoop =
        With(SaturationFormula.MurphyKoop, "MurphyKoop --surface linear:253:268", Surface.LinearRamp(253, 268));

    private static readonly Dictionary<string, Case> Examples = new[]
    {
        Case.Defaults,
        Ice,
        MurphyKoop,
        Case.Defaults with { Options = "--precision float" },
        With(SaturationFormula.Bolton, "Bolton --range 270:310", Surface.Liquid) with { Range = (270, 310) },
        With(SaturationFormula.Ifs, "Ifs --surface linear:263:273", Surface.LinearRamp(263, 273)),
        With(SaturationFormula.Ifs, "Ifs --surface quadratic:250.16:273.16", Surface.QuadraticRamp(250.16, 273.16)),
        With(SaturationFormula.Flatau, "Flatau --precision float --range 193.16:323.16", Surface.Liquid) with { Range = (193.16, 323.16) },
        With(SaturationFormula.Flatau, "Flatau --precision float --range 211.9:271.9", Surface.Liquid) with { Range = (211.9, 271.9) },
        With(SaturationFormula.Flatau, "Flatau --surface ice --range 282:284", Surface.Ice) with { Range = (282, 284) },
        Case.Defaults with { Options = "--range 174.3:324.3 --precision float", Range = (174.3, 324.3) },
    }.ToDictionary(example => example.Options);

    private readonly Folder _folder = new();

    public static TheoryData<string> Cases => [.. Examples.Keys];

    public void Dispose() => _folder.Dispose();

    [Theory, MemberData(nameof(Cases))]
    public void Heading_StatesNoLessThanTheWorstError(string options)
    {
        Evaluate evaluate = Compiled.Native(Examples[options], _folder, Gcc, "evaluate.c");
        var stated = StatedError().Matches(File.ReadAllText(_folder["thermo.h"])).ToDictionary(
            line => Text.Pascal(line.Groups[1].Value), line => double.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture));
        new Promises(Examples[options], evaluate, count: 60_000).AgreeWithTheKernels(stated);
    }

    [Fact]
    public void ThickCloud_JustBelowTheTopOfTheRange_MeetsTheTolerance() =>
        Assert.Equal(0.004695257, Condensate(Ice, 259.919, 79455, 0.009496), 1e-3 * 1005 / 2834000);

    [Fact]
    public void ThickCloud_JustBelowTheWarmEndOfARamp_MeetsTheTolerance() =>
        Assert.Equal(0.004949038, Condensate(MurphyKoop, 255.661, 10485.5, 0.030013), 1e-3 * 1005 / 2500800);

    [Fact]
    public void DefaultCondensate_TakesTwoStepsAndNothingElse()
    {
        string body = Tool.Source("--language c").Split("double thermo_condensate(")[1].Split('}')[0];
        Assert.Equal(["condensate_guess", "condensate_step"], Regex.Matches(body, @"thermo_(\w+)").Select(call => call.Groups[1].Value));
    }

    private static Case With(SaturationFormula formula, string options, Surface surface) =>
        new($"--formula {options}", ThermodynamicConstants.Default with { SaturationFormula = formula }, surface);

    [GeneratedRegex(@"\*   thermo_(\w+) +(\S+)")]
    private static partial Regex StatedError();

    private double Condensate(Case example, double tl, double p, double qt)
    {
        Evaluate evaluate = Compiled.Native(example, _folder, Gcc, "evaluate.c");
        return evaluate([default(Point) with { Tl = tl, P = p, Qt = qt }], traps: false)["Condensate"][0];
    }
}
