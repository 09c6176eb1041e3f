namespace MoistAir.Kernels.Formulas;

/// <summary>The end of a <see cref="MoistPath"/> as a function of its start and its target, with slopes.</summary>
internal static class Pseudoadiabat
{
    /// <summary>The relative change of the start's temperature, far above rounding: about 0.005 K, or 0.15 K in float.</summary>
    private const double DoubleNudge = 1.0 / (1 << 16), SingleNudge = 1.0 / (1 << 11);

    /// <summary>T at the target. The coordinates are those of <see cref="MoistAdiabat"/>.</summary>
    [MethodImpl(Hot)]
    public static Block Follow(ref Batch batch, Coefficients c, Block t, Block u, Block target)
    {
        Block dryHeat = batch.Uniform(c.Cpd.Double);
        var path = new MoistPath(ref batch, new(c), t, u, dryHeat);
        if (!(t.HasSlope || u.HasSlope || target.HasSlope))
        {
            path.MoveTo(ref batch, target);
            return path.Temperature;
        }

        path.Evaluate(ref batch);
        Block firstLapse = batch.Map(default(Identity), path.Lapse);
        path.MoveTo(ref batch, target);
        path.Evaluate(ref batch);

        // How paths spread depends on the second derivative of es, which no curve gives. Two neighbouring paths show it.
        double nudge = batch.IsDouble ? DoubleNudge : SingleNudge;
        Block spread = t.HasSlope || u.HasSlope
            ? batch.Map(
                new Spread(new(c.LiquidCurve)), t.Value, Neighbour(ref batch, 1 - nudge), path.Temperature, Neighbour(ref batch, 1 + nudge))
            : batch.Uniform(0);
        return path.Temperature.WithSlope(batch.Map(default(Tangent), t, u, target, firstLapse, path.Lapse, spread).Slope);

        [MethodImpl(Hot)]
        Block Neighbour(ref Batch batch, double factor)
        {
            Block end = batch.Allocate();
            nint mark = batch.Mark;
            var neighbour = new MoistPath(ref batch, new(c), batch.Map(default(Product), t.Value, batch.Uniform(factor)), u, dryHeat);
            neighbour.MoveTo(ref batch, target);
            batch.MapInto(end, default(Identity), neighbour.Temperature);
            batch.Mark = mark;
            return end;
        }
    }

    /// <summary>∂T(end)/∂T(start), by a central difference. A neighbour that starts or ends beyond a kink is left out.</summary>
    private readonly struct Spread(Kinks kinks) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (start, colder, end, warmer) = x;
            V nudge = start * (V.IsDouble ? DoubleNudge : SingleNudge), below = end - colder, above = warmer - end;
            V withoutColder = kinks.Part(start - nudge, start) | kinks.Part(colder, end);
            V withoutWarmer = kinks.Part(start, start + nudge) | kinks.Part(end, warmer);
            return (V.Select(withoutColder, above, below) + V.Select(withoutWarmer, below, above)) / (nudge + nudge);
        }
    }

    /// <summary>The end moves along its path with the target, and to another path as far as the start leaves its own.</summary>
    private readonly struct Tangent : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, u, target, firstLapse, lastLapse, spread) = x;
            return V.Fma(spread, t - firstLapse * u, lastLapse * target);
        }
    }
}
