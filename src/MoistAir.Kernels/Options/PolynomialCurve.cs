using System.Globalization;
using static System.FormattableString;

namespace MoistAir.Kernels;

/// <summary>A saturation curve of the form es = Σ aₙ (T − T₀)ⁿ, with the range of temperatures in which it holds.</summary>
/// <remarks>It is immutable and compares by value. <see cref="SaturationFormula.FromPolynomial"/> takes it.</remarks>
public sealed class PolynomialCurve : IEquatable<PolynomialCurve>
{
    internal const int MaxDegree = 12;

    private readonly double[] _coefficients, _aboutMinimum;

    /// <summary>Makes a curve, which must be positive and rising over its range.</summary>
    /// <param name="coefficients">a₀ to aₙ, in Pa and K, for a degree n from 1 to 12. They are copied.</param>
    /// <param name="referenceTemperature">T₀, in K. It may be 0.</param>
    /// <param name="minTemperature">The cold end of the range, in K.</param>
    /// <param name="maxTemperature">The warm end of the range, in K.</param>
    /// <exception cref="ArgumentException">
    /// A number is not finite, the degree or the range is not valid, or the curve is not positive and rising. The message says at
    /// which temperature.
    /// </exception>
    public PolynomialCurve(ReadOnlySpan<double> coefficients, double referenceTemperature, double minTemperature, double maxTemperature)
    {
        _coefficients = [.. coefficients];
        if (coefficients.Length is < 2 or > MaxDegree + 1 || !Array.TrueForAll(_coefficients, double.IsFinite))
        {
            throw new ArgumentException($"A polynomial curve takes 2 to {MaxDegree + 1} coefficients, all finite.", nameof(coefficients));
        }

        ReferenceTemperature = ConstantChecks.Within(referenceTemperature, 0, 1e12, nameof(referenceTemperature));
        MinTemperature = ConstantChecks.Within(minTemperature, 1e-6, 1e12, nameof(minTemperature));
        MaxTemperature = ConstantChecks.Within(maxTemperature, 1e-6, 1e12, nameof(maxTemperature));
        if (maxTemperature <= minTemperature)
        {
            throw new ArgumentOutOfRangeException(nameof(maxTemperature), maxTemperature, "maxTemperature must lie above minTemperature.");
        }

        _aboutMinimum = PowerSeries.Shift(coefficients, referenceTemperature, minTemperature);
        if (Fault() is { } fault)
        {
            throw new ArgumentException($"The curve must be positive and rising over its range, but {fault}.", nameof(coefficients));
        }

        Bend = PowerSeries.RateBound(PowerSeries.Derivative(_aboutMinimum), maxTemperature - minTemperature, Halley.UsualBend);
    }

    /// <summary>a₀ to aₙ, in Pa and K.</summary>
    public ReadOnlySpan<double> Coefficients => _coefficients;

    /// <summary>T₀, in K.</summary>
    public double ReferenceTemperature { get; }

    /// <summary>The cold end of the range, in K.</summary>
    public double MinTemperature { get; }

    /// <summary>The warm end of the range, in K.</summary>
    public double MaxTemperature { get; }

    /// <summary>The coefficients in powers of T − <see cref="MinTemperature"/>. Published ones cancel 50,000-fold at that end.</summary>
    internal ReadOnlySpan<double> AboutMinimum => _aboutMinimum;

    /// <summary>A bound on |es″|/es′ over its range, in 1/K.</summary>
    internal double Bend { get; }

    /// <summary>Compares by value.</summary>
    /// <param name="left">A curve.</param>
    /// <param name="right">Another.</param>
    /// <returns>Whether both have the same coefficients and temperatures.</returns>
    public static bool operator ==(PolynomialCurve? left, PolynomialCurve? right) => Equals(left, right);

    /// <summary>Compares by value.</summary>
    /// <param name="left">A curve.</param>
    /// <param name="right">Another.</param>
    /// <returns>Whether they differ in a coefficient or a temperature.</returns>
    public static bool operator !=(PolynomialCurve? left, PolynomialCurve? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(PolynomialCurve? other) => other is not null && Coefficients.SequenceEqual(other.Coefficients)
        && ReferenceTemperature == other.ReferenceTemperature
        && MinTemperature == other.MinTemperature && MaxTemperature == other.MaxTemperature;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialCurve);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        HashCode.Combine(_coefficients[0], _coefficients[^1], ReferenceTemperature, MinTemperature, MaxTemperature);

    /// <summary>Gives the curve as one would write it in code.</summary>
    /// <returns>For example <c>PolynomialCurve([611, 44], 273.15, 270, 280)</c>.</returns>
    public override string ToString()
    {
        string list = string.Join(", ", Array.ConvertAll(_coefficients, a => a.ToString(CultureInfo.InvariantCulture)));
        return Invariant($"{nameof(PolynomialCurve)}([{list}], {ReferenceTemperature}, {MinTemperature}, {MaxTemperature})");
    }

    private string? Fault()
    {
        double width = MaxTemperature - MinTemperature;
        double[] slope = PowerSeries.Derivative(_aboutMinimum);
        return !double.IsFinite(PowerSeries.Value(_aboutMinimum, width)) ? Invariant($"it overflows at {MaxTemperature} K")
            : _aboutMinimum[0] <= 0 ? Invariant($"it is {_aboutMinimum[0]:G4} Pa at {MinTemperature} K")
            : slope[0] <= 0 ? Invariant($"it does not rise at {MinTemperature} K")
            : PowerSeries.SignChanges(slope, width) is [var first, ..] ? Invariant($"it stops rising at {MinTemperature + first:G6} K")
            : null;
    }
}
