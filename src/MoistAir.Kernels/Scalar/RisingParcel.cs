namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>Air without condensate: its temperature, pressure and specific humidity.</summary>
    private readonly record struct ClearAir(double T, double P, double Q)
    {
        /// <summary>The air at p, with T linear in ln p and q in p. It meets the first level exactly.</summary>
        public static ClearAir Between(ClearAir near, ClearAir far, double p) => new(
            near.T + (far.T - near.T) * Math.Log(p / near.P) / Math.Log(far.P / near.P), p,
            near.Q + (far.Q - near.Q) * (p - near.P) / (far.P - near.P));

        public bool IsValid(ThermodynamicConstants c) => Valid.Air(T, P, c) && Valid.Water(Q);

        public double VirtualTemperature(ThermodynamicConstants c) => T * Mixture.Rm(Q, 0, 0, c) / c.DryAirGasConstant;
    }

    /// <summary>A parcel on its way up. Each move through cloud goes on from the last.</summary>
    private struct RisingParcel
    {
        private readonly ClearAir _origin;
        private readonly bool _isReversible;
        private readonly ThermodynamicConstants _c;
        private readonly double _poisson;
        private (double T, double P) _inCloud;

        public RisingParcel(ClearAir origin, bool isReversible, ThermodynamicConstants c)
        {
            (_origin, _isReversible, _c) = (origin, isReversible, c);
            _poisson = Mixture.Rm(origin.Q, 0, 0, c) / Mixture.Cpm(origin.Q, 0, 0, c);

            // A mixed layer can be warmer than a valid input. Any point of its dry adiabat has the same condensation level.
            double valid = Math.Clamp(origin.T, c.MinTemperature, c.MaxTemperature);
            double pressureThere = origin.P * Math.Pow(valid / origin.T, 1 / _poisson);
            var (t, p, _) = Adiabatic.CondensationLevel(valid, pressureThere, origin.Q, Surface.Liquid, c);
            (_inCloud, CondensationPressure) = ((t, p), p);
        }

        /// <summary>NaN for a parcel that has no condensation level, and below the origin for a supersaturated one.</summary>
        public double CondensationPressure { get; }

        public (double Temperature, double VirtualTemperature) MoveTo(double p)
        {
            double q = _origin.Q;
            if (!(p < CondensationPressure))
            {
                return WithVirtual(_origin.T * Math.Pow(p / _origin.P, _poisson), q, 0);
            }

            var adiabat = new MoistAdiabat(_c, !_isReversible ? null : q < 1 ? q / (1 - q) : NaN);
            double t = adiabat.Follow(_inCloud.T, _inCloud.P, p), es = adiabat.Es(t);
            _inCloud = (t, p);
            if (!_isReversible)
            {
                return WithVirtual(t, Humidity.Q(es, p, _c), 0);
            }

            double vapor = (1 - q) * _c.MolarMassRatio * es / (p - es);
            return WithVirtual(t, vapor, q - vapor);
        }

        private readonly (double, double) WithVirtual(double t, double vapor, double liquid) =>
            (t, t * Mixture.Rm(vapor, liquid, 0, _c) / _c.DryAirGasConstant);
    }
}
