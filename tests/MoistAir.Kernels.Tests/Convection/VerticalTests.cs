namespace MoistAir.Kernels.Tests;

/// <summary>What holds for anything that computes one column's results. A subclass says how, and how closely.</summary>
/// <remarks>Exact values are those of a separate implementation, with es and the condensation level in 50 digits.</remarks>
public abstract partial class VerticalTests
{
    private const double NaN = double.NaN;
    private const string Santarem = "santarem_2012-01-01_00Z", Perth = "perth_2010-03-22_00Z", Boise = "boise_2010-12-09_12Z";

    private static readonly ConvectiveEnergy AllNaN = new(NaN, NaN, NaN, NaN, NaN, NaN);

    private static readonly Dictionary<string, LiftedParcel> Parcels = new()
    {
        ["surface"] = LiftedParcel.SurfaceBased,
        ["mixed"] = LiftedParcel.MixedLayer(),
        ["unstable"] = LiftedParcel.MostUnstable(),
        ["reversible"] = LiftedParcel.SurfaceBased with { IsReversible = true },
    };

    private protected abstract ColumnBounds Bounds { get; }

    [Fact]
    public void RealSoundings_HaveTheirCapeAndCin()
    {
        (string File, string Parcel, double Cape, double Cin)[] cases =
        [
            (Santarem, "surface", 2650.5, 45.6),
            (Santarem, "mixed", 1538.7, 20.4),
            (Santarem, "unstable", 2841.5, 41.9),
            (Santarem, "reversible", 1638.7, 49.0),
            (Perth, "surface", 151.9, 77.5),
            (Perth, "mixed", 215.1, 51.5),
            (Perth, "unstable", 353.6, 20.6),
            (Boise, "surface", 0, NaN),
            (Boise, "unstable", 85.0, 0.3),
        ];
        foreach (var (file, parcel, cape, cin) in cases)
        {
            var results = Convection(SampleColumn.Archived(file), Parcels[parcel]);
            AssertNear(cape, results.Cape, 0.05 + Bounds.Energy(cape));
            AssertNear(cin, results.Cin, 0.05 + Bounds.Energy(cin));
        }

        // The archive prints 186.56 J/kg for a parcel mixed over the lowest 500 m.
        AssertNear(183.85, Convection(SampleColumn.Archived(Perth), LiftedParcel.MixedLayer(5687)).Cape, 0.05 + Bounds.Energy(183.85));
    }

    [Theory]
    [InlineData("storm", "surface", 3007.000, 70.595, 1e5, 87690.6, 78656.8, 18417.9)]
    [InlineData("storm", "mixed", 2778.562, 72.900, 1e5, 86479.3, 77756.1, 18707.5)]
    [InlineData("storm", "unstable", 3302.855, 52.041, 96000, 88160.6, 79765.5, 18055.7)]
    [InlineData("storm", "reversible", 2254.408, 82.070, 1e5, 87690.6, 76734.2, 18613.8)]
    [InlineData("storm.csv", "surface", 3101.295, 64.140, 1e5, 86442.4, 75984.9, 17298.8)]
    [InlineData("storm.csv", "mixed", 2704.866, 91.517, 1e5, 86104.0, 74550.6, 17818.7)]
    [InlineData("storm.csv", "unstable", 3101.295, 64.140, 1e5, 86442.4, 75984.9, 17298.8)]
    [InlineData("storm.csv", "reversible", 2341.119, 80.024, 1e5, 86442.4, 74004.9, 17381.1)]
    [InlineData("two layers", "surface", 527.698, 8.300, 1e5, 91521.6, 89418.3, 28712.0)] // the interval spans both
    [InlineData("two layers", "mixed", 264.888, 163.731, 1e5, 89332.8, 52501.6, 30438.5)] // it is the upper one
    [InlineData("elevated", "surface", 0, NaN, 1e5, 95586.4, NaN, NaN)]
    [InlineData("elevated", "unstable", 3302.855, 52.041, 96000, 88160.6, 79765.5, 18055.7)]
    [InlineData("stable", "mixed", 0, NaN, 1e5, 81515.2, NaN, NaN)]
    [InlineData("saturated", "surface", 4409.817, 45.530, 1e5, 1e5, 83706.3, 16811.6)]
    [InlineData("saturated", "reversible", 3334.288, 79.052, 1e5, 1e5, 80485.4, 16928.9)]
    [InlineData("supersaturated", "surface", 6052.003, 0, 1e5, 1e5, 1e5, 15243.9)]
    [InlineData("supersaturated", "reversible", 4721.945, 6.423, 1e5, 1e5, 93600.7, 15294.7)]
    [InlineData("dry", "surface", 0, NaN, 1e5, NaN, NaN, NaN)]
    [InlineData("dry", "mixed", 0, NaN, 1e5, NaN, NaN, NaN)]
    [InlineData("dry", "unstable", 0, NaN, 1e5, NaN, NaN, NaN)]
    [InlineData("thick layer", "surface", 3012.633, 46.165, 1e5, 87690.6, 83127.3, 18417.9)]
    [InlineData("thick layer", "mixed", 2147.684, 54.398, 1e5, 83744.0, 74935.1, 19558.8)]
    [InlineData("cut off", "surface", 1269.688, 70.595, 1e5, 87690.6, 78656.8, NaN)]
    [InlineData("up to 1 Pa", "surface", 3007.000, 70.595, 1e5, 87690.6, 78656.8, 18417.9)]
    [InlineData("up to 1 Pa", "reversible", 2254.408, 82.070, 1e5, 87690.6, 76734.2, 18613.8)]
    [InlineData("repeated pressure", "surface", 2926.902, 70.595, 1e5, 87690.6, 78656.8, 18417.9)]
    [InlineData("shallow", "surface", 0, NaN, 1e5, 87690.6, NaN, NaN)]
    [InlineData("shallow", "mixed", NaN, NaN, NaN, NaN, NaN, NaN)]
    public void MadeUpColumn_HasItsExactResults(
        string name, string parcel, double cape, double cin, double origin, double condensation, double free, double equilibrium) =>
        AssertNear(new(cape, cin, origin, condensation, free, equilibrium), Convection(SampleColumn.Named(name), Parcels[parcel]));

