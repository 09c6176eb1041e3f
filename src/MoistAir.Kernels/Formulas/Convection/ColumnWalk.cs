namespace MoistAir.Kernels.Formulas;

/// <summary>
/// Takes a batch of columns through their layer, level by level from the ground up, and finds those that are invalid. A layer's bottom
/// comes as one more level before the others, and its top in place of the first level above it.
/// </summary>
internal struct ColumnWalk
{
    /// <summary>The most that it holds at once.</summary>
    public const int ScratchBlocks = 32;

    /// <summary>The largest step back that is skipped, in Pa. Balloons bob.</summary>
    private const double Bobbing = 100;

    // The level in hand, and the layer's bounds, which are ∞ and 0 where it has none. Reached is the pressure of the last level that
    // was in order, within the layer or not. Unfit marks the columns that are faulty before their first level.
    private const int T = 0, P = 1, Q = 2, Floor = 3, Ceiling = 4, Counts = 5, Faulty = 6, Reached = 7, Bottom = 8, Unfit = 9;

    private readonly ValidRanges _ranges;
    private readonly StoredLevels _stored;
    private readonly LevelAir _ground;
    private readonly bool _hasBottom, _hasTop;
    private Batch.OperandBuffer _state;
    private LayerTop _top;
    private bool _isAnyBelowGround;
    private int _next;
    private nint _mark;

    [MethodImpl(Hot)]
    public ColumnWalk(ref Batch batch, Coefficients c)
    {
        (_ranges, _hasBottom, _hasTop) = (c.Ranges, batch.Has(LayerInput.BottomPressure), batch.Has(LayerInput.TopPressure));
        _state[Floor] = _hasBottom ? batch.Read(LayerInput.BottomPressure) : batch.Uniform(double.PositiveInfinity);
        _state[Ceiling] = _hasTop ? batch.Read(LayerInput.TopPressure) : batch.Uniform(0);
        for (int own = Counts; own <= Bottom; own++)
        {
            _state[own] = batch.Allocate();
        }

        _stored = new(ref batch, _ranges, _state[Floor]);
        _state[Unfit] = batch.Map(default(Identity), _stored.IsEmpty);
        if (_hasTop)
        {
            RequireInRange(ref batch, _state[Ceiling], Quantity.Pressure);
            _top = new(ref batch, _state[Ceiling]);
        }

        if (_hasBottom)
        {
            RequireInRange(ref batch, _state[Floor], Quantity.Pressure);
            _ground = FindGround(ref batch, c);
            RequireInRange(ref batch, _ground.Temperature, Quantity.Temperature);
            RequireInRange(ref batch, _ground.Humidity, Quantity.SpecificHumidity);
        }
    }

    public readonly LevelAir Air { [MethodImpl(Inline)] get => new(_state[T].Copy, _state[P].Copy, _state[Q].Copy); }

    /// <summary>The mask of the columns in which this level counts: it is not skipped or dropped, and the column is valid so far.</summary>
    public readonly Block IsPresent { [MethodImpl(Inline)] get => _state[Counts]; }

    /// <summary>The pressure that the caller gave for this level. It is not the air's where the top has taken the level's place.</summary>
    public Block GivenPressure { [MethodImpl(Inline)] readonly get; [MethodImpl(Inline)] private set; }

    /// <summary>The pressure of the lowest level that counted; 0 until there is one.</summary>
    public readonly Block BottomPressure { [MethodImpl(Inline)] get => _state[Bottom]; }

    /// <summary>The pressure of the last level that counted.</summary>
    [MethodImpl(Hot)]
    public readonly Block TopPressure(ref Batch batch) => batch.Map(default(WithinBounds), _state[Reached], _state[Floor], _state[Ceiling]);

    /// <summary>Starts a walk. Scratch blocks that are made from now on last for one level.</summary>
    [MethodImpl(Hot)]
    public void Start(ref Batch batch)
    {
        (_next, _isAnyBelowGround, _mark) = (_hasBottom ? -1 : 0, _hasBottom, batch.Mark);
        batch.Apply(default(Reset), _state);
        if (_hasTop)
        {
            _top.Start(ref batch);
        }
    }

    [MethodImpl(Hot)]
    public bool MoveUp(ref Batch batch)
    {
        batch.Mark = _mark;
        if (_next == batch.LevelCount)
        {
            return false;
        }

        if (_next < 0)
        {
            (_state[T], _state[P], _state[Q]) = _ground;
            batch.Apply(default(StandOnGround), _state);
        }
        else
        {
            _isAnyBelowGround = _isAnyBelowGround && batch.Any(default(IsBelowGround), _state);
            Enter(ref batch, _next);
            if (_isAnyBelowGround)
            {
                batch.Apply(default(DropBelowGround), _state);
            }
        }

        GivenPressure = _state[P].Copy;
        if (_hasTop)
        {
            (_state[T], _state[P], _state[Q]) = _top.Cut(ref batch, Air, IsPresent);
        }

        _next++;
        return true;
    }

    /// <summary>Writes this level of a result that has the field's shape, unless it is the added bottom.</summary>
    [MethodImpl(Inline)]
    public readonly void Write(ref Batch batch, Block values)
    {
        if (_next > 0)
        {
            _stored.Write(ref batch, _next - 1, values);
        }
    }

