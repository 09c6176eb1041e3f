using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>A parcel on its way up a column, which gives its buoyancy b = Rm T − (Rm T of the air) at each node.</summary>
internal struct RisingParcel
{
    // Rm T at the origin, which falls like T up to the condensation level; that level; and the factor R in Rm = R/(1 − w x) above it.
    private const int OriginRT = 0, OriginU = 1, Kappa = 2, LevelU = 3, CloudR = 4;

    // The mask of the columns that have reached the origin; Rm T of the air on this level and the last; and the node in hand.
    private const int HasStarted = 5, Air = 6, AirBelow = 7, U = 8, CloudU = 9, B = 10;

    /// <summary>Where each stage finds the operands that it alone has.</summary>
    private const int Own = 11;

    private readonly Coefficients _c;
    private readonly LevelAir _origin;
    private readonly Block _levelT, _dryHeat;
    private readonly bool _isReversible;
    private Batch.OperandBuffer _state;
    private MoistPath _path;

    /// <summary>Whether the walk has yet to reach the origin in any column.</summary>
    private bool _isAnyWaiting;

    [MethodImpl(Hot)]
    public RisingParcel(ref Batch batch, in LevelAir origin, LiftedParcel parcel, Coefficients c)
    {
        (_c, _origin, _isReversible) = (c, origin, parcel.IsReversible);
        _isAnyWaiting = parcel.Kind is LiftedParcelKind.MostUnstable or LiftedParcelKind.LargestCape;
        var (t, p, q) = origin;
        Block u = batch.Map(new LogRatio(c.LiquidCurve.OverScale), p), kappa = batch.Map(new DryAscent.Kappa(c), q);

        // A mixed layer can be warmer than a valid input. Any point of its dry adiabat has the same condensation level.
        Block validT = batch.Map(new NearestValid(c), t), validP = batch.Map(default(PressureAt), t, p, kappa, validT);
        _levelT = DryAscent.LevelTemperature(ref batch, c, validT, validP, q);
        (_state[OriginRT], _state[OriginU], _state[Kappa]) = (batch.Map(new GasEnergy(c), t, q), u, kappa);
        _state[LevelU] = batch.Map(default(DryAscent.CoordinateAt), t, u, kappa, _levelT);
        _state[CloudR] = _isReversible ? batch.Map(new DryAirConstant(c), q) : batch.Uniform(c.Rd.Double);
        for (int own = HasStarted; own <= B; own++)
        {
            _state[own] = batch.Variable(0);
        }

        if (!_isAnyWaiting)
        {
            batch.MapInto(_state[HasStarted], default(Not), _state[HasStarted]);
        }

        _dryHeat = _isReversible ? batch.Map(new LoadedHeatCapacity(c), q) : batch.Uniform(c.Cpd.Double);
        _path = new(ref batch, new(c, _isReversible), _levelT, _state[LevelU], _dryHeat);
    }

    public readonly Block Origin { [MethodImpl(Inline)] get => _state[OriginU]; }

    /// <summary>NaN for a parcel that has none, and below the origin for a supersaturated one.</summary>
    public readonly Block CondensationLevel { [MethodImpl(Inline)] get => _state[LevelU]; }

    /// <summary>Rises to the walk's level, and adds the nodes on the way: that level, and the condensation level before it.</summary>
    [MethodImpl(Hot)]
    public void Rise(ref Batch batch, in ColumnWalk walk, ref BuoyancyAreas areas)
    {
        var (t, p, q) = walk.Air;
        if (_isAnyWaiting)
        {
            Block started = _state[HasStarted];
            batch.MapInto(started, default(OrIsOrigin), started, t, p, q, _origin.Temperature, _origin.Pressure, _origin.Humidity);
            _isAnyWaiting = batch.Any(default(IsWaiting), started, _origin.Pressure);
            if (!batch.Any(started))
            {
                return;
            }
        }

        (_state[Own], _state[Own + 1], _state[Own + 2], _state[Own + 3]) = (t, q, p, walk.IsPresent);
        batch.Apply(new EnterLevel(_c), _state);

        _state[Own] = areas.Node;
        if (batch.Any(default(PassesCloudBase), _state))
        {
            _state[Own + 1] = batch.Allocate();
            batch.Apply(default(AtCloudBase), _state);
            areas.Add(ref batch, _state[Own + 1], _state[B]);
        }

        if (batch.Any(default(IsBelowCloud), _state))
        {
            batch.Apply(default(InClearAir), _state);
        }

        _path.MoveTo(ref batch, _state[CloudU]);
        _path.Evaluate(ref batch);
        (_state[Own], _state[Own + 1]) = (_path.Temperature, _path.VaporShare);
        batch.Apply(new InCloud(_isReversible ? Constant.Of(1) : _c.OneMinusEpsilon), _state);
        areas.Add(ref batch, _state[U], _state[B]);
    }

