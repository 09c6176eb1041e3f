using static MoistAir.Kernels.Engine.Quantity;
using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>The dry adiabatic atmosphere: T = Ts − g z/cpd, p = ps (T/Ts)^(cpd/Rd), ρ = p/(Rd T).</summary>
internal readonly struct HydrostaticKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Height, SurfaceTemperature, SurfacePressure);

    public static string[] ResultNames => ["Temperature", "Pressure", "Density"];

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        f.Screen<HydrostaticKernel>();
        Block t = f.Map(new Adiabat(c), f[0], f[1]);
        f.Write(0, t);
        if (f.Wants(1) || f.Wants(2))
        {
            Block p = f.Map(default(TimesExponential), f[2], f.Map(new PressureExponent(c), f[0], f[1], t));
            f.Write(1, p);
            f.Write(2, new DryDensity(c), t, p);
        }
    }

    private readonly struct Adiabat(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V z = x[0], ts = x[1], t = V.Fma(z, c.MinusLapseRate, ts);
            return V.Require(t > 0, t);
        }
    }

    private readonly struct PressureExponent(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            // Near the ground 1 − Γ z/Ts rounds once where T/Ts rounds twice, and the power triples the difference.
            V z = x[0], ts = x[1], t = x[2];
            V ratio = V.Select(t + t > ts, V.Fma(z / ts, c.MinusLapseRate, 1), t / ts);
            return V.Require(t > 0, Saturate(c.CpdOverRd * Log2(ratio)));
        }
    }

    private readonly struct DryDensity(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[1] / (c.Rd * x[0]);
    }
}
