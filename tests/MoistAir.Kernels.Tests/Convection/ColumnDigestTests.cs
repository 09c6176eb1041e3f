using System.Numerics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MoistAir.Kernels.Tests;

/// <summary>
/// A hash of the results of <see cref="Vertical"/> for each formula, with every parcel and in both precisions. Where MOISTAIR_DIGESTS
/// names a directory, the hashes go to columns.txt there, so that runs at different vector widths can be compared.
/// </summary>
public sealed class ColumnDigestTests
{
    private const int Width = 150;

    private static readonly SampleLevel[][] Columns = new RandomColumns(seed: 5).Motley(Width, 20);

    private static readonly (SampleLevel[][] Columns, SampleLayer[] Layers) Layered = new RandomColumns(seed: 5).Layered(Width, 20, "p^");

    [Fact]
    public void Digests_DoNotDependOnTheLayout()
    {
        string[] digests = [.. Setting.Formulas.Select(formula => Digest(formula, stride: Width))];
        Assert.Equal(digests, Setting.Formulas.Select(formula => Digest(formula, stride: 1)));
        if (Environment.GetEnvironmentVariable("MOISTAIR_DIGESTS") is { Length: > 0 } directory)
        {
            File.WriteAllLines(Path.Combine(Directory.CreateDirectory(directory).FullName, "columns.txt"), digests);
        }
    }

    private static string Digest(SaturationFormula formula, int stride)
    {
        long[] bits = [.. BitsOf<double>(formula, stride), .. BitsOf<float>(formula, stride)];
        return $"{formula} {Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(bits.AsSpan())))}";
    }

    private static IEnumerable<long> BitsOf<T>(SaturationFormula formula, int stride) where T : unmanaged, IFloatingPointIeee754<T>
    {
        var field = new Field<T>(Columns, stride) { Constants = Setting.Of(formula).Constants };
        T[][] results = [.. RandomColumns.EveryParcel.SelectMany(field.Run)];
        Assert.All(results, values => Assert.True(values.Count(T.IsFinite) > Width / 10, $"A result with {formula} is mostly NaN."));
        T[][] inLayer = new Field<T>(Layered.Columns, stride) { Constants = field.Constants }.With(Layered.Layers).RunInLayer();
        Assert.All(inLayer[..LayerResults.PerColumn], values => Assert.InRange(values.Count(T.IsFinite), Width / 20, Width));
        return results.Concat(inLayer).SelectMany(values => values.Select(Bits.Of));
    }
}
