using static MoistAir.Benchmarks.Race;

namespace MoistAir.Benchmarks;

/// <summary>The tables of kernels without a C peer.</summary>
internal static class CostTables
{
    public static string Solvers()
    {
        var table = new Table("Kernel", "float: ns", "double: ns", "double: C units");
        foreach (var (wide, narrow) in Workloads.Solvers(new Air<double>(InCache)).Zip(Workloads.Solvers(new Air<float>(InCache))))
        {
            double[] ns = Run(InCache, CUnit, wide.Run, narrow.Run);
            table.Add(wide.Name, ns[2], ns[1], ns[1] / ns[0]);
        }

        return table.ToString();
    }

    public static string Teos10()
    {
        var air = new Air<double>(InCache);
        var table = new Table("Kernel", "ns", "C units", "Elements with a solution, %");
        foreach (Workload workload in Workloads.Teos10(air))
        {
            double[] ns = Run(InCache, CUnit, workload.Run);
            workload.Run();
            table.Add(workload.Name, ns[1], ns[1] / ns[0], 100.0 * air.Result.Count(double.IsFinite) / InCache);
        }

        return table.ToString();
    }

    public static string Hosts()
    {
        var table = new Table("Kernel, and the model's loop", "ns", "The loop: ns", "× its speed");
        foreach (HostRoutine routine in HostRoutine.All())
        {
            double[] ns = Run(routine.Elements, routine.Kernel, routine.Loop);
            table.Add($"{routine.Label}; {routine.Against}", ns[0], ns[1], ns[1] / ns[0]);
        }

        return table.ToString();
    }

    public static string Formulas()
    {
        Air<double> a = new(InCache), level = new Air<double>(InCache).Between(280, 290);
        var table = new Table("`Saturation.VaporPressure` over liquid", "ns", "C units", "From 280 to 290 K: C units");
        foreach (var formula in typeof(SaturationFormula).GetProperties().Select(named => (SaturationFormula)named.GetValue(null)!))
        {
            var constants = new ThermodynamicConstants { SaturationFormula = formula };
            double[] ns = Run(
                InCache, CUnit,
                () => Saturation.VaporPressure(a.Temperature, a.Result, constants: constants),
                () => Saturation.VaporPressure(level.Temperature, level.Result, constants: constants));
            table.Add($"`{formula}`", ns[1], ns[1] / ns[0], ns[2] / ns[0]);
        }

        return table.ToString();
    }

    public static string SaturationHumidity()
    {
        Air<double> a = new Air<double>(InCache).Between(275, 305);
        double[] t = a.Temperature, p = a.Pressure, es = a.Spare(0), slope = a.Spare(1);
        var ramp = Surface.QuadraticRamp(250.16, 273.16);
        var table = new Table(
            "Formula", "`Saturation.SpecificHumidityFromPressure`: ns", "With a ramp, all points warm: × time",
            "`Saturation.Properties` with es, qs and its slope: × time");
        foreach (var formula in new[] { SaturationFormula.ClausiusClapeyron, SaturationFormula.Ifs, SaturationFormula.GoffGratch })
        {
            var c = new ThermodynamicConstants { SaturationFormula = formula };
            double[] ns = Run(
                InCache,
                () => Saturation.SpecificHumidityFromPressure(t, p, a.Result, constants: c),
                () => Saturation.SpecificHumidityFromPressure(t, p, a.Result, ramp, c),
                () => Saturation.Properties<double>(
                    t, p, new() { VaporPressure = es, SpecificHumidity = a.Result, SpecificHumiditySlope = slope }, constants: c));
            table.Add($"`{formula}`", ns[0], ns[1] / ns[0], ns[2] / ns[0]);
        }

        return table.ToString();
    }
}
