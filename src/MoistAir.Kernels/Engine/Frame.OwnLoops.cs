namespace MoistAir.Kernels.Engine;

/// <content>For kernels that run loops of their own.</content>
internal ref partial struct Frame
{
    /// <summary>The bytes of the block in hand, a whole number of lanes.</summary>
    public readonly nint Length { [MethodImpl(Inline)] get => _length; }

    /// <summary><see cref="Wants"/> for all results, one bit each.</summary>
    public readonly int Wanted
    {
        [MethodImpl(Inline)]
        get
        {
            int wanted = 0;
            for (int result = 0; result < _resultCount; result++)
            {
                wanted |= Wants(result) ? 1 << result : 0;
            }

            return wanted;
        }
    }
}
