namespace MoistAir.Kernels;

/// <summary>The destinations of <see cref="Vertical.Downdraft"/>. One that is left empty is not written.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct DowndraftEnergy<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The downdraft's convective available potential energy, in J/kg.</summary>
    public Span<T> Cape { get; [MethodImpl(Entry)] init; }

    /// <summary>Where the downdraft starts, in Pa.</summary>
    public Span<T> OriginPressure { get; [MethodImpl(Entry)] init; }

    /// <summary>Its temperature at the bottom, in K.</summary>
    public Span<T> Temperature { get; [MethodImpl(Entry)] init; }

    internal Results<T> Spans
    {
        [MethodImpl(Inline)]
        get => new(new(Result.Cape, Cape), new(Result.OriginPressure, OriginPressure), new(Result.Temperature, Temperature));
    }
}
