using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Saturation adjustment as most atmosphere models define it, with a constant heat capacity and constant latent heats.</summary>
/// <remarks>
/// The condensate c is split as λ(T) c and (1 − λ(T)) c, and L(λ) = λ Ll + (1 − λ) Li. The rules on lengths, overlap and bad elements
/// are those of <see cref="Input{T}"/>.
/// </remarks>
public static class Condensation
{
    /// <summary>Computes temperature and cloud from the liquid-water potential temperature, as large-eddy models do.</summary>
    /// <remarks>
    /// <para>Formula: T = θl Π + L(λ) c/cpd, with c = max(0, qt − q(es(T))) and the Exner function Π of dry air. NaN where T lies outside
    /// the valid temperatures.</para>
    /// <para>Source: MicroHH and DALES.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="potentialTemperature">Liquid-water potential temperature θl, in K, from the lowest valid temperature to 1e5.</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="totalWater">Vapor and condensate, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">Any surface but <see cref="Surface.IceBelowFreezing"/>; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void FromPotentialTemperature<T>(
        Input<T> potentialTemperature, Input<T> pressure, Input<T> totalWater, CloudyAir<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new CondensationFromThetaKernel(new(constants, Surface.RequireContinuous(surface))),
            new Inputs<T>(potentialTemperature, pressure, totalWater), results.Spans, constants, execution);

    /// <summary>Computes temperature and cloud from the liquid-water potential temperature and the model's own Exner function.</summary>
    /// <remarks>
    /// <para>Formula: T = θl Π + L(λ) c/cpd, with c = max(0, qt − q(es(T))). NaN where T lies outside the valid temperatures.</para>
    /// <para>Source: MicroHH and DALES.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="potentialTemperature">Liquid-water potential temperature θl, in K, from the lowest valid temperature to 1e5.</param>
    /// <param name="exner">The Exner function Π, from 1e-4 to 10.</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="totalWater">Vapor and condensate, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">Any surface but <see cref="Surface.IceBelowFreezing"/>; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void FromPotentialTemperatureAndExner<T>(
        Input<T> potentialTemperature, Input<T> exner, Input<T> pressure, Input<T> totalWater, CloudyAir<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new CondensationFromExnerKernel(new(constants, Surface.RequireContinuous(surface))),
            new Inputs<T>(potentialTemperature, exner, pressure, totalWater), results.Spans, constants, execution);

    /// <summary>Brings temperature and mixing ratios to equilibrium at constant pressure.</summary>
    /// <remarks>
    /// <para>Formula: keeps T − (Ll rl + Li ri)/cpd and rt = rv + rl + ri, with c = max(0, rt − rs) and rs = ε es/(p − es). Where es ≥ p,
    /// c is 0 and rs alone is NaN. Air that was clear and stays clear keeps the bits of its temperature and vapor. NaN where T lies
    /// outside the valid temperatures.</para>
    /// <para>Source: WRF's Kessler scheme, and ERF.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vaporRatio">Vapor, in kg per kg of dry air, from −0.01 to 100.</param>
    /// <param name="liquidRatio">Liquid water, in kg per kg of dry air, from −0.01 to 100.</param>
    /// <param name="iceRatio">Ice, in kg per kg of dry air, from −0.01 to 100.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">Any surface but <see cref="Surface.IceBelowFreezing"/>; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void FromMixingRatios<T>(
        Input<T> temperature, Input<T> pressure, Input<T> vaporRatio, Input<T> liquidRatio, Input<T> iceRatio, CloudyRatios<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new CondensationFromRatiosKernel(new(constants, Surface.RequireContinuous(surface))),
            new Inputs<T>(temperature, pressure, vaporRatio, liquidRatio, iceRatio), results.Spans, constants, execution);

    /// <summary>Brings temperature, vapor and liquid water to equilibrium at constant density.</summary>
    /// <remarks>
    /// <para>Formula: T = T₀ + (L(T₀) − Rv T₀)/(cpd − Rd) · (qv₀ − qv), with qv = min(qv₀ + ql₀, es(T)/(ρ Rv T)) over liquid; the ice is
    /// 0. Air that was clear and stays clear keeps the bits of its temperature and vapor. NaN where T lies outside the valid
    /// temperatures, and for a cloud with L(T₀) ≤ Rv T₀.</para>
    /// <para>Source: ICON.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="density">Density, in kg/m³, from 1e-12 to 1e3.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void AtConstantDensity<T>(
        Input<T> temperature, Input<T> density, Input<T> vapor, Input<T> liquid, AdjustedAir<T> results,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new CondensationAtDensityKernel(new(constants)), new Inputs<T>(temperature, density, vapor, liquid), results.Spans,
            constants, execution);
}
