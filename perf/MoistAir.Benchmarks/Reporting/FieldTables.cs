using System.Runtime.CompilerServices;

namespace MoistAir.Benchmarks;

/// <summary>The tables on whole fields, where memory sets the pace, and on fused kernels.</summary>
internal static class FieldTables
{
    public const int Elements = 1 << 24;

    private static readonly Lazy<Air<double>> s_field = new(() => new(Elements));

    public static Air<double> Field => s_field.Value;

    public static string Streaming()
    {
        Air<double> a = Field;
        double[] y = a.Result;
        var table = new Table("Kernel", "ns", "Streaming loop: ns", "× its speed", "Bytes allocated");
        void Add(string name, Action kernel, params double[][] columns)
        {
            double[] ns = Race.Run(Elements, kernel, () => Stream(columns, y));
            table.Add(name, ns[0], ns[1], ns[1] / ns[0], Race.AllocatedBytes(kernel));
        }

        Add("`Mixture.Density`", () => Mixture.Density<double>(a.Temperature, a.Pressure, a.Vapor, a.Liquid, a.Ice, y),
            a.Temperature, a.Pressure, a.Vapor, a.Liquid, a.Ice);
        Add("`Mixture.GasConstant`", () => Mixture.GasConstant<double>(a.Vapor, a.Liquid, a.Ice, y), a.Vapor, a.Liquid, a.Ice);
        Add("Saturation pressure, Magnus", Headline<double>.Named("Magnus").Kernel(a), a.Temperature);
        Add("Saturation pressure, Clausius-Clapeyron", Headline<double>.Named("ClausiusClapeyron").Kernel(a), a.Temperature);
        return table.ToString();
    }

    public static string Sharing()
    {
        var table = new Table("Call", "ns", "Against", "× its speed");
        double[] state = Race.Run(Elements, () => Fused(Field), () => Separate(Field));
        table.Add("`Mixture.State` with all results against eight calls, 16 M elements", state[0], state[1], state[1] / state[0]);

        var a = new Air<double>(4096);
        double[] growth = Race.Run(
            a.Length,
            () => Droplet.GrowthRate(a.Radius, a.DryRadius, 283.15, 85000.0, 1.04, a.Supersaturation, a.Kappa, a.Accommodation, a.Result),
            () => Droplet.GrowthRate(a.Radius, a.DryRadius, 283.15, 85000.0, 1.04, a.Supersaturation, a.Kappa, 1.0, a.Result),
            Headline<double>.Named("GrowthRate").Kernel(a));
        table.Add("Growth rate with one T, p and ρ against all columns, 4,096 elements", growth[0], growth[2], growth[2] / growth[0]);
        table.Add("The same with one accommodation coefficient too", growth[1], growth[2], growth[2] / growth[1]);
        return table.ToString();
    }

    private static void Fused(Air<double> a) => Mixture.State(a.Temperature, a.Pressure, a.Vapor, a.Liquid, a.Ice, new AirState<double>
    {
        GasConstant = a.Result,
        HeatCapacity = a.Derivative,
        Density = a.Spare(0),
        VirtualTemperature = a.Spare(1),
        PotentialTemperature = a.Spare(2),
        SaturationVaporPressure = a.Spare(3),
        SaturationSpecificHumidity = a.Spare(4),
        RelativeHumidity = a.Spare(5),
    });

    private static void Separate(Air<double> a)
    {
        Mixture.GasConstant(a.Vapor, a.Liquid, a.Ice, a.Result);
        Mixture.HeatCapacity(a.Vapor, a.Liquid, a.Ice, a.Derivative);
        Mixture.Density(a.Temperature, a.Pressure, a.Vapor, a.Liquid, a.Ice, a.Spare(0));
        Mixture.VirtualTemperature(a.Temperature, a.Vapor, a.Liquid, a.Ice, a.Spare(1));
        Adiabatic.PotentialTemperature(a.Temperature, a.Pressure, a.Spare(2));
        Saturation.VaporPressure(a.Temperature, a.Spare(3));
        Saturation.SpecificHumidityFromPressure(a.Temperature, a.Pressure, a.Spare(4));
        Humidity.RelativeHumidity(a.Temperature, a.Pressure, a.Vapor, a.Spare(5));
    }

    /// <summary>Sums one, three or five columns: the least work that still moves the same bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Stream(double[][] columns, double[] result)
    {
        int count = columns.Length;
        ref double a = ref columns[0][0], b = ref columns[1 % count][0], c = ref columns[2 % count][0];
        ref double d = ref columns[3 % count][0], e = ref columns[4 % count][0], y = ref result[0];
        for (nuint i = 0; i < Elements; i += (nuint)Vector<double>.Count)
        {
            Vector<double> sum = Vector.LoadUnsafe(ref a, i);
            sum = count >= 3 ? sum + Vector.LoadUnsafe(ref b, i) + Vector.LoadUnsafe(ref c, i) : sum;
            sum = count >= 5 ? sum + Vector.LoadUnsafe(ref d, i) + Vector.LoadUnsafe(ref e, i) : sum;
            sum.StoreUnsafe(ref y, i);
        }
    }
}
