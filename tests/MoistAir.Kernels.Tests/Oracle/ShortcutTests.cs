using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>In usual air a solver trusts its last step without a check. These are the places where that could go wrong.</summary>
public abstract class ShortcutTests<T> : KernelTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private const double P = 5e4;

    [Theory, InlineData("a polynomial with a short shelf"), InlineData("a polynomial with an inflection")]
    public void OnACurveThatBendsSharply_SolversKeepTheirBound(string name)
    {
        var (c, random) = (OddCurves.All[name], new Random(1));
        double[][] Rows(Func<double, double, double, double[]> row) =>
        [
            .. from t in Enumerable.Range(0, 300).Select(_ => 300 + 4 * random.NextDouble())
               select row(t, Scalar.Saturation.SpecificHumidityFromPressure(t, P, default, c), random.NextDouble()),
        ];

        AssertAgreement("Humidity.WetBulbTemperature", new(c), Rows((t, qs, u) => [t + 20 * (u - 0.5), P, qs - 0.008 * (u - 0.5)]));
        AssertAgreement(
            "Condensation.FromPotentialTemperatureAndExner", new(c), Rows((t, qs, u) => [t - 10 * u, 1, P, qs + 0.004 * u]));
    }

    [Theory, InlineData(200, 500), InlineData(100, 290)]
    public void ACondensationLevel_IsNaNJustBeyondTheValidTemperatures(double min, double max)
    {
        var c = ThermodynamicConstants.Default with { MinTemperature = min, MaxTemperature = max };
        double[][] rows =
        [
            .. from t in (double[])[205, 240, 275, 289]
               from beyond in Enumerable.Range(-20, 41).Select(n => 0.01 * n + 0.005)
               let level = min > 180 ? min - beyond : max + beyond
               let pressure = P * Math.Pow(level / t, 3.5)
               select new[] { t, P, Scalar.Saturation.SpecificHumidityFromPressure(level, pressure) },
        ];
        Assert.Contains(rows, x => double.IsNaN(Kernel.Named("Adiabatic.CondensationLevel").Oracle(x, new(c))[0]));
        AssertAgreement("Adiabatic.CondensationLevel", new(c), rows);
    }

    /// <summary>Rounding must not put the dew point on the other side of the kink.</summary>
    [Fact]
    public void SaturatedAirAtAKink_IsAtItsDewPoint()
    {
        const string Name = "Humidity.DewPointFromRelativeHumidity";
        (Surface Surface, double Kink)[] kinks =
        [
            (Surface.IceBelowFreezing, 273.15), (Surface.LinearRamp(253, 268), 253), (Surface.LinearRamp(253, 268), 268),
            (Surface.LinearRamp(253.15, 273.15), 253.15), (Surface.QuadraticRamp(250.16, 273.16), 273.16),
        ];
        foreach (var (setting, t) in from f in Setting.FormulasWithIce from k in kinks select (Setting.Of(f, k.Surface), Round(k.Kink)))
        {
            // Where es steps down at the freezing point, a frost point comes first.
            if (Scalar.Humidity.DewPointFromRelativeHumidity(t + 1e-4, 1, setting.Surface, setting.Constants) > t)
            {
                double[] es = Results("Saturation.Properties", [t, P], setting), slopes = Gradient(Name, [t, 1], setting);
                Assert.Equal(t, Value(Name, [t, 1], setting));
                AssertRounding(1, slopes[0], 4);
                AssertRounding(es[0] / es[1], slopes[1], 64);
            }
        }
    }
}

public sealed class DoubleShortcutTests : ShortcutTests<double>;

public sealed class FloatShortcutTests : ShortcutTests<float>;
