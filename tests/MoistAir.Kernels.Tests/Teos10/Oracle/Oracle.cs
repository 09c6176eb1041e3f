namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>Gibbs functions and equilibria from <see cref="Potentials"/>, by plain nested iteration.</summary>
internal static class Oracle
{
    private static Potentials Of => Potentials.Instance;

    public static double MassRatio => Of["M_W"] / Of["M_A"];

    public static double MoleFraction(double q) => q / (q + (1 - q) * MassRatio);

    public static double AirFraction(double x) => (1 - x) / (1 - x * (1 - MassRatio));

    /// <summary>gV(A, T, P), or NaN where the isotherm turns over before it reaches P.</summary>
    public static Taylor Gas(double a, double q, double t, double p) =>
        Gibbs(rho => Of.HumidAir(a, q, t, rho), p, p / (Of["R"] * t * (a / Of["M_A"] + q / Of["M_W"])));

    public static Taylor Gas(double a, double t, double p) => Gas(a, 1 - a, t, p);

    public static Taylor Liquid(double t, double p) => Gibbs(rho => Of.Water(new(t, T: 1), new(rho, X: 1)), p, 1000);

    public static Taylor Condensate(double t, double p, bool ice) => ice ? Of.Ice(t, p) : Liquid(t, p);

    /// <summary>The saturation pressure of pure water.</summary>
    public static double VaporPressure(double t, bool ice) =>
        Math.Exp(Root(y => Imbalance(0, 1, t, Math.Exp(y), ice), Math.Log(RoughVaporPressure(t, ice))));

    /// <summary>Within some ten per cent, and on the low side.</summary>
    public static double RoughVaporPressure(double t, bool ice) =>
        600 * Math.Exp(ice ? 22.5 * (1 - 273.16 / t) : 17.27 * (t - 273.16) / (t - 35.86)) * (t > 350 ? 0.9 : 1);

    /// <summary>μ − gC.</summary>
    public static double Imbalance(double a, double q, double t, double p, bool ice) =>
        Latency(a, Gas(a, q, t, p), Condensate(t, p, ice)).Value;

    /// <summary>Saturated air at T and a P of at least <see cref="VaporPressure"/>.</summary>
    public static SaturatedPoint Saturated(double t, double p, bool ice)
    {
        // In the logarithm of the mixing ratio, which keeps both fractions positive and precise.
        Taylor condensate = Condensate(t, p, ice);
        double x = Math.Min(0.9, RoughVaporPressure(t, ice) / p);
        double ratio = Math.Exp(Root(y => At(Math.Exp(y)).Latency.Value, Math.Log(MassRatio * x / (1 - x))));
        return At(ratio);

        SaturatedPoint At(double r) => new(1 / (1 + r), r / (1 + r), t, p, Gas(1 / (1 + r), r / (1 + r), t, p), condensate);
    }

    /// <summary>g(w, T, P) of eq. 5.58, or of the gas alone where there are no droplets, and the fraction of the gas.</summary>
    public static (Taylor G, double GasFraction) Wet(double w, double t, double p)
    {
        SaturatedPoint? s = p > VaporPressure(t, ice: false) ? Saturated(t, p, ice: false) : null;
        if (s is null || w >= s.A)
        {
            return (Gas(w, t, p), 1);
        }

        double m = w / s.A;
        Taylor g = m * s.Gas + (1 - m) * s.Condensate, byAir = 1 / s.A * (s.Gas - s.Condensate), l = s.Latency;
        return (new(
            g.Value, byAir.Value, g.T, g.X, 0, byAir.T, byAir.X,
            g.TT - m * l.T * l.T / s.Coefficient, g.TX - m * l.T * l.X / s.Coefficient, g.XX - m * l.X * l.X / s.Coefficient), m);
    }

    /// <summary>Λ[g] with its derivatives by T and P (5.61, 5.62).</summary>
    public static Taylor Latency(double a, Taylor gas, Taylor condensate) =>
        new(gas.Value - a * gas.A - condensate.Value, T: gas.T - a * gas.AT - condensate.T, X: gas.X - a * gas.AX - condensate.X);

