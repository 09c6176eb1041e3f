using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Solution droplets in equilibrium, by κ-Köhler theory. At κ = 0, derivatives are those of κ &lt; 0.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class Kohler
{
    /// <summary>Computes the supersaturation with which a droplet is in equilibrium.</summary>
    /// <remarks>
    /// <para>Formula: Seq = exp(A/r) (r³ − rd³)/(r³ − rd³ (1 − κ)) − 1, with A = 2σ/(Rv T ρw); exp(A/r) − 1 for κ ≤ 0. Below the dry
    /// radius it follows the formula while the denominator is positive, and is NaN beyond.</para>
    /// <para>Source: Petters and Kreidenweis (2007).</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="radius">Wet radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="dryRadius">Dry radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="kappa">Hygroscopicity κ, from −10 to 10.</param>
    /// <param name="destination">Receives the result, as a fraction.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void EquilibriumSupersaturation<T>(
        Input<T> radius, Input<T> dryRadius, Input<T> temperature, Input<T> kappa, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new EquilibriumSupersaturationKernel(constants), new Inputs<T>(radius, dryRadius, temperature, kappa), destination,
            constants, execution);

    /// <summary>Computes the equilibrium supersaturation of a dilute droplet.</summary>
    /// <remarks>
    /// <para>Formula: A/r − max(κ, 0) (rd/r)³.</para>
    /// <para>Source: Petters and Kreidenweis (2007), to first order.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="radius">Wet radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="dryRadius">Dry radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="kappa">Hygroscopicity κ, from −10 to 10.</param>
    /// <param name="destination">Receives the result, as a fraction.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void ApproximateEquilibriumSupersaturation<T>(
        Input<T> radius, Input<T> dryRadius, Input<T> temperature, Input<T> kappa, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new ApproximateSupersaturationKernel(constants), new Inputs<T>(radius, dryRadius, temperature, kappa), destination,
            constants, execution);

    /// <summary>Computes the radius and supersaturation at which a droplet activates.</summary>
    /// <remarks>
    /// <para>Formula: the true maximum of <see cref="EquilibriumSupersaturation"/>; r = rd for κ ≤ 0.</para>
    /// <para>Source: Petters and Kreidenweis (2007).</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="dryRadius">Dry radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="kappa">Hygroscopicity κ, from −10 to 10.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void CriticalPoint<T>(
        Input<T> dryRadius, Input<T> temperature, Input<T> kappa, ActivationPoint<T> results,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new CriticalPointKernel(constants), new Inputs<T>(dryRadius, temperature, kappa), results.Spans, constants, execution);

    /// <summary>Computes the radius of a haze droplet in equilibrium.</summary>
    /// <remarks>
    /// <para>Formula: the root of Seq = S between rd and the critical radius; rd at any S for κ ≤ 0. NaN above the critical
    /// supersaturation.</para>
    /// <para>Source: Petters and Kreidenweis (2007).</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="dryRadius">Dry radius, in m, from 1e-10 to 1e-2.</param>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="supersaturation">Relative humidity over liquid less 1, as a fraction, from −1 to 5.</param>
    /// <param name="kappa">Hygroscopicity κ, from −10 to 10.</param>
    /// <param name="destination">Receives the result, in m.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void EquilibriumRadius<T>(
        Input<T> dryRadius, Input<T> temperature, Input<T> supersaturation, Input<T> kappa, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new EquilibriumRadiusKernel(constants), new Inputs<T>(dryRadius, temperature, supersaturation, kappa), destination,
            constants, execution);
}
