using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>0.209 p.</summary>
internal readonly struct OxygenKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => 0.209 * x[0];
}

/// <summary>C · 1e-6 p.</summary>
internal readonly struct CarbonDioxideKernel : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Pressure, PartsPerMillion);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => x[1] * 1e-6 * x[0];
}