    /// <summary>What follows from any Gibbs function, under the names of the library's results.</summary>
    public static Dictionary<string, double> Properties(Taylor g, double t)
    {
        double isentropic = (g.TX * g.TX - g.TT * g.XX) / (g.X * g.TT);
        return new()
        {
            ["Temperature"] = t,
            ["Density"] = 1 / g.X,
            ["GibbsEnergy"] = g.Value,
            ["Entropy"] = -g.T,
            ["Enthalpy"] = g.Value - t * g.T,
            ["HeatCapacity"] = -t * g.TT,
            ["ThermalExpansion"] = g.TX / g.X,
            ["Compressibility"] = -g.XX / g.X,
            ["IsentropicCompressibility"] = isentropic,
            ["SoundSpeed"] = Math.Sqrt(g.X / isentropic),
            ["LapseRate"] = -g.TX / g.TT,
            ["GibbsByAirFraction"] = g.A,
            ["EntropyByAirFraction"] = -g.AT,
            ["VolumeByAirFraction"] = g.AX,
        };
    }

    public static Dictionary<string, double> HumidProperties(double a, double t, double p)
    {
        Taylor g = Gas(a, t, p);
        return new(Properties(g, t))
        {
            ["VaporChemicalPotential"] = a < 1 ? g.Value - a * g.A : double.NaN,
            ["ChemicalCoefficient"] = a < 1 ? a * a * g.AA : double.NaN,
        };
    }

    public static Dictionary<string, double> WetProperties(double w, double t, double p)
    {
        (Taylor g, double m) = Wet(w, t, p);
        return new(Properties(g, t)) { ["LiquidFraction"] = 1 - m, ["VaporFraction"] = m - w };
    }

    /// <summary>The secant method, with steps of at most 1.</summary>
    public static double Root(Func<double, double> f, double start)
    {
        double previous = start - 1e-3, before = f(previous), x = start;
        for (int i = 0; i < 200; i++)
        {
            double now = f(x), step = Math.Clamp(now * (x - previous) / (now - before), -1, 1);
            (previous, before, x) = (x, now, x - step);
            if (!(Math.Abs(step) > 1e-9))
            {
                return x;
            }
        }

        return double.NaN;
    }

    private static Taylor Gibbs(Func<double, Taylor> helmholtz, double p, double rho)
    {
        for (int i = 0; i < 100; i++)
        {
            Taylor f = helmholtz(rho);
            double k = 2 * f.X + rho * f.XX, step = (p - rho * rho * f.X) / (rho * k);
            if (!(k > 0))
            {
                break;
            }

            rho += Math.Clamp(step, -0.2 * rho, 0.2 * rho);
            if (Math.Abs(step) < 1e-9 * rho)
            {
                return helmholtz(rho).ToGibbs(rho, p);
            }
        }

        return double.NaN * new Taylor(1);
    }
}

/// <summary>A gas beside its condensate.</summary>
internal sealed record SaturatedPoint(double A, double Q, double T, double P, Taylor Gas, Taylor Condensate)
{
    public Taylor Latency => Oracle.Latency(A, Gas, Condensate);

    /// <summary>D_A.</summary>
    public double Coefficient => A * A * Gas.AA;

    public Dictionary<string, double> Properties => new()
    {
        ["Temperature"] = T,
        ["Pressure"] = P,
        ["AirFraction"] = A,
        ["SpecificHumidity"] = Q,
        ["Density"] = 1 / Gas.X,
        ["VaporDensity"] = Q / Gas.X,
        ["CondensateDensity"] = 1 / Condensate.X,
        ["Entropy"] = -Gas.T,
        ["LatentHeat"] = -T * Latency.T,
        ["LatentVolume"] = Latency.X,
        ["AirFractionByTemperature"] = A * Latency.T / Coefficient,
        ["AirFractionByPressure"] = A * Latency.X / Coefficient,
    };

    public static SaturatedPoint At(double a, double t, double p, bool ice) =>
        new(a, 1 - a, t, p, Oracle.Gas(a, t, p), Oracle.Condensate(t, p, ice));
}
