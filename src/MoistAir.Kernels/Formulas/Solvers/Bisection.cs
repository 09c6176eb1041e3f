namespace MoistAir.Kernels.Formulas;

/// <summary>An equation whose slope is given as 0, which makes the search a bisection: slow, but no curvature can mislead it.</summary>
internal readonly struct Bisection<E>(E equation) : IEquation where E : struct, IEquation
{
    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) =>
        equation.Residual(ref f, unknown.Value, known).WithSlope(f.Uniform(0));
}

/// <summary>How fast the residual of another equation falls. The root of this one is the peak of that one.</summary>
internal readonly struct Descent<E>(E equation) : IEquation where E : struct, IEquation
{
    [MethodImpl(Inline)]
    public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) =>
        f.Map(default(Difference), f.Uniform(0), equation.Residual(ref f, f.Seed(unknown), known).Slope);

    /// <summary>The peak, or the end at which the residual is highest.</summary>
    public Block Peak(ref Frame f, Block floor, Block ceiling, Block skip, params ReadOnlySpan<Block> known) =>
        RootFinder.Solve(ref f, new Bisection<Descent<E>>(this), new(floor, floor, ceiling, skip) { IsBracketed = true }, known);

    /// <summary>A temperature to search up to that leaves out the second root, past the peak.</summary>
    [MethodImpl(Inline)]
    public Block Ceiling(ref Frame f, double from, double to, Block skip, params ReadOnlySpan<Block> known)
    {
        // No equation of water peaks below this, so the default range needs no search.
        const double SurelyRisingTo = 500;
        return to > SurelyRisingTo ? Peak(ref f, f.Uniform(Math.Max(from, SurelyRisingTo)), f.Uniform(to), skip, known) : f.Uniform(to);
    }
}
