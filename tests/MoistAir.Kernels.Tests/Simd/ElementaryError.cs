using System.Numerics;
using MoistAir.Kernels.Simd;

namespace MoistAir.Kernels.Tests;

/// <summary>The worst errors of the elementary functions in units of the last place, against series summed in 28-digit decimal.</summary>
internal static class ElementaryError<T, V> where T : unmanaged, IFloatingPointIeee754<T> where V : struct, IVectorPack<V>
{
    private const int Count = 1 << 14;
    private const decimal Ln2 = 0.6931471805599453094172321215m;

    private static readonly int Digits = T.One.GetSignificandBitLength(), MaxExponent = V.IsDouble ? 1021 : 125;

    public static double Exp2() => Worst(V.Exp2, Exponents(), x =>
    {
        int n = (int)Math.Round(x);
        return (1 + Exact(x - n) * Slope(Exact(x - n)), Math.ScaleB(1, n));
    });

    public static double Exp2M1() => Worst(V.Exp2M1, Exponents().Select(x => x % 64), x =>
    {
        // Small results are held as x times a factor near ln 2, which keeps their digits in decimal.
        int n = (int)Math.Round(x), shift = n == 0 ? Math.ILogB(x) : Math.Max(n, 0);
        decimal f = Exact(x - n), power = 1 + f * Slope(f), small = Exact(Math.ScaleB(1, -Math.Abs(n)));
        return (n == 0 ? Exact(Math.ScaleB(x, -shift)) * Slope(f) : n > 0 ? power - small : power * small - 1, Math.ScaleB(1, shift));
    });

    public static double Log2() => Logarithm(x => PackMath.Log2(x));

    public static double NearLog2() => Logarithm(x => NearLog2(x));

    private static P NearLog2<P>(P x) where P : struct, IPack<P> => P.NearLog2(x, (x - 1) / (x + 1), 1, Elementary.RootHalf);

    private static double Logarithm(Func<V, V> log) =>
        Worst(log, Exponents().Select(double.Exp2).Select(x => Round(x) == 1 ? 1.25 : x), x =>
    {
        // ln m = 2 atanh z, with z = (m − 1)/(m + 1).
        int n = (int)Math.Round(Math.Log2(x));
        double excess = Math.ScaleB(x, -n) - 1;
        int shift = n == 0 ? Math.ILogB(excess) : 0;
        decimal z = Exact(excess) / (2 + Exact(excess)), series = 0;
        for (int k = 33; k >= 1; k -= 2)
        {
            series = 1m / k + z * z * series;
        }

        return (n + 2 * Exact(Math.ScaleB(excess, -shift)) / (2 + Exact(excess)) * series / Ln2, Math.ScaleB(1, shift));
    });

    /// <summary>Half within ±1.5, where the polynomials' errors show most; the rest tiny, or anywhere in the range.</summary>
    private static IEnumerable<double> Exponents()
    {
        var random = new Random(5);
        return Enumerable.Range(0, Count).Select(i =>
            (2 * random.NextDouble() - 1) * (i % 4) switch { 0 => MaxExponent, 1 => Math.ScaleB(1, -random.Next(60)), _ => 1.5 });
    }

    /// <summary>(2^f − 1)/f.</summary>
    private static decimal Slope(decimal f)
    {
        decimal series = 1;
        for (int k = 22; k >= 2; k--)
        {
            series = 1 + series * f * Ln2 / k;
        }

        return series * Ln2;
    }

    /// <summary>A cast keeps 15 digits only, so this converts 30 bits at a time.</summary>
    private static decimal Exact(double x)
    {
        double whole = Math.Truncate(x), high = Math.Truncate((x - whole) * (1 << 30)), low = ((x - whole) * (1 << 30) - high) * (1L << 60);
        return (long)whole + ((long)high + (decimal)(long)low / (1L << 60)) / (1 << 30);
    }

    private static double Round(double x) => double.CreateTruncating(T.CreateTruncating(x));

    /// <summary>The exact result is Factor · Scale, where Scale is a power of two.</summary>
    private static double Worst(Func<V, V> function, IEnumerable<double> arguments, Func<double, (decimal Factor, double Scale)> exact)
    {
        T[] x = [.. arguments.Select(T.CreateTruncating)];
        return x.Zip(PackRunner.Map<T, V>((a, _, _) => function(a), x, x, x), (argument, result) =>
        {
            var (factor, scale) = exact(double.CreateTruncating(argument));
            double ulp = Math.ScaleB(1, Math.ILogB((double)factor) + 1 - Digits);
            return T.IsFinite(result)
                ? Math.Abs((double)(Exact(double.CreateTruncating(result) / scale) - factor)) / ulp
                : double.PositiveInfinity;
        }).Max();
    }
}
