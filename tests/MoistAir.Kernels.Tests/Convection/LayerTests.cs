using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>What holds for anything that computes a layer of one column. A subclass says how, and how closely.</summary>
/// <remarks>Exact values are those of a separate implementation, with es and the condensation level in 50 digits.</remarks>
public abstract class LayerTests
{
    private const double NaN = double.NaN;

    private static readonly SampleLevel[] Analysis = SampleColumn.Analysis;

    private protected abstract ColumnBounds Bounds { get; }

    /// <summary>The bound on a temperature, in K.</summary>
    private protected abstract double Kelvins { get; }

    /// <summary>The bound on a sum over levels, as a fraction.</summary>
    private protected abstract double Rounding { get; }

    [Theory]
    [InlineData(null, false, null, 2393.7, 4.6, -6.126, 39.985)]
    [InlineData(9e4, true, null, 1345.1, 0, -4.122, 24.948)]
    [InlineData(9e4, false, null, 1058.2, 25.8, -3.481, 25.237)]
    [InlineData(1.02e5, false, null, 2395.2, 4.5, -6.129, 43.166)]
    [InlineData(null, false, 6e4, 324.4, 4.6, NaN, 36.773)]
    public void Layer_HasItsExactResults(double? bottom, bool isObserved, double? top, double cape, double cin, double index, double water)
    {
        var ground = SampleLevel.Observed(900, 26, 15);
        var results = Compute(Analysis, new(bottom, isObserved ? ground.T : null, isObserved ? ground.Q : null, top));
        AssertNear(cape, results.Convection.Cape, 0.05 + Bounds.Energy(cape));
        AssertNear(cin, results.Convection.Cin, 0.05 + Bounds.Energy(cin));
        AssertNear(index, results.Convection.LiftedIndex, 5e-4 + Kelvins);
        AssertNear(water, results.Water, 6e-4);
    }

    [Fact]
    public void ThicknessAndDowndraft_HaveTheirExactValues()
    {
        AssertNear(5744.767, Compute(Analysis, new(Top: 5e4)).Thickness, 5e-4 + 5744 * Rounding);
        var (_, _, thickness, downdraft, heights) = Compute(Analysis);
        AssertNear(5744.767, heights[4], 5e-4 + 5744 * Rounding);
        Assert.Equal((0, thickness), (heights[0], heights[^1]));
        AssertNear(796.3, downdraft.Cape, 0.05 + Bounds.Energy(796.3));
        Assert.Equal(7e4, downdraft.OriginPressure);
        AssertNear(290.6, downdraft.Temperature, 5e-4 + Kelvins);
    }

    [Fact]
    public void IsothermalAir_FollowsTheBarometricFormula()
    {
        SampleLevel[] column = [.. Analysis.Select(level => level with { T = 250, Q = 0 })];
        var results = Compute(column, new(9e4, Top: 2.5e4), constants: Setting.Changed);
        double scale = Setting.Changed.DryAirGasConstant * 250 / Setting.Changed.Gravity;
        AssertNear(scale * Math.Log(9e4 / 2.5e4), results.Thickness, 1e4 * Rounding);
        Assert.All(column.Zip(results.Heights), each => AssertNear(
            each.First.P is < 9e4 and > 2.5e4 ? scale * Math.Log(9e4 / each.First.P) : NaN, each.Second, 1e4 * Rounding));
    }

    [Fact]
    public void ColdAirOverAWarmSea_HasCapeThatMostUnstableMisses()
    {
        Assert.Equal(0, Compute(SampleColumn.ColdOutbreak, parcel: LiftedParcel.MostUnstable()).Convection.Cape);
        AssertNear(75.1, Compute(SampleColumn.ColdOutbreak, parcel: LiftedParcel.LargestCape()).Convection.Cape, 0.05 + Bounds.Energy(75));
    }

