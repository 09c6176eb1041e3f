using ScottPlot;

namespace MoistAir.Samples.Sounding;

/// <summary>Temperatures, relative humidity and potential temperatures against the logarithm of pressure.</summary>
internal static class ProfilePlot
{
    private static readonly double[] Hectopascals = [1000, 850, 700, 500, 400, 300, 200, 150, 100, 70, 50, 30, 20, 10, 5, 2, 1, 0.1, 0.01];

    public static Plot[] Panels(Profile profile)
    {
        double[] y = [.. profile.Pressure.Select(p => -Math.Log10(p / 100))];

        void Line(Plot plot, IEnumerable<double> values, string label, Color color)
        {
            Coordinates[] points = [.. values.Zip(y, (x, y) => new Coordinates(x, y)).Where(c => c.AreReal).OrderBy(c => c.Y)];
            if (points is not [])
            {
                var line = plot.Add.Scatter(points, color);
                (line.LegendText, line.LineWidth, line.MarkerSize) = (label, 1.5f, 3.5f);
            }
        }

        Plot temperatures = Figure.Panel("Temperature (°C)", "Pressure (hPa)");
        Line(temperatures, profile.DewPoint.Select(t => t - 273.15), "dew point", Figure.Blue);
        Line(temperatures, profile.WetBulb.Select(t => t - 273.15), "wet bulb", Figure.Green);
        Line(temperatures, profile.Temperature.Select(t => t - 273.15), "air", Figure.Red);
        temperatures.ShowLegend(Alignment.UpperRight);

        Plot humidity = Figure.Panel("Relative humidity over liquid (%)");
        Line(humidity, profile.RelativeHumidity.Select(fraction => 100 * fraction), "", Figure.Blue);
        humidity.Axes.SetLimitsX(-3, 110);

        Plot theta = Figure.Panel("Potential temperature (K)");
        Line(theta, profile.ThetaE, "equivalent, θe", Figure.Blue);
        Line(theta, profile.Theta, "dry, θ", Figure.Red);
        theta.ShowLegend(Alignment.LowerRight);

        Plot[] panels = [temperatures, humidity, theta];
        double[] known = [.. y.Where(double.IsFinite).DefaultIfEmpty(-3)];
        foreach (Plot panel in panels)
        {
            panel.Axes.Left.SetTicks([.. Hectopascals.Select(p => -Math.Log10(p))], [.. Hectopascals.Select(p => $"{p}")]);
            panel.Axes.SetLimitsY(known.Min() - 0.03, known.Max() + 0.03);
        }

        temperatures.Axes.AutoScaleX();
        theta.Axes.AutoScaleX();
        return panels;
    }
}
