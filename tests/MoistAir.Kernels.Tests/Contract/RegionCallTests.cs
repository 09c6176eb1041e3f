using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>A call on a region gives its elements the bits of a dense call, and touches no other.</summary>
public abstract class RegionCallTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>
    /// Rows of whole packs, with an end, too short for a batch, and longer than a block; whole planes, a wall, one row, one element, none.
    /// </summary>
    private static readonly Box[] Boxes =
    [
        new([3, 5, 68], [0.., 1..^1, 2..^2]), new([2, 4, 80], [0.., 1.., 3..^2]), new([9, 8, 16], [1.., 1.., 0..12]),
        new([3, 2110], [1.., 5..^5]), new([2, 3, 2, 300], [0.., 1.., 1..2, 1..]), new([4, 3, 10], [1..3, 0.., 0..]),
        new([6, 30, 4], [1.., 2.., 3..]), new([100], [7..90]), new([3, 4], [1..2, 2..3]), new([3, 4], [0.., 2..2]),
    ];

    private static readonly Box Interior = Boxes[0];

    [Theory, ClassData<EveryKernel>]
    public void ResultsAndDerivatives_AreThoseOfADenseCall(string name)
    {
        var kernel = Kernel.Named(name);
        foreach (Box box in Boxes)
        {
            T[][] columns = Samples.Motley<T>(kernel, box.Length);
            AssertAsDense(box, () => kernel.On(columns));
            AssertAsDense(box, () => kernel.On(columns).Differentiate(0));
        }
    }

    [Theory, ClassData<EveryKernel>]
    public void InPlace_KeepsTheHalo(string name)
    {
        var kernel = Kernel.Named(name);
        foreach (Box box in Boxes)
        {
            T[][] columns = Samples.Motley<T>(kernel, box.Length);
            AssertAsDense(box, () =>
            {
                T[][] copies = [.. columns.Select(column => column.ToArray())];
                var call = kernel.On(copies);
                call.Redirect(k => copies.ElementAtOrDefault(k) ?? new T[box.Length]);
                return call;
            });
        }
    }

    [Theory, InlineData("Mixture.Density"), InlineData("Condensation.FromPotentialTemperature")]
    [InlineData("SaturationAdjustment.FromLiquidIcePotentialTemperature")]
    public void SingleValuesAndBroadcasts_CountInTheWholeField(string name)
    {
        var kernel = Kernel.Named(name);
        foreach (Box box in Boxes)
        {
            T[][] columns = Samples.Realistic<T>(kernel, box.Length);
            int[] divisors = [.. Enumerable.Range(1, box.Length).Where(divisor => box.Length % divisor == 0)];
            foreach (var (count, repeat) in divisors.SelectMany(count => divisors.Select(repeat => (count, repeat))))
            {
                if (box.Length % (count * repeat) == 0)
                {
                    AssertAsDense(box, () =>
                    {
                        var call = kernel.On(columns);
                        (call.Inputs[1], call.Inputs[2]) = (new(columns[1].AsMemory(0, count), Repeat: repeat), new(null, columns[2][0]));
                        return call;
                    });
                }
            }
        }
    }

    [Theory, InlineData(68), InlineData(15), InlineData(2345)]
    public void Threads_ChangeNoBit(int row)
    {
        var kernel = Kernel.Named("Humidity.RelativeHumidity");
        var box = new Box([300_000 / 11 / row, 11, row], [1.., 2..^2, 2..^2]);
        T[][] columns = Samples.Realistic<T>(kernel, box.Length);
        AssertAsDense(box, () => kernel.On(columns), new() { MaxThreads = 3, Oversubscribes = true });
    }

    [Fact]
    public void Checked_SeesTheRegionAlone_AndGivesTheIndexInTheField()
    {
        var kernel = Kernel.Named("Mixture.Density");
        foreach (Box box in Boxes.Where(box => box.Indices.Length > 0))
        {
            T[][] columns = Samples.Realistic<T>(kernel, box.Length);
            foreach (int outside in Enumerable.Range(0, box.Length).Except(box.Indices))
            {
                (columns[0][outside], columns[2][outside], columns[3][outside]) = (T.One, T.One, T.One);
            }

            var call = kernel.On(columns);
            call.E = Execution.Checked with { Region = box.Region };
            Assert.All(box.Indices.Select(call.Run()[0].ElementAt), density => Assert.True(density > T.Zero));

            int last = box.Indices[^1];
            (columns[2][last], columns[3][last]) = (T.One, T.One);
            Assert.Contains($"at index {last},", call.AssertRefused("vapor"));
            columns[0][last] = T.One;
            Assert.StartsWith($"temperature[{last}] is 1,", call.AssertRefused("temperature"));
        }
    }

    [Fact]
    public void Checked_SeesOnlyTheValuesOfABroadcastThatTheRegionReads()
    {
        var kernel = Kernel.Named("Adiabatic.PotentialTemperature");
        T[][] columns = Samples.Realistic<T>(kernel, Interior.Length);
        T[] byRow = columns[1][..5];
        var call = kernel.On(columns);
        (call.Inputs[1], call.E) = (new(byRow, Repeat: 68), Execution.Checked with { Region = Interior.Region });
        byRow[0] = -T.One;
        call.Call();
        byRow[3] = -T.One;
        Assert.StartsWith("pressure[3] is -1,", call.AssertRefused("pressure"));
    }

    [Theory, ClassData<EveryKernel>]
    public void SpansThatDoNotHoldTheField_AreRefused(string name)
    {
        var kernel = Kernel.Named(name);
        foreach (int length in (int[])[0, Interior.Indices.Length, Interior.Length + 1])
        {
            Assert.Contains("whole field", OnInterior(length).AssertRefused(kernel.Inputs[0]));
        }

        var call = OnInterior(Interior.Length);
        call.Results[0] = new T[Interior.Length - 1];
        Assert.Contains("too short", call.AssertRefused(kernel.Destination));
        call.Inputs.AsSpan().Fill(new(null, Single: T.One));
        Assert.Contains("too short", call.AssertRefused(kernel.Destination));

        call = OnInterior(Interior.Length);
        call.Inputs[0] = new(new T[64], Repeat: 1);
        Assert.Contains("multiple", call.AssertRefused(kernel.Inputs[0]));

        T[] shared = new T[Interior.Length + 1];
        (call.Inputs[0], call.Results[0]) = (new(shared.AsMemory(1)), shared);
        Assert.Contains("overlaps", call.AssertRefused(kernel.Destination));

        Invocation<T> OnInterior(int length)
        {
            var invocation = kernel.On([.. kernel.Inputs.Select(_ => new T[length])]);
            invocation.E = new() { Region = Interior.Region };
            return invocation;
        }
    }

    [Fact]
    public void Vertical_RefusesARegion()
    {
        T[] field = new T[Interior.Length], result = Bits.Sentinels<T>(Interior.Length);
        Execution execution = new() { Region = Interior.Region };
        Assert.Throws<ArgumentException>("execution", () =>
            Vertical.PrecipitableWater<T>(field, field, new Levels(3, 340), result, execution: execution));
        Assert.Throws<ArgumentException>("execution", () =>
            Vertical.Convection<T>(field, field, field, new Levels(3, 340), new() { Cape = result }, execution: execution));
        Bits.AssertSame(Bits.Sentinels<T>(Interior.Length), result, "After a refusal");
    }

    [Fact]
    public void ACall_AllocatesNothing()
    {
        var kernel = Kernel.Named("Mixture.Density");
        var call = kernel.On(Samples.Realistic<T>(kernel, Interior.Length));
        call.E = Execution.Checked with { Region = Interior.Region };
        call.Call();
        long before = GC.GetAllocatedBytesForCurrentThread();
        call.Call();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static void AssertAsDense(Box box, Func<Invocation<T>> prepare, Execution execution = default)
    {
        var call = prepare();
        T[][] dense = prepare().Run(), expected = [.. call.Destinations.Select(destination => destination.ToArray())];
        foreach (var (from, to) in dense.Zip(expected))
        {
            Array.ForEach(box.Indices, i => to[i] = from[i]);
        }

        call.E = execution with { Region = box.Region };
        Bits.AssertSame(expected, call.Run(), box.Region.ToString());
    }

    private sealed class Box(int[] lengths, Range[] ranges)
    {
        public Region Region { get; } = new(lengths, ranges);

        public int Length { get; } = lengths.Aggregate((a, b) => a * b);

        public int[] Indices { get; } = lengths.Zip(ranges).Aggregate((int[])[0], (outer, axis) =>
            [.. outer.SelectMany(index => Enumerable.Range(index * axis.First, axis.First).Take(axis.Second))]);
    }
}

public sealed class DoubleRegionCallTests : RegionCallTests<double>;

public sealed class FloatRegionCallTests : RegionCallTests<float>;
