using MoistAir.Kernels;
using MoistAir.Samples;
using MoistAir.Samples.Teos10Comparison;
using ScottPlot;

if (args is not ([] or [_]) || (args is [var argument] && !Figure.IsPng(argument)))
{
    Console.WriteLine("Shows how far the simple formulas are from TEOS-10.\n\nUsage: Teos10Comparison [FILE.png]   (default: teos10.png)");
    return args is ["--help" or "-h"] ? 0 : 2;
}

(string Title, Departure[] Curves)[] panels =
[
    ("Saturation pressure over liquid",
    [
        Departure.OfVaporPressure(SaturationFormula.ClausiusClapeyron),
        Departure.OfVaporPressure(SaturationFormula.MurphyKoop),
        Departure.OfVaporPressure(SaturationFormula.Bolton),
        Departure.OfVaporPressure(SaturationFormula.Ifs),
    ]),
    ("Saturation humidity, MurphyKoop", [Departure.OfHumidity(1e5), Departure.OfHumidity(5e4), Departure.OfHumidity(2e4)]),
    ("Density of saturated air", [Departure.OfDensity(1e5), Departure.OfDensity(5e4), Departure.OfDensity(2e4)]),
];

foreach ((string title, Departure[] curves) in panels)
{
    Console.WriteLine(title);
    Array.ForEach(curves, curve => Console.WriteLine($"  {curve.Label,-18} {curve.Percent.Min(),6:F2} to {curve.Percent.Max(),5:F2} %"));
}

return Figure.TrySave(args is [var path] ? path : "teos10.png", () => [.. panels.Select(Draw)]) ? 0 : 1;

static Plot Draw((string Title, Departure[] Curves) panel, int index)
{
    Plot plot = Figure.Panel("Temperature (K)", index == 0 ? "Departure from TEOS-10 (%)" : "");
    plot.Add.HorizontalLine(0, 1, Figure.Grey);
    foreach ((Departure curve, Color color) in panel.Curves.Zip([Figure.Blue, Figure.Red, Figure.Green, Figure.Grey]))
    {
        var line = plot.Add.ScatterLine(Departure.Temperature, curve.Percent, color);
        (line.LineWidth, line.LegendText) = (2, curve.Label);
    }

    plot.Title(panel.Title, size: 14);
    plot.Layout.Fixed(new PixelPadding(left: index == 0 ? 68 : 52, right: 16, bottom: 54, top: 40));
    plot.Axes.Margins(horizontal: 0, vertical: 0.3);
    plot.ShowLegend(Alignment.UpperRight);
    return plot;
}
