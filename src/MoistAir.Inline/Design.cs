namespace MoistAir.Inline;

/// <summary>The functions of a file, in its order, each with the worst error found against the kernels.</summary>
internal sealed record Design(Measured[] Functions)
{
    /// <summary>The solvers converge slowly on a curve that is rougher than this.</summary>
    private const double RoughestCurve = 1e-4;

    private double PressureError { get; init; }

    private double TemperatureError { get; init; }

    /// <exception cref="RefusalException">The formula does not serve the range, or a tolerance is out of reach.</exception>
    public static Design For(Request request)
    {
        var reference = new Reference(request.Constants);
        Feasibility.Check(request, reference);
        Design design = Closest(request, reference);
        if (design.PressureError > request.Tolerance)
        {
            throw OutOfReach("--tolerance", request.Tolerance, design.PressureError, request);
        }

        if (design.TemperatureError <= request.TemperatureTolerance)
        {
            return design;
        }

        // A looser tolerance gives a rougher es, so the best one is named only once it has been met.
        double best = Text.RoundUp(design.TemperatureError);
        while (double.IsFinite(best) && Closest(request with { TemperatureTolerance = best }, reference).TemperatureError > best)
        {
            best = Text.RoundUp(1.5 * best);
        }

        throw OutOfReach("--temperature-tolerance", request.TemperatureTolerance, best, request);
    }

    private static RefusalException OutOfReach(string option, double asked, double best, Request request) => new(
        $"{option} {Text.Exact(asked)} is out of reach in {request.Precision.Name}, with this formula, surface and range. "
        + (double.IsFinite(best) ? $"The best is {Text.Error(best)}." : "No tolerance can be met. Try a narrower --range."));

    private static Design Closest(Request request, Reference reference)
    {
        // An error δ in es moves the temperature of a cloud by up to δ/(d ln es/dT). That may take half of its tolerance.
        double kelvins = request.TemperatureTolerance;
        double aim = new[] { request.Tolerance, kelvins * reference.Flattest(request.Range) / 2, RoughestCurve }.Min();
        var saturation = new SaturationFunctions(request, reference, aim);
        var clouds = new CloudFunctions(request, saturation);
        Solved[] solvers =
        [
            DewPoint(request, reference, saturation),
            CloudTrial.AtPressure(request, reference, clouds, isRatio: false).Solve(clouds.Condensate, kelvins),
            CloudTrial.AtPressure(request, reference, clouds, isRatio: true).Solve(clouds.CondensateRatio, kelvins),
            CloudTrial.AtDensity(request, reference, clouds).Solve(clouds.LiquidAtDensity, kelvins),
        ];
        return new([.. ClosedForms(request, reference, saturation), .. solvers.Select(s => new Measured(s.Function, s.Bound, "K"))])
        {
            PressureError = saturation.Error,
            TemperatureError = solvers.Max(solved => solved.Bound),
        };
    }

    private static Solved DewPoint(Request request, Reference reference, SaturationFunctions saturation)
    {
        double[] t = Temperatures(request, saturation, Phases.Liquid);
        double[] e = [.. reference.Pressure(t, Phases.Liquid).Select(request.Precision.Round)], exact = reference.DewPoint(e);

        // The fit does not see the rounding of the logarithm, so one that barely meets the tolerance may have to be made closer.
        return Search.FirstWithin(request.TemperatureTolerance, solved => solved.Bound,
            from halvings in Enumerable.Range(0, 2)
            let fit = saturation.FitDewPoint(Math.ScaleB(request.TemperatureTolerance, -halvings))
            let found = Measure.Absolute.Bound(request.Precision.Run(fit.Function, e), exact, request.Precision)
            select new Solved(fit.Function, Math.Max(found, fit.Error)));
    }

    private static IEnumerable<Measured> ClosedForms(Request request, Reference reference, SaturationFunctions saturation)
    {
        yield return OverOnePhase(saturation.OverLiquid, Phases.Liquid);
        if (saturation.OverIce is { } overIce)
        {
            yield return OverOnePhase(overIce, Phases.Ice);
        }

        double[] t = Temperatures(request, saturation, request.Phases);
        Saturated exact = reference.Properties(t, [.. t.Select(_ => CloudSample.HighestPressure)], request.Phases);
        yield return Relative(saturation.Pressure, exact.Pressure, t);
        yield return Relative(saturation.PressureSlope, exact.PressureSlope, t);
        double[] fraction = request.Precision.Run(saturation.LiquidFraction, t);
        double error = request.Phases.IsRamp ? Measure.Absolute.Bound(fraction, exact.LiquidFraction, request.Precision)
            : Measure.Absolute.Worst(fraction, exact.LiquidFraction);
        yield return new(saturation.LiquidFraction, error, "absolute");

        // The error of a humidity is largest at the lowest pressure.
        (double T, double Es)[] air = [.. t.Zip(exact.Pressure).Where(x => CloudSample.IsServed(x.Second))];
        t = [.. air.Select(x => x.T)];
        double[] p = [.. air.Select(x => request.Precision.Round(CloudSample.LowestPressureAt(x.Es)))];
        exact = reference.Properties(t, p, request.Phases);
        yield return Relative(saturation.Humidity, exact.Humidity, t, p);
        yield return Relative(saturation.HumiditySlope, exact.HumiditySlope, t, p);
        yield return Relative(saturation.Ratio, exact.Ratio, t, p);

        Measured OverOnePhase(Function function, Phases phases)
        {
            double[] t = Temperatures(request, saturation, phases);
            return Relative(function, reference.Pressure(t, phases), t);
        }

        Measured Relative(Function function, double[] expected, params double[][] arguments) =>
            new(function, Measure.Relative.Bound(request.Precision.Run(function, arguments), expected, request.Precision), "relative");
    }

    private static double[] Temperatures(Request request, SaturationFunctions saturation, Phases phases) =>
        [.. saturation.Smooth(phases).SelectMany(part => part.Samples(request.Precision.SampleCount, request.Precision))];
}

/// <summary>A public function of the file, and the worst error found in it.</summary>
internal sealed record Measured(Function Function, double Worst, string Unit);
