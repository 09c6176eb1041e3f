namespace MoistAir.Kernels.Numerics;

/// <summary>How a function follows from the two polynomials of a <see cref="Piece"/>.</summary>
internal interface IPieceForm<F> : IFunction, IFormula where F : struct, IPieceForm<F>
{
    /// <summary>The power to which the first polynomial is raised.</summary>
    static abstract int Power { get; }

    static abstract F On(Piece piece);

    /// <summary>What the polynomials must be where the function has this value and slope.</summary>
    static abstract (double First, double Second) Targets(double value, double slope);
}

/// <summary>f = P, and f′ = Q.</summary>
[method: MethodImpl(Inline)]
internal readonly struct PlainForm(Piece piece) : IPieceForm<PlainForm>
{
    public static int Power => 1;

    [MethodImpl(Inline)]
    public static PlainForm On(Piece piece) => new(piece);

    [MethodImpl(Inline)]
    public static (double First, double Second) Targets(double value, double slope) => (value, slope);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Apply(this, x.Only);

    [MethodImpl(Inline)]
    public V Value<V>(V x) where V : struct, IPack<V> => piece.First.At(x - piece.Center);

    [MethodImpl(Inline)]
    public V Slope<V>(V x, V value) where V : struct, IPack<V> => piece.Second.At(x - piece.Center);
}

/// <summary>
/// f = P⁸, and f′ = Q f. It suits a function that grows by many powers of ten, whose eighth root is nearly straight. Where the function
/// is a polynomial, that is its own best fit.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct EighthPower(Piece piece) : IPieceForm<EighthPower>
{
    public static int Power => 8;

    [MethodImpl(Inline)]
    public static EighthPower On(Piece piece) => new(piece);

    [MethodImpl(Inline)]
    public static (double First, double Second) Targets(double value, double slope) =>
        (value > 1e-30 && value < 1e30 ? Math.Sqrt(Math.Sqrt(Math.Sqrt(value))) : double.NaN, slope / value);

    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Apply(this, x.Only);

    [MethodImpl(Inline)]
    public V Value<V>(V x) where V : struct, IPack<V> =>
        piece.OwnDegree > 0 ? piece.First.At(x - piece.Center, piece.OwnDegree) : Fitted(x);

    /// <summary>The value on a piece that is known to be a fit.</summary>
    [MethodImpl(Inline)]
    public V Fitted<V>(V x) where V : struct, IPack<V>
    {
        V root = piece.First.At(x - piece.Center), square = root * root, fourth = square * square;
        return fourth * fourth;
    }

    [MethodImpl(Inline)]
    public V Slope<V>(V x, V value) where V : struct, IPack<V> =>
        piece.OwnDegree > 0 ? piece.Second.At(x - piece.Center, piece.OwnDegree) : piece.Second.At(x - piece.Center) * value;
}

/// <summary>
/// Two polynomials that give a function and its slope to rounding, over a stretch of its argument. A piece leads to the one below it,
/// so the highest stands for them all.
/// </summary>
internal sealed class Piece(Outside limits, double center, Piece? below)
{
    public readonly Outside Limits = limits;

    /// <summary>The limits of this piece and all below it.</summary>
    public readonly Outside AllLimits = new(below?.AllLimits.From ?? limits.From, limits.To);

    public readonly Constant Center = Constant.Of(center);
    public readonly Piece? Below = below;
    public Polynomial First, Second;

    /// <summary>Where the function is a polynomial, and the two are itself and its slope: its degree, up to 12. Else 0.</summary>
    public int OwnDegree;

    /// <summary>For a function that no fit meets: every number lies outside.</summary>
    public static Piece None() => new(new(Constant.Of(double.PositiveInfinity), Constant.Of(double.NegativeInfinity)), 0, null);

    /// <summary>For a function that is a polynomial, given in powers of x − center.</summary>
    public static Piece Own(ReadOnlySpan<double> coefficients, double center, Outside limits, Piece? below)
    {
        var piece = new Piece(limits, center, below) { OwnDegree = coefficients.Length - 1 };
        for (int n = 0; n < coefficients.Length; n++)
        {
            piece.First[n] = Constant.Of(coefficients[n]);
            piece.Second[n] = Constant.Of(n < piece.OwnDegree ? (n + 1) * coefficients[n + 1] : 0);
        }

        return piece;
    }

