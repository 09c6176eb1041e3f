namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary><see cref="Kernels.Humidity"/> for one value.</summary>
    public static class Humidity
    {
        /// <summary><see cref="Kernels.Humidity.VaporPressure"/> for one value: e(q), in Pa.</summary>
        public static double VaporPressure(double pressure, double specificHumidity, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Pressure(pressure) && Valid.Water(specificHumidity) ? E(specificHumidity, pressure, c) : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.SpecificHumidity"/> for one value: q(e), in kg/kg.</summary>
        public static double SpecificHumidity(double pressure, double vaporPressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Pressure(pressure) && Valid.VaporPressure(vaporPressure) ? Q(vaporPressure, pressure, c) : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.ApproximateSpecificHumidity"/> for one value: ε e/p, in kg/kg.</summary>
        public static double ApproximateSpecificHumidity(double pressure, double vaporPressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Pressure(pressure) && Valid.VaporPressure(vaporPressure) ? c.MolarMassRatio * vaporPressure / pressure : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.MixingRatio"/> for one value: q/(1 − q), in kg/kg.</summary>
        public static double MixingRatio(double specificHumidity) =>
            Valid.Water(specificHumidity) ? Divide(specificHumidity, 1 - specificHumidity) : NaN;

        /// <summary><see cref="Kernels.Humidity.SpecificHumidityFromMixingRatio"/> for one value: r/(1 + r), in kg/kg.</summary>
        public static double SpecificHumidityFromMixingRatio(double mixingRatio) =>
            Valid.MixingRatio(mixingRatio) ? mixingRatio / (1 + mixingRatio) : NaN;

        /// <summary><see cref="Kernels.Humidity.RelativeHumidity"/> for one value: e(q)/es, as a fraction.</summary>
        public static double RelativeHumidity(
            double temperature, double pressure, double specificHumidity,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, surface);
            return Valid.Air(temperature, pressure, c) && Valid.Water(specificHumidity)
                ? Divide(E(specificHumidity, pressure, c), Curves.Es(temperature, surface, c))
                : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.SpecificHumidityFromRelativeHumidity"/> for one value: q(RH es), in kg/kg.</summary>
        public static double SpecificHumidityFromRelativeHumidity(
            double temperature, double pressure, double relativeHumidity,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, surface);
            return Valid.Air(temperature, pressure, c) && Valid.RelativeHumidity(relativeHumidity)
                ? Q(relativeHumidity * Curves.Es(temperature, surface, c), pressure, c)
                : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.VaporPressureDeficit"/> for one value: es − e(q), in Pa.</summary>
        public static double VaporPressureDeficit(
            double temperature, double pressure, double specificHumidity,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, surface);
            return Valid.Air(temperature, pressure, c) && Valid.Water(specificHumidity)
                ? Curves.Es(temperature, surface, c) - E(specificHumidity, pressure, c)
                : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.WetBulbTemperature"/> for one value: Tw, in K.</summary>
        public static double WetBulbTemperature(
            double temperature, double pressure, double specificHumidity,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, Surface.RequirePure(surface));
            double r = MixingRatio(specificHumidity);
            return Valid.Air(temperature, pressure, c) && !double.IsNaN(r)
                ? Roots.Lowest(
                    static (tw, x) => WetBulbBalance(tw, x.temperature, x.pressure, x.r, x.surface, x.c),
                    (temperature, pressure, r, surface, c), c.MinTemperature, Math.Min(c.MaxTemperature, Curves.LatentHeatEnds(surface, c)),
                    Roots.Steps(c))
                : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.SpecificHumidityFromWetBulb"/> for one value: q, in kg/kg.</summary>
        public static double SpecificHumidityFromWetBulb(
            double temperature, double pressure, double wetBulbTemperature,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, Surface.RequirePure(surface));
            double rs = Rs(Curves.Es(wetBulbTemperature, surface, c), pressure, c), depression = temperature - wetBulbTemperature;
            double l = Saturation.LatentHeat(wetBulbTemperature, surface, c);
            double vapor = rs * l - c.DryAir.HeatCapacity * depression, dry = l + c.Vapor.HeatCapacity * depression;
            return Valid.Air(temperature, pressure, c) ? Divide(vapor, vapor + dry) : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.DewPoint"/> for one value: the dew point of e(q), in K.</summary>
        public static double DewPoint(
            double pressure, double specificHumidity, Surface surface = default, ThermodynamicConstants? constants = null) =>
            Saturation.DewPoint(Math.Min(VaporPressure(pressure, specificHumidity, constants), pressure), surface, constants);

        /// <summary><see cref="Kernels.Humidity.DewPointFromRelativeHumidity"/> for one value: the dew point of RH es, in K.</summary>
        public static double DewPointFromRelativeHumidity(
            double temperature, double relativeHumidity, Surface surface = default, ThermodynamicConstants? constants = null)
        {
            double es = Saturation.VaporPressure(temperature, surface, constants);
            return Valid.RelativeHumidity(relativeHumidity) ? Saturation.DewPoint(relativeHumidity * es, surface, constants) : NaN;
        }

        /// <summary><see cref="Kernels.Humidity.SpecificHumidityFromDewPoint"/> for one value: q(es(Td)), in kg/kg.</summary>
        public static double SpecificHumidityFromDewPoint(
            double pressure, double dewPoint, Surface surface = default, ThermodynamicConstants? constants = null) =>
            Saturation.SpecificHumidityFromPressure(dewPoint, pressure, surface, constants);

        /// <summary><see cref="Kernels.Humidity.RelativeHumidityFromDewPoint"/> for one value: es(Td)/es(T), as a fraction.</summary>
        public static double RelativeHumidityFromDewPoint(
            double temperature, double dewPoint, Surface surface = default, ThermodynamicConstants? constants = null) =>
            Divide(Saturation.VaporPressure(dewPoint, surface, constants), Saturation.VaporPressure(temperature, surface, constants));

        /// <summary>A valid q, but at least 1e-9 kg/kg, so that dry air has a dew point and a condensation level.</summary>
        internal static double AtLeastATrace(double q) => Valid.Water(q) ? Math.Max(q, 1e-9) : NaN;

        /// <summary>The saturation mixing ratio, which has no limit in boiling air.</summary>
        internal static double Rs(double es, double p, ThermodynamicConstants c) =>
            es >= p ? double.PositiveInfinity : c.MolarMassRatio * es / (p - es);

        internal static double E(double q, double p, ThermodynamicConstants c) =>
            Divide(q * p, c.MolarMassRatio + (1 - c.MolarMassRatio) * q);

        internal static double Q(double e, double p, ThermodynamicConstants c) =>
            e >= p ? 1 : Divide(c.MolarMassRatio * e, p - (1 - c.MolarMassRatio) * e);

        /// <summary>The heat that saturating the air at Tw takes, less the heat that cooling it to Tw gives.</summary>
        private static double WetBulbBalance(double tw, double t, double p, double r, Surface surface, ThermodynamicConstants c)
        {
            double es = Curves.Es(tw, surface, c);
            double rs = c.MolarMassRatio * es / (p - es);
            double l = Curves.LatentHeat(tw, Curves.LiquidFraction(tw, surface), c);
            return es >= p ? double.PositiveInfinity : (rs - r) * l - (c.DryAir.HeatCapacity + r * c.Vapor.HeatCapacity) * (t - tw);
        }
    }
}
