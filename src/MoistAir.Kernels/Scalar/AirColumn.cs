namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>The inputs of a <see cref="Layer{T}"/> for one column.</summary>
    private readonly record struct LayerBounds(double? Bottom, double? Temperature, double? Humidity, double? Top);

    /// <summary>The levels of a layer, from its bottom up. <c>foreach</c> walks a copy, so it can be repeated.</summary>
    private ref struct AirColumn
    {
        private readonly double? _bottom, _top;
        private GivenLevels _given;

        /// <summary>The level that is added at the bottom, until the walk has passed it.</summary>
        private ClearAir? _ground;

        public AirColumn(GivenLevels given, LayerBounds layer, ThermodynamicConstants c)
        {
            _given = given;
            (_bottom, _top, Current) = (layer.Bottom, layer.Top, new(NaN, NaN, NaN));
            if (layer.Bottom is double bottom)
            {
                var (t, _, q) = AirAt(bottom, given, c);
                _ground = new(layer.Temperature ?? (given.HasTemperature ? t : c.MinTemperature), bottom, layer.Humidity ?? q);
            }

            IsValid = !given.IsFaulty && _ground?.IsValid(c) != false && Valid.Pressure(_top ?? 1) && Top.P < Bottom.P;
        }

        /// <summary>Whether all values are in range, the pressures are in order, and the layer has a depth.</summary>
        public bool IsValid { get; }

        public ClearAir Current { get; private set; }

        /// <summary>Where <see cref="Current"/> stands in the caller's spans; null for a level that the layer adds.</summary>
        public int? Index { get; private set; }

        /// <summary>The next level of the walk, or NaN.</summary>
        public readonly ClearAir Bottom
        {
            get
            {
                var levels = this;
                return levels.MoveNext() ? levels.Current : new(NaN, NaN, NaN);
            }
        }

        public readonly ClearAir Top => Skip(int.MaxValue).Current;

        /// <summary>The column without its lowest levels.</summary>
        public readonly AirColumn Skip(int count)
        {
            var rest = this;
            while (count > 0 && rest.MoveNext())
            {
                count--;
            }

            return rest;
        }

        public readonly AirColumn GetEnumerator() => this;

        public bool MoveNext()
        {
            if (_ground is ClearAir ground)
            {
                (Current, Index, _ground) = (ground, null, null);
                return true;
            }

            while (_given.MoveNext())
            {
                ClearAir level = _given.Current;
                if (level.P < _top)
                {
                    bool isCut = Current.P > _top;
                    (Current, Index) = (isCut ? ClearAir.Between(Current, level, _top.Value) : Current, null);
                    return isCut;
                }

                if (!(level.P > _bottom))
                {
                    (Current, Index) = (level, _given.Index);
                    return true;
                }
            }

            return false;
        }

        /// <summary>Between the levels around p; below the lowest, with that level's θ and q; and NaN above the highest.</summary>
        private static ClearAir AirAt(double p, GivenLevels levels, ThermodynamicConstants c)
        {
            ClearAir? below = null;
            foreach (var level in levels)
            {
                if (level.P <= p)
                {
                    return below is ClearAir low
                        ? ClearAir.Between(level, low, p)
                        : new(level.T * Math.Pow(p / level.P, c.DryAirGasConstant / c.DryAir.HeatCapacity), p, level.Q);
                }

                below = level;
            }

            return new(NaN, p, NaN);
        }
    }
}
