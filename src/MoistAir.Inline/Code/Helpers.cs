using static MoistAir.Inline.Expression;

namespace MoistAir.Inline;

/// <summary>The small functions that know no physics.</summary>
/// <remarks>
/// Without -ffast-math, gcc moves arithmetic into the arms of a choice that has a constant in it, and then will not vectorise the
/// loop. So these choose only between values that are not constant, or else use the sign bit.
/// </remarks>
internal static class Helpers
{
    public static Function Clip { get; } = new("clip", "x, held between -limit and limit.", ["x", "limit"], f =>
        new IfGreater(Abs(f["x"]), f["limit"], CopySign(f["limit"], f["x"]), f["x"]));

    public static Function AtMost { get; } = new("at_most", "min(x, limit), but a NaN in x is kept.", ["x", "limit"], f =>
        new IfGreater(f["x"], f["limit"], f["limit"], f["x"]));

    public static Function AtLeast { get; } = new("at_least", "max(x, limit), but a NaN in x is kept.", ["x", "limit"], f =>
        new IfGreater(f["limit"], f["x"], f["limit"], f["x"]));

    public static Function Positive { get; } = new("positive_part", "max(x, 0), in a form that vectorises and keeps a NaN.", ["x"], f =>
        0.5 * (f["x"] + Abs(f["x"])));

    public static Function Heaviside { get; } = new("heaviside", "0 for x < 0, and 1 from there on.", ["x"], f =>
        0.5 + CopySign(0.5, f["x"]));

    public static Function BySign { get; } = new("by_sign", "a for x < 0, and b from there on, without a branch.", ["x", "a", "b"], f =>
    {
        Expression weight = f.Let("weight", Heaviside.Of(f["x"]));
        return (1 - weight) * f["a"] + weight * f["b"];
    });

    public static Function Power16 { get; } = new("power16", "x to the 16th power.", ["x"], f =>
    {
        Expression x2 = f.Let("x2", f["x"] * f["x"]), x4 = f.Let("x4", x2 * x2), x8 = f.Let("x8", x4 * x4);
        return x8 * x8;
    });
}
