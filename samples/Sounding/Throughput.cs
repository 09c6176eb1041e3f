using System.Diagnostics;
using System.Numerics;
using System.Runtime.Intrinsics;
using MoistAir.Kernels;

namespace MoistAir.Samples.Sounding;

/// <summary>Times one kernel against a loop over its scalar version: same formula, same points, one thread each.</summary>
internal static class Throughput
{
    private const int Points = 1_000_000;

    public static int VectorBits => Vector512.IsHardwareAccelerated ? 512 : Vector<byte>.Count * 8;

    public static string Measure()
    {
        double[] temperature = [.. Enumerable.Range(0, Points).Select(i => 200 + 110.0 * i / Points)];
        double[] es = new double[Points];

        double kernel = PointsPerSecond(() => Saturation.VaporPressure(temperature, es));
        double scalar = PointsPerSecond(() =>
        {
            for (int i = 0; i < temperature.Length; i++)
            {
                es[i] = Scalar.Saturation.VaporPressure(temperature[i]);
            }
        });

        return $"{kernel / 1e6:F0} million points/s, {kernel / scalar:F1} times the scalar loop's {scalar / 1e6:F1} million "
            + $"(Saturation.VaporPressure, {Points:N0} doubles, one thread)";
    }

    /// <summary>The best of many passes. The early ones pay for page faults and for the JIT, which optimises hot code in stages.</summary>
    private static double PointsPerSecond(Action pass)
    {
        double best = double.PositiveInfinity, total = 0;
        for (int passes = 0; passes < 10 || total < 0.75; passes++)
        {
            long start = Stopwatch.GetTimestamp();
            pass();
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            (best, total) = (Math.Min(best, seconds), total + seconds);
        }

        return Points / best;
    }
}
