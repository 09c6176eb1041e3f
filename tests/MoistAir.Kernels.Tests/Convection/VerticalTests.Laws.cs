namespace MoistAir.Kernels.Tests;

// What needs no known value: the handling of levels, continuity and conservation.
public abstract partial class VerticalTests
{
    public static TheoryData<string> Columns => [.. SampleColumn.Names];

    [Theory, MemberData(nameof(Columns))]
    public void TopDown_GivesTheSameBits(string name) =>
        AssertSameResults(SampleColumn.Named(name), [.. Enumerable.Reverse(SampleColumn.Named(name))]);

    [Theory]
    [InlineData(NaN, 5e4, 0.001)]
    [InlineData(260, NaN, 0.001)]
    [InlineData(260, 5e4, NaN)]
    [InlineData(-9999, -9999, NaN)]
    public void LevelWithANaN_IsSkippedWhereverItLies(double t, double p, double q)
    {
        SampleLevel[] storm = SampleColumn.Storm;
        foreach (int i in (int[])[0, 1, 3, 9, storm.Length])
        {
            SampleLevel[] gapped = [.. storm[..i], new(t, p, q), .. storm[i..]];
            Assert.All(Parcels.Values, parcel => Assert.Equal(Convection(storm, parcel), Convection(gapped, parcel)));
            if (!double.IsNaN(t)) // Precipitable water takes no temperature.
            {
                Assert.Equal(PrecipitableWater(storm), PrecipitableWater(gapped));
            }
        }
    }

    [Theory, MemberData(nameof(Columns))]
    public void EveryLevelTwice_ChangesNothing(string name)
    {
        SampleLevel[] once = SampleColumn.Named(name), twice = [.. once.SelectMany(level => new[] { level, level })];
        Assert.All(Parcels.Values, parcel => AssertNear(Convection(once, parcel), Convection(twice, parcel)));
    }

    [Fact]
    public void ShuffledLevels_AreNaN()
    {
        SampleLevel[] shuffled = SampleColumn.Storm;
        new Random(1).Shuffle(shuffled);
        AssertAllNaN(shuffled);
        AssertAllNaN([.. SampleColumn.Storm, .. SampleColumn.Storm]);
        AssertAllNaN([.. SampleColumn.Storm, new(210, 10101, 0)]);
    }

    [Theory]
    [InlineData(-9999)]
    [InlineData(1e20)]
    [InlineData(double.PositiveInfinity)]
    public void FillValue_IsNaNWhereverItLies(double fill)
    {
        SampleLevel[] storm = SampleColumn.Storm;
        foreach (int i in (int[])[0, 5, storm.Length - 1])
        {
            AssertAllNaN(With(storm[i] with { P = fill }));
            AssertAllNaN(With(storm[i] with { Q = fill }));
            Assert.All(Parcels.Values, parcel => Assert.Equal(AllNaN, Convection(With(storm[i] with { T = fill }), parcel)));

            SampleLevel[] With(SampleLevel level) => [.. storm[..i], level, .. storm[(i + 1)..]];
        }
    }

    [Fact]
    public void FewerThanTwoPressures_AreNaN()
    {
        SampleLevel ground = SampleColumn.Storm[0], missing = new(NaN, NaN, NaN);
        AssertAllNaN([missing, missing]);
        AssertAllNaN([missing, ground]);
        AssertAllNaN([ground, ground with { T = 290 }, ground]);
    }

    [Theory]
    [InlineData("two layers", "surface")]
    [InlineData("two layers", "mixed")]
    [InlineData("storm.csv", "surface")]
    [InlineData("storm.csv", "mixed")]
    public void Cape_ChangesSmoothlyWithTheSurfaceDewPoint(string name, string parcel) =>
        AssertSmoothCape(SampleColumn.Named(name), parcel);

    [Fact]
    public void CapeOfARealSounding_ChangesSmoothlyToo()
    {
        AssertSmoothCape(SampleColumn.Archived(Perth), "surface");
        AssertSmoothCape(SampleColumn.Archived(Perth), "mixed");
    }

