using ScottPlot;
using ScottPlot.TickGenerators;

namespace MoistAir.Samples.Parcel;

/// <summary>Supersaturation and wet radii against height.</summary>
internal static class AscentPlot
{
    public static Plot[] Panels(ParcelState[] ascent, ParcelState peak, bool[] activated)
    {
        ParcelState[] states = [.. ascent.Chunk(10).Select(chunk => chunk[0])];
        double[] height = [.. states.Select(state => state.Height)];

        Plot left = Figure.Panel("Supersaturation (%)", "Height above the start (m)");
        left.Add.VerticalLine(0, 1, Figure.Grey);
        left.Add.ScatterLine([.. states.Select(state => 100 * state.Supersaturation)], height, Figure.Blue).LineWidth = 2;
        left.Add.Marker(100 * peak.Supersaturation, peak.Height, size: 9, color: Figure.Red).LegendText =
            $"peak, {100 * peak.Supersaturation:F3} % at {peak.Height:F0} m";
        left.Axes.Bottom.TickGenerator = new NumericFixedInterval(0.5);
        left.ShowLegend(Alignment.UpperLeft);

        Plot right = Figure.Panel("Wet radius of each bin (µm)");
        for (int bin = 0; bin < activated.Length; bin++)
        {
            double[] logRadius = [.. states.Select(state => Math.Log10(1e6 * state.Radius[bin]))];
            var line = right.Add.ScatterLine(logRadius, height, activated[bin] ? Figure.Blue : Figure.Grey);
            if (bin == Array.IndexOf(activated, activated[bin]))
            {
                line.LegendText = activated[bin] ? "critical S below the peak" : "critical S above the peak";
            }
        }

        right.Axes.Bottom.SetTicks([-2, -1, 0, 1], ["0.01", "0.1", "1", "10"]);
        right.ShowLegend(Alignment.UpperLeft);

        Plot[] panels = [left, right];
        foreach (Plot panel in panels)
        {
            panel.Axes.Margins(horizontal: 0.08, vertical: 0);
            panel.Axes.Left.TickGenerator = new NumericFixedInterval(20);
        }

        return panels;
    }
}
