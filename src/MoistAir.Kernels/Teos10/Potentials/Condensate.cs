namespace MoistAir.Kernels.Teos10;

/// <summary>Liquid water or ice, as the Gibbs function that the gas is saturated over.</summary>
/// <param name="range">The temperatures at which it is valid.</param>
/// <param name="curve">An estimate of its saturation pressure.</param>
internal abstract class Condensate(TemperatureRange range, CurveFit curve)
{
    public TemperatureRange Range { get; } = range;

    public CurveFit Curve { get; } = curve;

    /// <summary>Ice or liquid. Any other surface is refused.</summary>
    [MethodImpl(Inline)]
    public static Condensate Of(Surface surface) => Surface.RequirePure(surface) == Surface.Ice ? IceIh.Instance : LiquidWater.Instance;

    /// <summary>Gives any unknown of its own a first value.</summary>
    [MethodImpl(Hot)]
    public virtual void Start(Sheet sheet)
    {
    }

    /// <summary>Evaluates what depends on temperature alone, beyond what <see cref="Gas.AtTemperature"/> has.</summary>
    [MethodImpl(Hot)]
    public virtual void AtTemperature(Sheet sheet)
    {
    }

    /// <summary>Fills the condensate's columns for the state's T and P.</summary>
    public abstract void Evaluate(Sheet sheet);

    /// <summary>Moves any unknown of its own after a step of the state, and adds that move to the step's size.</summary>
    [MethodImpl(Hot)]
    public virtual void FollowStep(Sheet sheet)
    {
    }
}

/// <summary>The valid temperatures of a solution, in K.</summary>
internal readonly record struct TemperatureRange(double Min, double Max)
{
    /// <summary>Iterates stop a little beyond the grace, so one that ends there is NaN. Liquid has no density below 233.6 K.</summary>
    public double Floor { [MethodImpl(Inline)] get => Min * (1 - 2 * Validity.Grace); }

    /// <inheritdoc cref="Floor"/>
    public double Ceiling { [MethodImpl(Inline)] get => Max * (1 + 2 * Validity.Grace); }

    [MethodImpl(Inline)]
    public V Confine<V>(V t) where V : struct, IPack<V> => Teos10Math.Clamp<V>(t, Floor, Ceiling);

    /// <summary>Cuts a step in ln T short at the floor and the ceiling, and at 5 %, over which ln e(T) is still nearly straight.</summary>
    [MethodImpl(Inline)]
    public V Limit<V>(V step, Row<V> s) where V : struct, IPack<V>
    {
        V inverse = s[Column.InverseTemperature];
        return Teos10Math.Clamp<V>(Teos10Math.Clamp(step, V.Fma(inverse, Floor, -1), V.Fma(inverse, Ceiling, -1)), -0.05, 0.05);
    }
}

/// <summary>An estimate of the saturation pressure e by two <see cref="StartingFits"/>, in u = Tt/T − 1 and y = ln(e/Pt).</summary>
/// <param name="forward">y/u, from the highest power down.</param>
/// <param name="inverse">u/y likewise.</param>
/// <param name="lowest">A y just below that of the lowest temperature, beyond which the inverse is not to be trusted.</param>
internal readonly struct CurveFit(double[] forward, double[] inverse, double lowest)
{
    /// <summary>y at about 475 K.</summary>
    private const double Highest = 7.9;

    [MethodImpl(Inline)]
    public V LogPressure<V>(V temperature) where V : struct, IPack<V>
    {
        V u = Standard.TripleTemperature / temperature - 1;
        return u * Teos10Math.Horner(u, forward);
    }

    /// <summary>T at a given y.</summary>
    [MethodImpl(Inline)]
    public V Temperature<V>(V logPressure) where V : struct, IPack<V>
    {
        V y = Teos10Math.Clamp<V>(logPressure, lowest, Highest);
        return Standard.TripleTemperature / V.Fma(y, Teos10Math.Horner(y, inverse), 1);
    }
}
