using System.Numerics;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MoistAir.Inline.Tests;

/// <summary>The arguments of all the functions at one point, in the order of the drivers' columns.</summary>
internal readonly record struct Point(
    double T, double P, double E, double Tl, double Qt, double Rt, double T0, double Rho, double Qv, double Ql)
{
    public double[] Values => [T, P, E, Tl, Qt, Rt, T0, Rho, Qv, Ql];

    public static Point Of(double[] x) => new(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9]);
}

/// <summary>A column of results for each function, by its name in C#.</summary>
internal sealed class Results(double[][] columns)
{
    /// <summary>In the order of the drivers' columns, each with the columns of <see cref="Point"/> that it reads.</summary>
    public static (string Name, int[] Reads)[] Functions { get; } =
    [
        ("SaturationPressure", [0]), ("SaturationPressureSlope", [0]), ("LiquidFraction", [0]), ("SaturationHumidity", [0, 1]),
        ("SaturationHumiditySlope", [0, 1]), ("SaturationRatio", [0, 1]), ("SaturationPressureOverLiquid", [0]),
        ("SaturationPressureOverIce", [0]), ("DewPoint", [2]), ("Condensate", [3, 1, 4]), ("CondensateRatio", [3, 1, 5]),
        ("LiquidAtDensity", [6, 7, 8, 9]),
    ];

    public double[] this[string name] => columns[Array.FindIndex(Functions, function => function.Name == name)];
}

/// <summary>Runs the tool's output on points. With traps, an invalid operation, a division by zero or an overflow fails the test.</summary>
internal delegate Results Evaluate(Point[] points, bool traps);

/// <summary>Compiles the tool's output, with every warning an error.</summary>
internal static class Compiled
{
    public const string CWarnings = "-Wall -Wextra -pedantic -Wconversion -Wdouble-promotion -Wshadow -Werror";
    public const string Gfortran = "gfortran -std=f2008 -pedantic -Wall -Wextra -Wconversion-extra -Werror";

    /// <summary>Writes the tool's output into the folder, compiles a driver around it, and gives the compiler's report.</summary>
    public static string Driver(Case example, Folder folder, string compiler, string driver)
    {
        bool isFortran = driver.EndsWith("90", StringComparison.Ordinal);
        string source = Tool.Source($"--language {(isFortran ? "fortran" : "c")} {example.Options}");
        File.WriteAllText(folder[isFortran ? "thermo.f90" : "thermo.h"], source);
        string[] command = Tool.Words($"{compiler} {Definitions(example)} -I. -o evaluate.o -c");
        return folder.Run(command[0], [.. command[1..], DriverPath(driver)]);
    }

    public static Evaluate Native(Case example, Folder folder, string compiler, string driver)
    {
        Driver(example, folder, compiler, driver);
        folder.Run("gcc", [.. Tool.Words(Definitions(example)), "-c", DriverPath("main.c")]);
        string[] linker = [.. Tool.Words(compiler).Where((word, i) => i == 0 || word is "-fopenacc" or "-fopenmp")];
        folder.Run(linker[0], [.. linker[1..], "main.o", "evaluate.o", "-lm", "-o", "evaluate"]);
        return (points, traps) => example.IsFloat ? RunNative<float>(folder, points, traps) : RunNative<double>(folder, points, traps);
    }

    public static Type CSharpClass(string source)
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        var compilation = CSharpCompilation.Create(
            $"Thermo{Guid.NewGuid():N}",
            [CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp10, DocumentationMode.Diagnose))],
            [MetadataReference.CreateFromFile(Path.Combine(runtime, "System.Private.CoreLib.dll"))],
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999));
        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image).Diagnostics);
        return Assert.Single(Assembly.Load(image.ToArray()).ExportedTypes);
    }

    /// <summary>The functions for numbers. Those for vectors are held to the same results, but for the logarithm's last bits.</summary>
    public static Evaluate CSharp(Case example)
    {
        Type thermo = CSharpClass(Tool.Source($"--language csharp {example.Options}"));
        return (points, _) => new([.. Results.Functions.Select(function =>
            function.Name == "SaturationPressureOverIce" && !example.HasIce ? new double[points.Length]
            : example.IsFloat ? RunCSharp<float>(thermo, function.Name, function.Reads, points)
            : RunCSharp<double>(thermo, function.Name, function.Reads, points))]);
    }

    private static string DriverPath(string name) => Path.Combine(Repository.Root, "tests", "Inline", "Drivers", name);

    private static string Definitions(Case example) =>
        (example.IsFloat ? "-DREAL=float -DC_KIND=c_float" : "-DREAL=double -DC_KIND=c_double") + (example.HasIce ? " -DHAS_ICE" : "");

    private static T[][] Columns<T>(Point[] points) where T : INumber<T> =>
        [.. Enumerable.Range(0, default(Point).Values.Length)
            .Select(k => points.Select(point => T.CreateTruncating(point.Values[k])).ToArray())];

    private static Results RunNative<T>(Folder folder, Point[] points, bool traps) where T : unmanaged, INumber<T>
    {
        File.WriteAllBytes(folder["in"], MemoryMarshal.AsBytes<T>([.. Columns<T>(points).SelectMany(column => column)]));
        folder.Run(folder["evaluate"], traps ? ["in", "out", "traps"] : ["in", "out"]);
        T[] results = [.. MemoryMarshal.Cast<byte, T>(File.ReadAllBytes(folder["out"]))];
        return new([.. results.Select(double.CreateTruncating).Chunk(points.Length)]);
    }

    private static double[] RunCSharp<T>(Type thermo, string name, int[] reads, Point[] points)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[][] columns = Columns<T>([.. points, .. Enumerable.Repeat(points[^1], Vector<T>.Count)]);
        MethodInfo forNumbers = thermo.GetMethod(name, [.. reads.Select(_ => typeof(T))])!;
        MethodInfo forVectors = thermo.GetMethod(name, [.. reads.Select(_ => typeof(Vector<T>))])!;
        double[] results = new double[points.Length];
        Vector<T> vector = default;
        for (int i = 0; i < points.Length; i++)
        {
            int lane = i % Vector<T>.Count;
            vector = lane > 0 ? vector : (Vector<T>)forVectors.Invoke(null, [.. reads.Select(k => new Vector<T>(columns[k], i))])!;
            T number = (T)forNumbers.Invoke(null, [.. reads.Select(k => (object)columns[k][i])])!;
            T allowed = name == "DewPoint" ? T.CreateTruncating(3) * (T.BitIncrement(number) - number) : T.Zero;
            if (!number.Equals(vector[lane]) && !(T.Abs(number - vector[lane]) <= allowed))
            {
                Assert.Fail($"{name} is {number} for a number and {vector[lane]} in a vector, at {points[i]}.");
            }

            results[i] = double.CreateTruncating(number);
        }

        return results;
    }
}
