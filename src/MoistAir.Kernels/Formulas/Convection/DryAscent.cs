using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>A parcel below its condensation level, where T ∝ p^κ with κ = Rm/cpm. Coordinates are a <see cref="MoistAdiabat"/>'s.</summary>
internal static class DryAscent
{
    /// <summary>The scratch blocks that <see cref="LevelTemperature"/> takes while it runs.</summary>
    public static int ScratchBlocks { [MethodImpl(Inline)] get => CondensationLevelKernel.Resources.ScratchBlocks + Batch.OwnBlocks; }

    /// <summary>u, and NaN for the elements of a mask, which thereby take no steps.</summary>
    [MethodImpl(Hot)]
    public static Block Coordinate(ref Batch batch, Coefficients c, Block p, Block invalid) =>
        batch.Map(new CoordinateUnless(c.LiquidCurve.OverScale), p, invalid);

    /// <summary>T at the condensation level, or NaN.</summary>
    [MethodImpl(Hot)]
    public static Block LevelTemperature(ref Batch batch, Coefficients c, Block t, Block p, Block q) =>
        batch.ResultOf(new CondensationLevelKernel(new(c)), Result.Temperature, t, p, q);

    /// <summary>T at <paramref name="target"/>.</summary>
    [MethodImpl(Inline)]
    public static V Temperature<V>(V t, V u, V kappa, V target) where V : struct, IPack<V> => t * V.Exp2(kappa * (target - u));

    /// <summary>κ from q.</summary>
    internal readonly struct Kappa(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> =>
            new Water<V>(x.Only, 0, 0).GasConstant(c) / Water<V>.GasHeatCapacity(x.Only, c);
    }

    /// <summary>The coordinate at which the parcel has a temperature.</summary>
    internal readonly struct CoordinateAt : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, u, kappa, there) = x;
            return V.Require(IsNumber(there), u + Log2(there / t) / kappa);
        }
    }

    private readonly struct CoordinateUnless(LogUnit overScale) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (p, invalid) = x;
            return V.Reject(invalid, overScale.Log2(p));
        }
    }
}
