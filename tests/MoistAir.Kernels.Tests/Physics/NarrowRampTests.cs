using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>On a narrow ramp the temperature no longer tells how much of the cloud is frozen. The heat budget does.</summary>
public abstract class NarrowRampTests<T> : KernelTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private static readonly ThermodynamicConstants C = ThermodynamicConstants.Default;

    /// <summary>In K. The last one stands for ends that are neighbouring doubles.</summary>
    private static readonly double[] Widths = [1, 1e-1, 1e-2, 1e-3, 1e-4, 3e-5, 1e-5, 1e-6, 1e-8, 1e-10, 1e-12, 2e-13, 0];

    [Fact]
    public void ACloudAtTheWarmEnd_HasLittleIce()
    {
        const string Name = "Condensation.FromPotentialTemperature";
        Setting setting = new(C, Surface.LinearRamp(273.15, 273.151));
        double[] x = [Round(261.48), 1e5, Round(0.0085)];
        AssertNear(1.1e-6, Results(Name, x, setting)[3], 3e-7);
        AssertAgreement(Name, setting, [x]);
    }

    [Theory, ClassData<EveryAdjustmentOnARamp>]
    public void KernelAndScalar_FindTheCloudThatTheirInputsCameFrom(string name)
    {
        var kernel = Kernel.Named(name);
        foreach (var (setting, clouds) in Ramps(kernel))
        {
            double[][] rows = [.. clouds.Select(cloud => Inputs(kernel, cloud))];
            T[][] results = kernel.On<T>([.. kernel.Inputs.Select((_, k) => rows.Select(x => T.CreateTruncating(x[k])).ToArray())], setting)
                .Run();
            foreach (var (i, cloud) in clouds.Index())
            {
                Check("The scalar", kernel.Oracle(rows[i], setting), Promise.Epsilon<double>());
                Check("The kernel", Samples.Row(results, i), Epsilon);

                void Check(string who, double[] r, double u)
                {
                    // An error in the budget, in K, freezes or melts cpd/(Li − Ll) of water for each.
                    double kelvins = 32 * u * cloud.Temperature, water = kelvins * 1005 / 333e3;
                    var found = new Cloud(r[0], cloud.P, r[1], r[2], r[3]);
                    double[] errors =
                    [
                        (Budget(kernel, found) - Budget(kernel, cloud)) / kelvins, (found.Total - cloud.Total) / (4 * u * cloud.Total),
                        (found.Temperature - cloud.Temperature) / kelvins,
                        (found.Liquid - cloud.Liquid) / water, (found.Ice - cloud.Ice) / water,
                    ];
                    Assert.True(
                        errors.All(error => Math.Abs(error) <= 1),
                        $"{who} {kernel.Describe(rows[i], setting)} finds {found}, not {cloud}: {string.Join(", ", errors)}.");
                }
            }
        }
    }

    [Theory, ClassData<EveryAdjustmentOnARamp>]
    public void TheErrorBound_HoldsAtAnyWidth(string name) => Assert.All(Ramps(Kernel.Named(name)), ramp => AssertWithinBound(
        Kernel.Named(name), ramp.Setting, ramp.Clouds.Where((_, i) => i % 2 == 0).Select(cloud => Inputs(Kernel.Named(name), cloud))));

    /// <summary>Near the reference temperature an energy is small, so its rounding excuses little.</summary>
    [Theory, ClassData<EveryAdjustmentOnARamp>]
    public void TheErrorBound_HoldsWhereTheLastBitsOfTheTemperatureMeltIce(string name)
    {
        var (kernel, random) = (Kernel.Named(name), new Random(1));
        foreach (var (width, power) in from w in (double[])[1.0 / 16, 1.0 / 8, 1.0 / 2] from n in (int[])[1, 2] select (w, n))
        {
            Surface ramp = power == 1 ? Surface.LinearRamp(268, 268 + width) : Surface.QuadraticRamp(268, 268 + width);
            AssertWithinBound(kernel, new(C, ramp), Enumerable.Range(0, 100).Select(i =>
            {
                double place = i % 2 == 0 ? random.NextDouble() : 1 - Math.Pow(1e-4, random.NextDouble());
                return Inputs(kernel, Saturated(kernel, 268 + place * width, Math.Pow(place, power), 2e-3 * random.NextDouble()));
            }));
        }
    }

    /// <summary>Such air saturates by melting a cloud that is too thin to warm it by a rounding unit.</summary>
    [Theory, ClassData<EveryAdjustmentOnARamp>]
    public void AirAtTheColdEnd_IsNeverLeftSupersaturated(string name)
    {
        var kernel = Kernel.Named(name);
        foreach (double units in (double[])[0.6, 1, 2, 4, 16])
        {
            var setting = new Setting(C, Surface.LinearRamp(250, Round(250 * (1 + units * Epsilon))));
            double[][] rows = [.. ((double[])[0.1, 0.5, 0.9]).Select(lambda => Inputs(kernel, Saturated(kernel, 250, lambda, 0)))];
            AssertWithinBound(kernel, setting, rows);
            foreach (var (result, _) in kernel.Results.Index().Where(r => r.Item.StartsWith("Saturation", StringComparison.Ordinal)))
            {
                Assert.All(rows, x => AssertNear(kernel.Oracle(x, setting)[result], Results(name, x, setting)[result], 1e-6));
            }
        }
    }

    /// <summary>Above the triple point, ice has the higher es. So this air balances as an ice cloud, and as a liquid one.</summary>
    [Fact]
    public void WhereSeveralStatesBalance_TheResultIsOneOfThem()
    {
        const string Name = "Condensation.FromPotentialTemperature";
        Setting setting = new(C, Surface.LinearRamp(280, 280.01));
        double[] x = [279, 1e5, Round(0.0067)];
        double[] states = [.. ((Surface[])[Surface.Ice, Surface.Liquid]).Select(s => Kernel.Named(Name).Oracle(x, new(C, s))[0])];
        Assert.True(states[0] < 280 && states[1] > 280.01);
        foreach (double t in (double[])[Value(Name, x, setting), Kernel.Named(Name).Oracle(x, setting)[0]])
        {
            AssertRounding(states.MinBy(state => Math.Abs(state - t)), t, 64);
        }
    }

    /// <summary>On the ramp es is so steep that Newton's steps are tiny, however far the root is.</summary>
    [Fact]
    public void ADewPointBesideTheRamp_IsNotCaughtOnIt()
    {
        var settings =
            from formula in Setting.FormulasWithIce
            from allIce in (double[])[233, 253, 280]
            from width in (double[])[0.25, 1.0 / 128, 64 * 256 * Epsilon, 256 * Epsilon]
            from surface in (Surface[])[Surface.LinearRamp(allIce, allIce + width), Surface.QuadraticRamp(allIce, allIce + width)]
            select (Setting.Of(formula, surface), allIce, allIce + width);
        foreach (var (setting, allIce, allLiquid) in settings)
        {
            T[] e =
            [
                .. from distance in Enumerable.Range(0, 40).Select(k => Math.Pow(0.8, k))
                   from t in (double[])[allIce - distance, allLiquid + distance]
                   select T.CreateTruncating(Scalar.Saturation.VaporPressure(t, setting.Surface, setting.Constants)),
            ];
            T[] found = new T[e.Length];
            Saturation.DewPoint<T>(e, found, setting.Surface, setting.Constants);
            Assert.All(e.Zip(found), pair => AssertRounding(
                Scalar.Saturation.DewPoint(double.CreateTruncating(pair.First), setting.Surface, setting.Constants),
                double.CreateTruncating(pair.Second), 64));
        }
    }

    /// <summary>In the midst of the ramp, since rounding decides on which side of a kink a cloud at its end lies.</summary>
    [Theory, ClassData<EveryAdjustmentOnARamp>]
    public void Derivatives_KeepTheirBound(string name) => Assert.All(Ramps(Kernel.Named(name)), ramp => AssertAgreement(
        name, ramp.Setting,
        ramp.Clouds.Where(cloud => Math.Min(cloud.Liquid, cloud.Ice) > 1e-4).Select(cloud => Inputs(Kernel.Named(name), cloud))));

    private static void AssertWithinBound(Kernel kernel, Setting setting, IEnumerable<double[]> rows)
    {
        var faults =
            from row in rows
            let x = row.Select(Round).ToArray()
            let oracle = new Neighbourhood<T>(kernel, setting, x)
            from fault in Results(kernel.Name, x, setting).Select((value, result) => oracle.Fault(result, value, []))
            where fault is not null
            select fault;
        Assert.All(faults, Assert.Fail);
    }

    /// <summary>At the freezing point, where both phases have nearly one es, and in the cold, where they differ by a quarter.</summary>
    private static IEnumerable<(Setting Setting, Cloud[] Clouds)> Ramps(Kernel kernel) =>
        from allIce in (double[])[273.15, 250]
        from width in Widths
        from power in (int[])[1, 2]
        let allLiquid = Math.Max(allIce + width, Math.BitIncrement(allIce))
        let clouds =
            from place in (double[])[0, 1e-3, 0.3, 0.8, 0.999, 1]
            from condensate in (double[])[1e-5, 1e-3, 5e-3]
            select Saturated(kernel, double.Lerp(allIce, allLiquid, place), Math.Pow(place, power), condensate)
        select (new Setting(C, power == 1 ? Surface.LinearRamp(allIce, allLiquid) : Surface.QuadraticRamp(allIce, allLiquid)),
            clouds.ToArray());

    /// <summary>A cloud in equilibrium, as this kernel defines that, and in its unit of water.</summary>
    private static Cloud Saturated(Kernel kernel, double t, double lambda, double condensate)
    {
        const double P = 8e4;
        double es = Scalar.Saturation.VaporPressure(t, Surface.Mixed(lambda)), ratio = C.MolarMassRatio * es / (P - es);
        double vapor = kernel.Method.Name switch
        {
            nameof(Condensation.FromMixingRatios) => ratio,
            nameof(SaturationAdjustment.FromInternalEnergy) => es / (Cloud.Density * C.VaporGasConstant * t),
            _ when kernel.Method.DeclaringType == typeof(Condensation) => ratio / (1 + ratio),
            _ => (1 - condensate) * ratio / (1 + ratio),
        };
        return new(t, P, vapor, lambda * condensate, (1 - lambda) * condensate);
    }

    /// <summary>What the kernel conserves, in K.</summary>
    private static double Budget(Kernel kernel, Cloud c) => kernel.Method.Name switch
    {
        nameof(SaturationAdjustment.FromEnthalpy) => Scalar.Energy.Enthalpy(c.Temperature, c.Vapor, c.Liquid, c.Ice) / 1024,
        nameof(SaturationAdjustment.FromInternalEnergy) => Scalar.Energy.InternalEnergy(c.Temperature, c.Vapor, c.Liquid, c.Ice) / 1024,
        nameof(SaturationAdjustment.FromLiquidIcePotentialTemperature) =>
            Scalar.Adiabatic.LiquidIcePotentialTemperature(c.Temperature, c.P, c.Vapor, c.Liquid, c.Ice),
        _ => c.Temperature - (C.Liquid.ReferenceLatentHeat * c.Liquid + C.Ice.ReferenceLatentHeat * c.Ice) / C.DryAir.HeatCapacity,
    };

    private static double[] Inputs(Kernel kernel, Cloud cloud) => [.. kernel.Inputs.Select(input => input switch
    {
        "enthalpy" or "internalEnergy" => 1024 * Budget(kernel, cloud),
        "potentialTemperature" when kernel.Method.DeclaringType == typeof(Condensation) =>
            Budget(kernel, cloud) / Scalar.Adiabatic.Exner(cloud.P),
        "potentialTemperature" or "temperature" => Budget(kernel, cloud),
        "exner" => Scalar.Adiabatic.Exner(cloud.P),
        "pressure" => cloud.P,
        "density" => Cloud.Density,
        "totalWater" or "vaporRatio" => cloud.Total,
        _ => 0,
    })];

    private sealed record Cloud(double Temperature, double P, double Vapor, double Liquid, double Ice)
    {
        public const double Density = 1;

        public double Total => Vapor + Liquid + Ice;
    }
}

public sealed class DoubleNarrowRampTests : NarrowRampTests<double>;

public sealed class FloatNarrowRampTests : NarrowRampTests<float>;

/// <summary>The data of a theory that runs on every saturation adjustment that takes a surface.</summary>
public sealed class EveryAdjustmentOnARamp() : TheoryData<string>(
    from kernel in Kernel.All
    where kernel.TakesSurface && kernel.Method.DeclaringType!.Name is nameof(SaturationAdjustment) or nameof(Condensation)
    select kernel.Name);
