using static MoistAir.Inline.Helpers;

namespace MoistAir.Inline;

/// <summary>A surface, with the temperatures up to which all is ice and from which all is liquid.</summary>
internal sealed record Phases(Surface Surface, double AllIce, double AllLiquid, bool IsQuadratic = false)
{
    public static Phases Liquid { get; } = new(Surface.Liquid, 0, 0);

    public static Phases Ice { get; } = new(Surface.Ice, double.PositiveInfinity, double.PositiveInfinity);

    public bool IsRamp => AllIce < AllLiquid;

    public string Description => IsRamp
        ? $"ice up to {Text.Exact(AllIce)} K and liquid from {Text.Exact(AllLiquid)} K, with a {Shape} ramp between"
        : this == Ice ? "ice" : "liquid";

    private string Shape => IsQuadratic ? "quadratic" : "linear";

    public static Phases Linear(double allIce, double allLiquid) => new(Surface.LinearRamp(allIce, allLiquid), allIce, allLiquid);

    public static Phases Quadratic(double allIce, double allLiquid) =>
        new(Surface.QuadraticRamp(allIce, allLiquid), allIce, allLiquid, IsQuadratic: true);

    /// <summary>Writes λ(t) into a function.</summary>
    public Expression LiquidFraction(Function f, Expression t)
    {
        if (!IsRamp)
        {
            return (this == Ice ? 0 : 1) + f.Let("zero", 0 * Clip.Of(t, 1), "NaN if t is.");
        }

        Expression width = f.Let("width", (Expression)AllLiquid - AllIce);
        Expression ramp = Positive.Of(Clip.Of(t - AllIce, width)) / width;
        if (!IsQuadratic)
        {
            return ramp;
        }

        ramp = f.Let("ramp", ramp);
        return ramp * ramp;
    }

    /// <summary>dλ/dT on a ramp, and 0 beside it.</summary>
    public Expression LiquidFractionSlope(Function f, Expression t)
    {
        Expression isOnRamp = f.Let("on_ramp", Heaviside.Of(t - AllIce) - Heaviside.Of(t - AllLiquid));
        Expression slope = f.Let("steepness", 1 / ((Expression)AllLiquid - AllIce));
        return IsQuadratic ? isOnRamp * 2 * (slope * slope) * (t - AllIce) : isOnRamp * slope;
    }
}
