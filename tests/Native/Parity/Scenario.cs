namespace MoistAir.Native.Parity;

/// <summary>The arguments of a call, in terms that fit any kernel. The default has columns and no options.</summary>
internal sealed record Scenario
{
    /// <summary>A broadcast has so many values, each repeated so often.</summary>
    public const int Count = 7, Repeat = 3;

    public const double LiquidFraction = 0.3, AllIce = 245, AllLiquid = 270, Depth = 2e4;

    /// <summary>Several blocks, and an end inside a lane.</summary>
    public int Length { get; init; } = Count * Repeat * 53;

    public bool MixesLayouts { get; init; }

    public bool AsksDerivatives { get; init; }

    public bool ChangesConstants { get; init; }

    public int SurfaceKind { get; init; }

    public int Choice { get; init; }

    /// <summary>One of <see cref="Parcels"/>, which follows the surface so that each is tried.</summary>
    public (LiftedParcel Managed, int Kind) Parcel => Parcels[SurfaceKind % 4] is var (parcel, kind)
        ? (parcel with { IsReversible = SurfaceKind >= 3 }, kind)
        : default;

    /// <summary>How many of a layer's inputs are set. They follow the surface too.</summary>
    public int LayerInputs => (SurfaceKind + 3 * Choice) % 5;

    /// <summary>Where inputs mix layouts, a broadcast goes by level.</summary>
    public Levels Levels => new(Count, MixesLayouts ? Repeat : SurfaceKind % 2 == 0 ? 1 : Length / Count);

    public static ThermodynamicConstants Constants { get; } =
        ThermodynamicConstants.Pyrcel with { Gravity = 9.7, SaturationFormula = SaturationFormula.MurphyKoop };

    public static Surface[] Surfaces { get; } =
    [
        Surface.Liquid, Surface.Ice, Surface.Mixed(LiquidFraction), Surface.IceBelowFreezing,
        Surface.LinearRamp(AllIce, AllLiquid), Surface.QuadraticRamp(AllIce, AllLiquid),
    ];

    private static (LiftedParcel, int)[] Parcels { get; } =
    [
        (LiftedParcel.SurfaceBased, 0), (LiftedParcel.MixedLayer(Depth), 1), (LiftedParcel.MostUnstable(Depth), 2),
        (LiftedParcel.LargestCape(Depth), 4),
    ];

    public static bool HasResultPerLevel(MethodInfo kernel) => kernel.Name == nameof(Vertical.Heights);

    public static bool IsOnColumns(MethodInfo kernel) =>
        kernel.GetParameters().Any(parameter => parameter.ParameterType == typeof(Levels));

    /// <summary>Where an input lies in the real atmosphere.</summary>
    public static (double Low, double High) Range(string input) => input switch
    {
        "temperature" or "surfaceTemperature" or "potentialTemperature" => (240, 310),
        "dewPoint" or "wetBulbTemperature" => (230, 280),
        "pressure" or "surfacePressure" or "referencePressure" or "targetPressure" => (5e4, 1.05e5),
        "columnPressure" => (3e4, 1.05e5),
        "BottomPressure" => (8e4, 1.1e5),
        "BottomTemperature" => (280, 310),
        "BottomSpecificHumidity" => (1e-3, 0.02),
        "TopPressure" => (2e4, 6e4),
        "vaporPressure" => (10, 3000),
        "density" => (0.5, 1.3),
        "height" => (0, 5000),
        "specificHumidity" or "vapor" or "totalWater" or "mixingRatio" or "vaporRatio" => (1e-4, 0.02),
        "liquid" or "ice" or "liquidRatio" or "iceRatio" => (0, 2e-3),
        "exner" => (0.9, 1),
        "relativeHumidity" or "liquidFraction" or "accommodation" or "kappa" => (0.05, 1),
        "supersaturation" => (-0.2, 0.001),
        "radius" => (2e-7, 1e-5),
        "dryRadius" => (1e-8, 1e-7),
        "partsPerMillion" => (200, 800),
        "enthalpy" => (-1e4, 7e4),
        "internalEnergy" => (-9e4, -1e4),
        "moistStaticEnergy" => (2.8e5, 3.3e5),
        "airFraction" => (0.98, 0.9999),
        "entropy" => (0, 200),
        _ => throw new ArgumentException($"Add a range for {input}.", nameof(input)),
    };
}
