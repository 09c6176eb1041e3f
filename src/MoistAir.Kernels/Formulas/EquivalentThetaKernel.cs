using static MoistAir.Kernels.Ranges.Quantity;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Bolton (1980), eq. 39, with his own constants: θe = θDL exp((3036/TL − 1.78) r (1 + 0.448 r)).</summary>
internal readonly struct EquivalentThetaKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, DewPoint);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, p, td) = batch.Inputs;
        Block exponent = Log2OverTemperature(ref batch, t, p, td, c.Bolton.At(ref batch, td));
        batch.Return<EquivalentThetaKernel, TimesExponential>(default, t, exponent);
    }

    /// <summary>log₂(θe/T), where e is Bolton's es at the dew point.</summary>
    [MethodImpl(Inline)]
    public static Block Log2OverTemperature(ref Batch batch, Block t, Block p, Block td, Block e) =>
        batch.Map(default(Exponent), t, p, e, batch.Map(default(LevelTemperature), t, td), batch.Map(default(DryExponent), p, e));

    /// <summary>Eq. 15: TL = 56 + 1/(1/(Td − 56) + ln(T/Td)/800).</summary>
    private readonly struct LevelTemperature : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, td) = x;
            V above = td - 56;
            return Finite(56 + above / V.Fma(above * (Elementary.Ln2 / 800), Log2(t / td), 1));
        }
    }

    /// <summary>log₂ of (1e5/(p − e))^0.2854.</summary>
    private readonly struct DryExponent : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (p, e) = x;
            return V.Require(e < p, -0.2854 * Log2(p - e, 1e5));
        }
    }

    /// <summary>log₂(θe/T), with θDL = T (1e5/(p − e))^0.2854 (T/TL)^(0.28 r) and r = 0.622 e/(p − e).</summary>
    private readonly struct Exponent : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, p, e, tl, dry) = x;
            V r = 0.622 * e / (p - e);
            V latent = (3036 * Elementary.Log2E / tl - 1.78 * Elementary.Log2E) * V.Fma(r, 0.448, 1);
            return V.Require(tl > 0, ClampExponent(V.Fma(r, V.Fma(0.28, Log2(t / tl), latent), dry)));
        }
    }
}
