namespace MoistAir.Kernels.Numerics;

/// <summary>An equation in one unknown.</summary>
internal interface IEquation
{
    /// <summary>Negative below the root and positive above it. Built with <see cref="Batch.Map"/>, so it has slopes.</summary>
    Block Residual(ref Batch batch, Block unknown, scoped ReadOnlySpan<Block> known);
}

/// <summary>Where to look for a root.</summary>
/// <param name="Start">A first guess; any value will do.</param>
/// <param name="Floor">The lowest value to accept. The residual is never evaluated outside floor and ceiling.</param>
/// <param name="Ceiling">The highest value to accept.</param>
/// <param name="Skip">The mask of elements that get NaN without a search.</param>
internal readonly record struct Search(Block Start, Block Floor, Block Ceiling, Block Skip)
{
    /// <summary>Newton steps to take before the first test of convergence: one less than most elements need.</summary>
    public int BlindSteps { get; init; }

    /// <summary>Whether the residual's slope can jump near the root, so that convergence cannot be extrapolated.</summary>
    public bool HasKinks { get; init; }

    /// <summary>Whether the root is known to lie between floor and ceiling, whatever rounding does to the residual there.</summary>
    public bool IsBracketed { get; init; }
}

/// <summary>
/// Newton's method for a batch of elements at once. A few cheap steps settle ordinary air; whatever is left goes on inside a
/// shrinking bracket. An element freezes when it has converged, so its bits do not depend on how long its neighbours take.
/// </summary>
internal static class RootFinder
{
    private const int FreeSteps = 6;

    /// <summary>The bracket halves at least every other step, and a double has 53 bits; the rest is for roots near zero.</summary>
    private const int GuardedSteps = 200;

    /// <summary>The root, or NaN where there is none. If a known block has slopes, so has the root.</summary>
    [MethodImpl(Hot)]
    public static Block Solve<E>(ref Batch batch, E equation, in Search search, params ReadOnlySpan<Block> known)
        where E : struct, IEquation
    {
        Batch.OperandBuffer buffer = default;
        Block root = batch.Allocate();
        Iterate(ref batch, equation, search, Values(known, buffer, out bool hasSlope), root);
        return hasSlope ? Differentiate(ref batch, equation, root, known) : root;
    }

    /// <summary>Gives a root the slopes that follow from those of the known blocks, if they have any.</summary>
    [MethodImpl(Hot)]
    public static Block Differentiate<E>(ref Batch batch, E equation, Block root, params ReadOnlySpan<Block> known)
        where E : struct, IEquation
    {
        Batch.OperandBuffer buffer = default;
        ReadOnlySpan<Block> constant = Values(known, buffer, out bool hasSlope);
        if (!hasSlope)
        {
            return root;
        }

        // The implicit function theorem: F(root, known) = 0 gives d(root) = −(∂F/∂known d(known))/(∂F/∂root).
        Block slope = batch.Allocate();
        nint mark = batch.Mark;
        batch.MapInto(slope, default(Identity), equation.Residual(ref batch, batch.Seed(root), constant).Slope);
        batch.Mark = mark;
        batch.MapInto(slope, default(ImplicitSlope), equation.Residual(ref batch, root, known).Slope, slope);
        batch.Mark = mark;
        return root.WithSlope(slope);
    }

    /// <summary>The known blocks, held constant.</summary>
    [MethodImpl(Inline)]
    public static Span<Block> Values(scoped ReadOnlySpan<Block> known, Span<Block> buffer, out bool hasSlope)
    {
        hasSlope = false;
        for (int k = 0; k < known.Length; k++)
        {
            buffer[k] = known[k].Value;
            hasSlope |= known[k].HasSlope;
        }

        return buffer[..known.Length];
    }

    [MethodImpl(Inline)]
    private static void Iterate<E>(ref Batch batch, E equation, in Search search, scoped ReadOnlySpan<Block> known, Block root)
        where E : struct, IEquation
    {
        nint outer = batch.Mark;
        Batch.OperandBuffer state = default;
        (state[Newton.Root], state[Newton.Start], state[Newton.Skip]) = (root, search.Start, search.Skip);
        (state[Newton.Floor], state[Newton.Ceiling]) = (search.Floor, search.Ceiling);
        foreach (int own in (ReadOnlySpan<int>)[Newton.LastStep, Newton.Active, Newton.Moving, Newton.Low, Newton.High])
        {
            state[own] = batch.Allocate();
        }

        batch.Apply(default(Newton.Begin), state);
        for (int step = 0; step < search.BlindSteps; step++)
        {
            Step(ref batch, equation, default(Newton.BlindStep), state, known);
        }

        // An element that no longer moves would stay where it is through all free steps, so stopping early changes nothing.
        var tolerance = new Newton.Tolerance(search.HasKinks);
        for (int step = 0; step < FreeSteps && (step == 0 || batch.Any(state[Newton.Moving])); step++)
        {
            Step(ref batch, equation, new Newton.FreeStep(tolerance), state, known);
        }

        for (int step = 0; step < GuardedSteps && batch.Any(state[Newton.Active]); step++)
        {
            if (step == 0)
            {
                batch.Apply(default(Newton.OpenBracket), state);
            }

            Step(ref batch, equation, new Newton.GuardedStep(tolerance, search.IsBracketed), state, known);
        }

        batch.Apply(default(Newton.End), state);
        batch.Mark = outer;
    }

    [MethodImpl(Hot)]
    private static void Step<E, S>(ref Batch batch, E equation, S step, scoped Span<Block> state, scoped ReadOnlySpan<Block> known)
        where E : struct, IEquation
        where S : struct, IStage
    {
        nint mark = batch.Mark;
        Block residual = equation.Residual(ref batch, batch.Seed(state[Newton.Root]), known);
        state[Newton.Residual] = residual.Value;
        state[Newton.Slope] = residual.Slope;
        batch.Apply(step, state);
        batch.Mark = mark;
    }

    private readonly struct ImplicitSlope : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (byKnown, byRoot) = x;
            return (0 - byKnown) / byRoot;
        }
    }
}
