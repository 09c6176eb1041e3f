using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Parcels that move without exchanging heat.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class Adiabatic
{
    /// <summary>Computes the Exner function of dry air.</summary>
    /// <remarks>
    /// <para>Formula: Π = (p/p₀)^(Rd/cpd).</para>
    /// <para>Source: Poisson's equation.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, as a ratio.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void Exner<T>(
        Input<T> pressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new ExnerKernel(constants), new Inputs<T>(pressure), destination, constants, execution);

    /// <summary>Computes the Exner function of moist air.</summary>
    /// <remarks>
    /// <para>Formula: Πm = (p/p₀)^(Rm/cpm).</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, as a ratio.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void MoistExner<T>(
        Input<T> pressure, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new MoistExnerKernel(constants), new Inputs<T>(pressure, vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the potential temperature of dry air.</summary>
    /// <remarks>
    /// <para>Formula: θ = T/Π.</para>
    /// <para>Source: Poisson's equation.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void PotentialTemperature<T>(
        Input<T> temperature, Input<T> pressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new PotentialTemperatureKernel(constants), new Inputs<T>(temperature, pressure), destination, constants, execution);

    /// <summary>Computes the temperature from the potential temperature of dry air.</summary>
    /// <remarks>
    /// <para>Formula: T = θ Π.</para>
    /// <para>Source: Poisson's equation.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="potentialTemperature">Potential temperature, in K, from the lowest valid temperature to 1e5.</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void Temperature<T>(
        Input<T> potentialTemperature, Input<T> pressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new TemperatureKernel(constants), new Inputs<T>(potentialTemperature, pressure), destination, constants, execution);

    /// <summary>Computes the liquid-ice potential temperature.</summary>
    /// <remarks>
    /// <para>Formula: θli = (T − (Ll ql + Li qi)/cpm)/Πm.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void LiquidIcePotentialTemperature<T>(
        Input<T> temperature, Input<T> pressure, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new LiquidIceThetaKernel(constants), new Inputs<T>(temperature, pressure, vapor, liquid, ice), destination, constants,
            execution);

    /// <summary>Computes the temperature from the liquid-ice potential temperature, with the condensate given.</summary>
    /// <remarks>
    /// <para>Formula: T = θli Πm + (Ll ql + Li qi)/cpm.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="potentialTemperature">Liquid-ice potential temperature, in K, from the lowest valid temperature to 1e5.</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void TemperatureFromLiquidIcePotentialTemperature<T>(
        Input<T> potentialTemperature, Input<T> pressure, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new TemperatureFromLiquidIceThetaKernel(constants), new Inputs<T>(potentialTemperature, pressure, vapor, liquid, ice),
            destination, constants, execution);

    /// <summary>Computes a dry, adiabatic atmosphere in hydrostatic balance.</summary>
    /// <remarks>
    /// <para>Formula: T = Ts − g z/cpd, p = ps (T/Ts)^(cpd/Rd), ρ = p/(Rd T). NaN where T ≤ 0.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="height">Height, in m, from −5e3 to 5e5.</param>
    /// <param name="surfaceTemperature">Temperature at height 0, in K, within the range of the constants (100 to 500 by
    /// default).</param>
    /// <param name="surfacePressure">Pressure at height 0, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void HydrostaticProfile<T>(
        Input<T> height, Input<T> surfaceTemperature, Input<T> surfacePressure, ReferenceProfile<T> results,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new HydrostaticKernel(constants), new Inputs<T>(height, surfaceTemperature, surfacePressure), results.Spans, constants,
            execution);

    /// <summary>Computes the lifting condensation level, or over ice the deposition level.</summary>
    /// <remarks>
    /// <para>Formula: TL with e(q) (TL/T)^(cpm/Rm) = es(TL). A supersaturated parcel has its level below it. NaN where TL lies
    /// outside the valid temperatures, so for dry air.</para>
    /// <para>Source: Romps (2017), J. Atmos. Sci. 74, 3891.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">Liquid (the default) or ice.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void CondensationLevel<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, ParcelLevel<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new CondensationLevelKernel(new(constants, Surface.RequirePure(surface))),
            new Inputs<T>(temperature, pressure, specificHumidity), results.Spans, constants, execution);

    /// <summary>Computes the pseudo-adiabatic equivalent potential temperature.</summary>
    /// <remarks>
    /// <para>Formula: θe = T (1e5/(p − e))^0.2854 (T/TL)^(0.28 r) exp((3036/TL − 1.78) r (1 + 0.448 r)), with r = 0.622 e/(p − e), TL
    /// = 56 + 1/(1/(Td − 56) + ln(T/Td)/800) and e from <see cref="SaturationFormula.Bolton"/>. The fit has its own figures, so the
    /// constants set only the valid temperatures. NaN for e ≥ p.</para>
    /// <para>Source: Bolton (1980), eqs. 15 and 39.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="dewPoint">Dew point, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void EquivalentPotentialTemperature<T>(
        Input<T> temperature, Input<T> pressure, Input<T> dewPoint, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new EquivalentThetaKernel(constants), new Inputs<T>(temperature, pressure, dewPoint), destination, constants, execution);

    /// <summary>Computes the virtual potential temperature, with the weight of the condensate.</summary>
    /// <remarks>
    /// <para>Formula: θv = T/Π · Rm/Rd.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void VirtualPotentialTemperature<T>(
        Input<T> temperature, Input<T> pressure, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new VirtualThetaKernel(constants), new Inputs<T>(temperature, pressure, vapor, liquid, ice), destination, constants,
            execution);

    /// <summary>Computes the pseudo-adiabatic equivalent potential temperature from the specific humidity.</summary>
    /// <remarks>
    /// <para>Formula: the θe of <see cref="EquivalentPotentialTemperature"/>, at the dew point that
    /// <see cref="SaturationFormula.Bolton"/> gives for e(q). Air drier than 1e-9 kg/kg counts as that. NaN at q = 1.</para>
    /// <para>Source: Bolton (1980), eqs. 10, 15 and 39.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void EquivalentPotentialTemperatureFromHumidity<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new EquivalentThetaFromHumidityKernel(constants), new Inputs<T>(temperature, pressure, specificHumidity), destination,
            constants, execution);
}
