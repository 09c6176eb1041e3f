namespace MoistAir.Kernels;

/// <summary>Every kernel as a plain function of one <see cref="double"/> value per input.</summary>
/// <remarks>
/// Inputs, units, ranges, refusals and NaN are those of the kernel of the same name. The functions use <see cref="Math"/> and solve
/// by bisection. They share no formula code with the kernels, so the two agree to the stated accuracy and not to the bit.
/// </remarks>
public static partial class Scalar
{
    private const double NaN = double.NaN;

    private static ThermodynamicConstants Resolve(ThermodynamicConstants? constants) => ThermodynamicConstants.Resolve(constants);

    /// <summary>The constants of a call that needs es over <paramref name="surface"/>.</summary>
    private static ThermodynamicConstants Resolve(ThermodynamicConstants? constants, Surface surface)
    {
        var c = Resolve(constants);
        c.SaturationFormula.RequireCurvesFor(surface);
        return c;
    }

    /// <summary>NaN in place of the infinity that a pole or an overflow gives.</summary>
    private static double Finite(double x) => double.IsFinite(x) ? x : NaN;

    private static double Divide(double numerator, double denominator) => Finite(numerator / denominator);

    /// <summary>exp(x) − 1 with all its digits. Near 0, dividing by ln u cancels the rounding of u (Kahan's method).</summary>
    private static double ExpM1(double x)
    {
        double u = Math.Exp(x);
        return u == 1 ? x : Math.Abs(x) < 1 ? (u - 1) * x / Math.Log(u) : u - 1;
    }

    /// <summary>The valid range of each kind of input. NaN is in none.</summary>
    private static class Valid
    {
        public static bool Temperature(double t, ThermodynamicConstants c) => t >= c.MinTemperature && t <= c.MaxTemperature;

        public static bool PotentialTemperature(double theta, ThermodynamicConstants c) => theta >= c.MinTemperature && theta <= 1e5;

        public static bool Pressure(double p) => p is >= 1e-6 and <= 1e8;

        public static bool Air(double t, double p, ThermodynamicConstants c) => Temperature(t, c) && Pressure(p);

        public static bool VaporPressure(double e) => e is >= -1e3 and <= 1e8;

        public static bool Density(double rho) => rho is >= 1e-12 and <= 1e3;

        public static bool Exner(double exner) => exner is >= 1e-4 and <= 10;

        public static bool Height(double z) => z is >= -5e3 and <= 5e5;

        public static bool Water(double q) => q is >= -0.01 and <= 1;

        public static bool Water(double qv, double ql, double qi) => Water(qv) && Water(ql) && Water(qi) && qv + ql + qi <= 1;

        public static bool MixingRatio(double r) => r is >= -0.01 and <= 100;

        public static bool RelativeHumidity(double rh) => rh is >= -0.1 and <= 5;

        public static bool Supersaturation(double s) => s is >= -1 and <= 5;

        public static bool LiquidFraction(double lambda) => lambda is >= 0 and <= 1;

        public static bool Accommodation(double alpha) => alpha is >= 1e-6 and <= 1;

        public static bool Radius(double r) => r is >= 1e-10 and <= 1e-2;

        public static bool Particle(double rd, double kappa) => Radius(rd) && kappa is >= -10 and <= 10;

        public static bool PartsPerMillion(double ppm) => ppm is >= 0 and <= 1e6;

        public static bool Energy(double h) => h is >= -1e7 and <= 1e7;
    }
}
