namespace MoistAir.Benchmarks;

/// <summary>Binds a headline kernel's call, so that it is timed through one delegate, like its rivals.</summary>
internal delegate Action KernelCall<T>(Air<T> air, bool withDerivative, Execution execution) where T : unmanaged, IFloatingPointIeee754<T>;

/// <summary>One formula and its contenders. The name is also that of its loop in peer.c.</summary>
internal sealed record Headline<T>(string Name, KernelCall<T> Call, Action<Air<T>> ScalarLoop, Action<Air<T>> Chain)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private static readonly ThermodynamicConstants s_magnus = new() { SaturationFormula = SaturationFormula.Magnus };
    private static readonly ThermodynamicConstants s_murphyKoop = new() { SaturationFormula = SaturationFormula.MurphyKoop };

    /// <summary>The headline set, every input a column.</summary>
    public static Headline<T>[] All { get; } =
    [
        new("ClausiusClapeyron", (a, d, x) => () => Saturation.VaporPressure(a.Variable(d), a.Result, execution: x),
            ScalarLoops<T>.ClausiusClapeyron, a => Chains<T>.ClausiusClapeyron(a, a.Result)),
        new("Magnus", (a, d, x) => () => Saturation.VaporPressure(a.Variable(d), a.Result, constants: s_magnus, execution: x),
            ScalarLoops<T>.Magnus, Chains<T>.Magnus),
        new("MurphyKoop", (a, d, x) => () => Saturation.VaporPressure(a.Variable(d), a.Result, constants: s_murphyKoop, execution: x),
            ScalarLoops<T>.MurphyKoop, Chains<T>.MurphyKoop),
        new("RelativeHumidity", (a, d, x) => () => Humidity.RelativeHumidity(a.Variable(d), a.Pressure, a.Vapor, a.Result, execution: x),
            ScalarLoops<T>.RelativeHumidity, Chains<T>.RelativeHumidity),
        new("PotentialTemperature", (a, d, x) => () => Adiabatic.PotentialTemperature(a.Variable(d), a.Pressure, a.Result, execution: x),
            ScalarLoops<T>.PotentialTemperature, Chains<T>.PotentialTemperature),
        new("LiquidIceTheta", (a, d, x) => () => Adiabatic.LiquidIcePotentialTemperature(
                a.Variable(d), a.Pressure, a.Vapor, a.Liquid, a.Ice, a.Result, execution: x),
            ScalarLoops<T>.LiquidIceTheta, Chains<T>.LiquidIceTheta),
        new("Seq", (a, d, x) => () => Kohler.EquilibriumSupersaturation(
                a.Radius, a.DryRadius, a.Variable(d), a.Kappa, a.Result, execution: x),
            ScalarLoops<T>.Seq, a => Chains<T>.Seq(a, a.Result)),
        new("Dv", (a, d, x) => () => Droplet.VaporDiffusivity(a.Radius, a.Variable(d), a.Pressure, a.Accommodation, a.Result, execution: x),
            ScalarLoops<T>.Dv, a => Chains<T>.Dv(a, a.Result)),
        new("Ka", (a, d, x) => () => Droplet.ThermalConductivity(a.Radius, a.Variable(d), a.Density, a.Result, execution: x),
            ScalarLoops<T>.Ka, a => Chains<T>.Ka(a, a.Result)),
        new("GrowthRate", (a, d, x) => () => Droplet.GrowthRate(
                a.Radius, a.DryRadius, a.Variable(d), a.Pressure, a.Density, a.Supersaturation, a.Kappa, a.Accommodation, a.Result,
                execution: x),
            ScalarLoops<T>.GrowthRate, Chains<T>.GrowthRate),
    ];

    public static Headline<T> Named(string name) => All.Single(headline => headline.Name == name);

    public Action Kernel(Air<T> air, Execution execution = default) => Call(air, withDerivative: false, execution);

    public Action KernelWithDerivative(Air<T> air) => Call(air, withDerivative: true, default);

    /// <summary>Throws unless every contender computes what the kernel does.</summary>
    public void Verify()
    {
        var air = new Air<T>(1000);
        Kernel(air)();
        double[] expected = [.. air.Result.Select(double.CreateChecked)];

        // Seq and the growth rate pass through zero, where the contenders' exp(x) − 1 has only absolute accuracy.
        double tolerance = typeof(T) == typeof(double) ? 1e-11 : 1e-3, typical = expected.Select(Math.Abs).Average();
        foreach ((string who, Action? run) in new (string, Action?)[]
            { ("scalar loop", () => ScalarLoop(air)), ("chain", () => Chain(air)), ("C loop", Peer<T>.Loop(Name, air)) })
        {
            Array.Fill(air.Result, T.NaN);
            run?.Invoke();
            if (run is not null && !air.Result.Zip(expected).All(
                pair => Math.Abs(double.CreateChecked(pair.First) - pair.Second) <= tolerance * (Math.Abs(pair.Second) + typical)))
            {
                throw new InvalidOperationException($"The {who} for {Name} in {typeof(T).Name} disagrees with the kernel.");
            }
        }
    }
}
