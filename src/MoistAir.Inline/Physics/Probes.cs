namespace MoistAir.Inline;

/// <summary>A cloud in equilibrium. All but its temperature are shares, from 0 to 1, of what is served.</summary>
/// <param name="T">The temperature that solves its equation.</param>
/// <param name="Pressure">From the lowest at that temperature to the highest.</param>
/// <param name="Cloud">The condensate.</param>
/// <param name="Liquid">The liquid that the air had before, which matters only at constant density.</param>
internal readonly record struct Probe(double T, double Pressure, double Cloud, double Liquid);

/// <summary>Where to look for the worst error of a solver.</summary>
/// <remarks>
/// A step that starts across a kink from the solution takes the wrong slope, and above the range es is flat. So the error has peaks beside
/// those places, which are only as wide as the error of the step before.
/// </remarks>
/// <param name="parts">The temperatures served, cut at the kinks of es.</param>
internal sealed class Probes(Interval[] parts)
{
    private const int TemperatureCount = 24, ScatteredCount = 2000, EdgeCount = 5000;

    /// <summary>From a kink or an end of the range, in K. The least only says on which side of it a probe lies.</summary>
    private static readonly double[] Distances = [1e-11, 1e-6, 1e-4, 1e-3, 4e-3, 0.015, 0.05, 0.12, 0.25, 0.5, 1];

    /// <summary>How far from there the scattered probes reach, in K.</summary>
    private static readonly double[] Reaches = [0.5, 0.25, 0.12, 0.06, 0.03, 0.015, 8e-3, 4e-3, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7];

    private static readonly double[] Pressures = [0, 0.02, 0.06, 0.14, 0.28, 0.5, 0.75, 1];

    private static readonly double[] Clouds = [0, 0.01, 0.05, 0.12, 0.22, 0.34, 0.46, 0.58, 0.7, 0.8, 0.9, 1];

    /// <summary>Each part, with both its ends closely, and the clouds whose first step starts on either side of its cold end.</summary>
    /// <param name="warming">By how much the thickest cloud warms the air, if it ends at a given temperature.</param>
    public Probe[] Everywhere(Func<double, double> warming)
    {
        IEnumerable<(double T, double Cloud)> near =
            from part in parts
            from t in Distances.SelectMany(d => new[] { part.From + d, part.To - d })
                .Concat(part.Samples(TemperatureCount, Precision.Double))
            from cloud in Clouds
            select (Within(part, t), cloud);
        IEnumerable<(double T, double Cloud)> across =
            from part in parts
            from side in new[] { -1e-3, 1e-3 }
            from cloud in Clouds
            let t = Enumerable.Range(0, 6).Aggregate(part.From, (t, _) => part.From + side + cloud * warming(Served(t)))
            select (Served(t), cloud);
        return
        [
            .. near.Concat(across).SelectMany((x, i) => Pressures.Select((p, k) => new Probe(x.T, p, x.Cloud, (i + k) % 2))),
            .. from part in parts
               from n in Enumerable.Range(1, ScatteredCount)
               let middle = new Probe(part.Middle, 0.5, 0.5, 0.5)
               select Moved(middle, n, 1.1 * part.Reach, 0.6),
            .. from part in parts
               from n in Enumerable.Range(1, EdgeCount)
               let reach = Reaches[n % Reaches.Length]
               from t in new[] { part.From + reach, part.To - reach }
               select Moved(new(Within(part, t), 0.5, 0.7, 0.5), n, reach, 0.6),
        ];
    }

    /// <summary>The nth of a sequence that fills a box around a probe evenly. What leaves the probe's part lands on its edge.</summary>
    public Probe Moved(Probe probe, int n, double kelvins, double share)
    {
        Interval part = PartOf(probe);
        return new(
            Within(part, probe.T + kelvins * Offset(0.8566748838545029)),
            Share(probe.Pressure, 0.7338918566271260),
            Share(probe.Cloud, 0.6287067210378087),
            Share(probe.Liquid, 0.5385972572236101));

        // The strides are the powers of 1/x with x⁵ = x + 1, whose multiples spread well in four dimensions.
        double Offset(double stride) => 2 * (n * stride - Math.Floor(n * stride)) - 1;
        double Share(double from, double stride) => Math.Clamp(from + share * Offset(stride), 0, 1);
    }

    /// <summary>From the nearest kink or end of the range, in K.</summary>
    public double DistanceFromEdge(Probe probe) => Math.Min(probe.T - PartOf(probe).From, PartOf(probe).To - probe.T);

    private static double Within(Interval part, double t) => Math.Max(part.From, Math.Min(t, part.To - Distances[0]));

    private Interval PartOf(Probe probe) => parts.Last(part => part.From <= probe.T);

    private double Served(double t) => Within(new(parts[0].From, parts[^1].To), t);
}
