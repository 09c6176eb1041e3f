using static MoistAir.Kernels.Simd.PackMath;
using Walk = MoistAir.Kernels.Formulas.ColumnWalk<MoistAir.Kernels.Formulas.ConvectionKernel>;

namespace MoistAir.Kernels.Formulas;

/// <summary>The air that a <see cref="LiftedParcel"/> starts with. Its temperature is NaN in a column that has none.</summary>
internal readonly record struct ParcelOrigin(Block Temperature, Block Pressure, Block Humidity)
{
    // The operands of the stages: the origin, the level in hand, and then each stage's own.
    private const int OriginT = 0, OriginP = 1, OriginQ = 2, T = 3, P = 4, Q = 5, IsPresent = 6, Bottom = 7, Own = 8;

    /// <summary>Walks up as far as the parcel's depth reaches.</summary>
    [MethodImpl(Hot)]
    public static ParcelOrigin Find(ref Batch batch, ref Walk walk, LiftedParcel parcel, Coefficients c)
    {
        // These limits keep a depth within the range of float, and change no result.
        var depth = Constant.Of(Math.Clamp(parcel.Depth, 1e-30, 1e30));
        double initial = parcel.Kind == LiftedParcelKind.MixedLayer ? 0 : double.NaN;
        Batch.OperandBuffer s = default;
        (s[OriginT], s[OriginP], s[OriginQ]) = (batch.Variable(initial), batch.Variable(initial), batch.Variable(initial));
        nint mark = batch.Mark;
        (s[Own], s[Own + 1], s[Own + 2]) = (batch.Variable(0), batch.Variable(0), batch.Variable(0));
        for (walk.Start(ref batch); walk.AnyWithin(ref batch, depth) && walk.MoveUp(ref batch);)
        {
            (s[T], s[P], s[Q]) = (walk.Temperature, walk.Pressure, walk.Humidity);
            (s[IsPresent], s[Bottom]) = (walk.IsPresent, walk.BottomPressure);
            if (parcel.Kind == LiftedParcelKind.MixedLayer)
            {
                batch.Apply(new MixIn(c, depth), s);
            }
            else
            {
                s[KeepBest.Rank] = parcel.Kind == LiftedParcelKind.MostUnstable ? ThetaE(ref batch, c, s[T], s[P], s[Q]) : s[KeepBest.Best];
                batch.Apply(new KeepBest(depth), s);
            }
        }

        if (parcel.Kind == LiftedParcelKind.MixedLayer)
        {
            batch.MapInto(s[OriginT], new UnlessShallow(depth), s[OriginT], walk.BottomPressure, walk.TopPressure);
        }

        batch.Mark = mark;
        return new(s[OriginT], s[OriginP], s[OriginQ]);
    }

    /// <summary>NaN for air too dry to have a valid dew point.</summary>
    [MethodImpl(Hot)]
    private static Block ThetaE(ref Batch batch, Coefficients c, Block t, Block p, Block q)
    {
        Block td = batch.Map(new BoltonDewPoint(c), batch.Map(new VaporPressureKernel(c), p, q));
        return batch.ResultOf(new EquivalentThetaKernel(c), Result.Destination, t, p, td);
    }

    /// <summary>Takes the lowest level, and then any within the depth that ranks above the best so far. NaN never does.</summary>
    private readonly struct KeepBest(Constant depth) : IStage
    {
        public const int Best = Own, Rank = Own + 1;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V rank = s[Rank], best = s[Best], isBetter = s[IsPresent] & (rank > best) & (s[P] >= s[Bottom] - depth);
            V takes = isBetter | (s[IsPresent] & !IsNumber(s[OriginP]));
            s[Best] = V.Select(isBetter, rank, best);
            s[OriginT] = V.Select(takes, s[T], s[OriginT]);
            s[OriginP] = V.Select(takes, s[P], s[OriginP]);
            s[OriginQ] = V.Select(takes, s[Q], s[OriginQ]);
        }
    }

    /// <summary>Adds a layer's share to the means of q and of θ. Referred to the bottom's pressure, θ is the origin's T.</summary>
    private readonly struct MixIn(Coefficients c, Constant depth) : IStage
    {
        private const int PBelow = Own, ThetaBelow = Own + 1, QBelow = Own + 2;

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
