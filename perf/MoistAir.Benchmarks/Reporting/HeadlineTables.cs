namespace MoistAir.Benchmarks;

/// <summary>The tables over the headline set.</summary>
internal static class HeadlineTables
{
    private const int InCache = 4096;

    public static string AgainstBaselines()
    {
        var table = new Table("Kernel", "ns", "× C loop", "× TensorPrimitives", "× scalar loop", "Bytes allocated");
        AddBaselines<double>(table);
        AddBaselines<float>(table);
        table.AddMean(1, 2, 3);
        return table.ToString();
    }

    public static string WithoutAvx512() => Peer.VectorBits == 512
        ? Shell.RunSelf(["table", "baselines"], ("DOTNET_EnableAVX512", "0")).Trim()
        : "This run did not use AVX-512, so the table above is that case.";

    public static string OtherWays()
    {
        var table = new Table(
            "Kernel", "64 elements: ns a call", "× C loop", "With a derivative: × time", "One in ten NaN: × time",
            "Parallel, 1 M: × speed", "Parallel, 64 K: × speed");
        Air<double> column = new(64), air = new(InCache), gaps = new Air<double>(InCache).WithGaps();
        Air<double> slab = new(1 << 16), field = new(1 << 20);
        foreach (Headline<double> h in Headline<double>.All)
        {
            double[] small = Race.Run(1, h.Kernel(column), Peer<double>.Loop(h.Name, column));
            double[] ways = Race.Run(InCache, h.Kernel(air), h.KernelWithDerivative(air), h.Kernel(gaps));
            table.Add(h.Name, small[0], small[1] / small[0], ways[1] / ways[0], ways[2] / ways[0], Speedup(h, field), Speedup(h, slab));
        }

        table.AddMean(1, 2, 3, 4, 5);
        return table.ToString();
    }

    private static double Speedup(Headline<double> headline, Air<double> air)
    {
        double[] times = Race.Run(air.Length, headline.Kernel(air), headline.Kernel(air, Execution.Parallel));
        return times[0] / times[1];
    }

    private static void AddBaselines<T>(Table table) where T : unmanaged, IFloatingPointIeee754<T>
    {
        var air = new Air<T>(InCache);
        foreach (Headline<T> h in Headline<T>.All)
        {
            h.Verify();
            double[] ns = Race.Run(InCache, h.Kernel(air), Peer<T>.Loop(h.Name, air), () => h.Chain(air), () => h.ScalarLoop(air));
            table.Add($"{h.Name}, {Report.NameOf<T>()}", ns[0], ns[1] / ns[0], ns[2] / ns[0], ns[3] / ns[0],
                Race.AllocatedBytes(h.Kernel(air)));
        }
    }
}
