namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary><see cref="Kernels.Adiabatic"/> for one value.</summary>
    public static class Adiabatic
    {
        /// <summary><see cref="Kernels.Adiabatic.Exner"/> for one value: Π.</summary>
        public static double Exner(double pressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Pressure(pressure) ? Math.Pow(pressure / c.StandardPressure, c.DryAirGasConstant / c.DryAir.HeatCapacity) : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.MoistExner"/> for one value: Πm.</summary>
        public static double MoistExner(double pressure, double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Pressure(pressure) && Valid.Water(vapor, liquid, ice) ? PiM(pressure, vapor, liquid, ice, c) : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.PotentialTemperature"/> for one value: T/Π, in K.</summary>
        public static double PotentialTemperature(double temperature, double pressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Temperature(temperature, c) ? temperature / Exner(pressure, c) : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.Temperature"/> for one value: θ Π, in K.</summary>
        public static double Temperature(double potentialTemperature, double pressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.PotentialTemperature(potentialTemperature, c) ? potentialTemperature * Exner(pressure, c) : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.LiquidIcePotentialTemperature"/> for one value: θli, in K.</summary>
        public static double LiquidIcePotentialTemperature(
            double temperature, double pressure, double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Air(temperature, pressure, c) && Valid.Water(vapor, liquid, ice)
                ? ThetaLi(temperature, pressure, vapor, liquid, ice, c)
                : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.TemperatureFromLiquidIcePotentialTemperature"/> for one value: T, in K.</summary>
        public static double TemperatureFromLiquidIcePotentialTemperature(
            double potentialTemperature, double pressure, double vapor, double liquid, double ice,
            ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.PotentialTemperature(potentialTemperature, c)
                ? potentialTemperature * MoistExner(pressure, vapor, liquid, ice, c) + LatentWarming(vapor, liquid, ice, c)
                : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.HydrostaticProfile"/> for one value.</summary>
        public static ReferenceProfile HydrostaticProfile(
            double height, double surfaceTemperature, double surfacePressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double t = surfaceTemperature - c.DryAdiabaticLapseRate * height;
            if (!Valid.Height(height) || !Valid.Air(surfaceTemperature, surfacePressure, c) || t <= 0)
            {
                return new(NaN, NaN, NaN);
            }

            double p = surfacePressure * Math.Pow(t / surfaceTemperature, c.DryAir.HeatCapacity / c.DryAirGasConstant);
            return new(t, p, p / (c.DryAirGasConstant * t));
        }

        /// <summary><see cref="Kernels.Adiabatic.CondensationLevel"/> for one value.</summary>
        public static ParcelLevel CondensationLevel(
            double temperature, double pressure, double specificHumidity,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, Surface.RequirePure(surface));
            double e = Humidity.VaporPressure(pressure, specificHumidity, c);
            if (!(Valid.Temperature(temperature, c) && e > 0))
            {
                return new(NaN, NaN, NaN);
            }

            double cpm = Mixture.Cpm(specificHumidity, 0, 0, c);
            double k = cpm / Mixture.Rm(specificHumidity, 0, 0, c);
            double tl = Roots.Lowest(
                static (t, x) => Curves.Es(t, x.surface, x.c) * Math.Pow(x.temperature / t, x.k) - x.e,
                (temperature, e, k, surface, c), c.MinTemperature, c.MaxTemperature, Roots.Steps(c));
            return new(tl, pressure * Math.Pow(tl / temperature, k), cpm * (temperature - tl) / c.Gravity);
        }

        /// <summary><see cref="Kernels.Adiabatic.EquivalentPotentialTemperature"/> for one value: Bolton's θe, in K.</summary>
        public static double EquivalentPotentialTemperature(
            double temperature, double pressure, double dewPoint, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double e = SaturationFormula.Bolton.Liquid.ScalarPressure(dewPoint, c, c.Liquid);
            return Valid.Air(temperature, pressure, c) && Valid.Temperature(dewPoint, c) ? ThetaE(temperature, pressure, dewPoint, e) : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.EquivalentPotentialTemperatureFromHumidity"/> for one value: θe, in K.</summary>
        public static double EquivalentPotentialTemperatureFromHumidity(
            double temperature, double pressure, double specificHumidity, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double e = Humidity.E(Humidity.AtLeastATrace(specificHumidity), pressure, c);
            return Valid.Air(temperature, pressure, c) && specificHumidity < 1 ? ThetaE(temperature, pressure, BoltonDewPoint(e), e) : NaN;
        }

        /// <summary><see cref="Kernels.Adiabatic.VirtualPotentialTemperature"/> for one value: T/Π · Rm/Rd, in K.</summary>
        public static double VirtualPotentialTemperature(
            double temperature, double pressure, double vapor, double liquid, double ice, ThermodynamicConstants? constants = null) =>
            Mixture.VirtualTemperature(temperature, vapor, liquid, ice, constants) / Exner(pressure, constants);

        /// <summary>Bolton (1980), eq. 10, solved for the dew point.</summary>
        internal static double BoltonDewPoint(double e)
        {
            double y = Math.Log(e / 611.2);
            return 273.15 + 243.5 * y / (17.67 - y);
        }

        /// <summary>Bolton (1980), eqs. 15 and 39. The powers join the exponential, where they cannot overflow on their own.</summary>
        private static double ThetaE(double t, double p, double td, double e)
        {
            double r = 0.622 * e / (p - e), tl = 56 + 1 / (1 / (td - 56) + Math.Log(t / td) / 800);
            double exponent = 0.28 * r * Math.Log(t / tl) + (3036 / tl - 1.78) * r * (1 + 0.448 * r);
            return e < p ? Finite(t * Math.Pow(1e5 / (p - e), 0.2854) * Math.Exp(exponent)) : NaN;
        }

        internal static double ThetaLi(double t, double p, double qv, double ql, double qi, ThermodynamicConstants c) =>
            (t - LatentWarming(qv, ql, qi, c)) / PiM(p, qv, ql, qi, c);

        internal static double PiM(double p, double qv, double ql, double qi, ThermodynamicConstants c) =>
            Math.Pow(p / c.StandardPressure, Mixture.Rm(qv, ql, qi, c) / Mixture.Cpm(qv, ql, qi, c));

        private static double LatentWarming(double qv, double ql, double qi, ThermodynamicConstants c) =>
            Divide(Energy.CondensateHeat(ql, qi, c), Mixture.Cpm(qv, ql, qi, c));
    }
}
