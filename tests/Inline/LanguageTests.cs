using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace MoistAir.Inline.Tests;

// A class for each language, since classes run side by side.
public abstract partial class LanguageTests : IDisposable
{
    /// <summary>The vectoriser's hard case, since AVX2 has no masks. The program then needs no more than the library's own build.</summary>
    protected static readonly string Optimised = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? "-O3 -march=haswell" : "-O3";

    public static TheoryData<string> Cases => [.. Case.All.Keys];

    private protected Folder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected void Check(Case example, string compiler, string driver) =>
        new Promises(example, Compiled.Native(example, Folder, compiler, driver)).Check();

    private protected int VectorisedLoops(Case example, string compiler, string driver)
    {
        string report = Compiled.Driver(example, Folder, $"{compiler} {Optimised} -fopt-info-vec-optimized", driver);
        return VectorisedLine().Matches(report).Select(line => line.Groups[1].Value).Distinct().Count();
    }

    /// <summary>All loops but that of the dew point, whose logarithm is a call.</summary>
    private protected void CheckAllVectorised(string compiler, string driver) => Assert.All(
        [Case.Defaults, Case.Dales, Case.All["--range 280:310 --precision float"]],
        example => Assert.Equal(Results.Functions.Length - 1, VectorisedLoops(example, compiler, driver)));

    [GeneratedRegex(@"Drivers/\w+\.\w+:(\d+):.*loop vectorized")]
    private static partial Regex VectorisedLine();
}

public sealed class CTests : LanguageTests
{
    private const string Gcc = $"gcc -std=c99 {Compiled.CWarnings}";

    /// <summary>ISO C does not fuse operations, and a model's usual flags do.</summary>
    [Theory, MemberData(nameof(Cases))]
    public void Header_KeepsThePromises(string options) => Check(Case.All[options], $"{Gcc} {Optimised} -ffp-contract=fast", "evaluate.c");

    [Theory]
    [InlineData($"{Gcc} -O0")]
    [InlineData($"g++ -x c++ -std=c++11 {Compiled.CWarnings} -O2")]
    [InlineData($"clang -std=c99 {Compiled.CWarnings} -O2")]
    public void Header_KeepsThePromises_UnderOtherCompilers(string compiler) => Check(Case.Dales, compiler, "evaluate.c");

    [Fact]
    public void Loops_AreVectorised() => CheckAllVectorised(Gcc, "evaluate.c");

    [Theory]
    [InlineData("-x cuda --cuda-gpu-arch=sm_70 -nocudainc -nocudalib", ".entry evaluate")]
    [InlineData("-x hip --offload-arch=gfx90a -nogpuinc -nogpulib", ".amdhsa_kernel evaluate")]
    public void Header_CompilesForADevice(string target, string kernel) => Assert.All([Case.Defaults, Case.Dales], example =>
    {
        string warnings = "-Wall -Wextra -Werror -Wno-unused-command-line-argument";
        Compiled.Driver(example, Folder, $"clang++ {target} --cuda-device-only -S -O2 {warnings}", "device.cu");
        Assert.Contains(kernel, File.ReadAllText(Folder["evaluate.o"]));
    });

    [Fact]
    public void TwoHeaders_ShareAFile()
    {
        File.WriteAllText(
            Folder["both.c"], Tool.Source("--language c --prefix fine") + Tool.Source("--language c --prefix coarse --precision float"));
        Assert.Equal("", Folder.Run("gcc", [.. Tool.Words(Compiled.CWarnings), "-c", "both.c"]));
    }
}

public sealed class FortranTests : LanguageTests
{
    [Theory, MemberData(nameof(Cases))]
    public void Module_KeepsThePromises(string options) => Check(Case.All[options], $"{Compiled.Gfortran} {Optimised}", "evaluate.F90");

    [Theory]
    [InlineData($"{Compiled.Gfortran} -O0 -fcheck=all")]
    [InlineData($"{Compiled.Gfortran} -O1 -fopenacc")]
    [InlineData($"{Compiled.Gfortran} -O1 -fopenmp")]
    [InlineData($"{Compiled.Gfortran} -O1 -fopenacc -fopenmp")]
    [InlineData("flang-new-19 -std=f2018 -Werror -O2")]
    public void Module_KeepsThePromises_UnderOtherCompilers(string compiler) => Check(Case.Dales, compiler, "evaluate.F90");

    [Fact]
    public void Loops_AreVectorised() => CheckAllVectorised($"{Compiled.Gfortran} -finline-limit=2000", "evaluate.F90");

    [Fact]
    public void LoopOfAModel_IsVectorisedWithNoFurtherFlag() =>
        Assert.Equal(1, VectorisedLoops(Case.Defaults, Compiled.Gfortran, "model.F90"));

    [Fact]
    public void LongestPrefix_GivesStandardNamesAndLines()
    {
        string source = Tool.Source($"--language fortran --prefix {new string('a', 31)} --formula Flatau --surface linear:273:273.15");
        File.WriteAllText(Folder["long.f90"], source);
        Folder.Run("gfortran", [.. Tool.Words(Compiled.Gfortran)[1..], "-fsyntax-only", "long.f90"]);
        Assert.All(source.Split('\n'), line => Assert.InRange(line.Length, 0, 132));
    }
}

public sealed class CSharpTests : LanguageTests
{
    [Theory, MemberData(nameof(Cases))]
    public void Class_KeepsThePromises(string options) => new Promises(Case.All[options], Compiled.CSharp(Case.All[options])).Check();

    /// <summary>Below the range es is flat, so a cloud that ends at or below its cold end has the water that exceeds qs there.</summary>
    [Fact]
    public void Cloud_AtTheColdEndOfANarrowRange_IsContinuous()
    {
        const double P = 2e4, Cloud = 4e-3;
        double qt = Scalar.Saturation.SpecificHumidityFromPressure(280, P) + Cloud;
        Point[] points = [.. Enumerable.Range(0, 2000).Select(i => default(Point) with { P = P, Qt = qt, Tl = Tl(280 - 1e-6 * i * i) })];
        Results actual = Compiled.CSharp(Case.All["--range 280:310 --precision float"])(points, traps: false);
        Assert.All(actual["Condensate"], condensate => Assert.Equal(Cloud, condensate, 4e-7));

        static double Tl(double t) => t - 2500800 / 1005.0 * Cloud;
    }

    [Fact]
    public void Class_IsNamedByThePrefix_AndShowsOnlyTheDocumentedFunctions()
    {
        Type type = Compiled.CSharpClass(Tool.Source("--language csharp --prefix my_model"));
        Assert.Equal("MyModel", type.FullName);
        Assert.Equal(
            Results.Functions.Select(function => function.Name).Order(),
            type.GetMethods().Where(method => method.IsStatic).Select(method => method.Name).Distinct().Order());
    }
}
