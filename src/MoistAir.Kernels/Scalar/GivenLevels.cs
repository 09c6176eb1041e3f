namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>The levels of a column that are not missing or skipped, from the ground up. <c>foreach</c> walks a copy.</summary>
    private ref struct GivenLevels
    {
        /// <summary>The largest step back that is skipped, in Pa.</summary>
        private const double Bobbing = 100;

        private readonly ReadOnlySpan<double> _temperature, _pressure, _humidity;
        private readonly double? _bottom;
        private readonly ThermodynamicConstants _c;
        private readonly int _step = 1;

        /// <summary>Takes spans of one length. The temperatures may be left empty, and then read as a valid one.</summary>
        public GivenLevels(
            ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> humidity, double? bottom,
            ThermodynamicConstants c)
        {
            _temperature = temperature;
            _pressure = pressure;
            _humidity = humidity;
            (_bottom, _c, Index, Current) = (bottom, c, -1, new(NaN, double.PositiveInfinity, NaN));
            var (first, last) = (NaN, NaN);
            for (int i = 0; i < pressure.Length; i++)
            {
                if (!IsMissing(At(i)))
                {
                    (first, last) = (double.IsNaN(first) ? pressure[i] : first, pressure[i]);
                }
            }

            if (first < last)
            {
                (Index, _step) = (pressure.Length, -1);
            }

            var walk = this;
            while (walk.MoveNext())
            {
            }

            IsFaulty = walk.IsFaulty;
        }

        public ClearAir Current { get; private set; }

        /// <summary>Where <see cref="Current"/> stands in the spans.</summary>
        public int Index { get; private set; }

        /// <summary>Whether a value is out of range, or a pressure steps back too far.</summary>
        public bool IsFaulty { get; private set; }

        public readonly bool HasTemperature => !_temperature.IsEmpty;

        public readonly GivenLevels GetEnumerator() => this;

        public bool MoveNext()
        {
            while ((Index += _step) >= 0 && Index < _pressure.Length)
            {
                ClearAir level = At(Index);
                if (IsMissing(level))
                {
                    continue;
                }

                IsFaulty |= !level.IsValid(_c) || level.P - Current.P > Bobbing;
                if (level.P <= Current.P)
                {
                    Current = level;
                    return true;
                }
            }

            return false;
        }

        private readonly ClearAir At(int i) => new(HasTemperature ? _temperature[i] : _c.MinTemperature, _pressure[i], _humidity[i]);

        private readonly bool IsMissing(ClearAir level) =>
            double.IsNaN(level.T) || double.IsNaN(level.P) || double.IsNaN(level.Q)
            || (level.P > _bottom && Valid.Pressure(level.P) && !level.IsValid(_c));
    }
}
