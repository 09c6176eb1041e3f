using System.Diagnostics;
using System.Runtime;

namespace MoistAir.Benchmarks;

/// <summary>Times contenders in alternating short rounds, so that whatever else the machine does slows them alike.</summary>
internal static class Race
{
    public const int InCache = 4096;

    private const int MinRounds = 5, MaxAttempts = 8;
    private const double QuietUnrest = 1.15;
    private static readonly TimeSpan s_round = TimeSpan.FromMilliseconds(2), s_timeEach = TimeSpan.FromMilliseconds(120);

    private static readonly Lazy<Action?> s_unit = new(() => Peer<double>.Loop("ClausiusClapeyron", new(InCache)));

    /// <summary>The C loop of Clausius-Clapeyron on <see cref="InCache"/> doubles. Its time per element is the unit of costs.</summary>
    public static Action? CUnit => s_unit.Value;

    /// <summary>Each contender's median time in ns per element; NaN for one that is absent.</summary>
    public static double[] Run(int elements, params Action?[] contenders)
    {
        Action[] present = [.. contenders.OfType<Action>()];
        WarmUp(present);
        int[] repeats = [.. present.Select(CallsInARound)];

        // A race on a busy machine is run again, and the calmest counts.
        List<(double[] Medians, double Unrest)> races = [];
        while (races.Count < MaxAttempts && (races.Count == 0 || races[^1].Unrest > QuietUnrest))
        {
            races.Add(Rounds(present, repeats));
        }

        var medians = new Queue<double>(races.MinBy(race => race.Unrest).Medians.Select(time => time / elements));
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

    /// <summary>On a quiet machine most rounds take hardly longer than the fastest, and the probe is at its best.</summary>
    private static (double[] Medians, double Unrest) Rounds(Action[] contenders, int[] repeats)
    {
        List<double> slowdowns = [Probe.Slowdown()];
        List<double>[] times = [.. contenders.Select(_ => new List<double>())];
        for (var clock = Stopwatch.StartNew(); times[0].Count < MinRounds || clock.Elapsed < s_timeEach * contenders.Length;)
        {
            for (int k = 0; k < contenders.Length; k++)
            {
                times[k].Add(Time(contenders[k], repeats[k]).TotalNanoseconds / repeats[k]);
            }

            slowdowns.Add(Probe.Slowdown());
        }

        return ([.. times.Select(Median)], Math.Max(Median(slowdowns), times.Max(each => Median(each) / each.Min())));
    }

    /// <summary>Runs until the JIT has nothing left to recompile, which it starts on after a pause of 100 ms.</summary>
    private static void WarmUp(Action[] contenders)
    {
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 150;)
            {
                Array.ForEach(contenders, contender => contender());
            }
        }
        while (JitInfo.GetCompiledMethodCount() != compiled);
    }

    private static int CallsInARound(Action action)
    {
        int repeats = 1;
        while (Time(action, repeats) < s_round)
        {
            repeats *= 2;
        }

        return repeats;
    }
}
