using static MoistAir.Inline.Helpers;

namespace MoistAir.Inline;

/// <summary>Condensation. Each equation says that the vapor left is saturated at the temperature that the latent heat gives.</summary>
internal sealed class CloudFunctions(Request request, SaturationFunctions saturation)
{
    private readonly ThermodynamicConstants _c = request.Constants;
    private readonly Phases _phases = request.Phases;

    private double HeatAtZero =>
        _c.Liquid.ReferenceLatentHeat - (_c.Vapor.HeatCapacity - _c.Liquid.HeatCapacity) * _c.EnergyReferenceTemperature;

    private double HeatSlope => _c.Vapor.HeatCapacity - _c.Liquid.HeatCapacity - _c.VaporGasConstant;

    /// <summary>
    /// Where Newton's step errs most, half the curvature is about 0.018/K of the slope. The other two limits keep the divisor positive,
    /// for es at its flattest and for the most negative water that is valid. On a ramp, a step can leave the vapor more negative still.
    /// </summary>
    private double UsualBend => _phases.IsRamp ? 0 : Precision.Shorten(
        new[] { 0.018, 0.45 * saturation.Flattest, 0.6 / (0.01 * WarmingAtPressure(_phases == Phases.Ice ? 0 : 1)) }.Min(), digits: 2);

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

    public Function LiquidAtDensity(Solver solver) => new(
        "liquid_at_density", "The liquid [kg/kg] in equilibrium at constant density, from t [K], rho [kg/m3], and qv and ql [kg/kg].",
        ["t", "rho", "qv", "ql"], f =>
        {
            // Air that evaporation will cool may start above the range. Far above it, L − Rv T would reach 0.
            Expression held = Clip.Of(f["t"], Math.Ceiling(request.Range.To) + 100);
            Expression heat = f.Let("heat", HeatAtZero + held * HeatSlope, "L(T) - Rv T [J/kg]");
            Expression cv = f.Let("cv", _c.DryAir.HeatCapacity - _c.DryAirGasConstant, "cpd - Rd [J/(kg K)]");
            Expression yield = f.Let("yield", cv / heat, "the liquid that warms the air by 1 K");
            f.Let("tl", f["t"] - f["ql"] / yield, "with all liquid evaporated");
            f.Let("qt", f["qv"] + f["ql"]);
            return yield * solver.Write(
                f, new("density", ["tl", "rho", "qt", "yield"], saturation.LiquidCurves, BalanceAtDensity, Shortfall));

            Expression Shortfall(Function start)
            {
                Expression scale = start.Let("scale", start["rho"] * _c.VaporGasConstant * start["t"], "rho Rv T, which is es/qs");
                return ((start["qt"] - start["yield"] * start["w"]) * scale - start["es"]) / (start["yield"] * scale);
            }
        });

    /// <summary>The warming by a unit of condensate at constant density, from the temperature t.</summary>
    public double WarmingAtDensity(double t) => (HeatAtZero + HeatSlope * t) / (_c.DryAir.HeatCapacity - _c.DryAirGasConstant);

    /// <summary>The temperature from which that much condensate warms the air to t, at constant density.</summary>
    public double StartAtDensity(double t, double condensed) =>
        t - condensed * WarmingAtDensity(t) / (1 + condensed * HeatSlope / (_c.DryAir.HeatCapacity - _c.DryAirGasConstant));

    /// <summary>The warming by a unit of condensate at constant pressure, with the liquid fraction λ.</summary>
    public double WarmingAtPressure(double liquid) =>
        (liquid * _c.Liquid.ReferenceLatentHeat + (1 - liquid) * _c.Ice.ReferenceLatentHeat) / _c.DryAir.HeatCapacity;

    private Function AtPressure(string name, string summary, string water, bool isRatio, Solver solver) =>
        new(name, summary, ["tl", "p", water], f =>
        {
            Expression warming = solver.Write(f, new(name, f.Parameters, saturation.Curves, BalanceAt, Shortfall, UsualBend));
            return Yield(f, f["tl"] + warming) * warming;

            Balance BalanceAt(Function step, Curves curves, Expression t, Expression? w) =>
                BalanceAtPressure(step, curves, t, w, water, isRatio);

            Expression Shortfall(Function start)
            {
                // es is a constant here, so a choice between it and p would keep gcc from vectorising.
                Expression eps = saturation.Epsilon(start), es = start["es"], yield = Yield(start, start["t"]);
                Expression dry = start.Let("dry", 0.001 * es + Positive.Of(start["p"] - 1.001 * es), "p - es, kept above 0");
                Expression air = isRatio ? dry : start.Let("moist", dry + eps * es);
                return ((start[water] - yield * start["w"]) * air - eps * es) / (yield * air);
            }
        });

    private Balance BalanceAtPressure(Function f, Curves curves, Expression t, Expression? w, string water, bool isRatio)
    {
        Expression eps = saturation.Epsilon(f), es = f.Let("es", curves.Pressure.Of(t)), yield = Yield(f, t);
        Expression vapor = w is null ? f[water] : f.Let("vapor", f[water] - yield * w);
        Expression moles = f.Let("moles", isRatio ? eps + vapor : eps + (1 - eps) * vapor, "The vapor pressure is p vapor/moles.");
        return new(f["p"] * vapor, es * moles, () =>
        {
            Expression growth = f.Let("growth", curves.LogSlope.Of(t)), rate = w is null ? yield : YieldSlope(f, t, w, yield);
            Expression rise = es * (growth * moles - (isRatio ? rate : rate * (1 - eps)));
            return (f.Let("loss", rate * f["p"], "-d(p vapor)/dT"), f.Let("rise", rise, "d(es moles)/dT"), growth);
        });
    }

    private Balance BalanceAtDensity(Function f, Curves curves, Expression t, Expression? w)
    {
        Expression es = f.Let("es", curves.Pressure.Of(t));
        Expression held = f.Let("held", request.Range.Middle + Clip.Of(t - request.Range.Middle, request.Range.Reach));
        Expression scale = f.Let("scale", f["rho"] * _c.VaporGasConstant * held, "rho Rv T, which is es/qs");
        return new((w is null ? f["qt"] : f["qt"] - f["yield"] * w) * scale, es, () =>
        {
            Expression growth = f.Let("growth", curves.LogSlope.Of(t) - 1 / held, "d(ln qs)/dT");
            return (f.Let("loss", f["yield"] * scale, "-scale dqv/dT"), f.Let("rise", es * growth, "scale dqs/dT"), growth);
        });
    }

    /// <summary>The condensate for each kelvin of warming.</summary>
    private Expression Yield(Function f, Expression t) => _phases.IsRamp
        ? f.Let("yield", RampYield.Of(t))
        : f.Let("yield", (Expression)_c.DryAir.HeatCapacity / (_phases == Phases.Ice ? _c.Ice : _c.Liquid).ReferenceLatentHeat, "cpd/L");

    /// <summary>d(yield w)/dw. On a ramp, warming also melts ice.</summary>
    private Expression YieldSlope(Function f, Expression t, Expression w, Expression yield)
    {
        if (!_phases.IsRamp || _c.Ice.ReferenceLatentHeat <= _c.Liquid.ReferenceLatentHeat)
        {
            return yield;
        }

        Expression melting = f.Let("melting", _phases.LiquidFractionSlope(f, t), "d(liquid fraction)/dT");
        Expression fusion = f.Let("fusion", WarmingAtPressure(0) - WarmingAtPressure(1), "(Li - Ll)/cpd [K]");
        return f.Let("rate", yield * (1 + melting * fusion * yield * w), "d(yield w)/dT");
    }
}
