namespace MoistAir.Inline.Tests;

/// <summary>Options of the tool, beside what they mean to the kernels.</summary>
internal sealed record Case(string Options, ThermodynamicConstants Constants, Surface Surface)
{
    public static Case Defaults { get; } = new("", ThermodynamicConstants.Default, Surface.Liquid);

    public static Case Dales { get; } = new(
        "--formula MurphyKoop --surface linear:253:268 --precision float",
        ThermodynamicConstants.Default with { SaturationFormula = SaturationFormula.MurphyKoop },
        Surface.LinearRamp(253, 268));

    public static Dictionary<string, Case> All { get; } =
        NamedFormulas().Concat(Others()).DistinctBy(c => c.Options).ToDictionary(c => c.Options);

    public bool IsFloat => Options.Contains("--precision float", StringComparison.Ordinal);

    public bool HasIce => Constants.SaturationFormula != SaturationFormula.Bolton;

    public (double From, double To) Range { get; init; } = (180, 330);

    /// <summary>The ends of the range and of a ramp.</summary>
    public double[] Edges =>
    [
        Range.From, Range.To,
        .. Tool.Words(Options).Select(word => word.Split(':')).Where(parts => parts.Length == 3)
            .SelectMany(parts => parts[1..]).Select(end => double.Parse(end, CultureInfo.InvariantCulture)),
    ];

    public double Tolerance { get => field > 0 ? field : IsFloat ? 1e-5 : 1e-6; init; }

    public double TemperatureTolerance { get; init; } = 1e-3;

    /// <summary>Each formula in both precisions, with the surfaces in turn.</summary>
    private static IEnumerable<Case> NamedFormulas()
    {
        (string, Surface)[] surfaces =
        [
            ("linear:233.15:273.15", Surface.LinearRamp(233.15, 273.15)), ("liquid", Surface.Liquid),
            ("quadratic:250.16:273.16", Surface.QuadraticRamp(250.16, 273.16)), ("ice", Surface.Ice),
            ("linear:253:268", Surface.LinearRamp(253, 268)),
        ];
        int turn = 0;
        foreach (var property in typeof(SaturationFormula).GetProperties().OrderBy(property => property.Name, StringComparer.Ordinal))
        {
            var constants = ThermodynamicConstants.Default with { SaturationFormula = (SaturationFormula)property.GetValue(null)! };
            foreach (string precision in new[] { "double", "float" })
            {
                (string text, Surface surface) = surfaces[property.Name == "Bolton" ? 1 : turn++ % surfaces.Length];
                yield return new($"--formula {property.Name} --surface {text} --precision {precision}", constants, surface);
            }
        }
    }

    private static Case[] Others()
    {
        var basis = ThermodynamicConstants.Default;
        var microHH = basis.WithGasConstants(287.04, 461.5) with
        {
            Liquid = new(2.501e6, 4190),
            Ice = basis.Ice with { ReferenceLatentHeat = 2.8347e6 },
            SaturationFormula = SaturationFormula.FromMagnus(new(611.21, 17.502, 240.97), new(611.15, 22.452, 272.55)),
        };
        var murphyKoop = basis with { SaturationFormula = SaturationFormula.MurphyKoop };
        return
        [
            Defaults,
            new("--magnus 611.21,17.502,240.97 --magnus-ice 611.15,22.452,272.55 --surface linear:233.15:273.15 "
                + "--set VaporGasConstant=461.5 --set DryAirGasConstant=287.04 --set Liquid.ReferenceLatentHeat=2.501e6 "
                + "--set Liquid.HeatCapacity=4190 --set Ice.ReferenceLatentHeat=2.8347e6", microHH, Surface.LinearRamp(233.15, 273.15)),
            new("--surface linear:273:273.15", basis, Surface.LinearRamp(273, 273.15)),
            new("--range 280:310 --precision float", basis, Surface.Liquid) { Range = (280, 310) },
            new("--formula MurphyKoop --range 150:340 --tolerance 1e-10 --temperature-tolerance 1e-8", murphyKoop, Surface.Liquid)
            {
                Range = (150, 340), Tolerance = 1e-10, TemperatureTolerance = 1e-8,
            },
            new("--tolerance 1e-2 --temperature-tolerance 0.5", basis, Surface.Liquid) { Tolerance = 1e-2, TemperatureTolerance = 0.5 },
        ];
    }
}
