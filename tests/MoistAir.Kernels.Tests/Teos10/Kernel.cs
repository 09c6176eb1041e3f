using MoistAir.Kernels.Teos10;
using Results = System.ArraySegment<double>[];

namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>An input's parameter name, valid range, and a typical value.</summary>
internal sealed record Parameter(string Name, double Min, double Max, double Typical)
{
    public static Parameter Pressure { get; } = new("pressure", 0.01, 5e6, 9e4);

    public static Parameter AirFraction { get; } = new("airFraction", 0, 1, 0.998);

    public static Parameter Entropy { get; } = new("entropy", -3e3, 2e4, 80);

    public static Parameter Temperature(double min, double max) => new("temperature", min, max, 265);

    /// <summary>Two values in three lie near the typical one, and the others anywhere in the range.</summary>
    public double Draw(Random random)
    {
        double u = random.NextDouble();
        return random.Next(3) > 0 ? Typical + (u - 0.5) * Math.Min(0.05 * Typical, Max - Typical)
            : Min > 0 ? Min + (Max - Min) * u * u * u
            : Min + (Max - Min) * u;
    }
}

/// <summary>One public TEOS-10 method with its options fixed, behind a signature that all share.</summary>
internal sealed record Kernel(string Name, Parameter[] Parameters, string[] ResultNames, Kernel.Method Invoke)
{
    public delegate void Method(Input<double> a, Input<double> b, Input<double> c, Input<double> d, Results results, Execution execution);

    private static readonly Parameter P = Parameter.Pressure, A = Parameter.AirFraction, S = Parameter.Entropy;
    private static readonly Parameter WetTemperature = Parameter.Temperature(235, 473);
    private static readonly string[] Destination = ["destination"];

    public static Kernel Humid { get; } = new(
        "HumidAir.Properties", [Parameter.Temperature(193, 473), P, A], NamesOf(typeof(HumidAirProperties)),
        (t, p, a, _, r, e) => HumidAir.Properties(t, p, a, ToHumid(r), e));

    public static Kernel Melting { get; } = new(
        "PureWater.MeltingTemperature", [P], Destination, (p, _, _, _, r, e) => PureWater.MeltingTemperature(p, r[0], e));

    public static Kernel Wet { get; } = new(
        "WetAir.Properties", [WetTemperature, P, A], NamesOf(typeof(WetAirProperties)),
        (t, p, w, _, r, e) => WetAir.Properties(t, p, w, ToWet(r), e));

    public static Kernel WetFromEntropy { get; } = new(
        "WetAir.PropertiesFromEntropy", [S, P, A], Wet.ResultNames,
        (s, p, w, _, r, e) => WetAir.PropertiesFromEntropy(s, p, w, ToWet(r), e));

    public static Kernel Potential { get; } = new(
        "WetAir.PotentialProperties", [WetTemperature, P, A, new("referencePressure", P.Min, P.Max, 1e5)], Wet.ResultNames,
        (t, p, w, reference, r, e) => WetAir.PotentialProperties(t, p, w, reference, ToWet(r), e));

    public static Dictionary<string, Kernel> All { get; } = new[] { Humid, Melting, Wet, WetFromEntropy, Potential }
        .Concat(WithSurface(Surface.Liquid)).Concat(WithSurface(Surface.Ice)).ToDictionary(kernel => kernel.Name);

    public static Surface Over(bool ice) => ice ? Surface.Ice : Surface.Liquid;

    public static Kernel[] WithSurface(Surface s) =>
    [
        Pure(s), AtCondensationPressure(s), AtDewPoint(s), Saturated(s), AtCondensationLevel(s),
        .. Enum.GetValues<RelativeHumidityDefinition>().SelectMany(d => new[] { RelativeHumidity(s, d), AirFraction(s, d) }),
    ];

    public static Kernel RelativeHumidity(Surface s, RelativeHumidityDefinition d) => new(
        $"HumidAir.RelativeHumidity {s} {d}", [T(s), P, A], Destination,
        (t, p, a, _, r, e) => HumidAir.RelativeHumidity(t, p, a, r[0], s, d, e));

    public static Kernel AirFraction(Surface s, RelativeHumidityDefinition d) => new(
        $"HumidAir.AirFractionFromRelativeHumidity {s} {d}", [T(s), P, new("relativeHumidity", 0, 5, 0.7)], Destination,
        (t, p, rh, _, r, e) => HumidAir.AirFractionFromRelativeHumidity(t, p, rh, r[0], s, d, e));

