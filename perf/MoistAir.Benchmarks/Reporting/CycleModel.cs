using System.Runtime.CompilerServices;

namespace MoistAir.Benchmarks;

/// <summary>Predicts, on any x86 machine, the cycles that an Intel Xeon takes for a vector of each headline kernel.</summary>
internal static class CycleModel
{
    public static string Table()
    {
        var table = new Table("Kernel", "Loops", "Divisions", "Roots", "Others", "Cycles", "fused.cpp: cycles", "× its cycles");
        string fused = CompiledLoops.Fused.Listing();
        foreach (Headline<double> h in Headline<double>.All)
        {
            Turn[] loops = [.. LoopsOf(h).Select(method => Listing.CommonPath(method, vectors: 2))];
            int start = fused.IndexOf($"\n{h.Name}:", StringComparison.Ordinal);
            double cycles = loops.Sum(loop => loop.Cycles), yardstick = start < 0
                ? double.NaN
                : Listing.CommonPath(fused[start..fused.IndexOf(".cfi_endproc", start, StringComparison.Ordinal)], vectors: 4).Cycles;
            table.Add(
                h.Label, loops.Length, loops.Sum(loop => loop.Divisions), loops.Sum(loop => loop.Roots), loops.Sum(loop => loop.Others),
                cycles, yardstick, cycles / yardstick);
        }

        return table.ToString();
    }

    /// <summary>The child's part: it has the JIT compile one kernel's loops, behind a marker.</summary>
    public static void Compile(string name)
    {
        Action kernel = Headline<double>.Named(name).Kernel(new(Race.InCache));
        Marker();
        kernel();
    }

    private static string[] LoopsOf(Headline<double> headline)
    {
        string file = Path.GetTempFileName();
        try
        {
            Shell.RunSelf(
                ["compile", headline.Name], ("DOTNET_JitStdOutFile", file), ("DOTNET_JitDisasm", "MoistAir.Kernels.*Loops*:* Marker"));
            return
            [
                .. File.ReadAllText(file).Split("; Assembly listing").SkipWhile(method => !method.Contains(":Marker(")).Skip(1)
                    .Where(method => !IsOfAFit(method[..method.IndexOf('\n')])),
            ];
        }
        finally
        {
            File.Delete(file);
        }
    }

    /// <summary>The first call also fits polynomials, which takes loops on dual numbers.</summary>
    private static bool IsOfAFit(string method) => method.Contains("Dual`1") || method.Contains(":Fill(");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Marker() { }
}
