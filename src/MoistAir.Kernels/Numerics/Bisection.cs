namespace MoistAir.Kernels.Numerics;

/// <summary>An equation whose slope is given as 0, which makes the search a bisection: slow, but no curvature can mislead it.</summary>
internal readonly struct Bisection<E>(E equation) : IEquation where E : struct, IEquation
{
    [MethodImpl(Inline)]
    public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known) =>
        equation.Residual(ref batch, unknown.Value, known).WithSlope(batch.Uniform(0));
}

/// <summary>How fast the residual of another equation falls. The root of this one is the peak of that one.</summary>
internal readonly struct Descent<E>(E equation) : IEquation where E : struct, IEquation
{
    [MethodImpl(Inline)]
    public Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known) =>
        batch.Map(default(Difference), batch.Uniform(0), equation.Residual(ref batch, batch.Seed(unknown), known).Slope);

    /// <summary>The peak, or the end at which the residual is highest.</summary>
    [MethodImpl(Hot)]
    public Block Peak(ref Batch batch, Block floor, Block ceiling, Block skip, params ReadOnlySpan<Block> known) =>
        RootFinder.Solve(ref batch, new Bisection<Descent<E>>(this), new(floor, floor, ceiling, skip) { IsBracketed = true }, known);

    /// <summary>A ceiling that leaves out the second root, for a residual that rises at least up to <paramref name="from"/>.</summary>
    [MethodImpl(Inline)]
    public Block Ceiling(ref Batch batch, double from, double to, Block skip, params ReadOnlySpan<Block> known) =>
        to > from ? Peak(ref batch, batch.Uniform(from), batch.Uniform(to), skip, known) : batch.Uniform(to);
}
