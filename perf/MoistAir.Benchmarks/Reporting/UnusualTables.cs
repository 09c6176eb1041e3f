using static MoistAir.Benchmarks.Race;

namespace MoistAir.Benchmarks;

/// <summary>The tables of what lies off the fastest way: unusual air, cloud inside a ramp, and constants that are used once.</summary>
internal static class UnusualTables
{
    public static string Air()
    {
        var table = new Table("Kernel", "240 to 305 K: ns", "150 to 175 K", "335 to 360 K", "One in ten at 170 K", "One in 100");
        Air<double>[] airs = [new(InCache), Between(150, 175), Between(335, 360), WithCold(10), WithCold(100)];
        foreach (string name in (string[])["ClausiusClapeyron", "Magnus", "MurphyKoop", "RelativeHumidity", "Dv", "GrowthRate"])
        {
            var headline = Headline<double>.Named(name);
            Add(headline.Label, a => headline.Kernel(a));
        }

        Add("`Saturation.DewPoint`", a =>
        {
            double[] e = a.Spare(0);
            Saturation.VaporPressure(a.Temperature, e);
            return () => Saturation.DewPoint(e, a.Result);
        });
        Add("`Humidity.WetBulbTemperature`", a =>
        {
            double[] q = Water(a, 0.5);
            return () => Humidity.WetBulbTemperature(a.Temperature, 1e5, q, a.Result);
        });
        foreach ((string sky, double humidity) in new[] { ("clear", 0.5), ("overcast", 1.05) })
        {
            Add($"`Condensation.FromPotentialTemperature`, {sky}", a =>
            {
                double[] q = Water(a, humidity);
                return () => Condensation.FromPotentialTemperature<double>(a.Temperature, 1e5, q, new() { Condensate = a.Result });
            });
        }

        return table.ToString();

        void Add(string label, Func<Air<double>, Action> bind) => table.Add(label, Run(InCache, [.. airs.Select(bind)]));
    }

    public static string Ramp()
    {
        var ramp = Surface.LinearRamp(233.15, 273.15);
        var table = new Table("Kernel, overcast", "Warm: ns", "Inside the ramp: ns", "× time");
        foreach (SaturationFormula formula in new[] { SaturationFormula.ClausiusClapeyron, SaturationFormula.Flatau })
        {
            var c = new ThermodynamicConstants { SaturationFormula = formula };
            CloudLevel<double>[] levels = [new(1, c), new(1, c, coldest: 258, ramp)];
            Add("Condensation.FromPotentialTemperature", a => () => Condensation.FromPotentialTemperature<double>(
                a.LiquidTheta, a.Pressure[0], a.TotalWater, new() { Condensate = a.Result }, ramp, c));
            Add("SaturationAdjustment.FromLiquidIcePotentialTemperature", a => () =>
                SaturationAdjustment.FromLiquidIcePotentialTemperature<double>(
                    a.LiquidIceTheta, a.Pressure[0], a.TotalWater,
                    new() { Temperature = a.Result, Liquid = a.Liquid, Ice = a.Ice }, ramp, c));

            void Add(string kernel, Func<CloudLevel<double>, Action> bind)
            {
                double[] ns = Run(InCache, [.. levels.Select(bind)]);
                table.Add($"`{kernel}`, `{formula}`", ns[0], ns[1], ns[1] / ns[0]);
            }
        }

        return table.ToString();
    }

    /// <summary>No two sets are alike, so nothing that was derived for one can serve the next.</summary>
    public static string NewConstants()
    {
        var a = new Air<double>(16);
        var ramp = Surface.LinearRamp(233.15, 273.15);
        double[] e = [.. a.Pressure.Select(p => p / 200)];
        double nudge = 0;
        var table = new Table("What changes", "Then es: µs", "Then the dew point", "Then `Condensation` with a ramp");
        Add("`TriplePointPressure`", () => ThermodynamicConstants.Default with { TriplePointPressure = Nudged(611) });
        Add("Six properties", () => ThermodynamicConstants.Default with
        {
            TriplePointPressure = Nudged(611),
            TriplePointTemperature = Nudged(273.16),
            EnergyReferenceTemperature = Nudged(273.15),
            MolarGasConstant = Nudged(8.314),
            Gravity = Nudged(9.8),
            MinTemperature = Nudged(120),
        });
        foreach (SaturationFormula formula in new[] { SaturationFormula.GoffGratch, SaturationFormula.MurphyKoop })
        {
            Add($"`{formula}` and `Gravity`", () => new() { SaturationFormula = formula, Gravity = Nudged(9.8) });
        }

        return table.ToString();

        double Nudged(double value) => value * (1 + (nudge += 1e-12));

        void Add(string label, Func<ThermodynamicConstants> make) => table.Add(label, Run(
            elements: 1000,
            () => Saturation.VaporPressure(a.Temperature, a.Result, constants: make()),
            () => Saturation.DewPoint(e, a.Result, constants: make()),
            () => Condensation.FromPotentialTemperature<double>(a.Temperature, 1e5, 0.005, new() { Condensate = a.Result }, ramp, make())));
    }

    private static Air<double> Between(double from, double to) => new Air<double>(InCache).Between(from, to);

    private static Air<double> WithCold(int every)
    {
        var air = new Air<double>(InCache);
        for (int i = 0; i < air.Length; i += every)
        {
            air.Temperature[i] = 170;
        }

        return air;
    }

    private static double[] Water(Air<double> a, double relativeHumidity)
    {
        double[] q = new double[a.Length];
        Humidity.SpecificHumidityFromRelativeHumidity(a.Temperature, 1e5, relativeHumidity, q);
        return q;
    }
}