    [Theory]
    [InlineData("storm", 38.254)]
    [InlineData("repeated pressure", 38.254)]
    [InlineData("up to 1 Pa", 38.257)]
    [InlineData("shallow", 12.595)]
    [InlineData("dry", 0)]
    public void MadeUpColumn_HasItsPrecipitableWater(string name, double water) =>
        AssertNear(water, PrecipitableWater(SampleColumn.Named(name)), 6e-4);

    [Fact]
    public void PrecipitableWater_OfUniformHumidity_IsItsShareOfTheMass() =>
        AssertNear(0.01 * 9e4 / 9.5, PrecipitableWater([.. SampleColumn.Storm.Select(x => x with { Q = 0.01 })], Setting.Changed), 1e-4);

    [Fact]
    public void Depth_IncludesItsEnd()
    {
        SampleLevel[] shallow = SampleColumn.Named("shallow");
        Assert.Equal(1e5, Convection(shallow, LiftedParcel.MixedLayer(8000)).OriginPressure);
        Assert.Equal(AllNaN, Convection(shallow, LiftedParcel.MixedLayer(8001)));
        Assert.Equal(96000, Convection(shallow, LiftedParcel.MostUnstable(4000)).OriginPressure);
        Assert.Equal(1e5, Convection(shallow, LiftedParcel.MostUnstable(3999)).OriginPressure);
    }

    [Fact]
    public void MostUnstable_RanksDryLevelsLast()
    {
        SampleLevel[] column = [.. SampleColumn.Storm.Select(level => level with { Q = level.P == 92000 ? 1e-4 : 0 })];
        Assert.Equal(92000, Convection(column, LiftedParcel.MostUnstable()).OriginPressure);
    }

    [Fact]
    public void BuoyancyBelowTheCondensationLevel_IsNoCape()
    {
        var results = Convection([new(310, 1e5, 0.002), new(290, 9e4, 0.002), new(280, 8e4, 0.002)]);
        Assert.Equal(0, results.Cape);
        Assert.InRange(results.CondensationPressure, 5e4, 7e4);
    }

    [Fact]
    public void ParcelColderThanTheMagnusPole_ChangesNothing()
    {
        var bolton = Setting.Of(SaturationFormula.Bolton).Constants;
        var results = Convection(SampleColumn.Named("up to 1 Pa"), default, bolton);
        Assert.InRange(results.Cape, 2900, 3100);
        AssertNear(Convection(SampleColumn.Storm, default, bolton), results);
    }

    [Fact]
    public void MixedLayerWarmerThanAValidInput_StillCondenses()
    {
        var lowered = ThermodynamicConstants.Default with { MaxTemperature = 303.2 };
        var parcel = LiftedParcel.MixedLayer(2e4);
        AssertNear(Convection(SampleColumn.Storm, parcel), Convection(SampleColumn.Storm, parcel, lowered));
        Assert.InRange(Convection(SampleColumn.Storm, parcel, lowered).Cape, 100, 3000);
    }

    [Fact]
    public void PureVaporThatKeepsItsCondensate_IsNaN() => Assert.Equal(
        AllNaN, Convection([new(380, 1e5, 1), .. SampleColumn.Storm[1..]], Parcels["reversible"]));

    private protected abstract ConvectiveEnergy Convection(
        SampleLevel[] column, LiftedParcel parcel = default, ThermodynamicConstants? constants = null);

    private protected abstract double PrecipitableWater(SampleLevel[] column, ThermodynamicConstants? constants = null);

    private static void AssertNear(double expected, double actual, double tolerance) => Assert.True(
        double.IsNaN(expected) ? double.IsNaN(actual) : Math.Abs(actual - expected) <= tolerance,
        $"{actual} is not within {tolerance} of {expected}.");

    private void AssertNear(ConvectiveEnergy expected, ConvectiveEnergy actual)
    {
        AssertNear(expected.Cape, actual.Cape, Bounds.Energy(expected.Cape));
        AssertNear(expected.Cin, actual.Cin, Bounds.Energy(expected.Cin));
        Assert.Equal(expected.OriginPressure, actual.OriginPressure);
        AssertNear(expected.CondensationPressure, actual.CondensationPressure, Bounds.Pressure);
        AssertNear(expected.FreeConvectionPressure, actual.FreeConvectionPressure, Bounds.Pressure);
        AssertNear(expected.EquilibriumPressure, actual.EquilibriumPressure, Bounds.Pressure);
    }
}

/// <summary>How far a column's results may lie from the exact ones: energies in J/kg and as a fraction, and pressures in Pa.</summary>
internal sealed record ColumnBounds(double Absolute, double Relative, double Pressure)
{
    public static ColumnBounds Double { get; } = new(1, 5e-4, 100);

    public static ColumnBounds Single { get; } = new(3, 2e-3, 300);

    public double Energy(double exact) => Absolute + Relative * exact;
}
