namespace MoistAir.Kernels.Tests;

/// <summary>What holds for anything that computes the three functions of ascent. A subclass says how, and how closely.</summary>
/// <remarks>Exact values are those of a separate implementation, with es and the condensation level in 50 digits.</remarks>
public abstract class AscentTests
{
    private const double NaN = double.NaN;

    /// <summary>How far a result may lie from the exact one between 1 and 110 kPa, in K.</summary>
    private protected abstract double Bound { get; }

    [Theory]
    [InlineData(298.15, 1e5, 5e4, 272.665335)]
    [InlineData(298.15, 1e5, 2e4, 225.125005)]
    [InlineData(298.15, 1e5, 1e5, 298.15)]
    [InlineData(308.15, 1.05e5, 1e3, 110.580772)]
    [InlineData(250, 1e5, 1e4, 130.364816)]
    [InlineData(230, 2e4, 1.1e5, 302.939653)] // downwards
    [InlineData(350, 5e4, 1e4, 314.987845)] // mostly vapor
    public void SaturatedTemperature_HasItsExactValue(double t, double p, double target, double exact) =>
        AssertNear(exact, SaturatedTemperature(t, p, target));

    [Theory]
    [InlineData(300, 1e5, 0.015, 9.5e4, 295.652536)] // below cloud base
    [InlineData(300, 1e5, 0.015, 5e4, 268.212527)]
    [InlineData(300, 1e5, 0.015, 1e3, 92.564639)] // colder than a valid input
    [InlineData(280, 8e4, 0.004, 1.05e5, 302.588845)] // downwards
    [InlineData(300, 1e5, 1e-6, 1e4, 155.436579)]
    [InlineData(300, 1e5, 0, 5e4, 246.124430)]
    [InlineData(300, 1e5, -1e-3, 5e4, 246.113085)]
    [InlineData(290, 9e4, 0.016, 9e4, 292.005883)] // supersaturated, so warmer where it stands
    [InlineData(290, 9e4, 0.016, 1e5, 298.825168)] // and dry below its level
    public void ParcelTemperature_HasItsExactValue(double t, double p, double q, double target, double exact) =>
        AssertNear(exact, ParcelTemperature(t, p, q, target));

    [Theory]
    [InlineData(300, 1e5, 0.015, 295.400959, 295.400959)]
    [InlineData(280, 7e4, 0.002, 272.068164, 287.570024)]
    [InlineData(230, 2.5e4, 5e-5, 229.286590, 294.721065)]
    [InlineData(290, 9e4, 0.016, 292.005883, 295.769120)] // supersaturated
    [InlineData(315, 9.5e4, 1e-5, 286.500240, 288.563795)]
    public void WetBulb_HasItsExactValues(double t, double p, double q, double wetBulb, double potential)
    {
        var results = WetBulb(t, p, q);
        AssertNear(wetBulb, results.Temperature);
        AssertNear(potential, results.PotentialTemperature);
    }

    [Fact]
    public void Formula_IsThatOfTheConstants()
    {
        AssertNear(225.188148, SaturatedTemperature(298.15, 1e5, 2e4, Setting.Of(SaturationFormula.MurphyKoop).Constants));
        AssertNear(225.155807, SaturatedTemperature(298.15, 1e5, 2e4, Setting.Of(SaturationFormula.Bolton).Constants));
    }

    [Fact]
    public void SaturatedParcel_IsItsOwnWetBulbAndFollowsThePseudoadiabat()
    {
        foreach (var c in Setting.Formulas.Select(formula => Setting.Changed with { SaturationFormula = formula }))
        {
            double q = Scalar.Saturation.SpecificHumidityFromPressure(285, 8e4, constants: c);
            AssertNear(285, WetBulb(285, 8e4, q, c).Temperature);
            AssertNear(SaturatedTemperature(285, 8e4, c.StandardPressure, c), WetBulb(285, 8e4, q, c).PotentialTemperature, results: 2);
            AssertNear(SaturatedTemperature(285, 8e4, 3e4, c), ParcelTemperature(285, 8e4, q, 3e4, c), results: 2);
        }
    }

    [Fact]
    public void WetBulbPotentialTemperature_IsKeptByARisingParcel()
    {
        double start = WetBulb(303, 9.8e4, 0.012).PotentialTemperature;
        double clear = ParcelTemperature(303, 9.8e4, 0.012, 9e4), cloudy = ParcelTemperature(303, 9.8e4, 0.012, 4e4);
        AssertNear(start, WetBulb(clear, 9e4, 0.012).PotentialTemperature, results: 3);
        AssertNear(start, SaturatedTemperature(cloudy, 4e4, 1e5), results: 3);
    }

    [Fact]
    public void AirColderThanTheMagnusPole_GoesOnAsDryAir()
    {
        var c = Setting.Of(SaturationFormula.Bolton).Constants;
        double dry = SaturatedTemperature(300, 1e5, 1e3, c) * Math.Pow(1e-3, c.DryAirGasConstant / c.DryAir.HeatCapacity);
        Assert.InRange(SaturatedTemperature(300, 1e5, 1, c), dry - 0.05, dry + 0.05);
        Assert.InRange(ParcelTemperature(300, 1e5, 0.015, 1, c), 12, dry);
    }

    [Theory]
    [InlineData(NaN, 1e5, 5e4)]
    [InlineData(300, NaN, 5e4)]
    [InlineData(300, 1e5, NaN)]
    [InlineData(25, 1e5, 5e4)]
    [InlineData(300, -9999, 5e4)]
    [InlineData(300, 1e5, 0)]
    [InlineData(300, 1e5, 2e8)]
    [InlineData(350, 1e5, 1e8)] // it would end above 500 K
    public void BadInputOrTooWarmAResult_IsNaN(double t, double p, double target)
    {
        Assert.Equal(NaN, SaturatedTemperature(t, p, target));
        Assert.Equal(NaN, ParcelTemperature(t, p, 0.01, target));
    }

    [Fact]
    public void BoilingStart_IsNaN() => Assert.Equal(NaN, SaturatedTemperature(330, 1e4, 5e3));

    [Theory]
    [InlineData(NaN)]
    [InlineData(12)]
    [InlineData(-0.02)]
    public void BadHumidity_IsNaN(double q)
    {
        Assert.Equal(NaN, ParcelTemperature(300, 1e5, q, 5e4));
        Assert.Equal(new(NaN, NaN), WetBulb(300, 1e5, q));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(-1e-3)]
    public void WetBulb_OfDryAir_IsThatOfATraceOfVapor(double q) =>
        Assert.InRange(WetBulb(250, 5e4, q).Temperature, 247.4255 - Bound, 247.4265 + Bound);

    [Theory]
    [InlineData(101, 1e-5, 0)]
    [InlineData(25, 1e5, 0.01)]
    [InlineData(300, 0, 0.01)]
    public void WetBulb_WithoutACondensationLevel_IsNaN(double t, double p, double q) => Assert.Equal(new(NaN, NaN), WetBulb(t, p, q));

    private protected abstract double SaturatedTemperature(double t, double p, double target, ThermodynamicConstants? constants = null);

    private protected abstract double ParcelTemperature(
        double t, double p, double q, double target, ThermodynamicConstants? constants = null);

    private protected abstract AdiabaticWetBulb WetBulb(double t, double p, double q, ThermodynamicConstants? constants = null);

    /// <summary>Each computed result that enters the comparison may err by the bound.</summary>
    private void AssertNear(double expected, double actual, int results = 1) =>
        Assert.True(Math.Abs(actual - expected) <= results * Bound, $"{actual} is not within {results * Bound} of {expected}.");
}
