using System.Numerics;

namespace MoistAir.Native;

/// <summary><c>moistair_input_f64</c> and <c>moistair_input_f32</c>, which have one layout.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct NativeInput
{
    private const int Column = 1, Value = 2, Broadcast = 3;

    private readonly int _layout;
    private readonly void* _values;
    private readonly long _count, _repeat;
    private readonly double _value;
    private readonly void* _derivative;

    public Input<T> Read<T>(int length, string name) where T : unmanaged, IFloatingPointIeee754<T>
    {
        Input<T> input = _layout switch
        {
            Column => Arguments.Array((T*)_values, length, name),
            Value => T.CreateTruncating(_value),
            Broadcast => ReadBroadcast<T>(name),
            _ => throw Arguments.Unknown($"{name}.layout", _layout),
        };
        return _derivative == null ? input : Input.WithDerivative(input, new Span<T>(_derivative, length));
    }

    private Input<T> ReadBroadcast<T>(string name) where T : unmanaged, IFloatingPointIeee754<T>
    {
        if (_count is < 0 or > int.MaxValue || _repeat is < 1 or > int.MaxValue)
        {
            throw new ArgumentException($"{name} has a count of {_count} and a repeat of {_repeat}. Their product must be a divisor of n.");
        }

        // Fortran's scalars come this way, and a single value is staged only once.
        Span<T> values = Arguments.Array((T*)_values, (int)_count, name);
        return _count == 1 && _repeat == 1 ? values[0] : Input.Broadcast<T>(values, (int)_repeat);
    }
}

/// <summary>Any struct of results: a size, then one pointer per result.</summary>
internal readonly unsafe ref struct NativeResults<T> where T : unmanaged
{
    private readonly ReadOnlySpan<nint> _pointers;
    private readonly int _length;

    public NativeResults(nuint* results, int count, int length)
    {
        _pointers = Arguments.Growable(results, count, nameof(results));
        _length = length == 0 || _pointers.ContainsAnyExcept(0) ? length : throw new ArgumentException("results has no result set.");
    }

    public Span<T> this[int index] => index < _pointers.Length && _pointers[index] != 0 ? new((T*)_pointers[index], _length) : default;
}

/// <summary><c>moistair_surface</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct NativeSurface
{
    private readonly int _kind;
    private readonly double _liquidFraction, _allIce, _allLiquid;

    public static Surface Read(NativeSurface* surface) => surface == null ? default : surface->_kind switch
    {
        0 => Surface.Liquid,
        1 => Surface.Ice,
        2 => Surface.Mixed(surface->_liquidFraction),
        3 => Surface.IceBelowFreezing,
        4 => Surface.LinearRamp(surface->_allIce, surface->_allLiquid),
        5 => Surface.QuadraticRamp(surface->_allIce, surface->_allLiquid),
        _ => throw Arguments.Unknown("surface->kind", surface->_kind),
    };
}

/// <summary><c>moistair_execution</c>.</summary>
internal static unsafe class NativeExecution
{
    public static Execution Read(nuint* execution)
    {
        if (execution == null)
        {
            return default;
        }

        ReadOnlySpan<int> members = MemoryMarshal.Cast<nint, int>(Arguments.Growable(execution, knownWords: 1, nameof(execution)));
        (int maxThreads, int checkRanges) = (members[0], members[1]);
        return maxThreads >= 0
            ? new() { MaxThreads = Math.Max(maxThreads, 1), ThrowOnOutOfRange = checkRanges != 0 }
            : throw new ArgumentException($"max_threads is {maxThreads}, which is negative.");
    }
}
