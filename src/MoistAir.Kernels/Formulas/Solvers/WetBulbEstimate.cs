using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>
/// A starting value for the wet-bulb temperature: Halley's method on the Magnus curve, which reaches a few hundredths of a kelvin
/// in ordinary air at a third of the cost of exact steps. Saturation adjustment is the same problem for supersaturated air.
/// </summary>
internal readonly struct WetBulbEstimate(Coefficients c, Phase phase) : IStage
{
    [MethodImpl(Inline)]
    public static Block Of(ref Frame f, in SaturationCurve curve, Block t, Block p, Block q)
    {
        var step = new WetBulbEstimate(curve.Coefficients, curve.Phase);
        Block estimate = f.Allocate();
        f.Apply(step, t, t, p, q, estimate);
        f.Apply(step, estimate, t, p, q, estimate);
        return estimate;
    }

    /// <summary>One step on F = es (ε (1 − q) L + heat) − p heat, with heat = q L + cpm (T − Tw) and L held fixed.</summary>
    [MethodImpl(Inline)]
    public void Apply<V>(Row<V> x) where V : struct, ILane<V>
    {
        V tw = x[0], celsius = tw - phase.T0, inverse = 1 / V.Fma(celsius, phase.InverseB, phase.COverB);
        V es = phase.Scale * V.Exp2(Saturate(V.Fma(celsius, inverse, phase.Offset)));
        V rate = inverse * inverse * phase.COverB * Elementary.Ln2;

        V q = x[3], cp = Water<V>.GasHeatCapacity(q, c), latent = phase.LatentHeat(tw), dry = x[2] - es;
        V vapor = c.Epsilon * (1 - q) * latent * es, heat = V.Fma(cp, x[1] - tw, q * latent);
        V value = vapor - dry * heat, growth = rate * V.Fma(es, heat, vapor), slope = V.Fma(dry, cp, growth);

        // The curvature is about 0.9 rate · growth. Far from the root the correction is capped, so that it cannot flip the step.
        V newton = value / slope;
        x[4] = tw - value / V.Max(0.5 * slope, slope - 0.45 * newton * rate * growth);
    }
}
