using static MoistAir.Kernels.Engine.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>The maximum of the Köhler curve.</summary>
/// <remarks>
/// The unknown is the growth u = r/rd − 1, which keeps its digits when the drop is barely wet, and w = (1 + u)³ − 1 is the water's
/// volume. dSeq/dr = 0 is then √(w (w + κ))/(1 + u)² = y with y = √(3 κ rd/A), whose left side is nearly straight in u.
/// </remarks>
internal readonly struct CriticalPointKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(DryRadius, Temperature, Kappa);

    public static string[] ResultNames => ["Radius", "Supersaturation"];

    public static Needs Needs => Needs.Solver;

    [MethodImpl(Inline)]
    public void Run(ref Frame f)
    {
        Block rd = f[0], kappa = f[2], invalid = f.Screen<CriticalPointKernel>(), kelvin = f.Map(new DryKelvinExponent(c), rd, f[1]);
        Block u = Growth(ref f, kelvin, kappa, f.Map(default(OrNotPositive), invalid, kappa.Value));
        f.Write(0, default(WetRadius), rd, u, kappa.Value);
        f.Write(1, default(Supersaturation), u, kelvin, kappa);
    }

    /// <summary>u at the maximum, for κ > 0.</summary>
    [MethodImpl(Hot)]
    public static Block Growth(ref Frame f, Block kelvin, Block kappa, Block skip)
    {
        Block y = f.Map(default(Textbook), kelvin, kappa), floor = f.Map(default(Floor), y.Value, kappa.Value);
        var search = new Search(f.Map(default(Estimate), y.Value), floor, y, skip) { BlindSteps = f.IsDouble ? 2 : 1, IsBracketed = true };
        return RootFinder.Solve(ref f, default(Stationary), search, y, kappa);
    }

    /// <summary>w from u.</summary>
    [MethodImpl(Inline)]
    public static V WaterVolume<V>(V u) where V : struct, ILane<V> => u * V.Fma(u, u + 3, 3);

    /// <summary>Seq from u, A/(rd ln 2) and κ.</summary>
    internal readonly struct Supersaturation : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V kappa = x[2], u = V.Select(kappa > 0, x[0], 0), curvature = V.Exp2M1(x[1] / (1 + u));
            return V.Select(kappa > 0, EquilibriumSupersaturationKernel.OfVolumes(WaterVolume(u), kappa, curvature), curvature);
        }
    }

    /// <summary>y: the textbook critical radius over rd.</summary>
    private readonly struct Textbook : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => V.Sqrt(3 * Elementary.Log2E * x[1] / x[0]);
    }

    /// <summary>A fit to the root for κ ≪ w, where the equation is (1 + u) − 1/(1 + u)² = y.</summary>
    private readonly struct Estimate : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V y = x[0], excess = y * V.Fma(y, y - 0.2, 1.0 / 3 + 0.2);
            return y * (excess + 1.0 / 3) / (excess + V.Fma(y, y + 0.6, 1));
        }
    }

    /// <summary>A positive lower bound, from w (w + κ) ≥ y², and w ≤ 7 u up to u = 1. At u = 0 the slope is infinite.</summary>
    private readonly struct Floor : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V y = x[0], kappa = x[1];
            return V.Min(1, y / (7 * (kappa + y)) * y);
        }
    }

    private readonly struct Stationary : IEquation, IFormula
    {
        [MethodImpl(Inline)]
        public Block Residual(ref Frame f, Block unknown, scoped ReadOnlySpan<Block> known) => f.Map(this, unknown, known[0], known[1]);

        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
        {
            V u = x[0], y = x[1], kappa = x[2], w = WaterVolume(u);
            return V.Sqrt(w * (w + kappa)) / ((1 + u) * (1 + u)) - y;
        }
    }
}

/// <summary>A/(rd ln 2), from rd and T.</summary>
internal readonly struct DryKelvinExponent(Coefficients c) : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V> => CurvatureEffect.Exponent(x[0], x[1], c);
}

/// <summary>r = rd (1 + u), and rd for κ ≤ 0.</summary>
internal readonly struct WetRadius : IFormula
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, ILane<V>
    {
        V rd = x[0], u = x[1], kappa = x[2];
        return V.Select(kappa > 0, V.Fma(rd, u, rd), rd);
    }
}
