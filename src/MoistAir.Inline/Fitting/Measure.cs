using System.Numerics.Tensors;

namespace MoistAir.Inline;

/// <summary>How an error counts: relative to the value, or in its unit.</summary>
/// <param name="IsRelative">Which of the two.</param>
/// <param name="Roundings">By how many roundings of the value a compiler may move it, by fusing operations.</param>
internal sealed record Measure(bool IsRelative, int Roundings)
{
    /// <summary>The peak of an error may lie between two samples.</summary>
    private const double Unsampled = 1.02;

    /// <summary>A 16th power multiplies the rounding of its root.</summary>
    public static Measure Relative { get; } = new(IsRelative: true, Roundings: 24);

    public static Measure Absolute { get; } = new(IsRelative: false, Roundings: 2);

    /// <summary>The largest error. A NaN on either side is an infinite one.</summary>
    public double Worst(double[] actual, double[] expected)
    {
        double[] errors = new double[actual.Length];
        TensorPrimitives.Subtract(actual, expected, errors);
        if (IsRelative)
        {
            TensorPrimitives.Divide(errors, expected, errors);
        }

        double worst = errors.Length == 0 ? 0 : Math.Abs(TensorPrimitives.MaxMagnitude<double>(errors));
        return double.IsNaN(worst) ? double.PositiveInfinity : worst;
    }

    /// <summary>What the error will not exceed in other hands.</summary>
    public double Bound(double[] actual, double[] expected, Precision precision) =>
        Unsampled * Worst(actual, expected) + Roundings * precision.Rounding * (IsRelative ? 1 : expected.DefaultIfEmpty().Max(Math.Abs));
}
