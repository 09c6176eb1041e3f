using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Kernels that take whole vertical columns of a field.</summary>
/// <remarks>
/// <para>At least one input is an array, whose length is a multiple of the levels' count times their stride. Results overlap no input,
/// and there are no derivatives.</para>
/// <para>A level with a NaN in any input is skipped. The rest may run up or down, and may repeat a pressure. Going up, a level
/// whose pressure steps back by at most 100 Pa is skipped too. A column is NaN in every result if it has a larger step back, if it has
/// no depth, or if a value is out of range.</para>
/// </remarks>
public static class Vertical
{
    /// <summary>Computes CAPE, CIN and the levels of a lifted parcel, for each column.</summary>
    /// <remarks>
    /// <para>Formula: CAPE is the largest ∫ Rd (Tv of the parcel − Tv of the air) d(−ln p) over any interval at or above the
    /// condensation level, and CIN the negative area below that interval. Below 1 J/kg of CAPE, CIN and the interval's ends are NaN. So
    /// is the equilibrium level of a parcel that is still buoyant at the top, and the lifted index if 50 kPa does not lie between
    /// the origin and the top.</para>
    /// <para>Error: within 1 J/kg + 0.05 % (3 J/kg + 0.2 % in float).</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="levels">Where the vertical axis lies in the inputs.</param>
    /// <param name="results">Receives the results that are set, one element per column.</param>
    /// <param name="parcel">Which air is lifted; by default that of the lowest level.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void Convection<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Levels levels, ConvectiveEnergy<T> results,
        LiftedParcel parcel = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        ConvectionInLayer(temperature, pressure, specificHumidity, levels, default, results, parcel, constants, execution);

    /// <summary>Computes the mass of vapor in each column.</summary>
    /// <remarks>
    /// <para>Formula: ∫ q dp/g, by trapezoids.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="levels">Where the vertical axis lies in the inputs.</param>
    /// <param name="destination">Receives one result per column, in kg/m².</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void PrecipitableWater<T>(
        Input<T> pressure, Input<T> specificHumidity, Levels levels, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        PrecipitableWaterInLayer(pressure, specificHumidity, levels, default, destination, constants, execution);

    /// <summary>Computes CAPE, CIN and the levels of a lifted parcel, for a layer of each column.</summary>
    /// <remarks>
    /// <para>Formula: that of <see cref="Convection"/>. A parcel's depth counts from the bottom of the layer.</para>
    /// <para>Error: within 1 J/kg + 0.05 % (3 J/kg + 0.2 % in float).</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="levels">Where the vertical axis lies in the inputs.</param>
    /// <param name="layer">The part of each column that counts.</param>
    /// <param name="results">Receives the results that are set, one element per column.</param>
    /// <param name="parcel">Which air is lifted; by default that at the bottom.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void ConvectionInLayer<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Levels levels, Layer<T> layer, ConvectiveEnergy<T> results,
        LiftedParcel parcel = default, ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        ColumnCall.Run(
            new ConvectionKernel(constants, parcel), new Inputs<T>(temperature, pressure, specificHumidity), levels, layer, results.Spans,
            constants, execution);

    /// <summary>Computes the mass of vapor in a layer of each column.</summary>
    /// <remarks>
    /// <para>Formula: ∫ q dp/g, by trapezoids.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="levels">Where the vertical axis lies in the inputs.</param>
    /// <param name="layer">The part of each column that counts.</param>
    /// <param name="destination">Receives one result per column, in kg/m².</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void PrecipitableWaterInLayer<T>(
        Input<T> pressure, Input<T> specificHumidity, Levels levels, Layer<T> layer, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        ColumnCall.Run(
            new PrecipitableWaterKernel(constants), new Inputs<T>(pressure, specificHumidity), levels, layer, destination, constants,
            execution);

    /// <summary>Computes the thickness of a layer of each column.</summary>
    /// <remarks>
    /// <para>Formula: ∫ Rd Tv/g d(−ln p), by trapezoids.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="levels">Where the vertical axis lies in the inputs.</param>
    /// <param name="layer">The part of each column that counts.</param>
    /// <param name="destination">Receives one result per column, in m.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void Thickness<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Levels levels, Layer<T> layer, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        ColumnCall.Run(
            new ThicknessKernel(constants), new Inputs<T>(temperature, pressure, specificHumidity), levels, layer, destination, constants,
            execution);

    /// <summary>Computes the height of each level above the bottom of a layer.</summary>
    /// <remarks>
    /// <para>Formula: the integral of <see cref="Thickness"/>, from the bottom to the level. NaN for a level that is skipped, or that
    /// lies outside the layer.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="levels">Where the vertical axis lies in the inputs.</param>
    /// <param name="layer">The part of each column that counts.</param>
    /// <param name="destination">Receives one result for each level of each column, in m.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void Heights<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Levels levels, Layer<T> layer, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        ColumnCall.Run(
            new HeightsKernel(constants), new Inputs<T>(temperature, pressure, specificHumidity), levels, layer, destination, constants,
            execution, isPerLevel: true);

    /// <summary>Computes the energy of a downdraft (DCAPE), its origin and its temperature, for a layer of each column.</summary>
    /// <remarks>
    /// <para>Formula: the air with the lowest θe within 40 kPa of the bottom starts at its <see cref="Ascent.WetBulb"/> temperature,
    /// and sinks along the pseudoadiabat. Its CAPE is ∫ Rd (Tv of the air − Tv of the parcel) d ln p by trapezoids, or 0 if that is
    /// negative.</para>
    /// <para>Error: within 1 J/kg + 0.05 % and 0.002 K (3 J/kg + 0.2 % and 0.01 K in float).</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="pressure">Pressure, in Pa, from 1e-6 to 1e8.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="levels">Where the vertical axis lies in the inputs.</param>
    /// <param name="layer">The part of each column that counts.</param>
    /// <param name="results">Receives the results that are set, one element per column.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Hot)]
    public static void Downdraft<T>(
        Input<T> temperature, Input<T> pressure, Input<T> specificHumidity, Levels levels, Layer<T> layer, DowndraftEnergy<T> results,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        ColumnCall.Run(
            new DowndraftKernel(constants), new Inputs<T>(temperature, pressure, specificHumidity), levels, layer, results.Spans,
            constants, execution);
}
