using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>log₂(es/pt) = Δc/Rv log₂(T/Tt) + L(0)/(Rv ln 2) (1/Tt − 1/T).</summary>
internal readonly struct ClausiusClapeyron(Phase phase) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> =>
        Exponent(x[0], phase.OverTt.Log2(x[0]), phase.Power, phase.Heat, phase);

    // Written with (T − Tt)/T, since 1/Tt − 1/T cancels.
    [MethodImpl(Inline)]
    public static V Exponent<V>(V t, V logT, V power, V heat, Phase phase) where V : struct, ILane<V> =>
        V.Fma(power, logT, heat * ((t - phase.Tt) / t));

    /// <summary>With log₂(T/Tt) as the second operand.</summary>
    internal readonly struct FromLog(Phase phase) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Exponent(x[0], x[1], phase.Power, phase.Heat, phase);
    }
}

/// <summary>The same with Δc and L(0) mixed by the liquid fraction (Pressel et al. 2015).</summary>
internal readonly struct MixedClausiusClapeyron(Phase liquid, Phase ice) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V t = x[0], lambda = x[1], logT = liquid.OverTt.Log2(t);
        return ClausiusClapeyron.Exponent(t, logT, Mix(ice.Power, liquid.Power, lambda), Mix(ice.Heat, liquid.Heat, lambda), liquid);
    }
}

/// <summary>log₂(es/a) = b t/((t + c) ln 2), with t = T − T₀.</summary>
internal readonly struct Magnus(Phase phase) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V t = x[0] - phase.T0;
        return t / V.Fma(t, phase.InverseB, phase.COverB);
    }
}

/// <summary>A Magnus exponent, with NaN at and below the pole.</summary>
internal readonly struct AboveMagnusPole(Phase phase) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        // Just above the pole the denominator may round to the wrong sign, but below T₀ the exponent is always negative.
        V t = x[0], y = x[1];
        return V.Require(t > phase.Pole, V.Select((t < phase.T0) & (y > 0), double.NegativeInfinity, y));
    }
}

/// <summary>
/// Murphy and Koop (2005). Their sums c₀ + c₁/T + c₂ ln T + c₃ T cancel from 55 down to 6, so each is taken about
/// T = 256 K, with its value there worked out in decimal arithmetic by the compiler.
/// </summary>
internal static class MurphyKoop
{
    private const decimal Centre = 256, LnCentre = 5.5451774444795624753378569717m;

    /// <summary>Eq. 7: ln es = 9.550426 − 5723.265/T + 3.53068 ln T − 0.00728332 T.</summary>
    internal readonly struct Ice : IFormula
    {
        private const decimal C0 = 9.550426m, C1 = -5723.265m, C2 = 3.53068m, C3 = -0.00728332m;

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> =>
            new Terms<V>(x[0]).Sum((double)(C0 + C1 / Centre + C2 * LnCentre + C3 * Centre), (double)C1, (double)C2, (double)C3);
    }

    /// <summary>
    /// Eq. 10: ln es = 54.842763 − 6763.22/T − 4.210 ln T + 0.000367 T
    /// + <see cref="Transition"/> (53.878 − 1331.22/T − 9.44523 ln T + 0.014025 T).
    /// </summary>
    internal readonly struct Liquid : IFormula
    {
        private const decimal C0 = 54.842763m, C1 = -6763.22m, C2 = -4.210m, C3 = 0.000367m;
        private const decimal D0 = 53.878m, D1 = -1331.22m, D2 = -9.44523m, D3 = 0.014025m;

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            var terms = new Terms<V>(x[0]);
            V first = terms.Sum((double)(C0 + C1 / Centre + C2 * LnCentre + C3 * Centre), (double)C1, (double)C2, (double)C3);
            V second = terms.Sum((double)(D0 + D1 / Centre + D2 * LnCentre + D3 * Centre), (double)D1, (double)D2, (double)D3);
            return V.Fma(x[1], second, first);
        }
    }

    /// <summary>tanh(0.0415 (T − 218.8)).</summary>
    internal readonly struct Transition : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            // tanh u = (1 − e^(−2u))/(1 + e^(−2u)), and below 2^−100 the exponential no longer counts.
            const double Rate = -2 * 0.0415 * Elementary.Log2E;
            V decay = V.Exp2(V.Max(-100, V.Fma(x[0], Rate, -218.8 * Rate)));
            return (1 - decay) / (1 + decay);
        }
    }

    /// <summary>How far T, 1/T and log₂ T lie from their values at the centre.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Terms<V>(V t) where V : struct, ILane<V>
    {
        private const double T0 = (double)Centre;
        private readonly V _linear = t - T0, _inverse = (T0 - t) / t, _log = Log2(t, T0);

        /// <summary>The sum, in base 2.</summary>
        [MethodImpl(Inline)]
        public V Sum(double atCentre, double c1, double c2, double c3) => V.Fma(
            _inverse, c1 / T0 * Elementary.Log2E, V.Fma(_log, c2, V.Fma(_linear, c3 * Elementary.Log2E, atCentre * Elementary.Log2E)));
    }
}
