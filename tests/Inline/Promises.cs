namespace MoistAir.Inline.Tests;

/// <summary>What docs/inline.md promises of the compiled functions. The air is random, and so not that which the tool tried.</summary>
internal sealed class Promises(Case example, Evaluate evaluate, int count = 12_000)
{
    private static readonly string[] Clouds = ["Condensate", "CondensateRatio", "LiquidAtDensity"];

    private readonly ThermodynamicConstants _c = example.Constants;

    private IEnumerable<(string Name, int[] Reads)> Functions =>
        Results.Functions.Where(function => example.HasIce || function.Name != "SaturationPressureOverIce");

    public void Check()
    {
        AgreeWithTheKernels();
        GiveNoCloudInClearAir();
        RaiseNothingOnValidInput();
        HoldBeyondTheRange();
        KeepNaN();
    }

    private double[] Kernel(Action<double[]> fill)
    {
        double[] column = new double[count];
        fill(column);
        return column;
    }

    /// <param name="stated">Errors by function, which must hold beside the tolerances.</param>
    public void AgreeWithTheKernels(Dictionary<string, double>? stated = null)
    {
        Point[] air = Air(isCloudy: true);
        Results actual = evaluate(air, traps: true);
        double[] t = Of(a => a.T), p = Of(a => a.P), tl = Of(a => a.Tl);
        double[] theta = Kernel(y => Adiabatic.PotentialTemperature<double>(tl, p, y, _c));
        (Surface surface, double tolerance, double kelvins) = (example.Surface, example.Tolerance, example.TemperatureTolerance);
        double[] liquid = Kernel(y => Saturation.Properties<double>(t, p, new() { LiquidFraction = y }, surface, _c));

        Relative("SaturationPressure", tolerance, y => Saturation.VaporPressure<double>(t, y, surface, _c));
        Relative("SaturationPressureOverLiquid", tolerance, y => Saturation.VaporPressure<double>(t, y, Surface.Liquid, _c));
        if (example.HasIce)
        {
            Relative("SaturationPressureOverIce", tolerance, y => Saturation.VaporPressure<double>(t, y, Surface.Ice, _c));
        }

        // Up to es = 0.2 p, a humidity magnifies the error of es by 1/0.8.
        Relative("SaturationHumidity", 1.25 * tolerance, y =>
            Saturation.Properties<double>(t, p, new() { SpecificHumidity = y }, surface, _c));
        Relative("SaturationRatio", 1.25 * tolerance, y => Saturation.Properties<double>(t, p, new() { MixingRatio = y }, surface, _c));
        Relative("SaturationPressureSlope", 100 * tolerance, y =>
            Saturation.Properties<double>(t, p, new() { VaporPressureSlope = y }, surface, _c));
        Relative("SaturationHumiditySlope", 100 * tolerance, y =>
            Saturation.Properties<double>(t, p, new() { SpecificHumiditySlope = y }, surface, _c));
        Within("LiquidFraction", liquid, example.IsFloat ? 2e-6 : 1e-14, _ => 1);
        Within("DewPoint", Kernel(y => Saturation.DewPoint<double>(Of(a => a.E), y, Surface.Liquid, _c)), kelvins, _ => 1);
        Within(
            "Condensate",
            Kernel(y => Condensation.FromPotentialTemperature<double>(theta, p, Of(a => a.Qt), new() { Condensate = y }, surface, _c)),
            kelvins, i => 1 / Warming(liquid[i]));

        double[] rl = new double[count], ri = new double[count];
        Condensation.FromMixingRatios<double>(tl, p, Of(a => a.Rt), 0.0, 0.0, new() { LiquidRatio = rl, IceRatio = ri }, surface, _c);
        Within("CondensateRatio", [.. rl.Zip(ri, (a, b) => a + b)], kelvins, i => 1 / Warming(liquid[i]));
        Within(
            "LiquidAtDensity",
            Kernel(y => Condensation.AtConstantDensity<double>(
                Of(a => a.T0), Of(a => a.Rho), Of(a => a.Qv), Of(a => a.Ql), new() { Liquid = y }, _c)),
            kelvins, i => 1 / WarmingAtDensity(air[i].T0));
        Assert.All(Clouds, name => Assert.InRange(actual[name].Max(), 4.5e-3, 5.5e-3));

        double[] Of(Func<Point, double> value) => [.. air.Select(value)];

        void Relative(string name, double bound, Action<double[]> kernel)
        {
            double[] expected = Kernel(kernel);
            Within(name, expected, bound, i => Math.Abs(expected[i]));
        }

        void Within(string name, double[] expected, double allowed, Func<int, double> unit)
        {
            double Bound(int i) => Math.Min(allowed, stated?[name] ?? allowed) * unit(i);
            foreach (int i in Enumerable.Range(0, count).Where(i => !(Math.Abs(actual[name][i] - expected[i]) <= Bound(i))))
            {
                Assert.Fail($"{name} is {actual[name][i]}, not within {Bound(i)} of {expected[i]}, at {air[i]}.");
            }
        }
    }

    private void GiveNoCloudInClearAir()
    {
        Results actual = evaluate(Air(isCloudy: false), traps: true);
        Assert.All(Clouds, name => Assert.Equal([0], actual[name].Select(BitConverter.DoubleToInt64Bits).Distinct()));
    }

