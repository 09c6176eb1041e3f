using MoistAir.Samples;
using MoistAir.Samples.Sounding;

const string Usage = """
    Computes the thermodynamics of every level of a sounding, its CAPE, CIN, lifted index, downdraft CAPE
    and precipitable water, and draws its skew-T diagram.

    Usage: Sounding [FILE] [--csv | --plot FILE.png]
      FILE             the University of Wyoming's table as text or a web page, the Storm Prediction Center's
                       text, or a table with columns such as pressure_hPa,temperature_C,dewpoint_C, which may be
                       apart by spaces, and may have RH_% in place of the dew point
                       (default: US Standard Atmosphere 1976)
      --csv            print only a header and one line per level, in SI units
      --plot FILE.png  where to write the plot (default: sounding.png)
    """;

bool csv = false;
string? file = null, plotPath = null;
for (int i = 0; i < args.Length; i++)
{
    switch (args[i])
    {
        case "--help" or "-h":
            Console.WriteLine(Usage);
            return 0;
        case "--csv":
            csv = true;
            break;
        case "--plot" when i + 1 < args.Length && Figure.IsPng(args[i + 1]):
            plotPath = args[++i];
            break;
        case "--plot":
            return Misused("--plot needs a file name that ends in .png");
        case "" or ['-', ..]:
            return Misused($"unknown argument '{args[i]}'");
        case var second when file is not null:
            return Misused($"give one file, not both '{file}' and '{second}'");
        default:
            file = args[i];
            break;
    }
}

if (csv && plotPath is not null)
{
    return Misused("--csv writes no plot, so it cannot go with --plot");
}

Level[] levels;
try
{
    levels = file is null ? StandardAtmosphere.Levels() : SoundingFile.Read(file, Warn);
}
catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or NotSupportedException)
{
    Console.Error.WriteLine($"error: {file}: {error.Message}");
    return 1;
}

var profile = new Profile(levels);
var flight = new Flight(profile);
if (csv)
{
    Report.WriteCsv(profile, Console.Out);
    if (flight.Launches > 1)
    {
        Warn($"{flight.Obstacle}");
    }

    return 0;
}

Console.WriteLine($"{file ?? "US Standard Atmosphere 1976"}: {levels.Length} levels\n");
Report.WriteTable(profile, Console.Out);
if (flight.Obstacle is null)
{
    Console.WriteLine();
    IndexReport.Write(flight, Console.Out);
}
else
{
    Warn($"no CAPE, CIN or precipitable water, since {flight.Obstacle}");
}

Console.WriteLine($"\nvector width: {Throughput.VectorBits} bits");
Console.WriteLine($"throughput: {Throughput.Measure()}");

bool saved = Figure.TrySave(plotPath ?? "sounding.png", () => ProfilePlot.Panels(profile, flight), ProfilePlot.Shape);
return saved || plotPath is null ? 0 : 1;

void Warn(string doubt) => Console.Error.WriteLine($"warning: {file}: {doubt}");

static int Misused(string cause)
{
    Console.Error.WriteLine($"error: {cause}\n\n{Usage}");
    return 2;
}
