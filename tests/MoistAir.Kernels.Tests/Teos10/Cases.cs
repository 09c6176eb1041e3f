using FsCheck;
using FsCheck.Fluent;

namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>Seeded FsCheck properties over the valid ranges. MOISTAIR_EFFORT multiplies the number of cases.</summary>
internal static class Cases
{
    private static readonly int Effort = int.TryParse(Environment.GetEnvironmentVariable("MOISTAIR_EFFORT"), out int effort) ? effort : 1;

    /// <summary>Checks a claim about four numbers from 0 to 1. Each is 0 or 1 in one case of six, to reach edges and corners.</summary>
    public static void ForAll(int count, Action<double, double, double, double> claim)
    {
        const int Steps = 1 << 30;
        var unit = Gen.Frequency((1, Gen.Elements(0.0, 1.0)), (5, Gen.Choose(0, Steps).Select(i => (double)i / Steps)));
        Prop.ForAll(unit.Four().ToArbitrary(), u => claim(u.Item1, u.Item2, u.Item3, u.Item4))
            .Check(Config.QuickThrowOnFailure.WithMaxTest(Effort * count).WithReplay(2010, 1).WithQuietOnSuccess(true));
    }

    public static double Between(double low, double high, double u) => u == 1 ? high : low + u * (high - low);

    public static double LogBetween(double low, double high, double u) => u == 1 ? high : low * Math.Pow(high / low, u);

    /// <summary>0.01 Pa to 5 MPa, with half the cases above 30 kPa.</summary>
    public static double Pressure(double u) => LogBetween(0.01, 5e6, Math.Pow(u, 0.4));

    /// <summary>0 to 1, down to a millionth of either component.</summary>
    public static double AirFraction(double u) => u is 0 or 1 ? u : 1 / (1 + Math.Pow(10, 6 - 12 * Math.Sqrt(u)));

    public static double SaturationTemperature(bool ice, double u) => ice ? Between(193, 273.16, u) : Between(235, 400, u);
}
