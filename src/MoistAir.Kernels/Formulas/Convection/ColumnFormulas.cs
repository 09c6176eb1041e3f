using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Air without condensate, on one level of each column of a batch.</summary>
[method: MethodImpl(Inline)]
internal readonly record struct LevelAir(Block Temperature, Block Pressure, Block Humidity);

/// <summary>Rm T of air without condensate, which is Rd Tv.</summary>
[method: MethodImpl(Inline)]
internal readonly struct GasEnergy(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Of(x[0], x[1], c);

    [MethodImpl(Inline)]
    public static V Of<V>(V t, V q, Coefficients c) where V : struct, IPack<V> => t * V.Fma(q, c.VaporExcessR, c.Rd);
}

/// <summary>The second operand where the first, a mask, is set, and the third elsewhere.</summary>
internal readonly struct Choice : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (mask, whereSet, elsewhere) = x;
        return V.Select(mask, whereSet, elsewhere);
    }
}

/// <summary>A mask, widened by the elements whose second operand is NaN.</summary>
internal readonly struct OrNaN : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (mask, value) = x;
        return mask | !IsNumber(value);
    }
}
