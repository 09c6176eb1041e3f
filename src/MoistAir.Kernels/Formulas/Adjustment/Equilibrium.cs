namespace MoistAir.Kernels.Formulas;

/// <summary>Writes any result of a saturation adjustment from its solution, with the derivative if one is asked for.</summary>
internal static class Equilibrium<B> where B : struct, IBalance
{
    /// <summary>Writes what <see cref="WaterResults{B}"/> has left, as if all the air were clear.</summary>
    [MethodImpl(Inline)]
    public static void WriteClear(ref Batch batch, in SurfaceCurve curve, scoped ReadOnlySpan<Block> air)
    {
        Block total = batch.Map(default(TotalWater), air), none = batch.Uniform(0);
        var cloud = new Cloud(batch.Map(new ClearTemperature<B>(curve.Coefficients), air), total, isCloudy: none);
        if (batch.IsDifferentiating)
        {
            WriteWater(ref batch, cloud, total, lambda: none);
        }

        B.WriteMore(ref batch, curve, cloud, air);
    }

    /// <summary>Writes the results of a batch whose inputs are the air.</summary>
    /// <param name="batch">It knows its bad elements.</param>
    /// <param name="curve">The surface.</param>
    /// <param name="cloud">The solution, without slopes.</param>
    /// <param name="offset">What the solution's temperature has lost to rounding.</param>
    /// <param name="writesAll">Whether to write the results of <see cref="WaterResults{B}"/> too.</param>
    [MethodImpl(Hot)]
    public static void Write(ref Batch batch, in SurfaceCurve curve, Cloud cloud, Block offset, bool writesAll)
    {
        Block total = batch.Map(default(TotalWater), batch.Inputs);
        if (batch.IsDifferentiating)
        {
            cloud = WithSlopes(ref batch, curve, cloud, offset, total);
        }

        if (writesAll)
        {
            WriteWater(ref batch, cloud, total, LiquidFractions.Of(ref batch, curve.Surface, cloud.Temperature, offset));
        }

        B.WriteMore(ref batch, curve, cloud, batch.Inputs);
    }

    [MethodImpl(Hot)]
    private static void WriteWater(ref Batch batch, in Cloud cloud, Block total, Block lambda)
    {
        batch.Write(Result.Temperature, cloud.Temperature);
        batch.Write(B.Names.Vapor, cloud.Vapor);
        batch.Write(B.Names.Liquid, default(LiquidShare), total, cloud.Vapor, lambda);
        batch.Write(B.Names.Ice, default(IceShare), total, cloud.Vapor, lambda);
        batch.Write(Result.Condensate, default(Difference), total, cloud.Vapor);
    }

    /// <summary>
    /// A cloud's T and vapor solve two equations, the balance and saturation. The implicit function theorem on both gives slopes that lose
    /// no digits near boiling, where the vapor as a function of T has a pole.
    /// </summary>
    [MethodImpl(Hot)]
    private static Cloud WithSlopes(ref Batch batch, in SurfaceCurve curve, in Cloud cloud, Block offset, Block total)
    {
        Batch.OperandBuffer buffer = default;
        ReadOnlySpan<Block> air = batch.Inputs, held = RootFinder.Values(air, buffer, out _);
        Block t = cloud.Temperature, vapor = cloud.Vapor, seeded = batch.Seed(t);
        Block lambda = LiquidFractions.Of(ref batch, curve.Surface, seeded, offset), es = curve.Pressure(ref batch, seeded, lambda);
        var (excess, deficit) = (new Excess<B>(curve.Coefficients), new Deficit(curve.Coefficients));
        Block tSlope = batch.Allocate(), vaporSlope = batch.Allocate();
        nint mark = batch.Mark;
        batch.Apply(
            default(Cramer),
            batch.MapWith(excess, held, seeded, vapor, lambda).Slope, batch.MapWith(deficit, held, seeded, vapor, es).Slope,
            batch.MapWith(excess, held, t, batch.Seed(vapor), lambda.Value).Slope,
            batch.MapWith(deficit, held, t, batch.Seed(vapor), es.Value).Slope,
            batch.MapWith(excess, air, t, vapor, lambda.Value).Slope, batch.MapWith(deficit, air, t, vapor, es.Value).Slope,
            tSlope, vaporSlope);
        batch.Mark = mark;
        Block clear = batch.Map(new ClearTemperature<B>(curve.Coefficients), air);
        return new(
            batch.Map(default(Choose), cloud.IsCloudy, t.WithSlope(tSlope), clear),
            batch.Map(default(Choose), cloud.IsCloudy, vapor.WithSlope(vaporSlope), total), cloud.IsCloudy);
    }

    /// <summary>es · weight − vapor · P, from T, the vapor, es and the air.</summary>
    private readonly struct Deficit(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, vapor, es) = x;
            Capacity<V> capacity = B.Capacity(x.Skip(3), t, c);
            return es * capacity.Weight(vapor) - vapor * capacity.P;
        }
    }

    private readonly struct TotalWater : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> air) where V : struct, IPack<V> => B.Total(air);
    }
}

internal readonly struct ClearTemperature<B>(Coefficients c) : IFormula where B : struct, IBalance
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> air) where V : struct, IPack<V> => B.ClearTemperature(air, c);
}

/// <summary>T less the balance's temperature, from T, the vapor, λ and the air.</summary>
internal readonly struct Excess<B>(Coefficients c) : IFormula where B : struct, IBalance
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (t, vapor, lambda) = x;
        return t - B.Temperature(x.Skip(3), vapor, lambda, c);
    }
}

/// <summary>The slopes of two unknowns a and b that keep f and g at 0, from the slopes of those by a, by b and by what is known.</summary>
file readonly struct Cramer : IStage
{
    [MethodImpl(Inline)]
    public void Apply<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (fByA, gByA, fByB, gByB, f, g) = x;
        V determinant = fByA * gByB - fByB * gByA;
        (x[6], x[7]) = ((g * fByB - f * gByB) / determinant, (f * gByA - g * fByA) / determinant);
    }
}

/// <summary>ql from qt, qv and λ.</summary>
file readonly struct LiquidShare : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (qt, qv, lambda) = x;
        return Water<V>.Split(qt, qv, lambda).Liquid;
    }
}

/// <summary>qi from qt, qv and λ.</summary>
file readonly struct IceShare : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
    {
        var (qt, qv, lambda) = x;
        return Water<V>.Split(qt, qv, lambda).Ice;
    }
}
