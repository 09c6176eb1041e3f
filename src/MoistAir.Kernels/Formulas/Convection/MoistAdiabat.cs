namespace MoistAir.Kernels.Formulas;

/// <summary>
/// The equation of air that is saturated over liquid. Its coordinate is u = log₂(p/Scale), with the scale of the curve, so that the
/// vapor's share of the pressure is x = es/p = 2^(y − u).
/// </summary>
internal readonly struct MoistAdiabat
{
    public readonly Coefficients Coefficients;

    /// <summary>The factor of x in C.</summary>
    private readonly Constant _vaporHeat;

    /// <summary>At and below this temperature es is 0. Lifted air gets colder than the valid temperatures.</summary>
    private readonly Constant _coldest;

    [MethodImpl(Hot)]
    public MoistAdiabat(Coefficients c, bool isReversible = false)
    {
        Coefficients = c;
        _vaporHeat = Constant.Of(c.Epsilon.Double * (isReversible ? c.Liquid.DeltaC.Double : c.Cpd.Double + c.VaporExcessCp.Double));
        _coldest = Constant.Of(Math.Max(1, c.LiquidCurve.VanishesAt));
    }

    /// <summary>x, from the curve's exponent y. It stays clear of subnormal numbers, which are slow.</summary>
    [MethodImpl(Inline)]
    public V VaporShare<V>(V t, V u, V y) where V : struct, IPack<V> => (t > _coldest) & V.Exp2(V.Min(8, V.Max(-80, y - u)));

    /// <summary>dT/du = ln 2 (Rd T (1 − x) + ε L x)/((1 − x) C + ε L x′), where x′ = x ln 2 dy/dT.</summary>
    /// <remarks>The factor of 1 − x in C is <paramref name="dryHeat"/>: cpd, plus cl rt for air that keeps its condensate.</remarks>
    [MethodImpl(Inline)]
    public V Lapse<V>(V t, V x, V ySlope, V dryHeat) where V : struct, IPack<V>
    {
        Coefficients c = Coefficients;
        V dry = 1 - x, latent = c.Liquid.LatentHeat(t) * c.Epsilon * x, heatCapacity = V.Fma(dryHeat, dry, x * _vaporHeat);
        return V.Fma(t * c.Rd, dry, latent) / V.Fma(dry * Elementary.Log2E, heatCapacity, (t > _coldest) & (latent * ySlope));
    }
}