    /// <summary>T at a pressure, on a path of its own, so that asking changes no node.</summary>
    [MethodImpl(Hot)]
    public readonly Block TemperatureAt(ref Batch batch, Block p)
    {
        Block u = batch.Map(new LogRatio(_c.LiquidCurve.OverScale), p);
        Block inCloud = batch.Map(default(ParcelTemperatureKernel.OnlyAbove), u, _state[LevelU]);
        var path = new MoistPath(ref batch, new(_c, _isReversible), _levelT, _state[LevelU], _dryHeat);
        path.MoveTo(ref batch, inCloud);
        return batch.Map(
            default(ParcelTemperatureKernel.MoistOrDry), _origin.Temperature, Origin, _state[Kappa], u, inCloud, path.Temperature);
    }

    [MethodImpl(Inline)]
    private static V DryRT<V>(Row<V> s, V u) where V : struct, IPack<V> => DryAscent.Temperature(s[OriginRT], s[OriginU], s[Kappa], u);

    private readonly struct NearestValid(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> =>
            V.Min(c.Ranges[Quantity.Temperature].Max, V.Max(c.Ranges[Quantity.Temperature].Min, x.Only));
    }

    private readonly struct PressureAt : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, p, kappa, there) = x;
            return p * V.Exp2(ClampExponent(Log2(there / t) / kappa));
        }
    }

    /// <summary>(1 − q) Rd.</summary>
    private readonly struct DryAirConstant(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => (1 - x.Only) * c.Rd;
    }

    /// <summary>cpd + cl rt. Pure vapor has no mixing ratio, and so no path.</summary>
    private readonly struct LoadedHeatCapacity(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Finite(V.Fma(x.Only, c.LiquidExcessCp, c.Cpd) / (1 - x.Only));
    }

    /// <summary>The origin is the first level with its air, since the lowest of equals is chosen.</summary>
    private readonly struct OrIsOrigin : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (hasStarted, t, p, q, originT, originP, originQ) = x;
            return hasStarted | (V.Equal(t, originT) & V.Equal(p, originP) & V.Equal(q, originQ));
        }
    }

    private readonly struct IsWaiting : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (hasStarted, origin) = x;
            return !hasStarted & IsNumber(origin);
        }
    }

    /// <summary>The coordinate is NaN where the level does not count, and the one in cloud also where the parcel is clear.</summary>
    private readonly struct EnterLevel(Coefficients c) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            var (_, _, p, isPresent) = s.Skip(Own);
            V u = V.Require(isPresent & s[HasStarted], c.LiquidCurve.OverScale.Log2(p)), below = s[Air];
            s[Air] = V.Select(isPresent, new GasEnergy(c).Evaluate(s.Skip(Own)), below);
            s[AirBelow] = below;
            s[U] = u;
            s[CloudU] = V.Require(u < s[LevelU], u);
        }
    }

    /// <summary>Its own operand is the last node's coordinate.</summary>
    private readonly struct PassesCloudBase : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => (x[Own] > x[LevelU]) & IsNumber(x[CloudU]);
    }

    private readonly struct AtCloudBase : IStage
    {
        private const int Below = Own, Node = Own + 1;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V level = s[LevelU], fraction = (s[Below] - level) / (s[Below] - s[U]);
            s[B] = DryRT(s, level) - V.Fma(fraction, s[Air] - s[AirBelow], s[AirBelow]);
            s[Node] = V.Require(default(PassesCloudBase).Evaluate(s), level);
        }
    }

    private readonly struct IsBelowCloud : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => IsNumber(x[U]) & !IsNumber(x[CloudU]);
    }

    private readonly struct InClearAir : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> => s[B] = DryRT(s, s[U]) - s[Air];
    }

    /// <summary>Rm is Rd/(1 − (1 − ε) x) where condensate falls out, and (1 − q) Rd/(1 − x) where it stays.</summary>
    private readonly struct InCloud(Constant weight) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            var (t, x) = s.Skip(Own);
            s[B] = V.Select(IsNumber(s[CloudU]), s[CloudR] * t / (1 - weight * x) - s[Air], s[B]);
        }
    }
}
