using static MoistAir.Inline.Helpers;

namespace MoistAir.Inline;

/// <summary>es, and the functions that follow from it without a solver.</summary>
internal sealed class SaturationFunctions
{
    /// <summary>Slopes may be off by 100 times as much as es. The error of es itself takes a little of that.</summary>
    private const double SlopeAllowance = 95;

    /// <summary>The relative errors that a solver's first step can bear.</summary>
    private const double RoughPressure = 0.02, RoughLogSlope = 0.06;

    private const double LargestShareOfPressure = 0.99;

    private readonly Request _request;
    private readonly Reference _reference;
    private readonly double _aim;

    /// <param name="request">What to write.</param>
    /// <param name="reference">The kernels, with its constants.</param>
    /// <param name="aim">The relative error of es to stop at.</param>
    public SaturationFunctions(Request request, Reference reference, double aim)
    {
        (_request, _reference, _aim) = (request, reference, aim);
        Phases phases = request.Phases;
        OverLiquid = FitPressure("saturation_pressure_over_liquid", "liquid", "liquid water", Phases.Liquid);
        OverIce = reference.HasIce ? FitPressure("saturation_pressure_over_ice", "ice", "ice", Phases.Ice) : null;
        Pressure = phases.IsRamp ? FitPressure("saturation_pressure", "mixed", "ice, liquid or their mixture", phases)
            : new("saturation_pressure", PressureSummary(phases.Description), ["t"], f =>
                (phases == Phases.Ice ? OverIce! : OverLiquid).Of(f["t"]));
        Curves = FitCurves(Pressure, "", phases);
        LiquidCurves = phases == Phases.Liquid ? Curves : FitCurves(OverLiquid, "liquid_", Phases.Liquid);
        LiquidFraction = new("liquid_fraction", "The liquid share of the condensate, at t [K].", ["t"], f =>
            phases.LiquidFraction(f, f["t"]));
    }

    /// <summary>The lowest <c>--tolerance</c> that these curves meet.</summary>
    public double Error { get; private set; }

    public Function OverLiquid { get; }

    public Function? OverIce { get; }

    public Function Pressure { get; }

    public Curves Curves { get; }

    public Curves LiquidCurves { get; }

    public double Flattest => _reference.Flattest(_request.Range);

    public Function LiquidFraction { get; }

    public Function PressureSlope => field ??= new("saturation_pressure_slope", "des/dT [Pa/K], at t [K].", ["t"], f =>
        Pressure.Of(f["t"]) * Curves.LogSlope.Of(f["t"]));

    public Function Humidity => field ??= new(
        "saturation_humidity", "The saturation specific humidity qs [kg/kg], at t [K] and p [Pa].", ["t", "p"], f =>
        {
            Expression eps = Epsilon(f), es = f.Let("es", Capped(Pressure.Of(f["t"]), f["p"]));
            return eps * es / (f["p"] - (1 - eps) * es);
        });

    public Function HumiditySlope => field ??= new(
        "saturation_humidity_slope", "dqs/dT [1/K], at t [K] and p [Pa]. It is 0 where es is capped.", ["t", "p"], f =>
        {
            Expression p = f["p"], eps = Epsilon(f), es = f.Let("es", Pressure.Of(f["t"]));
            Expression slope = f.Let("slope", Heaviside.Of(LargestShareOfPressure * p - es) * es * Curves.LogSlope.Of(f["t"]));
            Expression divisor = f.Let("divisor", p - (1 - eps) * Capped(es, p));
            return eps * p * slope / (divisor * divisor);
        });

    public Function Ratio => field ??= new(
        "saturation_ratio", "The saturation mixing ratio [kg per kg of dry air], at t [K] and p [Pa].", ["t", "p"], f =>
        {
            Expression eps = Epsilon(f), es = f.Let("es", Capped(Pressure.Of(f["t"]), f["p"]));
            return eps * es / (f["p"] - es);
        });

    public Expression Epsilon(Function f) => f.Let("eps", _request.Constants.MolarMassRatio, "Rd/Rv");

