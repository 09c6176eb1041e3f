using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>Finds the air that a parcel starts with, by a short walk. Its temperature is NaN in a column that has none.</summary>
internal static class ParcelOrigin
{
    // The operands of the stages: the origin, the level in hand, and then each stage's own.
    private const int OriginT = 0, OriginP = 1, OriginQ = 2, T = 3, P = 4, Q = 5, IsPresent = 6, Bottom = 7, Own = 8;

    /// <summary>A way to choose. It takes in one level after another, and tells whether it may need more.</summary>
    private interface IChoice
    {
        bool TakeIn(ref Batch batch, scoped Span<Block> s);
    }

    /// <summary>Of the parcels that <see cref="LiftedParcel.LargestCape"/> tries, it gives the one with this number, from 0.</summary>
    [MethodImpl(Hot)]
    public static LevelAir Of(ref Batch batch, ref ColumnWalk walk, LiftedParcel parcel, int number, Coefficients c)
    {
        // These limits keep a depth within the range of float, and change no result.
        var depth = Constant.Of(Math.Clamp(parcel.Depth, 1e-30, 1e30));
        switch (parcel.Kind)
        {
            case LiftedParcelKind.MixedLayer:
                LevelAir mixed = Find(ref batch, ref walk, new MixIn(c, depth), depth, initial: 0, own: 0);
                Block t = mixed.Temperature;
                batch.MapInto(t, new UnlessShallow(depth), t, walk.BottomPressure, walk.TopPressure(ref batch));
                return mixed;
            case LiftedParcelKind.MostUnstable:
                return Find(ref batch, ref walk, new HighestThetaE(c, depth), depth, double.NaN, own: 0);
            default:
                return Find(ref batch, ref walk, new CountDown(depth), depth, double.NaN, own: number);
        }
    }

    /// <summary>The level within a depth that has the lowest θe, and the lowest of equals.</summary>
    [MethodImpl(Hot)]
    public static LevelAir OfDowndraft(ref Batch batch, ref ColumnWalk walk, Constant depth, Coefficients c) =>
        Find(ref batch, ref walk, new LowestThetaE(c, depth), depth, double.NaN, own: double.NegativeInfinity);

    /// <summary>Walks up as far as the depth reaches. The origin starts as <paramref name="initial"/>.</summary>
    [MethodImpl(Hot)]
    private static LevelAir Find<C>(ref Batch batch, ref ColumnWalk walk, C choice, Constant depth, double initial, double own)
        where C : struct, IChoice
    {
        Batch.OperandBuffer s = default;
        (s[OriginT], s[OriginP], s[OriginQ]) = (batch.Variable(initial), batch.Variable(initial), batch.Variable(initial));
        nint mark = batch.Mark;
        (s[Own], s[Own + 1], s[Own + 2]) = (batch.Variable(own), batch.Variable(own), batch.Variable(own));
        walk.Start(ref batch);
        for (bool goesOn = true; goesOn && walk.AnyWithin(ref batch, depth) && walk.MoveUp(ref batch);)
        {
            (s[T], s[P], s[Q]) = walk.Air;
            (s[IsPresent], s[Bottom]) = (walk.IsPresent, walk.BottomPressure);
            goesOn = choice.TakeIn(ref batch, s);
        }

        batch.Mark = mark;
        return new(s[OriginT], s[OriginP], s[OriginQ]);
    }

    [MethodImpl(Inline)]
    private static void TakeWhere<V>(V takes, Row<V> s) where V : struct, IPack<V>
    {
        s[OriginT] = V.Select(takes, s[T], s[OriginT]);
        s[OriginP] = V.Select(takes, s[P], s[OriginP]);
        s[OriginQ] = V.Select(takes, s[Q], s[OriginQ]);
    }

