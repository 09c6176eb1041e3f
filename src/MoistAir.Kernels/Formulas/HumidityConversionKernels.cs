using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>The dew point of e(q).</summary>
internal readonly struct DewPointFromHumidityKernel(SurfaceCurve curve) : IKernel
{
    public static Signature Inputs => Signature.Of(Pressure, SpecificHumidity);

    public static Resources Resources => DewPointKernel.Resources;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) =>
        new DewPointKernel(curve).Return<DewPointFromHumidityKernel, VaporPressureKernel>(ref batch, new(curve.Coefficients), batch.Inputs);
}

/// <summary>The dew point of RH es(T), if that is a valid vapor pressure.</summary>
internal readonly struct DewPointFromRelativeHumidityKernel(SurfaceCurve curve) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, RelativeHumidity);

    public static Resources Resources => DewPointKernel.Resources;

    [MethodImpl(Hot)]
    public void Run(ref Batch batch)
    {
        var (t, rh) = batch.Inputs;
        var (dewPoint, share) = (new DewPointKernel(curve), new ShareOfSaturation(curve.Coefficients.Ranges));
        Block es = curve.Pressure(ref batch, t);
        if (curve.IsPure || !batch.Any(default(IsOne), rh))
        {
            dewPoint.Return<DewPointFromRelativeHumidityKernel, ShareOfSaturation>(ref batch, share, rh, es);
            return;
        }

        Block slope = curve.Pressure(ref batch, batch.Seed(t.Value)).Slope;
        Block td = dewPoint.Of(ref batch, batch.Map(share, rh, es), batch.FindInvalid<DewPointFromRelativeHumidityKernel>());
        batch.Write(Result.Destination, default(ExactAtSaturation), td, t, rh, es.Value, slope);
    }

    private readonly struct IsOne : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Equal(x.Only, 1);
    }

    /// <summary>Td = T + (RH − 1) es/es′ at RH = 1. The search could end a bit beside T, and so beyond a kink at T.</summary>
    private readonly struct ExactAtSaturation : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (td, t, rh, es, slope) = x;
            V exact = V.Fma(rh - 1, es / slope, t);
            return V.Select(V.Equal(rh, 1) & (V.Abs(td - exact) <= 32 * PackMath.Epsilon<V>() * t), exact, td);
        }
    }

    [method: MethodImpl(Inline)]
    private readonly struct ShareOfSaturation(ValidRanges ranges) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (rh, es) = x;
            V e = rh * es;
            return V.Require(e <= ranges[VaporPressure].Max, e);
        }
    }
}

/// <summary>q = q(es(Td)).</summary>
internal readonly struct HumidityFromDewPointKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Pressure, DewPoint);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V e) where V : struct, IPack<V>
    {
        var (p, _) = x;
        return SpecificHumidityKernel.Of(p, e, curve.Coefficients);
    }
}

/// <summary>RH = es(Td)/es(T).</summary>
internal readonly struct RelativeHumidityFromDewPointKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, DewPoint);

    public static Resources Resources => Resources.ManySteps;

    public static int Extras => 1;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, _) = batch.Inputs;
        batch.SetExtra(curve.Pressure(ref batch, t));
        curve.Return(ref batch, this);
    }

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V e) where V : struct, IPack<V>
    {
        var (_, _, es) = x;
        return e / es;
    }
}

/// <summary>Bolton's θe at the dew point that his es gives for e(q).</summary>
internal readonly struct EquivalentThetaFromHumidityKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, p, q) = batch.Inputs;
        Block e = batch.Map(new TraceVaporPressure(c), p, q);
        Block exponent = EquivalentThetaKernel.Log2OverTemperature(ref batch, t, p, batch.Map(new BoltonDewPoint(c), e), e);
        batch.Return<EquivalentThetaFromHumidityKernel, TimesExponential>(default, t, exponent);
    }

    /// <summary>e(q) of air with at least a trace of vapor. Pure vapor has no θe.</summary>
    private readonly struct TraceVaporPressure(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (p, q) = x;
            return V.Require(q < 1, VaporPressureKernel.Of(p, AtLeastATrace.Of(q), c));
        }
    }
}

/// <summary>Bolton (1980), eq. 10, solved for the dew point of a positive e.</summary>
internal readonly struct BoltonDewPoint(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> =>
        V.Require(x.Only > 0, c.Bolton.Fit.Temperature(c.Bolton.OverScale.Log2(x.Only)));
}

/// <summary>q, but at least 1e-9 kg/kg, so that dry air has a dew point and a condensation level.</summary>
internal readonly struct AtLeastATrace : IFormula
{
    private const double Trace = 1e-9;

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Of(x.Only);

    [MethodImpl(Inline)]
    public static V Of<V>(V q) where V : struct, IPack<V> => V.Select(q < Trace, Trace, q);
}
