using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>e(q) = q p/(ε + (1 − ε) q).</summary>
internal readonly struct VaporPressureKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Pressure, SpecificHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (p, q) = x;
        return Of(p, q, c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V p, V q, Coefficients c) where V : struct, IPack<V> => q * p / Moles(q, c);

    /// <summary>ε + (1 − ε) q: the moles in a kilogram of air, counted in those of a kilogram of vapor.</summary>
    [MethodImpl(Inline)]
    public static V Moles<V>(V q, Coefficients c) where V : struct, IPack<V> => V.Fma(q, c.OneMinusEpsilon, c.Epsilon);
}

/// <summary>q(e) = ε e/(p − (1 − ε) e), and 1 for e ≥ p.</summary>
internal readonly struct SpecificHumidityKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Pressure, VaporPressure);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (p, e) = x;
        return Of(p, e, c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V p, V e, Coefficients c) where V : struct, IPack<V> =>
        V.Select(e >= p, 1, c.Epsilon * e / (p - c.OneMinusEpsilon * e));
}

/// <summary>q ≈ ε e/p.</summary>
internal readonly struct ApproximateSpecificHumidityKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Pressure, VaporPressure);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (p, e) = x;
        return c.Epsilon * e / p;
    }
}

/// <summary>r = q/(1 − q).</summary>
internal readonly struct MixingRatioKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(SpecificHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only / (1 - x.Only);
}

/// <summary>q = r/(1 + r).</summary>
internal readonly struct HumidityFromMixingRatioKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(MixingRatio);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x.Only / (1 + x.Only);
}

/// <summary>RH = e(q)/es.</summary>
internal readonly struct RelativeHumidityKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V>
    {
        var (_, p, q) = x;
        return q * p / (VaporPressureKernel.Moles(q, curve.Coefficients) * es);
    }
}

/// <summary>q = q(RH es).</summary>
internal readonly struct HumidityFromRelativeHumidityKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, RelativeHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V>
    {
        var (_, p, rh) = x;
        return SpecificHumidityKernel.Of(p, rh * es, curve.Coefficients);
    }
}

/// <summary>es − e(q).</summary>
internal readonly struct VaporPressureDeficitKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V>
    {
        var (_, p, q) = x;
        return es - VaporPressureKernel.Of(p, q, curve.Coefficients);
    }
}
