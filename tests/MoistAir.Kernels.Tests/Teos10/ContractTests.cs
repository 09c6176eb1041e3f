using MoistAir.Kernels.Teos10;

namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>What every kernel promises, over the table of TEOS-10 kernels.</summary>
public class ContractTests
{
    public static TheoryData<string> Names => [.. Kernel.All.Keys];

    [Fact]
    public void EveryPublicMethod_HasARow() => Assert.Equal(
        typeof(WetAir).Assembly.GetExportedTypes().Where(type => type.Namespace == typeof(WetAir).Namespace && type.IsClass)
            .SelectMany(type => type.GetMethods().Where(method => method.IsStatic).Select(method => $"{type.Name}.{method.Name}")).Order(),
        Kernel.All.Keys.Select(name => name.Split(' ')[0]).Distinct().Order());

    [Theory, MemberData(nameof(Names))]
    public void AnySlice_GivesTheSameBits_AndLeavesTheRestAlone(string name)
    {
        var (kernel, inputs, whole) = Sample(name, 200);
        for (int length = 0; length <= 70; length++)
        {
            int start = length * 37 % 130;
            double[][] padded = [.. whole.Select(_ => Bits.Sentinels<double>(length + 6))];
            kernel.Run(Slice(inputs, start, length), [.. padded.Select(column => new ArraySegment<double>(column, 3, length + 2))]);
            double[] guard = Bits.Sentinels<double>(3);
            Bits.AssertSame(
                [.. Slice(whole, start, length).Select(column => (double[])[.. guard, .. column, .. guard])], padded, $"{length} long");
        }

        for (int i = 0; i < 200; i++)
        {
            Bits.AssertSame(Slice(whole, i, 1), kernel.Run(Slice(inputs, i, 1)), $"Element {i} alone");
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void EachResultAlone_AndInPlace_GivesTheSameBits(string name)
    {
        var (kernel, inputs, whole) = Sample(name, 200);
        for (int result = 0; result < whole.Length; result++)
        {
            double[][] copy = Slice(inputs, 0, 200);
            var results = new ArraySegment<double>[whole.Length];
            results[result] = copy[result % copy.Length];
            kernel.Run(copy, results);
            Bits.AssertSame(whole[result], copy[result % copy.Length], kernel.ResultNames[result]);
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void Threads_GiveTheSameBits(string name)
    {
        var (kernel, inputs, whole) = Sample(name, 2100);
        Bits.AssertSame(whole, kernel.Run(inputs, new Execution { MaxThreads = 3, Oversubscribes = true }), "In parallel");
    }

    [Theory, MemberData(nameof(Names))]
    public void SingleValuesAndBroadcasts_GiveTheSameBitsAsColumns(string name)
    {
        Kernel kernel = Kernel.All[name];
        double[] x = [.. kernel.Parameters.Select(parameter => parameter.Typical), 0, 0, 0], profile = [x[0], 0.99 * x[0]];
        double[][] inputs = Typical(kernel, 50), results = [.. kernel.ResultNames.Select(_ => new double[50])];
        inputs[0].AsSpan(25).Fill(profile[1]);
        kernel.Invoke(Input.Broadcast<double>(profile, 25), x[1], x[2], x[3], Segments(results), default);
        Bits.AssertSame(kernel.Run(inputs), results, "From single values");
    }

    [Theory, MemberData(nameof(Names))]
    public void BadInput_IsNaNInItsOwnElement_OrThrowsWhenChecked(string name)
    {
        Kernel kernel = Kernel.All[name];
        double[][] good = kernel.Run(Typical(kernel, 20));
        Assert.All(good, column => Assert.True(double.IsFinite(column[0])));
        double[][] expected = [.. good.Select(column => column.Select((value, i) => i == 11 ? Bits.AllSet<double>() : value).ToArray())];
        foreach ((int index, Parameter p) in kernel.Parameters.Index())
        {
            double[][] With(double value)
            {
                double[][] inputs = Typical(kernel, 20);
                inputs[index][11] = value;
                return inputs;
            }

            foreach (double bad in (double[])[Math.BitDecrement(p.Min), Math.BitIncrement(p.Max), -9999, 1e36, double.PositiveInfinity])
            {
                Bits.AssertSame(expected, kernel.Run(With(bad)), $"{p.Name} = {bad}");
                string message = Refused<ArgumentOutOfRangeException>(kernel, p.Name, r => kernel.Run(With(bad), r, Execution.Checked));
                Assert.Contains($"{p.Name}[11]", message);
            }

            Bits.AssertSame(expected, kernel.Run(With(double.NaN), Execution.Checked), $"{p.Name} missing");
            Assert.All([p.Min, p.Max], edge =>
                Bits.AssertSame(kernel.Run(With(edge)), kernel.Run(With(edge), Execution.Checked), $"{edge}"));
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void Misuse_IsRefusedBeforeAnythingIsWritten(string name)
    {
        Kernel kernel = Kernel.All[name];
        double[][] x = Typical(kernel, 20);
        string first = kernel.Parameters[0].Name, destination = kernel.ResultNames.Length == 1 ? "destination" : "results";
        Refused<ArgumentException>(kernel, first, r => kernel.Invoke(default, 1, 1, 1, r, default));
        Refused<ArgumentException>(
            kernel, first, r => kernel.Invoke(Input.WithDerivative<double>(x[0], new double[20]), 1, 1, 1, r, default));
        Refused<ArgumentException>(kernel, destination, r => kernel.Invoke(r[0].AsSpan(1), 1, 1, 1, r, default));
        Refused<ArgumentException>(kernel, destination, r => kernel.Run(x, new ArraySegment<double>[r.Length]));
        Assert.Contains(
            kernel.ResultNames[^1], Refused<ArgumentException>(kernel, destination, r => kernel.Run(x, [.. r[..^1], r[^1][1..]])));
    }

    [Fact]
    public void OtherSurfacesAndDefinitions_AreRefused()
    {
        Surface[] surfaces = [Surface.Mixed(0.5), Surface.IceBelowFreezing, Surface.LinearRamp(250, 273), Surface.QuadraticRamp(250, 273)];
        Assert.All(surfaces.SelectMany(Kernel.WithSurface), k => Refused<ArgumentException>(k, "surface", r => k.Run(Typical(k, 20), r)));

        const RelativeHumidityDefinition Unknown = (RelativeHumidityDefinition)2;
        Assert.All(
            [Kernel.RelativeHumidity(default, Unknown), Kernel.AirFraction(default, Unknown)],
            k => Refused<ArgumentOutOfRangeException>(k, "definition", r => k.Run(Typical(k, 20), r)));
    }

    [Theory, MemberData(nameof(Names))]
    public void OnOneThread_NothingIsAllocated(string name)
    {
        var (kernel, inputs, whole) = Sample(name, 100);
        ArraySegment<double>[] results = Segments(whole);
        long before = GC.GetAllocatedBytesForCurrentThread();
        kernel.Run(inputs, results);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    /// <summary>Inputs from all over the range, so that neighbours take different paths, and their results.</summary>
    private static (Kernel Kernel, double[][] Inputs, double[][] Results) Sample(string name, int count)
    {
        Kernel kernel = Kernel.All[name];
        double[][] inputs = kernel.Draw(count), results = kernel.Run(inputs);
        Assert.InRange(results[0].Count(double.IsFinite), count / 5, count);
        return (kernel, inputs, results);
    }

    private static string Refused<TException>(Kernel kernel, string parameter, Action<ArraySegment<double>[]> call)
        where TException : ArgumentException
    {
        double[][] results = [.. kernel.ResultNames.Select(_ => Bits.Sentinels<double>(20))];
        string message = Assert.Throws<TException>(parameter, () => call(Segments(results))).Message;
        Assert.All(results, column => Bits.AssertSame(Bits.Sentinels<double>(20), column, "After a refusal"));
        return message;
    }

    private static double[][] Typical(Kernel kernel, int count) =>
        [.. kernel.Parameters.Select(parameter => Enumerable.Repeat(parameter.Typical, count).ToArray())];

    private static double[][] Slice(double[][] columns, int start, int length) =>
        [.. columns.Select(column => column[start..(start + length)])];

    private static ArraySegment<double>[] Segments(double[][] columns) => [.. columns.Select(column => new ArraySegment<double>(column))];
}
