namespace MoistAir.Kernels.Teos10;

/// <summary>Humid air in equilibrium with liquid or ice, by the international standard TEOS-10.</summary>
/// <remarks>In equilibrium the chemical potential of the vapor equals the Gibbs energy of the condensate. Each method takes two variables
/// and solves for the rest; a temperature or pressure found more than 0.1 % outside the valid range is NaN. The rules on lengths, overlap
/// and bad elements are those of <see cref="Input{T}"/>, but <see cref="Input.WithDerivative"/> is refused.</remarks>
public static class SaturatedAir
{
    /// <summary>Computes the state in which air saturates when compressed at constant temperature.</summary>
    /// <remarks>
    /// <para>Formula: μ(A, T, P) = gC(T, P), solved for P.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, case 1. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 235 to 400 over liquid and from 193 to 273.16 over ice.</param>
    /// <param name="airFraction">Dry air, in kg per kg of humid air, from 0 to 1: one less the specific humidity.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface"><see cref="Surface.Liquid"/>, the default, or <see cref="Surface.Ice"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void AtCondensationPressure(
        Input<double> temperature, Input<double> airFraction, SaturatedState results,
        Surface surface = default, Execution execution = default)
    {
        if (Surface.RequirePure(surface) == Surface.Ice)
        {
            Call.Run(
                default(CondensationPressureKernel<OverIce>), new(temperature, airFraction), results.Spans, ValidRanges.Default, execution);
        }
        else
        {
            Call.Run(
                default(CondensationPressureKernel<OverLiquid>), new(temperature, airFraction), results.Spans,
                ValidRanges.Default, execution);
        }
    }

    /// <summary>Computes the state in which air saturates when cooled at constant pressure: its dew point or frost point.</summary>
    /// <remarks>
    /// <para>Formula: μ(A, T, P) = gC(T, P), solved for T.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, case 2. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="airFraction">Dry air, in kg per kg of humid air, from 0 to 1: one less the specific humidity.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface"><see cref="Surface.Liquid"/>, the default, or <see cref="Surface.Ice"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void AtDewPoint(
        Input<double> pressure, Input<double> airFraction, SaturatedState results,
        Surface surface = default, Execution execution = default) =>
        Call.Run(
            new SaturationTemperatureKernel(Condensate.Of(surface)), new(pressure, airFraction), results.Spans,
            ValidRanges.Default, execution);

    /// <summary>Computes saturated air of a given temperature and pressure.</summary>
    /// <remarks>
    /// <para>Formula: μ(A, T, P) = gC(T, P), solved for A. NaN where the pressure is below the saturation pressure of pure water.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, case 3. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 235 to 400 over liquid and from 193 to 273.16 over ice.</param>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface"><see cref="Surface.Liquid"/>, the default, or <see cref="Surface.Ice"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void At(
        Input<double> temperature, Input<double> pressure, SaturatedState results,
        Surface surface = default, Execution execution = default)
    {
        if (Surface.RequirePure(surface) == Surface.Ice)
        {
            Call.Run(default(SaturatedAirKernel<OverIce>), new(temperature, pressure), results.Spans, ValidRanges.Default, execution);
        }
        else
        {
            Call.Run(default(SaturatedAirKernel<OverLiquid>), new(temperature, pressure), results.Spans, ValidRanges.Default, execution);
        }
    }

    /// <summary>Computes the state in which air saturates when lifted at constant entropy.</summary>
    /// <remarks>
    /// <para>Formula: μ(A, T, P) = gC(T, P) and η(A, T, P) = η, solved for T and P. The entropy of a parcel comes from <see
    /// cref="HumidAir.Properties"/>.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, case 4. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="entropy">Specific entropy, in J/(kg K), from −3e3 to 2e4.</param>
    /// <param name="airFraction">Dry air, in kg per kg of humid air, from 0 to 1: one less the specific humidity.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="surface"><see cref="Surface.Liquid"/>, the default, or <see cref="Surface.Ice"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void AtCondensationLevel(
        Input<double> entropy, Input<double> airFraction, SaturatedState results,
        Surface surface = default, Execution execution = default) =>
        Call.Run(
            new IsentropicLevelKernel(Condensate.Of(surface)), new(entropy, airFraction), results.Spans, ValidRanges.Default, execution);
}
