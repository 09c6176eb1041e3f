using MoistAir.Kernels.Formulas;
using static MoistAir.Kernels.Simd.Elementary;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels;

public sealed partial class SaturationFormula
{
    /// <summary>
    /// es = pt (T/Tt)^(Δc/Rv) exp(L(0)/Rv (1/Tt − 1/T)): exact for constant heat capacities, so consistent with the other
    /// constants. A mixed surface mixes Δc and L (Pressel et al. 2015).
    /// </summary>
    public static SaturationFormula ClausiusClapeyron { get; } =
        new(nameof(ClausiusClapeyron), new ClausiusClapeyronDefinition(), new ClausiusClapeyronDefinition());
}

internal sealed record ClausiusClapeyronDefinition(bool MixesHeats = true) : CurveDefinition
{
    public override CurveDefinition MixingPressures() => new ClausiusClapeyronDefinition(MixesHeats: false);

    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase) =>
        new ClausiusClapeyronCurve(c, new(c, phase), phase.LatentHeatEnds) { MixesPressures = !MixesHeats, StepsFromFit = 1 };

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase)
    {
        double tt = c.TriplePointTemperature, deltaC = c.Vapor.HeatCapacity - phase.HeatCapacity;
        double atZero = phase.ReferenceLatentHeat - deltaC * c.EnergyReferenceTemperature;
        return c.TriplePointPressure * Math.Exp((deltaC * Math.Log(t / tt) + atZero * (t - tt) / (t * tt)) / c.VaporGasConstant);
    }

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        (phase.ReferenceLatentHeat + (c.Vapor.HeatCapacity - phase.HeatCapacity) * (t - c.EnergyReferenceTemperature))
        / (c.VaporGasConstant * t * t);

    public override double ScalarMixedPressure(double t, double lambda, CurveDefinition ice, ThermodynamicConstants c) =>
        MixesHeats ? ScalarPressure(t, c, ScalarMixture(lambda, c)) : base.ScalarMixedPressure(t, lambda, ice, c);

    // ln es is linear in λ.
    public override double ScalarMixedSlope(double t, double lambda, double rise, CurveDefinition ice, ThermodynamicConstants c) =>
        !MixesHeats ? base.ScalarMixedSlope(t, lambda, rise, ice, c)
        : ScalarMixedPressure(t, lambda, ice, c) * (ScalarLogSlope(t, c, ScalarMixture(lambda, c))
            + (rise == 0 ? 0 : rise * Math.Log(ScalarPressure(t, c, c.Liquid) / ScalarPressure(t, c, c.Ice))));

    private static CondensedPhase ScalarMixture(double lambda, ThermodynamicConstants c) => new(
        lambda * c.Liquid.ReferenceLatentHeat + (1 - lambda) * c.Ice.ReferenceLatentHeat,
        lambda * c.Liquid.HeatCapacity + (1 - lambda) * c.Ice.HeatCapacity);
}

/// <summary>log₂(es/pt) = power log₂(T/Tt) + heat (1 − Tt/T), with power = Δc/Rv and heat = L(0)/(Rv Tt ln 2).</summary>
internal sealed class ClausiusClapeyronTerms(ThermodynamicConstants c, Phase phase)
{
    public readonly Constant Power = Constant.Of(phase.DeltaC.Double / c.VaporGasConstant);
    public readonly Constant Heat = Constant.Of(phase.LatentHeatAtZero.Double / (c.VaporGasConstant * c.TriplePointTemperature) * Log2E);
    private readonly LogUnit _overTt = new(c.TriplePointTemperature);

    /// <summary>The Magnus curve with the same value, slope and curvature at the triple point, and the term that it lacks.</summary>
    public (MagnusCurve Curve, double Cubic) Magnus(ThermodynamicConstants c)
    {
        double tt = c.TriplePointTemperature, power = Power.Double, heat = Heat.Double * Ln2;
        double offset = 2 * tt * (power + heat) / (power + 2 * heat);
        return (
            new(c.TriplePointPressure, (power + heat) * offset / tt, offset, tt),
            1 / (offset * offset) - (power / 3 + heat) / (power + heat) / (tt * tt));
    }

    [MethodImpl(Inline)]
    public V Exponent<V>(V t, V power, V heat) where V : struct, IPack<V>
    {
        LogAndInverse<V> terms = _overTt.WithInverse(t);
        return V.Fma(power, terms.Log, heat * terms.Fall);
    }
}

internal sealed class ClausiusClapeyronCurve(ThermodynamicConstants c, ClausiusClapeyronTerms terms, double peak)
    : SaturationCurve<ClausiusClapeyronCurve.OnePhase>(
        new(terms), c, c.TriplePointPressure, terms.Magnus(c).Curve, peak, terms.Magnus(c).Cubic)
{
    private readonly ClausiusClapeyronTerms _terms = terms;

    [MethodImpl(Hot)]
    public override Block Mixed(ref Batch batch, Block t, Block lambda, SaturationCurve ice) => MixesPressures
        ? base.Mixed(ref batch, t, lambda, ice)
        : FromExponent(ref batch, batch.Mark, batch.Map(new BothPhases(_terms, ((ClausiusClapeyronCurve)ice)._terms), t, lambda));

    internal readonly struct OnePhase(ClausiusClapeyronTerms terms) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => terms.Exponent<V>(x.Only, terms.Power, terms.Heat);
    }

    private readonly struct BothPhases(ClausiusClapeyronTerms liquid, ClausiusClapeyronTerms ice) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, lambda) = x;
            return liquid.Exponent(t, Mix(ice.Power, liquid.Power, lambda), Mix(ice.Heat, liquid.Heat, lambda));
        }
    }
}
