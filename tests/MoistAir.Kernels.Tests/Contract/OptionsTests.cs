using System.Reflection;

namespace MoistAir.Kernels.Tests;

/// <summary>Constants, formulas, surfaces and execution options are values, and refuse nonsense where it is given.</summary>
public sealed class OptionsTests
{
    private static readonly ThermodynamicConstants Default = ThermodynamicConstants.Default;

    private static readonly double[] Unphysical = [0, -1, double.NaN, double.PositiveInfinity];

    private static readonly PropertyInfo[] Settable =
        [.. typeof(ThermodynamicConstants).GetProperties().Where(property => property.CanWrite)];

    [Fact]
    public void Constants_CompareByValue_AndEveryPropertyCounts()
    {
        var roundTrip = ThermodynamicConstants.Default with { Gravity = 3.7 } with { Gravity = 9.81 };
        Assert.Equal(Default, roundTrip);
        Assert.Equal(Default, new ThermodynamicConstants());
        Assert.Equal(Default.GetHashCode(), roundTrip.GetHashCode());

        var other = Setting.Changed with { MinTemperature = 50, MaxTemperature = 600, SaturationFormula = SaturationFormula.Ifs };
        Assert.All(Settable, property => Assert.NotEqual(Default, With(property, property.GetValue(other))));
    }

    [Fact]
    public void ChangedConstants_LeaveNoStaleCoefficients()
    {
        // A factor whose eighth root is a power of two scales es exactly.
        double[] before = new double[1], changed = new double[1], after = new double[1];
        Saturation.VaporPressure(290.0, before, constants: Default);
        Saturation.VaporPressure(290.0, changed, constants: Default with { TriplePointPressure = 256 * Default.TriplePointPressure });
        Saturation.VaporPressure(290.0, after, constants: Default);
        Assert.InRange(before[0], 1900, 1940);
        Assert.Equal([256 * before[0], before[0]], [changed[0], after[0]]);
    }

    [Fact]
    public void DerivedConstants_FollowTheirDefinitions()
    {
        var c = Setting.Changed;
        Assert.Equal(
            [8.2 / 0.030, 8.2 / 0.0175, 0.0175 / 0.030, 9.5 / 1040],
            [c.DryAirGasConstant, c.VaporGasConstant, c.MolarMassRatio, c.DryAdiabaticLapseRate]);
    }

    [Fact]
    public void AnUnphysicalConstant_IsRefusedByName() => Assert.All(Settable, property =>
    {
        IEnumerable<object> values = property.GetValue(Default) switch
        {
            IdealGas gas => Unphysical.SelectMany(x => new object[] { gas with { MolarMass = x }, gas with { HeatCapacity = x } }),
            CondensedPhase phase =>
                Unphysical.SelectMany(x => new object[] { phase with { ReferenceLatentHeat = x }, phase with { HeatCapacity = x } }),
            SaturationFormula => [null!],
            _ => Unphysical.Append(property.Name == nameof(Default.ThermalAccommodation) ? 1.01 : 0).Cast<object>(),
        };
        Assert.All(values, value =>
            Assert.Equal(property.Name, Assert.ThrowsAny<ArgumentException>(() => With(property, value)).ParamName));
    });

    [Fact]
    public void ATemperatureRange_MayPassThroughNonsenseWhileItIsSet() =>
        Assert.InRange(
            Scalar.Droplet.ContinuumThermalConductivity(650, Default with { MinTemperature = 600, MaxTemperature = 700 }), 0.05, 0.06);

    [Fact]
    public void WithGasConstants_YieldsThemWithinAnUlp_AndChangesOnlyTheMolarMasses()
    {
        for (double rd = 286, rv = 461; rd < 288; rd += 0.01, rv += 0.007)
        {
            var c = Setting.Changed.WithGasConstants(rd, rv);
            Assert.InRange(c.DryAirGasConstant, Math.BitDecrement(rd), Math.BitIncrement(rd));
            Assert.InRange(c.VaporGasConstant, Math.BitDecrement(rv), Math.BitIncrement(rv));
            Assert.Equal(Setting.Changed with { DryAir = new(c.DryAir.MolarMass, 1040), Vapor = new(c.Vapor.MolarMass, 1900) }, c);
        }

        Assert.All(Unphysical, bad => Assert.Throws<ArgumentOutOfRangeException>("dryAir", () => Default.WithGasConstants(bad, 461)));
        Assert.All(Unphysical, bad => Assert.Throws<ArgumentOutOfRangeException>("vapor", () => Default.WithGasConstants(287, bad)));
    }

