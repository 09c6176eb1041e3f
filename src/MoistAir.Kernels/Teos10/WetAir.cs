namespace MoistAir.Kernels.Teos10;

/// <summary>Air, vapor and cloud droplets in equilibrium, by the international standard TEOS-10.</summary>
/// <remarks>Droplets stay liquid down to 235 K. A parcel with too little water to saturate is humid air, and so is one exactly at
/// saturation. The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>, but <see cref="Input.WithDerivative"/>
/// is refused.</remarks>
public static class WetAir
{
    /// <summary>Computes the thermodynamic properties of wet air at a given temperature.</summary>
    /// <remarks>
    /// <para>Formula: g = m gV + (1 − m) gW, for saturated air V and liquid W, with the gas fraction m = min(1, w/As).</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, eq. 5.58. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 235 to 400, or to 473 without droplets.</param>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="airFraction">Dry air, in kg per kg of air, vapor and droplets, from 0 to 1: one less the total water.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void Properties(
        Input<double> temperature, Input<double> pressure, Input<double> airFraction, WetAirProperties results,
        Execution execution = default) =>
        Call.Run(default(WetAirKernel), new(temperature, pressure, airFraction), results.Spans, ValidRanges.Default, execution);

    /// <summary>Computes the temperature and the other properties of wet air at a given entropy.</summary>
    /// <remarks>
    /// <para>Formula: the state of <see cref="Properties"/> that has this entropy. NaN where its temperature lies more than 0.1 % outside
    /// the valid range.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, eqs. 5.63 and 5.64. Error: within 1e-9 of the standard,
    /// relatively.</para>
    /// </remarks>
    /// <param name="entropy">Specific entropy, in J/(kg K), from −3e3 to 2e4.</param>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="airFraction">Dry air, in kg per kg of air, vapor and droplets, from 0 to 1: one less the total water.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void PropertiesFromEntropy(
        Input<double> entropy, Input<double> pressure, Input<double> airFraction, WetAirProperties results,
        Execution execution = default) =>
        Call.Run(default(WetAirFromEntropyKernel), new(entropy, pressure, airFraction), results.Spans, ValidRanges.Default, execution);

    /// <summary>Computes the potential temperature, enthalpy and density of wet air, and its other properties at the reference
    /// pressure.</summary>
    /// <remarks>
    /// <para>Formula: <see cref="PropertiesFromEntropy"/> at the reference pressure, with the entropy of the parcel. Droplets form and
    /// evaporate on the way.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, eqs. 5.67 to 5.69. Error: within 1e-9 of the standard,
    /// relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 235 to 400, or to 473 without droplets.</param>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="airFraction">Dry air, in kg per kg of air, vapor and droplets, from 0 to 1: one less the total water.</param>
    /// <param name="referencePressure">Reference pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void PotentialProperties(
        Input<double> temperature, Input<double> pressure, Input<double> airFraction, Input<double> referencePressure,
        WetAirProperties results, Execution execution = default) =>
        Call.Run(
            default(PotentialKernel), new(temperature, pressure, airFraction, referencePressure), results.Spans,
            ValidRanges.Default, execution);
}
