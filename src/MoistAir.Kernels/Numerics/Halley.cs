namespace MoistAir.Kernels.Numerics;

/// <summary>
/// Halley's method for es · weight = demand, where es grows nearly exponentially with the unknown and the other two are nearly straight.
/// A step triples the correct digits.
/// </summary>
internal static class Halley
{
    /// <summary>Enough for tens of g/kg of cloud, and for the wet bulb of desert air.</summary>
    public const int MostSteps = 7;

    /// <summary>The <see cref="Reach"/> in each precision.</summary>
    public const double DoubleReach = 1.0 / (1 << 17), SingleReach = 1.0 / (1 << 3);

    /// <summary>The largest |es″|/es′ for which the reach holds, in 1/K. Water has up to 0.18 in usual air.</summary>
    public const double UsualBend = 0.2;

    /// <summary>−½ d ln(d ln es/dT)/dT of water, in 1/K. It only speeds the steps, and the reach does not count on it.</summary>
    private const double Flattening = 0.0042;

    /// <summary>The step of the unknown. It is NaN where the residual does not rise, or its terms underflow.</summary>
    /// <param name="es">With its slope by the temperature.</param>
    /// <param name="weight">With its slope by the unknown.</param>
    /// <param name="demand">The same.</param>
    /// <param name="sag">Minus half the curvature of the demand.</param>
    /// <param name="warming">The slope of the temperature by the unknown.</param>
    [MethodImpl(Inline)]
    public static V Step<V>(Dual<V> es, Dual<V> weight, Dual<V> demand, V sag, V warming) where V : struct, IPack<V>
    {
        // Half the curvature of es is es′ (es′/(2 es) − Flattening). With all terms multiplied by es, one division serves.
        V rise = es.Slope * warming, gain = es.Value * weight.Slope;
        V value = es.Value * weight.Value - demand.Value, slope = V.Fma(rise, weight.Value, gain - demand.Slope), scaled = slope * es.Value;
        V bend = V.Fma(rise, V.Fma(weight.Value * warming, V.Fma(es.Value, -Flattening, 0.5 * es.Slope), gain), es.Value * sag);

        // Where the slope vanishes, so does Halley's step, though no root is near. So the step is at least a quarter of Newton's.
        V newton = slope * scaled, denominator = V.Min(4 * newton, newton - value * bend);
        return V.Require(V.Min(slope, newton) > (V.IsDouble ? 1e-200 : 1e-20), -(value * scaled) / denominator);
    }

    /// <summary>The longest step in K whose error is within a solver's bound, even if the step is no better than Newton's.</summary>
    [MethodImpl(Inline)]
    public static V Reach<V>() where V : struct, IPack<V> => V.IsDouble ? DoubleReach : SingleReach;

    /// <summary>The same on a curve with this |es″|/es′, which is at least the usual one.</summary>
    public static Constant ReachAt(double bend) => new(DoubleReach * UsualBend / bend, (float)(SingleReach * UsualBend / bend));

    /// <summary>The mask of the steps beyond a reach, which shrinks where es is steeper than water's. A NaN ends the search.</summary>
    [MethodImpl(Inline)]
    public static V GoesOn<V>(V step, V reach, Dual<V> es) where V : struct, IPack<V> =>
        V.Abs(step) * V.Max(es.Value, 8 * V.Abs(es.Slope)) > reach * es.Value;
}
