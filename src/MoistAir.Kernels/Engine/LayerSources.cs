namespace MoistAir.Kernels.Engine;

/// <summary>The inputs of a <see cref="Layer{T}"/>, pinned, in the order of <see cref="LayerInput"/>. They count in columns.</summary>
[InlineArray(Count)]
internal unsafe struct LayerSources
{
    public const int Count = 4;

    private Source _first;

    [MethodImpl(Inline)]
    public readonly bool Has(LayerInput input) => this[(int)input].Shape.Layout != Layout.Missing;

    /// <summary>The layer must lie on the stack, and its arrays must be pinned.</summary>
    [MethodImpl(Inline)]
    public void Bind<T>(LayerInput name, in Input<T> input) where T : unmanaged, IFloatingPointIeee754<T>
    {
        void* values = input.Shape.Layout == Layout.Single ? Unsafe.AsPointer(in input.Content) : Unsafe.AsPointer(ref input.Values);
        this[(int)name] = input.AsksForDerivative
            ? throw Refusal.NoDerivativesByLayer(name)
            : new() { Values = (byte*)values, Shape = input.Shape };
    }
}
