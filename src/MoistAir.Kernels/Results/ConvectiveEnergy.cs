namespace MoistAir.Kernels;

/// <summary>The destinations of <see cref="Vertical.Convection"/>. One that is left empty is not written.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct ConvectiveEnergy<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The convective available potential energy, in J/kg.</summary>
    public Span<T> Cape { get; [MethodImpl(Entry)] init; }

    /// <summary>The convective inhibition, as a positive number, in J/kg.</summary>
    public Span<T> Cin { get; [MethodImpl(Entry)] init; }

    /// <summary>Where the parcel starts, in Pa.</summary>
    public Span<T> OriginPressure { get; [MethodImpl(Entry)] init; }

    /// <summary>Its condensation level, or its origin if that is higher up, in Pa.</summary>
    public Span<T> CondensationPressure { get; [MethodImpl(Entry)] init; }

    /// <summary>The level of free convection, in Pa.</summary>
    public Span<T> FreeConvectionPressure { get; [MethodImpl(Entry)] init; }

    /// <summary>The equilibrium level, in Pa.</summary>
    public Span<T> EquilibriumPressure { get; [MethodImpl(Entry)] init; }

    /// <summary>The parcel's temperature where it starts, in K.</summary>
    public Span<T> OriginTemperature { get; [MethodImpl(Entry)] init; }

    /// <summary>Its specific humidity there, in kg/kg.</summary>
    public Span<T> OriginSpecificHumidity { get; [MethodImpl(Entry)] init; }

    /// <summary>How much warmer than the parcel the air is at 50 kPa, in K.</summary>
    public Span<T> LiftedIndex { get; [MethodImpl(Entry)] init; }

    internal Results<T> Spans
    {
        [MethodImpl(Inline)]
        get => new(
            new(Result.Cape, Cape),
            new(Result.Cin, Cin),
            new(Result.OriginPressure, OriginPressure),
            new(Result.CondensationPressure, CondensationPressure),
            new(Result.FreeConvectionPressure, FreeConvectionPressure),
            new(Result.EquilibriumPressure, EquilibriumPressure),
            new(Result.OriginTemperature, OriginTemperature),
            new(Result.OriginSpecificHumidity, OriginSpecificHumidity),
            new(Result.LiftedIndex, LiftedIndex));
    }
}
