using System.Globalization;
using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>An input outside its range is NaN in its own element, or on request an exception that explains it.</summary>
public abstract class RangeTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int N = 40, Index = 29;

    /// <summary>Limits that no float holds, so that their rounding shows.</summary>
    private static readonly Setting Narrowed = new(new() { MinTemperature = 150.1, MaxTemperature = 400.1 });

    [Theory, ClassData<EveryKernel>]
    public void ABadElement_IsNaN_AndChangesNoOther(string name)
    {
        var kernel = Kernel.Named(name);
        T[][] clean = Samples.Realistic<T>(kernel, N);
        for (int k = 0; k < clean.Length; k++)
        {
            foreach (T bad in Outside(kernel.Inputs[k]).Append(T.NaN).Append(-T.NaN))
            {
                T[][] columns = With(clean, k, bad);
                Bits.AssertSame(Spoil(kernel.On(clean, Narrowed).Run()), kernel.On(columns, Narrowed).Run(), $"{kernel.Inputs[k]} = {bad}");
                for (int r = 0; r < kernel.Results.Length; r++)
                {
                    T[][] expected = Spoil(kernel.On(clean, Narrowed).Differentiate(r).Run());
                    Bits.AssertSame(expected, kernel.On(columns, Narrowed).Differentiate(r).Run(), $"{kernel.Inputs[k]} = {bad}");
                }

                Assert.All(kernel.Oracle(Samples.Row(columns, Index), Narrowed), value => Assert.Equal(double.NaN, value));
            }
        }

        static T[][] Spoil(T[][] destinations) => [.. destinations.Select(values => With([values], 0, Bits.AllSet<T>())[0])];
    }

    [Theory, ClassData<EveryKernel>]
    public void AnInputAtItsLimit_IsValid(string name)
    {
        var kernel = Kernel.Named(name);
        var samples = new Samples(kernel, Narrowed, seed: 4);
        T[][] columns = samples.Columns<T>(200, samples.Anywhere);
        for (int k = 0; k < columns.Length; k++)
        {
            var range = ValidRange.Of(kernel.Inputs[k], Narrowed.Constants);
            foreach (var (limit, inward) in ((double, double)[])[(range.Min, 1), (range.Max, -1)])
            {
                // Some limits leave no solution, such as the dew point of no vapor. So ask the oracle, just inside the limit.
                double inside = limit + inward * Math.Abs(limit) * 1e-6;
                var call = kernel.On(columns, Narrowed);
                call.Inputs[k] = new(null, Single: T.CreateTruncating(limit));
                T[] values = call.Run()[0];
                int[] solvable = [.. Enumerable.Range(0, values.Length).Where(i => IsSolvable(i, limit) && IsSolvable(i, inside)).Take(5)];
                Assert.True(solvable is [] || solvable.Any(i => !T.IsNaN(values[i])), $"{kernel.Inputs[k]} = {limit} gives only NaN.");
            }

            bool IsSolvable(int i, double value)
            {
                double[] x = Samples.Row(columns, i);
                x[k] = value;
                return double.IsFinite(kernel.Oracle(x, Narrowed)[0]);
            }
        }
    }

    [Theory, ClassData<EveryKernel>]
    public void Checked_LetsLimitsAndNaNPass(string name)
    {
        var kernel = Kernel.Named(name);
        T[][] clean = Samples.Realistic<T>(kernel, N);
        for (int k = 0; k < clean.Length; k++)
        {
            var range = ValidRange.Of(kernel.Inputs[k], Narrowed.Constants);
            foreach (double value in (double[])[range.Min, range.Max, double.NaN])
            {
                T[][] columns = With(WithoutWater(kernel, clean), k, T.CreateTruncating(value));
                var call = kernel.On(columns, Narrowed);
                call.E = Execution.Checked;
                Bits.AssertSame(kernel.On(columns, Narrowed).Run(), call.Run(), $"{kernel.Inputs[k]} = {value}");
            }
        }
    }

    [Theory, ClassData<EveryKernel>]
    public void Checked_NamesParameterIndexValueRangeUnitAndSlip(string name)
    {
        var kernel = Kernel.Named(name);
        T[][] clean = WithoutWater(kernel, Samples.Realistic<T>(kernel, N));
        foreach (var (k, input) in kernel.Inputs.Index())
        {
            var range = ValidRange.Of(input, Narrowed.Constants);
            foreach (T bad in Outside(input))
            {
                T[][] columns = With(clean, k, bad);
                columns[k][3] = T.NaN;
                Argument<T>[] layouts = [new(columns[k]), new(null, Single: bad), new(columns[k].AsMemory(Index - 1, 2), Repeat: 1)];
                foreach (var (layout, index) in layouts.Zip([Index, 0, 1]))
                {
                    var call = kernel.On(columns, Narrowed).Differentiate(0);
                    (call.Inputs[k], call.E) = (layout, Execution.Checked);
                    string message = call.AssertRefused(input);
                    Assert.Contains(string.Create(CultureInfo.InvariantCulture, $"{input}[{index}] is {bad}"), message);
                    Assert.Contains(FormattableString.Invariant($"{range.Min} to {range.Max} {range.Unit}").TrimEnd(), message);
                    Assert.Contains($"in {range.Slip}", message);
                }
            }
        }
    }

    [Fact]
    public void MoreWaterThanAir_IsOutOfRange() => Assert.All(Kernel.All.Where(kernel => kernel.Inputs[^1] == "ice"), kernel =>
    {
        T[][] columns = Samples.Realistic<T>(kernel, N);
        T half = T.CreateTruncating(0.5);
        (columns[^3][Index], columns[^2][Index], columns[^1][Index]) = (half, half * half, half * half);
        Assert.All(Samples.Row(kernel.On(columns).Run(), Index), value => Assert.True(double.IsFinite(value)));

        columns[^1][Index] += T.BitIncrement(T.One) - T.One;
        Assert.All(Samples.Row(kernel.On(columns).Run(), Index), value => Assert.Equal(double.NaN, value));
        Assert.All(kernel.Oracle(Samples.Row(columns, Index), Setting.Default), value => Assert.Equal(double.NaN, value));
        var call = kernel.On(columns);
        call.E = Execution.Checked;
        Assert.Matches($@"vapor \+ liquid \+ ice .* index {Index}", call.AssertRefused("vapor"));
    });

    /// <summary>One unit in the last place beyond each limit, a fill value, and the infinities.</summary>
    private static T[] Outside(string input)
    {
        var range = ValidRange.Of(input, Narrowed.Constants);
        return
        [
            T.BitDecrement(T.CreateTruncating(range.Min)), T.BitIncrement(T.CreateTruncating(range.Max)),
            T.CreateTruncating(9.97e36), T.NegativeInfinity, T.PositiveInfinity,
        ];
    }

    private static T[][] With(T[][] columns, int input, T value) =>
        [.. columns.Select((column, k) => k == input ? [.. column[..Index], value, .. column[(Index + 1)..]] : column)];

    /// <summary>Leaves room for one kind of water to reach its own limit.</summary>
    private static T[][] WithoutWater(Kernel kernel, T[][] columns) =>
        [.. kernel.Inputs.Zip(columns, (input, column) => input is "vapor" or "liquid" or "ice" ? new T[N] : column)];
}

public sealed class DoubleRangeTests : RangeTests<double>;

public sealed class FloatRangeTests : RangeTests<float>;
