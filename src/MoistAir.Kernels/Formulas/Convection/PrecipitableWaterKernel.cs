using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>∫ q dp/g by trapezoids, summed from the ground up.</summary>
internal readonly struct PrecipitableWaterKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Pressure, SpecificHumidity);

    public static Resources Resources
    {
        [MethodImpl(Inline)]
        get => new(ColumnWalk.ScratchBlocks + 4, BlockBytes: 2048, ElementsPerTask: 2048, Differentiable: false);
    }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var walk = new ColumnWalk(ref batch, c);
        Block sum = batch.Variable(0), pBelow = batch.Variable(0), qBelow = batch.Variable(0);
        for (walk.Start(ref batch); walk.MoveUp(ref batch);)
        {
            batch.Apply(default(AddLayer), sum, pBelow, qBelow, walk.Air.Pressure, walk.Air.Humidity, walk.IsPresent);
        }

        batch.SetInvalid(walk.Invalid(ref batch));
        batch.Write(Result.Destination, new Mass(c), sum);
    }

    /// <summary>Adds twice a layer's integral. The pressure below the lowest level is 0, so that it has no layer.</summary>
    private readonly struct AddLayer : IStage
    {
        private const int Sum = 0, PBelow = 1, QBelow = 2;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            var (sum, pBelow, qBelow, p, q, isPresent) = s;
            s[Sum] = V.Select(isPresent & (pBelow > p), V.Fma(qBelow + q, pBelow - p, sum), sum);
            s[PBelow] = V.Select(isPresent, p, pBelow);
            s[QBelow] = V.Select(isPresent, q, qBelow);
        }
    }

    private readonly struct Mass(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => 0.5 * x.Only / c.G;
    }
}
