using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

/// <summary>Energy per kilogram of moist air.</summary>
/// <remarks>The rules on lengths, overlap and bad elements are those of <see cref="Input{T}"/>.</remarks>
public static class Energy
{
    /// <summary>Computes the moist static energy, counted from vapor.</summary>
    /// <remarks>
    /// <para>Formula: cpm T + g z − Ll ql − Li qi. With cpm T in it, condensation at a constant value releases Ll + Δc T (1.85e6 J/kg
    /// at 280 K), not L(T) (2.48e6). <see cref="Enthalpy"/> + g z has the right latent heat. The textbook's quantity is
    /// <see cref="ApproximateMoistStaticEnergy"/>.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="height">Height, in m, from −5e3 to 5e5.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in J/kg.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void MoistStaticEnergy<T>(
        Input<T> temperature, Input<T> height, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new MoistStaticEnergyKernel(constants), new Inputs<T>(temperature, height, vapor, liquid, ice), destination, constants,
            execution);

    /// <summary>Computes the moist static energy, counted from liquid water.</summary>
    /// <remarks>
    /// <para>Formula: cpm T + g z + Ll qv − (Li − Ll) qi. Its latent heat is too low in the same way as that of
    /// <see cref="MoistStaticEnergy"/>.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="height">Height, in m, from −5e3 to 5e5.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in J/kg.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void FrozenMoistStaticEnergy<T>(
        Input<T> temperature, Input<T> height, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new FrozenMoistStaticEnergyKernel(constants), new Inputs<T>(temperature, height, vapor, liquid, ice), destination,
            constants, execution);

    /// <summary>Computes the temperature from <see cref="MoistStaticEnergy"/>, with the condensate given.</summary>
    /// <remarks>
    /// <para>Formula: T = (s − g z + Ll ql + Li qi)/cpm.</para>
    /// <para>Source: Breeze.jl.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="moistStaticEnergy">Moist static energy, in J/kg, from −1e7 to 1e7.</param>
    /// <param name="height">Height, in m, from −5e3 to 5e5.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void TemperatureFromMoistStaticEnergy<T>(
        Input<T> moistStaticEnergy, Input<T> height, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new TemperatureFromMoistStaticEnergyKernel(constants), new Inputs<T>(moistStaticEnergy, height, vapor, liquid, ice),
            destination, constants, execution);

    /// <summary>Computes the enthalpy, which is zero for dry air and liquid water at Tr.</summary>
    /// <remarks>
    /// <para>Formula: h = cpm (T − Tr) + Ll qv − (Li − Ll) qi.</para>
    /// <para>Source: Kirchhoff's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in J/kg.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void Enthalpy<T>(
        Input<T> temperature, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(new EnthalpyKernel(constants), new Inputs<T>(temperature, vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the temperature from <see cref="Enthalpy"/>, with the condensate given.</summary>
    /// <remarks>
    /// <para>Formula: T = Tr + (h − Ll qv + (Li − Ll) qi)/cpm.</para>
    /// <para>Source: Kirchhoff's law.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="enthalpy">Enthalpy as in <see cref="Enthalpy"/>, in J/kg, from −1e7 to 1e7.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void TemperatureFromEnthalpy<T>(
        Input<T> enthalpy, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new TemperatureFromEnthalpyKernel(constants), new Inputs<T>(enthalpy, vapor, liquid, ice), destination, constants,
            execution);

    /// <summary>Computes the internal energy.</summary>
    /// <remarks>
    /// <para>Formula: h − Rm T, with the h of <see cref="Enthalpy"/>.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in J/kg.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void InternalEnergy<T>(
        Input<T> temperature, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new InternalEnergyKernel(constants), new Inputs<T>(temperature, vapor, liquid, ice), destination, constants, execution);

    /// <summary>Computes the temperature from <see cref="InternalEnergy"/>, with the condensate given.</summary>
    /// <remarks>
    /// <para>Formula: T = Tr + (ei + Rm Tr − Ll qv + (Li − Ll) qi)/(cpm − Rm), for the internal energy ei.</para>
    /// <para>Source: a definition.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="internalEnergy">Internal energy as in <see cref="Energy.InternalEnergy"/>, in J/kg, from −1e7 to 1e7.</param>
    /// <param name="vapor">Vapor, in kg per kg of moist air, from −0.01 to 1; with liquid and ice at most 1.</param>
    /// <param name="liquid">Liquid water, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="ice">Ice, in kg per kg of moist air, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in K.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void TemperatureFromInternalEnergy<T>(
        Input<T> internalEnergy, Input<T> vapor, Input<T> liquid, Input<T> ice, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new TemperatureFromInternalEnergyKernel(constants), new Inputs<T>(internalEnergy, vapor, liquid, ice), destination,
            constants, execution);

    /// <summary>Computes the moist static energy of the textbooks.</summary>
    /// <remarks>
    /// <para>Formula: cpd T + g z + Ll q.</para>
    /// <para>Source: MetPy.</para>
    /// <para>Error: in usual air, at most 4 times the effect of changing the last bit of the inputs and the result.</para>
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
    /// <param name="temperature">Temperature, in K, within the range of the constants (100 to 500 by default).</param>
    /// <param name="height">Height, in m, from −5e3 to 5e5.</param>
    /// <param name="specificHumidity">Vapor, in kg per kg of moist air without condensate, from −0.01 to 1.</param>
    /// <param name="destination">Receives the result, in J/kg.</param>
    /// <param name="constants">The constants; null for <see cref="ThermodynamicConstants.Default"/>.</param>
    /// <param name="execution">Threads and range checks.</param>
    [MethodImpl(Entry)]
    public static void ApproximateMoistStaticEnergy<T>(
        Input<T> temperature, Input<T> height, Input<T> specificHumidity, Span<T> destination,
        ThermodynamicConstants? constants = null, Execution execution = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        Call.Run(
            new ApproximateMoistStaticEnergyKernel(constants), new Inputs<T>(temperature, height, specificHumidity), destination,
            constants, execution);
}
