using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>σ = 0.0761 − 1.55e-4 (T − 273.15).</summary>
internal readonly struct SurfaceTensionKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Of(x[0]);

    [MethodImpl(Inline)]
    public static V Of<V>(V t) where V : struct, ILane<V> => V.Fma(t, -1.55e-4, 0.0761 + 1.55e-4 * 273.15);
}

/// <summary>Dv = 2.11e-5 (pD/p) (T/273)^1.94.</summary>
internal readonly struct ContinuumDiffusivityKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, SaturationCurve.LogTemperature(ref f, f[0], c));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => 1 / Inverse(x[1], x[2], c);

    /// <summary>1/Dv, which takes no division, from p and log₂(T/Tt).</summary>
    [MethodImpl(Inline)]
    public static V Inverse<V>(V p, V logT, Coefficients c) where V : struct, ILane<V> =>
        p * V.Exp2(V.Fma(logT, -1.94, c.DiffusivityExponent));
}

/// <summary>Dv′ = Dv/(1 + Dv/(αc r) √(2π/(Rv T))).</summary>
internal readonly struct DiffusivityKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Radius, Temperature, Pressure, Accommodation);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, SaturationCurve.LogTemperature(ref f, f[1], c));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        // 1/Dv′ = 1/Dv + √(2π/Rv)/(αc r √T), over one denominator.
        V r = x[0], t = x[1], p = x[2], alpha = x[3], size = alpha * r * V.Sqrt(t);
        return size / V.Fma(size, ContinuumDiffusivityKernel.Inverse(p, x[4], c), c.VaporKinetics);
    }
}

/// <summary>ka = 1e-3 (4.39 + 0.071 T).</summary>
internal readonly struct ContinuumConductivityKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Of(x[0]);

    [MethodImpl(Inline)]
    public static V Of<V>(V t) where V : struct, ILane<V> => V.Fma(t, 0.071e-3, 4.39e-3);
}

/// <summary>ka′ = ka/(1 + ka/(αt r ρ cpd) √(2π/(Rd T))).</summary>
internal readonly struct ConductivityKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Radius, Temperature, Density);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        // 1/ka′ = 1/ka + √(2π/Rd)/(αt cpd r ρ √T), over one denominator.
        V r = x[0], t = x[1], rho = x[2], ka = ContinuumConductivityKernel.Of(t), size = r * rho * V.Sqrt(t);
        return ka * size / V.Fma(ka, c.HeatKinetics, size);
    }
}
