using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>Exact comparisons. The sign of zero counts, and so do the bits of a NaN.</summary>
internal static class Bits
{
    /// <summary>Fills destinations before a call. No kernel gives this value.</summary>
    private const double Sentinel = -12345.678e-20;

    public static T[] Sentinels<T>(int length) where T : IFloatingPointIeee754<T> =>
        [.. Enumerable.Repeat(T.CreateTruncating(Sentinel), length)];

    /// <summary>The NaN that kernels write.</summary>
    public static T AllSet<T>() where T : IFloatingPointIeee754<T> => T.CreateTruncating(BitConverter.Int64BitsToDouble(-1));

    public static long Of<T>(T x) where T : IFloatingPointIeee754<T> =>
        x is float single ? BitConverter.SingleToInt32Bits(single) : BitConverter.DoubleToInt64Bits(double.CreateTruncating(x));

    public static void AssertSame<T>(T[] expected, T[] actual, string what) where T : IFloatingPointIeee754<T>
    {
        Assert.Equal(expected.Length, actual.Length);
        for (int i = 0; i < expected.Length; i++)
        {
            if (Of(expected[i]) != Of(actual[i]))
            {
                T ulps = (actual[i] - expected[i]) / (T.BitIncrement(expected[i]) - expected[i]);
                Assert.Fail($"{what}: element {i} of {expected.Length} is {actual[i]}, not {expected[i]} ({ulps} ULP).");
            }
        }
    }

    public static void AssertSame<T>(T[][] expected, T[][] actual, string what) where T : IFloatingPointIeee754<T>
    {
        Assert.Equal(expected.Length, actual.Length);
        for (int k = 0; k < expected.Length; k++)
        {
            AssertSame(expected[k], actual[k], $"{what}, destination {k}");
        }
    }
}