    [Theory]
    [InlineData("storm", 3e4)]
    [InlineData("storm", 4000)]
    [InlineData("storm", 3999)]
    [InlineData("elevated", 3e4)]
    [InlineData("two layers", 1e5)]
    [InlineData("dry", 3e4)]
    public void LargestCape_IsTheBestOfTheColumnsThatStartWithinItsDepth(string name, double depth)
    {
        SampleLevel[] column = SampleColumn.Named(name);
        LayerResults best = Enumerable.Range(0, column.Length - 1).Where(k => column[k].P >= column[0].P - depth)
            .Select(k => Compute(column[k..])).MaxBy(results => results.Convection.Cape)!;
        Assert.Equal(best.All[..9], Compute(column, parcel: LiftedParcel.LargestCape(depth)).All[..9]);
    }

    [Fact]
    public void Origin_IsTheAirThatIsLifted()
    {
        var unstable = Compute(SampleColumn.Storm, parcel: LiftedParcel.MostUnstable()).Convection;
        AssertNear(SampleColumn.Storm[1].T, unstable.OriginTemperature, 300 * Rounding);
        AssertNear(SampleColumn.Storm[1].Q, unstable.OriginSpecificHumidity, 0.02 * Rounding);

        var mixed = Compute(Analysis, parcel: LiftedParcel.MixedLayer()).Convection;
        double aloft = Scalar.Ascent.ParcelTemperature(mixed.OriginTemperature, 1e5, mixed.OriginSpecificHumidity, 5e4);
        Assert.InRange(mixed.OriginSpecificHumidity, Analysis[2].Q, Analysis[0].Q);
        AssertNear(Analysis[4].T - aloft, mixed.LiftedIndex, Kelvins);
    }

    [Fact]
    public void LiftedIndex_NeedsItsPressureBetweenTheOriginAndTheTop()
    {
        AssertNear(-6.126, Compute(Analysis, new(Top: 5e4)).Convection.LiftedIndex, 5e-4 + Kelvins);
        AssertNear(0, Compute(Analysis, new(5e4)).Convection.LiftedIndex, Kelvins);
        Assert.Equal(NaN, Compute(Analysis, new(Top: 50001)).Convection.LiftedIndex);
        Assert.Equal(NaN, Compute(Analysis, new(49999)).Convection.LiftedIndex);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(100)]
    public void SmallStepBack_IsSkippedWhereverItLies(double step) => Assert.All((int[])[0, 4, Analysis.Length - 1], i =>
    {
        SampleLevel[] bobbing = [.. Analysis[..(i + 1)], new(200, Analysis[i].P + step, 0.03), .. Analysis[(i + 1)..]];
        var expected = Compute(Analysis);
        double[] heights = [.. expected.Heights[..(i + 1)], NaN, .. expected.Heights[(i + 1)..]];
        Assert.Equal((expected with { Heights = heights }).All, Compute(bobbing).All);
        Assert.Equal((expected with { Heights = [.. Enumerable.Reverse(heights)] }).All, Compute([.. Enumerable.Reverse(bobbing)]).All);
    });

    [Fact]
    public void StepsBack_CountFromTheLastLevelThatWasKept()
    {
        AssertAllNaN([.. Analysis, new(208, 10101, 0)], default);
        AssertAllNaN([.. Analysis, new(208, 10060, 0), new(208, 10120, 0)], default);
    }

    [Fact]
    public void BoundsOnLevelsOrBeyondTheTop_ChangeNothing() => Assert.All(RandomColumns.EveryParcel, parcel =>
    {
        Assert.Equal(Compute(Analysis, default, parcel).All, Compute(Analysis, new(1e5, Top: 1), parcel).All);
        var cut = Compute(Analysis[2..7], default, parcel);
        Assert.Equal(
            (cut with { Heights = [NaN, NaN, .. cut.Heights, NaN, NaN] }).All, Compute(Analysis, new(8.5e4, Top: 3e4), parcel).All);
    });

    [Fact]
    public void GivenGround_IsOneMoreLevel() => Assert.All(RandomColumns.EveryParcel, parcel =>
    {
        var ground = SampleLevel.Observed(900, 26, 15);
        var spliced = Compute([ground, .. Analysis[2..]], default, parcel);
        Assert.Equal(
            (spliced with { Heights = [NaN, NaN, .. spliced.Heights[1..]] }).All,
            Compute(Analysis, new(ground.P, ground.T, ground.Q), parcel).All);
    });

