namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary><see cref="Kernels.SaturationAdjustment"/> for one value.</summary>
    public static class SaturationAdjustment
    {
        /// <summary><see cref="Kernels.SaturationAdjustment.FromEnthalpy"/> for one value.</summary>
        public static AdjustedAir FromEnthalpy(
            double enthalpy, double pressure, double totalWater, Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, Surface.RequireContinuous(surface));
            double clear = c.EnergyReferenceTemperature
                + (enthalpy - c.Liquid.ReferenceLatentHeat * totalWater) / Mixture.Cpm(totalWater, 0, 0, c);
            var parcel = new Parcel(
                static (air, _, c) => Energy.H(air.Temperature, air.Vapor, air.Liquid, air.Ice, c),
                enthalpy, pressure, totalWater, surface, c);
            return Valid.Energy(enthalpy) ? parcel.Adjust(clear) : None;
        }

        /// <summary><see cref="Kernels.SaturationAdjustment.FromLiquidIcePotentialTemperature"/> for one value.</summary>
        public static AdjustedAir FromLiquidIcePotentialTemperature(
            double potentialTemperature, double pressure, double totalWater,
            Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, Surface.RequireContinuous(surface));
            double clear = potentialTemperature * Adiabatic.PiM(pressure, totalWater, 0, 0, c);
            var parcel = new Parcel(
                static (air, p, c) => Adiabatic.ThetaLi(air.Temperature, p, air.Vapor, air.Liquid, air.Ice, c),
                potentialTemperature, pressure, totalWater, surface, c);
            return Valid.PotentialTemperature(potentialTemperature, c) ? parcel.Adjust(clear) : None;
        }

        /// <summary><see cref="Kernels.SaturationAdjustment.FromInternalEnergy"/> for one value.</summary>
        public static AdjustedAir FromInternalEnergy(
            double internalEnergy, double density, double totalWater, Surface surface = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants, Surface.RequireContinuous(surface));
            double clear = Energy.TemperatureFromInternalEnergy(internalEnergy, totalWater, 0, 0, c);
            return Valid.Energy(internalEnergy) && Valid.Density(density) && Valid.Water(totalWater)
                ? Clouds.Settle(new EnergyBudget(internalEnergy, density, totalWater, c), clear, surface, c)
                : None;
        }

        private static AdjustedAir None => Clouds.None;

        private readonly record struct EnergyBudget(double Target, double Density, double Total, ThermodynamicConstants C) : Clouds.IBudget
        {
            public double Saturation(double t, double es) => es / (Density * C.VaporGasConstant * t);

            public double Excess(double t, double vapor, double lambda)
            {
                double liquid = lambda * (Total - vapor), ice = (1 - lambda) * (Total - vapor);
                return Energy.H(t, vapor, liquid, ice, C) - Mixture.Rm(vapor, liquid, ice, C) * t - Target;
            }
        }

        /// <summary>Air at pressure P with total water Qt, whose conserved quantity must come to Target.</summary>
        private readonly record struct Parcel(
            Func<AdjustedAir, double, ThermodynamicConstants, double> Conserved, double Target, double P, double Qt, Surface Surface,
            ThermodynamicConstants C)
        {
            /// <summary>The equilibrium, given the temperature that the air would have without condensate.</summary>
            public AdjustedAir Adjust(double clear)
            {
                if (!Valid.Pressure(P) || !Valid.Water(Qt))
                {
                    return None;
                }

                if (Valid.Temperature(clear, C) && At(clear).Vapor == Qt)
                {
                    return new(clear, Qt, 0, 0);
                }

                double t = Roots.Lowest(
                    static (t, parcel) => parcel.Excess(parcel.At(t)), this, C.MinTemperature, C.MaxTemperature, Roots.Steps(C));
                var (below, above) = Clouds.LastBit(static (at, parcel) => parcel.Excess(parcel.At(at)), this, t, Surface);
                var (cold, warm) = (At(below), At(above) with { Temperature = t });
                bool partlyBoiled = Qt == 1 && cold.Vapor != warm.Vapor;
                if (double.IsNaN(t) || partlyBoiled)
                {
                    return None;
                }

                // Near boiling, the last bit of T moves much water: search on across that bit.
                return Between(cold, warm, Roots.Bisect(
                    static (w, x) => x.parcel.Excess(Between(x.cold, x.warm, w)), (parcel: this, cold, warm), 1, 2));
            }

            /// <summary>From the cold state at w = 1 to the warm one at w = 2: a range that bisection exhausts in 52 steps.</summary>
            private static AdjustedAir Between(AdjustedAir cold, AdjustedAir warm, double w) => new(
                warm.Temperature,
                double.Lerp(cold.Vapor, warm.Vapor, w - 1),
                double.Lerp(cold.Liquid, warm.Liquid, w - 1),
                double.Lerp(cold.Ice, warm.Ice, w - 1));

            private double Excess(AdjustedAir air) => Conserved(air, P, C) - Target;

            private AdjustedAir At(double t) => At(Clouds.Point.On(Surface, t));

            private AdjustedAir At(Clouds.Point point)
            {
                var (t, lambda) = point;
                double es = Curves.Es(t, lambda, C);
                double vapor = es >= P ? Qt : Math.Min(Qt, C.MolarMassRatio * (1 - Qt) * es / (P - es));
                return new(t, vapor, lambda * (Qt - vapor), (1 - lambda) * (Qt - vapor));
            }
        }
    }
}
