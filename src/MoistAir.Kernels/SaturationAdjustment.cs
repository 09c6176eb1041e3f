using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Brings a parcel to equilibrium by condensing the water that exceeds saturation.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class SaturationAdjustment
{
    /// <summary>Computes temperature, vapor and condensate at a given enthalpy.</summary>
    /// <remarks>
    /// <para>Formula: the state with that h whose condensate is max(0, qt − ε (1 − qt) es/(p − es)), none where es ≥ p, split by
    /// λ(T). Water is conserved. At exact saturation, derivatives are those of clear air. NaN where T lies outside the valid
    /// temperatures, and for pure water (qt = 1) that is partly boiled.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="enthalpy">Enthalpy as in <see cref="Energy.Enthalpy"/>, in J/kg, from −1e7 to 1e7.</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="totalWater">Vapor and condensate, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">Any surface but <see cref="Surface.IceBelowFreezing"/>; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void FromEnthalpy<T>(
        Input<T> enthalpy, Input<T> pressure, Input<T> totalWater, AdjustedAir<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new AdjustmentFromEnthalpyKernel(new(constants, Surface.RequireContinuous(surface))),
            new Inputs<T>(enthalpy, pressure, totalWater), results.Spans, constants, execution);

    /// <summary>Computes temperature, vapor and condensate at a given liquid-ice potential temperature.</summary>
    /// <remarks>
    /// <para>Formula: as in <see cref="FromEnthalpy"/>, with the θli of <see cref="Adiabatic.LiquidIcePotentialTemperature"/> in
    /// place of h.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="potentialTemperature">Liquid-ice potential temperature, in K, from the lowest valid temperature to 1e5.</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="totalWater">Vapor and condensate, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">Any surface but <see cref="Surface.IceBelowFreezing"/>; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void FromLiquidIcePotentialTemperature<T>(
        Input<T> potentialTemperature, Input<T> pressure, Input<T> totalWater, AdjustedAir<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new AdjustmentFromThetaKernel(new(constants, Surface.RequireContinuous(surface))),
            new Inputs<T>(potentialTemperature, pressure, totalWater), results.Spans, constants, execution);

    /// <summary>Computes temperature, vapor and condensate at a given internal energy and density.</summary>
    /// <remarks>
    /// <para>Formula: the state with that energy whose condensate is max(0, qt − es/(ρ Rv T)), split by λ(T). NaN where T lies outside
    /// the valid temperatures.</para>
    /// <para>Source: CliMA's Thermodynamics.jl.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="internalEnergy">Internal energy as in <see cref="Energy.InternalEnergy"/>, in J/kg, from −1e7 to 1e7.</param>
    /// <param name="density">Density, in kg/m³, from 1e-12 to 1e3.</param>
    /// <param name="totalWater">Vapor and condensate, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">Any surface but <see cref="Surface.IceBelowFreezing"/>; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void FromInternalEnergy<T>(
        Input<T> internalEnergy, Input<T> density, Input<T> totalWater, AdjustedAir<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new AdjustmentFromEnergyKernel(new(constants, Surface.RequireContinuous(surface))),
            new Inputs<T>(internalEnergy, density, totalWater), results.Spans, constants, execution);
}
