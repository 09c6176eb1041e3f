using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Growth of a cloud droplet by diffusion.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class Droplet
{
    /// <summary>Computes the surface tension of water.</summary>
    /// <remarks>
    /// <para>Formula: σ = 0.0761 − 1.55e-4 (T − 273.15).</para>
    /// <para>Source: pyrcel.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, in J/m².</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SurfaceTension<T>(
        Input<T> temperature, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(SurfaceTensionKernel), new Inputs<T>(temperature), destination, constants, execution);

    /// <summary>Computes the diffusivity of vapor in air.</summary>
    /// <remarks>
    /// <para>Formula: Dv = 2.11e-5 (pD/p) (T/273)^1.94.</para>
    /// <para>Source: pyrcel.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, in m²/s.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void ContinuumVaporDiffusivity<T>(
        Input<T> temperature, Input<T> pressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new ContinuumDiffusivityKernel(constants), new Inputs<T>(temperature, pressure), destination, constants, execution);

    /// <summary>Computes the diffusivity of vapor towards a droplet, corrected for gas kinetics.</summary>
    /// <remarks>
    /// <para>Formula: Dv′ = Dv/(1 + Dv/(αc r) √(2π/(Rv T))).</para>
    /// <para>Source: pyrcel's <c>dv</c>.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="radius">Wet radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="accommodation">The condensation coefficient αc, from 1e-6 to 1.</param>
    /// <param name="destination">Receives the result, in m²/s.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void VaporDiffusivity<T>(
        Input<T> radius, Input<T> temperature, Input<T> pressure, Input<T> accommodation, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new DiffusivityKernel(constants), new Inputs<T>(radius, temperature, pressure, accommodation), destination, constants,
            execution);

    /// <summary>Computes the thermal conductivity of air.</summary>
    /// <remarks>
    /// <para>Formula: ka = 1e-3 (4.39 + 0.071 T).</para>
    /// <para>Source: pyrcel.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, in W/(m K).</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void ContinuumThermalConductivity<T>(
        Input<T> temperature, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(ContinuumConductivityKernel), new Inputs<T>(temperature), destination, constants, execution);

    /// <summary>Computes the thermal conductivity of the air around a droplet, corrected for gas kinetics.</summary>
    /// <remarks>
    /// <para>Formula: ka′ = ka/(1 + ka/(αt r ρ cpd) √(2π/(Rd T))).</para>
    /// <para>Source: pyrcel's <c>ka</c>.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="radius">Wet radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="density">Air density, in kg/m³, from 1e-12 to 1e3.</param>
    /// <param name="destination">Receives the result, in W/(m K).</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void ThermalConductivity<T>(
        Input<T> radius, Input<T> temperature, Input<T> density, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new ConductivityKernel(constants), new Inputs<T>(radius, temperature, density), destination, constants, execution);

    /// <summary>Computes how fast a droplet grows.</summary>
    /// <remarks>
    /// <para>Formula: dr/dt = (S − Seq)/(ρw r (Rv T/(es Dv′) + L (L/(Rv T) − 1)/(ka′ T))), with es and L over liquid. It is fastest
    /// when temperature, pressure, density and accommodation are single values.</para>
    /// <para>Source: pyrcel.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="radius">Wet radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="dryRadius">Dry radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="density">Air density, in kg/m³, from 1e-12 to 1e3.</param>
    /// <param name="supersaturation">Relative humidity over liquid less 1, as a fraction, from −1 to 5.</param>
    /// <param name="kappa">Hygroscopicity κ, from −10 to 10.</param>
    /// <param name="accommodation">The condensation coefficient αc, from 1e-6 to 1.</param>
    /// <param name="destination">Receives the result, in m/s.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void GrowthRate<T>(
        Input<T> radius, Input<T> dryRadius, Input<T> temperature, Input<T> pressure, Input<T> density, Input<T> supersaturation,
        Input<T> kappa, Input<T> accommodation, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new GrowthRateKernel(constants),
            new Inputs<T>(radius, dryRadius, temperature, pressure, density, supersaturation, kappa, accommodation), destination,
            constants, execution);
}
