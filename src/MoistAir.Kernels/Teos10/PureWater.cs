namespace MoistAir.Kernels.Teos10;

/// <summary>The phase boundaries of water without air, by the international standard TEOS-10.</summary>
/// <remarks>Liquid and vapor follow IAPWS-95, and ice IAPWS-06. The rules on lengths, overlap and bad elements are those of <see
/// cref="Input{T}"/>, but <see cref="Input.WithDerivative"/> is refused.</remarks>
public static class PureWater
{
    /// <summary>Computes the equilibrium of pure vapor with liquid or ice.</summary>
    /// <remarks>
    /// <para>Formula: the pressure at which vapor and condensate have the same Gibbs energy.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 235 to 400 over liquid and from 193 to 273.16 over ice.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface"><see cref="Surface.Liquid"/>, the default, or <see cref="Surface.Ice"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void Saturation(
        Input<double> temperature, PureWaterSaturation results, Surface surface = default, Execution execution = default)
    {
        if (Surface.RequirePure(surface) == Surface.Ice)
        {
            Call.Run(default(PureSaturationKernel<OverIce>), new(temperature), results.Spans, ValidRanges.Default, execution);
        }
        else
        {
            Call.Run(default(PureSaturationKernel<OverLiquid>), new(temperature), results.Spans, ValidRanges.Default, execution);
        }
    }

    /// <summary>Computes the temperature at which ice melts.</summary>
    /// <remarks>
    /// <para>Formula: the temperature at which liquid and ice have the same Gibbs energy.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, eq. 5.65. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="destination">Receives the temperatures, in K.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void MeltingTemperature(
        Input<double> pressure, Span<double> destination, Execution execution = default) =>
        Call.Run(default(MeltingKernel), new(pressure), destination, ValidRanges.Default, execution);
}
