namespace MoistAir.Kernels.Formulas;

/// <summary>
/// Saturation adjustment for any balance. One pass writes the results of clear air, and marks the air that a rough es cannot tell from
/// cloud. That goes on to <see cref="UsualClouds{B}"/>, and what is left then to <see cref="AnyClouds{B}"/>. An element's own inputs
/// decide how far it goes.
/// </summary>
internal static unsafe class Adjustment<B> where B : struct, IBalance
{
    /// <summary>Runs kernel <typeparamref name="K"/>, whose inputs give this air.</summary>
    [MethodImpl(Inline)]
    public static void Run<K>(ref Batch batch, in SurfaceCurve curve, params ReadOnlySpan<Block> air) where K : struct, IKernel
    {
        Block mayBeCloudy = batch.Allocate();
        var pass = new ClearAir<K>(batch, curve);
        bool hasClouds = batch.Find(mayBeCloudy, pass, air);
        if (hasClouds || pass.Results.LeavesSome)
        {
            Batch rest = batch.Copy;
            if (pass.Results.LeavesSome)
            {
                WriteRest<K>(ref rest, curve, air);
            }

            if (hasClouds)
            {
                rest.HandOver(mayBeCloudy, new UsualClouds<B>(curve), air);
            }
        }
    }

    [MethodImpl(Hot)]
    private static void WriteRest<K>(ref Batch batch, in SurfaceCurve curve, scoped ReadOnlySpan<Block> air) where K : struct, IKernel
    {
        nint mark = batch.Mark;
        batch.FindInvalid<K>();
        Equilibrium<B>.WriteClear(ref batch, curve, air);
        batch.Mark = mark;
    }

    /// <summary>Writes the results of clear air, and gives the mask of the valid elements that may be cloudy.</summary>
    private readonly struct ClearAir<K> : IFormula where K : struct, IKernel
    {
        public readonly WaterResults<B> Results;
        private readonly Block* _inputs;
        private readonly Coefficients _c;
        private readonly RoughCurve _warm, _cold;

        /// <summary>The temperature below which the second curve counts too.</summary>
        private readonly Constant _mixedBelow;

        private readonly bool _isPure;

        [MethodImpl(Inline)]
        public ClearAir(scoped in Batch batch, in SurfaceCurve curve)
        {
            Results = new(batch);
            _inputs = batch.InputAddress;
            _c = curve.Coefficients;
            _isPure = curve.IsPure;
            _warm = curve.Curve.Rough;
            _cold = curve.IsPure ? _warm : curve.Ice.Rough;
            _mixedBelow = Constant.Of(curve.IsRamp ? curve.Surface.AllLiquid : double.PositiveInfinity);
        }

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> air) where V : struct, IPack<V>
        {
            // A kernel that is its own balance has the air as its inputs, which then need be loaded only once.
            V invalid = new OutOfRange<K>(_c.Ranges).Evaluate(typeof(K) == typeof(B) ? air : air.Of(_inputs));
            V total = B.Total(air), t = B.ClearTemperature(air, _c), root = _warm.FloorRoot(t);
            if (!_isPure && V.AnyAbove(_mixedBelow, t))
            {
                // A mixture's es is at least that of its lower curve.
                V cold = _cold.FloorRoot(t);
                root = V.Select((t < _mixedBelow) & V.NotAtMost(root, cold), V.Require(root > 0, cold), root);
            }

            Capacity<V> capacity = B.Capacity(air, t, _c);
            V isMoist = V.NotAtMost(total * capacity.P, RoughCurve.Sixteenth(root) * capacity.Weight(total));
            Results.WriteClear(air, t, total, invalid);
            return V.OrOutsidePositive(isMoist, t, _warm.Range) & !invalid;
        }
    }
}