    /// <summary>The piece that holds x, or one beside it.</summary>
    [MethodImpl(Inline)]
    public Piece Near(double x)
    {
        Piece piece = this;
        while (piece.Below is not null && x < piece.Limits.From.Double)
        {
            piece = piece.Below;
        }

        return piece;
    }

    /// <summary>The function, from this piece and those below it. For an element outside them all, it is meaningless.</summary>
    [MethodImpl(Inline)]
    public unsafe Block At<F>(ref Batch batch, Block x, out bool isAnyOutside) where F : struct, IPieceForm<F>
    {
        var watch = new Watch { Limits = AllLimits };
        Block y = Below is null
            ? batch.Map(new Watched<F>(F.On(this), &watch), x)
            : batch.Map(new Watched<Piecewise<F>>(new(this), &watch), x);
        isAnyOutside = watch.IsAnyOutside;
        return y;
    }

    private struct Watch
    {
        public Outside Limits;
        public bool IsAnyOutside;
    }

    /// <summary>A formula that notes whether its operand leaves some limits, which saves a loop that would look for that.</summary>
    [method: MethodImpl(Inline)]
    private readonly unsafe struct Watched<F>(F formula, Watch* watch) : IFormula where F : struct, IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            if (V.AnyOutside(x.Only, watch->Limits.From, watch->Limits.To))
            {
                watch->IsAnyOutside = true;
            }

            return formula.Evaluate(x);
        }
    }

    /// <summary>Coefficients for each precision, the constant term first.</summary>
    [InlineArray(DoubleDegree + 1)]
    internal struct Polynomial
    {
        public const int DoubleDegree = 19, SingleDegree = 8;

        private Constant _first;

        /// <summary>The long sum has its even and odd terms in two chains, which keeps the multipliers busy.</summary>
        [MethodImpl(Inline)]
        public readonly V At<V>(V x) where V : struct, IPack<V>
        {
            // Unlike V.IsDouble, this folds before the other sum has counted towards the inlining limit.
            if (typeof(V) == typeof(VectorPack<float>) || typeof(V) == typeof(Vector512Pack<float>))
            {
                return Below8<V>(Term(8), x);
            }

            V square = x * x, even = Horner<V>(Term(18), square, 12, 2), odd = Horner<V>(Term(19), square, 13, 2);
            even = Horner(even, square, 6, 2);
            odd = Horner(odd, square, 7, 2);
            return V.Fma(Horner(odd, square, 1, 2), x, Horner(even, square, 0, 2));
        }

        /// <summary>The sum of a polynomial whose degree is the same in both precisions, and at most 12.</summary>
        [MethodImpl(Inline)]
        public readonly V At<V>(V x, int degree) where V : struct, IPack<V> =>
            Below8(degree > 8 ? V.Fma(Horner<V>(Term(12), x, 9, 1), x, Term(8)) : Term(8), x);

        [MethodImpl(Inline)]
        private readonly V Below8<V>(V sum, V x) where V : struct, IPack<V> =>
            V.Fma(V.Fma(Horner(Horner(sum, x, 5, 1), x, 2, 1), x, Term(1)), x, Term(0));

        /// <summary>Three steps of Horner's rule, which end with the coefficient n.</summary>
        [MethodImpl(Inline)]
        private readonly V Horner<V>(V sum, V x, int n, int step) where V : struct, IPack<V> =>
            V.Fma(V.Fma(V.Fma(sum, x, Term(n + 2 * step)), x, Term(n + step)), x, Term(n));

        [MethodImpl(Inline), System.Diagnostics.CodeAnalysis.UnscopedRef]
        private readonly ref readonly Constant Term(int n) => ref Unsafe.Add(ref Unsafe.AsRef(in _first), n);
    }
}

/// <summary>A function from the piece that holds each element.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Piecewise<F>(Piece highest) : IFormula where F : struct, IPieceForm<F>
{
    [MethodImpl(Inline)]
    public V Evaluate<V>(Row<V> row) where V : struct, IPack<V>
    {
        V x = row.Only, y = default, isLeft = !default(V);
        Piece piece = highest;
        while (piece.Below is not null && !V.Any(x >= piece.Limits.From))
        {
            piece = piece.Below;
        }

        while (true)
        {
            y = V.Select(isLeft, V.Apply(F.On(piece), x), y);
            isLeft = x < piece.Limits.From;
            if (piece.Below is null || !V.Any(isLeft))
            {
                return y;
            }

            piece = piece.Below;
        }
    }
}