    /// <summary>Whether any column has yet to get further than a depth above its bottom.</summary>
    [MethodImpl(Hot)]
    public readonly bool AnyWithin(ref Batch batch, Constant depth) => batch.Any(new IsWithin(depth), _state);

    /// <summary>The mask of the invalid columns, after a walk to the end.</summary>
    [MethodImpl(Hot)]
    public readonly Block Invalid(ref Batch batch) =>
        batch.Map(default(FaultyOrFlat), _state[Faulty], TopPressure(ref batch), _state[Bottom]);

    [MethodImpl(Inline)]
    private void Enter(ref Batch batch, int level)
    {
        (_state[T], _state[P], _state[Q]) = _stored.Read(ref batch, level);
        if (_stored.HasTemperature)
        {
            batch.Apply(new Admit<ConvectionKernel>(_ranges), _state);
        }
        else
        {
            batch.Apply(new Admit<PrecipitableWaterKernel>(_ranges), _state);
        }
    }

    /// <summary>The air at the layer's bottom. What is not given takes a walk up to there.</summary>
    [MethodImpl(Hot)]
    private LevelAir FindGround(ref Batch batch, Coefficients c)
    {
        bool hasT = batch.Has(LayerInput.BottomTemperature), hasQ = batch.Has(LayerInput.BottomSpecificHumidity);
        Block t = hasT ? batch.Read(LayerInput.BottomTemperature) : batch.Variable(_ranges[Quantity.Temperature].Min.Double);
        Block q = hasQ ? batch.Read(LayerInput.BottomSpecificHumidity) : batch.Allocate();
        bool needsT = !hasT && _stored.HasTemperature;
        if (needsT || !hasQ)
        {
            nint outer = batch.Mark;
            var around = new LevelsAround(ref batch, _state[Floor]);
            nint inner = batch.Mark;
            batch.Apply(default(Reset), _state);
            for (int level = 0; level < batch.LevelCount && batch.Any(default(IsBelowGround), _state); level++, batch.Mark = inner)
            {
                Enter(ref batch, level);
                around.TakeIn(ref batch, Air, IsPresent);
            }

            LevelAir found = around.Interpolate(ref batch, c);
            batch.MapInto(t, default(Identity), needsT ? found.Temperature : t);
            batch.MapInto(q, default(Identity), hasQ ? q : found.Humidity);
            batch.Mark = outer;
        }

        return new(t, _state[Floor], q);
    }

    [MethodImpl(Inline)]
    private readonly void RequireInRange(ref Batch batch, Block values, Quantity quantity) =>
        batch.MapInto(_state[Unfit], new OrOutOfRange(_ranges, quantity), _state[Unfit], values);

    private readonly struct OrOutOfRange(ValidRanges ranges, Quantity quantity) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (mask, value) = x;
            return mask | !((value >= ranges[quantity].Min) & (value <= ranges[quantity].Max));
        }
    }

    private readonly struct Reset : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            s[Faulty] = s[Unfit];
            s[Bottom] = 0;
            s[Reached] = double.PositiveInfinity;
        }
    }

    private readonly struct StandOnGround : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            s[Counts] = !s[Faulty];
            s[Bottom] = s[Floor];
        }
    }

    /// <summary>Checks a level that has the inputs of kernel <typeparamref name="K"/>, which end with q.</summary>
    private readonly struct Admit<K>(ValidRanges ranges) : IStage where K : struct, IKernel
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V p = s[P], reached = s[Reached], isOutOfRange = new OutOfRange<K>(ranges).Evaluate(s.Skip(Q + 1 - K.Inputs.Length));
            V isOdd = isOutOfRange | (p > reached) | s[Faulty];
            if (!V.Any(isOdd))
            {
                // What the rest comes to for ordinary levels.
                (s[Counts], s[Reached], s[Bottom]) = (!isOdd, p, V.Max(s[Bottom], p));
                return;
            }

            V isGiven = StoredLevels.IsGiven(s, isOutOfRange, ranges);
            V faulty = s[Faulty] | (isGiven & (isOutOfRange | (p - reached > Bobbing)));
            V counts = isGiven & (p <= reached) & !faulty;
            s[Counts] = counts;
            s[Faulty] = faulty;
            s[Reached] = V.Select(counts, p, reached);
            s[Bottom] = V.Max(s[Bottom], counts & p);
        }
    }

    private readonly struct DropBelowGround : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            s[Counts] &= s[P] <= s[Floor];
            s[Bottom] = s[Floor];
        }
    }

    private readonly struct IsBelowGround : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => (x[Reached] > x[Floor]) & !x[Faulty];
    }

    private readonly struct IsWithin(Constant depth) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> =>
            (x[Reached] >= x[Bottom] - depth) & (x[Reached] >= x[Ceiling]) & !x[Faulty];
    }

    private readonly struct WithinBounds : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (p, floor, ceiling) = x;
            return V.Max(ceiling, V.Min(floor, p));
        }
    }

    private readonly struct FaultyOrFlat : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (faulty, top, bottom) = x;
            return faulty | !(top < bottom);
        }
    }
}
