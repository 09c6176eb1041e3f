using static MoistAir.Kernels.Engine.Quantity;
using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Bolton (1980), eq. 39, with his own constants: θe = θDL exp((3036/TL − 1.78) r (1 + 0.448 r)).</summary>
internal readonly struct EquivalentThetaKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, DewPoint);

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block t = f[0], p = f[1], td = f[2];
        Block e = SaturationCurve.PurePressure(ref f, c.Bolton, td), tl = f.Map(default(LevelTemperature), t, td);
        Block exponent = f.Map(default(Exponent), t, p, e, tl, f.Map(default(DryExponent), p, e));
        f.Return<EquivalentThetaKernel, TimesExponential>(default, t, exponent);
    }

    /// <summary>Eq. 15: TL = 56 + 1/(1/(Td − 56) + ln(T/Td)/800).</summary>
    private readonly struct LevelTemperature : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V t = x[0], td = x[1], above = td - 56;
            return Finite(56 + above / V.Fma(above * (Elementary.Ln2 / 800), Log2(t / td), 1));
        }
    }

    /// <summary>log₂ of (1e5/(p − e))^0.2854.</summary>
    private readonly struct DryExponent : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V p = x[0], e = x[1];
            return V.Require(e < p, -0.2854 * Log2(p - e, 1e5));
        }
    }

    /// <summary>log₂(θe/T), with θDL = T (1e5/(p − e))^0.2854 (T/TL)^(0.28 r) and r = 0.622 e/(p − e).</summary>
    private readonly struct Exponent : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V t = x[0], p = x[1], e = x[2], tl = x[3], dry = x[4], r = 0.622 * e / (p - e);
            V latent = (3036 * Elementary.Log2E / tl - 1.78 * Elementary.Log2E) * V.Fma(r, 0.448, 1);
            return V.Require(tl > 0, Saturate(V.Fma(r, V.Fma(0.28, Log2(t / tl), latent), dry)));
        }
    }
}
