using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>
/// es(T) over one phase under one set of constants, and what solvers must know of it. Its formula is es = Scale · 2^y(T). Usual air takes
/// polynomials that are fitted to that formula.
/// </summary>
internal abstract class SaturationCurve : TemperatureFunction<EighthPower>
{
    public const int UsualStepsFromFit = 2;

    public readonly Constant Scale;
    public readonly LogUnit OverScale;

    /// <summary>A Magnus curve near this one, from which solvers start.</summary>
    public readonly MagnusFit Fit;

    private RoughCurve? _rough;
    private InverseCurve? _inverse;

    protected SaturationCurve(ThermodynamicConstants c, double scale, MagnusCurve fit, double peak, double cubic = 0) : base(c)
    {
        Scale = Constant.Of(scale);
        OverScale = new(scale);
        Fit = new(fit, scale, cubic);
        RisesFrom = c.MinTemperature;
        RisesTo = Math.Max(c.MinTemperature, Math.Min(c.MaxTemperature, peak));
    }

    /// <summary>The lowest valid temperature at which es is defined.</summary>
    public double RisesFrom { [MethodImpl(Inline)] get; init; }

    /// <summary>The highest valid temperature up to which es rises.</summary>
    public double RisesTo { [MethodImpl(Inline)] get; }

    /// <summary>The temperature, valid or not, at and below which es counts as 0.</summary>
    public double VanishesAt { [MethodImpl(Inline)] get; init; }

    /// <summary>The Newton steps from the fit's dew point to the last step before this curve's, in double.</summary>
    public int StepsFromFit { [MethodImpl(Inline)] get; init; } = UsualStepsFromFit;

    /// <summary>Whether a mixture of this liquid with ice has λ es(liquid) + (1 − λ) es(ice).</summary>
    public bool MixesPressures { [MethodImpl(Inline)] get; init; } = true;

    /// <summary>The reach of a solver on a curve with kinks. A polynomial may bend far more than water's curve does.</summary>
    public Constant LongestStep { [MethodImpl(Inline)] get; init; }

    public RoughCurve Rough { [MethodImpl(Inline)] get => _rough ?? FitRough(); }

    public InverseCurve Inverse { [MethodImpl(Inline)] get => _inverse ?? FitInverse(); }

    /// <summary>A solver's reach from a temperature, shortened so that it ends before any kink or sharp bend.</summary>
    [MethodImpl(Inline)]
    public V BeforeKinks<V>(V t, V reach) where V : struct, IPack<V> =>
        HasKinks ? V.Min(V.Min(reach, LongestStep), V.Min(V.Abs(t - SmoothFrom), V.Abs(t - SmoothTo))) : reach;

    /// <summary>y, with NaN where the curve is not defined.</summary>
    public abstract Block Exponent(ref Batch batch, Block t);

    [MethodImpl(Hot)]
    public override Block General(ref Batch batch, Block t) => FromExponent(ref batch, batch.Mark, Exponent(ref batch, t));

    /// <summary>es over a mixture of this liquid with ice.</summary>
    [MethodImpl(Hot)]
    public virtual Block Mixed(ref Batch batch, Block t, Block lambda, SaturationCurve ice) =>
        batch.MapOver(batch.Mark, default(Blend), ice.At(ref batch, t), At(ref batch, t), lambda);

    /// <summary>Scale · 2^y, in place of the blocks made since a mark.</summary>
    [MethodImpl(Inline)]
    protected Block FromExponent(ref Batch batch, nint mark, Block y) => batch.MapOver(mark, new Power(this), y);

    /// <summary>Whoever needs it needs the exact pieces too, though perhaps only in a later call, which must not allocate.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private RoughCurve FitRough()
    {
        _ = Pieces;
        return Once(ref _rough, () => new(this));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private InverseCurve FitInverse() => Once(ref _inverse, () => new(this));

    private readonly struct Power(SaturationCurve curve) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => curve.Scale * V.Exp2(ClampExponent(x.Only));
    }

    /// <summary>λ es(liquid) + (1 − λ) es(ice). A curve that has no weight may be undefined, or infinite.</summary>
    private readonly struct Blend : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (ice, liquid, lambda) = x;
            V infinity = double.PositiveInfinity;
            return Mix(V.Select((ice < infinity) | (lambda < 1), ice, 0), V.Select((liquid < infinity) | (lambda > 0), liquid, 0), lambda);
        }
    }
}

/// <summary>A curve whose exponent y is one formula of T. Above the temperature of its peak, that formula falls again.</summary>
internal class SaturationCurve<F>(F exponent, ThermodynamicConstants c, double scale, MagnusCurve fit, double peak, double cubic = 0)
    : SaturationCurve(c, scale, fit, peak, cubic)
    where F : struct, IFormula
{
    [MethodImpl(Hot)]
    public sealed override Block Exponent(ref Batch batch, Block t) => batch.Map(exponent, t);
}
