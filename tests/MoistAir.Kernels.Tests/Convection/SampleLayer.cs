namespace MoistAir.Kernels.Tests;

/// <summary>The layer of one column, in Pa, K and kg/kg.</summary>
internal readonly record struct SampleLayer(double? Bottom = null, double? T = null, double? Q = null, double? Top = null)
{
    internal double?[] Inputs => [Bottom, T, Q, Top];

    /// <summary>What the scalar versions give for this layer of a column.</summary>
    public LayerResults ByScalar(SampleLevel[] column, LiftedParcel parcel = default, ThermodynamicConstants? constants = null)
    {
        var (t, p, q) = SampleColumn.Split(column);
        double[] heights = new double[column.Length];
        Scalar.Vertical.Heights(t, p, q, heights, Bottom, T, Q, Top, constants);
        return new(
            Scalar.Vertical.ConvectionInLayer(t, p, q, Bottom, T, Q, Top, parcel, constants),
            Scalar.Vertical.PrecipitableWaterInLayer(p, q, Bottom, T, Q, Top, constants),
            Scalar.Vertical.Thickness(t, p, q, Bottom, T, Q, Top, constants),
            Scalar.Vertical.Downdraft(t, p, q, Bottom, T, Q, Top, constants),
            heights);
    }
}

/// <summary>The results of every kernel that takes a layer, for one column.</summary>
internal sealed record LayerResults(
    ConvectiveEnergy Convection, double Water, double Thickness, DowndraftEnergy Downdraft, double[] Heights)
{
    /// <summary>How many come before the heights in <see cref="All"/>.</summary>
    public const int PerColumn = 14;

    public double[] All =>
    [
        Convection.Cape, Convection.Cin, Convection.OriginPressure, Convection.CondensationPressure, Convection.FreeConvectionPressure,
        Convection.EquilibriumPressure, Convection.OriginTemperature, Convection.OriginSpecificHumidity, Convection.LiftedIndex,
        Water, Thickness, Downdraft.Cape, Downdraft.OriginPressure, Downdraft.Temperature, .. Heights,
    ];

    public static LayerResults From(double[] r) => new(
        new(r[0], r[1], r[2], r[3], r[4], r[5]) { OriginTemperature = r[6], OriginSpecificHumidity = r[7], LiftedIndex = r[8] },
        r[9], r[10], new(r[11], r[12], r[13]), r[PerColumn..]);
}
