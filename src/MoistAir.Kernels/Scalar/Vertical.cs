namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>The <c>Vertical</c> kernels for one column, whose levels may run up or down.</summary>
    public static class Vertical
    {
        private static ConvectiveEnergy NoResults => new(NaN, NaN, NaN, NaN, NaN, NaN);

        /// <summary>CAPE, CIN and the levels of a lifted parcel.</summary>
        /// <exception cref="ArgumentException">The spans differ in length.</exception>
        public static ConvectiveEnergy Convection(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity,
            LiftedParcel parcel = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            RequireSameLength(pressure, temperature);
            RequireSameLength(specificHumidity, temperature);
            var column = new AirColumn(temperature, pressure, specificHumidity);
            if (!column.IsValid(c))
            {
                return NoResults;
            }

            if (parcel.Kind == LiftedParcelKind.MostUnstable)
            {
                column = column.Skip(LevelsBelowMostUnstable(column, parcel.Depth, c));
            }

            ClearAir origin = parcel.Kind == LiftedParcelKind.MixedLayer ? Mix(column, parcel.Depth, c) : column.Bottom;
            return double.IsNaN(origin.T) ? NoResults : Lift(origin, parcel.IsReversible, column, c);
        }

        /// <summary>∫ q dp/g by trapezoids, in kg/m².</summary>
        /// <exception cref="ArgumentException">The spans differ in length.</exception>
        public static double PrecipitableWater(
            ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            RequireSameLength(specificHumidity, pressure);
            var column = new AirColumn([], pressure, specificHumidity);
            ClearAir below = column.Bottom;
            double integral = 0;
            foreach (var level in column)
            {
                integral += (below.Q + level.Q) / 2 * (below.P - level.P);
                below = level;
            }

            return column.IsValid(c) ? integral / c.Gravity : NaN;
        }

        private static ConvectiveEnergy Lift(ClearAir origin, bool isReversible, AirColumn column, ThermodynamicConstants c)
        {
            var parcel = new RisingParcel(origin, isReversible, c);
            double cloudBase = Math.Min(parcel.CondensationPressure, origin.P);
            var areas = new BuoyancyAreas(origin.P, cloudBase);
            var (pBelow, tvBelow) = (origin.P, NaN);
            foreach (var (t, p, q) in column)
            {
                double tv = Mixture.VirtualTemperature(t, q, 0, 0, c);
                if (pBelow > cloudBase && cloudBase > p)
                {
                    double fraction = Math.Log(cloudBase / pBelow) / Math.Log(p / pBelow);
                    areas.Add(cloudBase, Buoyancy(cloudBase, tvBelow + fraction * (tv - tvBelow)));
                }

                // Pure vapor that keeps its condensate has no mixing ratio, and so no path. That must not pass for stable air.
                double b = Buoyancy(p, tv);
                if (double.IsNaN(b))
                {
                    return NoResults;
                }

                areas.Add(p, b);
                (pBelow, tvBelow) = (p, tv);
            }

            return areas.Results;

            double Buoyancy(double p, double tvOfAir) => c.DryAirGasConstant * (parcel.MoveTo(p).VirtualTemperature - tvOfAir);
        }

        /// <summary>Air at the bottom with the means of θ and q over the depth; NaN if the column is shallower.</summary>
        private static ClearAir Mix(AirColumn column, double depth, ThermodynamicConstants c)
        {
            ClearAir bottom = column.Bottom, below = bottom;
            double theta = 0, q = 0;
            foreach (var level in column)
            {
                // The mean over the part of a layer that counts is the value in the middle of that part.
                double part = Math.Min(below.P - level.P, depth - (bottom.P - below.P));
                if (part > 0)
                {
                    double middle = part / 2 / (below.P - level.P);
                    theta += part / depth * double.Lerp(Theta(below), Theta(level), middle);
                    q += part / depth * double.Lerp(below.Q, level.Q, middle);
                }

                below = level;
            }

            return below.P <= bottom.P - depth ? new(theta * Adiabatic.Exner(bottom.P, c), bottom.P, q) : new(NaN, NaN, NaN);

            double Theta(ClearAir air) => Adiabatic.PotentialTemperature(air.T, air.P, c);
        }

        private static int LevelsBelowMostUnstable(AirColumn column, double depth, ThermodynamicConstants c)
        {
            double top = column.Bottom.P - depth, highest = 0;
            int index = 0, best = 0;
            foreach (var (t, p, q) in column)
            {
                // A θe of NaN is never the highest.
                double dewPoint = q < 1 ? Adiabatic.BoltonDewPoint(Humidity.E(q, p, c)) : NaN;
                double thetaE = Adiabatic.EquivalentPotentialTemperature(t, p, dewPoint, c);
                if (p >= top && thetaE > highest)
                {
                    (best, highest) = (index, thetaE);
                }

                index++;
            }

            return best;
        }

        private static void RequireSameLength(
            ReadOnlySpan<double> values, ReadOnlySpan<double> first,
            [CallerArgumentExpression(nameof(values))] string name = "", [CallerArgumentExpression(nameof(first))] string firstName = "")
        {
            if (values.Length != first.Length)
            {
                throw new ArgumentException($"{name} has {values.Length} levels, but {firstName} has {first.Length}.", name);
            }
        }
    }
}
