using static MoistAir.Benchmarks.CompiledLoops;

namespace MoistAir.Benchmarks;

/// <summary>A kernel beside the loop of hosts.c that it replaces.</summary>
internal sealed record HostRoutine(string Label, string Against, int Elements, Action Kernel, Action? Loop)
{
    private static readonly Surface s_ramp = Surface.LinearRamp(233.15, 273.15), s_ifsRamp = Surface.QuadraticRamp(250.16, 273.16);

    /// <summary>All pairs. Making them checks that both of a pair compute the same, as nearly as the host's loop converges.</summary>
    public static IEnumerable<HostRoutine> All() =>
    [
        .. Condensation(0.07, "7 % cloud"),
        .. Condensation(1, "overcast"),
        MixedHumidity("inside the ramp", 32, from: 251, to: 273),
        MixedHumidity("warm", 4096, from: 275, to: 305),
    ];

    private static IEnumerable<HostRoutine> Condensation(double cover, string sky)
    {
        ThermodynamicConstants flatau = With(SaturationFormula.Flatau), bolton = With(SaturationFormula.Bolton);
        var a = new CloudLevel<double>(cover, flatau);
        foreach (var (formula, c) in new[] { ("default formula", ThermodynamicConstants.Default), ("Flatau", flatau) })
        {
            foreach ((string name, string against) in new[] { ("newton", "Newton point by point"), ("two_steps", "two steps everywhere") })
            {
                yield return Pair(
                    $"`Condensation.FromPotentialTemperature`, {formula}, ramp, {sky}", against, a.Result, 0.1,
                    () => Kernels.Condensation.FromPotentialTemperature<double>(
                        a.LiquidTheta, a.Pressure[0], a.TotalWater, new() { Condensate = a.Result }, s_ramp, c),
                    Hosts.Loop(name, a.Result, a.LiquidTheta, a.Pressure, a.TotalWater));
            }
        }

        var f = new CloudLevel<float>(cover, bolton);
        yield return Pair(
            $"`Condensation.FromMixingRatios`, Bolton, float, {sky}", "one step", f.Result, 1e-5,
            () => Kernels.Condensation.FromMixingRatios<float>(
                f.Temperature, f.Pressure[0], f.VaporRatio, f.LiquidRatio, 0f, new() { Temperature = f.Result }, constants: bolton),
            Hosts.Loop("one_step", f.Result, f.Temperature, f.Pressure, f.VaporRatio, f.LiquidRatio));

        var d = new CloudLevel<double>(cover, bolton);
        yield return Pair(
            $"`Condensation.AtConstantDensity`, Bolton, {sky}", "Newton at constant density", d.Result, 1e-5,
            () => Kernels.Condensation.AtConstantDensity<double>(
                d.Temperature, d.Density, d.Vapor, d.Liquid, new() { Temperature = d.Result }, bolton),
            Hosts.Loop("fixed_density", d.Result, d.Temperature, d.Density, d.Vapor, d.Liquid));
    }

    private static HostRoutine MixedHumidity(string where, int length, double from, double to)
    {
        ThermodynamicConstants ifs = With(SaturationFormula.Ifs);
        Air<double> a = new Air<double>(length).Between(from, to);
        return Pair(
            $"`Saturation.SpecificHumidityFromPressure`, IFS, {length:N0} points {where}", "both curves everywhere", a.Result, 1e-11,
            () => Saturation.SpecificHumidityFromPressure<double>(a.Temperature, a.Pressure, a.Result, s_ifsRamp, ifs),
            Hosts.Loop("mixed_humidity", a.Result, a.Temperature, a.Pressure));
    }

    private static ThermodynamicConstants With(SaturationFormula formula) => new() { SaturationFormula = formula };

    private static HostRoutine Pair<T>(string label, string against, T[] result, double tolerance, Action kernel, Action? loop)
        where T : IFloatingPointIeee754<T>
    {
        Agreement.Require(label, result, tolerance, kernel, loop);
        return new(label, against, result.Length, kernel, loop);
    }
}
