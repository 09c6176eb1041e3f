namespace MoistAir.Kernels.Formulas;

/// <summary>
/// What one kind of saturation adjustment conserves, said as the temperature that the air has with any split of its water.
/// <see cref="Adjustment{B}"/> finds the split at which the air is saturated, or clear. Each method gets the same operands, the air.
/// </summary>
internal interface IBalance
{
    /// <summary>Whether each unit of condensate of one phase warms the air by the same amount, to the last bit.</summary>
    static virtual bool IsLinear => false;

    /// <summary>The names of the results that hold vapor, liquid and ice.</summary>
    static virtual (Result Vapor, Result Liquid, Result Ice) Names => (Result.Vapor, Result.Liquid, Result.Ice);

    /// <summary>All the water, in the unit of the vapor.</summary>
    static abstract V Total<V>(Row<V> air) where V : struct, IPack<V>;

    /// <summary>The temperature if all water is vapor.</summary>
    static abstract V ClearTemperature<V>(Row<V> air, Coefficients c) where V : struct, IPack<V>;

    /// <summary>The temperature with this much vapor, if the share λ of the other water is liquid and the rest ice.</summary>
    static abstract V Temperature<V>(Row<V> air, V vapor, V lambda, Coefficients c) where V : struct, IPack<V>;

    static abstract Capacity<V> Capacity<V>(Row<V> air, V t, Coefficients c) where V : struct, IPack<V>;

    /// <summary>Writes the results that are neither the temperature nor a kind of water.</summary>
    static virtual void WriteMore(ref Batch batch, in SurfaceCurve curve, in Cloud cloud, scoped ReadOnlySpan<Block> air) { }
}

/// <summary>Saturated air holds the vapor A es/(P − B es). P is a pressure, which grows with the temperature by PerKelvin.</summary>
internal struct Capacity<V> where V : struct, IPack<V>
{
    public V A, B, P, PerKelvin;

    /// <summary>es/(ρ Rv T).</summary>
    [MethodImpl(Inline)]
    public static Capacity<V> AtDensity(V rho, V t, Coefficients c) => new() { A = 1, P = rho * c.Rv * t, PerKelvin = rho * c.Rv };

    /// <summary>That vapor. It is infinite where the denominator is not positive: such air holds any amount.</summary>
    [MethodImpl(Inline)]
    public readonly V Saturation(V es) => Quotient(es, P - B * es);

    /// <summary>The same at es + rise, for a rise that would be rounded away in that sum.</summary>
    [MethodImpl(Inline)]
    public readonly V Saturation(V es, V rise) => Quotient(es + rise, P - B * es - B * rise);

    /// <summary>The factor of es in the saturation of a given vapor, es · weight = vapor · P, which has no pole.</summary>
    [MethodImpl(Inline)]
    public readonly V Weight(V vapor) => V.Fma(B, vapor, A);

    [MethodImpl(Inline)]
    private readonly V Quotient(V es, V gap) => V.Select(gap <= 0, double.PositiveInfinity, A * es / gap);
}

/// <summary>Air in equilibrium.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Cloud(Block temperature, Block vapor, Block isCloudy)
{
    public readonly Block Temperature = temperature, Vapor = vapor, IsCloudy = isCloudy;

    /// <summary>Writes a saturation value, which a formula gives from p and es. In a cloud it is the vapor itself.</summary>
    [MethodImpl(Inline)]
    public void WriteSaturation<F>(ref Batch batch, Result name, F formula, Block p, in SurfaceCurve curve) where F : struct, IFormula
    {
        if (batch.Wants(name))
        {
            batch.Write(name, default(Choose), IsCloudy, Vapor, batch.Map(formula, p, curve.Pressure(ref batch, Temperature)));
        }
    }
}
