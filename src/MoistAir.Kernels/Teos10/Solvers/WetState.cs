using static MoistAir.Kernels.Teos10.Column;

namespace MoistAir.Kernels.Teos10;

/// <summary>Brings air, vapor and droplets to equilibrium at the sheet's P and w, and evaluates both phases there.</summary>
internal static class WetState
{
    [MethodImpl(Hot)]
    public static void AtTemperature(Sheet sheet)
    {
        Condensate liquid = LiquidWater.ForWetAir;
        sheet.Run(new Starts.Saturated(liquid.Curve));
        Equilibrium.Solve(sheet, default(SaturatedComposition), liquid, Detail.Caloric);
        Equilibrium.Evaluate<SaturatedComposition>(sheet, liquid, Detail.Caloric);
        sheet.Run(new Partition(entropyIsGiven: false));
    }

    [MethodImpl(Hot)]
    public static void AtEntropy(Sheet sheet)
    {
        Condensate liquid = LiquidWater.ForWetAir;
        Starts.FromEntropy(sheet, liquid);
        Equilibrium.Solve(sheet, new WetTemperature(liquid.Range), liquid, Detail.Caloric);
        Equilibrium.Evaluate<WetTemperature>(sheet, liquid, Detail.Caloric);
        sheet.Run(new Partition(entropyIsGiven: true));
    }

    /// <summary>Finds the gas fraction m = w/A. It is NaN where droplets are too hot for the standard.</summary>
    private readonly struct Partition(bool entropyIsGiven) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V air = s[AirFraction], w = s[TotalAir], cloudy = air > w, m = V.Select(cloudy, w / air, 1);
            if (entropyIsGiven)
            {
                // Near boiling, w/A tends to 0/0, and the entropy tells better how much has evaporated.
                V lever = (s[GivenEntropy] - s[CondensateEntropy]) / (s[Entropy] - s[CondensateEntropy]);
                V boils = (air < 1e-3) & (lever > air), hasLiquid = lever < 1 - 1e-12;
                m = V.Select(boils, V.Select(hasLiquid, lever, 1), m);
                cloudy = V.Select(boils, hasLiquid, cloudy);
                s[AirFraction] = V.Select(boils, w / m, air);
            }

            V t = s[Temperature], isValid = t <= V.Select(cloudy, Validity.MaxLiquid * (entropyIsGiven ? 1 + Validity.Grace : 1), t);
            Equilibrium.Require(s, isValid);
            s[GasFraction] = V.Require(isValid, m);
            s[IsCloudy] = cloudy;
        }
    }
}
