using static MoistAir.Kernels.Lanes.LaneMath;

namespace MoistAir.Kernels.Engine;

/// <summary>The steps of <see cref="RootFinder"/>, which all work on one list of blocks.</summary>
internal static class Newton
{
    public const int Root = 0, Floor = 1, Ceiling = 2, Skip = 3;

    /// <summary>The bracket: the nearest points seen below and above the root, infinite until there is one.</summary>
    public const int Low = 4, High = 5;

    /// <summary>The size of the last step if that was Newton's, else 0; and the mask of elements still searching.</summary>
    public const int LastStep = 6, Active = 7;

    /// <summary>Before the first step, the place of the residual holds the first guess.</summary>
    public const int Residual = 8, Slope = 9;

    internal readonly struct Begin : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, ILane<V>
        {
            s[Root] = Confine(s[Residual], s[Floor], s[Ceiling]);
            s[Low] = double.NegativeInfinity;
            s[High] = double.PositiveInfinity;
            s[LastStep] = 0;
            s[Active] = !s[Skip];
        }
    }

    internal readonly struct BlindStep : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, ILane<V>
        {
            V x = s[Root], next = Confine(x - s[Residual] / s[Slope], s[Floor], s[Ceiling]);
            s[Root] = next;
            s[LastStep] = V.Abs(next - x);
        }
    }

    internal readonly struct GuardedStep(bool hasKinks, bool isBracketed) : IStage
    {
        /// <summary>√ε: a step this small, relative to the root, leaves an error near ε if convergence is quadratic.</summary>
        private readonly Constant _small = hasKinks ? default : new(1.0 / (1 << 26), 1f / (1 << 12));

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, ILane<V>
        {
            V x = s[Root], f = s[Residual], floor = s[Floor], ceiling = s[Ceiling], last = s[LastStep], active = s[Active];
            V step = f / s[Slope], size = V.Abs(step), newton = x - step, confined = Confine(newton, floor, ceiling);
            V low = V.Select(f < 0, x, s[Low]), high = V.Select(f > 0, x, s[High]);

            // Converged: the step is rounding, or the last two predict that the next, size³/last², would be.
            V unit = Epsilon<V>() * V.Abs(x), rounding = 16 * unit;
            V converged = (size <= rounding) | ((size <= _small * V.Abs(x)) & (size * size * size <= unit * last * last));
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
        public void Apply<V>(Row<V> s) where V : struct, ILane<V> => s[Root] = V.Require(!(s[Skip] | s[Active]), s[Root]);
    }
}
