namespace MoistAir.Inline;

/// <summary>Tries solvers on cloudy air, and finds the worst error of each.</summary>
/// <remarks>
/// A few probes screen every solver. One that passes meets them all, and then a search climbs from the worst of them. The peak that it
/// finds joins the screen, since the next solver is likely to fail there too.
/// </remarks>
internal sealed class CloudTrial
{
    private const int MostSteps = 6, ScreenStride = 61, Finalists = 3, Climbers = 40, Rounds = 20, MovesPerRound = 24;

    /// <summary>A peak may be the edge of a cliff, which a climb comes close to but does not reach.</summary>
    private const double Unclimbed = 1.1;

    private static readonly double[] Bends = [0.43, 0.41, 0.42, 0.44, 0.45, 0.47];

    private readonly Request _request;
    private readonly Phases _phases;
    private readonly Func<Probe[], CloudSample> _sample;
    private readonly Kink[] _kinks;
    private readonly Probes _probes;
    private readonly Probe[] _everywhere;
    private readonly CloudSample _all;
    private readonly List<Probe> _screened;
    private CloudSample _screen;

    private CloudTrial(Request request, Reference reference, Phases phases, Func<Probe[], CloudSample> sample)
    {
        (_request, _phases, _sample) = (request, phases, sample);
        Interval[] parts = new Interval(request.Range.From, Warmest(request.Range, reference, phases)).Cut(reference.Kinks(phases));
        double[] coldEnds = [.. parts.Select(part => part.From)];
        _kinks = [.. coldEnds.Zip(reference.Pressure(coldEnds, phases), (t, es) => new Kink(t, es))];
        _probes = new(parts);
        _everywhere = _probes.Everywhere(t => CloudSample.LargestCloud * sample([new(t, 1, 1, 0)]).Warming[0]);
        _all = sample(_everywhere);
        _screened = [.. _everywhere.Where((_, i) => i % ScreenStride == 0)];
        _screen = sample([.. _screened]);
    }

    /// <summary>What a compiler may add to an error, by fusing operations.</summary>
    private double Rounding => Measure.Absolute.Roundings * _request.Precision.Rounding * _request.Range.To;

    public static CloudTrial AtPressure(Request request, Reference reference, CloudFunctions clouds, bool isRatio) =>
        new(request, reference, request.Phases, probes => CloudSample.AtPressure(probes, request, reference, clouds, isRatio));

    public static CloudTrial AtDensity(Request request, Reference reference, CloudFunctions clouds) =>
        new(request, reference, Phases.Liquid, probes => CloudSample.AtDensity(probes, request, reference, clouds));

    /// <summary>The solver with the fewest steps that meets the tolerance, or else the closest.</summary>
    public Solved Solve(Func<Solver, Function> write, double tolerance)
    {
        List<Function> missed = [];
        foreach (Solver solver in Solvers())
        {
            Function[] variants =
                [.. Bends.Take(solver.Steps is 2 or 3 ? Bends.Length : 1).Select(bend => write(solver with { Bend = bend }))];
            if (Best(variants, tolerance) is { } solved)
            {
                return solved;
            }

            missed.AddRange(variants);
        }

        return Best(missed, double.PositiveInfinity)!;
    }

    /// <summary>The warm end of the range, or the temperature from which es is too high for any pressure.</summary>
    private static double Warmest(Interval range, Reference reference, Phases phases)
    {
        (double served, double beyond) = (range.From, range.To);
        for (double t = range.To; t > served; t = Math.Min((served + beyond) / 2, Math.BitDecrement(beyond)))
        {
            (served, beyond) = CloudSample.IsServed(reference.Pressure([t], phases)[0]) ? (t, beyond) : (served, t);
        }

        return served;
    }

