using System.Diagnostics;
using System.Numerics;

namespace MoistAir.Native.Parity;

/// <summary>Times exports against managed kernels in turns, and keeps each one's best round, which noise disturbs least.</summary>
internal static class Speed
{
    private const int Length = 4096, Rounds = 200;

    private static readonly string[] Chosen =
    [
        "Saturation.VaporPressure", "Mixture.Density", "Adiabatic.PotentialTemperature", "Kohler.EquilibriumSupersaturation",
        "Mixture.State", "SaturationAdjustment.FromEnthalpy",
    ];

    public static void Print(Library library, MethodInfo[] kernels)
    {
        Console.WriteLine($"libmoistair {library.Text("version")} against {RuntimeInformation.FrameworkDescription}, {Length} elements\n");
        Console.WriteLine("| Kernel | Type | Managed, ns/element | Native, ns/element | Native speed/managed speed |");
        Console.WriteLine("|---|---|--:|--:|--:|");
        foreach (string name in Chosen)
        {
            MethodInfo kernel = kernels.Single(method => $"{method.DeclaringType!.Name}.{method.Name}" == name);
            PrintRow(name, "double", new Trial<double>(library, kernel, new() { Length = Length }));
            PrintRow(name, "float", new Trial<float>(library, kernel, new() { Length = Length }));
        }
    }

    private static void PrintRow<T>(string name, string type, Trial<T> trial) where T : unmanaged, IFloatingPointIeee754<T>
    {
        double managed = double.PositiveInfinity, native = double.PositiveInfinity;
        for (int round = 0; round < Rounds; round++)
        {
            managed = Math.Min(managed, Time(trial.Managed));
            native = Math.Min(native, Time(() => _ = trial.Native() == 0 ? 0 : throw new InvalidOperationException($"{name} failed.")));
        }

        Console.WriteLine($"| `{name}` | {type} | {managed:F2} | {native:F2} | {managed / native:F2} |");
    }

    private static double Time(Action call)
    {
        long start = Stopwatch.GetTimestamp(), calls = 0;
        for (; Stopwatch.GetElapsedTime(start).TotalMilliseconds < 2; calls++)
        {
            call();
        }

        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / (calls * Length);
    }
}
