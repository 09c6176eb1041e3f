using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Moist air as a mixture of ideal gases and condensate of no volume.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class Mixture
{
    /// <summary>Computes the total water.</summary>
    /// <remarks>
    /// <para>Formula: qv + ql + qi.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void TotalWater<T>(
        Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(TotalWaterKernel), new Inputs<T>(vapor, liquid, ice), destination, ValidRanges.Default, execution);

    /// <summary>Computes the mass fraction of dry air.</summary>
    /// <remarks>
    /// <para>Formula: qd = 1 − qv − ql − qi.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void DryAirFraction<T>(
        Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(DryAirFractionKernel), new Inputs<T>(vapor, liquid, ice), destination, ValidRanges.Default, execution);

    /// <summary>Computes the gas constant of the mixture.</summary>
    /// <remarks>
    /// <para>Formula: Rm = qd Rd + qv Rv.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in J/(kg K).</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void GasConstant<T>(
        Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new GasConstantKernel(constants), new Inputs<T>(vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the heat capacity of the mixture at constant pressure.</summary>
    /// <remarks>
    /// <para>Formula: cpm = qd cpd + qv cpv + ql cl + qi ci.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in J/(kg K).</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void HeatCapacity<T>(
        Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new HeatCapacityKernel(constants), new Inputs<T>(vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the density.</summary>
    /// <remarks>
    /// <para>Formula: ρ = p/(Rm T).</para>
    /// <para>Source: the ideal gas law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in kg/m³.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void Density<T>(
        Input<T> temperature, Input<T> pressure, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new DensityKernel(constants), new Inputs<T>(temperature, pressure, vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the pressure.</summary>
    /// <remarks>
    /// <para>Formula: p = ρ Rm T.</para>
    /// <para>Source: the ideal gas law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="density">Air density, in kg/m³, from 1e-12 to 1e3.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in Pa.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void Pressure<T>(
        Input<T> temperature, Input<T> density, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new PressureKernel(constants), new Inputs<T>(temperature, density, vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the virtual temperature, with the weight of the condensate.</summary>
    /// <remarks>
    /// <para>Formula: T Rm/Rd.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void VirtualTemperature<T>(
        Input<T> temperature, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new VirtualTemperatureKernel(constants), new Inputs<T>(temperature, vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the speed of sound, without phase change.</summary>
    /// <remarks>
    /// <para>Formula: √(cpm/(cpm − Rm) Rm T).</para>
    /// <para>Source: the ideal gas law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in m/s.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SoundSpeed<T>(
        Input<T> temperature, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new SoundSpeedKernel(constants), new Inputs<T>(temperature, vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the density to first order in the humidity.</summary>
    /// <remarks>
    /// <para>Formula: p/(Rd T (1 + 0.61 · 0.622 RH es/p)), with es over liquid.</para>
    /// <para>Source: pyrcel's <c>rho_air</c>.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="relativeHumidity">Relative humidity, as a fraction, from −0.1 to 5.</param>
    /// <param name="destination">Receives the result, in kg/m³.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void ApproximateDensity<T>(
        Input<T> temperature, Input<T> pressure, Input<T> relativeHumidity, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new ApproximateDensityKernel(constants), new Inputs<T>(temperature, pressure, relativeHumidity), destination, constants,
            execution);

    /// <summary>Computes up to eight properties of the air in one pass over memory.</summary>
    /// <remarks>
    /// <para>Formula: see <see cref="AirState{T}"/>.</para>
    /// <para>Source: those of the single kernels.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void State<T>(
        Input<T> temperature, Input<T> pressure, Input<T> vapor, Input<T> liquid, Input<T> ice, AirState<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new AirStateKernel(new(constants, surface)), new Inputs<T>(temperature, pressure, vapor, liquid, ice), results.Spans,
            constants, execution);
}
