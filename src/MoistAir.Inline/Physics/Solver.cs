using static MoistAir.Inline.Helpers;

namespace MoistAir.Inline;

/// <summary>
/// Writes the equation of a cloud into a function, at the temperature t and the warming w. Without w, nothing has condensed.
/// </summary>
internal delegate Balance Equation(Function f, Curves curves, Expression t, Expression? w);

/// <summary>The two sides of the equation of a cloud, multiplied out so that a step needs one division.</summary>
/// <param name="Vapor">The side of the vapor that is left.</param>
/// <param name="Saturation">The side of saturation.</param>
/// <param name="Slopes">
/// Writes how fast the two sides close as w grows, in two parts: the loss of vapor, and the rise of saturation, which grows at the third.
/// </param>
internal sealed record Balance(
    Expression Vapor, Expression Saturation, Func<(Expression Loss, Expression Rise, Expression Growth)> Slopes);

/// <summary>
/// One step of Halley's method and then some of Newton's, for the warming w by which the latent heat of the condensate raises the
/// temperature above tl. In clear air w starts at 0, and stays exactly there.
/// </summary>
/// <param name="Steps">How many in all.</param>
/// <param name="IsRough">Whether Halley's step takes the rough curves.</param>
/// <param name="Starts">Kinks, across which steps converge slowly. The first step starts at the highest one below the solution.</param>
/// <param name="Bend">
/// Halley's step needs half the curvature, which for an exponential is ½ growth rise. A factor a little under ½ suits es better, and makes
/// up for some of the step's own error.
/// </param>
internal readonly record struct Solver(int Steps, bool IsRough, double[] Starts, double Bend)
{
    /// <summary>Writes the steps into a function, and gives the last w.</summary>
    /// <param name="f">That function.</param>
    /// <param name="name">The start of the names of its helpers.</param>
    /// <param name="air">The variables that the equation reads, with tl among them.</param>
    /// <param name="equation">What to solve.</param>
    /// <param name="curves">Its es.</param>
    /// <param name="usualBend">A constant, in 1/K, with which Newton's steps allow for most of the curvature; or 0.</param>
    public Expression Write(Function f, string name, string[] air, Equation equation, Curves curves, double usualBend)
    {
        Expression[] arguments = [.. air.Select(each => new Variable(each))];
        Function start = Start(name, air, equation, curves), next = Newton(name, air, equation, curves, usualBend);
        Function first = Halley(name, air, equation, IsRough ? curves.Rough! : curves);
        Expression[] from = Starts.Length == 0 ? []
            : [f.Let("w0", Starts.Select(t => start.Of([t, .. arguments])).Aggregate((a, b) => AtLeast.Of(a, b)))];
        return Enumerable.Range(2, Steps - 1)
            .Aggregate(f.Let("w1", first.Of([.. from, .. arguments])), (w, i) => f.Let($"w{i}", next.Of([w, .. arguments])));
    }

    private static Function Start(string name, string[] air, Equation equation, Curves curves) => new(
        $"{name}_start", "The warming [K] that takes the air to t, if it is still supersaturated there, or else 0.", ["t", .. air], f =>
        {
            Expression w = f.Let("w", Positive.Of(f["t"] - f["tl"]));
            Balance balance = equation(f, curves, f["t"], w);
            return Heaviside.Of(balance.Vapor - balance.Saturation) * w;
        });

    private static Function Newton(string name, string[] air, Equation equation, Curves curves, double usualBend) => new(
        $"{name}_step", "A better value of the warming w [K], by Newton's method. It is never negative.", ["w", .. air], f =>
        {
            Balance balance = equation(f, curves, f.Let("t", f["tl"] + f["w"]), f["w"]);
            Expression deficit = f.Let("deficit", balance.Saturation - balance.Vapor);
            var (loss, rise, _) = balance.Slopes();
            Expression slope = usualBend > 0
                ? f.Let("slope", loss + rise - usualBend * deficit, "d(deficit)/dT, with a term for the usual curvature")
                : f.Let("slope", loss + rise, "d(deficit)/dT");
            return f["w"] - AtMost.Of(deficit / slope, f["w"]);
        });

    private Function Halley(string name, string[] air, Equation equation, Curves curves)
    {
        var (bend, hasStart) = (Bend, Starts.Length > 0);
        const string Summary = "A first value of the warming [K] by the latent heat of the condensate, from a step of Halley's method.";
        return new($"{name}_guess", Summary, hasStart ? ["w", .. air] : air, f =>
        {
            Balance balance = hasStart ? equation(f, curves, f.Let("t", f["tl"] + f["w"]), f["w"]) : equation(f, curves, f["tl"], null);
            Expression excess = f.Let("excess", balance.Vapor - balance.Saturation, "negative in clear air");
            var (loss, rise, growth) = balance.Slopes();
            Expression fall = f.Let("fall", loss + rise, "-d(excess)/dT");
            Expression step = Positive.Of(excess) * fall / (fall * fall + Expression.Abs(excess) * (bend * growth) * rise);
            return hasStart ? f["w"] + step : step;
        });
    }
}
