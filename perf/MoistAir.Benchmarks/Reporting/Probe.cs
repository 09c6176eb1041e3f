using System.Diagnostics;

namespace MoistAir.Benchmarks;

/// <summary>A short scalar loop, which a neighbour on the same core slows. It tells a machine that is busy for a whole race.</summary>
internal static class Probe
{
    private static readonly double[] s_values = new double[1024];
    private static double s_fastest = FastestIn(TimeSpan.FromSeconds(2));

    /// <summary>The loop's time now, over the fastest that this process has seen.</summary>
    public static double Slowdown()
    {
        double time = Nanoseconds();
        s_fastest = Math.Min(s_fastest, time);
        return time / s_fastest;
    }

    private static double FastestIn(TimeSpan span)
    {
        double fastest = double.MaxValue;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < span;)
        {
            fastest = Math.Min(fastest, Nanoseconds());
        }

        return fastest;
    }

    private static double Nanoseconds() => Race.Time(Loop, repeats: 50).TotalNanoseconds;

    private static void Loop()
    {
        for (int i = 0; i < s_values.Length; i++)
        {
            s_values[i] = Math.Exp(1e-3 * i);
        }
    }
}
