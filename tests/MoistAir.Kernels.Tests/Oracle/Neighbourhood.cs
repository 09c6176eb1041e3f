using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>The scalar version at a point and a small step to either side along each input: enough to judge a kernel there.</summary>
internal sealed class Neighbourhood<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The smallest relative step, and the error that it leaves in a slope.</summary>
    private const double FineStep = 1e-9, DifferencingError = 1e-4;

    /// <summary>A step that gives the size of a slope to 1 %.</summary>
    private const double FinestStep = 1e-13;

    private static readonly bool IsDouble = typeof(T) == typeof(double);

    /// <summary>The promise leaves out overflow and underflow. These limits, for a result and for a factor, leave room for it.</summary>
    private static readonly double Huge = IsDouble ? 1e280 : 1e30, HugeFactor = IsDouble ? 1e180 : 1e20;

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
        _sides = [.. x.Select((_, k) => Sides(k, Math.Max(_tolerance, FineStep)))];
    }

    /// <summary>What is wrong with a result and its derivatives, or null.</summary>
    public string? Fault(int result, double value, double[] derivatives)
    {
        double expected = _value[result];
        bool isOnEdge = _sides.SelectMany(sides => sides).Any(side => double.IsNaN(side.Value[result]) != double.IsNaN(expected));
        if (LeavesFloatingRange(result) || (isOnEdge && (double.IsNaN(expected) || double.IsNaN(value)))
            || (double.IsNaN(value) && HasPoleAtTheTop(result)))
        {
            return null;
        }

        if (double.IsNaN(expected))
        {
            return derivatives.Append(value).All(double.IsNaN) || IsInACorner(result)
                ? null
                : Report($"is {value} with {List(derivatives)}, not NaN");
        }

        double[][] slopes = [.. _sides.Select(Slopes)];
        double[] steepest = [.. slopes.Select(sides => sides.Select(Math.Abs).DefaultIfEmpty().Max())];
        double s = Promise.Scale(_kernel, _x, expected, steepest) + 1 / Huge;
        if (Promise.Error(expected, value, s) > _tolerance)
        {
            // A step across a pole misses how steep the result is beside it.
            steepest = [.. steepest.Select((slope, k) => Slopes(Sides(k, FinestStep)).Select(Math.Abs).Append(slope).Max())];
            s = Promise.Scale(_kernel, _x, expected, steepest) + 1 / Huge;
        }

        if (Promise.Error(expected, value, s) > _tolerance)
        {
            return Report($"is {value}, not {expected}: {Promise.Error(expected, value, Promise.Epsilon<T>() * s):G3} u s");
        }

        // Where rounding the inputs can end the result or move it by all its size, differences say nothing about its slope.
        if (isOnEdge || _tolerance * _x.Zip(steepest, (x, slope) => Math.Abs(x) * slope).Sum() > Math.Abs(expected))
        {
            return null;
        }

        // A step in float can span kinks on both sides; the fine step then decides.
        return derivatives
            .Select((derivative, k) =>
                IsBetween(derivative, slopes[k], s, _x[k]) || IsBetween(derivative, [.. slopes[k], .. Slopes(Sides(k, FineStep))], s, _x[k])
                    ? null
                    : Report($"= {value} has the derivative {derivative} by {_kernel.Inputs[k]}, not {List(slopes[k])}"))
            .FirstOrDefault(fault => fault is not null);

        double[] Slopes((double Step, double[] Value)[] sides) =>
            [.. sides.Select(side => (side.Value[result] - expected) / side.Step).Where(double.IsFinite)];

        string Report(string fault) => $"{_kernel.Describe(_x, _setting)} {_kernel.Results[result]} {fault}.";

        static string List(double[] values) => $"[{string.Join(", ", values)}]";
    }

    /// <summary>A derivative lies between the slopes to either side, at a kink too.</summary>
    /// <remarks>At x = 0 and at the end of a range a side is missing, and the derivative must only be a number.</remarks>
    private static bool IsBetween(double derivative, double[] slopes, double s, double x)
    {
        if (slopes.Length < 2)
        {
            return !double.IsNaN(derivative);
        }

        double nearest = Math.Clamp(derivative, slopes.Min(), slopes.Max()), scale = Promise.DerivativeScale(slopes.Max(Math.Abs), s, x);
        return scale > Huge || Promise.Error(nearest, derivative, scale) <= Math.Max(Promise.DerivativeTolerance<T>(), DifferencingError);
    }

    /// <summary>Whether the result, an es that it depends on or the curvature factor exp(A/r) is close to overflow or underflow.</summary>
    private bool LeavesFloatingRange(int result)
    {
        double expected = _value[result];
        var x = _kernel.Inputs.Zip(_x).ToDictionary();

        // Of a solver's results, only a saturation value is in proportion to es, at the solved temperature.
        bool iterates = _kernel.Has(Traits.Iterates);
        bool isSaturation = _kernel.Results[result].StartsWith("Saturation", StringComparison.Ordinal);
        IEnumerable<double> temperatures = !iterates || x.ContainsKey("relativeHumidity")
            ? x.Where(input => input.Key is "temperature" or "dewPoint").Select(input => input.Value)
            : isSaturation ? [_value[0]] : [];
        bool esUnderflows = _kernel.DependsOnEs[result]
            && temperatures.Any(t => Scalar.Saturation.VaporPressure(t, _setting.Surface, _setting.Constants) < 1 / HugeFactor);
        bool curvatureOverflows = x.TryGetValue("dryRadius", out double rd)
            && Scalar.Kohler.EquilibriumSupersaturation(x.GetValueOrDefault("radius", rd), rd, x["temperature"], 0, _setting.Constants)
            > HugeFactor;
        return Math.Abs(expected) > Huge || (expected != 0 && Math.Abs(expected) < 1 / Huge) || esUnderflows || curvatureOverflows;
    }

    /// <summary>Whether an input lies within rounding of the top of its range, too near for a step, and the result is NaN there.</summary>
    private bool HasPoleAtTheTop(int result) => _x.Index().Any(input =>
        ValidRange.Of(_kernel.Inputs[input.Index], _setting.Constants).Max is var top
        && input.Item * (1 + _tolerance) > top && !double.IsNaN(_value[result])
        && double.IsNaN(_kernel.Oracle([.. _x[..input.Index], top, .. _x[(input.Index + 1)..]], _setting)[result]));

    /// <summary>Whether a NaN lies within rounding of two limits at once, so that only a step in all inputs ends it.</summary>
    private bool IsInACorner(int result) => !double.IsNaN(_kernel.Oracle(
        [.. _x.Select((x, k) => Math.Max(x * (1 - _tolerance), ValidRange.Of(_kernel.Inputs[k], _setting.Constants).Min))],
        _setting)[result]);

    /// <summary>The steps down and up that move the input and stay within its range.</summary>
    private (double Step, double[] Value)[] Sides(int k, double step) =>
    [
        .. from moved in new[] { _x[k] * (1 - step), _x[k] * (1 + step) }
           where moved != _x[k] && ValidRange.Of(_kernel.Inputs[k], _setting.Constants).Contains(moved)
           select (moved - _x[k], _kernel.Oracle([.. _x[..k], moved, .. _x[(k + 1)..]], _setting)),
    ];
}
