using System.Numerics;
using System.Runtime.CompilerServices;
using Teos10Kernel = MoistAir.Kernels.Tests.Teos10.Kernel;

namespace MoistAir.Kernels.Tests;

/// <summary>Every NaN that a kernel writes has all its bits set, whatever NaN came in and whatever lies beside it.</summary>
/// <remarks>These calls take every way through the engine, so .ci/hot-loops also watches how they are compiled.</remarks>
public abstract class NaNBitsTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>Quiet and signalling, with either sign, with and without a payload; then a fill value.</summary>
    private static readonly T[] Missing = typeof(T) == typeof(float)
        ? [.. FromBits<uint>(0x7fc00000, 0xffc00000, 0x7f800001, 0xffa00000, 0x7fc12345, 0x7fffffff), T.CreateTruncating(-9.99e9)]
        : [.. FromBits(0x7ff8UL << 48, 0xfff8UL << 48, (0x7ffUL << 52) + 1, 0xfff4UL << 48, (0x7ff8UL << 48) + 1954, ~0UL >> 1),
            T.CreateTruncating(-9.99e9)];

    private static readonly Execution Threads = new() { MaxThreads = 2, Oversubscribes = true };

    [Fact]
    public void AFillValue_GivesTheSameNaN_AloneAndBesideAir()
    {
        var (kernel, setting) = (Kernel.Named("Saturation.VaporPressure"), Setting.Of(SaturationFormula.Flatau, Setting.Surfaces[^2]));
        T fill = T.CreateTruncating(-999), air = T.CreateTruncating(250);
        Assert.Equal(-1, Bits.Of(kernel.On<T>([[fill]], setting).Run()[0][0]));
        Assert.Equal(-1, Bits.Of(kernel.On<T>([[fill, air]], setting).Run()[0][0]));
    }

    [Theory, ClassData<EveryKernel>]
    public void WithEveryFormulaAndSurface(string name)
    {
        var kernel = Kernel.Named(name);
        foreach (var setting in kernel.Settings().Concat(kernel.Settings(Setting.Widened).Where((_, i) => i % 5 == 0)))
        {
            // Valid inputs give NaN too: on a pole, or where there is no solution.
            var samples = new Samples(kernel, setting, seed: 4);
            T[][] columns = Spoil(samples.Columns<T>(100, samples.Anywhere), every: 3);
            AssertAllSet(kernel.On(columns, setting).Run(), $"{setting}");
            for (int result = 0; result < kernel.Results.Length; result++)
            {
                AssertAllSet(kernel.On(columns, setting).Differentiate(result).Run(), $"{setting}, derivatives of result {result}");
            }
        }
    }

    [Theory, ClassData<EveryKernel>]
    public void InEveryLayout(string name)
    {
        var kernel = Kernel.Named(name);
        T[][] air = Samples.Realistic<T>(kernel, 2400);
        foreach (var (length, every) in new[] { (1, 1), (16, 1), (16, 5), (37, 37), (600, 2), (2400, 601) })
        {
            T[][] columns = Spoil([.. air.Select(column => column[..length])], every);
            Check("columns", columns, call => { });
            Check("in place", [.. columns.Select(column => column.ToArray())], call => call.Results[0] = call.Inputs[0].Values!.Value);
            Check("a profile", columns, call => call.Inputs[0] = call.Inputs[0] with { Values = new[] { columns[0][0] }, Repeat = length });
            foreach (var (k, single) in Missing.Index())
            {
                int input = k % columns.Length;
                Check("a single value", columns, call => call.Inputs[input] = call.Inputs[input] with { Values = null, Single = single });
            }
        }

        T[][] field = Spoil(air, every: 7);
        foreach (int row in (int[])[6, 40, 300])
        {
            Check($"rows of {row}", field, call => call.E = new() { Region = new([2, 1200 / row, row], [0.., 1.., 1..^1]) });
        }

        T[][] inRange = [.. field.Select((column, k) => column.Select((x, i) => T.IsNaN(x) ? x : air[k][i]).ToArray())];
        Check("checked", inRange, call => call.E = Execution.Checked);

        var needs = kernel.Has(Traits.Iterates) || kernel.Has(Traits.Integrates) ? Engine.Resources.Solver : Engine.Resources.ClosedForm;
        T[][] tiled = [.. field.Select(column => Tile(column, 2 * needs.ElementsPerTask / column.Length + 1))];
        var shared = kernel.On(tiled).Only(0);
        shared.E = Threads;
        AssertAllSet(shared.Run(), "threads");

        void Check(string layout, T[][] columns, Action<Invocation<T>> bend)
        {
            foreach (var call in new[] { kernel.On(columns), kernel.On(columns).Only(0), kernel.On(columns).Differentiate(0) })
            {
                bend(call);
                AssertAllSet(call.Run(), $"{columns[0].Length} elements, {layout}");
            }
        }
    }

    [Theory, InlineData(1, 1), InlineData(70, 1), InlineData(70, 70), InlineData(70, 5)]
    public void InColumns(int width, int stride)
    {
        foreach (string kind in RandomColumns.LayerKinds)
        {
            var (columns, layers) = new RandomColumns(seed: 6).Layered(width, 12, kind);
            var field = new Field<T>(columns, stride).With(layers);
            T[][] air = Spoil([.. new[] { field.Temperature, field.Pressure, field.Humidity }.Select(ToArray)], every: 17);
            (field.Temperature, field.Pressure, field.Humidity) = (new(air[0]), new(air[1]), new(air[2]));
            foreach (var (k, input) in field.Layer.Index().Where(each => each.Item.Values is not null))
            {
                field.Layer[k] = new(Spoil([ToArray(input)], every: 5 + k)[0]);
            }

            field.Execution = kind.Length % 2 == 0 ? default : Threads;
            foreach (var parcel in RandomColumns.EveryParcel)
            {
                AssertAllSet([.. field.Run(parcel), .. field.RunInLayer(parcel)], $"{parcel} in a layer of the kind '{kind}'");
            }
        }

        static T[] ToArray(Argument<T> input) => input.Values!.Value.ToArray();
    }

    /// <summary>Copies the columns, with a missing value in one of them at every so many elements.</summary>
    private protected static T[][] Spoil(T[][] columns, int every)
    {
        T[][] copies = [.. columns.Select(column => column.ToArray())];
        for (int n = 0; n * every < copies[0].Length; n++)
        {
            copies[n % copies.Length][n * every] = Missing[n % Missing.Length];
        }

        return copies;
    }

    private protected static void AssertAllSet(T[][] destinations, string what)
    {
        int count = 0;
        foreach (var (k, values) in destinations.Index())
        {
            for (int i = 0; i < values.Length; i++)
            {
                if (T.IsNaN(values[i]) && ++count > 0 && Bits.Of(values[i]) != -1)
                {
                    Assert.Fail($"{what}: element {i} of destination {k} is the NaN {Bits.Of(values[i]):x}.");
                }
            }
        }

        Assert.True(count > 0, $"{what}: no result is NaN.");
    }

    private static T[] Tile(T[] column, int copies)
    {
        var tiled = new T[column.Length * copies];
        for (int start = 0; start < tiled.Length; start += column.Length)
        {
            column.CopyTo(tiled, start);
        }

        return tiled;
    }

    private static IEnumerable<T> FromBits<TBits>(params TBits[] bits) where TBits : struct => bits.Select(Unsafe.BitCast<TBits, T>);
}

public sealed class DoubleNaNBitsTests : NaNBitsTests<double>
{
    [Fact]
    public void InTeos10() => Assert.All(Teos10Kernel.All.Values, kernel =>
    {
        foreach (var (length, every) in new[] { (1, 1), (16, 1), (37, 37), (700, 3) })
        {
            double[][] columns = Spoil(kernel.Draw(length), every);
            AssertAllSet(kernel.Run(columns), $"{kernel.Name}, {length} elements");
            AssertAllSet(kernel.Run(columns, new() { Region = new([length], [0..]) }), $"{kernel.Name}, a region of {length}");
        }
    });
}

public sealed class FloatNaNBitsTests : NaNBitsTests<float>;
