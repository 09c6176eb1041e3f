using MoistAir.Kernels.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>Columns from a seed. Each has the number of levels asked for, so that many make a field.</summary>
/// <remarks>They owe nothing to the platform's maths library, so their digests are the same everywhere.</remarks>
internal sealed class RandomColumns(int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>Each kind of parcel, with and without its condensate.</summary>
    public static LiftedParcel[] EveryParcel { get; } =
    [
        .. from parcel in (LiftedParcel[])
               [LiftedParcel.SurfaceBased, LiftedParcel.MixedLayer(), LiftedParcel.MostUnstable(), LiftedParcel.LargestCape()]
           from isReversible in (bool[])[false, true]
           select parcel with { IsReversible = isReversible },
    ];

    /// <summary>The inputs that a layer has: the bottom's p, T and q, and ^ for the top.</summary>
    public static string[] LayerKinds { get; } = ["", "p", "pt", "pq", "ptq", "^", "p^", "ptq^"];

    /// <summary>From the ground up: polar to tropical, coast to plateau, with an inversion and a ragged humidity.</summary>
    public SampleLevel[] Realistic(int count) => Profile(count, top: Between(2e3, 1.2e4));

    /// <summary>A valid column with up to three oddities, which runs up or down.</summary>
    public SampleLevel[] Awkward(int count)
    {
        SampleLevel[] column = Profile(count, top: Pick(1, 1e3, 1e4, Between(3e4, 5.5e4)));
        var (t, p, _) = column[0];
        double saturated = Scalar.Humidity.SpecificHumidity(p, Es(t));
        for (int oddities = _random.Next(1, 4); oddities > 0; oddities--)
        {
            // The top two levels stay, so that two pressures always differ.
            int i = _random.Next(Math.Max(1, count - 2));
            switch (_random.Next(count > 2 ? 7 : 3))
            {
                case 0: // a saturated, supersaturated, barely moist, dry or negative parcel
                    column[0] = column[0] with { Q = Pick(saturated, Between(1, 1.3) * saturated, 1e-9, 0, -1e-5) };
                    break;
                case 1: // hot ground
                    column[0] = column[0] with { T = t + Between(3, 12) };
                    break;
                case 2: // no humidity aloft
                    column = [.. column.Select((level, k) => k > i ? level with { Q = 0 } : level)];
                    break;
                case 3: // a gap
                    column[i] = Masked(column[i]);
                    break;
                case 4: // levels below ground
                    column = [.. column.Select((level, k) => k <= i / 3 ? Masked(level) : level)];
                    break;
                case 5: // a pressure twice, with other air
                    column[i] = column[i] with { P = column[i + 1].P };
                    break;
                default: // a level twice
                    column[i] = column[i + 1];
                    break;
            }
        }

        return _random.Next(2) == 0 ? column : [.. Enumerable.Reverse(column)];
    }

    /// <summary>A column with a fault for which all results are NaN, and that lies in its pressure or humidity.</summary>
    public SampleLevel[] Invalid(int count)
    {
        SampleLevel[] column = Realistic(count);
        int i = _random.Next(count);
        switch (_random.Next(count > 2 ? 5 : 4))
        {
            case 0:
                column[i] = column[i] with { Q = Pick(-9999, 12, 1e20) };
                return column;
            case 1:
                column[i] = column[i] with { P = Pick(-9999, 0, double.PositiveInfinity) };
                return column;
            case 2:
                return [.. column.Select(level => level with { P = column[i].P })];
            case 3:
                return [.. column.Select((level, k) => k == i ? level : level with { P = double.NaN })];
            default:
                i = Math.Max(i, 1);
                (column[i - 1], column[i]) = (column[i], column[i - 1] with { P = Math.Max(column[i - 1].P, column[i].P + 101) });
                return column;
        }
    }

    /// <summary>Columns of all three kinds, side by side.</summary>
    public SampleLevel[][] Motley(int columns, int count) => [.. Enumerable.Range(0, columns).Select(_ => _random.Next(8) switch
    {
        0 => Invalid(count),
        < 4 => Realistic(count),
        _ => Awkward(count),
    })];

    /// <summary>Motley columns, each with a layer of one of the <see cref="LayerKinds"/>. Some bob, or are filled below ground.</summary>
    public (SampleLevel[][] Columns, SampleLayer[] Layers) Layered(int width, int count, string kind)
    {
        // A column with one pressure throughout has no direction, and a bottom would give it a depth.
        SampleLevel[][] columns = [.. Motley(width, count).Select(c => c.All(level => level.P == c[0].P) ? Realistic(count) : c)];
        var layers = new SampleLayer[width];
        foreach (var (i, column) in columns.Index())
        {
            var (t, ground, q) = column.Where(level => level.P < 2e5).DefaultIfEmpty().MaxBy(level => level.P);
            double onLevel = Pick(column).P, bottom = Pick(ground + Between(0, 3e3), ground * Between(0.6, 1), ground * 0.9, onLevel);
            double top = Pick(Between(1e4, 5e4), Between(1e4, 7e4), Pick(column).P / Pick(1, 2), 0.5);
            bottom = bottom is > 3e4 and < 2e5 || _random.Next(8) == 0 ? bottom : ground;
            layers[i] = new(
                If('p', bottom), If('t', t * Pow(Math.Clamp(bottom / ground, 0.3, 1.1), 0.2) + Between(-3, 5)),
                If('q', q * Between(0, 1) + 1e-4), If('^', top));

            int k = _random.Next(count);
            if (_random.Next(4) == 0 && count > 3 && k > 0)
            {
                column[k] = column[k] with { P = column[k - 1].P + Between(-100, 100) };
            }
            else if (column[k].P > layers[i].Bottom)
            {
                column[k] = Pick(column[k] with { T = -9999 }, column[k] with { Q = 1e20 });
            }
        }

        return (columns, layers);

        double? If(char input, double value) => !kind.Contains(input) ? null : _random.Next(40) == 0 ? Pick(double.NaN, -9999) : value;
    }

    public LiftedParcel Parcel() => Pick(
        LiftedParcel.SurfaceBased, LiftedParcel.MixedLayer(), LiftedParcel.MostUnstable(),
        LiftedParcel.MixedLayer(Between(1e3, 2e4)), LiftedParcel.MostUnstable(Between(1e3, 5e4))) with
    { IsReversible = _random.Next(4) == 0 };

    private static double Pow(double x, double y) => x == 0 ? 0 : PortableMath.Exp2(y * PortableMath.Log2(x));

    private static double Es(double t)
    {
        double[] es = [0];
        Saturation.VaporPressure<double>(t, es);
        return es[0];
    }

    private SampleLevel[] Profile(int count, double top)
    {
        double ground = Pick(Between(6e4, 9.5e4), Between(9.5e4, 1.04e5), Between(9.5e4, 1.04e5));
        double warmth = Pick(Between(245, 290), Between(285, 308), Between(295, 305)), tropopause = Between(195, 222);
        double exponent = Between(0.16, 0.24), humidity = Between(0.3, 1);
        double lid = ground - Between(0, 3e4), inversion = Pick(0, Between(0, 8));
        return [.. Enumerable.Range(0, count).Select(k =>
        {
            // As in a model, levels crowd near the ground. An exponent of 0.19 is a lapse rate of 6.5 K/km.
            double height = k == 0 || k == count - 1 ? k : k + Between(-0.3, 0.3);
            double p = ground * Pow(top / ground, Pow(height / (count - 1), 1.8));
            double t = Math.Max(warmth * Pow(p / ground, exponent), tropopause) + Between(-0.7, 0.7)
                + (p < lid ? inversion * Pow(Math.E, (p - lid) / 1e4) : 0);
            double e = humidity * Between(p < lid ? 0.1 : 0.85, 1) * Es(t);
            return new SampleLevel(t, p, p < 1e4 ? 3e-6 : Scalar.Humidity.SpecificHumidity(p, e));
        })];
    }

    private SampleLevel Masked(SampleLevel level) =>
        Pick(level with { T = double.NaN }, level with { P = double.NaN }, level with { Q = double.NaN }, new(-9999, double.NaN, -9999));

    private double Between(double low, double high) => double.Lerp(low, high, _random.NextDouble());

    private TValue Pick<TValue>(params TValue[] choices) => choices[_random.Next(choices.Length)];
}
