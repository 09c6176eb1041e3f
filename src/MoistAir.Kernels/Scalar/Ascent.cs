namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>The <c>Ascent</c> kernels for one value.</summary>
    public static class Ascent
    {
        /// <summary>T at the target on the pseudoadiabat through the given point, in K.</summary>
        public static double SaturatedTemperature(
            double temperature, double pressure, double targetPressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            var adiabat = new MoistAdiabat(c);
            return Valid.Air(temperature, pressure, c) && Valid.Pressure(targetPressure) && adiabat.Es(temperature) < pressure
                ? adiabat.Follow(temperature, pressure, targetPressure)
                : NaN;
        }

        /// <summary>T of a parcel that is moved to the target, dry up to its condensation level and saturated above, in K.</summary>
        public static double ParcelTemperature(
            double temperature, double pressure, double specificHumidity, double targetPressure, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            if (!(Valid.Air(temperature, pressure, c) && Valid.Water(specificHumidity) && Valid.Pressure(targetPressure)))
            {
                return NaN;
            }

            var parcel = new RisingParcel(new(temperature, pressure, specificHumidity), isReversible: false, c);
            double t = parcel.MoveTo(targetPressure).Temperature;
            return t <= c.MaxTemperature ? t : NaN;
        }

        /// <summary>T on the pseudoadiabat through a parcel's condensation level, at the parcel's pressure and at p₀.</summary>
        public static AdiabaticWetBulb WetBulb(
            double temperature, double pressure, double specificHumidity, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            var (t, p, _) = Adiabatic.CondensationLevel(temperature, pressure, Humidity.AtLeastATrace(specificHumidity), Surface.Liquid, c);
            var adiabat = new MoistAdiabat(c);
            return double.IsNaN(t) ? new(NaN, NaN) : new(adiabat.Follow(t, p, pressure), adiabat.Follow(t, p, c.StandardPressure));
        }
    }
}
