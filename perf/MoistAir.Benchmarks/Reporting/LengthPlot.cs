using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace MoistAir.Benchmarks;

/// <summary>Time per element against length, from less than a lane to far more than the caches hold.</summary>
internal static class LengthPlot
{
    public static void Save(string path)
    {
        int[] lengths = [.. Enumerable.Range(2, 11).Select(power => 1 << (2 * power))];
        Headline<double> h = Headline<double>.Named("ClausiusClapeyron");
        double[][] times = [.. lengths.Select(n => n == FieldTables.Elements ? FieldTables.Field : new Air<double>(n))
            .Select(air => Race.Run(air.Length, h.Kernel(air), h.Kernel(air, Execution.Parallel),
                Peer<double>.Loop(h.Name, air), () => h.Chain(air), () => h.ScalarLoop(air)))];

        using var plot = new Plot();
        string[] names = ["kernel", "kernel, Execution.Parallel", "C loop", "TensorPrimitives chain", "scalar loop"];
        double[] x = [.. lengths.Select(n => Math.Log2(n))];
        foreach (int k in Enumerable.Range(0, names.Length).Where(k => !double.IsNaN(times[0][k])))
        {
            ScottPlot.Plottables.Scatter line = plot.Add.Scatter(x, times.Select(row => Math.Log2(row[k])).ToArray());
            line.LegendText = names[k];
            line.LineWidth = 2;
            line.LinePattern = k == 1 ? LinePattern.Dashed : LinePattern.Solid;
        }

        plot.Axes.Bottom.TickGenerator = new NumericManual(x, [.. lengths.Select(Abbreviate)]);
        double[] octaves = [.. Enumerable.Range(-4, 14).Select(power => (double)power)];
        plot.Axes.Left.TickGenerator = new NumericManual(
            octaves, [.. octaves.Select(y => FormattableString.Invariant($"{Math.Pow(2, y)}"))]);
        plot.Axes.Margins(bottom: 0.05, top: 0.25, left: 0.03, right: 0.03);
        plot.Title("Saturation pressure by Clausius-Clapeyron, double");
        plot.XLabel("elements");
        plot.YLabel("ns per element");
        plot.ShowLegend(Alignment.UpperCenter, Orientation.Horizontal);
        plot.SavePng(path, 820, 460);
    }

    private static string Abbreviate(int n) =>
        n >= 1 << 20 ? $"{n >> 20} M" : n >= 1 << 10 ? $"{n >> 10} K" : n.ToString(CultureInfo.InvariantCulture);
}
