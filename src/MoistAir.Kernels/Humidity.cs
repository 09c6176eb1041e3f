using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Measures of the vapor in air without condensate.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class Humidity
{
    /// <summary>Computes the partial pressure of vapor.</summary>
    /// <remarks>
    /// <para>Formula: e = q p/(ε + (1 − ε) q).</para>
    /// <para>Source: Dalton's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in Pa.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void VaporPressure<T>(
        Input<T> pressure, Input<T> specificHumidity, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new VaporPressureKernel(constants), new Inputs<T>(pressure, specificHumidity), destination, constants, execution);

    /// <summary>Computes the specific humidity from the vapor pressure.</summary>
    /// <remarks>
    /// <para>Formula: q = ε e/(p − (1 − ε) e), and 1 (pure vapor) for e ≥ p.</para>
    /// <para>Source: Dalton's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vaporPressure">Vapor pressure, in Pa, from −1e3 to 1e8.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SpecificHumidity<T>(
        Input<T> pressure, Input<T> vaporPressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new SpecificHumidityKernel(constants), new Inputs<T>(pressure, vaporPressure), destination, constants, execution);

    /// <summary>Computes the specific humidity to first order in e/p.</summary>
    /// <remarks>
    /// <para>Formula: q = ε e/p. It is not the inverse of <see cref="VaporPressure"/>.</para>
    /// <para>Source: Terrarium.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="vaporPressure">Vapor pressure, in Pa, from −1e3 to 1e8.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void ApproximateSpecificHumidity<T>(
        Input<T> pressure, Input<T> vaporPressure, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new ApproximateSpecificHumidityKernel(constants), new Inputs<T>(pressure, vaporPressure), destination, constants,
            execution);

    /// <summary>Computes the mixing ratio.</summary>
    /// <remarks>
    /// <para>Formula: r = q/(1 − q). NaN at q = 1.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in kg per kg of dry air.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void MixingRatio<T>(
        Input<T> specificHumidity, Span<T> destination,
        Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(MixingRatioKernel), new Inputs<T>(specificHumidity), destination, ValidRanges.Default, execution);

    /// <summary>Computes the specific humidity from the mixing ratio.</summary>
    /// <remarks>
    /// <para>Formula: q = r/(1 + r).</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="mixingRatio">Vapor, in kg per kg of dry air, from −0.01 to 100.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SpecificHumidityFromMixingRatio<T>(
        Input<T> mixingRatio, Span<T> destination,
        Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(default(HumidityFromMixingRatioKernel), new Inputs<T>(mixingRatio), destination, ValidRanges.Default, execution);

    /// <summary>Computes the relative humidity.</summary>
    /// <remarks>
    /// <para>Formula: e(q)/es. It may exceed 1.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, as a fraction.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void RelativeHumidity<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new RelativeHumidityKernel(new(constants, surface)), new Inputs<T>(temperature, pressure, specificHumidity), destination,
            constants, execution);

    /// <summary>Computes the specific humidity from the relative humidity.</summary>
    /// <remarks>
    /// <para>Formula: q(e) with e = RH es, and 1 for e ≥ p.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="relativeHumidity">Relative humidity, as a fraction, from −0.1 to 5.</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SpecificHumidityFromRelativeHumidity<T>(
        Input<T> temperature, Input<T> pressure, Input<T> relativeHumidity, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new HumidityFromRelativeHumidityKernel(new(constants, surface)), new Inputs<T>(temperature, pressure, relativeHumidity),
            destination, constants, execution);

    /// <summary>Computes the vapor pressure deficit.</summary>
    /// <remarks>
    /// <para>Formula: es − e(q). It is negative in supersaturated air.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in Pa.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void VaporPressureDeficit<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new VaporPressureDeficitKernel(new(constants, surface)), new Inputs<T>(temperature, pressure, specificHumidity),
            destination, constants, execution);

    /// <summary>Computes the thermodynamic (isobaric) wet-bulb temperature.</summary>
    /// <remarks>
    /// <para>Formula: Tw with (cpd + r cpv)(T − Tw) = (rs − r) L(Tw), where r = q/(1 − q), rs = ε es(Tw)/(p − es(Tw)) and es(Tw) &lt;
    /// p. NaN at q = 1, and where Tw lies outside the valid temperatures or L(Tw) is not positive. It is not the adiabatic
    /// wet-bulb temperature.</para>
    /// <para>Source: ASHRAE Handbook, Fundamentals (2017), ch. 1.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="surface">Liquid (the default) or ice.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void WetBulbTemperature<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new WetBulbKernel(new(constants, Surface.RequirePure(surface))), new Inputs<T>(temperature, pressure, specificHumidity),
            destination, constants, execution);

    /// <summary>Computes the specific humidity from the two temperatures of a psychrometer.</summary>
    /// <remarks>
    /// <para>Formula: the inverse of <see cref="WetBulbTemperature"/>: q = r/(1 + r), with r = (rs L − cpd (T − Tw))/(L + cpv (T − Tw)),
    /// and rs and L at Tw. It is negative for a reading that dry air cannot give. NaN for es(Tw) ≥ p.</para>
    /// <para>Source: ASHRAE Handbook, Fundamentals (2017), ch. 1.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="wetBulbTemperature">Wet-bulb temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="surface">Liquid (the default) or ice.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SpecificHumidityFromWetBulb<T>(
        Input<T> temperature, Input<T> pressure, Input<T> wetBulbTemperature, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new HumidityFromWetBulbKernel(new(constants, Surface.RequirePure(surface))),
            new Inputs<T>(temperature, pressure, wetBulbTemperature), destination, constants, execution);

    /// <summary>Computes the dew point, or over ice the frost point, from the specific humidity.</summary>
    /// <remarks>
    /// <para>Formula: <see cref="Saturation.DewPoint"/> of e(q). NaN for dry air.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void DewPoint<T>(
        Input<T> pressure, Input<T> specificHumidity, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new DewPointFromHumidityKernel(new(constants, surface)), new Inputs<T>(pressure, specificHumidity), destination,
            constants, execution);

    /// <summary>Computes the dew point, or over ice the frost point, from the relative humidity.</summary>
    /// <remarks>
    /// <para>Formula: <see cref="Saturation.DewPoint"/> of RH es(T). NaN for dry air.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 64 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="relativeHumidity">Relative humidity, as a fraction, from −0.1 to 5.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry), Iterates]
    public static void DewPointFromRelativeHumidity<T>(
        Input<T> temperature, Input<T> relativeHumidity, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new DewPointFromRelativeHumidityKernel(new(constants, surface)), new Inputs<T>(temperature, relativeHumidity), destination,
            constants, execution);

    /// <summary>Computes the specific humidity from the dew point, or over ice the frost point.</summary>
    /// <remarks>
    /// <para>Formula: q(e) with e = es(Td), and 1 for e ≥ p.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="dewPoint">Dew point, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, in kg/kg.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void SpecificHumidityFromDewPoint<T>(
        Input<T> pressure, Input<T> dewPoint, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new HumidityFromDewPointKernel(new(constants, surface)), new Inputs<T>(pressure, dewPoint), destination,
            constants, execution);

    /// <summary>Computes the relative humidity from the dew point, or over ice the frost point.</summary>
    /// <remarks>
    /// <para>Formula: es(Td)/es(T). It may exceed 1.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="dewPoint">Dew point, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="destination">Receives the result, as a fraction.</param>
    /// <param name="surface">The surface; liquid by default.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void RelativeHumidityFromDewPoint<T>(
        Input<T> temperature, Input<T> dewPoint, Span<T> destination,
        Surface surface = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new RelativeHumidityFromDewPointKernel(new(constants, surface)), new Inputs<T>(temperature, dewPoint), destination,
            constants, execution);
}
