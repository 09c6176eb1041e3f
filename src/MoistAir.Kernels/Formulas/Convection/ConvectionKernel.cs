using static MoistAir.Kernels.Ranges.Quantity;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Formulas;

/// <summary>CAPE, CIN and their levels: a short walk up each column finds a parcel, and a full one lifts it.</summary>
internal readonly struct ConvectionKernel(Coefficients c, LiftedParcel lifted) : IKernel
{
    /// <summary>Where the lifted index is taken, in Pa.</summary>
    private const double IndexPressure = 5e4;

    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static Resources Resources
    {
        [MethodImpl(Inline)]
        get => new(DryAscent.ScratchBlocks + 44, BlockBytes: 1024, ElementsPerTask: 512, Differentiable: false);
    }

    /// <summary>The results in the order of an <see cref="Outcome"/>.</summary>
    private static ReadOnlySpan<Result> Names =>
    [
        Result.Cape, Result.Cin, Result.OriginPressure, Result.CondensationPressure, Result.FreeConvectionPressure,
        Result.EquilibriumPressure, Result.OriginTemperature, Result.OriginSpecificHumidity, Result.LiftedIndex,
    ];

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var walk = new ColumnWalk(ref batch, c);
        Outcome best = default;
        for (int k = 0; k < Names.Length; k++)
        {
            best[k] = batch.Allocate();
        }

        Block invalid = batch.Allocate();
        nint mark = batch.Mark;
        Outcome first = Lift(ref batch, ref walk, ParcelOrigin.Of(ref batch, ref walk, lifted, 0, c));
        batch.MapInto(invalid, default(OrNaN), walk.Invalid(ref batch), first[0]);
        for (int k = 0; k < Names.Length; k++)
        {
            batch.MapInto(best[k], default(Identity), first[k]);
        }

        batch.Mark = mark;
        if (lifted.Kind == LiftedParcelKind.LargestCape)
        {
            TryTheOthers(ref batch, ref walk, best);
        }

        batch.SetInvalid(invalid);
        for (int k = 0; k < Names.Length; k++)
        {
            batch.Write(Names[k], best[k]);
        }
    }

    /// <summary>Lifts the second parcel of every column, then the third, and so on, and keeps any that has more CAPE.</summary>
    [MethodImpl(Hot)]
    private void TryTheOthers(ref Batch batch, ref ColumnWalk walk, in Outcome best)
    {
        nint mark = batch.Mark;
        for (int number = 1; ; number++, batch.Mark = mark)
        {
            LevelAir origin = ParcelOrigin.Of(ref batch, ref walk, lifted, number, c);
            if (!batch.Any(default(IsPositive), origin.Pressure))
            {
                return;
            }

            Outcome other = Lift(ref batch, ref walk, origin);
            Block isBetter = batch.Map(default(Exceeds), other[0], best[0]);
            for (int k = 0; k < Names.Length; k++)
            {
                batch.MapInto(best[k], default(Choice), isBetter, other[k], best[k]);
            }
        }
    }

    [MethodImpl(Hot)]
    private Outcome Lift(ref Batch batch, ref ColumnWalk walk, in LevelAir origin)
    {
        bool wantsIndex = batch.Wants(Result.LiftedIndex);
        var parcel = new RisingParcel(ref batch, origin, lifted, c);
        var areas = new BuoyancyAreas(ref batch, parcel.Origin, parcel.CondensationLevel);
        Block index = batch.Uniform(IndexPressure);
        var around = wantsIndex ? new LevelsAround(ref batch, index) : default;
        for (walk.Start(ref batch); walk.MoveUp(ref batch);)
        {
            parcel.Rise(ref batch, walk, ref areas);
            if (wantsIndex)
            {
                around.TakeIn(ref batch, walk.Air, walk.IsPresent);
            }
        }

        if (wantsIndex)
        {
            Block air = around.Interpolate(ref batch, c).Temperature;
            index = batch.Map(default(LiftedIndex), air, parcel.TemperatureAt(ref batch, index), origin.Pressure);
        }

        var (cape, cin, bottom, top) = areas.Close(ref batch);
        Block cloudBase = batch.Map(default(PressureAt), parcel.CondensationLevel, parcel.Origin, origin.Pressure, origin.Pressure);
        Block free = batch.Map(default(PressureAt), bottom, parcel.Origin, origin.Pressure, cloudBase);
        Block equilibrium = batch.Map(default(PressureAt), top, parcel.Origin, origin.Pressure, cloudBase);
        Outcome outcome = default;
        ((ReadOnlySpan<Block>)[cape, cin, origin.Pressure, cloudBase, free, equilibrium, origin.Temperature, origin.Humidity, index])
            .CopyTo(outcome);
        return outcome;
    }

    /// <summary>The results of one parcel.</summary>
    [InlineArray(9)]
    private struct Outcome
    {
        private Block _cape;
    }

    /// <summary>The pressure at a coordinate, up to a limit.</summary>
    private readonly struct PressureAt : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (u, originU, originP, limit) = x;
            return V.Require(IsNumber(u), V.Min(limit, originP * V.Exp2(V.Min(0, u - originU))));
        }
    }

    private readonly struct LiftedIndex : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (air, parcel, origin) = x;
            return V.Require(origin >= IndexPressure, air - parcel);
        }
    }

    private readonly struct Exceeds : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => x[0] > x[1];
    }
}
