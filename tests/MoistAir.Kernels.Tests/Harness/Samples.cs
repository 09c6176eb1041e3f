using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>Seeded inputs for any kernel.</summary>
internal sealed class Samples(Kernel kernel, Setting setting, int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>Columns for the contract tests: mostly real air, some extremes, some missing values and fill values.</summary>
    public static T[][] Motley<T>(Kernel kernel, int length, int seed = 1) where T : unmanaged, IFloatingPointIeee754<T>
    {
        var samples = new Samples(kernel, Setting.Default, seed);
        return samples.Columns<T>(length, () => samples._random.Next(16) switch
        {
            0 => samples.Spoiled(),
            1 or 2 => samples.Anywhere(),
            _ => samples.Realistic(),
        });
    }

    /// <summary>Columns of real air.</summary>
    public static T[][] Realistic<T>(Kernel kernel, int length) where T : unmanaged, IFloatingPointIeee754<T>
    {
        var samples = new Samples(kernel, Setting.Default, seed: 2);
        return samples.Columns<T>(length, samples.Realistic);
    }

    public static double[] Row<T>(T[][] columns, int index) where T : unmanaged, IFloatingPointIeee754<T> =>
        [.. columns.Select(column => double.CreateTruncating(column[index]))];

    public T[][] Columns<T>(int length, Func<double[]> draw) where T : unmanaged, IFloatingPointIeee754<T>
    {
        double[][] rows = [.. Enumerable.Range(0, length).Select(_ => draw())];
        return [.. kernel.Inputs.Select((input, k) => rows.Select(row => RoundInward<T>(row[k], RangeOf(input))).ToArray())];
    }

    /// <summary>One state of the atmosphere, clear or cloudy, with a droplet in it.</summary>
    public double[] Realistic()
    {
        var c = setting.Constants;
        double t = Uniform(180, 330), p = LogUniform(1e3, 1.1e5), z = Uniform(-400, 15e3), rh = Uniform(0.01, 1.05);
        double e = Math.Min(rh * Scalar.Saturation.VaporPressure(t, setting.Surface, c), 0.08 * p);
        double qv = Scalar.Humidity.SpecificHumidity(p, e, c), ql = Condensate(), qi = Condensate(), rd = LogUniform(2e-9, 5e-6);
        return [.. kernel.Inputs.Select(input => input switch
        {
            "temperature" or "surfaceTemperature" => t,
            "dewPoint" or "wetBulbTemperature" => Math.Min(Math.Max(180, t - Uniform(0, 30)), Scalar.Saturation.DewPoint(0.08 * p)),
            "potentialTemperature" => Scalar.Adiabatic.LiquidIcePotentialTemperature(t, p, qv, ql, qi, c),
            "pressure" or "surfacePressure" => p,
            "exner" => Scalar.Adiabatic.Exner(p, c) * Uniform(0.999, 1.001),
            "targetPressure" => LogUniform(1e3, Math.Min(1.1e5, 2 * p)),
            "vaporPressure" => e,
            "density" => Scalar.Mixture.Density(t, p, qv, ql, qi, c),
            "height" => z,
            "specificHumidity" or "vapor" or "mixingRatio" or "vaporRatio" => qv,
            "liquid" or "liquidRatio" => ql,
            "ice" or "iceRatio" => qi,
            "totalWater" => qv + ql + qi,
            "relativeHumidity" => rh,
            "supersaturation" => _random.Next(4) == 0 ? LogUniform(1e-6, 1e-2) : -LogUniform(1e-4, 0.9),
            "liquidFraction" => Uniform(0, 1),
            "accommodation" => LogUniform(0.01, 1),
            "radius" => rd * (1 + LogUniform(1e-4, 1e3)),
            "dryRadius" => rd,
            "kappa" => _random.Next(16) == 0 ? 0 : LogUniform(1e-3, 1.4),
            "partsPerMillion" => Uniform(180, 2000),
            "enthalpy" => Scalar.Energy.Enthalpy(t, qv, ql, qi, c),
            "internalEnergy" => Scalar.Energy.InternalEnergy(t, qv, ql, qi, c),
            "moistStaticEnergy" => Scalar.Energy.MoistStaticEnergy(t, z, qv, ql, qi, c),
            _ => throw new InvalidOperationException($"{input} has no realistic value in the tests."),
        })];
    }

    /// <summary>Each input anywhere in its range: at an end, close to one, at zero, or of any size. Some keep a realistic value.</summary>
    public double[] Anywhere() => [.. kernel.Inputs.Zip(Realistic(), (input, realistic) =>
    {
        var (min, max, _, _) = RangeOf(input);
        return _random.Next(16) switch
        {
            0 => min,
            1 => max,
            2 => min + Math.Abs(min) * LogUniform(1e-9, 1),
            3 => max - (max - min) * LogUniform(1e-9, 1),
            4 when min <= 0 => 0,
            5 when min < 0 => min * LogUniform(1e-9, 1),
            6 or 7 => Uniform(min, max),
            8 or 9 or 10 => realistic,
            _ => LogUniform(min > 0 ? min : 1e-10 * max, max),
        };
    })];

    /// <summary>Rounds to T without leaving the range, so that the scalar version takes the value too.</summary>
    private static T RoundInward<T>(double x, ValidRange range) where T : unmanaged, IFloatingPointIeee754<T>
    {
        T rounded = T.CreateTruncating(x);
        double back = double.CreateTruncating(rounded);
        return x >= range.Min && back < range.Min ? T.BitIncrement(rounded)
            : x <= range.Max && back > range.Max ? T.BitDecrement(rounded)
            : rounded;
    }

    private double[] Spoiled()
    {
        double[] x = Realistic();
        x[_random.Next(x.Length)] = _random.GetItems([double.NaN, -9.99e9, 9.97e36, double.PositiveInfinity], 1)[0];
        return x;
    }

    private ValidRange RangeOf(string input) => ValidRange.Of(input, setting.Constants);

    private double Condensate() => _random.Next(2) == 0 ? 0 : LogUniform(1e-7, 4e-3);

    private double Uniform(double min, double max) => min + (max - min) * _random.NextDouble();

    /// <summary>Uniform in the bits, which is nearly uniform in the logarithm.</summary>
    private double LogUniform(double min, double max) =>
        BitConverter.Int64BitsToDouble(_random.NextInt64(BitConverter.DoubleToInt64Bits(min), BitConverter.DoubleToInt64Bits(max)));
}