    /// <summary>The corners of the valid ranges of docs/reference.md, and values between.</summary>
    private void RaiseNothingOnValidInput()
    {
        Point[] corners =
        [
            .. from t in new[] { 100, 150, example.Range.From, 233.15, 253, 273.15, 300, example.Range.To, 373, 500 }
               from level in new[] { (P: 1e-6, Rho: 1e-12), (P: 1, Rho: 1e-5), (P: 1e3, Rho: 1e-2), (P: 1e5, Rho: 1), (P: 1e8, Rho: 1e3) }
               from q in new[] { -0.01, 0, 1e-30, 1e-6, 0.02, 0.3, 1 }
               from ql in new[] { -0.01, 0, 0.01, 0.1, 1 }
               let e = q < 0 ? -1e3 : q * level.P
               select new Point(t, level.P, e, t, q, q > 0.1 ? 100 * q : q, t, level.Rho, Math.Min(q, 1 - ql), ql),
        ];
        Results actual = evaluate(corners, traps: true);
        foreach ((string name, _) in Functions)
        {
            foreach (int i in Enumerable.Range(0, corners.Length).Where(i => !double.IsFinite(actual[name][i]) || actual[name][i] < 0))
            {
                Assert.Fail($"{name} is {actual[name][i]} at {corners[i]}.");
            }
        }

        Assert.All(corners.Zip(actual["Condensate"]), x => Assert.InRange(x.Second, 0, 1.2 * Math.Max(x.First.Qt, 0)));
    }

    private void HoldBeyondTheRange()
    {
        (double from, double to) = example.Range;
        Point usual = Air(isCloudy: true)[0];
        double[] t = [from, from - 1, 1, -1e30, to, to + 1, 1e30, double.PositiveInfinity], e = [1e-30, 0, -5, -1e30, 1e6, 1e8, 1e30, 3e38];
        Results actual = evaluate([.. t.Zip(e, (t, e) => usual with { T = t, E = e, P = 1e-3 })], traps: false);
        foreach (string name in new[] { "SaturationPressure", "SaturationPressureSlope", "SaturationPressureOverLiquid" })
        {
            Assert.All(Enumerable.Range(0, t.Length), i =>
                Assert.Equal(1, actual[name][i] / actual[name][i < 4 ? 0 : 4], example.Tolerance));
        }

        Assert.All(actual["DewPoint"][..4], dewPoint => Assert.InRange(dewPoint, from, from + example.TemperatureTolerance));
        Assert.All(actual["DewPoint"][4..], dewPoint => Assert.InRange(dewPoint, to - example.TemperatureTolerance, to));

        double eps = _c.MolarMassRatio;
        Assert.Equal(0.99 * eps / (1 - 0.99 * (1 - eps)), actual["SaturationHumidity"][4], 1e-6);
        Assert.Equal(99 * eps, actual["SaturationRatio"][4], 1e-3);
        Assert.Equal(0, actual["SaturationHumiditySlope"][4]);
    }

    private void KeepNaN()
    {
        foreach (Point usual in new[] { Air(isCloudy: true)[0], Air(isCloudy: false)[0] })
        {
            int[] columns = [.. Enumerable.Range(0, usual.Values.Length)];
            Point[] points = [.. columns.Select(k => Point.Of([.. usual.Values.Select((x, i) => i == k ? double.NaN : x)]))];
            Results actual = evaluate(points, traps: false);
            Assert.All(Functions, function =>
                Assert.Equal(columns.Select(function.Reads.Contains), actual[function.Name].Select(double.IsNaN)));
        }
    }

    private double Warming(double liquid) =>
        (liquid * _c.Liquid.ReferenceLatentHeat + (1 - liquid) * _c.Ice.ReferenceLatentHeat) / _c.DryAir.HeatCapacity;

    private double WarmingAtDensity(double t) =>
        (Scalar.Saturation.LatentHeat(t, Surface.Liquid, _c) - _c.VaporGasConstant * t) / (_c.DryAir.HeatCapacity - _c.DryAirGasConstant);

    /// <summary>Air that is served, with up to 5 g/kg of cloud, or with up to 99.9 % of the water that would saturate it.</summary>
    /// <remarks>Half of the clouds lie close to an edge, on either side, and often at the limits of pressure and thickness.</remarks>
    private Point[] Air(bool isCloudy)
    {
        var random = new Random(20);
        double[] edges = example.Edges;
        return [.. Enumerable.Repeat(0, int.MaxValue).Select(_ => Draw()).OfType<Point>().Take(count)];

        Point? Draw()
        {
            bool isAtEdge = isCloudy && random.Next(2) == 0;
            double t = isAtEdge
                ? edges[random.Next(edges.Length)] + (2 * random.Next(2) - 1) * Math.Pow(10, -4 * random.NextDouble())
                : double.Lerp(example.Range.From + 0.01, example.Range.To - 0.01, random.NextDouble());
            double p = 1e4 * Math.Pow(11, Share()), rho = p / (_c.DryAirGasConstant * t);
            double cloud = isCloudy ? 5e-3 * Share() : 0, share = isCloudy ? 1 : 0.999 * Math.Sqrt(random.NextDouble());
            var saturated = Scalar.Saturation.Properties(t, p, example.Surface, _c);
            double e = Scalar.Saturation.VaporPressure(t, Surface.Liquid, _c);
            double ql = isCloudy ? 5e-3 * Share() : 0;
            double t0 = Enumerable.Range(0, 6).Aggregate(t, (start, _) => t - WarmingAtDensity(start) * (cloud - ql));
            var point = new Point(
                t, p, e, t - Warming(saturated.LiquidFraction) * cloud, share * saturated.SpecificHumidity + cloud,
                share * saturated.MixingRatio + cloud, t0, rho, share * e / (rho * _c.VaporGasConstant * t) + cloud - ql, ql);
            return Math.Max(e, saturated.VaporPressure) < 0.2 * p && t > example.Range.From && t < example.Range.To
                ? Point.Of([.. point.Values.Select(x => example.IsFloat ? (float)x : x)])
                : null;

            double Share() => isAtEdge ? Math.Clamp(1.2 * random.NextDouble() - 0.1, 0, 1) : random.NextDouble();
        }
    }
}
