using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Water vapor in equilibrium with a flat surface of liquid or ice.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class Saturation
{
    /// <summary>Computes the saturation vapor pressure.</summary>
    /// <remarks>
    /// <para>Formula: es(T, λ), by <see cref="ThermodynamicConstants.SaturationFormula"/>.</para>
    /// <para>Source: see <see cref="SaturationFormula"/>.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, in Pa.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void VaporPressure<T>(
        Input<T> temperature, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new SaturationPressureKernel(new(constants, surface)), new Inputs<T>(temperature), destination, constants, execution);

    /// <summary>Computes the saturation vapor pressure with a liquid fraction for each element.</summary>
    /// <remarks>
    /// <para>Formula: es(T, λ), by <see cref="ThermodynamicConstants.SaturationFormula"/>, which must have an ice curve.</para>
    /// <para>Source: Pressel et al. (2015) for Clausius-Clapeyron.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="liquidFraction">The liquid share of the condensate, from 0 to 1.</param>
    /// <param name="destination">Receives the result, in Pa.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void MixedPhaseVaporPressure<T>(
        Input<T> temperature, Input<T> liquidFraction, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new MixedPhasePressureKernel(constants), new Inputs<T>(temperature, liquidFraction), destination, constants, execution);

    /// <summary>Computes the saturation specific humidity at a given density.</summary>
    /// <remarks>
    /// <para>Formula: es/(ρ Rv T).</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="density">Air density, in kg/m³, from 1e-12 to 1e3.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SpecificHumidityFromDensity<T>(
        Input<T> temperature, Input<T> density, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new SaturationHumidityFromDensityKernel(new(constants, surface)), new Inputs<T>(temperature, density), destination,
            constants, execution);

    /// <summary>Computes the saturation specific humidity at a given pressure.</summary>
    /// <remarks>
    /// <para>Formula: ε es/(p − (1 − ε) es), and 1 for es ≥ p.</para>
    /// <para>Source: Dalton's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SpecificHumidityFromPressure<T>(
        Input<T> temperature, Input<T> pressure, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new SaturationHumidityFromPressureKernel(new(constants, surface)), new Inputs<T>(temperature, pressure), destination,
            constants, execution);

    /// <summary>Computes the latent heat of turning the surface to vapor.</summary>
    /// <remarks>
    /// <para>Formula: L(T) = λ Ll + (1 − λ) Li + Δc (T − Tr), with Δc = cpv − λ cl − (1 − λ) ci.</para>
    /// <para>Source: Kirchhoff's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, in J/kg.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void LatentHeat<T>(
        Input<T> temperature, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new LatentHeatKernel(constants, surface), new Inputs<T>(temperature), destination, constants, execution);

    /// <summary>Computes the dew point, or over ice the frost point.</summary>
    /// <remarks>
    /// <para>Formula: the lowest T with es(T) ≥ e. NaN where that lies outside the valid temperatures, so for dry air.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="vaporPressure">Vapor pressure, in Pa, from −1e3 to 1e8.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void DewPoint<T>(
        Input<T> vaporPressure, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new DewPointKernel(new(constants, surface)), new Inputs<T>(vaporPressure), destination, constants, execution);

    /// <summary>Computes the saturation vapor pressure, specific humidity and mixing ratio, with their slopes in temperature.</summary>
    /// <remarks>
    /// <para>Formula: es, q(es) and rs = ε es/(p − es). The slopes include the change of λ. Where es ≥ p, rs and its slope alone are NaN.
    /// This kernel refuses <see cref="Input.WithDerivative"/>.</para>
    /// <para>Source: definitions.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface">What the vapor saturates over; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), OwnSlopes]
    public static void Properties<T>(
        Input<T> temperature, Input<T> pressure, SaturationProperties<T> results,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new SaturationPropertiesKernel(new(constants, surface)), new Inputs<T>(temperature, pressure), results.Spans, constants,
            execution);
}
