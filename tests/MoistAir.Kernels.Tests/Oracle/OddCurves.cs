using static MoistAir.Kernels.SaturationFormula;

namespace MoistAir.Kernels.Tests;

/// <summary>Constants whose saturation curves are hard to fit with polynomials, each in its own way.</summary>
internal static class OddCurves
{
    private static readonly ThermodynamicConstants Default = ThermodynamicConstants.Default;

    /// <summary>es is not defined below 213.15 K.</summary>
    public static ThermodynamicConstants WithAPole { get; } = With(FromMagnus(new(611, 17.6, 60), new(611, 22, 80)));

    public static OrderedDictionary<string, ThermodynamicConstants> All { get; } = new(
        Setting.Formulas.Select((formula, i) => ($"formula {i}", With(formula))).Concat(
        [
            ("changed", Setting.Changed),
            ("widened", Setting.Widened),
            ("pyrcel", ThermodynamicConstants.Pyrcel),
            ("tiny latent heats", Default with { Liquid = new(2e3, 1850), Ice = new(3e3, 1850) }),
            ("a latent heat that ends at 316 K", Default with { Liquid = new(1e5, 4181), Ice = new(2e5, 2108) }),
            ("large latent heats", Default with { Liquid = new(7e6, 4181), Ice = new(8e6, 2108) }),
            ("huge latent heats", Default with { Liquid = new(2.5e7, 4181), Ice = new(2.8e7, 2108) }),
            ("a narrow range", Default with { MinTemperature = 270, MaxTemperature = 271 }),
            ("a range across 180 K", Default with { MinTemperature = 175, MaxTemperature = 180.5 }),
            ("a range from 330 K", Default with { MinTemperature = 330, MaxTemperature = 400 }),
            ("Flatau in a narrow range", With(Flatau) with { MinTemperature = 185, MaxTemperature = 200 }),
            ("Magnus with a pole", WithAPole),
            ("Magnus with a pole near 180 K", With(FromMagnus(new(611, 17.6, 95), new(611, 3, 110)))),
            ("a flat Magnus", With(FromMagnus(new(611, 0.01, 243), new(600, 0.3, 5000)))),
            ("a steep Magnus", With(FromMagnus(new(611, 60, 243), new(611, 200, 1000)))),
            ("a line", With(FromPolynomial(new([611, 44], 273, 270, 280), new([611, 6], 273, 180, 330)))),
            ("a flat polynomial", With(FromPolynomial(new([611, 1e-2], 273, 150, 350), new([500, 0.1, 1e-4], 273, 200, 300)))),
            ("a narrow polynomial", With(FromPolynomial(new([611, 44, 1.4], 273, 273, 273.001), new([611, 50], 273, 273, 273.000001)))),
            ("a polynomial that ends at 180 K", With(FromPolynomial(new([0.01, 1e-3], 180, 175, 180), new([2e4, 800], 330, 330, 340)))),
            ("a polynomial with a shelf", With(FromPolynomial(new([700, 0.01, 0, 0.005], 260, 210, 320)))),
            ("a polynomial with a short shelf", With(FromPolynomial(new([3967, 11.74, 0, 128.6], 302, 300, 305)))),
            ("a polynomial with an inflection", With(FromPolynomial(new([3967, 120, 0, 10], 302, 298, 307)))),
        ]).Concat(Enumerable.Range(1, 12).Select(seed => ($"random {seed}", Drawn(new(seed)))))
        .Select(each => KeyValuePair.Create(each.Item1, each.Item2)));

    private static ThermodynamicConstants With(SaturationFormula formula) => Default with { SaturationFormula = formula };

    private static ThermodynamicConstants Drawn(Random random)
    {
        return Default with
        {
            Vapor = new(Near(0.018), Near(1850)),
            Liquid = new(Near(2.5e6), Near(4181)),
            Ice = new(Near(2.8e6), Near(2108)),
            TriplePointTemperature = 230 + 80 * random.NextDouble(),
            TriplePointPressure = Near(611),
            DiffusivityReferencePressure = Near(1e5),
        };

        double Near(double usual) => usual * (0.6 + random.NextDouble());
    }
}

/// <summary>The data of a theory that runs on every one of <see cref="OddCurves"/>.</summary>
public sealed class EveryOddCurve() : TheoryData<string>(OddCurves.All.Keys);
