namespace MoistAir.Kernels.Engine;

/// <summary>
/// Every hot loop of the library. Each is compiled once per formula and pack type, and must hold no call. Lengths are in
/// bytes, a positive multiple of the pack.
/// </summary>
internal static unsafe class Loops<R> where R : struct, IVectorPack<R>, IPack<R>
{
    [MethodImpl(Hot)]
    public static void Map<F, V>(F formula, Block* operands, byte* values, byte* slopes, nint length, Lookahead* ahead)
        where F : struct, IFormula
        where V : struct, IPack<V>
    {
        for (nint i = 0; i < length; i += R.Bytes)
        {
            Lookahead.Fetch(ahead, i, R.Bytes);
            V.Store(formula.Evaluate(new Row<V>(operands, i)), values, slopes, i);
        }
    }

    [MethodImpl(Hot)]
    public static void Apply<S>(S stage, Block* operands, nint start, nint end) where S : struct, IStage
    {
        for (nint i = start; i < end; i += R.Bytes)
        {
            stage.Apply(new Row<R>(operands, i));
        }
    }

    /// <summary>Writes a formula's value, or NaN where that is infinite or the guard's mask is set.</summary>
    [MethodImpl(Hot)]
    public static void WriteResult<F, G>(
        F formula, Block* operands, G guard, Block* guarded, byte* values, nint start, nint length, Lookahead* ahead)
        where F : struct, IFormula
        where G : struct, IFormula
    {
        for (nint i = start; i < length; i += R.Bytes)
        {
            Lookahead.Fetch(ahead, i, R.Bytes);
            R bad = guard.Evaluate(new Row<R>(guarded, i));
            R.Store(R.Finite(formula.Evaluate(new Row<R>(operands, i)), bad), values, null, i);
        }
    }

    /// <summary>
    /// The same for a kernel whose derived value this loop makes, two turns before it is used. A processor looks only so far ahead,
    /// and so gets two short chains of steps in place of a long one.
    /// </summary>
    /// <remarks>
    /// If <typeparamref name="L"/> is <see cref="Outside"/>, the loop ends before a pack whose operand is outside those limits. They stand
    /// in for the range check of the kernel's last temperature.
    /// </remarks>
    [MethodImpl(Hot)]
    public static nint Stagger<K, F, L>(
        in K kernel, F derive, in L limits, Block* inputs, Block* operands, ValidRanges ranges, byte* values, nint length, Lookahead* ahead)
        where K : struct, IKernel, IFormulaOfDerived
        where F : struct, IFormula
        where L : struct
    {
        K last = kernel;
        R older = default, newer = default;
        for (nint i = -2 * R.Bytes; i < length; i += R.Bytes)
        {
            if (i >= 0)
            {
                Lookahead.Fetch(ahead, i, R.Bytes);
                var (guard, x) = (new OutOfRange<K>(ranges), new Row<R>(inputs, i));
                R bad = typeof(L) == typeof(Outside) ? guard.ButForTemperature(x) : guard.Evaluate(x);
                R.Store(R.Finite(last.Evaluate(x, older), bad), values, null, i);
            }

            older = newer;
            nint next = i + 2 * R.Bytes;
            if (next < length)
            {
                ref readonly Outside outside = ref Unsafe.As<L, Outside>(ref Unsafe.AsRef(in limits));
                if (typeof(L) == typeof(Outside) && R.AnyOutside(new Row<R>(operands, next).Only, outside.From, outside.To))
                {
                    length = next;
                    continue;
                }

                newer = derive.Evaluate(new Row<R>(operands, next));
            }
        }

        return length;
    }

    /// <summary><see cref="WriteResult"/> with the derivative, which is NaN wherever the value is.</summary>
    [MethodImpl(Hot)]
    public static void WriteResultDual<F, G>(
        F formula, Block* operands, G guard, Block* guarded, byte* values, byte* slopes, nint length, Lookahead* ahead)
        where F : struct, IFormula
        where G : struct, IFormula
    {
        for (nint i = 0; i < length; i += R.Bytes)
        {
            Lookahead.Fetch(ahead, i, R.Bytes);
            R bad = guard.Evaluate(new Row<R>(guarded, i));
            Dual<R>.Store(Dual<R>.Finite(formula.Evaluate(new Row<Dual<R>>(operands, i)), new() { Value = bad }), values, slopes, i);
        }
    }

    /// <summary>Tells whether a mask is set anywhere, and stops where it is.</summary>
    [MethodImpl(Hot)]
    public static bool Search<F>(in F mask, Block* operands, nint length) where F : struct, IFormula
    {
        for (nint i = 0; i < length; i += R.Bytes)
        {
            if (R.Any(Unsafe.AsRef(in mask).Evaluate(new Row<R>(operands, i))))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Writes a mask, and tells whether it is set anywhere.</summary>
    [MethodImpl(Hot)]
    public static bool Find<F>(in F formula, Block* operands, byte* masks, nint length, Lookahead* ahead) where F : struct, IFormula
    {
        R any = default;
        for (nint i = 0; i < length; i += R.Bytes)
        {
            Lookahead.Fetch(ahead, i, R.Bytes);
            R mask = Unsafe.AsRef(in formula).Evaluate(new Row<R>(operands, i));
            R.Store(mask, masks, null, i);
            any |= mask;
        }

        return R.Any(any);
    }

    [MethodImpl(Hot)]
    public static void Fill(in Constant value, byte* values, nint length)
    {
        R pack = value;
        for (nint i = 0; i < length; i += R.Bytes)
        {
            R.Store(pack, values, null, i);
        }
    }
}
