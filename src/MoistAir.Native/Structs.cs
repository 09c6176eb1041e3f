using System.Numerics;
using System.Runtime.CompilerServices;

namespace MoistAir.Native;

internal enum InputLayout
{
    Column = 1,
    Value = 2,
    Broadcast = 3,
}

/// <summary><c>moistair_input_f64</c> and <c>moistair_input_f32</c>, which have one layout.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct NativeInput
{
    public readonly InputLayout Layout;
    public readonly void* Values;
    public readonly long Count, Repeat;
    public readonly double Value;
    public readonly void* Derivative;

    /// <summary>Fortran's scalars come this way. They count as single values, which are staged only once.</summary>
    public bool IsBroadcastOfOneValue => Layout == InputLayout.Broadcast && Count == 1 && Repeat == 1;

    /// <summary>Whether it is a column or a single value, sound and without a derivative.</summary>
    public bool IsPlain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Derivative == null
            && (Layout == InputLayout.Value || (Values != null && (Layout == InputLayout.Column || IsBroadcastOfOneValue)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Input<T> ReadPlain<T>(int length) where T : unmanaged, IFloatingPointIeee754<T> => Layout == InputLayout.Column
        ? MemoryMarshal.CreateSpan(ref *(T*)Values, length)
        : Layout == InputLayout.Value ? T.CreateTruncating(Value) : *(T*)Values;

    /// <summary>An input of a layer that is all zeros.</summary>
    public bool IsAbsent => Layout == 0 && Values == null && Count == 0 && Repeat == 0 && Value == 0 && Derivative == null;

    public ArgumentException UnknownLayout(string name) => Arguments.Unknown($"{name}.layout", (int)Layout);

    public Input<T> Read<T>(int length, string name) where T : unmanaged, IFloatingPointIeee754<T>
    {
        Input<T> input = Layout switch
        {
            InputLayout.Column => Arguments.Array((T*)Values, length, name),
            InputLayout.Value => T.CreateTruncating(Value),
            InputLayout.Broadcast when IsBroadcastOfOneValue => Arguments.Array((T*)Values, 1, name)[0],
            InputLayout.Broadcast when Count is < 0 or > int.MaxValue || Repeat is < 1 or > int.MaxValue => throw BadBroadcast(name),
            InputLayout.Broadcast => Input.Broadcast<T>(Arguments.Array((T*)Values, (int)Count, name), (int)Repeat),
            _ => throw UnknownLayout(name),
        };
        return Derivative == null ? input : Input.WithDerivative(input, new Span<T>(Derivative, length));
    }

    private ArgumentException BadBroadcast(string name) =>
        new($"{name} has a count of {Count} and a repeat of {Repeat}. Their product must be a divisor of n.");
}

/// <summary>Any struct of results: a size, then one pointer per result.</summary>
internal readonly unsafe ref struct NativeResults<T> where T : unmanaged
{
    private readonly int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeResults(nuint* results, int count, int length)
    {
        Pointers = Arguments.Growable(results, results != null ? *results : throw Arguments.Null(nameof(results)), count, nameof(results));
        _length = length;
        foreach (nint pointer in Pointers)
        {
            if (pointer != 0)
            {
                return;
            }
        }

        _length = length == 0 ? 0 : throw NoneSet();
    }

    public ReadOnlySpan<nint> Pointers { get; }

    public Span<T> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => index < Pointers.Length && Pointers[index] != 0 ? MemoryMarshal.CreateSpan(ref *(T*)Pointers[index], _length) : default;
    }

    private static ArgumentException NoneSet() => new("results has no result set.");
}

/// <summary><c>moistair_surface</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct NativeSurface
{
    private readonly int _kind;
    private readonly double _liquidFraction, _allIce, _allLiquid;

    public static Surface Read(NativeSurface* surface) => surface == null ? default : Convert(surface);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Surface Convert(NativeSurface* surface) => surface->_kind switch
    {
        0 => Surface.Liquid,
        1 => Surface.Ice,
        2 => Surface.Mixed(surface->_liquidFraction),
        3 => Surface.IceBelowFreezing,
        4 => Surface.LinearRamp(surface->_allIce, surface->_allLiquid),
        5 => Surface.QuadraticRamp(surface->_allIce, surface->_allLiquid),
        _ => throw Unknown(surface->_kind),
    };

    private static ArgumentException Unknown(int kind) => Arguments.Unknown("surface->kind", kind);
}

/// <summary><c>moistair_polynomial_curve</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct NativePolynomialCurve
{
    private readonly double* _coefficients;
    private readonly long _count;
    private readonly double _referenceTemperature, _minTemperature, _maxTemperature;

    public static PolynomialCurve? Read(NativePolynomialCurve* curve, string name) => curve == null ? null : new(
        Arguments.Array(curve->_coefficients, Arguments.Length(curve->_count, $"{name}->count"), $"{name}->coefficients"),
        curve->_referenceTemperature, curve->_minTemperature, curve->_maxTemperature);
}

/// <summary><c>moistair_execution</c>.</summary>
internal static unsafe class NativeExecution
{
    /// <summary>It is built here, so that it stays in registers. A struct that a call returns would be copied in wide loads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Execution Read(nuint* execution)
    {
        var (maxThreads, checksRanges) = execution == null ? (1, false) : Members(execution);
        return new() { MaxThreads = maxThreads, ThrowOnOutOfRange = checksRanges };
    }

    private static (int MaxThreads, bool ChecksRanges) Members(nuint* execution)
    {
        var members = MemoryMarshal.Cast<nint, int>(Arguments.Growable(execution, *execution, knownWords: 1, nameof(execution)));
        (int maxThreads, int checkRanges) = (members[0], members[1]);
        return maxThreads >= 0 ? (Math.Max(maxThreads, 1), checkRanges != 0) : throw Negative(maxThreads);
    }

    private static ArgumentException Negative(int maxThreads) => new($"max_threads is {maxThreads}, which is negative.");
}
