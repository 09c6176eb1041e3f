using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>Seeded fields with layers: against the scalar versions, and against themselves in other layouts.</summary>
public abstract class LayerPropertyTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>More columns than a batch has in either precision, with a tail that fills no pack.</summary>
    private const int Width = 315;

    private static readonly int Effort = int.TryParse(Environment.GetEnvironmentVariable("MOISTAIR_EFFORT"), out int effort) ? effort : 1;

    private static readonly ColumnBounds Bounds = typeof(T) == typeof(double) ? ColumnBounds.Double : ColumnBounds.Single;

    private static readonly double Kelvins = typeof(T) == typeof(double) ? 2e-3 : 1e-2, Epsilon = Promise.Epsilon<T>();

    [Theory, ClassData<EveryKindOfLayer>]
    public void KernelsAgreeWithScalar(string kind)
    {
        var random = new RandomColumns(seed: 7 + kind.Sum(letter => letter));
        foreach (var (i, parcel) in RandomColumns.EveryParcel.Index())
        {
            SaturationFormula formula = Setting.Formulas[(i + 3 * kind.Length) % Setting.Formulas.Length];
            var constants = (i % 3 == 0 ? Setting.Changed : ThermodynamicConstants.Default) with { SaturationFormula = formula };
            var (columns, layers) = random.Layered(8 * Effort, ((int[])[2, 9, 37])[(i + kind.Length) % 3], kind);
            T[][] results = new Field<T>(columns, columns.Length) { Constants = constants }.With(layers).RunInLayer(parcel);
            foreach (var (k, column) in columns.Index())
            {
                var found = LayerResults.From(Samples.Row(results, k));
                AssertAgreement(Field<T>.Rounded(column), Field<T>.Rounded(layers[k]), parcel, constants, found);
            }
        }
    }

    [Fact]
    public void AnywhereInTheValidRange_ResultsAreNumbersWhereScalarsAre()
    {
        var kernel = Kernel.Named("Ascent.WetBulb"); // It has the inputs of a level.
        foreach (var (seed, setting) in kernel.Settings().Index())
        {
            var samples = new Samples(kernel, setting, seed);
            for (int trial = 0; trial < 6 * Effort; trial++)
            {
                T[][] inputs = samples.Columns<T>(6, samples.Anywhere);
                var rows = inputs[0].Select((_, i) => Samples.Row(inputs, i));
                SampleLevel[] all = [.. rows.Select(x => new SampleLevel(x[0], x[1], x[2])).OrderBy(level => level.P)];
                (SampleLevel[] column, SampleLayer layer) = ([all[0], all[2], all[3], all[5]], new(all[4].P, Top: all[1].P));
                var field = new Field<T>([column], stride: 1) { Constants = setting.Constants };
                double[] found = Samples.Row(field.With([layer]).RunInLayer(), 0);
                double[] exact = layer.ByScalar(column, default, setting.Constants).All;
                Assert.DoesNotContain(found, double.IsInfinity);
                Assert.True(
                    ((int[])[0, 9, 10, 11]).All(k => double.IsNaN(exact[k]) == double.IsNaN(found[k])),
                    $"{string.Join(", ", column)}, {layer}, {setting}: {string.Join(", ", found)}, not {string.Join(", ", exact)}");
            }
        }
    }

    [Theory, ClassData<EveryKindOfLayer>]
    public void AnyLayoutOrDirection_GivesTheBitsOfAColumnAlone(string kind)
    {
        var random = new RandomColumns(seed: kind.Length);
        var (columns, layers) = random.Layered(Width, 12, kind);
        LiftedParcel parcel = RandomColumns.EveryParcel[(2 * Array.IndexOf(RandomColumns.LayerKinds, kind) + 6) % 8];
        T[][][] each = [.. columns.Zip(layers, (column, layer) => new Field<T>([column], stride: 1).With([layer]).RunInLayer(parcel))];
        T[][] alone = [.. each[0].Select((_, result) => each.Select(results => results[result][0]).ToArray())];
        Assert.InRange(alone[0].Count(T.IsFinite), Width / 2, Width - 1);
        foreach (int stride in (int[])[1, 45, Width])
        {
            Bits.AssertSame(alone, new Field<T>(columns, stride).With(layers).RunInLayer(parcel), $"Stride {stride}");
        }

        T[][] turned = new Field<T>([.. columns.Select(c => Enumerable.Reverse(c).ToArray())], Width).With(layers).RunInLayer(parcel);
        Array.Reverse(turned, LayerResults.PerColumn, 12);
        Bits.AssertSame(alone, turned, "Reversed");
    }

    [Fact]
    public void TheDefaultLayer_AndTheNewerResults_ChangeNoBit() => Assert.All(RandomColumns.EveryParcel, parcel =>
    {
        var field = new Field<T>(new RandomColumns(seed: 8).Motley(Width, 12), stride: 45);
        T[][] inLayer = field.RunInLayer(parcel);
        Bits.AssertSame(field.Run(parcel), [.. inLayer[..6], inLayer[9]], "The default layer");
    });

    [Fact]
    public void LargestCape_IsNeverLessThanThatOfAnotherLevel()
    {
        var (columns, layers) = new RandomColumns(seed: 9).Layered(Width, 20, "pt");
        var field = new Field<T>(columns, Width).With(layers);
        T[] largest = field.RunInLayer(LiftedParcel.LargestCape())[0];
        foreach (var parcel in (LiftedParcel[])[LiftedParcel.SurfaceBased, LiftedParcel.MostUnstable()])
        {
            T[] other = field.RunInLayer(parcel)[0];
            Assert.All(largest.Zip(other), cape => Assert.True(T.IsNaN(cape.Second) ? T.IsNaN(cape.First) : cape.First >= cape.Second));
            Assert.Contains(largest.Zip(other), cape => cape.First > cape.Second);
        }
    }

    [Fact]
    public void SingleValuesBroadcastsAndThreads_ChangeNoBit()
    {
        SampleLevel[][] columns = [.. Enumerable.Repeat(new RandomColumns(seed: 10).Motley(Width, 6), 16).SelectMany(some => some)];
        double[] bottoms = [9.5e4, 8e4, 1.05e5];
        var field = new Field<T>(columns, Width).With([.. columns.Select((_, i) => new SampleLayer(bottoms[i / 5 % 3], 290, Top: 3e4))]);
        T[][] expected = field.RunInLayer();
        field.Layer[0] = new(Array.ConvertAll(bottoms, T.CreateTruncating), Repeat: 5);
        field.Layer[1] = new(null, Single: T.CreateTruncating(290));
        field.Execution = Execution.Parallel with { Oversubscribes = true };
        Bits.AssertSame(expected, field.RunInLayer(), "In parallel");
    }

    private static void AssertAgreement(
        SampleLevel[] column, SampleLayer layer, LiftedParcel parcel, ThermodynamicConstants constants, LayerResults found)
    {
        LayerResults exact = layer.ByScalar(column, parcel, constants);
        string context = $"{string.Join(", ", column)}, {layer}, {parcel}, {constants.SaturationFormula}: "
            + $"{string.Join(", ", found.All)}, not {string.Join(", ", exact.All)}.";
        double rounding = (8 + column.Length) * Epsilon;
        AssertNear(exact.Water, found.Water, rounding * (Math.Abs(exact.Water) + 1));
        AssertNear(exact.Thickness, found.Thickness, rounding * (exact.Thickness + 8e3));
        Assert.All(exact.Heights.Zip(found.Heights), z => AssertNear(z.First, z.Second, rounding * (z.First + 8e3)));

        AssertNear(exact.Downdraft.OriginPressure, found.Downdraft.OriginPressure, 0);
        AssertNear(exact.Downdraft.Cape, found.Downdraft.Cape, Bounds.Energy(exact.Downdraft.Cape));
        AssertNear(exact.Downdraft.Temperature, found.Downdraft.Temperature, Kelvins);

        // Two levels whose CAPE ties within the bound are both right.
        var (expected, actual) = (exact.Convection, found.Convection);
        AssertNear(expected.Cape, actual.Cape, Bounds.Energy(expected.Cape));
        if (parcel.Kind != LiftedParcelKind.LargestCape || !(Math.Abs(expected.OriginPressure - actual.OriginPressure) > 0))
        {
            AssertNear(expected.OriginPressure, actual.OriginPressure, 0);
            AssertNear(expected.OriginTemperature, actual.OriginTemperature, rounding * 300);
            AssertNear(expected.OriginSpecificHumidity, actual.OriginSpecificHumidity, rounding * 0.05);
            AssertNear(expected.CondensationPressure, actual.CondensationPressure, Bounds.Pressure);
            AssertNear(expected.LiftedIndex, actual.LiftedIndex, Kelvins);
        }

        void AssertNear(double right, double value, double tolerance) => Assert.True(
            double.IsNaN(right) ? double.IsNaN(value) : Math.Abs(value - right) <= tolerance, $"{value} is not {right}. {context}");
    }
}

public sealed class DoubleLayerPropertyTests : LayerPropertyTests<double>;

public sealed class FloatLayerPropertyTests : LayerPropertyTests<float>;

public sealed class EveryKindOfLayer() : TheoryData<string>(RandomColumns.LayerKinds);
