using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>Seeded fields against the scalar versions. MOISTAIR_EFFORT multiplies the number of columns.</summary>
public abstract class ColumnOracleTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private static readonly int Effort = int.TryParse(Environment.GetEnvironmentVariable("MOISTAIR_EFFORT"), out int effort) ? effort : 1;

    private static readonly ColumnBounds Bounds = typeof(T) == typeof(double) ? ColumnBounds.Double : ColumnBounds.Single;

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(9)]
    [InlineData(40)]
    [InlineData(137)]
    public void WithEveryFormula_KernelsAgreeWithScalar(int count)
    {
        var random = new RandomColumns(seed: 100 + count);
        foreach (var formula in Setting.Formulas)
        {
            foreach (var constants in (ThermodynamicConstants[])[ThermodynamicConstants.Default, Setting.Changed])
            {
                AssertAgreement(random.Motley(12 * Effort, count), random.Parcel(), constants with { SaturationFormula = formula });
            }
        }
    }

    [Fact]
    public void WithEveryParcel_KernelsAgreeWithScalar() => Assert.All(RandomColumns.EveryParcel, parcel =>
        AssertAgreement(new RandomColumns(seed: 1).Motley(60 * Effort, 30), parcel, ThermodynamicConstants.Default));

    [Fact]
    public void AnywhereInTheValidRange_CapeIsANumberWhereScalarsIs()
    {
        var (random, kernel) = (new RandomColumns(seed: 6), Kernel.Named("Ascent.WetBulb"));
        foreach (var (seed, setting) in kernel.Settings().Concat(kernel.Settings(Setting.Widened)).Index())
        {
            // That kernel has the inputs of a level.
            var (samples, parcel) = (new Samples(kernel, setting, seed), random.Parcel());
            SampleLevel[][] columns = [.. Enumerable.Range(0, 6 * Effort).Select(_ => Column(samples.Columns<T>(4, samples.Anywhere)))];
            T[][] results = new Field<T>(columns, stride: 1) { Constants = setting.Constants }.Run(parcel);
            Assert.DoesNotContain(results.SelectMany(values => values), T.IsInfinity);
            foreach (var (column, cape) in columns.Zip(results[0]))
            {
                var (t, p, q) = SampleColumn.Split(column);
                var energy = Scalar.Vertical.Convection(t, p, q, parcel, setting.Constants);
                double exact = energy.Cape;
                SampleLevel[] origins = double.IsNaN(exact)
                    ? column
                    : [new(energy.OriginTemperature, energy.OriginPressure, energy.OriginSpecificHumidity)];
                if (T.IsNaN(cape) != double.IsNaN(exact) && origins.Any(air => CondensesWithoutLatentHeat(air, setting.Constants)
                    || (parcel.Kind == LiftedParcelKind.MostUnstable && ThetaEOverflows(air, setting.Constants))))
                {
                    continue;
                }

                Assert.True(
                    double.IsNaN(exact) ? T.IsNaN(cape) : cape >= T.Zero,
                    $"{string.Join(", ", column)}, {parcel}, {setting}: {cape}, {exact}");
            }
        }

        // The docs leave this case open.
        static bool CondensesWithoutLatentHeat(SampleLevel air, ThermodynamicConstants c) =>
            Scalar.Saturation.LatentHeat(Scalar.Adiabatic.CondensationLevel(air.T, air.P, air.Q, default, c).Temperature, default, c) <= 0;

        // Such a level ranks last in float, and first in double.
        static bool ThetaEOverflows(SampleLevel air, ThermodynamicConstants c) =>
            T.IsInfinity(T.CreateTruncating(Scalar.Adiabatic.EquivalentPotentialTemperatureFromHumidity(air.T, air.P, air.Q, c)));

        static SampleLevel[] Column(T[][] inputs) =>
            [.. inputs[0].Select((_, i) => Samples.Row(inputs, i)).OrderBy(x => x[1]).Select(x => new SampleLevel(x[0], x[1], x[2]))];
    }

    [Fact]
    public void ManyLevels_FitInASmallStack()
    {
        SampleLevel[][] columns = [new RandomColumns(seed: 2).Realistic(20_000)];
        Exception? failure = null;
        var thread = new Thread(
            () => failure = Record.Exception(() => AssertAgreement(columns, LiftedParcel.MixedLayer(), ThermodynamicConstants.Default)),
            maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }

    private static void AssertAgreement(SampleLevel[][] columns, LiftedParcel parcel, ThermodynamicConstants constants)
    {
        T[][] results = new Field<T>(columns, stride: columns.Length) { Constants = constants }.Run(parcel);
        foreach (var (i, column) in columns.Index())
        {
            var (t, p, q) = SampleColumn.Split(Field<T>.Rounded(column));
            var exact = Scalar.Vertical.Convection(t, p, q, parcel, constants);
            double water = Scalar.Vertical.PrecipitableWater(p, q, constants);
            double[] found = Samples.Row(results, i);
            string context = $"Column {i}, {parcel}, {constants.SaturationFormula}: {string.Join(", ", found)}, not {exact}, {water}.";
            Assert.True(Near(water, found[6], (4 + p.Length) * Promise.Epsilon<T>() * (Math.Abs(water) + 1e-2)), context);
            Assert.True(Near(exact.Cape, found[0], Bounds.Energy(exact.Cape)), context);
            Assert.True(Near(exact.OriginPressure, found[2], 0) && Near(exact.CondensationPressure, found[3], Bounds.Pressure), context);

            // Where the parcel only grazes the air's curve, the levels may be anywhere that a slightly different parcel has them.
            ConvectiveEnergy[] around = [exact, Shifted(-0.005), Shifted(0.005)];
            Assert.True(Among(around.Select(r => r.Cin), found[1], Bounds.Energy(found[1])), context);
            Assert.True(Among(around.Select(r => r.FreeConvectionPressure), found[4], Bounds.Pressure), context);
            Assert.True(Among(around.Select(r => r.EquilibriumPressure), found[5], Bounds.Pressure), context);

            ConvectiveEnergy Shifted(double kelvins) => Scalar.Vertical.Convection(
                [.. t.Zip(p, (air, level) => level < exact.OriginPressure ? air + kelvins : air)], p, q, parcel, constants);
        }
    }

    private static bool Near(double exact, double actual, double tolerance) => Among([exact], actual, tolerance);

    private static bool Among(IEnumerable<double> exact, double actual, double tolerance) => double.IsNaN(actual)
        ? exact.Any(double.IsNaN)
        : exact.Any(value => value <= actual + tolerance) && exact.Any(value => value >= actual - tolerance);
}

public sealed class DoubleColumnOracleTests : ColumnOracleTests<double>;

public sealed class FloatColumnOracleTests : ColumnOracleTests<float>;
