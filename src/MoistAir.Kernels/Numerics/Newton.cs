using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels.Numerics;

/// <summary>The steps of <see cref="RootFinder"/>, which all work on one list of blocks.</summary>
internal static class Newton
{
    public const int Root = 0, Floor = 1, Ceiling = 2, Skip = 3;

    /// <summary>The size of the last step if that was Newton's, else 0.</summary>
    public const int LastStep = 4;

    /// <summary>The masks of the elements that have no answer yet, and of those among them that free steps still move.</summary>
    public const int Active = 5, Moving = 6;

    /// <summary>The bracket: the nearest points seen below and above the root, infinite until there is one.</summary>
    public const int Low = 7, High = 8;

    public const int Start = 9, Residual = 10, Slope = 11;

    internal readonly struct Begin : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            s[Root] = Confine(s[Start], s[Floor], s[Ceiling]);
            s[LastStep] = 0;
            s[Active] = !s[Skip];
        }
    }

    /// <summary>A Newton step with no test.</summary>
    internal readonly struct BlindStep : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V x = s[Root], next = Confine(x - s[Residual] / s[Slope], s[Floor], s[Ceiling]);
            s[Root] = next;
            s[LastStep] = V.Abs(next - x);
        }
    }

    /// <summary>A Newton step that tests for convergence but keeps no bracket.</summary>
    internal readonly struct FreeStep(Tolerance tolerance) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V x = s[Root], step = s[Residual] / s[Slope], newton = x - step, next = Confine(newton, s[Floor], s[Ceiling]);
            V unfinished = !(tolerance.Accepts(V.Abs(step), s[LastStep], x) & V.Equal(next, newton) & (s[Slope] > 0));
            V active = s[Active], moved = V.Abs(next - x);
            s[Root] = V.Select(active, next, x);
            s[LastStep] = moved;
            s[Active] = active & unfinished;
            s[Moving] = active & unfinished & (moved > 0);
        }
    }

    internal readonly struct OpenBracket : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            s[Low] = double.NegativeInfinity;
            s[High] = double.PositiveInfinity;
            s[LastStep] = 0;
        }
    }

    /// <summary>A Newton step or a bisection, which cannot fail to end in a root or in the proof that there is none.</summary>
    internal readonly struct GuardedStep(Tolerance tolerance, bool isBracketed) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V x = s[Root], f = s[Residual], floor = s[Floor], ceiling = s[Ceiling], last = s[LastStep], active = s[Active];
            V step = f / s[Slope], size = V.Abs(step), newton = x - step, confined = Confine(newton, floor, ceiling);
            V low = V.Select(f < 0, x, s[Low]), high = V.Select(f > 0, x, s[High]);

            V rounding = Tolerance.Rounding(x), converged = tolerance.Accepts(size, last, x);
            V pinned = (high - low <= rounding) | V.Equal(f, 0);
            V outside = (high <= floor) | (low >= ceiling);
            V root = V.Select(converged, confined, x);
            if (!isBracketed)
            {
                root = V.Require(V.Select(converged, V.Abs(confined - newton) <= rounding, pinned), root);
            }

            // Bisect where Newton leaves the bracket or stalls. An open end makes the midpoint infinite, which tries that limit.
            V useNewton = (confined > low) & (confined < high) & ((size <= 0.75 * last) | V.Equal(last, 0));
            V next = V.Select(useNewton, confined, Confine(0.5 * (low + high), floor, ceiling));

            V searching = !(converged | pinned | outside) & IsNumber(f);
            s[Root] = V.Select(active, V.Select(searching, next, V.Require(IsNumber(f), root)), x);
            s[Low] = low;
            s[High] = high;
            s[LastStep] = useNewton & V.Abs(confined - x);
            s[Active] = active & searching;
        }
    }

    /// <summary>An element that was skipped or ran out of steps is NaN, never its last iterate.</summary>
    internal readonly struct End : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V> => s[Root] = V.Reject(s[Skip] | s[Active], s[Root]);
    }

    /// <summary>Tells when a Newton step lands on the root.</summary>
    internal readonly struct Tolerance(bool hasKinks)
    {
        /// <summary>How far rounding in a residual may move a root.</summary>
        [MethodImpl(Inline)]
        public static V Rounding<V>(V x) where V : struct, IPack<V> => V.Abs(x) * (V.IsDouble ? 16.0 / (1L << 52) : 16.0 / (1 << 23));

        /// <summary>
        /// The step is rounding; or there is no kink, and it is below √ε and with the last one predicts that the next, size³/last²,
        /// would be below ε.
        /// </summary>
        [MethodImpl(Inline)]
        public V Accepts<V>(V size, V last, V x) where V : struct, IPack<V> =>
            hasKinks ? size <= Rounding(x) : (size <= Rounding(x))
            | ((size <= V.Abs(x) * (V.IsDouble ? 1.0 / (1 << 26) : 1.0 / (1 << 12)))
                & (size * size * size <= Epsilon<V>() * V.Abs(x) * last * last));
    }
}
