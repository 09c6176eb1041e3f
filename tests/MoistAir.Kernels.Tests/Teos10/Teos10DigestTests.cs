using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>
/// A hash of each kernel's results. Where MOISTAIR_DIGESTS names a directory, the hashes go to teos10.txt there, so that runs at
/// different vector widths can be compared.
/// </summary>
public class Teos10DigestTests
{
    [Fact]
    public void Digests_DoNotDependOnTheOrderOfTheElements()
    {
        string[] digests = [.. Kernel.All.Values.Select(kernel => Digest(kernel, columns => columns))];
        Assert.Equal(digests, Kernel.All.Values.Select(kernel => Digest(kernel, all => [.. all.Select(c => c.Reverse().ToArray())])));
        if (Environment.GetEnvironmentVariable("MOISTAIR_DIGESTS") is { Length: > 0 } directory)
        {
            File.WriteAllLines(Path.Combine(Directory.CreateDirectory(directory).FullName, "teos10.txt"), digests);
        }
    }

    private static string Digest(Kernel kernel, Func<double[][], double[][]> reorder)
    {
        long[] bits = [.. reorder(kernel.Run(reorder(kernel.Draw(300)))).SelectMany(column => column.Select(Bits.Of))];
        return $"{kernel.Name} {Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(bits.AsSpan())))}";
    }
}
