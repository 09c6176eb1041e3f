using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>The documented answers on poles, steps and kinks. Nothing leaks from the branch not taken.</summary>
public abstract class EdgeTests<T> : KernelTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    [Theory]
    [InlineData("Humidity.MixingRatio", new[] { 1.0 })]
    [InlineData("Mixture.Density", new[] { 280, 1e5, 0, 1, 0 })]
    [InlineData("Adiabatic.HydrostaticProfile", new[] { 4e4, 288, 1e5 })]
    [InlineData("Adiabatic.CondensationLevel", new[] { 288, 1e5, 0 })]
    [InlineData("Adiabatic.EquivalentPotentialTemperature", new[] { 310.0, 3000, 300 })]
    [InlineData("Adiabatic.EquivalentPotentialTemperatureFromHumidity", new[] { 310.0, 3000, 1 })]
    [InlineData("Humidity.DewPoint", new[] { 1e5, 0 })]
    [InlineData("Humidity.DewPointFromRelativeHumidity", new[] { 288.0, 0 })]
    [InlineData("Kohler.EquilibriumSupersaturation", new[] { 5e-8, 1e-7, 283, 0.5 })]
    public void OnAPoleOrWithoutASolution_ValuesAndDerivativesAreNaN(string kernel, double[] x) => Assert.All(
        [.. Results(kernel, x), .. Gradient(kernel, x), .. Kernel.Named(kernel).Oracle(x, Setting.Default)],
        (double result) => Assert.Equal(double.NaN, result));

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(-1e-3)]
    public void DryAir_HasTheThetaEOfATraceOfVapor(double q)
    {
        AssertNear(304.687, Value("Adiabatic.EquivalentPotentialTemperatureFromHumidity", [250, 5e4, q]), 6e-4);
        AssertNear(304.687, Scalar.Adiabatic.EquivalentPotentialTemperatureFromHumidity(250, 5e4, q), 5e-4);
    }

    [Fact]
    public void Density_IsANumber_WithOnlyATraceOfGas()
    {
        double[] x = [300, 1e5, -1e-10, 1, 0];
        Assert.InRange(Results("Mixture.Density", x)[0] / Scalar.Mixture.Density(x[0], x[1], x[2], x[3], x[4]), 0.999, 1.001);
    }

    [Fact]
    public void AtAndBelowItsPole_AMagnusCurveIsNaN()
    {
        var setting = new Setting(Setting.Widened with { SaturationFormula = SaturationFormula.FromMagnus(new(600, 17, 240, 272)) });
        Assert.All([10.0, 32], t => Assert.Equal(double.NaN, Value("Saturation.VaporPressure", [t], setting)));
        Assert.Equal(0, Value("Saturation.VaporPressure", [33], setting));
    }

    [Fact]
    public void AtFreezing_ValueAndDerivativeAreThoseOfLiquid()
    {
        var stepped = Setting.Of(SaturationFormula.Magnus, Surface.IceBelowFreezing);
        double below = double.CreateTruncating(T.BitDecrement(T.CreateTruncating(273.15)));
        foreach (string kernel in (string[])["Saturation.VaporPressure", "Saturation.LatentHeat"])
        {
            AssertSameSide(kernel, [273.15], stepped, stepped with { Surface = Surface.Liquid });
            AssertSameSide(kernel, [below], stepped, stepped with { Surface = Surface.Ice });
        }
    }

    [Fact]
    public void AtTheEndsOfARamp_TheDerivativeIsThatOfTheWarmSide()
    {
        var ramp = Setting.Default with { Surface = Surface.LinearRamp(240, 272) };
        AssertSameSide("Saturation.LatentHeat", [272], ramp, Setting.Default);
        double fusion = Scalar.Saturation.LatentHeat(240, Surface.Ice) - Scalar.Saturation.LatentHeat(240);
        AssertRounding(1850 - 2108 - fusion / 32, Gradient("Saturation.LatentHeat", [240], ramp)[0], 64);
    }

    [Theory]
    [InlineData("Kohler.EquilibriumSupersaturation", new[] { 1e-7, 1e-7, 283 })]
    [InlineData("Kohler.EquilibriumSupersaturation", new[] { 3e-7, 1e-7, 283 })]
    [InlineData("Kohler.ApproximateEquilibriumSupersaturation", new[] { 3e-7, 1e-7, 283 })]
    [InlineData("Kohler.CriticalPoint", new[] { 1e-7, 283 })]
    [InlineData("Kohler.EquilibriumRadius", new[] { 1e-7, 283, 0.5 })]
    public void AtKappaZero_DerivativesAreThoseOfAnInsolubleParticle(string kernel, double[] x)
    {
        double[] gradient = Gradient(kernel, [.. x, 0]);
        Assert.All(gradient, derivative => Assert.True(double.IsFinite(derivative)));
        Assert.Equal(Gradient(kernel, [.. x, -1]), gradient);
        Assert.Equal(0, gradient[^1]);
    }

    [Fact]
    public void InDryAir_TheDerivativeByHumidityIsTheLimit()
    {
        AssertRounding(1e5 / ThermodynamicConstants.Default.MolarMassRatio, Gradient("Humidity.VaporPressure", [1e5, 0])[1], 4);
        string[] kernels =
            ["Humidity.WetBulbTemperature", "Humidity.RelativeHumidity", "SaturationAdjustment.FromLiquidIcePotentialTemperature"];
        Assert.All(kernels, kernel =>
        {
            double limit = Gradient(kernel, [290, 9e4, 1e-9])[2];
            AssertNear(limit, Gradient(kernel, [290, 9e4, 0])[2], 1e-4 * Math.Abs(limit));
        });
    }

    [Fact]
    public void AroundExactSaturation_TheDerivativeIsThatOfClearOrOfCloudyAir()
    {
        const string Adjust = "SaturationAdjustment.FromEnthalpy";
        double qs = Scalar.Saturation.SpecificHumidityFromPressure(285, 9e4), h = Scalar.Energy.Enthalpy(285, qs, 0, 0);
        double clear = Gradient(Adjust, [h, 9e4, qs * (1 - 1e-4)])[0], cloudy = Gradient(Adjust, [h, 9e4, qs * (1 + 1e-4)])[0];
        Assert.True(cloudy < clear / 2);
        for (int step = -40; step <= 40; step++)
        {
            double[] x = [h, 9e4, qs * (1 + step * Epsilon)];
            AssertNear(Results(Adjust, x)[2] > 0 ? cloudy : clear, Gradient(Adjust, x)[0], 1e-3 * clear);
        }
    }

    [Fact]
    public void WhereVaporPressureReachesThePressure_HumidityIsOneAndFlat() => Assert.All([500.0, 900], e =>
    {
        Assert.Equal(1, Value("Humidity.SpecificHumidity", [500, e]));
        Assert.Equal([0.0, 0], Gradient("Humidity.SpecificHumidity", [500, e]));
    });

    private static void AssertSameSide(string kernel, double[] x, Setting setting, Setting side)
    {
        AssertRounding(Value(kernel, x, side), Value(kernel, x, setting), 4);
        AssertRounding(Gradient(kernel, x, side)[0], Gradient(kernel, x, setting)[0], 16);
    }
}

public sealed class DoubleEdgeTests : EdgeTests<double>;

public sealed class FloatEdgeTests : EdgeTests<float>;
