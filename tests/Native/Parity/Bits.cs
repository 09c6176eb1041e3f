using System.Numerics;

namespace MoistAir.Native.Parity;

/// <summary>Holds an export to the managed kernel: the same refusals, and otherwise the same bits.</summary>
internal static class Bits
{
    private static readonly Scenario[] Scenarios =
    [
        new(),
        new() { MixesLayouts = true, SurfaceKind = 1, ChangesConstants = true, Choice = 1 },
        new() { AsksDerivatives = true, SurfaceKind = 4 },
        new() { AsksDerivatives = true, MixesLayouts = true },
        new() { SurfaceKind = 2, ChangesConstants = true },
        new() { SurfaceKind = 3 },
        new() { SurfaceKind = 5 },
    ];

    public static IEnumerable<string> Compare(Library library, MethodInfo kernel) =>
        Compare<double>(library, kernel).Concat(kernel.IsGenericMethod ? Compare<float>(library, kernel) : []);

    private static IEnumerable<string> Compare<T>(Library library, MethodInfo kernel) where T : unmanaged, IFloatingPointIeee754<T> =>
        from scenario in Scenarios
        let fault = Fault(new Trial<T>(library, kernel, scenario), mustSucceed: scenario == Scenarios[0])
        where fault is not null
        select $"{kernel.DeclaringType!.Name}.{kernel.Name}<{typeof(T).Name}>, {scenario}: {fault}";

    private static string? Fault<T>(Trial<T> trial, bool mustSucceed) where T : unmanaged, IFloatingPointIeee754<T>
    {
        int status = trial.Native();
        try
        {
            trial.Managed();
        }
        catch (ArgumentException) when (!mustSucceed)
        {
            return status != 0 ? null : "only the managed kernel refuses.";
        }

        if (status != 0 || (mustSucceed && !trial.Outputs.All(output => output.Managed.Any(T.IsFinite))))
        {
            return status != 0 ? $"the export gives status {status}." : "a result is never finite, so nothing is compared.";
        }

        return trial.Outputs
            .SelectMany(output => output.Managed.Zip(output.Native))
            .Where(pair => BitsOf(pair.First) != BitsOf(pair.Second))
            .Select(pair => $"managed {pair.First}, native {pair.Second}.")
            .FirstOrDefault();
    }

    private static long BitsOf<T>(T value) where T : INumberBase<T> => BitConverter.DoubleToInt64Bits(double.CreateChecked(value));
}
