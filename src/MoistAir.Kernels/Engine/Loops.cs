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
    /// The same for a kernel whose last operand is derived in this loop, two turns before it is used. A processor looks only so far ahead,
    /// and so gets two short chains of steps in place of a long one. The loop ends early at a pack in which <paramref name="stop"/> is set.
    /// </summary>
    [MethodImpl(Hot)]
    public static nint Stagger<K, F, S>(
        in K kernel, F derive, in S stop, Block* inputs, Block* operands, ValidRanges ranges, byte* values, nint length, Lookahead* ahead)
        where K : struct, IKernel, IFormula
        where F : struct, IFormula
        where S : struct, IFormula
    {
        K last = kernel;
        byte* derived = inputs[K.Inputs.Length].Values;
        for (nint i = -2 * R.Bytes; i < length; i += R.Bytes)
        {
            nint next = i + 2 * R.Bytes;
            if (next < length)
            {
                if (typeof(S) != typeof(Never) && R.Any(stop.Evaluate(new Row<R>(operands, next))))
                {
                    length = next;
                }
                else
                {
                    R.Store(derive.Evaluate(new Row<R>(operands, next)), derived, null, next);
                }
            }

            if (i >= 0)
            {
                Lookahead.Fetch(ahead, i, R.Bytes);
                R bad = new OutOfRange<K>(ranges).Evaluate(new Row<R>(inputs, i));
                R.Store(R.Finite(last.Evaluate(new Row<R>(inputs, i)), bad), values, null, i);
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
            if (R.Any(mask.Evaluate(new Row<R>(operands, i))))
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
            R mask = formula.Evaluate(new Row<R>(operands, i));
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
