using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>
/// The levels of a batch of columns, numbered from the ground up whichever way each is stored. The kernel's inputs are pressure and
/// humidity, with or without a temperature before them.
/// </summary>
internal readonly struct StoredLevels
{
    private readonly Block _isUp, _isDown, _anyTemperature;
    private readonly bool _anyUp, _anyDown;

    /// <summary>The first and the last level that are not missing tell which way a column runs.</summary>
    [MethodImpl(Hot)]
    public StoredLevels(ref Batch batch, ValidRanges ranges, Block floor)
    {
        HasTemperature = batch.Inputs.Length == 3;
        _anyTemperature = HasTemperature ? default : batch.Uniform(ranges[Quantity.Temperature].Min.Double);
        (_isUp, _isDown, IsEmpty) = (batch.Allocate(), batch.Allocate(), batch.Variable(0));
        nint mark = batch.Mark;
        Block first = EndPressure(ref batch, ranges, floor, fromLast: false);
        batch.MapInto(IsEmpty, default(IsNaN), first);
        Block last = EndPressure(ref batch, ranges, floor, fromLast: true);
        batch.Apply(default(Orient), _isUp, _isDown, first, last);
        (_anyUp, _anyDown) = (batch.Any(_isUp), batch.Any(_isDown));
        batch.Mark = mark;
    }

    /// <summary>A kernel without one reads a valid temperature on every level.</summary>
    public bool HasTemperature { [MethodImpl(Inline)] get; }

    /// <summary>The mask of the columns whose levels are all missing.</summary>
    public Block IsEmpty { [MethodImpl(Inline)] get; }

    /// <summary>
    /// The mask of the levels that are not missing. The operands are T, p, q and the layer's bottom pressure, below which a T or q out
    /// of range is a fill value.
    /// </summary>
    [MethodImpl(Inline)]
    public static V IsGiven<V>(Row<V> x, V isOutOfRange, ValidRanges ranges) where V : struct, IPack<V>
    {
        var (t, p, q, floor) = x;
        V isFill = isOutOfRange & (p > floor) & (p <= ranges[Quantity.Pressure].Max);
        return IsNumber(t) & IsNumber(p) & IsNumber(q) & !isFill;
    }

    [MethodImpl(Hot)]
    public LevelAir Read(ref Batch batch, int level)
    {
        int mirrored = batch.LevelCount - 1 - level;
        if (!(_anyUp && _anyDown))
        {
            return InMemory(ref batch, _anyDown ? mirrored : level);
        }

        LevelAir down = InMemory(ref batch, mirrored), up = InMemory(ref batch, level);
        return new(
            batch.Map(default(Choice), _isDown, down.Temperature, up.Temperature),
            batch.Map(default(Choice), _isDown, down.Pressure, up.Pressure),
            batch.Map(default(Choice), _isDown, down.Humidity, up.Humidity));
    }

    /// <summary>Writes one level of a result that has the field's shape. What an empty column gets is left open.</summary>
    [MethodImpl(Hot)]
    public void Write(ref Batch batch, int level, Block values)
    {
        int mirrored = batch.LevelCount - 1 - level;
        if (_anyUp && _anyDown)
        {
            batch.WriteLevel(level, values, _isUp);
            batch.WriteLevel(mirrored, values, _isDown);
        }
        else
        {
            batch.WriteLevel(_anyDown ? mirrored : level, values);
        }
    }

    [MethodImpl(Inline)]
    private LevelAir InMemory(ref Batch batch, int level) => HasTemperature
        ? new(batch.Read(0, level), batch.Read(1, level), batch.Read(2, level))
        : new(_anyTemperature, batch.Read(0, level), batch.Read(1, level));

    /// <summary>The pressure of the first level from one end that is not missing, or NaN.</summary>
    [MethodImpl(Hot)]
    private Block EndPressure(ref Batch batch, ValidRanges ranges, Block floor, bool fromLast)
    {
        Block end = batch.Variable(double.NaN);
        nint mark = batch.Mark;
        for (int level = 0; level < batch.LevelCount && batch.Any(default(IsSought), end, IsEmpty); level++)
        {
            var (t, p, q) = InMemory(ref batch, fromLast ? batch.LevelCount - 1 - level : level);
            batch.MapInto(end, new FirstGiven(ranges), t, p, q, floor, end);
            batch.Mark = mark;
        }

        return end;
    }

    private readonly struct IsSought : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (end, isEmpty) = x;
            return !(IsNumber(end) | isEmpty);
        }
    }

    private readonly struct FirstGiven(ValidRanges ranges) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (_, p, _, _, end) = x;
            V isGiven = IsGiven(x, new OutOfRange<ConvectionKernel>(ranges).Evaluate(x), ranges);
            return V.Select(IsNumber(end), end, V.Require(isGiven, p));
        }
    }

    private readonly struct Orient : IStage
    {
        private const int IsUp = 0, IsDown = 1, First = 2, Last = 3;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            s[IsUp] = s[First] >= s[Last];
            s[IsDown] = s[First] < s[Last];
        }
    }
}
