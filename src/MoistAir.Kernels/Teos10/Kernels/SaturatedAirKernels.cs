using static MoistAir.Kernels.Engine.Quantity;
using static MoistAir.Kernels.Teos10.Cell;

namespace MoistAir.Kernels.Teos10;

/// <summary>Case 1.</summary>
internal readonly struct CondensationPressureKernel : ISheetKernel
{
    public static string[] ResultNames => SaturatedResults.Names;

    [MethodImpl(Inline)]
    public static Signature Inputs(Quantity surfaceTemperature) => Signature.Of(surfaceTemperature, Teos10AirFraction);

    public static void Compress(Sheet sheet, Condensate condensate, Detail detail)
    {
        sheet.Run<Starts.AllVapor>();
        sheet.Run(new Starts.AtCondensationPressure(condensate.Curve));
        Equilibrium.Solve(sheet, default(CondensationPressure), condensate, detail);
    }

    public void Run(Sheet sheet, Condensate condensate, int wanted)
    {
        Compress(sheet, condensate, SaturatedResults.DetailFor(wanted));
        SaturatedResults.Fill<CondensationPressure>(sheet, condensate, wanted);
    }
}

/// <summary>Case 2.</summary>
internal readonly struct SaturationTemperatureKernel : ISheetKernel
{
    public static string[] ResultNames => SaturatedResults.Names;

    [MethodImpl(Inline)]
    public static Signature Inputs(Quantity surfaceTemperature) => Signature.Of(Teos10Pressure, Teos10AirFraction);

    public void Run(Sheet sheet, Condensate condensate, int wanted)
    {
        sheet.Run<Starts.AllVapor>();
        sheet.Run(new Starts.AtDewPoint(condensate.Curve, condensate.Range));
        Equilibrium.Solve(sheet, new DewPoint(condensate.Range), condensate, Detail.Chemical);
        SaturatedResults.Fill<DewPoint>(sheet, condensate, wanted);
    }
}

/// <summary>Case 3.</summary>
internal readonly struct SaturatedAirKernel : ISheetKernel
{
    public static string[] ResultNames => SaturatedResults.Names;

    [MethodImpl(Inline)]
    public static Signature Inputs(Quantity surfaceTemperature) => Signature.Of(surfaceTemperature, Teos10Pressure);

    /// <summary>Saturates the gas from an unlimited supply of water.</summary>
    public static void Saturate(Sheet sheet, Condensate condensate, Detail detail)
    {
        sheet.Fill(TotalAir, 0);
        sheet.Run(new Starts.Saturated(condensate.Curve));
        Equilibrium.Solve(sheet, default(SaturatedComposition), condensate, detail);

        // Rare: an element has ended as pure vapor, and is saturated only if its pressure is e(T).
        sheet.Run<FindPureVapor>();
        if (sheet.Any(Active))
        {
            Equilibrium.Evaluate<SaturatedComposition>(sheet, condensate, Detail.Isothermal);
            sheet.Run<RejectBoiling>();
        }
    }

    public void Run(Sheet sheet, Condensate condensate, int wanted)
    {
        Saturate(sheet, condensate, SaturatedResults.DetailFor(wanted));
        SaturatedResults.Fill<SaturatedComposition>(sheet, condensate, wanted);
    }

    private readonly struct FindPureVapor : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V> => s[Active] = s[AirFraction] <= 0;
    }

    /// <summary>P may fall short of e(T) by the rounding of the liquid's Gibbs function, and no more.</summary>
    private readonly struct RejectBoiling : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V> =>
            Equilibrium.Require(s, !s[Active] | (s[Imbalance] > -1e-11 * Standard.Rw));
    }
}

/// <summary>Case 4.</summary>
internal readonly struct IsentropicLevelKernel : ISheetKernel
{
    public static string[] ResultNames => SaturatedResults.Names;

    [MethodImpl(Inline)]
    public static Signature Inputs(Quantity surfaceTemperature) => Signature.Of(Teos10Entropy, Teos10AirFraction);

    public void Run(Sheet sheet, Condensate condensate, int wanted)
    {
        Starts.AtCondensationLevel(sheet, condensate);
        Equilibrium.Solve(sheet, new CondensationLevel(condensate.Range), condensate, Detail.Caloric);
        SaturatedResults.Fill<CondensationLevel>(sheet, condensate, wanted);
    }
}

/// <summary>The results that the four cases share. The first six are the state itself; the rest cost one more evaluation.</summary>
internal static class SaturatedResults
{
    private const int OfState = 6, EntropyBit = 1 << 7;

    public static string[] Names =>
    [
        "Temperature", "Pressure", "AirFraction", "SpecificHumidity", "Density", "VaporDensity", "CondensateDensity", "Entropy",
        "LatentHeat", "LatentVolume", "AirFractionByTemperature", "AirFractionByPressure",
    ];

    public static Detail DetailFor(int wanted) =>
        (wanted & EntropyBit) != 0 ? Detail.Caloric : wanted >> OfState != 0 ? Detail.Chemical : Detail.Isothermal;

    public static void Fill<P>(Sheet sheet, Condensate condensate, int wanted) where P : struct, IProblem
    {
        sheet.Run<Gas.Densities>();
        sheet.Run<State>();
        if (wanted >> OfState != 0)
        {
            Equilibrium.Evaluate<P>(sheet, condensate, DetailFor(wanted));
            sheet.Run<Derived>();
        }
    }

    private readonly struct State : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V>
        {
            s[Result] = s[Cell.Temperature];
            s[Result + 1] = s[Cell.Pressure];
            s[Result + 2] = s[AirFraction];
            s[Result + 3] = s[GasHumidity];
            s[Result + 4] = s[Cell.Density];
            s[Result + 5] = s[Cell.Vapor + Part.Density];
        }
    }

    private readonly struct Derived : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V>
        {
            // A/D_A, which stays finite in pure vapor, turns the latencies into the drying rates (5.59, 5.60).
            V t = s[Cell.Temperature], yield = s[GasHumidity] / (t * s[PotentialByHumidity]);
            s[Result + 6] = 1 / s[CondensateVolume];
            s[Result + 7] = s[Entropy];
            s[Result + 8] = t * s[LatentEntropy];
            s[Result + 9] = s[LatentVolume];
            s[Result + 10] = -yield * s[LatentEntropy];
            s[Result + 11] = yield * s[LatentVolume];
        }
    }
}
