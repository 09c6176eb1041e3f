using System.Numerics.Tensors;
using MoistAir.Kernels;

namespace MoistAir.Samples.Parcel;

/// <summary>An adiabatic cloud parcel, with the equations of pyrcel (Rothenberg and Wang 2016).</summary>
internal sealed class ParcelModel(Scenario scenario, ThermodynamicConstants constants)
{
    /// <summary>The rise per step, in m.</summary>
    public const double DefaultStep = 0.02;

    private readonly Aerosol _aerosol = scenario.Aerosol;

    /// <summary>The parcel at its start, with every drop in equilibrium, and after each step up to <paramref name="top"/> m.</summary>
    public IEnumerable<ParcelState> Lift(double top, double step = DefaultStep)
    {
        ParcelState state = Start();
        yield return state;
        while (state.Height + step / 2 < top)
        {
            state = ParcelState.Extrapolate(fine: Rise(Rise(state, step / 2), step / 2), coarse: Rise(state, step));
            yield return state;
        }
    }

    /// <summary>For each bin, whether the peak supersaturation exceeds its critical one.</summary>
    public bool[] ActivatedBins(ParcelState peak)
    {
        double[] critical = new double[_aerosol.Bins];
        Kohler.CriticalPoint(
            _aerosol.DryRadius, peak.Temperature, _aerosol.Kappa, new ActivationPoint<double> { Supersaturation = critical }, constants);
        return [.. critical.Select(s => peak.Supersaturation > s)];
    }

    /// <summary>The share of all particles that are in activated bins.</summary>
    public double ActivatedFraction(ParcelState peak) =>
        ActivatedBins(peak).Zip(_aerosol.Number, (activated, n) => activated ? n : 0).Sum() / TensorPrimitives.Sum(_aerosol.Number);

    private ParcelState Start()
    {
        (double t, double p, double s) = (scenario.Temperature, scenario.Pressure, scenario.Supersaturation);
        double q = Scalar.Humidity.SpecificHumidityFromRelativeHumidity(t, p, 1 + s, Surface.Liquid, constants);

        // Checked: a unit slip in the scenario throws here, by name, instead of filling the run with NaN.
        double[] radius = new double[_aerosol.Bins];
        Kohler.EquilibriumRadius<double>(_aerosol.DryRadius, t, s, _aerosol.Kappa, radius, constants, Execution.Checked);
        return new(Height: 0, p, t, Scalar.Humidity.MixingRatio(q), s, radius);
    }

    /// <summary>One linearly implicit Euler step: the smallest drops relax in under a microsecond, too fast for an explicit one.</summary>
    private ParcelState Rise(ParcelState state, double dz)
    {
        (double z, double p, double t, double wv, double s, double[] r) = state;
        double g = constants.Gravity, latentHeat = constants.Liquid.ReferenceLatentHeat, cpd = constants.DryAir.HeatCapacity;
        double rd = constants.DryAirGasConstant, rv = constants.VaporGasConstant;
        double es = Scalar.Saturation.VaporPressure(t, Surface.Liquid, constants);
        double density = p / (rd * t * (1 + 0.61 * wv)), dryDensity = (p - (1 + s) * es) / (rd * t);

        // One call gives dr/dt of every bin and its slopes by r and by S. The air that the drops share goes in as single values.
        int n = _aerosol.Bins;
        Span<double> rate = stackalloc double[n], byRadius = stackalloc double[n], bySupersaturation = stackalloc double[n];
        Droplet.GrowthRate(
            Input.WithDerivative(r, byRadius), _aerosol.DryRadius, t, p, density, Input.WithDerivative(s, bySupersaturation),
            _aerosol.Kappa, scenario.Accommodation, rate, constants);

        // Δr = Δt (rate + byRadius Δr + bySupersaturation ΔS), so Δr = growth + response ΔS. It condenses Σ uptake Δr of vapor.
        Span<double> growth = stackalloc double[n], response = stackalloc double[n], uptake = stackalloc double[n];
        for (int i = 0; i < n; i++)
        {
            double damping = scenario.Updraft / dz - byRadius[i];
            growth[i] = rate[i] / damping;
            response[i] = bySupersaturation[i] / damping;
            uptake[i] = 4 * Math.PI * constants.LiquidDensity / dryDensity * _aerosol.Number[i] * r[i] * r[i];
        }

        // Rising makes supersaturation and condensing uses it up: ΔS = source Δz − sink Σ uptake Δr, which is linear in ΔS.
        double source = g * latentHeat / (cpd * rv * t * t) - g / (rd * t);
        double sink = p / (constants.MolarMassRatio * es) + latentHeat * latentHeat / (cpd * rv * t * t);
        double ds = (source * dz - sink * TensorPrimitives.Dot(uptake, growth)) / (1 + sink * TensorPrimitives.Dot(uptake, response));

        double[] radius = new double[n];
        TensorPrimitives.MultiplyAdd(response, ds, growth, growth);
        TensorPrimitives.Add(r, growth, radius);
        double condensed = TensorPrimitives.Dot(uptake, growth);
        return new(z + dz, p - density * g * dz, t + (latentHeat * condensed - g * dz) / cpd, wv - condensed, s + ds, radius);
    }
}
