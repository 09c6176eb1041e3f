using static MoistAir.Inline.Helpers;

namespace MoistAir.Inline;

/// <summary>
/// Condensation, by a fixed number of steps of Halley's method. The unknown is the warming w, by which the latent heat of the
/// condensate raises the temperature above tl. In clear air it starts at 0, and stays exactly there.
/// </summary>
/// <remarks>
/// Each equation says that the vapor is saturated, multiplied out so that a step needs one division. With its residual r, and
/// fall = −dr/dw, a step is r fall/(fall² + r bend), where bend = −½ d²r/dw². That is close to ½ g times the part of the fall
/// which comes from es, with g = d ln es/dT. The factor, a little under ½ as g itself falls, is <see cref="Solver.Bend"/>.
/// </remarks>
internal sealed class CloudFunctions(Request request, SaturationFunctions saturation)
{
    private static readonly Function Halley = new(
        "halley_step", "Halley's step to the root of a residual, given minus its slope and minus half its curvature.",
        ["residual", "fall", "bend"], f =>
        {
            Expression square = f.Let("square", f["fall"] * f["fall"]);
            return f["residual"] * f["fall"] / AtLeast.Of(square + f["residual"] * f["bend"], 0.25 * square);
        });

    private readonly ThermodynamicConstants _c = request.Constants;
    private readonly Phases _phases = request.Phases;

    /// <summary>cpd/L(λ) on a ramp.</summary>
    private Function RampYield => field ??= new(
        "condensate_per_kelvin", "cpd/L [1/K]: the condensate whose latent heat warms the air by 1 K, at t [K].", ["t"], f =>
        {
            Expression liquid = f.Let("liquid", saturation.LiquidFraction.Of(f["t"]));
            return _c.DryAir.HeatCapacity / (liquid * _c.Liquid.ReferenceLatentHeat + (1 - liquid) * _c.Ice.ReferenceLatentHeat);
        });

    public Function Condensate(Solver solver) => AtPressure(
        "condensate", "The condensate [kg/kg] in equilibrium, from tl = theta_l * exner [K], p [Pa] and the total water qt [kg/kg].",
        "qt", isRatio: false, solver);

    public Function CondensateRatio(Solver solver) => AtPressure(
        "condensate_ratio", "The condensate in equilibrium, from tl [K], p [Pa] and the total water rt, both in kg per kg of dry air.",
        "rt", isRatio: true, solver);

    public Function LiquidAtDensity(Solver solver)
    {
        string[] air = ["tl", "rho", "qt", "yield"];
        var step = new Function("density_step", StepSummary("liquid_at_density"), ["w", .. air], f =>
        {
            Expression t = f.Let("t", f["tl"] + f["w"]);
            var (residual, es, held, scale) = Balance(f, t, f["w"]);
            Expression growth = f.Let("growth", saturation.LiquidLogSlope.Of(t) - 1 / held, "d(ln qs)/dT");
            return Advance(f, residual, f["yield"] * scale, f.Let("rise", es * growth), growth, solver);
        });
        Function start = Start("density_start", air, (f, w) => Balance(f, f["t"], w).Residual);

        const string Summary = "The liquid [kg/kg] in equilibrium at constant density, from t [K], rho [kg/m3], and qv and ql [kg/kg].";
        return new("liquid_at_density", Summary, ["t", "rho", "qv", "ql"], f =>
        {
            // Air that evaporation will cool may start above the range. Far above it, L − Rv T would reach 0.
            Expression held = Clip.Of(f["t"], Math.Ceiling(request.Range.To) + 100);
            Expression heat = f.Let("heat", HeatAtZero + held * HeatSlope, "L(T) - Rv T [J/kg]");
            Expression cv = f.Let("cv", _c.DryAir.HeatCapacity - _c.DryAirGasConstant, "cpd - Rd [J/(kg K)]");
            Expression yield = f.Let("yield", cv / heat);
            Expression tl = f.Let("tl", f["t"] - f["ql"] / yield, "with all liquid evaporated"), qt = f.Let("qt", f["qv"] + f["ql"]);
            return yield * Iterate(f, solver, start, step, [tl, f["rho"], qt, yield]);
        });

        (Expression Residual, Expression Es, Expression Held, Expression Scale) Balance(Function f, Expression t, Expression w)
        {
            Expression es = f.Let("es", saturation.OverLiquid.Of(t));
            Expression held = f.Let("held", request.Range.Middle + Clip.Of(t - request.Range.Middle, request.Range.Reach));
            Expression scale = f.Let("scale", f["rho"] * _c.VaporGasConstant * held, "rho Rv T, which is es/qs");
            return (f.Let("residual", (f["qt"] - f["yield"] * w) * scale - es), es, held, scale);
        }
    }

    /// <summary>The warming by a unit of condensate at constant density, from the temperature t.</summary>
    public double WarmingAtDensity(double t) => (HeatAtZero + HeatSlope * t) / (_c.DryAir.HeatCapacity - _c.DryAirGasConstant);