    /// <summary>Passes so many levels, and takes the next if it lies within the depth.</summary>
    private readonly struct CountDown(Constant depth) : IChoice, IStage
    {
        private const int ToPass = Own;

        [MethodImpl(Inline)]
        public bool TakeIn(ref Batch batch, scoped Span<Block> s)
        {
            batch.Apply(this, s);
            return batch.Any(new IsAtLeast(Constant.Of(0)), s[ToPass]);
        }

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            TakeWhere(s[IsPresent] & V.Equal(s[ToPass], 0) & (s[P] >= s[Bottom] - depth), s);
            s[ToPass] -= s[IsPresent] & 1;
        }
    }

    /// <summary>Air too dry to have a valid dew point has no θe here, and so ranks last.</summary>
    private readonly struct HighestThetaE(Coefficients c, Constant depth) : IChoice
    {
        [MethodImpl(Hot)]
        public bool TakeIn(ref Batch batch, scoped Span<Block> s)
        {
            Block td = batch.Map(new BoltonDewPoint(c), batch.Map(new VaporPressureKernel(c), s[P], s[Q]));
            s[KeepBest.Rank] = batch.ResultOf(new EquivalentThetaKernel(c), Result.Destination, s[T], s[P], td);
            batch.Apply(new KeepBest(depth), s);
            return true;
        }
    }

    private readonly struct LowestThetaE(Coefficients c, Constant depth) : IChoice, IFormula
    {
        [MethodImpl(Hot)]
        public bool TakeIn(ref Batch batch, scoped Span<Block> s)
        {
            Block thetaE = batch.ResultOf(new EquivalentThetaFromHumidityKernel(c), Result.Destination, s[T], s[P], s[Q]);
            s[KeepBest.Rank] = batch.Map(this, thetaE);
            batch.Apply(new KeepBest(depth), s);
            return true;
        }

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => -x.Only;
    }

    /// <summary>Takes the lowest level, and then any within the depth that ranks above the best so far. NaN never does.</summary>
    private readonly struct KeepBest(Constant depth) : IStage
    {
        public const int Best = Own, Rank = Own + 1;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V rank = s[Rank], best = s[Best], isBetter = s[IsPresent] & (rank > best) & (s[P] >= s[Bottom] - depth);
            s[Best] = V.Select(isBetter, rank, best);
            TakeWhere(isBetter | (s[IsPresent] & !IsNumber(s[OriginP])), s);
        }
    }

    /// <summary>Adds a layer's share to the means of q and of θ. Referred to the bottom's pressure, θ is the origin's T.</summary>
    private readonly struct MixIn(Coefficients c, Constant depth) : IChoice, IStage
    {
        private const int PBelow = Own, ThetaBelow = Own + 1, QBelow = Own + 2;

        [MethodImpl(Inline)]
        public bool TakeIn(ref Batch batch, scoped Span<Block> s)
        {
            batch.Apply(this, s);
            return true;
        }

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V p = s[P], q = s[Q], bottom = s[Bottom], isPresent = s[IsPresent], pBelow = s[PBelow];
            V theta = s[T] * V.Exp2(Log2(bottom / p) * c.RdOverCpd), thetaBelow = s[ThetaBelow], qBelow = s[QBelow];

            // The mean over the part of a layer that counts is the value in the middle of that part.
            V thickness = pBelow - p, part = V.Min(thickness, depth - (bottom - pBelow));
            V counts = isPresent & (part > 0), middle = 0.5 * part / thickness, weight = part / depth;
            s[OriginT] += counts & (weight * V.Fma(middle, theta - thetaBelow, thetaBelow));
            s[OriginQ] += counts & (weight * V.Fma(middle, q - qBelow, qBelow));
            s[OriginP] = bottom;
            s[PBelow] = V.Select(isPresent, p, pBelow);
            s[ThetaBelow] = V.Select(isPresent, theta, thetaBelow);
            s[QBelow] = V.Select(isPresent, q, qBelow);
        }
    }

    private readonly struct UnlessShallow(Constant depth) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, bottom, top) = x;
            return V.Require(top <= bottom - depth, t);
        }
    }
}
