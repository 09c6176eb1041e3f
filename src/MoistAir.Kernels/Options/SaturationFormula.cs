using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>The formula for the saturation vapor pressure es(T, λ), which every kernel that needs es uses.</summary>
/// <remarks>All but <see cref="ClausiusClapeyron"/> mix the phases as λ es(liquid) + (1 − λ) es(ice).</remarks>
public sealed partial class SaturationFormula : IEquatable<SaturationFormula>
{
    private readonly string _name;

    private SaturationFormula(string name, CurveDefinition liquid, CurveDefinition? ice) => (_name, Liquid, Ice) = (name, liquid, ice);

    internal CurveDefinition Liquid { get; }

    internal CurveDefinition? Ice { get; }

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

    /// <inheritdoc/>
    public bool Equals(SaturationFormula? other) => other is not null && Liquid == other.Liquid && Ice == other.Ice;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SaturationFormula);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Liquid, Ice);

    /// <summary>Gives the formula's name, or the call that made it.</summary>
    /// <returns>For example <c>Tetens</c>.</returns>
    public override string ToString() => _name;

    /// <summary>Refuses a surface that needs an ice curve where the formula has none.</summary>
    [MethodImpl(Inline)]
    internal void RequireCurvesFor(Surface surface)
    {
        if (surface.Kind != SurfaceKind.Liquid)
        {
            RequireIce(nameof(surface));
        }
    }

    [MethodImpl(Inline)]
    internal void RequireIce(string parameter)
    {
        if (Ice is null)
        {
            throw NoIce(parameter);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ArgumentException NoIce(string parameter) =>
        new($"The saturation formula {this} has no ice curve, so it serves Surface.Liquid only.", parameter);
}
