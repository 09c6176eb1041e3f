using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>The temperature of air that rises or sinks along a moist adiabat.</summary>
public static class Ascent
{
    /// <summary>Computes the temperature at another pressure on the pseudoadiabat through a point.</summary>
    /// <remarks>
    /// <para>Formula: dT/d ln p = (Rd T (1 − x) + ε L x)/((1 − x) C + ε L dx/dT), with x = es/p over liquid and
    /// C = cpd (1 − x) + ε cpv x. NaN if es ≥ p at the start, or if the result is above the valid temperatures.</para>
    /// <para>Error: within 0.002 K (0.01 K in float) between 1 and 110 kPa.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="targetPressure">The pressure that the air is moved to, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Integrates]
    public static void SaturatedTemperature<T>(
        Input<T> temperature, Input<T> pressure, Input<T> targetPressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new SaturatedTemperatureKernel(constants), new Inputs<T>(temperature, pressure, targetPressure), destination, constants,
            execution);

    /// <summary>Computes the temperature of a parcel that is moved to another pressure.</summary>
    /// <remarks>
    /// <para>Formula: T ∝ p^(Rm/cpm) up to the condensation level, and the pseudoadiabat above it. A supersaturated parcel has that
    /// level below it. NaN if the result is above the valid temperatures.</para>
    /// <para>Error: within 0.002 K (0.01 K in float) between 1 and 110 kPa.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="targetPressure">The pressure that the air is moved to, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Integrates]
    public static void ParcelTemperature<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Input<T> targetPressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new ParcelTemperatureKernel(constants), new Inputs<T>(temperature, pressure, specificHumidity, targetPressure), destination,
            constants, execution);

    /// <summary>Computes the adiabatic wet-bulb temperature and the wet-bulb potential temperature.</summary>
    /// <remarks>
    /// <para>Formula: T on the pseudoadiabat through the condensation level, at the parcel's pressure and at p₀. Air drier than
    /// 1e-9 kg/kg counts as that. NaN where the level lies outside the valid temperatures.</para>
    /// <para>Error: within 0.002 K (0.01 K in float) between 1 and 110 kPa.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Integrates]
    public static void WetBulb<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, AdiabaticWetBulb<T> results,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new AdiabaticWetBulbKernel(constants), new Inputs<T>(temperature, pressure, specificHumidity), results.Spans, constants,
            execution);
}
