namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary><see cref="Kernels.Condensation"/> for one value.</summary>
    public static class Condensation
    {
        /// <summary><see cref="Kernels.Condensation.FromPotentialTemperature"/> for one value.</summary>
        public static CloudyAir FromPotentialTemperature(
            double potentialTemperature, double pressure, double totalWater,
            Surface surface = default, ThermodynamicConstants? constants = null) =>
            FromTheta(potentialTemperature, Adiabatic.Exner(pressure, constants), pressure, totalWater, surface, constants);

        /// <summary><see cref="Kernels.Condensation.FromPotentialTemperatureAndExner"/> for one value.</summary>
        public static CloudyAir FromPotentialTemperatureAndExner(
            double potentialTemperature, double exner, double pressure, double totalWater,
            Surface surface = default, ThermodynamicConstants? constants = null) =>
            FromTheta(potentialTemperature, Valid.Exner(exner) ? exner : NaN, pressure, totalWater, surface, constants);

        /// <summary><see cref="Kernels.Condensation.FromMixingRatios"/> for one value.</summary>
        public static CloudyRatios FromMixingRatios(
            double temperature, double pressure, double vaporRatio, double liquidRatio, double iceRatio,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, Surface.RequireContinuous(surface));
            var budget = new RatioBudget(temperature, pressure, vaporRatio, liquidRatio, iceRatio, c);
            double clear = temperature - Energy.CondensateHeat(liquidRatio, iceRatio, c) / c.DryAir.HeatCapacity;
            bool isValid = Valid.Air(temperature, pressure, c)
                && Valid.MixingRatio(vaporRatio) && Valid.MixingRatio(liquidRatio) && Valid.MixingRatio(iceRatio);
            var (t, rv, rl, ri) = isValid ? Clouds.Settle(budget, clear, surface, c) : Clouds.None;
            double rs = Clouds.IsClear(budget, clear, surface, c) ? Saturation.Properties(t, pressure, surface, c).MixingRatio : rv;
            return new(t, rv, rl, ri, rs);
        }

        /// <summary><see cref="Kernels.Condensation.AtConstantDensity"/> for one value.</summary>
        public static AdjustedAir AtConstantDensity(
            double temperature, double density, double vapor, double liquid, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            double warming = (Curves.LatentHeat(temperature, 1, c) - c.VaporGasConstant * temperature)
                / (c.DryAir.HeatCapacity - c.DryAirGasConstant);
            var budget = new DensityBudget(temperature, density, vapor, liquid, warming, c);
            return Valid.Temperature(temperature, c) && Valid.Density(density) && Valid.Water(vapor, liquid, 0)
                ? Clouds.Settle(budget, temperature - warming * liquid, Surface.Liquid, c)
                : Clouds.None;
        }

        private static CloudyAir FromTheta(
            double theta, double exner, double p, double qt, Surface surface, ThermodynamicConstants? constants)
        {
            var c = Resolve(constants, Surface.RequireContinuous(surface));
            var budget = new ThetaBudget(theta * exner, p, qt, c);
            var (t, qv, ql, qi) = Valid.PotentialTemperature(theta, c) && !double.IsNaN(exner) && Valid.Pressure(p) && Valid.Water(qt)
                ? Clouds.Settle(budget, budget.Clear, surface, c)
                : Clouds.None;
            double qs = Clouds.IsClear(budget, budget.Clear, surface, c) ? Saturation.SpecificHumidityFromPressure(t, p, surface, c) : qv;
            double rm = (1 - qt) * c.DryAirGasConstant + qv * c.VaporGasConstant;
            return new(t, qv, ql, qi, qt - qv, qs, t / exner * rm / c.DryAirGasConstant);
        }

        private readonly record struct ThetaBudget(double Clear, double P, double Total, ThermodynamicConstants C) : Clouds.IBudget
        {
            public double Saturation(double t, double es) => Humidity.Q(es, P, C);

            public double Excess(double t, double vapor, double lambda) =>
                t - Clear - Energy.CondensateHeat(lambda, 1 - lambda, C) * (Total - vapor) / C.DryAir.HeatCapacity;
        }

        private readonly record struct RatioBudget(double T0, double P, double Rv, double Rl, double Ri, ThermodynamicConstants C)
            : Clouds.IBudget
        {
            public double Total => Rl + Ri == 0 ? Rv : Rv + (Rl + Ri);

            public double Saturation(double t, double es) => Humidity.Rs(es, P, C);

            public double Excess(double t, double vapor, double lambda)
            {
                // The gains are written without the total, in which much condensate would round the vapor away.
                double liquidGain = lambda * (Rv - vapor + Ri) - (1 - lambda) * Rl;
                double iceGain = (1 - lambda) * (Rv - vapor + Rl) - lambda * Ri;
                return t - T0 - Energy.CondensateHeat(liquidGain, iceGain, C) / C.DryAir.HeatCapacity;
            }
        }

        private readonly record struct DensityBudget(
            double T0, double Density, double Qv, double Ql, double Warming, ThermodynamicConstants C) : Clouds.IBudget
        {
            public double Total => Ql == 0 ? Qv : Qv + Ql;

            public double Saturation(double t, double es) => es / (Density * C.VaporGasConstant * t);

            public double Excess(double t, double vapor, double lambda) => Warming > 0 ? t - T0 - Warming * (Qv - vapor) : NaN;
        }
    }
}
