using System.Runtime.Intrinsics;

namespace MoistAir.Kernels.Engine;

/// <summary>Picks the pack type of a loop: the width when the code is compiled, the precision when it runs.</summary>
internal static unsafe class Dispatch
{
    public static int PackBytes { [MethodImpl(Inline)] get => IsWide ? Vector512Pack<double>.Bytes : VectorPack<double>.Bytes; }

#if EMULATE_512
    private static bool IsWide => Vector512<byte>.IsSupported;
#else
    private static bool IsWide { [MethodImpl(Inline)] get => Vector512.IsHardwareAccelerated; }
#endif

    /// <summary>So many bytes, rounded up to whole packs.</summary>
    [MethodImpl(Inline)]
    public static nint WholePacks(nint bytes) => (bytes + PackBytes - 1) & -PackBytes;

    /// <summary>Runs a loop in either precision.</summary>
    [MethodImpl(Inline)]
    public static nint Run<L>(bool isDouble, scoped in L loop) where L : struct, ILoop, allows ref struct =>
        isDouble ? Run<L, double>(loop) : Run<L, float>(loop);

    /// <summary>Runs a loop in one precision, so that ahead-of-time compilation builds no other.</summary>
    [MethodImpl(Inline)]
    public static nint Run<L, T>(scoped in L loop) where L : struct, ILoop, allows ref struct where T : unmanaged =>
        IsWide ? loop.Run<Vector512Pack<T>>() : loop.Run<VectorPack<T>>();

    /// <summary>A call into <see cref="Loops{R}"/> that lacks only its pack type. It gives the loop's answer, if any.</summary>
    internal interface ILoop
    {
        nint Run<R>() where R : struct, IVectorPack<R>, IPack<R>;
    }

    [method: MethodImpl(Inline)]
    internal readonly struct Map<F>(F formula, Block* operands, byte* values, byte* slopes, nint length, Lookahead* ahead) : ILoop
        where F : struct, IFormula
    {
        [MethodImpl(Inline)]
        public nint Run<R>() where R : struct, IVectorPack<R>, IPack<R>
        {
            if (slopes == null)
            {
                Loops<R>.Map<F, R>(formula, operands, values, null, length, ahead);
            }
            else
            {
                Loops<R>.Map<F, Dual<R>>(formula, operands, values, slopes, length, ahead);
            }

            return 0;
        }
    }

    [method: MethodImpl(Inline)]
    internal readonly struct WriteResult<F, G>(
        F formula, Block* operands, G guard, Block* guarded, byte* values, byte* slopes, nint start, nint length, Lookahead* ahead)
        : ILoop
        where F : struct, IFormula
        where G : struct, IFormula
    {
        [MethodImpl(Inline)]
        public nint Run<R>() where R : struct, IVectorPack<R>, IPack<R>
        {
            if (slopes == null)
            {
                Loops<R>.WriteResult(formula, operands, guard, guarded, values, start, length, ahead);
            }
            else
            {
                Loops<R>.WriteResultDual(formula, operands, guard, guarded, values, slopes, length, ahead);
            }

            return 0;
        }
    }

    [method: MethodImpl(Inline)]
    internal readonly ref struct Stagger<K, F, L>(
        in K kernel, F derive, in L limits, Block* inputs, Block* operands, ValidRanges ranges, byte* values, nint length, Lookahead* ahead)
        : ILoop
        where K : struct, IKernel, IFormulaOfDerived
        where F : struct, IFormula
        where L : struct
    {
        private readonly ref readonly K _kernel = ref kernel;
        private readonly ref readonly L _limits = ref limits;

        [MethodImpl(Inline)]
        public nint Run<R>() where R : struct, IVectorPack<R>, IPack<R> =>
            Loops<R>.Stagger(_kernel, derive, _limits, inputs, operands, ranges, values, length, ahead);
    }

    [method: MethodImpl(Inline)]
    internal readonly ref struct Search<F>(in F mask, Block* operands, nint length) : ILoop where F : struct, IFormula
    {
        private readonly ref readonly F _mask = ref mask;

        [MethodImpl(Inline)]
        public nint Run<R>() where R : struct, IVectorPack<R>, IPack<R> => Loops<R>.Search(_mask, operands, length) ? 1 : 0;
    }

    [method: MethodImpl(Inline)]
    internal readonly ref struct Find<F>(in F mask, Block* operands, byte* masks, nint length, Lookahead* ahead) : ILoop
        where F : struct, IFormula
    {
        private readonly ref readonly F _mask = ref mask;

        [MethodImpl(Inline)]
        public nint Run<R>() where R : struct, IVectorPack<R>, IPack<R> => Loops<R>.Find(_mask, operands, masks, length, ahead) ? 1 : 0;
    }

    [method: MethodImpl(Inline)]
    internal readonly struct Apply<S>(S stage, Block* operands, nint length, nint start = 0) : ILoop where S : struct, IStage
    {
        [MethodImpl(Inline)]
        public nint Run<R>() where R : struct, IVectorPack<R>, IPack<R>
        {
            Loops<R>.Apply(stage, operands, start, start + length);
            return 0;
        }
    }

    [method: MethodImpl(Inline)]
    internal readonly struct Fill(Constant value, byte* values, nint length) : ILoop
    {
        [MethodImpl(Inline)]
        public nint Run<R>() where R : struct, IVectorPack<R>, IPack<R>
        {
            Loops<R>.Fill(value, values, length);
            return 0;
        }
    }
}
