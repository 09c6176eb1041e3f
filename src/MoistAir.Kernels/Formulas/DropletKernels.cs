using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>σ = 0.0761 − 1.55e-4 (T − 273.15).</summary>
internal readonly struct SurfaceTensionKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Of(x.Only);

    [MethodImpl(Inline)]
    public static V Of<V>(V t) where V : struct, IPack<V> => V.Fma(t, -1.55e-4, 0.0761 + 1.55e-4 * 273.15);
}

/// <summary>Dv p = 2.11e-5 pD (T/273)^1.94, which depends on T alone.</summary>
internal sealed class Diffusion(ThermodynamicConstants c) : TemperatureFunction<PlainForm>(c)
{
    private readonly Constant _at273 = Constant.Of(2.11e-5 * c.DiffusivityReferencePressure);

    [MethodImpl(Hot)]
    public override Block General(ref Batch batch, Block t) => batch.Map(new Formula(this), t);

    private readonly struct Formula(Diffusion diffusion) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => diffusion._at273 * V.Exp2(1.94 * PackMath.Log2(x.Only, 273));
    }
}

/// <summary>Dv, from <see cref="Diffusion"/>.</summary>
internal readonly struct ContinuumDiffusivityKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => c.Diffusion.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V diffusion) where V : struct, IPack<V>
    {
        var (_, p) = x;
        return diffusion / p;
    }
}

/// <summary>Dv′ = Dv/(1 + Dv/(αc r) √(2π/(Rv T))).</summary>
internal readonly struct DiffusivityKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Radius, Temperature, Pressure, Accommodation);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => c.Diffusion.Return(ref batch, this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V diffusion) where V : struct, IPack<V>
    {
        // 1/Dv′ = 1/Dv + √(2π/Rv)/(αc r √T), over one denominator.
        var (r, t, p, alpha) = x;
        V size = alpha * r * V.Sqrt(t);
        return size * diffusion / V.Fma(diffusion, c.VaporKinetics, size * p);
    }
}

/// <summary>ka = 1e-3 (4.39 + 0.071 T).</summary>
internal readonly struct ContinuumConductivityKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Of(x.Only);

    [MethodImpl(Inline)]
    public static V Of<V>(V t) where V : struct, IPack<V> => V.Fma(t, 0.071e-3, 4.39e-3);
}

/// <summary>ka′ = ka/(1 + ka/(αt r ρ cpd) √(2π/(Rd T))).</summary>
internal readonly struct ConductivityKernel(Coefficients c) : IKernel, IFormulaOfDerived
{
    public static Signature Inputs => Signature.Of(Radius, Temperature, Density);

    [MethodImpl(Inline)]
    public void Run(ref Batch batch) => batch.Return(this, default(SquareRoot), batch.Inputs.Second);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x, V rootT) where V : struct, IPack<V>
    {
        // 1/ka′ = 1/ka + √(2π/Rd)/(αt cpd r ρ √T), over one denominator.
        var (r, t, rho) = x;
        V ka = ContinuumConductivityKernel.Of(t), size = r * rho * rootT;
        return ka * size / V.Fma(ka, c.HeatKinetics, size);
    }
}
