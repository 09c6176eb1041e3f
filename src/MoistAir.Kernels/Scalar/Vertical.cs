namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>The <c>Vertical</c> kernels for one column, whose levels may run up or down.</summary>
    /// <remarks>
    /// The inputs of a <see cref="Layer{T}"/> are optional parameters. Spans that differ in length are refused with an
    /// <see cref="ArgumentException"/>, and so is a bottom temperature or humidity without a bottom pressure.
    /// </remarks>
    public static partial class Vertical
    {
        /// <summary>CAPE, CIN and the levels of a lifted parcel.</summary>
        public static ConvectiveEnergy Convection(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity,
            LiftedParcel parcel = default, ThermodynamicConstants? constants = null) =>
            ConvectionInLayer(temperature, pressure, specificHumidity, parcel: parcel, constants: constants);

        /// <summary>∫ q dp/g by trapezoids, in kg/m².</summary>
        public static double PrecipitableWater(
            ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity, ThermodynamicConstants? constants = null) =>
            PrecipitableWaterInLayer(pressure, specificHumidity, constants: constants);

        /// <summary>CAPE, CIN and the levels of a parcel that is lifted through a layer.</summary>
        public static ConvectiveEnergy ConvectionInLayer(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity,
            double? bottomPressure = null, double? bottomTemperature = null, double? bottomSpecificHumidity = null,
            double? topPressure = null, LiftedParcel parcel = default, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            var layer = Bounds(bottomPressure, bottomTemperature, bottomSpecificHumidity, topPressure);
            AirColumn column = Column(temperature, pressure, specificHumidity, layer, c);
            return column.IsValid ? Lift(column, parcel, c) : NoResults;
        }

        /// <summary>∫ q dp/g over a layer, by trapezoids, in kg/m².</summary>
        public static double PrecipitableWaterInLayer(
            ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity,
            double? bottomPressure = null, double? bottomTemperature = null, double? bottomSpecificHumidity = null,
            double? topPressure = null, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            RequireSameLength(specificHumidity, pressure);
            var layer = Bounds(bottomPressure, bottomTemperature, bottomSpecificHumidity, topPressure);
            var column = new AirColumn(new([], pressure, specificHumidity, bottomPressure, c), layer, c);
            ClearAir below = column.Bottom;
            double integral = 0;
            foreach (var level in column)
            {
                integral += (below.Q + level.Q) / 2 * (below.P - level.P);
                below = level;
            }

            return column.IsValid ? integral / c.Gravity : NaN;
        }

        /// <summary>∫ Rd Tv/g d(−ln p) over a layer, by trapezoids, in m.</summary>
        public static double Thickness(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity,
            double? bottomPressure = null, double? bottomTemperature = null, double? bottomSpecificHumidity = null,
            double? topPressure = null, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            var layer = Bounds(bottomPressure, bottomTemperature, bottomSpecificHumidity, topPressure);
            AirColumn column = Column(temperature, pressure, specificHumidity, layer, c);
            return column.IsValid ? Climb(column, [], c) : NaN;
        }

        /// <summary>Writes each level's height above the bottom of a layer, in m; NaN for a level that is skipped or dropped.</summary>
        /// <exception cref="ArgumentException">The destination is shorter than the inputs, or overlaps one.</exception>
        public static void Heights(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity,
            Span<double> destination, double? bottomPressure = null, double? bottomTemperature = null,
            double? bottomSpecificHumidity = null, double? topPressure = null, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            var layer = Bounds(bottomPressure, bottomTemperature, bottomSpecificHumidity, topPressure);
            AirColumn column = Column(temperature, pressure, specificHumidity, layer, c);
            Span<double> heights = destination.Length >= pressure.Length ? destination[..pressure.Length] : throw new ArgumentException(
                $"destination is too short: its length is {destination.Length}, and the column has {pressure.Length} levels.",
                nameof(destination));
            if (heights.Overlaps(temperature) || heights.Overlaps(pressure) || heights.Overlaps(specificHumidity))
            {
                throw new ArgumentException("destination overlaps an input, which a result of a column must not.", nameof(destination));
            }

            heights.Fill(NaN);
            if (column.IsValid)
            {
                Climb(column, heights, c);
            }
        }

        /// <summary>The energy of a downdraft, where it starts, and its temperature at the bottom of a layer.</summary>
        public static DowndraftEnergy Downdraft(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity,
            double? bottomPressure = null, double? bottomTemperature = null, double? bottomSpecificHumidity = null,
            double? topPressure = null, ThermodynamicConstants? constants = null)
        {
            var c = Resolve(constants);
            var layer = Bounds(bottomPressure, bottomTemperature, bottomSpecificHumidity, topPressure);
            AirColumn column = Column(temperature, pressure, specificHumidity, layer, c);
            return column.IsValid ? Sink(column, c) : new(NaN, NaN, NaN);
        }

        /// <summary>Gives the height of the top, and writes those of the given levels unless the span is empty.</summary>
        private static double Climb(AirColumn column, Span<double> heights, ThermodynamicConstants c)
        {
            double z = 0;
            for (ClearAir below = column.Bottom; column.MoveNext(); below = column.Current)
            {
                double tv = (below.VirtualTemperature(c) + column.Current.VirtualTemperature(c)) / 2;
                z += c.DryAirGasConstant * tv / c.Gravity * Math.Log(below.P / column.Current.P);
                if (column.Index is int index && !heights.IsEmpty)
                {
                    heights[index] = z;
                }
            }

            return z;
        }

        private static LayerBounds Bounds(
            double? bottomPressure, double? bottomTemperature, double? bottomSpecificHumidity, double? topPressure)
        {
            if (bottomPressure is null && (bottomTemperature ?? bottomSpecificHumidity) is not null)
            {
                string name = bottomTemperature is null ? nameof(bottomSpecificHumidity) : nameof(bottomTemperature);
                throw new ArgumentException($"{name} is set without bottomPressure, which says where that air is.", name);
            }

            return new(bottomPressure, bottomTemperature, bottomSpecificHumidity, topPressure);
        }

        private static AirColumn Column(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> specificHumidity, LayerBounds layer,
            ThermodynamicConstants c)
        {
            RequireSameLength(pressure, temperature);
            RequireSameLength(specificHumidity, temperature);
            return new(new(temperature, pressure, specificHumidity, layer.Bottom, c), layer, c);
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
