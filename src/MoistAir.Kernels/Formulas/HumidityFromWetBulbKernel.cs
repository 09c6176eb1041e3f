using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>q = r/(1 + r), with r = (rs L − cpd (T − Tw))/(L + cpv (T − Tw)), and rs and L at Tw.</summary>
internal readonly struct HumidityFromWetBulbKernel(SurfaceCurve curve) : IKernel, IFormulaOfDerived
{
    private readonly Phase _phase = curve.Phase;

    public static Signature Inputs => Signature.Of(Temperature, Pressure, WetBulbTemperature);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => curve.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V es) where V : struct, IPack<V>
    {
        // Both parts of the fraction are multiplied by p − es, which removes the pole of rs.
        var (t, p, tw) = x;
        Coefficients c = curve.Coefficients;
        V latent = _phase.LatentHeat(tw), dry = p - es, depression = t - tw, vapor = c.Epsilon * es * latent;
        return V.Require(es < p, (vapor - c.Cpd * depression * dry) / V.Fma(V.Fma(depression, c.VaporExcessCp, latent), dry, vapor));
    }
}
