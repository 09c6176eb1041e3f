namespace MoistAir.Samples.Parcel;

/// <summary>An aerosol, the air it starts in, and a constant updraft. SI units; supersaturation is a fraction.</summary>
internal sealed record Scenario(
    string Name, Aerosol Aerosol, double Updraft, double Temperature, double Pressure, double Supersaturation, double Accommodation)
{
    /// <summary>The case of that name among pyrcel's tests.</summary>
    public static Scenario SimpleSulfate { get; } = new(
        "simple_sulfate", Aerosol.Lognormal(medianRadius: 0.05e-6, geometricDeviation: 2, number: 1e9, kappa: 0.54, bins: 50),
        Updraft: 1, Temperature: 283.15, Pressure: 85000, Supersaturation: -0.02, Accommodation: 1);
}

/// <summary>Size bins: the dry radius of each in m, its particles per m³, and their hygroscopicity.</summary>
internal sealed record Aerosol(double[] DryRadius, double[] Number, double[] Kappa)
{
    public int Bins => DryRadius.Length;

    /// <summary>Bins evenly spaced in log r, out to a factor of ten geometric deviations on each side of the median.</summary>
    public static Aerosol Lognormal(double medianRadius, double geometricDeviation, double number, double kappa, int bins)
    {
        double width = Math.Log(geometricDeviation);
        double Edge(int i) => medianRadius * Math.Pow(10 * geometricDeviation, 2.0 * i / bins - 1);
        double PerRadius(double r) =>
            number / (Math.Sqrt(Math.Tau) * width * r) * Math.Exp(-0.5 * Math.Pow(Math.Log(r / medianRadius) / width, 2));

        (double Low, double High)[] edges = [.. Enumerable.Range(0, bins).Select(i => (Edge(i), Edge(i + 1)))];
        return new(
            DryRadius: [.. edges.Select(bin => Math.Sqrt(bin.Low * bin.High))],
            Number: [.. edges.Select(bin => (bin.High - bin.Low) * (PerRadius(bin.Low) + PerRadius(bin.High)) / 2)],
            Kappa: [.. Enumerable.Repeat(kappa, bins)]);
    }
}
