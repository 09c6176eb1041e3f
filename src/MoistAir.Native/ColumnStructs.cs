using System.Numerics;
using System.Runtime.CompilerServices;

namespace MoistAir.Native;

/// <summary><c>moistair_levels</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct NativeLevels
{
    private readonly long _count, _stride;

    public Levels Read() =>
        _count is < 2 or > int.MaxValue ? throw BadCount()
        : _stride is < 1 or > int.MaxValue ? throw BadStride()
        : new((int)_count, (int)_stride);

    private ArgumentException BadCount() => new($"The count of levels is {_count}, but a column has from 2 to {int.MaxValue}.");

    private ArgumentException BadStride() => new($"The stride of levels is {_stride}, and must be from 1 to {int.MaxValue}.");
}

/// <summary><c>moistair_layer_f64</c> and <c>moistair_layer_f32</c>, without their size.</summary>
[InlineArray(Count)]
internal unsafe struct NativeLayer
{
    public const int Count = 4;

    private NativeInput _first;

    public static NativeLayer Of(nuint* layer) => layer == null ? default : Arguments.Whole<NativeLayer>(layer, *layer, nameof(layer));

    public static Layer<T> Read<T>(nuint* layer, int columns) where T : unmanaged, IFloatingPointIeee754<T>
    {
        NativeLayer inputs = Of(layer);
        return new()
        {
            BottomPressure = Optional(inputs[0], "layer->bottom_pressure"),
            BottomTemperature = Optional(inputs[1], "layer->bottom_temperature"),
            BottomSpecificHumidity = Optional(inputs[2], "layer->bottom_specific_humidity"),
            TopPressure = Optional(inputs[3], "layer->top_pressure"),
        };

        Input<T> Optional(NativeInput input, string name) => input.IsAbsent ? default : input.Read<T>(columns, name);
    }
}

/// <summary><c>moistair_lifted_parcel</c>, without its size.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct NativeParcel
{
    private readonly int _kind;
    private readonly double _depth;
    private readonly int _isReversible;

    public static LiftedParcel Read(nuint* parcel) =>
        parcel == null ? default : Arguments.Whole<NativeParcel>(parcel, *parcel, nameof(parcel)).Convert();

    private LiftedParcel Convert()
    {
        LiftedParcel origin = _kind switch
        {
            0 => LiftedParcel.SurfaceBased,
            1 => LiftedParcel.MixedLayer(_depth),
            2 => LiftedParcel.MostUnstable(_depth),
            4 => LiftedParcel.LargestCape(_depth),
            _ => throw Arguments.Unknown("parcel->kind", _kind),
        };
        return origin with { IsReversible = _isReversible != 0 };
    }
}
