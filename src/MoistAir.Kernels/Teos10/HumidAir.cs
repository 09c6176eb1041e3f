namespace MoistAir.Kernels.Teos10;

/// <summary>Air and water vapor without condensate, by the international standard TEOS-10.</summary>
/// <remarks>The standard has constants of its own. The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>,
/// but <see cref="Input.WithDerivative"/> is refused.</remarks>
public static class HumidAir
{
    /// <summary>Computes the thermodynamic properties of humid air.</summary>
    /// <remarks>
    /// <para>Formula: the Gibbs function of real dry air, real vapor and their cross-virial terms. Supersaturated air has an answer as
    /// long as the gas is mechanically stable, and is NaN beyond.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010, and IAPWS G8-10. Error: within 1e-9 of the standard,
    /// relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 193 to 473.</param>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="airFraction">Dry air, in kg per kg of humid air, from 0 to 1: one less the specific humidity.</param>
    /// <param name="results">Receives the results that are set.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void Properties(
        Input<double> temperature, Input<double> pressure, Input<double> airFraction, HumidAirProperties results,
        Execution execution = default) =>
        Call.Run(default(HumidAirKernel), new(temperature, pressure, airFraction), results.Spans, ValidRanges.Default, execution);

    /// <summary>Computes the relative humidity, which may exceed 1.</summary>
    /// <remarks>
    /// <para>Formula: (1/A − 1)/(1/As − 1) for the WMO and x(A)/x(As) for the CCT, where As is the saturated air fraction and x the mole
    /// fraction of vapor. NaN where the pressure is below the saturation pressure of pure water.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 235 to 400 over liquid and from 193 to 273.16 over ice.</param>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="airFraction">Dry air, in kg per kg of humid air, from 0 to 1: one less the specific humidity.</param>
    /// <param name="destination">Receives the relative humidities, as fractions.</param>
    /// <param name="surface"><see cref="Surface.Liquid"/>, the default, or <see cref="Surface.Ice"/>.</param>
    /// <param name="definition">The definition of relative humidity; that of the WMO by default.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void RelativeHumidity(
        Input<double> temperature, Input<double> pressure, Input<double> airFraction, Span<double> destination,
        Surface surface = default, RelativeHumidityDefinition definition = RelativeHumidityDefinition.Wmo, Execution execution = default)
    {
        Require(definition);
        if (Surface.RequirePure(surface) == Surface.Ice)
        {
            Call.Run(
                new RelativeHumidityKernel<OverIce>(definition), new(temperature, pressure, airFraction), destination,
                ValidRanges.Default, execution);
        }
        else
        {
            Call.Run(
                new RelativeHumidityKernel<OverLiquid>(definition), new(temperature, pressure, airFraction), destination,
                ValidRanges.Default, execution);
        }
    }

    /// <summary>Computes the mass fraction of dry air at a given relative humidity.</summary>
    /// <remarks>
    /// <para>Formula: the inverse of <see cref="RelativeHumidity"/>. NaN also where the mole fraction of vapor would exceed 1.</para>
    /// <para>Source: Feistel et al. (2010), doi:10.5194/os-6-633-2010. Error: within 1e-9 of the standard, relatively.</para>
    /// </remarks>
    /// <param name="temperature">Temperature, in K, from 235 to 400 over liquid and from 193 to 273.16 over ice.</param>
    /// <param name="pressure">Pressure, in Pa, from 0.01 to 5e6.</param>
    /// <param name="relativeHumidity">Relative humidity, as a fraction, from 0 to 5.</param>
    /// <param name="destination">Receives the air fractions, in kg/kg.</param>
    /// <param name="surface"><see cref="Surface.Liquid"/>, the default, or <see cref="Surface.Ice"/>.</param>
    /// <param name="definition">The definition of relative humidity; that of the WMO by default.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void AirFractionFromRelativeHumidity(
        Input<double> temperature, Input<double> pressure, Input<double> relativeHumidity, Span<double> destination,
        Surface surface = default, RelativeHumidityDefinition definition = RelativeHumidityDefinition.Wmo, Execution execution = default)
    {
        Require(definition);
        if (Surface.RequirePure(surface) == Surface.Ice)
        {
            Call.Run(
                new AirFractionKernel<OverIce>(definition), new(temperature, pressure, relativeHumidity), destination,
                ValidRanges.Default, execution);
        }
        else
        {
            Call.Run(
                new AirFractionKernel<OverLiquid>(definition), new(temperature, pressure, relativeHumidity), destination,
                ValidRanges.Default, execution);
        }
    }

    [MethodImpl(Inline)]
    private static void Require(RelativeHumidityDefinition definition)
    {
        if (definition is not (RelativeHumidityDefinition.Wmo or RelativeHumidityDefinition.Cct))
        {
            throw new ArgumentOutOfRangeException(nameof(definition), definition, "The definition is Wmo or Cct.");
        }
    }
}
