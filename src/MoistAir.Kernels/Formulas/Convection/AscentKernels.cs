using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>T at a target on the pseudoadiabat through a point.</summary>
internal readonly struct SaturatedTemperatureKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, TargetPressure);

    public static Resources Resources
    {
        [MethodImpl(Inline)]
        get => new(DryAscent.ScratchBlocks + 16, BlockBytes: 1024, ElementsPerTask: 1024);
    }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, p, targetPressure) = batch.Inputs;
        Block invalid = batch.FindInvalid<SaturatedTemperatureKernel>();
        Block u = DryAscent.Coordinate(ref batch, c, p, invalid), target = DryAscent.Coordinate(ref batch, c, targetPressure, invalid);
        Block start = batch.Map(default(UnlessBoiling), t, u, c.LiquidCurve.Exponent(ref batch, t.Value));
        batch.Write(Result.Destination, new UnlessTooWarm(c), Pseudoadiabat.Follow(ref batch, c, start, u, target));
    }

    private readonly struct UnlessBoiling : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, u, y) = x;
            return V.Reject(y >= u, t);
        }
    }
}

/// <summary>T of a parcel at a target: on its dry adiabat up to the condensation level, and on the pseudoadiabat above.</summary>
internal readonly struct ParcelTemperatureKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity, TargetPressure);

    public static Resources Resources => SaturatedTemperatureKernel.Resources;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, p, q, targetPressure) = batch.Inputs;
        Block invalid = batch.FindInvalid<ParcelTemperatureKernel>(), levelT = DryAscent.LevelTemperature(ref batch, c, t, p, q);
        Block u = DryAscent.Coordinate(ref batch, c, p, invalid), target = DryAscent.Coordinate(ref batch, c, targetPressure, invalid);
        Block kappa = batch.Map(new DryAscent.Kappa(c), q), levelU = batch.Map(default(DryAscent.CoordinateAt), t, u, kappa, levelT);
        Block inCloud = batch.Map(default(OnlyAbove), target, levelU), moist = Pseudoadiabat.Follow(ref batch, c, levelT, levelU, inCloud);
        batch.Write(Result.Destination, new UnlessTooWarm(c), batch.Map(default(MoistOrDry), t, u, kappa, target, inCloud, moist));
    }

    internal readonly struct OnlyAbove : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (target, level) = x;
            return V.Require(target < level, target);
        }
    }

    internal readonly struct MoistOrDry : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, u, kappa, target, inCloud, moist) = x;
            return V.Select(PackMath.IsNumber(inCloud), moist, DryAscent.Temperature(t, u, kappa, target));
        }
    }
}

/// <summary>The pseudoadiabat from the condensation level to the parcel's pressure, and on from there to p₀.</summary>
internal readonly struct AdiabaticWetBulbKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static Resources Resources => SaturatedTemperatureKernel.Resources;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, p, q) = batch.Inputs;
        Block u = DryAscent.Coordinate(ref batch, c, p, batch.FindInvalid<AdiabaticWetBulbKernel>());
        Block wetBulb = At(ref batch, c, t, p, q, u);
        batch.Write(Result.Temperature, new UnlessTooWarm(c), wetBulb);
        if (batch.Wants(Result.PotentialTemperature))
        {
            Block standard = batch.Map(new StandardCoordinate(c.OverP0), batch.Uniform(c.LiquidCurve.Scale.Double));
            batch.Write(Result.PotentialTemperature, new UnlessTooWarm(c), Pseudoadiabat.Follow(ref batch, c, wetBulb, u, standard));
        }
    }

    /// <summary>The wet-bulb temperature of air whose coordinate is u.</summary>
    [MethodImpl(Hot)]
    public static Block At(ref Batch batch, Coefficients c, Block t, Block p, Block humidity, Block u)
    {
        Block q = batch.Map(default(AtLeastATrace), humidity), levelT = DryAscent.LevelTemperature(ref batch, c, t, p, q);
        Block levelU = batch.Map(default(DryAscent.CoordinateAt), t, u, batch.Map(new DryAscent.Kappa(c), q), levelT);
        return Pseudoadiabat.Follow(ref batch, c, levelT, levelU, u);
    }

    /// <summary>u at p₀, from the curve's scale.</summary>
    private readonly struct StandardCoordinate(LogUnit overP0) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => -overP0.Log2(x.Only);
    }
}

/// <summary>A temperature, or NaN above the valid ones.</summary>
internal readonly struct UnlessTooWarm(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Reject(x.Only > c.Ranges[Temperature].Max, x.Only);
}
