using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>The scalar version at a point and a small step to either side along each input: all it takes to judge a kernel there.</summary>
internal sealed class Neighbourhood<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private static readonly bool IsDouble = typeof(T) == typeof(double);

    /// <summary>The promise leaves out overflow and underflow; this leaves room for them in a formula's steps.</summary>
    private static readonly double Huge = IsDouble ? 1e280 : 1e30;

    private readonly Kernel _kernel;
    private readonly Setting _setting;
    private readonly double[] _x, _value;
    private readonly (double Step, double[] Value)[][] _sides;
    private readonly double _tolerance;

    public Neighbourhood(Kernel kernel, Setting setting, double[] x)
    {
        (_kernel, _setting, _x, _value) = (kernel, setting, x, kernel.Oracle(x, setting));

        // In double the oracle rounds as much as the kernel, and has the same allowance.
        _tolerance = (IsDouble ? 2 : 1) * Promise.K(kernel, x, _value[0]) * Promise.Epsilon<T>();
        double step = Math.Max(_tolerance, 1e-9);
        _sides = [.. x.Select((_, k) => new[] { Side(k, -step), Side(k, step) }.Where(side => side.Step != 0).ToArray())];
    }

    /// <summary>What is wrong with a result and its derivatives, or null.</summary>
    public string? Fault(int result, double value, double[] derivatives)
    {
        double expected = _value[result];
        bool isOnEdge = _sides.SelectMany(sides => sides).Any(side => double.IsNaN(side.Value[result]) != double.IsNaN(expected));
        if (LeavesFloatingRange(expected) || (isOnEdge && (double.IsNaN(expected) || double.IsNaN(value))))
        {
            return null;
        }

        if (double.IsNaN(expected))
        {
            return derivatives.Append(value).All(double.IsNaN) ? null : Report(result, $"is {value} [{string.Join(", ", derivatives)}], not NaN");
        }

        double[][] slopes = [.. _sides.Select(sides =>
            sides.Select(side => (side.Value[result] - expected) / side.Step).Where(double.IsFinite).ToArray())];
        double s = Promise.Scale(_kernel, _x, expected, slopes.Select(sides => sides.Select(Math.Abs).DefaultIfEmpty().Max())) + 1 / Huge;
        double error = Promise.Error(expected, value, Promise.Epsilon<T>() * s);
        if (error * Promise.Epsilon<T>() > _tolerance)
        {
            return Report(result, $"is {value}, not {expected}: {error:G3} ε s");
        }

        // Where rounding alone can end the result or move it by all its size, differences say nothing about its slope.
        return isOnEdge || (expected != 0 && _tolerance * s > Math.Abs(expected)) ? null : derivatives
            .Select((derivative, k) => IsBetween(derivative, slopes[k], s, _x[k])
                ? null
                : Report(result, $"= {value} has the derivative {derivative} by {_kernel.Inputs[k]}, not [{string.Join(", ", slopes[k])}]"))
            .FirstOrDefault(fault => fault is not null);
    }

    /// <summary>A derivative lies between the slopes to either side, at a kink too.</summary>
    /// <remarks>At x = 0 and at the end of a range a side is missing, and the derivative must only be a number.</remarks>
    private static bool IsBetween(double derivative, double[] slopes, double s, double x)
    {
        const double DifferencingError = 1e-4;
        if (slopes.Length < 2)
        {
            return !double.IsNaN(derivative);
        }

        double nearest = Math.Clamp(derivative, slopes.Min(), slopes.Max()), scale = Promise.DerivativeScale(slopes.Max(Math.Abs), s, x);
        return scale > Huge || Promise.Error(nearest, derivative, scale) <= Math.Max(Promise.DerivativeTolerance<T>(), DifferencingError);
    }

    /// <summary>Whether the result, es or the curvature factor exp(A/r) overflows or underflows, or comes close.</summary>
    private bool LeavesFloatingRange(double expected)
    {
        var x = _kernel.Inputs.Zip(_x).ToDictionary();
        bool esUnderflows = _kernel.Has(Traits.NeedsEs) && !_kernel.Has(Traits.Iterates)
            && Scalar.Saturation.VaporPressure(x["temperature"], _setting.Surface, _setting.Constants) < 1 / Huge;
        bool curvatureOverflows = x.TryGetValue("dryRadius", out double rd)
            && Scalar.Kohler.EquilibriumSupersaturation(x.GetValueOrDefault("radius", rd), rd, x["temperature"], 0, _setting.Constants)
            > Math.Sqrt(Huge);
        return Math.Abs(expected) > Huge || (expected != 0 && Math.Abs(expected) < 1 / Huge) || esUnderflows || curvatureOverflows;
    }

    /// <summary>The step is 0 where it would leave the range.</summary>
    private (double Step, double[] Value) Side(int input, double step)
    {
        double[] moved = [.. _x];
        moved[input] *= 1 + step;
        bool isValid = ValidRange.Of(_kernel.Inputs[input], _setting.Constants).Contains(moved[input]);
        return (isValid ? moved[input] - _x[input] : 0, _kernel.Oracle(moved, _setting));
    }

    private string Report(int result, string fault) => $"{_kernel.Describe(_x, _setting)} {_kernel.Results[result]} {fault}.";
}
