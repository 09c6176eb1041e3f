namespace MoistAir.Inline;

/// <summary>Cloudy air, with the condensate that a kernel finds in it, on which to try solvers.</summary>
/// <param name="Arguments">A column for each parameter of the function.</param>
/// <param name="Expected">The kernel's condensate.</param>
/// <param name="Warming">What turns an error of the condensate into one of the temperature.</param>
/// <param name="Phases">What condenses.</param>
/// <param name="Request">What is being written.</param>
internal sealed record CloudTrial(double[][] Arguments, double[] Expected, double[] Warming, Phases Phases, Request Request)
{
    public const double LargestCloud = 5e-3, LowestPressure = 1e4, HighestPressure = 1.1e5, LargestShareOfPressure = 0.2;

    private const int MostSteps = 6, TemperatureCount = 40;

    /// <summary>Air has three dimensions here, so the samples are coarse, and the peak of an error may well lie between them.</summary>
    private const double Unsampled = 1.25;

    private static readonly double[] Bends = [0.43, 0.41, 0.42, 0.44, 0.45, 0.47];

    /// <summary>Pressures, from the lowest at which the air is served to the highest.</summary>
    public static IEnumerable<double> Pressures(double es)
    {
        double lowest = Math.Max(LowestPressure, es / LargestShareOfPressure);
        return lowest < HighestPressure ? new[] { 0, 0.03, 0.1, 0.25, 0.5, 1 }.Select(u => lowest + u * (HighestPressure - lowest)) : [];
    }

    public static CloudTrial AtPressure(Request request, Reference reference, CloudFunctions clouds, bool isRatio)
    {
        Air[] air = Clouds(request, reference, request.Phases);
        double[] warming = [.. air.Select(a => clouds.WarmingAtPressure(a.LiquidFraction))];
        double[] tl = Column(request, air.Zip(warming, (a, k) => a.T - k * a.Cloud)), p = Column(request, air.Select(a => a.P));
        double[] water = Column(request, air.Select(a => a.Cloud + (isRatio ? a.Ratio : a.Humidity)));
        double[] expected = isRatio
            ? reference.CondensateRatio(tl, p, water, request.Phases)
            : reference.Condensate(tl, p, water, request.Phases);
        return new([tl, p, water], expected, warming, request.Phases, request);
    }

    /// <summary>Each cloud is reached from air without liquid, and from air with the most.</summary>
    public static CloudTrial AtDensity(Request request, Reference reference, CloudFunctions clouds)
    {
        ThermodynamicConstants c = request.Constants;
        (double T, double Rho, double Qv, double Ql)[] air =
        [
            .. from a in Clouds(request, reference, Phases.Liquid)
               from liquid in new[] { 0, LargestCloud }
               let density = a.P / (c.DryAirGasConstant * a.T)
               let condensed = a.Cloud - liquid
               let start = a.T - condensed * clouds.WarmingAtDensity(a.T - condensed * clouds.WarmingAtDensity(a.T))
               select (start, density, a.Es / (density * c.VaporGasConstant * a.T) + condensed, liquid),
        ];
        double[] t = Column(request, air.Select(a => a.T)), rho = Column(request, air.Select(a => a.Rho));
        double[] qv = Column(request, air.Select(a => a.Qv)), ql = Column(request, air.Select(a => a.Ql));
        double[] warming = [.. t.Select(clouds.WarmingAtDensity)];
        return new([t, rho, qv, ql], reference.LiquidAtDensity(t, rho, qv, ql), warming, Phases.Liquid, request);
    }

    /// <summary>The solver with the fewest steps that meets the tolerance, or else the closest.</summary>
    public Solved Solve(Func<Solver, Function> write, double tolerance) => Search.FirstWithin(tolerance, solved => solved.Bound,
        from steps in Enumerable.Range(1, MostSteps)
        from way in Starts().Select(starts => (IsRough: false, Starts: starts)).Prepend((IsRough: true, Starts: []))
        let bends = Bends.Take(steps is 2 or 3 ? Bends.Length : 1)
        select bends.Select(bend => Try(write(new(steps, way.IsRough, way.Starts, bend)))).MinBy(solved => solved.Bound));

    private static double[] Column(Request request, IEnumerable<double> values) => [.. values.Select(request.Precision.Round)];

    private static Air[] Clouds(Request request, Reference reference, Phases phases)
    {
        double[] temperatures =
            [.. request.Range.Cut(reference.Kinks(phases)).SelectMany(part => part.Samples(TemperatureCount, Precision.Double))];
        (double T, double P)[] points =
            [.. temperatures.Zip(reference.Pressure(temperatures, phases)).SelectMany(x => Pressures(x.Second).Select(p => (x.First, p)))];
        Saturated s = reference.Properties([.. points.Select(x => x.T)], [.. points.Select(x => x.P)], phases);
        return
        [
            .. from i in Enumerable.Range(0, points.Length)
               from share in new[] { 0.01, 0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1 }
               let cloud = share * LargestCloud
               select new Air(points[i].T, points[i].P, cloud, s.Pressure[i], s.Humidity[i], s.Ratio[i], s.LiquidFraction[i]),
        ];
    }

    /// <summary>No kink, those of a ramp, and with them the cold end of the range, below which es is flat.</summary>
    private IEnumerable<double[]> Starts()
    {
        Interval range = Request.Range;
        double[] ramp = [.. new[] { Phases.AllIce, Phases.AllLiquid }.Where(t => t > range.From && t < range.To)];
        return new double[][] { [], ramp, [range.From, .. ramp] }.DistinctBy(starts => starts.Length);
    }

    private Solved Try(Function function)
    {
        double worst = Measure.Absolute.Worst(InKelvin(Request.Precision.Run(function, Arguments)), InKelvin(Expected));
        return new(function, worst, Unsampled * worst + Measure.Absolute.Roundings * Request.Precision.Rounding * Request.Range.To);

        double[] InKelvin(double[] condensate) => [.. condensate.Zip(Warming, (c, k) => c * k)];
    }

    private readonly record struct Air(double T, double P, double Cloud, double Es, double Humidity, double Ratio, double LiquidFraction);
}

/// <summary>A function with the worst error found in it, and with what that error will not exceed, both in K.</summary>
internal sealed record Solved(Function Function, double Worst, double Bound);
