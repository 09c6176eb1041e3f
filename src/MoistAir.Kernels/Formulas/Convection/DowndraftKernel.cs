using static MoistAir.Kernels.Ranges.Quantity;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>
/// A short walk finds the origin, whose air sinks to the bottom in one go. Walks only go up, so the parcel then retraces its path with
/// a second walk, which sums its buoyancy.
/// </summary>
internal readonly struct DowndraftKernel(Coefficients c) : IKernel
{
    /// <summary>How far above the bottom a downdraft may start, in Pa.</summary>
    private const double Depth = 4e4;

    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static Resources Resources => ConvectionKernel.Resources;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var walk = new ColumnWalk(ref batch, c);
        var (t, origin, q) = ParcelOrigin.OfDowndraft(ref batch, ref walk, Constant.Of(Depth), c);
        Block hasNone = batch.Map(default(IsNaN), origin), u = DryAscent.Coordinate(ref batch, c, origin, hasNone);
        Block wetBulb = AdiabaticWetBulbKernel.At(ref batch, c, t, origin, q, u);
        var path = new MoistPath(ref batch, new(c), wetBulb, u, batch.Uniform(c.Cpd.Double));
        path.MoveTo(ref batch, DryAscent.Coordinate(ref batch, c, walk.BottomPressure, hasNone));
        Block arrival = batch.Map(new UnlessTooWarm(c), path.Temperature), sum = Retrace(ref batch, ref walk, ref path, origin);

        batch.SetInvalid(batch.Map(default(OrNaN), batch.Map(default(OrNaN), walk.Invalid(ref batch), arrival), sum));
        batch.Write(Result.Cape, default(Energy), sum);
        batch.Write(Result.OriginPressure, origin);
        batch.Write(Result.Temperature, arrival);
    }

    /// <summary>Twice ∫ Rd (Tv of the air − Tv of the parcel) du, up to the origin.</summary>
    [MethodImpl(Hot)]
    private Block Retrace(ref Batch batch, ref ColumnWalk walk, ref MoistPath path, Block origin)
    {
        Block sum = batch.Variable(0), uBelow = batch.Variable(double.NaN), bBelow = batch.Variable(0);
        for (walk.Start(ref batch); walk.MoveUp(ref batch);)
        {
            var (t, p, q) = walk.Air;
            if (!batch.Any(default(IsOnPath), p, origin, walk.IsPresent))
            {
                continue;
            }

            Block u = batch.Map(new CoordinateOnPath(c.LiquidCurve.OverScale), p, origin, walk.IsPresent);
            path.MoveTo(ref batch, u);
            path.Evaluate(ref batch);
            batch.Apply(new AddLayer(c), sum, uBelow, bBelow, u, t, q, path.Temperature, path.VaporShare);
        }

        return sum;
    }

    private readonly struct IsOnPath : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (p, origin, isPresent) = x;
            return isPresent & (p >= origin);
        }
    }

    private readonly struct CoordinateOnPath(LogUnit overScale) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Require(default(IsOnPath).Evaluate(x), overScale.Log2(x[0]));
    }

    /// <summary>The parcel's Rm is Rd/(1 − (1 − ε) x), where x = es/p is at most 1.</summary>
    private readonly struct AddLayer(Coefficients c) : IStage
    {
        private const int Sum = 0, UBelow = 1, BBelow = 2;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            var (sum, uBelow, bBelow, u, t, q, parcel, x) = s;
            V b = GasEnergy.Of(t, q, c) - parcel * c.Rd / (1 - V.Min(1, x) * c.OneMinusEpsilon), isOnPath = IsNumber(u);
            s[Sum] = V.Select(uBelow > u, V.Fma(bBelow + b, uBelow - u, sum), sum);
            s[UBelow] = V.Select(isOnPath, u, uBelow);
            s[BBelow] = V.Select(isOnPath, b, bBelow);
        }
    }

    private readonly struct Energy : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Max(0, 0.5 * Elementary.Ln2 * x.Only);
    }
}