    private void AssertSmoothCape(SampleLevel[] column, string parcel)
    {
        SampleLevel ground = column[0];
        double[] cape = [.. Enumerable.Range(0, 1200).Select(i =>
        {
            double q = Scalar.Saturation.SpecificHumidityFromPressure(288.15 + 0.005 * i, ground.P);
            return Convection([ground with { Q = q }, .. column[1..]], Parcels[parcel]).Cape;
        })];

        // Buoyant layers appear and merge on the way, yet CAPE never falls, nor rises by more than 800 J/kg per K.
        Assert.InRange(cape[^1] - cape[0], 30, 4800);
        Assert.All(cape.Zip(cape.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, -Bounds.Absolute, 4 + Bounds.Absolute));
    }

    /// <summary>Air that is everywhere 2 K less in Tv than a parcel of constant entropy gives it a CAPE of Rd · 2 K · Δ ln p.</summary>
    [Theory]
    [InlineData(303, 0.018)]
    [InlineData(285, 0.005)]
    public void ReversibleParcel_KeepsItsEntropy(double t, double q)
    {
        var c = ThermodynamicConstants.Default;
        var cloudBase = Scalar.Adiabatic.CondensationLevel(t, 1e5, q);
        double totalRatio = q / (1 - q), entropy = Entropy(cloudBase.Temperature, cloudBase.Pressure);
        SampleLevel[] column = [new(t, 1e5, q), .. Enumerable.Range(0, 20).Select(k => Beside(cloudBase.Pressure * Math.Exp(-0.1 * k)))];

        for (int count = 3; count <= column.Length; count += 6)
        {
            double cape = c.DryAirGasConstant * 2 * 0.1 * (count - 2);
            AssertNear(cape, Convection(column[..count], Parcels["reversible"]).Cape, Bounds.Energy(cape));
        }

        double VaporRatio(double t, double p) => c.MolarMassRatio / (p / Scalar.Saturation.VaporPressure(t) - 1);

        double Entropy(double t, double p) => (c.DryAir.HeatCapacity + totalRatio * c.Liquid.HeatCapacity) * Math.Log(t)
            - c.DryAirGasConstant * Math.Log(p - Scalar.Saturation.VaporPressure(t))
            + Scalar.Saturation.LatentHeat(t) * VaporRatio(t, p) / t;

        SampleLevel Beside(double p)
        {
            double low = 120, high = t;
            for (double middle = (low + high) / 2; high - low > 1e-10; middle = (low + high) / 2)
            {
                (low, high) = Entropy(middle, p) < entropy ? (middle, high) : (low, middle);
            }

            return new(low * (1 + VaporRatio(low, p) / c.MolarMassRatio) / (1 + totalRatio) - 2, p, 0);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(40)]
    public void RandomColumns_HaveConsistentResults(int count)
    {
        var random = new RandomColumns(seed: count);
        for (int i = 0; i < 60; i++)
        {
            SampleLevel[] column = i % 3 == 0 ? random.Realistic(count) : random.Awkward(count);
            var (cape, cin, origin, condensation, free, equilibrium) = Convection(column, random.Parcel());
            Assert.True(cape >= 1
                ? cin >= 0 && origin >= condensation && condensation >= free && (free > equilibrium || double.IsNaN(equilibrium))
                : double.IsNaN(cin) && double.IsNaN(free) && double.IsNaN(equilibrium) && (cape >= 0 || double.IsNaN(origin)));
            Assert.True(Convection(column).Cape >= 0);
            AssertSameResults(column, [new(NaN, NaN, NaN), .. Enumerable.Reverse(column)]);
            AssertAllNaN(random.Invalid(count));
        }
    }

    private void AssertSameResults(SampleLevel[] one, SampleLevel[] other)
    {
        Assert.All(Parcels.Values, parcel => Assert.Equal(Convection(one, parcel), Convection(other, parcel)));
        Assert.Equal(PrecipitableWater(one), PrecipitableWater(other));
    }

    private void AssertAllNaN(SampleLevel[] column)
    {
        Assert.All(Parcels.Values, parcel => Assert.Equal(AllNaN, Convection(column, parcel)));
        Assert.Equal(NaN, PrecipitableWater(column));
    }
}
