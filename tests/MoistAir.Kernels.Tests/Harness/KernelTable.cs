using System.Numerics;
using System.Runtime.CompilerServices;
using static MoistAir.Kernels.Tests.Traits;

namespace MoistAir.Kernels.Tests;

/// <summary>What a kernel's signature does not tell.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Iterates = 1,
    NeedsEs = 2,
    NeedsIce = 4,
    PureSurface = 8,
    ContinuousSurface = 16,
}

/// <summary>One row per kernel. A row brings its kernel under every contract, oracle and reference test.</summary>
internal static class KernelTable<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    public static IReadOnlyDictionary<string, (Action<Invocation<T>> Call, Traits Traits)> Rows { get; } = new[]
    {
        Row(x => Saturation.VaporPressure(x[0], x.Out, x.S, x.C, x.E), NeedsEs),
        Row(x => Saturation.MixedPhaseVaporPressure(x[0], x[1], x.Out, x.C, x.E), NeedsEs | NeedsIce),
        Row(x => Saturation.SpecificHumidityFromDensity(x[0], x[1], x.Out, x.S, x.C, x.E), NeedsEs),
        Row(x => Saturation.SpecificHumidityFromPressure(x[0], x[1], x.Out, x.S, x.C, x.E), NeedsEs),
        Row(x => Saturation.LatentHeat(x[0], x.Out, x.S, x.C, x.E)),
        Row(x => Saturation.DewPoint(x[0], x.Out, x.S, x.C, x.E), Iterates | NeedsEs),
        Row(x => Humidity.VaporPressure(x[0], x[1], x.Out, x.C, x.E)),
        Row(x => Humidity.SpecificHumidity(x[0], x[1], x.Out, x.C, x.E)),
        Row(x => Humidity.ApproximateSpecificHumidity(x[0], x[1], x.Out, x.C, x.E)),
        Row(x => Humidity.MixingRatio(x[0], x.Out, x.E)),
        Row(x => Humidity.SpecificHumidityFromMixingRatio(x[0], x.Out, x.E)),
        Row(x => Humidity.RelativeHumidity(x[0], x[1], x[2], x.Out, x.S, x.C, x.E), NeedsEs),
        Row(x => Humidity.SpecificHumidityFromRelativeHumidity(x[0], x[1], x[2], x.Out, x.S, x.C, x.E), NeedsEs),
        Row(x => Humidity.VaporPressureDeficit(x[0], x[1], x[2], x.Out, x.S, x.C, x.E), NeedsEs),
        Row(x => Humidity.WetBulbTemperature(x[0], x[1], x[2], x.Out, x.S, x.C, x.E), Iterates | NeedsEs | PureSurface),
        Row(x => TraceGas.OxygenPartialPressure(x[0], x.Out, x.E)),
        Row(x => TraceGas.CarbonDioxidePartialPressure(x[0], x[1], x.Out, x.E)),
        Row(x => Mixture.TotalWater(x[0], x[1], x[2], x.Out, x.E)),
        Row(x => Mixture.DryAirFraction(x[0], x[1], x[2], x.Out, x.E)),
        Row(x => Mixture.GasConstant(x[0], x[1], x[2], x.Out, x.C, x.E)),
        Row(x => Mixture.HeatCapacity(x[0], x[1], x[2], x.Out, x.C, x.E)),
        Row(x => Mixture.Density(x[0], x[1], x[2], x[3], x[4], x.Out, x.C, x.E)),
        Row(x => Mixture.Pressure(x[0], x[1], x[2], x[3], x[4], x.Out, x.C, x.E)),
        Row(x => Mixture.VirtualTemperature(x[0], x[1], x[2], x[3], x.Out, x.C, x.E)),
        Row(x => Mixture.SoundSpeed(x[0], x[1], x[2], x[3], x.Out, x.C, x.E)),
        Row(x => Mixture.ApproximateDensity(x[0], x[1], x[2], x.Out, x.C, x.E), NeedsEs),
        Row(x => Mixture.State(x[0], x[1], x[2], x[3], x[4], x.AirState, x.S, x.C, x.E), NeedsEs),
        Row(x => Adiabatic.Exner(x[0], x.Out, x.C, x.E)),
        Row(x => Adiabatic.MoistExner(x[0], x[1], x[2], x[3], x.Out, x.C, x.E)),
        Row(x => Adiabatic.PotentialTemperature(x[0], x[1], x.Out, x.C, x.E)),
        Row(x => Adiabatic.Temperature(x[0], x[1], x.Out, x.C, x.E)),
        Row(x => Adiabatic.LiquidIcePotentialTemperature(x[0], x[1], x[2], x[3], x[4], x.Out, x.C, x.E)),
        Row(x => Adiabatic.TemperatureFromLiquidIcePotentialTemperature(x[0], x[1], x[2], x[3], x[4], x.Out, x.C, x.E)),
        Row(x => Adiabatic.HydrostaticProfile(x[0], x[1], x[2], x.ReferenceProfile, x.C, x.E)),
        Row(x => Adiabatic.CondensationLevel(x[0], x[1], x[2], x.ParcelLevel, x.S, x.C, x.E), Iterates | NeedsEs | PureSurface),
        Row(x => Adiabatic.EquivalentPotentialTemperature(x[0], x[1], x[2], x.Out, x.C, x.E)),
        Row(x => Energy.MoistStaticEnergy(x[0], x[1], x[2], x[3], x[4], x.Out, x.C, x.E)),
        Row(x => Energy.FrozenMoistStaticEnergy(x[0], x[1], x[2], x[3], x[4], x.Out, x.C, x.E)),
        Row(x => Energy.TemperatureFromMoistStaticEnergy(x[0], x[1], x[2], x[3], x[4], x.Out, x.C, x.E)),
        Row(x => Energy.Enthalpy(x[0], x[1], x[2], x[3], x.Out, x.C, x.E)),
        Row(x => SaturationAdjustment.FromEnthalpy(x[0], x[1], x[2], x.AdjustedAir, x.S, x.C, x.E), Iterates | NeedsEs | ContinuousSurface),
        Row(x => SaturationAdjustment.FromLiquidIcePotentialTemperature(x[0], x[1], x[2], x.AdjustedAir, x.S, x.C, x.E),
            Iterates | NeedsEs | ContinuousSurface),
        Row(x => Kohler.EquilibriumSupersaturation(x[0], x[1], x[2], x[3], x.Out, x.C, x.E)),
        Row(x => Kohler.ApproximateEquilibriumSupersaturation(x[0], x[1], x[2], x[3], x.Out, x.C, x.E)),
        Row(x => Kohler.CriticalPoint(x[0], x[1], x[2], x.ActivationPoint, x.C, x.E), Iterates),
        Row(x => Kohler.EquilibriumRadius(x[0], x[1], x[2], x[3], x.Out, x.C, x.E), Iterates),
        Row(x => Droplet.SurfaceTension(x[0], x.Out, x.C, x.E)),
        Row(x => Droplet.ContinuumVaporDiffusivity(x[0], x[1], x.Out, x.C, x.E)),
        Row(x => Droplet.VaporDiffusivity(x[0], x[1], x[2], x[3], x.Out, x.C, x.E)),
        Row(x => Droplet.ContinuumThermalConductivity(x[0], x.Out, x.C, x.E)),
        Row(x => Droplet.ThermalConductivity(x[0], x[1], x[2], x.Out, x.C, x.E)),
        Row(x => Droplet.GrowthRate(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x.Out, x.C, x.E), NeedsEs),
    }.ToDictionary();

    /// <summary>Takes the kernel's name from the text of the call, so that the two cannot disagree.</summary>
    private static (string, (Action<Invocation<T>>, Traits)) Row(
        Action<Invocation<T>> call, Traits traits = None, [CallerArgumentExpression(nameof(call))] string text = "") =>
        (text["x => ".Length..text.IndexOf('(', StringComparison.Ordinal)], (call, traits));
}
