namespace MoistAir.Kernels.Tests;

// The calls that take a layer.
internal sealed partial class Field<T>
{
    /// <summary>The inputs of the layer, in order.</summary>
    public Argument<T>[] Layer { get; } = new Argument<T>[4];

    private Layer<T> TheLayer => new()
    {
        BottomPressure = Layer[0].ToInput(),
        BottomTemperature = Layer[1].ToInput(),
        BottomSpecificHumidity = Layer[2].ToInput(),
        TopPressure = Layer[3].ToInput(),
    };

    /// <summary>The layer as precision T holds it.</summary>
    public static SampleLayer Rounded(SampleLayer layer) =>
        layer.Inputs.Select(x => x is double value ? Round(value) : x).ToArray() is var x ? new(x[0], x[1], x[2], x[3]) : default;

    /// <summary>Gives each column its layer. All have the same inputs.</summary>
    public Field<T> With(SampleLayer[] layers)
    {
        foreach (var (k, first) in layers[0].Inputs.Index())
        {
            Layer[k] = first is null ? default : new(layers.Select(layer => T.CreateTruncating(layer.Inputs[k]!.Value)).ToArray());
        }

        return this;
    }

    /// <summary>Each of <see cref="LayerResults.All"/>, with one element per column.</summary>
    public T[][] RunInLayer(LiftedParcel parcel = default)
    {
        T[][] results = [.. Enumerable.Range(0, LayerResults.PerColumn).Select(_ => Bits.Sentinels<T>(ColumnCount))];
        T[] heights = Bits.Sentinels<T>(ColumnCount * Levels.Count);
        Memory<T>[] into = [.. results.Select(result => result.AsMemory())];
        ConvectionInLayer(parcel, into);
        PrecipitableWaterInLayer(into[9]);
        Thickness(into[10]);
        Downdraft(into[11], into[12], into[13]);
        Heights(heights);
        var byLevel = heights.Index().GroupBy(each => each.Index / Levels.Stride % Levels.Count, each => each.Item);
        return [.. results, .. byLevel.Select(level => level.ToArray())];
    }

    public void ConvectionInLayer(LiftedParcel parcel, Memory<T>[] into)
    {
        var results = new ConvectiveEnergy<T>
        {
            Cape = into[0].Span,
            Cin = into[1].Span,
            OriginPressure = into[2].Span,
            CondensationPressure = into[3].Span,
            FreeConvectionPressure = into[4].Span,
            EquilibriumPressure = into[5].Span,
            OriginTemperature = into[6].Span,
            OriginSpecificHumidity = into[7].Span,
            LiftedIndex = into[8].Span,
        };
        Vertical.ConvectionInLayer(
            Temperature.ToInput(), Pressure.ToInput(), Humidity.ToInput(), Levels, TheLayer, results, parcel, Constants, Execution);
    }

    public void PrecipitableWaterInLayer(Memory<T> into) =>
        Vertical.PrecipitableWaterInLayer(Pressure.ToInput(), Humidity.ToInput(), Levels, TheLayer, into.Span, Constants, Execution);

    public void Thickness(Memory<T> into) => Vertical.Thickness(
        Temperature.ToInput(), Pressure.ToInput(), Humidity.ToInput(), Levels, TheLayer, into.Span, Constants, Execution);

    public void Heights(Memory<T> into) => Vertical.Heights(
        Temperature.ToInput(), Pressure.ToInput(), Humidity.ToInput(), Levels, TheLayer, into.Span, Constants, Execution);

    public void Downdraft(Memory<T> cape, Memory<T> origin = default, Memory<T> temperature = default) => Vertical.Downdraft(
        Temperature.ToInput(), Pressure.ToInput(), Humidity.ToInput(), Levels, TheLayer,
        new DowndraftEnergy<T> { Cape = cape.Span, OriginPressure = origin.Span, Temperature = temperature.Span }, Constants, Execution);
}
