namespace MoistAir.Inline;

/// <summary>Cloudy air, with the condensate that a kernel finds in it.</summary>
/// <param name="Arguments">A column for each parameter of the function.</param>
/// <param name="Expected">The kernel's condensate.</param>
/// <param name="Warming">What turns an error of the condensate into one of the temperature.</param>
internal sealed record CloudSample(double[][] Arguments, double[] Expected, double[] Warming)
{
    public const double LargestCloud = 5e-3, LowestPressure = 1e4, HighestPressure = 1.1e5, LargestShareOfPressure = 0.2;

    /// <summary>The lowest pressure at which air is served. None is, if that exceeds the highest.</summary>
    public static double LowestPressureAt(double es) => Math.Max(LowestPressure, es / LargestShareOfPressure);

    public static bool IsServed(double es) => LowestPressureAt(es) < HighestPressure;

    public static CloudSample AtPressure(Probe[] probes, Request request, Reference reference, CloudFunctions clouds, bool isRatio)
    {
        double[] t = [.. probes.Select(probe => probe.T)], exact = Pressures(probes, reference.Pressure(t, request.Phases));
        Saturated saturated = reference.Properties(t, exact, request.Phases);
        double[] warming = Array.ConvertAll(saturated.LiquidFraction, clouds.WarmingAtPressure);
        double[] vapor = isRatio ? saturated.Ratio : saturated.Humidity;
        double[] tl = Column(i => t[i] - warming[i] * Cloud(i)), p = Column(i => exact[i]), water = Column(i => vapor[i] + Cloud(i));
        double[] expected = isRatio
            ? reference.CondensateRatio(tl, p, water, request.Phases)
            : reference.Condensate(tl, p, water, request.Phases);
        return new([tl, p, water], expected, warming);

        double Cloud(int i) => LargestCloud * probes[i].Cloud;
        double[] Column(Func<int, double> value) => Rounded(request, probes.Length, value);
    }

    public static CloudSample AtDensity(Probe[] probes, Request request, Reference reference, CloudFunctions clouds)
    {
        ThermodynamicConstants c = request.Constants;
        double[] es = reference.Pressure([.. probes.Select(probe => probe.T)], Phases.Liquid), p = Pressures(probes, es);
        double[] t = Column(i => clouds.StartAtDensity(probes[i].T, Condensed(i)));
        double[] rho = Column(i => p[i] / (c.DryAirGasConstant * probes[i].T)), ql = Column(i => LargestCloud * probes[i].Liquid);
        double[] qv = Column(i => es[i] / (rho[i] * c.VaporGasConstant * probes[i].T) + Condensed(i));
        return new([t, rho, qv, ql], reference.LiquidAtDensity(t, rho, qv, ql), Array.ConvertAll(t, clouds.WarmingAtDensity));

        double Condensed(int i) => LargestCloud * (probes[i].Cloud - probes[i].Liquid);
        double[] Column(Func<int, double> value) => Rounded(request, probes.Length, value);
    }

    /// <summary>The error of a function at each point, in K. A NaN on either side is an infinite one.</summary>
    public double[] Errors(Function function, Precision precision)
    {
        double[] errors = precision.Run(function, Arguments);
        for (int i = 0; i < errors.Length; i++)
        {
            double error = Math.Abs(errors[i] - Expected[i]) * Warming[i];
            errors[i] = double.IsNaN(error) ? double.PositiveInfinity : error;
        }

        return errors;
    }

    private static double[] Pressures(Probe[] probes, double[] es) =>
        [.. probes.Zip(es.Select(LowestPressureAt), (probe, lowest) => lowest + probe.Pressure * (HighestPressure - lowest))];

    private static double[] Rounded(Request request, int count, Func<int, double> value) =>
        [.. Enumerable.Range(0, count).Select(i => request.Precision.Round(value(i)))];
}