    /// <summary>The same at constant pressure, with the liquid fraction λ.</summary>
    public double WarmingAtPressure(double liquid) =>
        (liquid * _c.Liquid.ReferenceLatentHeat + (1 - liquid) * _c.Ice.ReferenceLatentHeat) / _c.DryAir.HeatCapacity;

    private double HeatAtZero =>
        _c.Liquid.ReferenceLatentHeat - (_c.Vapor.HeatCapacity - _c.Liquid.HeatCapacity) * _c.EnergyReferenceTemperature;

    private double HeatSlope => _c.Vapor.HeatCapacity - _c.Liquid.HeatCapacity - _c.VaporGasConstant;

    private static string StepSummary(string name) => $"For {name}: a better value of w [K], by which the latent heat warms the air.";

    private static Expression Iterate(Function f, Solver solver, Function start, Function step, Expression[] air)
    {
        Expression first = solver.Starts.Length == 0 ? 0
            : f.Let("w0", solver.Starts.Select(t => start.Of([t, .. air])).Aggregate((a, b) => AtLeast.Of(a, b)));
        return Enumerable.Range(1, solver.Steps).Aggregate(first, (w, i) => f.Let($"w{i}", step.Of([w, .. air])));
    }

    private static Function Start(string name, string[] air, Func<Function, Expression, Expression> residual) => new(
        name, "The warming [K] that takes the air to t, if it is still supersaturated there, or else 0.", ["t", .. air], f =>
        {
            Expression w = f.Let("w", Positive.Of(f["t"] - f["tl"]));
            return Heaviside.Of(residual(f, w)) * w;
        });

    /// <summary>The next w. The residual falls through the loss of vapor and through the rise of es.</summary>
    private static Expression Advance(Function f, Expression residual, Expression loss, Expression rise, Expression growth, Solver solver) =>
        Positive.Of(f["w"] + Halley.Of(residual, loss + rise, solver.Bend * growth * rise));

    private Function AtPressure(string name, string summary, string water, bool isRatio, Solver solver)
    {
        string[] air = ["tl", "p", water];
        var step = new Function($"{name}_step", StepSummary(name), ["w", .. air], f =>
        {
            Expression t = f.Let("t", f["tl"] + f["w"]);
            var (residual, eps, es, yield, moles) = Balance(f, t, f["w"]);
            Expression growth = f.Let("growth", saturation.LogSlope.Of(t));
            Expression loss = f.Let("loss", YieldSlope(f, t, yield) * (f["p"] - (isRatio ? es : (1 - eps) * es)));
            return Advance(f, residual, loss, f.Let("rise", growth * moles * es), growth, solver);
        });
        Function start = Start($"{name}_start", air, (f, w) => Balance(f, f["t"], w).Residual);

        return new(name, summary, air, f =>
        {
            Expression warming = Iterate(f, solver, start, step, [.. air.Select(each => f[each])]);
            return Yield(f, f["tl"] + warming) * warming;
        });

        (Expression Residual, Expression Eps, Expression Es, Expression Yield, Expression Moles) Balance(
            Function f, Expression t, Expression w)
        {
            Expression eps = saturation.Epsilon(f), es = f.Let("es", saturation.Pressure.Of(t));
            Expression yield = Yield(f, t), vapor = f.Let("vapor", f[water] - yield * w);
            Expression moles = f.Let("moles", isRatio ? eps + vapor : eps + (1 - eps) * vapor, "The vapor pressure is p vapor/moles.");
            return (f.Let("residual", f["p"] * vapor - es * moles), eps, es, yield, moles);
        }
    }

    /// <summary>The condensate for each kelvin of warming.</summary>
    private Expression Yield(Function f, Expression t) => _phases.IsRamp
        ? f.Let("yield", RampYield.Of(t))
        : f.Let("yield", (Expression)_c.DryAir.HeatCapacity / (_phases == Phases.Ice ? _c.Ice : _c.Liquid).ReferenceLatentHeat, "cpd/L");

    /// <summary>d(yield w)/dw. On a ramp, warming also melts ice.</summary>
    private Expression YieldSlope(Function f, Expression t, Expression yield)
    {
        double fusion = WarmingAtPressure(0) - WarmingAtPressure(1);
        return _phases.IsRamp && fusion > 0
            ? yield * (1 + f.Let("melting", _phases.LiquidFractionSlope(t) * fusion * yield * f["w"], "c (Li - Ll)/cpd d(liquid)/dT"))
            : yield;
    }
}

/// <param name="Steps">How many.</param>
/// <param name="Bend">The factor in their estimate of the curvature.</param>
/// <param name="Starts">Kinks, across which steps converge slowly. The first step starts at the highest one below the solution.</param>
internal readonly record struct Solver(int Steps, double Bend, double[] Starts);
