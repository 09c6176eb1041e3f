namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <content>The parcels that rise and sink through a valid column.</content>
    public static partial class Vertical
    {
        /// <summary>In Pa: where the lifted index is taken, and how far above the bottom a downdraft may start.</summary>
        private const double IndexPressure = 5e4, DowndraftDepth = 4e4;

        private static ConvectiveEnergy NoResults => new(NaN, NaN, NaN, NaN, NaN, NaN);

        private static ConvectiveEnergy Lift(AirColumn column, LiftedParcel parcel, ThermodynamicConstants c)
        {
            double airAloft = TemperatureAt(IndexPressure, column), top = column.Bottom.P - parcel.Depth;
            if (parcel.Kind == LiftedParcelKind.MostUnstable)
            {
                column = column.Skip(LevelsBelowMostUnstable(column, parcel.Depth, c));
            }

            ClearAir origin = parcel.Kind == LiftedParcelKind.MixedLayer ? Mix(column, parcel.Depth, c) : column.Bottom;
            ConvectiveEnergy best = double.IsNaN(origin.T) ? NoResults : Lift(origin, parcel.IsReversible, column, airAloft, c);
            while (parcel.Kind == LiftedParcelKind.LargestCape && column.MoveNext() && column.Bottom.P >= top)
            {
                ConvectiveEnergy other = Lift(column.Bottom, parcel.IsReversible, column, airAloft, c);
                best = other.Cape > best.Cape ? other : best;
            }

            return best;
        }

        private static ConvectiveEnergy Lift(
            ClearAir origin, bool isReversible, AirColumn column, double airAloft, ThermodynamicConstants c)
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

            double lifted = origin.P >= IndexPressure ? new RisingParcel(origin, isReversible, c).MoveTo(IndexPressure).Temperature : NaN;
            return areas.Results with
            {
                OriginTemperature = origin.T,
                OriginSpecificHumidity = origin.Q,
                LiftedIndex = airAloft - lifted,
            };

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

        /// <summary>T of the air, linear in ln p; NaN outside the column.</summary>
        private static double TemperatureAt(double p, AirColumn column)
        {
            ClearAir below = new(NaN, NaN, NaN);
            foreach (var level in column)
            {
                if (level.P <= p)
                {
                    return level.P == p ? level.T : ClearAir.Between(level, below, p).T;
                }

                below = level;
            }

            return NaN;
        }

        private static DowndraftEnergy Sink(AirColumn column, ThermodynamicConstants c)
        {
            ClearAir bottom = column.Bottom, origin = bottom;
            double lowest = double.PositiveInfinity;
            foreach (var level in column)
            {
                double thetaE = Adiabatic.EquivalentPotentialTemperatureFromHumidity(level.T, level.P, level.Q, c);
                if (level.P >= bottom.P - DowndraftDepth && thetaE < lowest)
                {
                    (origin, lowest) = (level, thetaE);
                }
            }

            var adiabat = new MoistAdiabat(c);
            double wetBulb = Ascent.WetBulb(origin.T, origin.P, origin.Q, c).Temperature, area = 0;
            for (ClearAir below = bottom; column.MoveNext() && column.Current.P >= origin.P; below = column.Current)
            {
                area += (Deficit(below) + Deficit(column.Current)) / 2 * Math.Log(below.P / column.Current.P);
            }

            return double.IsNaN(area) ? new(NaN, NaN, NaN) : new(Math.Max(0, area), origin.P, adiabat.Follow(wetBulb, origin.P, bottom.P));

            double Deficit(ClearAir air)
            {
                double t = adiabat.Follow(wetBulb, origin.P, air.P);
                var parcel = new ClearAir(t, air.P, Humidity.Q(adiabat.Es(t), air.P, c));
                return c.DryAirGasConstant * (air.VirtualTemperature(c) - parcel.VirtualTemperature(c));
            }
        }
    }
}
