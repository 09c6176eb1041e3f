#pragma warning disable CS8500 // The setting lies on the stack, where the collector sees its references.

namespace MoistAir.Kernels.Formulas;

/// <summary>
/// Settles nearly all clouds by a few steps of <see cref="Halley"/>'s method from clear air. Each step moves along the balance's tangent:
/// a unit of condensate warms the air by so much. An element stands still once its step is small, so it keeps its bits beside any other.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly unsafe partial struct UsualClouds<B>(SurfaceCurve curve) : IBatchWork where B : struct, IBalance
{
    /// <summary>The operands of the stages. Reach is the longest step that ends the search, and the air comes last.</summary>
    private const int T = 0, Vapor = 1, Warming = 2, Clear = 3, Reach = 4, IsCloudy = 5, IsActive = 6;

    private const int Lambda = 7, LambdaSlope = 8, Es = 9, EsSlope = 10, Air = 11;

    public static Resources Resources { [MethodImpl(Inline)] get => Resources.Adjustment with { ScratchBlocks = 32, BlockBytes = 2048 }; }

    [MethodImpl(Hot)]
    public void Run(ref Batch batch)
    {
        Unsafe.SkipInit(out Batch.OperandBuffer state);
        Block isLeft = batch.Allocate();
        nint start = batch.Mark;
        for (int k = 0; k < Es; k++)
        {
            state[k] = batch.Allocate();
        }

        for (int k = 0; k < batch.Inputs.Length; k++)
        {
            state[Air + k] = batch.Hold(batch.Inputs[k].Copy);
        }

        var setting = new Setting(curve);
        bool isAnyCold = batch.Find(isLeft, new Begin(&setting), state);
        if (curve.Surface.Kind != SurfaceKind.Mixed)
        {
            batch.Apply(new RoughStep(&setting, setting.Warm.Rough, isForCold: false), state);
        }

        if (isAnyCold)
        {
            batch.Apply(new RoughStep(&setting, setting.Cold.Rough, isForCold: true), state);
            (setting.IsOnRamp, setting.Ramp) = (batch.Any(new MayMelt(&setting), state), new(curve.Surface));
        }

        Block isActive = state[IsActive].Copy;
        nint mark = batch.Mark;
        for (int step = 0; step < Halley.MostSteps; step++)
        {
            setting.IsFirst = step == 0;
            if (setting.IsOnRamp)
            {
                batch.Apply(new PlaceOnRamp(&setting), state);
                batch.Find(isActive, new Tangent(&setting), state);
                batch.Find(isActive, new TangentOnRamp(&setting), state);
            }
            else if (!B.IsLinear)
            {
                batch.Find(isActive, new Tangent(&setting), state);
            }

            Block es = curve.Pressure(ref batch, batch.Seed(state[T].Copy));
            (state[Es], state[EsSlope]) = (es.Value, es.Slope);
            batch.Mark = mark;
            if (!batch.Find(isActive, new Step(&setting), state))
            {
                break;
            }
        }

        if (setting.IsOnRamp)
        {
            batch.Apply(new PlaceOnRamp(&setting), state);
        }

        var end = new End(&setting, new(batch));
        bool leavesClouds = batch.Find(isLeft, end, state);
        if (end.Results.LeavesSome)
        {
            batch.SetInvalid(isLeft);
            Equilibrium<B>.Write(ref batch, curve, new(state[T], state[Vapor], state[IsCloudy]), batch.Uniform(0), batch.IsDifferentiating);
        }

        batch.Mark = start;
        if (leavesClouds)
        {
            batch.HandOver(isLeft, new AnyClouds<B>(curve), batch.Inputs);
        }
    }

    /// <summary>What the stages share. They take its address, which travels in a register.</summary>
    private struct Setting
    {
        public readonly Coefficients C;
        public readonly SaturationCurve Warm, Cold;

        /// <summary>Condensation only warms, so air that is clear from this temperature on keeps one liquid fraction.</summary>
        public readonly Constant WarmFrom, WarmFraction;

        /// <summary>Colder air stays ice if all its water, at so many kelvins a unit, would leave it below the ramp.</summary>
        public readonly Constant IceBelow, MostWarming;

        /// <summary>The temperatures between which es rises, so that there is no other root.</summary>
        public readonly Constant From, To;

        public readonly bool HasKinks;

        /// <summary>Whether any element is free; and whether the step is the first.</summary>
        public bool IsOnRamp, IsFirst;

        public Ramp Ramp;

        [MethodImpl(Inline)]
        public Setting(in SurfaceCurve curve)
        {
            Unsafe.SkipInit(out Ramp);
            (C, Warm, Cold) = (curve.Coefficients, curve.Curve, curve.IsPure ? curve.Curve : curve.Ice);
            IceBelow = Constant.Of(curve.Surface.AllIce);
            MostWarming = Constant.Of(C.Li.Double * C.InverseCvd.Double);
            WarmFrom = Constant.Of(curve.IsRamp ? curve.Surface.AllLiquid : double.NegativeInfinity);
            WarmFraction = Constant.Of(curve.IsRamp || curve.Surface.Kind == SurfaceKind.Liquid ? 1 : curve.Surface.LiquidFraction);
            From = Constant.Of(double.MaxNative(Warm.RisesFrom, Cold.RisesFrom));
            To = Constant.Of(double.MinNative(SurfaceCurve.SurelyRising, double.MinNative(Warm.RisesTo, Cold.RisesTo)));
            HasKinks = Warm.HasKinks || Cold.HasKinks;
        }

        /// <summary>The mask of the elements that have no fixed liquid fraction.</summary>
        [MethodImpl(Inline)]
        public readonly V IsFree<V>(Row<V> s) where V : struct, IPack<V> =>
            (s[Clear] < WarmFrom) & (V.Fma(B.Total(s.Skip(Air)), MostWarming, s[Clear]) >= IceBelow);
    }

    /// <summary>The balance's temperature, with its slope by the condensate.</summary>
    [MethodImpl(Inline)]
    private static Dual<V> Warmed<V>(Row<V> s, V vapor, V lambda, Coefficients c) where V : struct, IPack<V> =>
        B.Temperature(s.Skip(Air).WithSlopes, new(vapor, -1), new(lambda, default), c);

    /// <summary>The condensate that a step adds.</summary>
    [MethodImpl(Inline)]
    private static V Condensed<V>(V vapor, V warming, Dual<V> es, Capacity<V> capacity) where V : struct, IPack<V>
    {
        V swelling = warming * capacity.PerKelvin;
        var demand = new Dual<V>(vapor * capacity.P, V.Fma(vapor, swelling, -capacity.P));
        return Halley.Step(es, new(capacity.Weight(vapor), -capacity.B), demand, swelling, warming);
    }

    /// <summary>Starts from clear air, and gives the mask of the elements that are not warm. Those start as ice.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Begin(Setting* setting) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> s) where V : struct, IPack<V>
        {
            V total = B.Total(s.Skip(Air)), clear = B.ClearTemperature(s.Skip(Air), setting->C);
            V isCold = clear < setting->WarmFrom, lambda = V.Select(isCold, default, setting->WarmFraction);
            s[Warming] = Warmed(s, total, lambda, setting->C).Slope;
            (s[T], s[Clear], s[Vapor]) = (clear, clear, total);
            (s[Reach], s[IsActive], s[Lambda]) = (Halley.Reach<V>(), !default(V), lambda);
            return isCold;
        }
    }

    /// <summary>Moves usual air with a fixed liquid fraction, unless its cloud is too thin for the rough curve to be sure of.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct RoughStep(Setting* setting, RoughCurve rough, bool isForCold) : IStage
    {
        /// <summary>In K.</summary>
        private const double LeastRise = 0.125;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V t = s[T], vapor = s[Vapor], warming = s[Warming];
            V condensed = Condensed(vapor, warming, rough.At(t), B.Capacity(s.Skip(Air), t, setting->C));
            V isOther = isForCold ? (s[Clear] >= setting->WarmFrom) | setting->IsFree(s) : t < setting->WarmFrom;
            V stays = V.OrOutsidePositive(V.NotAtMost(LeastRise, warming * condensed) | isOther, t, rough.Range);
            condensed = V.Select(stays, default, condensed);
            (s[T], s[Vapor]) = (V.Fma(warming, condensed, t), vapor - condensed);
        }
    }

    /// <summary>Takes the tangent anew, at the liquid fraction of the moment.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Tangent(Setting* setting) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> s) where V : struct, IPack<V>
        {
            Dual<V> warmed = Warmed(s, s[Vapor], s[Lambda], setting->C);
            V isActive = s[IsActive];
            s[Warming] = V.Select(isActive, warmed.Slope, s[Warming]);
            if (!B.IsLinear)
            {
                s[T] = V.Select(isActive & !(setting->IsFree(s) | V.Equal(s[T], s[Clear])), warmed.Value, s[T]);
            }

            return isActive;
        }
    }

    /// <summary>Takes a step, and gives the mask of the elements that need another. The first also finds the clear air.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Step(Setting* setting) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> s) where V : struct, IPack<V>
        {
            V t = s[T], vapor = s[Vapor], warming = s[Warming], isActive = s[IsActive], reach = s[Reach];
            var es = new Dual<V>(s[Es], s[EsSlope]);
            Capacity<V> capacity = B.Capacity(s.Skip(Air), t, setting->C);
            if (setting->IsFirst)
            {
                s[IsCloudy] = isActive = (t > s[Clear]) | V.NotAtMost(vapor, capacity.Saturation(es.Value));
            }

            if (setting->HasKinks)
            {
                reach = setting->Cold.BeforeKinks(t, setting->Warm.BeforeKinks(t, reach));
            }

            V condensed = Condensed(vapor, warming, es, capacity), rise = warming * condensed;
            s[Vapor] = V.Select(isActive, vapor - condensed, vapor);
            s[T] = V.Select(isActive, t + rise, t);
            return isActive & Halley.GoesOn(rise, reach, es);
        }
    }

    /// <summary>Writes the results, and gives the mask of the elements whose results are not to be trusted.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct End(Setting* setting, WaterResults<B> results) : IFormula
    {
        public readonly WaterResults<B> Results = results;

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> s) where V : struct, IPack<V>
        {
            // The root must be a cloud in which es rises. If all its water could warm it several times over, as in steam, the last bit of
            // that water would move T by more than rounding.
            V t = s[T], vapor = s[Vapor], total = B.Total(s.Skip(Air));
            V isSound = (t >= setting->From) & (t <= setting->To) & (vapor > 0) & (s[Warming] > 0) & (s[Warming] * total < 4 * s[Clear]);
            V isLeft = s[IsActive] | (s[IsCloudy] & !isSound);
            if (V.AnyAbove(setting->WarmFrom, s[Clear]))
            {
                // With odd constants, ice may warm the air by more than it was allowed for.
                isLeft |= (s[Clear] < setting->WarmFrom) & (t >= setting->IceBelow) & !setting->IsFree(s);
            }

            // Rounding may leave the thinnest cloud without condensate.
            V isCloudy = vapor < total;
            (t, vapor) = (V.Select(isCloudy, t, s[Clear]), V.Select(isCloudy, vapor, total));
            (s[T], s[Vapor], s[IsCloudy]) = (t, vapor, isCloudy);
            Results.Write(s, t, total, vapor, s[Lambda]);
            return V.OrOutsidePositive(isLeft, t, setting->C.Ranges[Quantity.Temperature]);
        }
    }
}