    [Theory]
    [InlineData(9.6e4)]
    [InlineData(7e4)]
    [InlineData(1.23e4)]
    public void Water_AddsUpOverTwoLayers(double middle) => AssertNear(
        Compute(Analysis).Water, Compute(Analysis, new(Top: middle)).Water + Compute(Analysis, new(middle)).Water, 40 * Rounding);

    [Fact]
    public void LayerBetweenTwoLevels_HasResults()
    {
        var results = Compute(Analysis, new(8e4, Top: 7.5e4));
        Assert.InRange(results.Thickness, 535, 545);
        Assert.Equal((8e4, 7.5e4), (results.Convection.OriginPressure, results.Downdraft.OriginPressure));
        Assert.All(results.Heights, height => Assert.Equal(NaN, height));
    }

    [Theory]
    [InlineData(-9999)]
    [InlineData(1e20)]
    public void FillValues_AreMissingOnlyBelowTheBottom(double fill)
    {
        SampleLevel[] masked = [Analysis[0] with { Q = NaN }, Analysis[1] with { Q = NaN }, .. Analysis[2..]];
        SampleLevel[] filled = [new(fill, 1e5, fill), Analysis[1] with { Q = fill }, .. Analysis[2..]];
        Assert.Equal(Compute(masked, new(9e4)).All, Compute(filled, new(9e4)).All);
        Assert.InRange(Compute(filled, new(9e4)).Convection.Cape, 100, 3000);
        AssertAllNaN(filled, new(9.25e4));
        AssertAllNaN([Analysis[0] with { P = fill }, .. Analysis[1..]], new(9e4));
        AssertAllNaN([.. Analysis, new(200, 5e3, fill)], new(Top: 5e4));
    }

    [Theory]
    [InlineData(NaN, null, null, null)]
    [InlineData(-9999.0, null, null, null)]
    [InlineData(2e8, 300.0, 0.01, null)]
    [InlineData(9e4, NaN, null, null)]
    [InlineData(9e4, 26.0, null, null)]
    [InlineData(9e4, null, NaN, null)]
    [InlineData(9e4, 300.0, 12.0, null)]
    [InlineData(null, null, null, NaN)]
    [InlineData(null, null, null, 0.0)]
    [InlineData(null, null, null, 1e5)]
    [InlineData(1e4, null, null, null)]
    [InlineData(900.0, 300.0, 0.01, null)]
    [InlineData(8e4, null, null, 8e4)]
    [InlineData(6e4, null, null, 8e4)]
    public void BadOrEmptyLayer_IsNaN(double? bottom, double? t, double? q, double? top) => AssertAllNaN(Analysis, new(bottom, t, q, top));

    [Fact]
    public void Downdraft_StartsWithinItsDepth_AndHasNoNegativeEnergy()
    {
        SampleLevel[] column = [.. Analysis.Select(level => level.P == 5e4 ? level with { T = 250 } : level)];
        Assert.Equal(5e4, Compute(column, new(9e4)).Downdraft.OriginPressure);
        Assert.Equal(7e4, Compute(column, new(90001)).Downdraft.OriginPressure);

        // Air that is supersaturated warms on its way to the wet bulb, and stays lighter than what lies below.
        var light = Compute([SampleLevel.Observed(1000, 19, 30), SampleLevel.Observed(950, 17, 27)]).Downdraft;
        Assert.Equal((0, 9.5e4), (light.Cape, light.OriginPressure));

        var dry = Compute([new(250, 5e4, 0), new(250, 4e4, 0)]).Downdraft;
        Assert.Equal((0, 5e4), (dry.Cape, dry.OriginPressure));
        AssertNear(247.426, dry.Temperature, 5e-4 + Kelvins);
    }

    private protected abstract LayerResults Compute(
        SampleLevel[] column, SampleLayer layer = default, LiftedParcel parcel = default, ThermodynamicConstants? constants = null);

    private static void AssertNear(double expected, double actual, double tolerance) => Assert.True(
        double.IsNaN(expected) ? double.IsNaN(actual) : Math.Abs(actual - expected) <= tolerance,
        $"{actual} is not within {tolerance} of {expected}.");

