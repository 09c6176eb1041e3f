using MoistAir.Kernels.Teos10;

namespace MoistAir.Benchmarks;

/// <summary>A kernel that has no C peer. Its cost is counted in evaluations of the scalar Magnus loop.</summary>
internal sealed record Workload(string Name, double Target, Action Run);

/// <summary>The solvers and TEOS-10, on tropospheric air.</summary>
internal static class Workloads
{
    public static Workload[] Solvers<T>(Air<T> a) where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[] e = new T[a.Length], qt = new T[a.Length], h = new T[a.Length], theta = new T[a.Length];
        Humidity.VaporPressure<T>(a.Pressure, a.Vapor, e);
        Mixture.TotalWater<T>(a.Vapor, a.Liquid, a.Ice, qt);
        Energy.Enthalpy<T>(a.Temperature, a.Vapor, a.Liquid, a.Ice, h);
        Adiabatic.LiquidIcePotentialTemperature<T>(a.Temperature, a.Pressure, a.Vapor, a.Liquid, a.Ice, theta);
        T[] y = a.Result, u = a.Spare(0), v = a.Spare(1), w = a.Spare(2);
        return
        [
            new("Dew point", 0.8, () => Saturation.DewPoint<T>(e, y)),
            new("Wet bulb", 2, () => Humidity.WetBulbTemperature<T>(a.Temperature, a.Pressure, a.Vapor, y)),
            new("Condensation level", 2, () => Adiabatic.CondensationLevel<T>(
                a.Temperature, a.Pressure, a.Vapor, new() { Temperature = y, Pressure = u, Height = v })),
            new("Critical point", 2, () => Kohler.CriticalPoint<T>(
                a.DryRadius, a.Temperature, a.Kappa, new() { Radius = y, Supersaturation = u })),
            new("Adjustment from h", 3, () => SaturationAdjustment.FromEnthalpy<T>(
                h, a.Pressure, qt, new() { Temperature = y, Vapor = u, Liquid = v, Ice = w })),
            new("Adjustment from θli", 3, () => SaturationAdjustment.FromLiquidIcePotentialTemperature<T>(
                theta, a.Pressure, qt, new() { Temperature = y, Vapor = u, Liquid = v, Ice = w })),
            new("Equilibrium radius", 4, () => Kohler.EquilibriumRadius<T>(a.DryRadius, a.Temperature, a.Supersaturation, a.Kappa, y)),
        ];
    }

    public static Workload[] Teos10(Air<double> a)
    {
        // Humid air from 250 K up, so that its dew point and condensation level are in range; wet air is saturated, with droplets.
        double[] t = [.. a.Temperature.Select(x => 250 + (x - 240) * 55 / 65)], p = a.Pressure, y = a.Result, u = a.Spare(0);
        double[] humid = new double[a.Length], wet = new double[a.Length], entropy = new double[a.Length];
        SaturatedAir.At(t, p, new() { AirFraction = wet });
        for (int i = 0; i < a.Length; i++)
        {
            humid[i] = 1 - (1 - wet[i]) * (0.5 + 0.5 * a.Accommodation[i]);
            wet[i] -= a.Liquid[i];
        }

        HumidAir.Properties(t, p, humid, new() { Entropy = entropy });
        return
        [
            new("Humid-air density", 8, () => HumidAir.Properties(t, p, humid, new() { Density = y })),
            new("Saturated air fraction", 36, () => SaturatedAir.At(t, p, new() { AirFraction = y })),
            new("TEOS-10 dew point", 48, () => SaturatedAir.AtDewPoint(p, humid, new() { Temperature = y })),
            new("TEOS-10 condensation level", 64, () => SaturatedAir.AtCondensationLevel(
                entropy, humid, new() { Temperature = y, Pressure = u })),
            new("Wet-air entropy", 48, () => WetAir.Properties(t, p, wet, new() { Entropy = y })),
            new("Wet-air potential temperature", 200, () => WetAir.PotentialProperties(t, p, wet, 1e5, new() { Temperature = y })),
        ];
    }
}
