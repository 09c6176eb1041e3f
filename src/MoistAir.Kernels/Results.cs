namespace MoistAir.Kernels;

/// <summary>The destinations of <see cref="Adiabatic.HydrostaticProfile"/>. One that is left empty is not written.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct ReferenceProfile<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>T, in K.</summary>
    public Span<T> Temperature { get; init; }

    /// <summary>p, in Pa.</summary>
    public Span<T> Pressure { get; init; }

    /// <summary>ρ, in kg/m³.</summary>
    public Span<T> Density { get; init; }

    internal Results<T> Spans => new(Temperature, Pressure, Density);
}

/// <summary>The destinations of <see cref="Adiabatic.CondensationLevel"/>. One that is left empty is not written.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct ParcelLevel<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>TL, in K.</summary>
    public Span<T> Temperature { get; init; }

    /// <summary>p (TL/T)^(cpm/Rm), in Pa.</summary>
    public Span<T> Pressure { get; init; }

    /// <summary>cpm (T − TL)/g above the parcel, in m.</summary>
    public Span<T> Height { get; init; }

    internal Results<T> Spans => new(Temperature, Pressure, Height);
}

/// <summary>The destinations of <see cref="SaturationAdjustment"/>. One that is left empty is not written.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct AdjustedAir<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>T, in K.</summary>
    public Span<T> Temperature { get; init; }

    /// <summary>qv, in kg/kg.</summary>
    public Span<T> Vapor { get; init; }

    /// <summary>ql, in kg/kg.</summary>
    public Span<T> Liquid { get; init; }

    /// <summary>qi, in kg/kg.</summary>
    public Span<T> Ice { get; init; }

    internal Results<T> Spans => new(Temperature, Vapor, Liquid, Ice);
}

/// <summary>The destinations of <see cref="Kohler.CriticalPoint"/>. One that is left empty is not written.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct ActivationPoint<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The critical radius, in m.</summary>
    public Span<T> Radius { get; init; }

    /// <summary>The critical supersaturation, as a fraction.</summary>
    public Span<T> Supersaturation { get; init; }

    internal Results<T> Spans => new(Radius, Supersaturation);
}

/// <summary>The destinations of <see cref="Mixture.State"/>. One that is left empty is not written.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct AirState<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>Rm, in J/(kg K).</summary>
    public Span<T> GasConstant { get; init; }

    /// <summary>cpm, in J/(kg K).</summary>
    public Span<T> HeatCapacity { get; init; }

    /// <summary>p/(Rm T), in kg/m³.</summary>
    public Span<T> Density { get; init; }

    /// <summary>T Rm/Rd, in K.</summary>
    public Span<T> VirtualTemperature { get; init; }

    /// <summary>T/Π, in K.</summary>
    public Span<T> PotentialTemperature { get; init; }

    /// <summary>es, in Pa.</summary>
    public Span<T> SaturationVaporPressure { get; init; }

    /// <summary>(1 − ql − qi) q(es), which is qv in a saturated cloud, in kg/kg.</summary>
    public Span<T> SaturationSpecificHumidity { get; init; }

    /// <summary>p qv Rv/(Rm es), as a fraction.</summary>
    public Span<T> RelativeHumidity { get; init; }

    internal Results<T> Spans => new(
        GasConstant, HeatCapacity, Density, VirtualTemperature, PotentialTemperature, SaturationVaporPressure,
        SaturationSpecificHumidity, RelativeHumidity);
}