    private void AssertAllNaN(SampleLevel[] column, SampleLayer layer) => Assert.All(
        RandomColumns.EveryParcel.SelectMany(parcel => Compute(column, layer, parcel).All), result => Assert.Equal(NaN, result));
}

public sealed class ScalarLayerTests : LayerTests
{
    private protected override ColumnBounds Bounds => new(1e-3, 0, 0.1);

    private protected override double Kelvins => 1e-6;

    private protected override double Rounding => 1e-14;

    [Fact]
    public void BottomAirWithoutItsPressure_IsRefused()
    {
        Assert.Throws<ArgumentException>("bottomTemperature", () => Compute(SampleColumn.Storm, new(T: 300)));
        Assert.Throws<ArgumentException>("bottomSpecificHumidity", () => Compute(SampleColumn.Storm, new(Q: 0.01)));
    }

    [Fact]
    public void Heights_KeepAnExcess_AndRefuseAShortOrSharedDestination()
    {
        double[] t = [300, 290], p = [1e5, 9e4], q = [0, 0], heights = [7, 7, 7];
        Scalar.Vertical.Heights(t, p, q, heights);
        Assert.Equal([0, Scalar.Vertical.Thickness(t, p, q), 7], heights);
        Assert.Throws<ArgumentException>("destination", () => Scalar.Vertical.Heights(t, p, q, new double[1]));
        Assert.Throws<ArgumentException>("destination", () => Scalar.Vertical.Heights(t, p, q, p));
        Assert.Equal([1e5, 9e4], p);
    }

    [Fact]
    public void ConvectiveEnergy_ComparesAndPrintsSixResults()
    {
        ConvectiveEnergy six = new(1, 2, 3, 4, 5, 6), nine = six with { LiftedIndex = 7 };
        Assert.True(six == nine && six.GetHashCode() == nine.GetHashCode() && six != nine with { EquilibriumPressure = 7 });
        Assert.Equal(
            "ConvectiveEnergy { Cape = 1, Cin = 2, OriginPressure = 3, CondensationPressure = 4, FreeConvectionPressure = 5, "
            + "EquilibriumPressure = 6 }", nine.ToString());
    }

    private protected override LayerResults Compute(
        SampleLevel[] column, SampleLayer layer = default, LiftedParcel parcel = default, ThermodynamicConstants? constants = null) =>
        layer.ByScalar(column, parcel, constants);
}

/// <summary>The column stands among others, with other layers, in a field with this stride.</summary>
public abstract class KernelLayerTests<T>(int stride) : LayerTests where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Width = 32, Place = 5;

    private protected override ColumnBounds Bounds => typeof(T) == typeof(double) ? ColumnBounds.Double : ColumnBounds.Single;

    private protected override double Kelvins => typeof(T) == typeof(double) ? 2e-3 : 1e-2;

    private protected override double Rounding => 8 * Promise.Epsilon<T>();

    private protected override LayerResults Compute(
        SampleLevel[] column, SampleLayer layer = default, LiftedParcel parcel = default, ThermodynamicConstants? constants = null)
    {
        SampleLevel[] other = [.. column.Select(level => level with { T = level.T + 1, Q = level.Q / 2 })];
        double[] shifts = [.. Enumerable.Range(-Place, Width).Select(i => 1e3 * i)];
        var field = new Field<T>([.. shifts.Select(shift => shift == 0 ? column : other)], stride) { Constants = constants };
        field.With([.. shifts.Select(shift => layer with { Bottom = layer.Bottom - shift, Top = layer.Top + shift })]);
        return LayerResults.From(Samples.Row(field.RunInLayer(parcel), Place));
    }
}

public sealed class DoubleLevelsFastestLayerTests() : KernelLayerTests<double>(stride: 1);

public sealed class DoubleLevelsSlowestLayerTests() : KernelLayerTests<double>(stride: 32);

public sealed class FloatLevelsFastestLayerTests() : KernelLayerTests<float>(stride: 1);

public sealed class FloatLevelsSlowestLayerTests() : KernelLayerTests<float>(stride: 32);
