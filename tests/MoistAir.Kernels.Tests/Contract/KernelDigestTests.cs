using System.Numerics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MoistAir.Kernels.Tests;

/// <summary>
/// A hash of each kernel's results and derivatives, in both precisions and for every formula and surface. Where MOISTAIR_DIGESTS
/// names a directory, the hashes go to kernels.txt there, so that runs at different vector widths can be compared.
/// </summary>
public sealed class KernelDigestTests
{
    private const int Length = 300;

    [Fact]
    public void Digests_DoNotDependOnHowTheCallIsCut()
    {
        string[] digests = [.. Kernel.All.Select(kernel => Digest(kernel, piece: Length))];
        Assert.Equal(digests, Kernel.All.Select(kernel => Digest(kernel, piece: 67)));
        if (Environment.GetEnvironmentVariable("MOISTAIR_DIGESTS") is { Length: > 0 } directory)
        {
            File.WriteAllLines(Path.Combine(Directory.CreateDirectory(directory).FullName, "kernels.txt"), digests);
        }
    }

    private static string Digest(Kernel kernel, int piece)
    {
        // Drawn as floats, so that the last bit of the platform's exp and pow does not reach the inputs.
        float[][] singles = Samples.Motley<float>(kernel, Length);
        double[][] doubles = [.. singles.Select(column => column.Select(value => (double)value).ToArray())];
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var setting in kernel.Settings().Concat(kernel.Settings(Setting.Widened).Where((_, i) => i % 5 == 0)))
        {
            Append(hash, kernel, setting, doubles, piece);
            Append(hash, kernel, setting, singles, piece);
        }

        return $"{kernel.Name} {Convert.ToHexStringLower(hash.GetHashAndReset())}";
    }

    private static void Append<T>(IncrementalHash hash, Kernel kernel, Setting setting, T[][] columns, int piece)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[][][] pieces =
            [.. Enumerable.Range(0, Length).Chunk(piece).Select(range => columns.Select(c => c[range[0]..(range[^1] + 1)]).ToArray())];
        AppendJoined(inputs => kernel.On(inputs, setting));
        for (int result = 0; result < kernel.Results.Length; result++)
        {
            AppendJoined(inputs => kernel.On(inputs, setting).Differentiate(result));
        }

        void AppendJoined(Func<T[][], Invocation<T>> call)
        {
            T[][][] outputs = [.. pieces.Select(inputs => call(inputs).Run())];
            for (int k = 0; k < outputs[0].Length; k++)
            {
                T[] values = [.. outputs.SelectMany(destinations => destinations[k])];
                Assert.True(values.Count(T.IsFinite) > Length / 2, $"{kernel.Name} with {setting} is mostly NaN.");
                hash.AppendData(MemoryMarshal.AsBytes<long>(Array.ConvertAll(values, Bits.Of)));
            }
        }
    }
}
