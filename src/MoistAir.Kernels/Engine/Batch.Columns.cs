namespace MoistAir.Kernels.Engine;

/// <content>For kernels whose elements are vertical columns.</content>
internal unsafe ref partial struct Batch
{
    public readonly int LevelCount { [MethodImpl(Inline)] get => Reader->LevelCount; }

    /// <summary>One input on one level, counted in the order of memory. It may take a block of scratch memory.</summary>
    [MethodImpl(Inline)]
    public Block Read(int input, int level) =>
        new(_isDouble ? Reader->Read<double>(input, level, Take()) : Reader->Read<float>(input, level, Take()));

    [MethodImpl(Inline)]
    public readonly bool Has(LayerInput input) => Reader->Has(input);

    /// <summary>An input that the layer has.</summary>
    [MethodImpl(Inline)]
    public Block Read(LayerInput input) => new(_isDouble ? Reader->Read<double>(input, Take()) : Reader->Read<float>(input, Take()));

    /// <summary>Writes one level of a result that has the field's shape: in all columns, or in those of a mask.</summary>
    [MethodImpl(Inline)]
    public readonly void WriteLevel(int level, Block values, Block mask = default)
    {
        if (_isDouble)
        {
            new LevelWriter<long>(Reader, _targets[0].Values).Write(level, values.Values, mask.Values);
        }
        else
        {
            new LevelWriter<int>(Reader, _targets[0].Values).Write(level, values.Values, mask.Values);
        }
    }

    /// <summary>Takes the place of <see cref="FindInvalid"/>, for a kernel that has found its bad elements itself.</summary>
    [MethodImpl(Inline)]
    public void SetInvalid(Block mask) => _invalid = mask;

    /// <summary>A block that starts with one value throughout, and that stages may write.</summary>
    [MethodImpl(Inline)]
    public Block Variable(double value) => new(Uniform(value).Values);
}
