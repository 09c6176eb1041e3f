using System.Globalization;
using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>A result and its derivatives at one point, computed with 50 digits.</summary>
internal sealed record ReferenceRow(Kernel Kernel, Setting Setting, double[] X, int Result, double Value, double[] Derivatives)
{
    public int K => Promise.K(Kernel, X, Kernel.Oracle(X, Setting)[0]);

    private double Scale => Promise.Scale(Kernel, X, Value, Derivatives);

    public static ReferenceRow[] Of(Kernel kernel) =>
        [.. Repository.SharedTable($"reference/{kernel.Name}.csv").Select(cells => Parse(kernel, cells))];

    /// <summary>The kernel's error, in ε s.</summary>
    public double ValueError<T>() where T : unmanaged, IFloatingPointIeee754<T> =>
        Promise.Error(Value, Samples.Row(Kernel.At<T>(X, Setting).Run(), 0)[Result], Promise.Epsilon<T>() * Scale);

    /// <summary>The scalar version's error, in ε s.</summary>
    public double ScalarError() => Promise.Error(Value, Kernel.Oracle(X, Setting)[Result], Promise.Epsilon<double>() * Scale);

    /// <summary>The error of each derivative, as a share of |∂f/∂x| + s/|x|.</summary>
    public double[] DerivativeErrors<T>() where T : unmanaged, IFloatingPointIeee754<T> =>
    [
        .. Samples.Row(Kernel.At<T>(X, Setting).Differentiate(Result).Run(), 0).Skip(1)
            .Select((actual, k) => Promise.Error(Derivatives[k], actual, Promise.DerivativeScale(Derivatives[k], Scale, X[k]))),
    ];

    public override string ToString() => $"{Kernel.Describe(X, Setting)} {Kernel.Results[Result]} = {Value}";

    private static ReferenceRow Parse(Kernel kernel, Dictionary<string, string> cells) => new(
        kernel,
        new(ParseConstants(cells["constants"], cells["formula"]), ParseSurface(cells["surface"])),
        [.. kernel.Inputs.Select(input => Number(cells[input]))],
        Array.IndexOf(kernel.Results, cells["result"]),
        Number(cells["value"]),
        [.. kernel.Inputs.Select(input => Number(cells[$"d_{input}"]))]);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static ThermodynamicConstants ParseConstants(string preset, string formula)
    {
        var constants = preset == "Pyrcel" ? ThermodynamicConstants.Pyrcel : ThermodynamicConstants.Default;
        return formula == "" ? constants : constants with { SaturationFormula = Setting.Formulas.Single(f => f.ToString() == formula) };
    }

    private static Surface ParseSurface(string text) => text.Split(':') switch
    {
        ["" or "liquid"] => Surface.Liquid,
        ["ice"] => Surface.Ice,
        ["ice-below-freezing"] => Surface.IceBelowFreezing,
        ["mixed", var fraction] => Surface.Mixed(Number(fraction)),
        ["linear", var allIce, var allLiquid] => Surface.LinearRamp(Number(allIce), Number(allLiquid)),
        ["quadratic", var allIce, var allLiquid] => Surface.QuadraticRamp(Number(allIce), Number(allLiquid)),
        _ => throw new FormatException($"{text} is no surface."),
    };
}
