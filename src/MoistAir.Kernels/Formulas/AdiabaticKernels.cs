using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>Π = (p/p₀)^(Rd/cpd).</summary>
internal readonly struct ExnerKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, Exponent(ref f, f[0], c));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Exp2(x[1]);

    /// <summary>log₂ Π.</summary>
    [MethodImpl(Inline)]
    public static Block Exponent(ref Frame f, Block p, Coefficients c) => f.Map(new PowerExponent(c.RdOverCpd, c.OverP0), p);
}

/// <summary>θ = T/Π.</summary>
internal readonly struct PotentialTemperatureKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return<PotentialTemperatureKernel, TimesExponential>(default, f[0], Exponent(ref f, f[1], c));

    /// <summary>log₂(1/Π).</summary>
    [MethodImpl(Inline)]
    public static Block Exponent(ref Frame f, Block p, Coefficients c) => f.Map(new PowerExponent(c.MinusRdOverCpd, c.OverP0), p);
}

/// <summary>T = θ Π.</summary>
internal readonly struct TemperatureKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(PotentialTemperature, Pressure);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return<TemperatureKernel, TimesExponential>(default, f[0], ExnerKernel.Exponent(ref f, f[1], c));
}

/// <summary>Πm = (p/p₀)^(Rm/cpm).</summary>
internal readonly struct MoistExnerKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Pressure, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, LogPressure(ref f, f[0], c));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        var q = new Water<V>(x, 1);
        return Of(x[4], q.GasConstant(c), q.HeatCapacity(c));
    }

    /// <summary>Πm from log₂(p/p₀).</summary>
    [MethodImpl(Inline)]
    public static V Of<V>(V logPressure, V rm, V cpm) where V : struct, ILane<V> => V.Exp2(rm / cpm * logPressure);

    /// <summary>log₂(p/p₀).</summary>
    [MethodImpl(Inline)]
    public static Block LogPressure(ref Frame f, Block p, Coefficients c) => f.Map(new LogRatio(c.OverP0), p);
}

/// <summary>θli = (T − (Ll ql + Li qi)/cpm)/Πm.</summary>
internal readonly struct LiquidIceThetaKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, MoistExnerKernel.LogPressure(ref f, f[1], c));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => Of(x[0], x[5], new Water<V>(x, 2), c);

    /// <summary>θli from T, log₂(p/p₀) and the water.</summary>
    [MethodImpl(Inline)]
    public static V Of<V>(V t, V logPressure, Water<V> q, Coefficients c) where V : struct, ILane<V>
    {
        V minusInverseCpm = -1 / q.HeatCapacity(c);
        return V.Fma(q.CondensateHeat(c), minusInverseCpm, t) * V.Exp2(q.GasConstant(c) * minusInverseCpm * logPressure);
    }
}

/// <summary>T = θli Πm + (Ll ql + Li qi)/cpm.</summary>
internal readonly struct TemperatureFromLiquidIceThetaKernel(Coefficients c) : IKernel, IFormula
{
    public static Signature Inputs => Signature.Of(PotentialTemperature, Pressure, Vapor, Liquid, Ice);

    [MethodImpl(Inline)]
    public void Run(ref Frame f) => f.Return(this, MoistExnerKernel.LogPressure(ref f, f[1], c));

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        var q = new Water<V>(x, 2);
        V theta = x[0], cpm = q.HeatCapacity(c);
        return V.Fma(theta, MoistExnerKernel.Of(x[5], q.GasConstant(c), cpm), q.CondensateHeat(c) / cpm);
    }
}
