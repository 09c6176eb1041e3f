namespace MoistAir.Kernels;

/// <summary>Which air of a column is lifted, and whether it keeps its condensate. The default is <see cref="SurfaceBased"/>.</summary>
public readonly record struct LiftedParcel
{
    [MethodImpl(Entry)]
    private LiftedParcel(LiftedParcelKind kind, double depth) =>
        (Kind, Depth) = (kind, ConstantChecks.Positive(depth, nameof(depth)));

    /// <summary>The air of the lowest level.</summary>
    public static LiftedParcel SurfaceBased { [MethodImpl(Entry)] get => default; }

    /// <summary>Whether condensate stays in the parcel, adding to its heat capacity and its weight. By default it falls out.</summary>
    public bool IsReversible { get; [MethodImpl(Entry)] init; }

    internal LiftedParcelKind Kind { get; }

    /// <summary>In Pa; 0 for <see cref="SurfaceBased"/>.</summary>
    internal double Depth { get; }

    /// <summary>Air at the lowest level's pressure, with the means of θ and q over a layer above it, each linear in p.</summary>
    /// <param name="depth">The depth of the layer, in Pa. A shallower column gives NaN.</param>
    /// <returns>The parcel.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The depth is not positive and finite.</exception>
    [MethodImpl(Entry)]
    public static LiftedParcel MixedLayer(double depth = 1e4) => new(LiftedParcelKind.MixedLayer, depth);

    /// <summary>The air of the level with the highest θe (Bolton's) near the ground; of equals, the lowest.</summary>
    /// <param name="depth">How far above the lowest level to look, in Pa.</param>
    /// <returns>The parcel.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The depth is not positive and finite.</exception>
    [MethodImpl(Entry)]
    public static LiftedParcel MostUnstable(double depth = 3e4) => new(LiftedParcelKind.MostUnstable, depth);

    /// <summary>The air of the level near the ground whose parcel has the largest CAPE; of equals, the lowest.</summary>
    /// <remarks>It never gives less than <see cref="SurfaceBased"/>, and takes as long as that for each level within the depth.</remarks>
    /// <param name="depth">How far above the lowest level to look, in Pa.</param>
    /// <returns>The parcel.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The depth is not positive and finite.</exception>
    [MethodImpl(Entry)]
    public static LiftedParcel LargestCape(double depth = 3e4) => new(LiftedParcelKind.LargestCape, depth);

    /// <summary>Gives the parcel as one would write it in code.</summary>
    /// <returns>For example <c>MixedLayer(10000)</c>.</returns>
    public override string ToString() =>
        (Kind == LiftedParcelKind.SurfaceBased ? Kind.ToString() : FormattableString.Invariant($"{Kind}({Depth})"))
        + (IsReversible ? " with { IsReversible = true }" : "");
}

internal enum LiftedParcelKind
{
    SurfaceBased,
    MixedLayer,
    MostUnstable,
    LargestCape,
}
