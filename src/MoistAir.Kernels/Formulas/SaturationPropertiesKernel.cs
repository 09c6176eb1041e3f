using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>es, qs and rs with their slopes in T, from one pass over each curve on dual numbers.</summary>
internal readonly struct SaturationPropertiesKernel(SurfaceCurve curve) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure);

    public static Resources Resources
    {
        [MethodImpl(Inline)]
        get => new(ScratchBlocks: 28, BlockBytes: 4096, ElementsPerTask: 16384, Differentiable: false);
    }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, p) = batch.Inputs;
        Coefficients c = curve.Coefficients;
        Block es = curve.Pressure(ref batch, batch.Seed(t));
        batch.Apply(
            new WriteHumidity(c), t, p, es.Value, es.Slope,
            batch.Destination(Result.VaporPressure), batch.Destination(Result.VaporPressureSlope),
            batch.Destination(Result.SpecificHumidity), batch.Destination(Result.SpecificHumiditySlope));
        if (batch.Wants(Result.MixingRatio) || batch.Wants(Result.MixingRatioSlope))
        {
            batch.Apply(
                new WriteRatio(c), t, p, es.Value, es.Slope,
                batch.Destination(Result.MixingRatio), batch.Destination(Result.MixingRatioSlope));
        }

        if (batch.Wants(Result.LiquidFraction))
        {
            batch.FindInvalid<SaturationPropertiesKernel>();
            batch.Write(Result.LiquidFraction, LiquidFractions.Of(ref batch, curve.Surface, t));
        }
    }

    /// <summary>Writes a value and then its slope, which is NaN wherever the value is.</summary>
    [MethodImpl(Inline)]
    private static void Write<V>(Row<V> x, int operand, Dual<V> result, V invalid) where V : struct, IPack<V>
    {
        result = Dual<V>.Finite(result, new(invalid, default));
        (x[operand], x[operand + 1]) = (result.Value, result.Slope);
    }

    private readonly struct WriteHumidity(Coefficients c) : IStage
    {
        private const int Es = 4, Qs = 6;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> x) where V : struct, IPack<V>
        {
            V invalid = new OutOfRange<SaturationPropertiesKernel>(c.Ranges).Evaluate(x);
            var (_, p, es, slope) = x;
            Write(x, Qs, SpecificHumidityKernel.Of(new Dual<V>(p, 0), new Dual<V>(es, slope), c), invalid);
            Write(x, Es, new(es, slope), invalid);
        }
    }

    private readonly struct WriteRatio(Coefficients c) : IStage
    {
        private const int Rs = 4;

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> x) where V : struct, IPack<V>
        {
            V invalid = new OutOfRange<SaturationPropertiesKernel>(c.Ranges).Evaluate(x);
            var (_, p, es, slope) = x;
            Write(x, Rs, SaturationMixingRatio.Of(new Dual<V>(p, 0), new Dual<V>(es, slope), c), invalid);
        }
    }
}

/// <summary>rs = ε es/(p − es), and infinite for es ≥ p, where the air holds any amount of vapor.</summary>
internal readonly struct SaturationMixingRatio(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (p, es) = x;
        return Of(p, es, c);
    }

    [MethodImpl(Inline)]
    public static V Of<V>(V p, V es, Coefficients c) where V : struct, IPack<V> =>
        V.Select(es >= p, double.PositiveInfinity, c.Epsilon * es / (p - es));
}
