namespace MoistAir.Kernels.Engine;

/// <content>For kernels that run loops of their own.</content>
internal ref partial struct Frame
{
    /// <summary>The bytes of the block in hand, a whole number of lanes.</summary>
    public readonly nint Length { [MethodImpl(Inline)] get => _length; }
}
