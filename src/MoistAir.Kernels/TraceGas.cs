using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Partial pressures of the gases that land models need.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class TraceGas
{
    /// <summary>Computes the partial pressure of oxygen.</summary>
    /// <remarks>
    /// <para>Formula: 0.209 p.</para>
    /// <para>Source: Dalton's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="destination">Receives the result, in Pa.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void OxygenPartialPressure<T>(
        Input<T> pressure, Span<T> destination,
        Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(OxygenKernel), new Inputs<T>(pressure), destination, ValidRanges.Default, execution);

    /// <summary>Computes the partial pressure of carbon dioxide.</summary>
    /// <remarks>
    /// <para>Formula: C · 1e-6 p.</para>
    /// <para>Source: Dalton's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="partsPerMillion">Mole fraction, in µmol/mol, from 0 to 1e6.</param>
    /// <param name="destination">Receives the result, in Pa.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void CarbonDioxidePartialPressure<T>(
        Input<T> pressure, Input<T> partsPerMillion, Span<T> destination,
        Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(CarbonDioxideKernel), new Inputs<T>(pressure, partsPerMillion), destination, ValidRanges.Default, execution);
}
