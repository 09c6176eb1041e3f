using System.Globalization;

namespace MoistAir.Benchmarks;

/// <summary>The first call in a new process, with loading and compiling, against a later one.</summary>
internal static class FirstCall
{
    private const int Processes = 5;

    public static string Table()
    {
        double[][] runs = [.. Enumerable.Range(0, Processes).Select(_ =>
            Shell.RunSelf(["first-call"]).Split(' ').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())];
        double first = Race.Median([.. runs.Select(run => run[0])]), warm = Race.Median([.. runs.Select(run => run[1])]);
        var table = new Table("Kernel", "First call: ms", "Warm call: ms", "× time");
        table.Add("`Saturation.VaporPressure`, 16 M elements", first, warm, first / warm);
        return table.ToString();
    }

    /// <summary>The child's part. It must not have touched the library before.</summary>
    public static void Print()
    {
        double[] temperature = new double[FieldTables.Elements], es = new double[FieldTables.Elements];
        Array.Fill(temperature, 280);
        Array.Fill(es, 1); // so that the first call does not pay for the page faults of a new array
        double[] times =
            [.. Enumerable.Range(0, 6).Select(_ => Race.Time(() => Saturation.VaporPressure(temperature, es)).TotalMilliseconds)];
        Console.Write(FormattableString.Invariant($"{times[0]} {Race.Median(times[1..])}"));
    }
}
