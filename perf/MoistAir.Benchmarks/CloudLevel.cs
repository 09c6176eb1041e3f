namespace MoistAir.Benchmarks;

/// <summary>A level of a cloud model at one pressure, warm by default, with up to 3 g/kg of cloud in runs of ten points.</summary>
internal sealed class CloudLevel<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    public const int Length = 4096;

    /// <summary>The air in equilibrium, but for a cooling of 0.2 K that a step of the model has left in the temperature.</summary>
    public readonly T[] Temperature, Pressure, Density, Vapor, Liquid, Ice, TotalWater, VaporRatio, LiquidRatio;

    /// <summary>θl and θli.</summary>
    public readonly T[] LiquidTheta, LiquidIceTheta;

    public readonly T[] Result = Air<T>.NewColumn(Length);

    public CloudLevel(double cover, ThermodynamicConstants c, double coldest = 288, Surface surface = default)
    {
        const double P = 9e4;
        var random = new Random(2);
        int[] runs = [.. Enumerable.Range(0, Length / 10 + 1)];
        random.Shuffle(runs);
        (double T, double Vapor, double Liquid)[] points = [.. Enumerable.Range(0, Length).Select(i =>
        {
            double t = coldest + 4 * random.NextDouble(), qs = Scalar.Saturation.SpecificHumidityFromPressure(t, P, surface, c);
            return runs[i / 10] < cover * runs.Length
                ? (t, qs, 3e-3 * (0.01 + 0.99 * random.NextDouble()))
                : (t, qs * (0.6 + 0.35 * random.NextDouble()), 0);
        })];

        double exner = Scalar.Adiabatic.Exner(P, c), warming = c.Liquid.ReferenceLatentHeat / c.DryAir.HeatCapacity;
        Temperature = Column(x => x.T - 0.2);
        Pressure = Column(_ => P);
        Density = Column(x => Scalar.Mixture.Density(x.T, P, x.Vapor, 0, 0, c));
        Vapor = Column(x => x.Vapor);
        Liquid = Column(x => x.Liquid);
        Ice = Column(_ => 0);
        TotalWater = Column(x => x.Vapor + x.Liquid);
        VaporRatio = Column(x => x.Vapor / (1 - x.Vapor));
        LiquidRatio = Column(x => x.Liquid / (1 - x.Vapor));
        LiquidTheta = Column(x => (x.T - warming * x.Liquid) / exner);
        LiquidIceTheta = Column(x => Scalar.Adiabatic.LiquidIcePotentialTemperature(x.T, P, x.Vapor, x.Liquid, 0, c));

        T[] Column(Func<(double T, double Vapor, double Liquid), double> value)
        {
            T[] column = Air<T>.NewColumn(Length);
            points.Select(value).Select(T.CreateChecked).ToArray().CopyTo(column, 0);
            return column;
        }
    }
}
