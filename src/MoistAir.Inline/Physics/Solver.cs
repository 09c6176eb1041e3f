using static MoistAir.Inline.Helpers;

namespace MoistAir.Inline;

/// <summary>One step of Halley's method and then some of Newton's. In clear air w starts at 0, and stays exactly there.</summary>
/// <param name="Steps">How many in all.</param>
/// <param name="RoughSteps">How many of the first take the rough curves: Halley's step takes both, and Newton's only the slope.</param>
/// <param name="Starts">Kinks, across which steps converge slowly. The first step starts no lower than any below the solution.</param>
/// <param name="Ceiling">
/// The warm end of the range, if Newton's steps are to start no higher. Above it es is flat, and a step from there would not come back.
/// </param>
/// <param name="Bend">
/// Halley's step needs half the curvature, which for an exponential is ½ growth rise. A factor a little under ½ suits es better, and makes
/// up for some of the step's own error.
/// </param>
internal sealed record Solver(int Steps, int RoughSteps, Kink[] Starts, double? Ceiling, double Bend)
{
    /// <summary>Writes the steps into a function, and gives the last w.</summary>
    public Expression Write(Function f, Cloud cloud)
    {
        Expression[] air = [.. cloud.Air.Select(each => new Variable(each))];
        Function start = Start(cloud), first = Halley(cloud), next = Newton(cloud, isRough: false), rough = Newton(cloud, isRough: true);

        // One after the other. Side by side, clang divides them in a vector, whose idle lanes raise an invalid operation.
        Expression[] from = [];
        foreach ((int i, Kink kink) in Starts.Index())
        {
            string name = i == Starts.Length - 1 ? "w0" : $"bound{i + 1}";
            from = [f.Let(name, start.Of([from is [var before] ? before : 0, kink.T, kink.Es, .. air]))];
        }

        Expression w = f.Let("w1", first.Of([.. from, .. air]));
        Expression? room = Ceiling is { } top
            ? f.Let("room", Positive.Of(top - new Variable("tl")), "No step starts above the range, where es is flat.")
            : null;
        for (int i = 2; i <= Steps; i++)
        {
            w = f.Let($"w{i}", (i <= RoughSteps ? rough : next).Of([room is null ? w : AtMost.Of(w, room), .. air]));
        }

        return w;
    }

    private static Function Start(Cloud cloud) => new(
        $"{cloud.Name}_start", "A better lower bound w of the warming [K], with saturation held as at t, where it is es. It stops at t.",
        ["w", "t", "es", .. cloud.Air],
        f => f["w"] + Positive.Of(AtMost.Of(f.Let("more", cloud.Shortfall(f)), f["t"] - f["tl"] - f["w"])));

    private static Function Newton(Cloud cloud, bool isRough) => new(
        $"{cloud.Name}{(isRough ? "_rough" : "")}_step",
        $"A better value of the warming w [K], by Newton's method{(isRough ? " with a rough slope" : "")}. It is never negative.",
        ["w", .. cloud.Air], f =>
        {
            Curves curves = isRough ? cloud.Curves with { LogSlope = cloud.Curves.Rough!.LogSlope } : cloud.Curves;
            Balance balance = cloud.Balance(f, curves, f.Let("t", f["tl"] + f["w"]), f["w"]);
            Expression deficit = f.Let("deficit", balance.Saturation - balance.Vapor);
            var (loss, rise, _) = balance.Slopes();
            Expression slope = cloud.UsualBend > 0
                ? f.Let("slope", loss + rise - cloud.UsualBend * deficit, "d(deficit)/dT, with a term for the usual curvature")
                : f.Let("slope", loss + rise, "d(deficit)/dT");
            return f["w"] - AtMost.Of(deficit / slope, f["w"]);
        });

    private Function Halley(Cloud cloud)
    {
        Curves curves = RoughSteps > 0 ? cloud.Curves.Rough! : cloud.Curves;
        var (bend, hasStart) = (Bend, Starts.Length > 0);
        const string Summary = "A first value of the warming [K] by the latent heat of the condensate, from a step of Halley's method.";
        return new($"{cloud.Name}_guess", Summary, hasStart ? ["w", .. cloud.Air] : cloud.Air, f =>
        {
            Balance balance = hasStart
                ? cloud.Balance(f, curves, f.Let("t", f["tl"] + f["w"]), f["w"])
                : cloud.Balance(f, curves, f["tl"], null);
            Expression excess = f.Let("excess", balance.Vapor - balance.Saturation, "negative in clear air");
            var (loss, rise, growth) = balance.Slopes();
            Expression fall = f.Let("fall", loss + rise, "-d(excess)/dT");
            Expression step = Positive.Of(excess) * fall / (fall * fall + Expression.Abs(excess) * (bend * growth) * rise);
            return hasStart ? f["w"] + step : step;
        });
    }
}

/// <summary>A temperature at which the slope of es jumps, with es there.</summary>
internal readonly record struct Kink(double T, double Es);
