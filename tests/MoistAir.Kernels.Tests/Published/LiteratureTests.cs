using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>Values that other people published, to their last digit or to the rounding of T.</summary>
public abstract class LiteratureTests<T> : KernelTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>Romps (2017), J. Atmos. Sci. 74, 3891, who gives internal energies and isochoric heat capacities.</summary>
    private static readonly ThermodynamicConstants Romps = new()
    {
        EnergyReferenceTemperature = 273.16,
        TriplePointPressure = 611.65,
        DryAir = new(8.314462618 / 287.04, 719 + 287.04),
        Vapor = new(8.314462618 / 461, 1418 + 461),
        Liquid = new(2.3740e6 + 461 * 273.16, 4119),
        Ice = new(2.3740e6 + 0.3337e6 + 461 * 273.16, 1861),
    };

    /// <summary>
    /// Murphy and Koop (2005), Q. J. R. Meteorol. Soc. 131, 1539, appendix C. The last figure is the unit of the last digit.
    /// </summary>
    [Theory]
    [InlineData(150, false, 6.106e-6, 1e-9)]
    [InlineData(180, false, 0.0053975, 1e-7)]
    [InlineData(210, false, 0.70202, 1e-5)]
    [InlineData(240, false, 27.272, 1e-3)]
    [InlineData(273.15, false, 611.154, 1e-3)]
    [InlineData(273.16, false, 611.657, 1e-3)]
    [InlineData(150, true, 1.562e-5, 1e-8)]
    [InlineData(180, true, 0.011239, 1e-6)]
    [InlineData(210, true, 1.2335, 1e-4)]
    [InlineData(240, true, 37.667, 1e-3)]
    [InlineData(273.15, true, 611.213, 1e-3)]
    [InlineData(273.16, true, 611.657, 1e-3)]
    [InlineData(300, true, 3536.8, 0.1)]
    public void MurphyKoop_MatchesPublishedTable(double t, bool liquid, double es, double digit)
    {
        var setting = Setting.Of(SaturationFormula.MurphyKoop, liquid ? Surface.Liquid : Surface.Ice);
        AssertNear(es, Value("Saturation.VaporPressure", [t], setting), digit / 2 + 84 * Epsilon * es);
    }

    [Fact]
    public void Mixture_MatchesTheManualOfBreeze()
    {
        AssertRounding(ThermodynamicConstants.Default.DryAirGasConstant + 1.74527474908848, Value("Mixture.GasConstant", [0.01, 0, 0]), 4);
        AssertRounding(1005 + 8.45, Value("Mixture.HeatCapacity", [0.01, 0, 0]), 4);
    }

    [Theory]
    [InlineData(1, 0.010359995391195264)]
    [InlineData(0, 0.011945100768555072)]
    [InlineData(0.4, 0.01128386068542303)]
    public void SaturationHumidity_MatchesTheManualOfBreeze(double liquidFraction, double expected)
    {
        double density = Value("Mixture.Density", [288, 101325, 0, 0, 0]);
        var setting = Setting.Default with { Surface = Surface.Mixed(liquidFraction) };
        AssertRounding(expected, Value("Saturation.SpecificHumidityFromDensity", [288, density], setting), 80);
    }

    /// <summary>The checks in Romps's program: a relative humidity of 0.5 at 1e5 Pa, heights to 1e-10 of their size.</summary>
    [Theory]
    [InlineData(300, true, 1433.844139279, 1639.249726127)]
    [InlineData(300, false, 923.2222457185, 1217.336637217)]
    [InlineData(200, true, 542.8017712435, -8.609834216556)]
    [InlineData(200, false, 1061.585301941, 508.6366558898)]
    public void CondensationLevel_MatchesRomps(double t, bool humidityOverLiquid, double condensation, double deposition)
    {
        Setting liquid = new(Romps), ice = new(Romps, Surface.Ice);
        double q = Value("Humidity.SpecificHumidityFromRelativeHumidity", [t, 1e5, 0.5], humidityOverLiquid ? liquid : ice);
        double rounding = 4 * Epsilon * t * 1006 / 9.81;
        AssertNear(condensation, Results("Adiabatic.CondensationLevel", [t, 1e5, q], liquid)[2], 1e-10 * condensation + rounding);
        AssertNear(deposition, Results("Adiabatic.CondensationLevel", [t, 1e5, q], ice)[2], 1e-10 * Math.Abs(deposition) + rounding);
    }

    /// <summary>MetPy 1.4 documents 353.937994 K, with 2/7 and 0.62196 where Bolton (1980) has 0.2854 and 0.622.</summary>
    [Fact]
    public void EquivalentPotentialTemperature_IsBoltonsFit()
    {
        double thetaE = Value("Adiabatic.EquivalentPotentialTemperature", [293.15, 85000, 291.15]);
        AssertNear(353.937994, thetaE, 0.02);
        AssertNear(353.92052, thetaE, 5e-6 + 32 * Epsilon * thetaE);
    }

    /// <summary>
    /// ASHRAE Handbook Fundamentals (2017), chapter 1, example 1: 40 °C and a wet bulb of 20 °C are 6.5 g/kg, to 0.1 g/kg.
    /// </summary>
    [Fact]
    public void WetBulb_MatchesAshrae() => AssertNear(293.15, Value("Humidity.WetBulbTemperature", [313.15, 101325, 0.0065 / 1.0065]), 0.1);
}

public sealed class DoubleLiteratureTests : LiteratureTests<double>;

public sealed class FloatLiteratureTests : LiteratureTests<float>;
