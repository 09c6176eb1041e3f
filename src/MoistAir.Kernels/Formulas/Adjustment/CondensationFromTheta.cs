using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>The balance below, with Π from the pressure.</summary>
internal readonly struct CondensationFromThetaKernel(SurfaceCurve curve) : IKernel
{
    public static Signature Inputs => Signature.Of(PotentialTemperature, Pressure, TotalWater);

    public static Resources Resources => Resources.Adjustment;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (theta, p, qt) = batch.Inputs;
        Block logPressure = batch.MapOnce(new LogRatio(curve.Coefficients.OverP0), p);
        Block exner = batch.MapOnce(new DerivedLast<ExnerKernel>(new(curve.Coefficients)), p, logPressure);
        Adjustment<CondensationFromExnerKernel>.Run<CondensationFromThetaKernel>(ref batch, curve, theta, exner, p, qt);
    }
}

/// <summary>T = θl Π + L(λ) (qt − qv)/cpd, with qv = min(qt, q(es)).</summary>
internal readonly struct CondensationFromExnerKernel(SurfaceCurve curve) : IKernel, IBalance
{
    public static Signature Inputs => Signature.Of(PotentialTemperature, Exner, Pressure, TotalWater);

    public static Resources Resources => Resources.Adjustment;

    public static bool IsLinear => true;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) =>
        Adjustment<CondensationFromExnerKernel>.Run<CondensationFromExnerKernel>(ref batch, curve, batch.Inputs);

    [MethodImpl(Inline)]
    public static V Total<V>(Row<V> air) where V : struct, IPack<V>
    {
        var (_, _, _, qt) = air;
        return qt;
    }

    [MethodImpl(Inline)]
    public static V ClearTemperature<V>(Row<V> air, Coefficients c) where V : struct, IPack<V>
    {
        var (theta, exner) = air;
        return theta * exner;
    }

    [MethodImpl(Inline)]
    public static V Temperature<V>(Row<V> air, V vapor, V lambda, Coefficients c) where V : struct, IPack<V> =>
        V.Fma(c.IsobaricWarming(lambda), Total(air) - vapor, ClearTemperature(air, c));

    [MethodImpl(Inline)]
    public static Capacity<V> Capacity<V>(Row<V> air, V t, Coefficients c) where V : struct, IPack<V>
    {
        var (_, _, p) = air;
        return new() { A = c.Epsilon, B = c.OneMinusEpsilon, P = p };
    }

    [MethodImpl(Hot)]
    public static void WriteMore(ref Batch batch, in SurfaceCurve curve, in Cloud cloud, scoped ReadOnlySpan<Block> air)
    {
        var (_, exner, p, qt) = air;
        cloud.WriteSaturation(ref batch, Result.SaturationSpecificHumidity, new SpecificHumidityKernel(curve.Coefficients), p, curve);
        batch.Write(Result.VirtualPotentialTemperature, new VirtualTheta(curve.Coefficients), cloud.Temperature, exner, qt, cloud.Vapor);
    }

    /// <summary>θv = T/Π · Rm/Rd.</summary>
    private readonly struct VirtualTheta(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, exner, qt, qv) = x;
            return t * V.Fma(qv, c.Rv, (1 - qt) * c.Rd) / (exner * c.Rd);
        }
    }
}
