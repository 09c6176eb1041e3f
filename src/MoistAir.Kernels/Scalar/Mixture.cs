namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary><see cref="Kernels.Mixture"/> for one value.</summary>
    public static class Mixture
    {
        /// <summary><see cref="Kernels.Mixture.TotalWater"/> for one value: qv + ql + qi, in kg/kg.</summary>
        public static double TotalWater(double vapor, double liquid, double ice) =>
            Valid.Water(vapor, liquid, ice) ? vapor + liquid + ice : NaN;

        /// <summary><see cref="Kernels.Mixture.DryAirFraction"/> for one value: qd, in kg/kg.</summary>
        public static double DryAirFraction(double vapor, double liquid, double ice) =>
            1 - TotalWater(vapor, liquid, ice);

        /// <summary><see cref="Kernels.Mixture.GasConstant"/> for one value: Rm, in J/(kg K).</summary>
        public static double GasConstant(double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Water(vapor, liquid, ice) ? Rm(vapor, liquid, ice, c) : NaN;
        }

        /// <summary><see cref="Kernels.Mixture.HeatCapacity"/> for one value: cpm, in J/(kg K).</summary>
        public static double HeatCapacity(double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Water(vapor, liquid, ice) ? Cpm(vapor, liquid, ice, c) : NaN;
        }

        /// <summary><see cref="Kernels.Mixture.Density"/> for one value: p/(Rm T), in kg/m³.</summary>
        public static double Density(
            double temperature, double pressure, double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Air(temperature, pressure, c) ? Divide(pressure, GasConstant(vapor, liquid, ice, c) * temperature) : NaN;
        }

        /// <summary><see cref="Kernels.Mixture.Pressure"/> for one value: ρ Rm T, in Pa.</summary>
        public static double Pressure(
            double temperature, double density, double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Temperature(temperature, c) && Valid.Density(density)
                ? density * GasConstant(vapor, liquid, ice, c) * temperature
                : NaN;
        }

        /// <summary><see cref="Kernels.Mixture.VirtualTemperature"/> for one value: T Rm/Rd, in K.</summary>
        public static double VirtualTemperature(
            double temperature, double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Temperature(temperature, c) ? temperature * GasConstant(vapor, liquid, ice, c) / c.DryAirGasConstant : NaN;
        }

        /// <summary><see cref="Kernels.Mixture.SoundSpeed"/> for one value: √(cpm/(cpm − Rm) Rm T), in m/s.</summary>
        public static double SoundSpeed(
            double temperature, double vapor, double liquid, double ice, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double rm = GasConstant(vapor, liquid, ice, c);
            double cpm = HeatCapacity(vapor, liquid, ice, c);
            return Valid.Temperature(temperature, c) ? Math.Sqrt(Divide(cpm, cpm - rm) * rm * temperature) : NaN;
        }

        /// <summary><see cref="Kernels.Mixture.ApproximateDensity"/> for one value: pyrcel's density, in kg/m³.</summary>
        public static double ApproximateDensity(
            double temperature, double pressure, double relativeHumidity, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double e = relativeHumidity * Saturation.VaporPressure(temperature, Surface.Liquid, c);
            return Valid.Pressure(pressure) && Valid.RelativeHumidity(relativeHumidity)
                ? Divide(pressure, c.DryAirGasConstant * temperature * (1 + 0.61 * 0.622 * e / pressure))
                : NaN;
        }

        /// <summary><see cref="Kernels.Mixture.State"/> for one value.</summary>
        public static AirState State(
            double temperature, double pressure, double vapor, double liquid, double ice,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, surface);
            if (!Valid.Air(temperature, pressure, c) || !Valid.Water(vapor, liquid, ice))
            {
                return new(NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN);
            }

            double rm = Rm(vapor, liquid, ice, c);
            double es = Curves.Es(temperature, surface, c);
            return new(
                GasConstant: rm,
                HeatCapacity: Cpm(vapor, liquid, ice, c),
                Density: Divide(pressure, rm * temperature),
                VirtualTemperature: temperature * rm / c.DryAirGasConstant,
                PotentialTemperature: Adiabatic.PotentialTemperature(temperature, pressure, c),
                SaturationVaporPressure: es,
                SaturationSpecificHumidity: (1 - liquid - ice) * Humidity.Q(es, pressure, c),
                RelativeHumidity: Divide(pressure * vapor * c.VaporGasConstant, rm * es));
        }

        internal static double Rm(double qv, double ql, double qi, ThermodynamicConstants c) =>
            (1 - (qv + ql + qi)) * c.DryAirGasConstant + qv * c.VaporGasConstant;

        internal static double Cpm(double qv, double ql, double qi, ThermodynamicConstants c) =>
            (1 - (qv + ql + qi)) * c.DryAir.HeatCapacity + qv * c.Vapor.HeatCapacity + ql * c.Liquid.HeatCapacity + qi * c.Ice.HeatCapacity;
    }
}
