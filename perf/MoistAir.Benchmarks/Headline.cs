namespace MoistAir.Benchmarks;

/// <summary>A headline kernel's call. Temperature is an argument so that the caller can ask for the derivative by it.</summary>
internal delegate void KernelCall<T>(Air<T> air, Input<T> temperature, Execution execution) where T : unmanaged, IFloatingPointIeee754<T>;

/// <summary>One formula and its contenders. The name is also that of its loop in peer.c.</summary>
internal sealed record Headline<T>(string Name, KernelCall<T> Call, Action<Air<T>> ScalarLoop, Action<Air<T>> Chain)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private static readonly ThermodynamicConstants s_magnus = new() { SaturationFormula = SaturationFormula.Magnus };
    private static readonly ThermodynamicConstants s_murphyKoop = new() { SaturationFormula = SaturationFormula.MurphyKoop };

    /// <summary>The headline set, every input a column.</summary>
    public static Headline<T>[] All { get; } =
    [
        new("ClausiusClapeyron", (a, t, x) => Saturation.VaporPressure(t, a.Result, execution: x),
            ScalarLoops<T>.ClausiusClapeyron, a => Chains<T>.ClausiusClapeyron(a, a.Result)),
        new("Magnus", (a, t, x) => Saturation.VaporPressure(t, a.Result, constants: s_magnus, execution: x),
            ScalarLoops<T>.Magnus, Chains<T>.Magnus),
        new("MurphyKoop", (a, t, x) => Saturation.VaporPressure(t, a.Result, constants: s_murphyKoop, execution: x),
            ScalarLoops<T>.MurphyKoop, Chains<T>.MurphyKoop),
        new("RelativeHumidity", (a, t, x) => Humidity.RelativeHumidity(t, a.Pressure, a.Vapor, a.Result, execution: x),
            ScalarLoops<T>.RelativeHumidity, Chains<T>.RelativeHumidity),
        new("PotentialTemperature", (a, t, x) => Adiabatic.PotentialTemperature(t, a.Pressure, a.Result, execution: x),
            ScalarLoops<T>.PotentialTemperature, Chains<T>.PotentialTemperature),
        new("LiquidIceTheta", (a, t, x) => Adiabatic.LiquidIcePotentialTemperature(
                t, a.Pressure, a.Vapor, a.Liquid, a.Ice, a.Result, execution: x),
            ScalarLoops<T>.LiquidIceTheta, Chains<T>.LiquidIceTheta),
        new("Seq", (a, t, x) => Kohler.EquilibriumSupersaturation(a.Radius, a.DryRadius, t, a.Kappa, a.Result, execution: x),
            ScalarLoops<T>.Seq, a => Chains<T>.Seq(a, a.Result)),
        new("Dv", (a, t, x) => Droplet.VaporDiffusivity(a.Radius, t, a.Pressure, a.Accommodation, a.Result, execution: x),
            ScalarLoops<T>.Dv, a => Chains<T>.Dv(a, a.Result)),
        new("Ka", (a, t, x) => Droplet.ThermalConductivity(a.Radius, t, a.Density, a.Result, execution: x),
            ScalarLoops<T>.Ka, a => Chains<T>.Ka(a, a.Result)),
        new("GrowthRate", (a, t, x) => Droplet.GrowthRate(
                a.Radius, a.DryRadius, t, a.Pressure, a.Density, a.Supersaturation, a.Kappa, a.Accommodation, a.Result, execution: x),
            ScalarLoops<T>.GrowthRate, Chains<T>.GrowthRate),
    ];

    public static Headline<T> Named(string name) => All.Single(headline => headline.Name == name);

    public Action Kernel(Air<T> air, Execution execution = default) => () => Call(air, air.Temperature, execution);

    public Action KernelWithDerivative(Air<T> air) => () => Call(air, Input.WithDerivative<T>(air.Temperature, air.Derivative), default);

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
