namespace MoistAir.Kernels.Formulas;

/// <summary>Ends a walk's columns at a pressure: the first level above it moves down to it, and the others do not count.</summary>
internal struct LayerTop
{
    // Three operands each, T, p and q: the last level that counted, the level in hand, and what becomes of that.
    private const int Last = 0, Level = 3, Moved = 6, T = 0, P = 1, Q = 2, Ceiling = 9, Counts = 10;

    private Batch.OperandBuffer _state;

    [MethodImpl(Hot)]
    public LayerTop(ref Batch batch, Block pressure)
    {
        (_state[Last + T], _state[Last + P], _state[Last + Q]) = (batch.Allocate(), batch.Allocate(), batch.Allocate());
        _state[Ceiling] = pressure;
    }

    [MethodImpl(Inline)]
    public readonly void Start(ref Batch batch) => batch.Apply(default(Forget), _state);

    /// <summary>Gives the level as it counts, and clears <paramref name="counts"/> where it does not.</summary>
    [MethodImpl(Hot)]
    public LevelAir Cut(ref Batch batch, LevelAir level, Block counts)
    {
        (_state[Level + T], _state[Level + P], _state[Level + Q]) = level;
        _state[Counts] = counts;
        if (batch.Any(default(Crosses), _state))
        {
            level = new(batch.Allocate(), batch.Allocate(), batch.Allocate());
            (_state[Moved + T], _state[Moved + P], _state[Moved + Q]) = level;
            batch.Apply(default(MoveDown), _state);
            (_state[Level + T], _state[Level + P], _state[Level + Q]) = level;
        }

        batch.Apply(default(Remember), _state);
        return level;
    }

    private readonly struct Forget : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> => s[Last + T] = s[Last + P] = s[Last + Q] = 0;
    }

    private readonly struct Crosses : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x[Counts] & (x[Level + P] < x[Ceiling]) & (x[Last + P] > x[Ceiling]);
    }

    private readonly struct MoveDown : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V crosses = default(Crosses).Evaluate(s);
            var (t, q) = LevelsAround.Between(s.Skip(Last), s.Skip(Level), s[Ceiling]);
            s[Moved + T] = V.Select(crosses, t, s[Level + T]);
            s[Moved + P] = V.Select(crosses, s[Ceiling], s[Level + P]);
            s[Moved + Q] = V.Select(crosses, q, s[Level + Q]);
        }
    }

    private readonly struct Remember : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> =>
            LevelsAround.Keep(s[Counts] &= s[Level + P] >= s[Ceiling], s.Skip(Level), s.Skip(Last));
    }
}
