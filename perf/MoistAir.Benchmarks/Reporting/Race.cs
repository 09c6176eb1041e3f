using System.Diagnostics;
using System.Runtime;

namespace MoistAir.Benchmarks;

/// <summary>Times contenders in alternating short rounds, so that whatever else the machine does slows them alike.</summary>
internal static class Race
{
    private const int MinRounds = 5;
    private static readonly TimeSpan s_round = TimeSpan.FromMilliseconds(2), s_timeEach = TimeSpan.FromMilliseconds(120);

    /// <summary>Each contender's median time in ns per element; NaN for one that is absent.</summary>
    public static double[] Run(int elements, params Action?[] contenders)
    {
        Action[] present = [.. contenders.OfType<Action>()];
        int[] repeats = [.. present.Select(Calibrate)];
        List<double>[] times = [.. present.Select(_ => new List<double>())];
        for (var clock = Stopwatch.StartNew(); times[0].Count < MinRounds || clock.Elapsed < s_timeEach * present.Length;)
        {
            for (int k = 0; k < present.Length; k++)
            {
                times[k].Add(Time(present[k], repeats[k]).TotalNanoseconds / repeats[k] / elements);
            }
        }

        var medians = new Queue<double>(times.Select(Median));
        return [.. contenders.Select(contender => contender is null ? double.NaN : medians.Dequeue())];
    }

    public static TimeSpan Time(Action action, int repeats = 1)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < repeats; i++)
        {
            action();
        }

        return Stopwatch.GetElapsedTime(start);
    }

    public static double Median(IReadOnlyCollection<double> values) => values.Order().ElementAt(values.Count / 2);

    public static long AllocatedBytes(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>Warms up until the JIT has nothing left to recompile, and finds the calls that fill a round.</summary>
    private static int Calibrate(Action action)
    {
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 250;)
            {
                action();
            }
        }
        while (JitInfo.GetCompiledMethodCount() != compiled);

        int repeats = 1;
        while (Time(action, repeats) < s_round)
        {
            repeats *= 2;
        }

        return repeats;
    }
}
