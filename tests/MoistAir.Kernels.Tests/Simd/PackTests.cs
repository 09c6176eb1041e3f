using System.Numerics;
using MoistAir.Kernels.Simd;

namespace MoistAir.Kernels.Tests;

/// <summary>Both pack types, whatever the processor: without AVX-512, the wide one runs in software.</summary>
public abstract class PackTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    [Fact]
    public void ThePortablePack_KeepsTheUlpBounds() => AssertUlpBounds<VectorPack<T>>();

    [Fact]
    public void TheWidePack_KeepsTheUlpBounds() => AssertUlpBounds<Vector512Pack<T>>();

    [Fact]
    public void Exp2_ReachesZeroAndInfinity_AndKeepsNaN()
    {
        T[] x = Cycle([-1e30, 1e30, double.NaN, 0, 1, -3, double.NegativeInfinity, double.PositiveInfinity]);
        T[] powers = Cycle([0, double.PositiveInfinity, double.NaN, 1, 2, 0.125, 0, double.PositiveInfinity]);
        T[] found = PackRunner.Map<T, VectorPack<T>>((a, _, _) => Elementary.Exp2(PackMath.ClampExponent(a)), x, x, x);
        Bits.AssertSame(AsWritten(powers), AsWritten(found), "Exp2");

        static T[] Cycle(double[] values) => [.. Enumerable.Range(0, 32).Select(i => T.CreateTruncating(values[i % values.Length]))];
    }

    [Fact]
    public void Exp2M1_GivesTheSameBitsBesideALargeArgument()
    {
        var random = new Random(7);
        T[] x = [.. Enumerable.Range(0, 4096).Select(i => T.CreateTruncating(i == 1 ? -0.0 : 0.999 * (random.NextDouble() - 0.5)))];
        T[] mixed = [.. x.Select((value, i) => i % 2 == 0 ? T.One : value)];
        Bits.AssertSame(OddResults(x), OddResults(mixed), "Exp2M1");

        static T[] OddResults(T[] x) =>
            [.. PackRunner.Map<T, VectorPack<T>>((a, _, _) => Elementary.Exp2M1(a), x, x, x).Where((_, i) => i % 2 == 1)];
    }

    [Fact]
    public void BothPacks_GiveTheSameBits()
    {
        double[] special = [0, -0.0, 1, -1, 0.5, 1e-40, 1e-310, 3e38, 1e308, double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        var random = new Random(6);
        T[] a = Operands(), b = Operands(), c = Operands();
        foreach (var ((name, narrow), (_, wide)) in Operations<VectorPack<T>>().Zip(Operations<Vector512Pack<T>>()))
        {
            Bits.AssertSame(AsWritten(PackRunner.Map(narrow, a, b, c)), AsWritten(PackRunner.Map(wide, a, b, c)), name);
        }

        T[] Operands() => [.. Enumerable.Range(0, 4096).Select(_ => T.CreateTruncating(random.Next(3) == 0
            ? special[random.Next(special.Length)]
            : Math.ScaleB(random.NextDouble() - 0.5, random.Next(-12, 12))))];
    }

    /// <summary>Within a kernel any NaN will do. It gets its bits when it is written.</summary>
    private static T[] AsWritten(T[] values) => [.. values.Select(x => T.IsNaN(x) ? Bits.AllSet<T>() : x)];

    private static (string, Func<V, V, V, V>)[] Operations<V>() where V : struct, IVectorPack<V>, IPack<V> =>
    [
        ("Add", (a, b, _) => a + b),
        ("Subtract", (a, b, _) => a - b),
        ("Multiply", (a, b, _) => a * b),
        ("Divide", (a, b, _) => a / b),
        ("Negate", (a, _, _) => -a),
        ("Literal and constant", (a, _, _) => a * 0.1 + Constant.Of(0.7)),
        ("Less", (a, b, _) => a < b),
        ("Greater", (a, b, _) => a > b),
        ("At most", (a, b, _) => a <= b),
        ("At least", (a, b, _) => a >= b),
        ("Equal", (a, b, _) => V.Equal(a, b)),
        ("NotAtMost", (a, b, _) => V.NotAtMost(a, b)),
        ("Masks", (a, b, c) => ((a < b) & (b < c)) | !(a > c)),
        ("Select", (a, b, c) => V.Select(a < b, b, c)),
        ("Require", (a, b, c) => V.Require(a < b, c)),
        ("Reject", (a, b, c) => V.Reject(a < b, c)),
        ("Any", (_, _, _) => (V.Any((V)1 < 2) ? 1 : 0) + (V.Any((V)2 < 1) ? 2.0 : 0)),
        ("Fma", V.Fma),
        ("Sqrt", (a, _, _) => V.Sqrt(a)),
        ("Abs", (a, _, _) => V.Abs(a)),
        ("Min", (a, b, _) => V.Min(PackMath.IsNumber(a) & a, b)),
        ("Max", (a, b, _) => V.Max(PackMath.IsNumber(a) & a, b)),
        ("Exp2", (a, _, _) => V.Exp2(PackMath.ClampExponent(a))),
        ("Exp2M1", (a, _, _) => V.Exp2M1(a)),
        ("Log2", (a, _, _) => PackMath.Log2(a)),
        ("Log2 against a unit", (a, _, _) => new LogUnit(273.16).Log2(a)),
        ("NearLog2", (a, _, _) => new LogUnit(0.5).WithInverse(a).Log),
        ("AnyAbove", (_, _, _) => (V.AnyAbove(2, 1) ? 1 : 0) + (V.AnyAbove(1, 1) ? 2.0 : 0)),
        ("OrOutside", (a, b, c) => V.OrOutside(c > 1, a, b, new Interval(-1, 2))),
        ("OrOutsidePositive", (a, b, _) => V.OrOutsidePositive(b > 1, a, new Interval(0.5, 2))),
    ];

    private static void AssertUlpBounds<V>() where V : struct, IVectorPack<V>
    {
        // No function can do better than half a unit, so a lower figure would be a fault of the measurement.
        Assert.InRange(ElementaryError<T, V>.Exp2(), 0.49, Elementary.Exp2Ulps);
        Assert.InRange(ElementaryError<T, V>.Exp2M1(), 0.49, Elementary.Exp2M1Ulps);
        Assert.InRange(ElementaryError<T, V>.Log2(), 0.49, Elementary.Log2Ulps);
        Assert.InRange(ElementaryError<T, V>.NearLog2(), 0.49, Elementary.Log2Ulps);
    }
}

public sealed class DoublePackTests : PackTests<double>;

public sealed class FloatPackTests : PackTests<float>;
