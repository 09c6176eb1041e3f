using static MoistAir.Kernels.Tests.Teos10.Oracle;

namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>The oracle's inverse problems. They serve the check values, and find a root only where one is near ordinary air.</summary>
internal static class OracleSolvers
{
    public static SaturatedPoint AtCondensationPressure(double t, double a, bool ice)
    {
        double start = Math.Log(RoughVaporPressure(t, ice) / MoleFraction(1 - a));
        return SaturatedPoint.At(a, t, Math.Exp(Root(y => Imbalance(a, 1 - a, t, Math.Exp(y), ice), start)), ice);
    }

    public static SaturatedPoint AtDewPoint(double p, double a, bool ice) =>
        SaturatedPoint.At(a, Temperature(t => Imbalance(a, 1 - a, t, p, ice), 320), p, ice);

    public static SaturatedPoint AtCondensationLevel(double entropy, double a, bool ice) =>
        AtCondensationPressure(Temperature(t => AtCondensationPressure(t, a, ice).Gas.T + entropy, 273), a, ice);

    public static double WetTemperature(double entropy, double p, double w) => Temperature(t => Wet(w, t, p).G.T + entropy, 300);

    public static double MeltingTemperature(double p) => Temperature(t => Liquid(t, p).Value - Potentials.Instance.Ice(t, p).Value, 273);

    /// <summary>A root in steps of at most 10 K.</summary>
    private static double Temperature(Func<double, double> f, double start) => 10 * Root(x => f(10 * x), start / 10);
}
