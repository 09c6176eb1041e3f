using MoistAir.Kernels;
using MoistAir.Kernels.Teos10;

namespace MoistAir.Samples.Teos10Comparison;

/// <summary>By how many per cent a simple formula exceeds TEOS-10, at each <see cref="Temperature"/>.</summary>
internal sealed record Departure(string Label, double[] Percent)
{
    /// <summary>235 to 320 K.</summary>
    public static double[] Temperature { get; } = [.. Enumerable.Range(0, 171).Select(i => 235 + 0.5 * i)];

    public static Departure OfVaporPressure(SaturationFormula formula)
    {
        double[] simple = Column(), standard = Column();
        Saturation.VaporPressure(Temperature, simple, constants: With(formula));
        PureWater.Saturation(Temperature, new() { Pressure = standard });
        return Between(formula.ToString(), simple, standard);
    }

    /// <summary>With the best saturation pressure, so that what remains is the effect of the air on the vapor.</summary>
    public static Departure OfHumidity(double pressure)
    {
        double[] simple = Column(), standard = Column();
        Saturation.SpecificHumidityFromPressure(Temperature, pressure, simple, constants: With(SaturationFormula.MurphyKoop));
        SaturatedAir.At(Temperature, pressure, new() { SpecificHumidity = standard });
        return Between($"{pressure / 100} hPa", simple, standard);
    }

    /// <summary>At the same humidity, so that what remains is the departure from an ideal gas.</summary>
    public static Departure OfDensity(double pressure)
    {
        double[] simple = Column(), standard = Column(), vapor = Column();
        SaturatedAir.At(Temperature, pressure, new() { Density = standard, SpecificHumidity = vapor });
        Mixture.Density(Temperature, pressure, vapor, 0, 0, simple);
        return Between($"{pressure / 100} hPa", simple, standard);
    }

    private static double[] Column() => new double[Temperature.Length];

    private static ThermodynamicConstants With(SaturationFormula formula) =>
        ThermodynamicConstants.Default with { SaturationFormula = formula };

    private static Departure Between(string label, double[] simple, double[] standard) =>
        new(label, [.. simple.Zip(standard, (s, t) => 100 * (s / t - 1))]);
}
