using System.Text.RegularExpressions;

namespace MoistAir.Inline.Tests;

public sealed partial class CommandTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "--language")]
    [InlineData("--language rust", "--language \"rust\" is none of c, fortran, csharp.")]
    [InlineData("--language c --speed 3", "--speed")]
    [InlineData("--language c --range 200:300 --range 210:300", "--range")]
    [InlineData("--language c --formula Wexler", "--formula \"Wexler\" is none of AlduchovEskridge, Bolton,")]
    [InlineData("--language c --formula Bolton --surface ice", "--surface needs a curve over ice")]
    [InlineData("--language c --magnus 611,17,240 --surface linear:250:270", "--surface needs a curve over ice")]
    [InlineData("--language c --formula Tetens --magnus 611,17,240", "--formula and --magnus both give es.")]
    [InlineData("--language c --magnus-ice 611,22,272", "--magnus-ice needs --magnus")]
    [InlineData("--language c --magnus 611,17", "is not a,b,c")]
    [InlineData("--language c --magnus 611,17,50", "at 180 K, es over liquid is not a positive, rising pressure")]
    [InlineData("--language c --surface linear:270:250", "does not rise")]
    [InlineData("--language c --surface linear:270", "is none of liquid, ice,")]
    [InlineData("--language c --set Rd=287", "--set \"Rd\" is none of MolarGasConstant,")]
    [InlineData("--language c --set MolarMassRatio=0.622", "--set \"MolarMassRatio\" is none of")]
    [InlineData("--language c --set Gravity", "is not NAME=VALUE")]
    [InlineData("--language c --set Gravity=NaN", "is not a positive, finite number")]
    [InlineData("--language c --set ThermalAccommodation=2", "ThermalAccommodation must lie between 0 and 1.")]
    [InlineData("--language c --set DryAir.HeatCapacity=1.005", "DryAir.HeatCapacity must exceed DryAirGasConstant.")]
    [InlineData("--language c --formula Tetens --set Liquid.ReferenceLatentHeat=2500", "The latent heat is too small")]
    [InlineData("--language c --precision half", "is none of double, float.")]
    [InlineData("--language c --range 330:180", "--range \"330:180\" does not rise.")]
    [InlineData("--language c --range 250:250", "does not rise")]
    [InlineData("--language c --range -40:40", "two positive temperatures in K")]
    [InlineData("--language c --range 10:40", "leaves the valid temperatures, 100 to 500 K")]
    [InlineData("--language c --range 380:400", "holds no cloud to measure")]
    [InlineData("--language c --tolerance 0", "is not a positive, finite number")]
    [InlineData("--language c --tolerance 1e999", "is not a positive, finite number")]
    [InlineData("--language c --tolerance 5", "must be below 1")]
    [InlineData("--language c --tolerance 1e-6\n", "is not a positive, finite number")]
    [InlineData("--language c --tolerance 1e-17", "--tolerance 1e-17 is out of reach in double")]
    [InlineData("--language c --prefix 2d", "must be a letter")]
    [InlineData("--language c --prefix a*/b", "must be a letter")]
    [InlineData("--language c --prefix thermo\n", "must be a letter")]
    [InlineData("--language c --prefix a2345678901234567890123456789012", "at most 30")]
    [InlineData("--language fortran --prefix ABS", "is a name that the file needs")]
    [InlineData("--language csharp --prefix dew_point", "is a name that the file needs")]
    public void BadCommand_NamesTheCause_AndWritesNothing(string command, string cause)
    {
        File.WriteAllText(_folder["kept"], "as it was");
        Tool run = Tool.Run([.. Tool.Words(command), "--output", _folder["kept"]]);

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Contains(cause, run.Error);
        Assert.Equal("as it was", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Path))));
    }

    [Theory]
    [InlineData("--precision float --tolerance")]
    [InlineData("--formula MurphyKoop --tolerance")]
    [InlineData("--precision float --temperature-tolerance")]
    public void ToleranceOutOfReach_NamesOneThatIsMet(string option)
    {
        Match best = Best().Match(Tool.Run(Tool.Words($"--language c {option} 1e-20")).Error);
        Assert.True(best.Success);
        Assert.NotEmpty(Tool.Source($"--language c {option} {best.Groups[1].Value}"));

        double better = double.Parse(best.Groups[1].Value, CultureInfo.InvariantCulture) / 3;
        Assert.Contains("out of reach", Tool.Run(Tool.Words(FormattableString.Invariant($"--language c {option} {better}"))).Error);
    }

    [Fact]
    public void Output_ReplacesTheFileBehindALink_AndItsNameStaysOutOfIt()
    {
        string target = _folder["odd *\nname.h"];
        File.WriteAllText(target, new string('x', 100_000));
        File.CreateSymbolicLink(_folder["link.h"], target);

        Assert.Equal(new(0, "", ""), Tool.Run("--language", "c", "--output", _folder["link.h"]));
        Assert.Equal(Tool.Source("--language c"), File.ReadAllText(target));
        Assert.Equal(target, new FileInfo(_folder["link.h"]).LinkTarget);
        Assert.Equal(2, Directory.GetFiles(_folder.Path).Length);
    }

    [Theory]
    [InlineData("missing/thermo.h")]
    [InlineData(".")]
    public void Output_ThatCannotBeWritten_IsNamed(string name)
    {
        Tool run = Tool.Run("--language", "c", "--output", _folder[name]);
        Assert.Equal(1, run.Status);
        Assert.Contains($"--output \"{_folder[name]}\" cannot be written", run.Error);
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Path));
    }

    [Fact]
    public void Heading_GivesACommandThatWritesTheSameBytes()
    {
        string source = Tool.Source($"--language=c {Case.All.Keys.MaxBy(options => options.Length)}");
        string command = Command().Match(source).Groups[1].Value.Replace("\\\n *", "");
        Assert.Equal(source, Tool.Source(command));
        Assert.Contains("Rd = 287.04, Rv = 461.5 ", source);
    }

    [Fact]
    public void LooserTolerances_GiveShorterCode()
    {
        string[] tolerances = ["1e-3 --temperature-tolerance 1", "1e-6", "1e-10 --temperature-tolerance 1e-8"];
        int[] products = [.. tolerances.Select(each => Regex.Count(Tool.Source($"--language c --tolerance {each}"), @"x2 \* |_step\("))];
        Assert.True(products[0] < products[1] && products[1] < products[2], string.Join(", ", products));
    }

    [Fact]
    public void PolynomialFormula_HasOnePieceBetweenItsLimits()
    {
        string source = Tool.Source("--language c --formula Flatau --precision float");
        Assert.Contains("saturation_pressure_over_liquid, for t from 193.16 to 323.16.", source);
        Assert.Contains("saturation_pressure_over_ice, for t from 193.16 to 273.16.", source);
    }

    [Fact]
    public void FormulaWithoutIce_HasNoFunctionOverIce() => Assert.DoesNotContain("over_ice", Tool.Source("--language c --formula Bolton"));

    [Fact]
    public void CommandsOfTheManual_Work()
    {
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "inline.md"));
        string[] commands = [.. Command().Matches(page).Select(match => match.Groups[1].Value.Replace("\\\n", ""))];
        Assert.InRange(commands.Length, 8, 20);
        Assert.All(commands, command => Assert.NotEmpty(Tool.Source(command.Split(" --output ")[0])));
    }

    [GeneratedRegex(@"The best is (\S+)\.\s*$")]
    private static partial Regex Best();

    [GeneratedRegex(@"moistair-inline (--language (\\\n|.)*)")]
    private static partial Regex Command();
}
