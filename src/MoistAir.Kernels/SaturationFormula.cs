namespace MoistAir.Kernels;

/// <summary>The formula for the saturation vapor pressure es(T, λ), which every kernel that needs es uses.</summary>
/// <remarks>All but <see cref="ClausiusClapeyron"/> mix the phases as λ es(liquid) + (1 − λ) es(ice).</remarks>
public sealed class SaturationFormula : IEquatable<SaturationFormula>
{
    private readonly string _name;

    private SaturationFormula(string name, SaturationFamily family, MagnusCurve? liquid = null, MagnusCurve? ice = null) =>
        (_name, Family, LiquidCurve, IceCurve) = (name, family, liquid, ice);

    /// <summary>
    /// es = pt (T/Tt)^(Δc/Rv) exp(L(0)/Rv (1/Tt − 1/T)): exact for constant heat capacities, so consistent with the other
    /// constants. A mixed surface mixes Δc and L (Pressel et al. 2015).
    /// </summary>
    public static SaturationFormula ClausiusClapeyron { get; } = new(nameof(ClausiusClapeyron), SaturationFamily.ClausiusClapeyron);

    /// <summary>Murphy and Koop (2005), eq. 7 for ice (above 110 K) and eq. 10 for liquid (123 to 332 K).</summary>
    public static SaturationFormula MurphyKoop { get; } = new(nameof(MurphyKoop), SaturationFamily.MurphyKoop);

    /// <summary>The Magnus form with Sonntag's (WMO) coefficients and 611.0 Pa, as in Terrarium.jl.</summary>
    public static SaturationFormula Magnus { get; } = Named(nameof(Magnus), new(611.0, 17.62, 243.12), new(611.0, 22.46, 272.62));

    /// <summary>Tetens's formula, as in Breeze.jl.</summary>
    public static SaturationFormula Tetens { get; } = Named(nameof(Tetens), new(610, 17.27, 237.3), new(610, 21.875, 265.5));

    /// <summary>Bolton (1980), as in pyrcel. It has no ice curve.</summary>
    public static SaturationFormula Bolton { get; } = Named(nameof(Bolton), new(611.2, 17.67, 243.5), null);

    /// <summary>Alduchov and Eskridge (1996), eqs. 21 and 23.</summary>
    public static SaturationFormula AlduchovEskridge { get; } =
        Named(nameof(AlduchovEskridge), new(610.94, 17.625, 243.04), new(611.21, 22.587, 273.86));

    /// <summary>ECMWF's IFS. ERA5 uses it with <c>Surface.QuadraticRamp(250.16, 273.16)</c>.</summary>
    public static SaturationFormula Ifs { get; } =
        Named(nameof(Ifs), new(611.21, 17.502, 240.97, 273.16), new(611.21, 22.587, 273.86, 273.16));

    internal SaturationFamily Family { get; }

    internal MagnusCurve? LiquidCurve { get; }

    internal MagnusCurve? IceCurve { get; }

    internal bool HasIce => Family != SaturationFamily.Magnus || IceCurve is not null;

    /// <summary>Compares by value.</summary>
    /// <param name="left">A formula.</param>
    /// <param name="right">Another.</param>
    /// <returns>Whether both give the same curves.</returns>
    public static bool operator ==(SaturationFormula? left, SaturationFormula? right) => Equals(left, right);

    /// <summary>Compares by value.</summary>
    /// <param name="left">A formula.</param>
    /// <param name="right">Another.</param>
    /// <returns>Whether they give different curves.</returns>
    public static bool operator !=(SaturationFormula? left, SaturationFormula? right) => !Equals(left, right);

    /// <summary>Makes a formula of the Magnus form from your own coefficients.</summary>
    /// <param name="liquid">The curve over liquid water.</param>
    /// <param name="ice">The curve over ice. Without one, only <see cref="Surface.Liquid"/> can be used.</param>
    /// <returns>The formula.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A coefficient is not positive and finite.</exception>
    public static SaturationFormula FromMagnus(MagnusCurve liquid, MagnusCurve? ice = null) => Named(
        nameof(FromMagnus), Physical.Curve(liquid, nameof(liquid)), ice is { } curve ? Physical.Curve(curve, nameof(ice)) : null);

    /// <inheritdoc/>
    public bool Equals(SaturationFormula? other) =>
        other is not null && Family == other.Family && LiquidCurve == other.LiquidCurve && IceCurve == other.IceCurve;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SaturationFormula);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Family, LiquidCurve, IceCurve);

    /// <summary>Gives the formula's name, or the curves of one made by <see cref="FromMagnus"/>.</summary>
    /// <returns>For example <c>Tetens</c>.</returns>
    public override string ToString() =>
        _name == nameof(FromMagnus) ? $"{_name}({LiquidCurve}, {IceCurve?.ToString() ?? "null"})" : _name;

    /// <summary>Refuses a surface that needs an ice curve where the formula has none.</summary>
    internal void RequireCurvesFor(Surface surface)
    {
        if (surface.Kind != SurfaceKind.Liquid)
        {
            RequireIce(nameof(surface));
        }
    }

    internal void RequireIce(string parameter)
    {
        if (!HasIce)
        {
            throw new ArgumentException($"The saturation formula {this} has no ice curve, so it serves Surface.Liquid only.", parameter);
        }
    }

    private static SaturationFormula Named(string name, MagnusCurve liquid, MagnusCurve? ice) =>
        new(name, SaturationFamily.Magnus, liquid, ice);
}

internal enum SaturationFamily
{
    ClausiusClapeyron,
    MurphyKoop,
    Magnus,
}
