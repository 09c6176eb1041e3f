namespace MoistAir.Kernels.Tests;

/// <summary>A kernel's first call with a set of constants may fit polynomials to them. No result shows that.</summary>
public sealed class FirstCallTests
{
    [Theory, ClassData<EveryKernel>]
    public void OnManyThreadsAtOnce_ItGivesTheSameBits(string name)
    {
        const int Count = 6;
        var kernel = Kernel.Named(name);
        double[][] columns = Samples.Motley<double>(kernel, 100), expected = kernel.On(columns, Fresh(kernel)).Run();
        Setting shared = Fresh(kernel);
        Invocation<double>[] calls = [.. Enumerable.Range(0, Count).Select(_ => kernel.On(columns, shared))];
        using var start = new Barrier(Count);
        var tasks = calls.Select(call => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return call.Run();
            },
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Assert.All(tasks.ToArray(), task => Bits.AssertSame(expected, task.Result, name));
    }

    [Theory, ClassData<EveryKernel>]
    public void LaterCalls_AllocateNothing_WhicheverResultTheFirstAskedFor(string name)
    {
        var kernel = Kernel.Named(name);
        double[][] columns = Samples.Motley<double>(kernel, 300);
        kernel.On(columns, Fresh(kernel)).Call(); // compiles the kernel
        foreach (var (result, _) in kernel.Results.Index())
        {
            Setting setting = Fresh(kernel);
            kernel.On(Samples.Realistic<double>(kernel, 1), setting).Only(result).Call();
            var later = kernel.On(columns, setting);
            long before = GC.GetAllocatedBytesForCurrentThread();
            later.Call();
            Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        }
    }

    /// <summary>Constants that no call has seen, with a curve of several pieces, and with both phases if the kernel takes them.</summary>
    private static Setting Fresh(Kernel kernel) =>
        new[] { Setting.Surfaces[^1], Surface.Liquid }.Select(s => Setting.Of(SaturationFormula.MurphyKoop, s)).First(kernel.Accepts);
}
