namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>λ(T), L(T) and es(T), without range checks.</summary>
    private static class Curves
    {
        private const decimal Ln256 = 5.5451774444795624753378569717m;

        public static double LiquidFraction(double t, Surface surface) => surface.Kind switch
        {
            SurfaceKind.Liquid => 1,
            SurfaceKind.Ice => 0,
            SurfaceKind.Mixed => surface.LiquidFraction,
            SurfaceKind.IceBelowFreezing => t >= Surface.FreezingPoint ? 1 : 0,
            SurfaceKind.LinearRamp => Ramp(t, surface),
            _ => Ramp(t, surface) * Ramp(t, surface),
        };

        public static double LatentHeat(double t, double lambda, ThermodynamicConstants c) =>
            lambda * c.Liquid.ReferenceLatentHeat + (1 - lambda) * c.Ice.ReferenceLatentHeat
            + HeatCapacityChange(lambda, c) * (t - c.EnergyReferenceTemperature);

        /// <summary>Where L(T) of a pure surface falls to 0: near 1350 K for liquid water. No wet bulb lies beyond.</summary>
        public static double LatentHeatEnds(Surface surface, ThermodynamicConstants c)
        {
            double lambda = LiquidFraction(0, surface), deltaC = HeatCapacityChange(lambda, c);
            return deltaC < 0 ? -LatentHeat(0, lambda, c) / deltaC : double.PositiveInfinity;
        }

        public static double Es(double t, Surface surface, ThermodynamicConstants c) => Es(t, LiquidFraction(t, surface), c);

        public static double Es(double t, double lambda, ThermodynamicConstants c)
        {
            var formula = c.SaturationFormula;
            if (formula.Family == SaturationFamily.ClausiusClapeyron)
            {
                return ClausiusClapeyron(t, lambda, c);
            }

            // An absent phase is left out: its curve may be missing, or NaN at this temperature.
            double liquid = lambda == 0 ? 0 : formula.LiquidCurve is { } overLiquid ? Magnus(t, overLiquid) : MurphyKoopLiquid(t);
            double ice = lambda == 1 ? 0 : formula.IceCurve is { } overIce ? Magnus(t, overIce) : MurphyKoopIce(t);
            return lambda * liquid + (1 - lambda) * ice;
        }

        public static double Magnus(double temperature, MagnusCurve curve)
        {
            var (a, b, c, t0) = curve;
            double t = temperature - t0;
            return t + c > 0 ? a * Math.Exp(b * t / (t + c)) : NaN;
        }

        private static double Ramp(double t, Surface ramp) => Math.Clamp((t - ramp.AllIce) / (ramp.AllLiquid - ramp.AllIce), 0, 1);

        private static double HeatCapacityChange(double lambda, ThermodynamicConstants c) =>
            c.Vapor.HeatCapacity - lambda * c.Liquid.HeatCapacity - (1 - lambda) * c.Ice.HeatCapacity;

        private static double ClausiusClapeyron(double t, double lambda, ThermodynamicConstants c)
        {
            double tt = c.TriplePointTemperature;
            double exponent = HeatCapacityChange(lambda, c) * Math.Log(t / tt) + LatentHeat(0, lambda, c) * (t - tt) / (t * tt);
            return c.TriplePointPressure * Math.Exp(exponent / c.VaporGasConstant);
        }

        // Murphy and Koop (2005), eqs. 7 and 10, with ln T = ln 256 + ln(T/256). The large constants then cancel exactly, in decimal.
        private static double MurphyKoopIce(double t) =>
            Math.Exp((double)(9.550426m + 3.53068m * Ln256) - 5723.265 / t + 3.53068 * Math.Log(t / 256) - 0.00728332 * t);

        private static double MurphyKoopLiquid(double t)
        {
            double ln = Math.Log(t / 256);
            return Math.Exp(
                (double)(54.842763m - 4.210m * Ln256) - 6763.22 / t - 4.210 * ln + 0.000367 * t
                + Math.Tanh(0.0415 * (t - 218.8)) * ((double)(53.878m - 9.44523m * Ln256) - 1331.22 / t - 9.44523 * ln + 0.014025 * t));
        }
    }
}