    [Fact]
    public void Formulas_CompareByTheirCurves()
    {
        var bolton = SaturationFormula.FromMagnus(new(611.2, 17.67, 243.5));
        Assert.True(bolton == SaturationFormula.Bolton && bolton != SaturationFormula.Magnus && bolton != null);
        Assert.Equal(SaturationFormula.Bolton.GetHashCode(), bolton!.GetHashCode());
        Assert.Equal(Default with { SaturationFormula = bolton }, Default with { SaturationFormula = SaturationFormula.Bolton });
        Assert.Equal(Setting.Formulas, Setting.Formulas.Distinct());
    }

    [Fact]
    public void ANamedFormula_PrintsItsName() =>
        Assert.All(Setting.NamedFormulas, named => Assert.Equal(named.Key, named.Value.ToString()));

    [Fact]
    public void AFormula_HasAnIceCurveOnlyIfItWasGivenOne()
    {
        var curve = new MagnusCurve(611, 17, 243);
        Assert.True(Setting.HasIce(SaturationFormula.FromMagnus(curve, curve)));
        Assert.All([SaturationFormula.FromMagnus(curve), SaturationFormula.Bolton], formula => Assert.False(Setting.HasIce(formula)));
    }

    [Fact]
    public void AnUnphysicalCurve_IsRefused() => Assert.All(Unphysical, x =>
    {
        var good = new MagnusCurve(611, 17, 243);
        MagnusCurve[] curves = [new(x, 17, 243), new(611, x, 243), new(611, 17, x), new(611, 17, 243, x)];
        Assert.All(curves, curve => Assert.Throws<ArgumentOutOfRangeException>("liquid", () => SaturationFormula.FromMagnus(curve)));
        Assert.All(curves, curve => Assert.Throws<ArgumentOutOfRangeException>("ice", () => SaturationFormula.FromMagnus(good, curve)));
    });

    [Fact]
    public void Surfaces_CompareByValue_AndPrintAsCode()
    {
        Assert.Equal(Surface.Liquid, default);
        Assert.True(Surface.Mixed(0.4) == Setting.Surfaces[2] && Surface.Mixed(0.4) != Surface.Mixed(0.5));
        Assert.NotEqual(Surface.LinearRamp(240, 270), Surface.QuadraticRamp(240, 270));
        Assert.Equal(
            ["Liquid", "Ice", "Mixed(0.4)", "IceBelowFreezing", "LinearRamp(233.15, 273.15)", "QuadraticRamp(250.16, 273.16)"],
            Setting.Surfaces.Select(surface => surface.ToString()));
    }

    [Fact]
    public void ASenselessSurface_IsRefused()
    {
        Assert.All([-0.1, 1.5, double.NaN], x => Assert.Throws<ArgumentOutOfRangeException>("liquidFraction", () => Surface.Mixed(x)));
        Assert.All(Unphysical, x => Assert.Throws<ArgumentOutOfRangeException>("allIce", () => Surface.LinearRamp(x, 273)));
        Assert.All(Unphysical.Append(250), x =>
            Assert.Throws<ArgumentOutOfRangeException>("allLiquid", () => Surface.QuadraticRamp(250, x)));
    }

    [Fact]
    public void Execution_DefaultsToOneThreadWithoutChecks()
    {
        Assert.Equal(new Execution { MaxThreads = 1 }, default);
        Assert.Equal(
            [(1, false), (int.MaxValue, false), (1, true)],
            new[] { default, Execution.Parallel, Execution.Checked }.Select(e => (e.MaxThreads, e.ThrowOnOutOfRange)));
        Assert.Throws<ArgumentOutOfRangeException>(nameof(Execution.MaxThreads), () => new Execution { MaxThreads = 0 });
    }

    private static ThermodynamicConstants With(PropertyInfo property, object? value)
    {
        var constants = new ThermodynamicConstants();
        property.SetValue(constants, value, BindingFlags.DoNotWrapExceptions, null, null, null);
        return constants;
    }
}
