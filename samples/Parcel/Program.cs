using MoistAir.Kernels;
using MoistAir.Samples;
using MoistAir.Samples.Parcel;

const string Usage = """
    Lifts a parcel with a lognormal sulfate aerosol through cloud base.

    Usage: Parcel [--pyrcel] [--plot FILE.png]
      --pyrcel         use pyrcel's constants instead of the default ones
      --plot FILE.png  where to write the plot (default: parcel.png)
    """;

bool pyrcel = false;
string? plotPath = null;
for (int i = 0; i < args.Length; i++)
{
    switch (args[i..])
    {
        case ["--help" or "-h", ..]:
            Console.WriteLine(Usage);
            return 0;
        case ["--pyrcel", ..]:
            pyrcel = true;
            break;
        case ["--plot", var path, ..] when Figure.IsPng(path):
            plotPath = args[++i];
            break;
        default:
            string cause = args[i] == "--plot" ? "--plot needs a file name that ends in .png" : $"unknown argument '{args[i]}'";
            Console.Error.WriteLine($"error: {cause}\n\n{Usage}");
            return 2;
    }
}

var scenario = Scenario.SimpleSulfate;
var model = new ParcelModel(scenario, pyrcel ? ThermodynamicConstants.Pyrcel : ThermodynamicConstants.Default);
ParcelState[] ascent = [.. model.Lift(top: 120)];
ParcelState peak = ascent.MaxBy(state => state.Supersaturation)!;

Console.WriteLine($"{scenario.Name}: {scenario.Aerosol.Bins} bins rising at {scenario.Updraft} m/s from {scenario.Temperature} K "
    + $"and {scenario.Pressure / 100} hPa, with {(pyrcel ? "pyrcel's" : "the default")} constants");
Console.WriteLine($"peak supersaturation: {100 * peak.Supersaturation:F5} %");
Console.WriteLine($"height of the peak: {peak.Height:F1} m");
Console.WriteLine($"activated fraction: {model.ActivatedFraction(peak):F4}");

bool saved = Figure.TrySave(plotPath ?? "parcel.png", () => AscentPlot.Panels(ascent, peak, model.ActivatedBins(peak)));
return saved || plotPath is null ? 0 : 1;
