namespace MoistAir.Kernels.Formulas;

/// <summary>
/// A costly function of temperature. Usual air takes it from polynomials, which are fitted to its formula on first use and are right to
/// rounding. Other air takes the formula itself, and so does all air if no fit meets it. An element's own temperature decides.
/// </summary>
internal abstract class TemperatureFunction<F>(ThermodynamicConstants c) where F : struct, IPieceForm<F>
{
    /// <summary>In rounding units of |f| + |T f′|, of which a closed form may be off by 4, and a slope by 64.</summary>
    private const double Tolerance = 3.5, SlopeTolerance = 28;

    private readonly Outside _valid = new(Constant.Of(c.MinTemperature), Constant.Of(c.MaxTemperature));
    private Piece? _pieces;
    private object? _gate;

    /// <summary>The temperature below which another formula takes over, as at the end of a polynomial's range.</summary>
    public Constant SmoothFrom { [MethodImpl(Inline)] get; init; } = Constant.Of(0);

    /// <summary>The temperature above which one does.</summary>
    public Constant SmoothTo { [MethodImpl(Inline)] get; init; } = Constant.Of(double.PositiveInfinity);

    /// <summary>Whether the slope jumps at those, so that a solver cannot extrapolate its convergence.</summary>
    public bool HasKinks { [MethodImpl(Inline)] get => SmoothTo.Double < double.PositiveInfinity; }

    public Piece Pieces { [MethodImpl(Inline)] get => _pieces ?? FitPieces(); }

    [MethodImpl(Hot)]
    public Block At(ref Batch batch, Block t)
    {
        Piece pieces = Pieces;
        nint mark = batch.Mark;
        double first = batch.First(t);
        if ((first < pieces.AllLimits.From.Double || first > pieces.AllLimits.To.Double) && !batch.Any(new Inside(pieces), t))
        {
            Block general = General(ref batch, t);
            return batch.MapOver(mark, new ByTemperature(pieces), t, general, general);
        }

        Block usual = pieces.At<F>(ref batch, t, out bool isAnyOutside);
        return isAnyOutside ? batch.MapOver(mark, new ByTemperature(pieces), t, usual, General(ref batch, t)) : usual;
    }

    /// <summary>Ends a kernel whose derived value is this function of its last temperature.</summary>
    [MethodImpl(Inline)]
    public void Return<K>(ref Batch batch, in K kernel) where K : struct, IKernel, IFormulaOfDerived
    {
        Piece piece = Pieces;
        piece = piece.Below is null ? piece : piece.Near(batch.First(batch.Temperature<K>()));
        nint done = batch.ReturnWithin(kernel, F.On(piece), piece.Limits);
        if (done < batch.Length)
        {
            Batch rest = batch.Copy;
            ReturnFrom(ref rest, done, kernel);
        }
    }

    /// <summary>The formula itself.</summary>
    public abstract Block General(ref Batch batch, Block t);

    /// <summary>The piece between the kinks, if the function is a polynomial there.</summary>
    protected virtual Piece? OwnPiece(Outside limits, Piece? below) => null;

    /// <summary>Makes something on its first use, and only once however many threads ask.</summary>
    protected T Once<T>(ref T? field, Func<T> make) where T : class => LazyInitializer.EnsureInitialized(ref field, ref _gate, make);

    /// <summary>Air that is spread over several pieces takes one loop too.</summary>
    [MethodImpl(Hot)]
    private void ReturnFrom<K>(ref Batch batch, nint start, in K kernel) where K : struct, IKernel, IFormulaOfDerived
    {
        if (start == 0 && Pieces.Below is not null)
        {
            start = batch.ReturnWithin(kernel, new Piecewise<F>(Pieces), Pieces.AllLimits);
        }

        if (start < batch.Length)
        {
            batch.ReturnFrom(start, kernel, At(ref batch, batch.Temperature<K>()));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Piece FitPieces() => Once(
        ref _pieces,
        [MethodImpl(Hot)] () => new PieceFitter<F>(points => Batch.Sample(General, points), Tolerance, SlopeTolerance)
            .Cover(UsualAir.Limits.Or(_valid), new(SmoothFrom, SmoothTo), OwnPiece));

    private readonly struct Inside(Piece pieces) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => (x.Only >= pieces.AllLimits.From) & (x.Only <= pieces.AllLimits.To);
    }

    /// <summary>Not every formula keeps a NaN, so that is seen to here.</summary>
    private readonly struct ByTemperature(Piece pieces) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (t, usual, general) = x;
            return V.Require(V.Equal(t, t), V.Select(pieces.AllLimits.Of(t), general, usual));
        }
    }
}

/// <summary>The temperatures of nearly all air on Earth, in K.</summary>
internal static class UsualAir
{
    public const double From = 180, To = 330, Middle = (From + To) / 2;

    public static Outside Limits => new(Constant.Of(From), Constant.Of(To));
}
