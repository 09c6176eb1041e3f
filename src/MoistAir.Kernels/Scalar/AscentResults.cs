using System.Globalization;
using System.Text;

namespace MoistAir.Kernels;

/// <summary>The results of <see cref="Scalar.Ascent.WetBulb"/>.</summary>
/// <param name="Temperature">The adiabatic wet-bulb temperature, in K.</param>
/// <param name="PotentialTemperature">The wet-bulb potential temperature, in K.</param>
public readonly record struct AdiabaticWetBulb(double Temperature, double PotentialTemperature);

/// <summary>The results of <see cref="Scalar.Vertical.Convection"/>.</summary>
/// <remarks>Its constructor, deconstruction, equality and text take these six. Three more results stand beside them.</remarks>
/// <param name="Cape">The convective available potential energy, in J/kg.</param>
/// <param name="Cin">The convective inhibition, as a positive number, in J/kg.</param>
/// <param name="OriginPressure">Where the parcel starts, in Pa.</param>
/// <param name="CondensationPressure">Its condensation level, or its origin if that is higher up, in Pa.</param>
/// <param name="FreeConvectionPressure">The level of free convection, in Pa.</param>
/// <param name="EquilibriumPressure">The equilibrium level, in Pa.</param>
public readonly record struct ConvectiveEnergy(
    double Cape, double Cin, double OriginPressure, double CondensationPressure, double FreeConvectionPressure, double EquilibriumPressure)
{
    /// <summary>The parcel's temperature where it starts, in K.</summary>
    public double OriginTemperature { get; init; } = double.NaN;

    /// <summary>Its specific humidity there, in kg/kg.</summary>
    public double OriginSpecificHumidity { get; init; } = double.NaN;

    /// <summary>How much warmer than the parcel the air is at 50 kPa, in K.</summary>
    public double LiftedIndex { get; init; } = double.NaN;

    private (double, double, double, double, double, double) Six =>
        (Cape, Cin, OriginPressure, CondensationPressure, FreeConvectionPressure, EquilibriumPressure);

    /// <summary>Compares the six results of the constructor.</summary>
    /// <param name="other">The results to compare with.</param>
    /// <returns>Whether they are equal, where NaN equals NaN.</returns>
    public bool Equals(ConvectiveEnergy other) => Six.Equals(other.Six);

    /// <inheritdoc/>
    public override int GetHashCode() => Six.GetHashCode();

    private bool PrintMembers(StringBuilder builder)
    {
        builder.Append(CultureInfo.CurrentCulture, $"Cape = {Cape}, Cin = {Cin}, OriginPressure = {OriginPressure}, ")
            .Append(CultureInfo.CurrentCulture, $"CondensationPressure = {CondensationPressure}, ")
            .Append(CultureInfo.CurrentCulture, $"FreeConvectionPressure = {FreeConvectionPressure}, ")
            .Append(CultureInfo.CurrentCulture, $"EquilibriumPressure = {EquilibriumPressure}");
        return true;
    }
}

/// <summary>The results of <see cref="Scalar.Vertical.Downdraft"/>.</summary>
/// <param name="Cape">The downdraft's convective available potential energy, in J/kg.</param>
/// <param name="OriginPressure">Where the downdraft starts, in Pa.</param>
/// <param name="Temperature">Its temperature at the bottom, in K.</param>
public readonly record struct DowndraftEnergy(double Cape, double OriginPressure, double Temperature);