    /// <summary>The cheapest first. Where es has no sharp kink, a rough slope in the second of three steps pays for a ceiling.</summary>
    private IEnumerable<Solver> Solvers() =>
        from steps in Enumerable.Range(1, MostSteps)
        from starts in Starts()
        from roughSteps in Enumerable.Range(0, steps == 3 && starts.Length == 0 && !_phases.IsRamp ? 3 : 2).Reverse()
        from ceiling in Ceilings(steps, starts)
        select new Solver(steps, roughSteps, starts, ceiling, Bends[0]);

    /// <summary>With starts, the clouds that overshoot the range can be too few for any probe to meet, so a ceiling is a must.</summary>
    private double?[] Ceilings(int steps, Kink[] starts) =>
        steps == 1 ? [null] : starts.Length > 0 ? [_request.Range.To] : [null, _request.Range.To];

    /// <summary>No kink, those of a ramp, with them the cold end of the range, below which es is flat, and then all.</summary>
    private IEnumerable<Kink[]> Starts()
    {
        Kink[] ramp = [.. _kinks.Skip(1).Where(kink => kink.T == _phases.AllIce || kink.T == _phases.AllLiquid)];
        return new Kink[][] { [], ramp, [_kinks[0], .. ramp], _kinks }.DistinctBy(starts => starts.Length);
    }

    /// <summary>Of the few that do best on the screen, the one with the least error, if that meets the tolerance.</summary>
    private Solved? Best(IEnumerable<Function> functions, double tolerance)
    {
        Solved? best = null;
        foreach (Function function in functions.OrderBy(Screen).Take(Finalists))
        {
            double limit = best?.Bound ?? tolerance;
            if (Bound(Screen(function)) <= limit && Worst(function, limit) is var worst && Bound(worst) <= limit)
            {
                best = new(function, Bound(worst));
            }
        }

        return best;
    }

    private double Bound(double worst) => Unclimbed * worst + Rounding;

    private double Screen(Function function) => _screen.Errors(function, _request.Precision).Max();

    /// <summary>The worst error, or one that shows the bound to exceed the limit.</summary>
    private double Worst(Function function, double limit)
    {
        // Each climber starts from a region of its own, so that they do not all go up one peak.
        (Probe At, double Error)[] climbers =
        [
            .. _everywhere.Zip(_all.Errors(function, _request.Precision))
                .OrderByDescending(x => x.Second)
                .DistinctBy(x => (Math.Floor(x.First.T / 2), Math.Round(4 * x.First.Pressure), Math.Round(4 * x.First.Cloud)))
                .Take(Climbers),
        ];
        double reach = 1;
        for (int round = 0; round < Rounds && Bound(climbers.Max(each => each.Error)) <= limit; round++, reach *= 0.75)
        {
            Climb(function, climbers, round, reach);
        }

        double screened = Screen(function);
        (Probe peak, double worst) = climbers.MaxBy(each => each.Error);
        _screened.Add(peak);
        _screen = _sample([.. _screened]);
        return Math.Max(worst, screened);
    }

    /// <summary>Moves each climber to the worst of some points around it. Most keep close to its temperature, for narrow peaks.</summary>
    private void Climb(Function function, (Probe At, double Error)[] climbers, int round, double reach)
    {
        Probe[] moves =
        [
            .. from climber in climbers
               let kelvins = new[] { 3, 0.3, 0.01, _probes.DistanceFromEdge(climber.At) }
               from k in Enumerable.Range(0, MovesPerRound)
               select _probes.Moved(climber.At, round * MovesPerRound + k, reach * kelvins[k % kelvins.Length], 0.2 * reach),
        ];
        double[] errors = _sample(moves).Errors(function, _request.Precision);
        for (int i = 0; i < moves.Length; i++)
        {
            ref (Probe At, double Error) climber = ref climbers[i / MovesPerRound];
            climber = errors[i] > climber.Error ? (moves[i], errors[i]) : climber;
        }
    }
}

/// <summary>A function with what its error will not exceed, in K.</summary>
internal sealed record Solved(Function Function, double Bound);
