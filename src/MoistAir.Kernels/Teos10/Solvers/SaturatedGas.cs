using static MoistAir.Kernels.Teos10.Column;

namespace MoistAir.Kernels.Teos10;

/// <summary>The two ways to saturate the gas at a given temperature, each from its first guess to its solution.</summary>
internal static class SaturatedGas
{
    /// <summary>Finds the pressure at which the given composition saturates.</summary>
    [MethodImpl(Hot)]
    public static void SolvePressure(Sheet sheet, Condensate condensate, Detail detail)
    {
        sheet.Run<Starts.AllWaterAsVapor>();
        sheet.Run(new Starts.AtCondensationPressure(condensate.Curve));
        Equilibrium.Solve(sheet, default(CondensationPressure), condensate, detail);
    }

    /// <summary>Finds the composition at the given pressure, from an unlimited supply of water.</summary>
    [MethodImpl(Hot)]
    public static void SolveComposition(Sheet sheet, Condensate condensate, Detail detail)
    {
        sheet.Fill(TotalAir, 0);
        sheet.Run(new Starts.Saturated(condensate.Curve));
        Equilibrium.Solve(sheet, default(SaturatedComposition), condensate, detail);

        // Rare: an element has ended as pure vapor, and is saturated only if its pressure is e(T).
        sheet.Run<FindPureVapor>();
        if (sheet.Any(IsPureVapor))
        {
            Equilibrium.Evaluate<SaturatedComposition>(sheet, condensate, Detail.Isothermal);
            sheet.Run<RejectBoiling>();
        }
    }

    private readonly struct FindPureVapor : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> => s[IsPureVapor] = s[AirFraction] <= 0;
    }

    /// <summary>P may fall short of e(T) by the rounding of the liquid's Gibbs function, and no more.</summary>
    private readonly struct RejectBoiling : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> =>
            Equilibrium.Require(s, !s[IsPureVapor] | (s[Imbalance] > -1e-11 * Standard.Rw));
    }
}