    public static Kernel Pure(Surface s) => new(
        $"PureWater.Saturation {s}", [T(s)], NamesOf(typeof(PureWaterSaturation)), (t, _, _, _, r, e) =>
            PureWater.Saturation(t, new() { Pressure = r[0], VaporDensity = r[1], CondensateDensity = r[2], LatentHeat = r[3] }, s, e));

    public static Kernel AtCondensationPressure(Surface s) =>
        Case($"AtCondensationPressure {s}", T(s), A, (t, a, _, _, r, e) => SaturatedAir.AtCondensationPressure(t, a, ToState(r), s, e));

    public static Kernel AtDewPoint(Surface s) =>
        Case($"AtDewPoint {s}", P, A, (p, a, _, _, r, e) => SaturatedAir.AtDewPoint(p, a, ToState(r), s, e));

    public static Kernel Saturated(Surface s) => Case($"At {s}", T(s), P, (t, p, _, _, r, e) => SaturatedAir.At(t, p, ToState(r), s, e));

    public static Kernel AtCondensationLevel(Surface s) =>
        Case($"AtCondensationLevel {s}", S, A, (eta, a, _, _, r, e) => SaturatedAir.AtCondensationLevel(eta, a, ToState(r), s, e));

    /// <summary>All results of one element, by name.</summary>
    public Dictionary<string, double> At(params double[] inputs) =>
        ResultNames.Zip(Run([.. inputs.Select(input => new[] { input })]), (name, column) => (name, column[0])).ToDictionary();

    /// <summary>The first result of one element.</summary>
    public double Value(params double[] inputs) => At(inputs)[ResultNames[0]];

    /// <summary>All results of some columns.</summary>
    public double[][] Run(double[][] inputs, Execution execution = default)
    {
        double[][] results = [.. ResultNames.Select(_ => new double[inputs[0].Length])];
        Run(inputs, [.. results.Select(column => new ArraySegment<double>(column))], execution);
        return results;
    }

    public void Run(double[][] inputs, Results results, Execution execution = default)
    {
        int last = inputs.Length - 1;
        Invoke(inputs[0], inputs[Math.Min(1, last)], inputs[Math.Min(2, last)], inputs[last], results, execution);
    }

    public double[][] Draw(int count)
    {
        var random = new Random(2010);
        return [.. Parameters.Select(parameter => Enumerable.Range(0, count).Select(_ => parameter.Draw(random)).ToArray())];
    }

    private static Parameter T(Surface s) => s == Surface.Ice ? Parameter.Temperature(193, 273.16) : Parameter.Temperature(235, 400);

    private static Kernel Case(string name, Parameter first, Parameter second, Method method) =>
        new("SaturatedAir." + name, [first, second], NamesOf(typeof(SaturatedState)), method);

    private static string[] NamesOf(Type results) => [.. results.GetProperties().OrderBy(p => p.MetadataToken).Select(p => p.Name)];

    private static HumidAirProperties ToHumid(Results r) => new()
    {
        Density = r[0],
        GibbsEnergy = r[1],
        Entropy = r[2],
        Enthalpy = r[3],
        HeatCapacity = r[4],
        SoundSpeed = r[5],
        VaporChemicalPotential = r[6],
        ThermalExpansion = r[7],
        Compressibility = r[8],
        LapseRate = r[9],
        ChemicalCoefficient = r[10],
    };

    private static SaturatedState ToState(Results r) => new()
    {
        Temperature = r[0],
        Pressure = r[1],
        AirFraction = r[2],
        SpecificHumidity = r[3],
        Density = r[4],
        VaporDensity = r[5],
        CondensateDensity = r[6],
        Entropy = r[7],
        LatentHeat = r[8],
        LatentVolume = r[9],
        AirFractionByTemperature = r[10],
        AirFractionByPressure = r[11],
    };

    private static WetAirProperties ToWet(Results r) => new()
    {
        Temperature = r[0],
        Density = r[1],
        GibbsEnergy = r[2],
        Entropy = r[3],
        Enthalpy = r[4],
        HeatCapacity = r[5],
        ThermalExpansion = r[6],
        Compressibility = r[7],
        IsentropicCompressibility = r[8],
        LapseRate = r[9],
        LiquidFraction = r[10],
        VaporFraction = r[11],
        GibbsByAirFraction = r[12],
        EntropyByAirFraction = r[13],
        VolumeByAirFraction = r[14],
    };
}
