using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Keeps, of the levels of a walk, the last below a pressure and the first at or above it.</summary>
internal struct LevelsAround
{
    // Three operands each, T, p and q: the two levels, which are NaN until they are found; and the level in hand, or the result.
    private const int Low = 0, High = 3, Level = 6, T = 0, P = 1, Q = 2, Sought = 9, IsPresent = 10;

    private Batch.OperandBuffer _state;

    [MethodImpl(Hot)]
    public LevelsAround(ref Batch batch, Block pressure)
    {
        for (int own = Low; own < Level; own++)
        {
            _state[own] = batch.Variable(double.NaN);
        }

        _state[Sought] = pressure;
    }

    /// <summary>T and q at p, between two levels of T, p and q each: T is linear in ln p, and q in p. The first is met exactly.</summary>
    [MethodImpl(Inline)]
    public static (V T, V Q) Between<V>(Row<V> near, Row<V> far, V p) where V : struct, IPack<V> => (
        V.Fma(Log2(p / near[P]) / Log2(far[P] / near[P]), far[T] - near[T], near[T]),
        V.Fma((p - near[P]) / (far[P] - near[P]), far[Q] - near[Q], near[Q]));

    /// <summary>Copies a level of T, p and q in the columns of a mask.</summary>
    [MethodImpl(Inline)]
    public static void Keep<V>(V mask, Row<V> level, Row<V> kept) where V : struct, IPack<V>
    {
        kept[T] = V.Select(mask, level[T], kept[T]);
        kept[P] = V.Select(mask, level[P], kept[P]);
        kept[Q] = V.Select(mask, level[Q], kept[Q]);
    }

    [MethodImpl(Hot)]
    public void TakeIn(ref Batch batch, in LevelAir level, Block isPresent)
    {
        (_state[Level + T], _state[Level + P], _state[Level + Q]) = level;
        _state[IsPresent] = isPresent;
        batch.Apply(default(Sort), _state);
    }

    /// <summary>The air at the pressure. Below the lowest level it has that level's θ and q, and above the highest it is NaN.</summary>
    [MethodImpl(Hot)]
    public LevelAir Interpolate(ref Batch batch, Coefficients c)
    {
        Block t = _state[Level + T] = batch.Allocate(), q = _state[Level + Q] = batch.Allocate();
        batch.Apply(default(FromBoth), _state);
        batch.Apply(new FromAbove(c), _state);
        return new(t, _state[Sought], q);
    }

    private readonly struct Sort : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V isBelow = s[Level + P] > s[Sought];
            Keep(s[IsPresent] & isBelow, s.Skip(Level), s.Skip(Low));
            Keep(s[IsPresent] & !(isBelow | IsNumber(s[High + P])), s.Skip(Level), s.Skip(High));
        }
    }

    private readonly struct FromBoth : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> =>
            (s[Level + T], s[Level + Q]) = Between(s.Skip(High), s.Skip(Low), s[Sought]);
    }

    private readonly struct FromAbove(Coefficients c) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V hasLow = IsNumber(s[Low + P]), t = s[High + T] * V.Exp2(Log2(s[Sought] / s[High + P]) * c.RdOverCpd);
            s[Level + T] = V.Select(hasLow, s[Level + T], t);
            s[Level + Q] = V.Select(hasLow, s[Level + Q], s[High + Q]);
        }
    }
}
