namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary><see cref="Kernels.Droplet"/> for one value.</summary>
    public static class Droplet
    {
        /// <summary><see cref="Kernels.Droplet.SurfaceTension"/> for one value: σ, in J/m².</summary>
        public static double SurfaceTension(double temperature, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Temperature(temperature, c) ? 0.0761 - 1.55e-4 * (temperature - 273.15) : NaN;
        }

        /// <summary><see cref="Kernels.Droplet.ContinuumVaporDiffusivity"/> for one value: Dv, in m²/s.</summary>
        public static double ContinuumVaporDiffusivity(double temperature, double pressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Air(temperature, pressure, c)
                ? 2.11e-5 * (c.DiffusivityReferencePressure / pressure) * Math.Pow(temperature / 273, 1.94)
                : NaN;
        }

        /// <summary><see cref="Kernels.Droplet.VaporDiffusivity"/> for one value: Dv′, in m²/s.</summary>
        public static double VaporDiffusivity(
            double radius, double temperature, double pressure, double accommodation, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double dv = ContinuumVaporDiffusivity(temperature, pressure, c);
            return Valid.Radius(radius) && Valid.Accommodation(accommodation)
                ? dv / (1 + dv / (accommodation * radius) * Math.Sqrt(2 * Math.PI / (c.VaporGasConstant * temperature)))
                : NaN;
        }

        /// <summary><see cref="Kernels.Droplet.ContinuumThermalConductivity"/> for one value: ka, in W/(m K).</summary>
        public static double ContinuumThermalConductivity(double temperature, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            return Valid.Temperature(temperature, c) ? 1e-3 * (4.39 + 0.071 * temperature) : NaN;
        }

        /// <summary><see cref="Kernels.Droplet.ThermalConductivity"/> for one value: ka′, in W/(m K).</summary>
        public static double ThermalConductivity(
            double radius, double temperature, double density, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double ka = ContinuumThermalConductivity(temperature, c);
            double slowness = Math.Sqrt(2 * Math.PI / (c.DryAirGasConstant * temperature));
            return Valid.Radius(radius) && Valid.Density(density)
                ? ka / (1 + ka / (c.ThermalAccommodation * radius * density * c.DryAir.HeatCapacity) * slowness)
                : NaN;
        }

        /// <summary><see cref="Kernels.Droplet.GrowthRate"/> for one value: dr/dt, in m/s.</summary>
        public static double GrowthRate(
            double radius, double dryRadius, double temperature, double pressure, double density, double supersaturation, double kappa,
            double accommodation, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double seq = Kohler.EquilibriumSupersaturation(radius, dryRadius, temperature, kappa, c);
            double es = Saturation.VaporPressure(temperature, Surface.Liquid, c);
            double l = Saturation.LatentHeat(temperature, Surface.Liquid, c);
            double rvT = c.VaporGasConstant * temperature;
            double diffusion = rvT / (es * VaporDiffusivity(radius, temperature, pressure, accommodation, c));
            double conduction = l * (l / rvT - 1) / (ThermalConductivity(radius, temperature, density, c) * temperature);
            return Valid.Supersaturation(supersaturation)
                ? Divide(supersaturation - seq, c.LiquidDensity * radius * (diffusion + conduction))
                : NaN;
        }
    }
}