    /// <summary>The dew point, as a polynomial in ln e, and its error in K.</summary>
    public (Function Function, double Error) FitDewPoint(double tolerance)
    {
        Interval range = _request.Range;
        Interval[] intervals = [.. Smooth(Phases.Liquid).Select(t => new Interval(LogPressure(t.From), LogPressure(t.To)))];
        Curve curve = new CurveFitter(_reference.DewPointFromLog, Measure.Absolute, [Form.Plain], _request.Precision)
            .Fit(intervals, tolerance);
        var function = new Function("dew_point", "The dew point over liquid [K], of the vapor pressure e [Pa].", ["e"], f =>
        {
            Expression lowest = f.Let("lowest", EsAt(range.From), $"es at {Text.Exact(range.From)} K");
            var logarithm = (Variable)f.Let("log_e", Expression.Log(AtLeast.Of(f["e"], lowest)));
            return AtMost.Of(AtLeast.Of(f.Let("t", curve.Write(f, logarithm, "dew")), range.From), range.To);
        });
        return (function, curve.Error);

        double EsAt(double t) => _reference.Pressure([t], Phases.Liquid)[0];
        double LogPressure(double t) => Reference.Log(EsAt(t));
    }

    /// <summary>The parts of the range within which es is smooth.</summary>
    public Interval[] Smooth(Phases phases) => _request.Range.Cut(_reference.Kinks(phases));

    private static Expression Capped(Expression es, Expression p) => AtMost.Of(es, LargestShareOfPressure * p);

    private static Function OfTemperature(string name, string summary, Curve curve, string? nameOfPieces = null) =>
        new(name, summary, ["t"], f => curve.Write(f, new("t"), nameOfPieces ?? name));

    private static string PressureSummary(string over) => $"The saturation vapor pressure es [Pa] over {over}, at t [K].";

    private Function FitPressure(string name, string nameOfPieces, string over, Phases phases)
    {
        Curve curve = PressureCurve(phases, _aim);
        Error = Math.Max(Error, curve.Error);
        return OfTemperature(name, PressureSummary(over), curve, nameOfPieces);
    }

    private Curves FitCurves(Function pressure, string prefix, Phases phases)
    {
        Curve slope = LogSlopeCurve(phases, SlopeAllowance * _aim);
        Error = Math.Max(Error, slope.Error / SlopeAllowance);

        // The rough es is never too low, so that it finds no cloud in clear air.
        Curve rough = PressureCurve(phases, RoughPressure, factor: 1 / (1 - PressureCurve(phases, RoughPressure).Error));
        Curve roughSlope = LogSlopeCurve(phases, RoughLogSlope);
        string over = phases.IsRamp ? "" : $" over {phases.Description}";
        return new(pressure, OfTemperature($"{prefix}log_slope", $"d(ln es)/dT [1/K]{over}, at t [K].", slope), Rough: new(
            OfTemperature($"rough_{prefix}pressure", $"es [Pa]{over}, up to 4 % too high, for a first guess.", rough),
            OfTemperature($"rough_{prefix}log_slope", $"d(ln es)/dT [1/K]{over}, for a first guess.", roughSlope)));
    }

    private Curve PressureCurve(Phases phases, double tolerance, double factor = 1)
    {
        Form[] forms = _reference.IsPolynomial ? [Form.Root, Form.FromLowEnd] : [Form.Root];
        return new CurveFitter(Scaled, Measure.Relative, forms, _request.Precision).Fit(Smooth(phases), tolerance);

        double[] Scaled(double[] t) => [.. _reference.Pressure(t, phases).Select(es => factor * es)];
    }

    private Curve LogSlopeCurve(Phases phases, double tolerance) =>
        new CurveFitter(t => _reference.LogSlope(t, phases), Measure.Relative, [Form.Plain], _request.Precision)
            .Fit(Smooth(phases), tolerance);
}

/// <summary>es and d ln es/dT over one surface, and a cheaper pair for a first guess.</summary>
internal sealed record Curves(Function Pressure, Function LogSlope, Curves? Rough = null);
