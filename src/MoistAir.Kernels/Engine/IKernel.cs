namespace MoistAir.Kernels.Engine;

/// <summary>The formulas that turn one batch of inputs into results.</summary>
internal interface IBatchWork
{
    static virtual Resources Resources => Resources.ClosedForm;

    void Run(ref Batch batch);
}

/// <summary>What stands behind a public method: such work, and the kinds of its inputs.</summary>
internal interface IKernel : IBatchWork
{
    static abstract Signature Inputs { get; }
}

/// <summary>The memory and the threads that the engine gives a kernel.</summary>
/// <param name="ScratchBlocks">The most blocks it holds at once. The engine doubles them for derivatives.</param>
/// <param name="BlockBytes">The size of a block, a multiple of 128: small enough that the working set stays in the first cache.</param>
/// <param name="ElementsPerTask">The least work that pays for waking another thread.</param>
/// <param name="Differentiable">Whether it takes <see cref="Input.WithDerivative"/>.</param>
/// <param name="SpareBytes">More memory, so that even in a call of one pack the solvers have a pack for each of their blocks.</param>
internal readonly record struct Resources(
    int ScratchBlocks, int BlockBytes, int ElementsPerTask, bool Differentiable = true, int SpareBytes = 0)
{
    public static Resources ClosedForm
    {
        [MethodImpl(Inline)]
        get => new(ScratchBlocks: 12, BlockBytes: 4096, ElementsPerTask: 32768);
    }

    public static Resources ManySteps
    {
        [MethodImpl(Inline)]
        get => new(ScratchBlocks: 20, BlockBytes: 4096, ElementsPerTask: 16384);
    }

    public static Resources Solver
    {
        [MethodImpl(Inline)]
        get => new(ScratchBlocks: 64, BlockBytes: 2048, ElementsPerTask: 4096);
    }

    /// <summary>For a kernel that settles most elements cheaply, and hands the rest over to a solver.</summary>
    public static Resources Adjustment
    {
        [MethodImpl(Inline)]
        get => new(ScratchBlocks: 32, BlockBytes: 4096, ElementsPerTask: 16384, SpareBytes: 128 * 128);
    }

    public bool IsClosedForm { [MethodImpl(Inline)] get => ElementsPerTask >= ClosedForm.ElementsPerTask; }

    public bool IsSolver { [MethodImpl(Inline)] get => ElementsPerTask <= Solver.ElementsPerTask; }
}
