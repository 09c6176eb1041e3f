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
            new("Critical point", 2, () => Kohler.CriticalPoint<T>(a.DryRadius, a.Temperature, a.Kappa, new() { Radius = y, Supersaturation = u })),
            new("Adjustment from h", 3, () => SaturationAdjustment.FromEnthalpy<T>(
                h, a.Pressure, qt, new() { Temperature = y, Vapor = u, Liquid = v, Ice = w })),
            new("Adjustment from θli", 3, () => SaturationAdjustment.FromLiquidIcePotentialTemperature<T>(
                theta, a.Pressure, qt, new() { Temperature = y, Vapor = u, Liquid = v, Ice = w })),
            new("Equilibrium radius", 4, () => Kohler.EquilibriumRadius<T>(a.DryRadius, a.Temperature, a.Supersaturation, a.Kappa, y)),
        ];
    }

    public static Workload[] Teos10(Air<double> a) => [];
}
