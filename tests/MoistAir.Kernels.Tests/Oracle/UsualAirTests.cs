using System.Numerics;
using MoistAir.Kernels.Formulas;
using MoistAir.Kernels.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>The polynomials of usual air keep the error bounds: along a sweep, and bit by bit at their borders.</summary>
public abstract class UsualAirTests<T> : KernelTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    [Theory, ClassData<EveryOddCurve>]
    public void EsAndItsSlope_KeepTheirBounds(string name) => Assert.All(Phases(name), phase =>
    {
        double[] temperatures = Temperatures(phase.Setting, phase.Curve.Pieces, sweep: 300);
        AssertAgreement("Saturation.VaporPressure", phase.Setting, temperatures.Select(t => new[] { t }));
        AssertAgreement("Saturation.Properties", phase.Setting, temperatures.Where((_, i) => i % 3 == 0).Select(t => new[] { t, 9e4 }));
    });

    [Theory, ClassData<EveryOddCurve>]
    public void TheDewPoint_KeepsItsBound(string name) => Assert.All(Phases(name), phase =>
    {
        // The inverse is a function of log₂ es, whose last bit is worth several of es.
        var (setting, curve) = phase;
        var atBorders = Borders(curve.Inverse.Pieces).SelectMany(y => Around(curve.Scale.Double * Math.Pow(2, y), 1 + Math.Abs(y) / 2));
        var along = Temperatures(setting, curve.Pieces, sweep: 100)
            .Select(t => Scalar.Saturation.VaporPressure(t, setting.Surface, setting.Constants));
        var pressures = atBorders.Concat(along).Where(e => e is > 1e-20 and < 1e8);
        AssertAgreement("Saturation.DewPoint", setting, pressures.Select(e => new[] { e }));
    });

    [Theory, InlineData(1e-3), InlineData(101325), InlineData(1e9)]
    public void TheDiffusivity_KeepsItsBound(double referencePressure)
    {
        Setting setting = new(ThermodynamicConstants.Default with { DiffusivityReferencePressure = referencePressure });
        Piece pieces = setting.Constants.Coefficients.Diffusion.Pieces;
        AssertCovers(180, 330, pieces);
        AssertAgreement("Droplet.ContinuumVaporDiffusivity", setting, Temperatures(setting, pieces, 1000).Select(t => new[] { t, 9e4 }));
    }

    [Fact]
    public void EveryNamedFormula_HasPolynomialsForAllUsualAir() => Assert.All(Setting.NamedFormulas.Values, formula =>
    {
        Coefficients c = Setting.Of(formula).Constants.Coefficients;
        foreach (var curve in new[] { c.LiquidCurve, c.IceCurve })
        {
            AssertCovers(180, 330, curve.Pieces);
            Surface surface = curve == c.LiquidCurve ? Surface.Liquid : Surface.Ice;
            AssertCovers(Exponent(180.001), Exponent(329.999), curve.Inverse.Pieces);

            double Exponent(double t) =>
                Math.Log2(Scalar.Saturation.VaporPressure(t, surface, Setting.Of(formula).Constants) / curve.Scale.Double);
        }
    });

    /// <summary>So the tests above also try the way of a curve without polynomials.</summary>
    [Fact]
    public void ACurveWithAPole_HasNoPolynomials() => Assert.Empty(Borders(OddCurves.WithAPole.Coefficients.LiquidCurve.Pieces));

    /// <summary>A rough es tells clear air from cloud, and must never lie above the true one.</summary>
    [Theory, ClassData<EveryOddCurve>]
    public void BarelySupersaturatedAir_IsNeverTakenForClear(string name)
    {
        var (kernel, c) = (Kernel.Named("Condensation.FromPotentialTemperatureAndExner"), OddCurves.All[name]);
        foreach (var setting in Setting.Surfaces.Select(surface => new Setting(c, surface)).Where(kernel.Accepts))
        {
            // The pressure leaves so little vapor that its latent heat does not matter.
            double[][] rows =
            [
                .. from t in Temperatures(setting, c.Coefficients.LiquidCurve.Pieces, sweep: 600).Select(Round)
                   where t > c.MinTemperature + 0.01 && t < c.MaxTemperature - 0.01
                   let es = Math.Max(Es(t * (1 - 16 * Epsilon)), Es(t * (1 + 16 * Epsilon)))
                   let p = Round(Math.Clamp(1e6 * es, 1e-5, 1e8))
                   where es / p is > 1e-12 and < 1e-3
                   select new[] { t, 1, p, Scalar.Humidity.SpecificHumidity(p, es, c) * (1 + 64 * Epsilon) },
            ];
            T[][] columns = [.. kernel.Inputs.Select((_, k) => rows.Select(x => T.CreateTruncating(x[k])).ToArray())];
            T[] condensate = kernel.On(columns, setting).Run()[Array.IndexOf(kernel.Results, "Condensate")];
            Assert.NotEmpty(rows);
            Assert.Empty(rows.Where((_, i) => !(condensate[i] > T.Zero)).Select(x => kernel.Describe(x, setting)));

            double Es(double t) => Scalar.Saturation.VaporPressure(t, setting.Surface, c);
        }
    }

    private static IEnumerable<(Setting Setting, SaturationCurve Curve)> Phases(string name)
    {
        var c = OddCurves.All[name];
        yield return (new(c, Surface.Liquid), c.Coefficients.LiquidCurve);
        if (Setting.HasIce(c.SaturationFormula))
        {
            yield return (new(c, Surface.Ice), c.Coefficients.IceCurve);
        }
    }

    /// <summary>The valid ones among those around every border, and a sweep from a little below usual air to a little above.</summary>
    private static double[] Temperatures(Setting setting, Piece pieces, int sweep)
    {
        var (min, max) = (setting.Constants.MinTemperature, setting.Constants.MaxTemperature);
        var along = Enumerable.Range(0, sweep).Select(i => double.Lerp(Math.Max(min, 178), Math.Min(max, 332), (i + 0.5) / sweep));
        return [.. Borders(pieces).Union([180, 330]).SelectMany(t => Around(t)).Concat(along).Distinct().Where(t => t >= min && t <= max)];
    }

    /// <summary>A number in precision T, and its neighbours on both sides, so many bits apart.</summary>
    private static IEnumerable<double> Around(double x, double bits = 1) =>
        Enumerable.Range(-6, 13).Select(n => Round(Round(x) + n * bits * Math.ScaleB(Epsilon, Math.ILogB(x))));

    private static IEnumerable<double> Borders(Piece highest) => Limits(highest).SelectMany(limits => new[] { limits.From, limits.To });

    /// <summary>Of each piece, from the highest down, in precision T.</summary>
    private static IEnumerable<(double From, double To)> Limits(Piece highest)
    {
        for (Piece? piece = highest; piece is not null && double.IsFinite(piece.Limits.From.Double); piece = piece.Below)
        {
            var (from, to) = (piece.Limits.From, piece.Limits.To);
            yield return typeof(T) == typeof(float) ? (from.Single, to.Single) : (from.Double, to.Double);
        }
    }

    /// <summary>The pieces reach both ends, and no number lies between two of them.</summary>
    private static void AssertCovers(double from, double to, Piece highest)
    {
        (double From, double To)[] limits = [.. Limits(highest)];
        Assert.True(limits is [var top, ..] && top.To >= to && limits[^1].From <= from, $"The pieces are {string.Join(", ", limits)}.");
        Assert.All(limits.Zip(limits.Skip(1)), pair =>
            Assert.Equal(T.CreateTruncating(pair.First.From), T.BitIncrement(T.CreateTruncating(pair.Second.To))));
    }
}

public sealed class DoubleUsualAirTests : UsualAirTests<double>;

public sealed class FloatUsualAirTests : UsualAirTests<float>;
