using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>A long call puts off the few cloudy points of a row, and computes those of many rows together. That changes no bit.</summary>
public abstract class ScatteredCloudTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Levels = 3, Rows = 90, Pitch = 68, Halo = 2, Length = Levels * Rows * Pitch;

    private static readonly Surface Ramp = Surface.LinearRamp(253, 268);

    [Theory, InlineData(0.001), InlineData(0.03), InlineData(0.2), InlineData(0.5)]
    public void ResultsAreThoseOfSinglePoints(double cover)
    {
        var random = new Random(1);
        T[] byLevel = [.. ((double[])[1e5, 8e4, 6e4]).Select(T.CreateTruncating)];
        T[] theta = Field(_ => 290 + 10 * random.NextDouble()), water = Field(_ => random.NextDouble() < cover ? 0.03 : 1e-5);
        T[] p = Field(i => double.CreateTruncating(byLevel[i / (Rows * Pitch)])), unset = Bits.Sentinels<T>(Length);
        T[][] expected = Results();
        for (int i = 0; i < Length; i++)
        {
            Condensation.FromPotentialTemperature<T>(theta[i], p[i], water[i], Spans(expected, i..(i + 1)), Ramp);
        }

        Assert.InRange(expected[1].Count(cloud => cloud > T.Zero), cover * Length / 2, cover * Length * 2);
        T[][] interior = [.. expected.Select(all => Inside(all).ToArray())];
        foreach (Region? region in (Region?[])[null, new([Levels, Rows, Pitch], [0.., 0.., Halo..^Halo])])
        {
            foreach (bool isByLevel in (bool[])[false, true])
            {
                T[][] actual = Results();
                Input<T> pressure = isByLevel ? Input.Broadcast<T>(byLevel, Rows * Pitch) : p;
                Condensation.FromPotentialTemperature<T>(theta, pressure, water, Spans(actual, ..), Ramp, null, new() { Region = region });
                Bits.AssertSame(region is null ? expected : interior, actual, $"{region}, by level: {isByLevel}");
            }
        }

        IEnumerable<T> Inside(T[] all) => all.Select((x, i) => i % Pitch is >= Halo and < Pitch - Halo ? x : unset[i]);
    }

    private static T[] Field(Func<int, double> value) => [.. Enumerable.Range(0, Length).Select(value).Select(T.CreateTruncating)];

    private static T[][] Results() => [Bits.Sentinels<T>(Length), Bits.Sentinels<T>(Length), Bits.Sentinels<T>(Length)];

    private static CloudyAir<T> Spans(T[][] results, Range range) => new()
    {
        Temperature = results[0].AsSpan(range),
        Condensate = results[1].AsSpan(range),
        VirtualPotentialTemperature = results[2].AsSpan(range),
    };
}

public sealed class DoubleScatteredCloudTests : ScatteredCloudTests<double>;

public sealed class FloatScatteredCloudTests : ScatteredCloudTests<float>;
