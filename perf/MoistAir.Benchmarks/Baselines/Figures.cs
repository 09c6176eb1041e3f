namespace MoistAir.Benchmarks;

/// <summary>The default constants as literals, which the JIT folds into the baselines.</summary>
internal static class Figures
{
    public const double Rd = 8.314462618 / 0.02897, Rv = 8.314462618 / 0.018015, Epsilon = Rd / Rv;
    public const double DeltaC = 1850 - 4181, L0 = 2500800 - DeltaC * 273.15, Tt = 273.16;
}
