using System.Numerics;

namespace MoistAir.Native.Sections;

/// <summary>A kernel with the options of one call. They are read once, so every piece is computed with the same.</summary>
internal readonly unsafe struct Kernel<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>Calls the public method on one piece.</summary>
    public required delegate*<in Kernel<T>, in Piece<T>, void> Compute { get; init; }

    public required Slots Slots { get; init; }

    /// <summary>Those of the whole field; the default for a kernel that has a result for each element.</summary>
    public Levels Levels { get; init; }

    /// <summary>How many of the inputs, at their end, belong to a layer.</summary>
    public int LayerInputs { get; init; }

    /// <summary>Whether a kernel on columns has a result with the field's whole shape.</summary>
    public bool HasResultPerLevel { get; init; }

    public Surface Surface { get; init; }

    public LiftedParcel Parcel { get; init; }

    public int Choice { get; init; }

    public ThermodynamicConstants? Constants { get; init; }
}

/// <summary>A call on sections, or some of its columns in a buffer, as the arguments that a kernel takes.</summary>
/// <param name="places">One for each slot.</param>
/// <param name="length">How many elements each result has.</param>
/// <param name="execution">How to compute them.</param>
/// <param name="levels">How many elements an input has for each of those. Levels are its slowest axis.</param>
internal readonly unsafe struct Piece<T>(Place* places, int length, Execution execution, int levels = 1)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    public Execution Execution => execution;

    public Levels Levels => new(levels, length);

    public Input<T> Input(int slot, int derivativeSlot)
    {
        T* values = (T*)places[slot].Values;
        Input<T> input = places[slot].Kind == PlaceKind.OneValue ? *values : new Span<T>(values, length * levels);
        return places[derivativeSlot].Kind == PlaceKind.Absent ? input : Kernels.Input.WithDerivative(input, Values(derivativeSlot));
    }

    public Span<T> Values(int slot) => places[slot].Kind == PlaceKind.Absent ? default : new(places[slot].Values, length);

    /// <summary>A result that has as many elements as an input.</summary>
    public Span<T> Field(int slot) => new(places[slot].Values, length * levels);

    public Layer<T> Layer(int firstSlot) => new()
    {
        BottomPressure = PerColumn(firstSlot),
        BottomTemperature = PerColumn(firstSlot + 1),
        BottomSpecificHumidity = PerColumn(firstSlot + 2),
        TopPressure = PerColumn(firstSlot + 3),
    };

    private Input<T> PerColumn(int slot) => places[slot].Kind == PlaceKind.Absent ? default(Input<T>) : Values(slot);
}

/// <summary>Where the kernel finds one array's part of a piece.</summary>
internal readonly unsafe struct Place(PlaceKind kind, byte* values)
{
    public PlaceKind Kind => kind;

    public byte* Values => values;
}

internal enum PlaceKind
{
    Absent,
    InSection,
    OneValue,
    InBuffer,
}
