namespace MoistAir.Kernels;

/// <summary>The surface that vapor is saturated over, as a liquid fraction λ(T). The default is <see cref="Liquid"/>.</summary>
/// <remarks>Where λ(T) has a step or a kink, values and derivatives are those of the warm side.</remarks>
public readonly record struct Surface
{
    /// <summary>The temperature at which <see cref="IceBelowFreezing"/> steps, in K.</summary>
    internal const double FreezingPoint = 273.15;

    [MethodImpl(Inline)]
    private Surface(SurfaceKind kind, double liquidFraction = 0, double allIce = 0, double allLiquid = 0) =>
        (Kind, LiquidFraction, AllIce, AllLiquid) = (kind, liquidFraction, allIce, allLiquid);

    /// <summary>Liquid water at every temperature: λ = 1.</summary>
    public static Surface Liquid { [MethodImpl(Entry)] get => default; }

    /// <summary>Ice at every temperature: λ = 0.</summary>
    public static Surface Ice { [MethodImpl(Entry)] get => new(SurfaceKind.Ice); }

    /// <summary>Liquid at and above 273.15 K, ice below.</summary>
    public static Surface IceBelowFreezing { [MethodImpl(Entry)] get => new(SurfaceKind.IceBelowFreezing); }

    internal SurfaceKind Kind { get; }

    internal double LiquidFraction { get; }

    internal double AllIce { get; }

    internal double AllLiquid { get; }

    /// <summary>A fixed mixture of liquid and ice.</summary>
    /// <param name="liquidFraction">λ, from 0 to 1.</param>
    /// <returns>The surface.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The fraction is not between 0 and 1.</exception>
    [MethodImpl(Entry)]
    public static Surface Mixed(double liquidFraction) => liquidFraction is >= 0 and <= 1
        ? new(SurfaceKind.Mixed, liquidFraction)
        : throw new ArgumentOutOfRangeException(nameof(liquidFraction), liquidFraction, "A liquid fraction lies between 0 and 1.");

    /// <summary>λ = clamp((T − allIce)/(allLiquid − allIce), 0, 1).</summary>
    /// <param name="allIce">The temperature up to which all is ice, in K.</param>
    /// <param name="allLiquid">The temperature from which all is liquid, in K.</param>
    /// <returns>The surface.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The temperatures are not positive, finite and rising.</exception>
    [MethodImpl(Entry)]
    public static Surface LinearRamp(double allIce, double allLiquid) => Ramp(SurfaceKind.LinearRamp, allIce, allLiquid);

    /// <summary>The square of <see cref="LinearRamp"/>'s λ. ERA5 has it from 250.16 to 273.16 K.</summary>
    /// <inheritdoc cref="LinearRamp"/>
    [MethodImpl(Entry)]
    public static Surface QuadraticRamp(double allIce, double allLiquid) => Ramp(SurfaceKind.QuadraticRamp, allIce, allLiquid);

    /// <summary>Gives the surface as one would write it in code.</summary>
    /// <returns>For example <c>Mixed(0.4)</c>.</returns>
    public override string ToString() => Kind switch
    {
        SurfaceKind.Mixed => FormattableString.Invariant($"Mixed({LiquidFraction})"),
        SurfaceKind.LinearRamp or SurfaceKind.QuadraticRamp => FormattableString.Invariant($"{Kind}({AllIce}, {AllLiquid})"),
        _ => Kind.ToString(),
    };

    /// <summary>Refuses a surface other than liquid or ice, for the kernels that take no other.</summary>
    [MethodImpl(Inline)]
    internal static Surface RequirePure(Surface surface) => surface.Kind is SurfaceKind.Liquid or SurfaceKind.Ice
        ? surface
        : throw NotPure(surface);

    /// <summary>Refuses the one surface whose liquid fraction jumps, for the kernels that need it continuous.</summary>
    [MethodImpl(Inline)]
    internal static Surface RequireContinuous(Surface surface) => surface.Kind != SurfaceKind.IceBelowFreezing ? surface : throw Jumps();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ArgumentException Jumps() => new(
        "This kernel does not take Surface.IceBelowFreezing, whose jump leaves some states without a solution. Use a narrow ramp.",
        "surface");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ArgumentException NotPure(Surface surface) =>
        new($"This kernel takes Surface.Liquid or Surface.Ice, not {surface}.", nameof(surface));

    [MethodImpl(Inline)]
    private static Surface Ramp(SurfaceKind kind, double allIce, double allLiquid) =>
        allIce > 0 && allLiquid > allIce && allLiquid < double.PositiveInfinity
            ? new(kind, 0, allIce, allLiquid)
            : throw NoRamp(allIce, allLiquid);

    private static ArgumentOutOfRangeException NoRamp(double allIce, double allLiquid) => allIce > 0 && double.IsFinite(allIce)
        ? new(nameof(allLiquid), allLiquid, "A ramp ends at a finite temperature above allIce.")
        : new(nameof(allIce), allIce, "A ramp starts at a positive, finite temperature in K.");
}

internal enum SurfaceKind
{
    Liquid,
    Ice,
    Mixed,
    IceBelowFreezing,
    LinearRamp,
    QuadraticRamp,
}
