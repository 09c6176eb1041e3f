using MoistAir.Kernels.Numerics;

namespace MoistAir.Inline;

/// <summary>What the output is fitted to and measured against: the array kernels in double, whose bits are the same everywhere.</summary>
internal sealed class Reference(ThermodynamicConstants constants)
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>With room for the θl of a cloud at the cold end, and for the rounding of a dew point at either.</summary>
    private readonly ThermodynamicConstants _c = constants with
    {
        MinTemperature = Math.Max(constants.MinTemperature / 2, 1e-6),
        MaxTemperature = Math.Min(constants.MaxTemperature + 30, 1e12),
    };

    public bool HasIce => _c.SaturationFormula.Ice is not null;

    /// <summary>Whether es is a polynomial between two limits.</summary>
    public bool IsPolynomial => double.IsFinite(_c.Coefficients.LiquidCurve.SmoothTo.Double);

    public static double Log(double x) => Ln2 * PortableMath.Log2(x);

    /// <summary>The temperatures at which the slope of es jumps. Some may be 0 or infinite.</summary>
    public IEnumerable<Knot> Kinks(Phases phases)
    {
        var (liquid, ice) = (_c.Coefficients.LiquidCurve, _c.Coefficients.IceCurve);
        return new Knot[] { new(phases.AllIce), new(phases.AllLiquid) }
            .Concat(Limits(liquid.SmoothFrom.Double, liquid.SmoothTo.Double).Where(knot => knot.At > phases.AllIce))
            .Concat(Limits(ice.SmoothFrom.Double, ice.SmoothTo.Double).Where(knot => knot.At < phases.AllLiquid));

        static Knot[] Limits(double from, double to) => [new(from), new(to, BelongsBelow: true)];
    }

    public double[] Pressure(double[] t, Phases phases) => Column(t, es => Saturation.VaporPressure<double>(t, es, phases.Surface, _c));

    /// <summary>d ln es/dT.</summary>
    public double[] LogSlope(double[] t, Phases phases)
    {
        Saturated air = Properties(t, Array.ConvertAll(t, _ => 1e5), phases);
        return [.. air.PressureSlope.Zip(air.Pressure, (slope, es) => slope / es)];
    }

    /// <summary>The least d ln es/dT, which is that over liquid at the warm end.</summary>
    public double Flattest(Interval range) => LogSlope([range.To], Phases.Liquid)[0];

    public Saturated Properties(double[] t, double[] p, Phases phases)
    {
        Saturated air = new(New(t), New(t), New(t), New(t), New(t), New(t));
        var results = new SaturationProperties<double>
        {
            VaporPressure = air.Pressure,
            VaporPressureSlope = air.PressureSlope,
            LiquidFraction = air.LiquidFraction,
            SpecificHumidity = air.Humidity,
            SpecificHumiditySlope = air.HumiditySlope,
            MixingRatio = air.Ratio,
        };
        Saturation.Properties(t, p, results, phases.Surface, _c);
        return air;
    }

    public double[] DewPoint(double[] e) => Column(e, t => Saturation.DewPoint<double>(e, t, Surface.Liquid, _c));

    public double[] DewPointFromLog(double[] logarithm) => DewPoint(Array.ConvertAll(logarithm, y => PortableMath.Exp2(y / Ln2)));

    public double[] Condensate(double[] tl, double[] p, double[] qt, Phases phases)
    {
        double[] theta = Column(tl, theta => Adiabatic.PotentialTemperature<double>(tl, p, theta, _c));
        return Column(tl, c => Condensation.FromPotentialTemperature<double>(theta, p, qt, new() { Condensate = c }, phases.Surface, _c));
    }

    public double[] CondensateRatio(double[] tl, double[] p, double[] rt, Phases phases)
    {
        double[] liquid = New(tl), ice = New(tl);
        Condensation.FromMixingRatios<double>(tl, p, rt, 0.0, 0.0, new() { LiquidRatio = liquid, IceRatio = ice }, phases.Surface, _c);
        return [.. liquid.Zip(ice, (rl, ri) => rl + ri)];
    }

    public double[] LiquidAtDensity(double[] t, double[] rho, double[] qv, double[] ql) =>
        Column(t, liquid => Condensation.AtConstantDensity<double>(t, rho, qv, ql, new() { Liquid = liquid }, _c));

    private static double[] New(double[] like) => new double[like.Length];

    private static double[] Column(double[] like, Action<double[]> fill)
    {
        double[] column = New(like);
        fill(column);
        return column;
    }
}

/// <summary>The results of <see cref="Saturation.Properties"/>.</summary>
internal sealed record Saturated(
    double[] Pressure, double[] PressureSlope, double[] LiquidFraction, double[] Humidity, double[] HumiditySlope, double[] Ratio);
