namespace MoistAir.Kernels.Engine;

/// <summary>One expression of a few operands, written once for every lane type. Its fields hold its coefficients.</summary>
internal interface IFormula
{
    V Evaluate<V>(Row<V> x) where V : struct, ILane<V>;
}

/// <summary>Like <see cref="IFormula"/>, but it writes its results to operands, any number of them, and has no derivative.</summary>
internal interface IStage
{
    void Apply<V>(Row<V> x) where V : struct, ILane<V>;
}

/// <summary>What stands behind a public method: its inputs, and the formulas that turn one block of them into results.</summary>
internal interface IKernel
{
    static abstract Signature Inputs { get; }

    /// <summary>The properties of <c>results</c> in order, for messages; empty for a kernel with a <c>destination</c>.</summary>
    static virtual string[] ResultNames => [];

    static virtual Needs Needs => Needs.ClosedForm;

    void Run(ref Frame frame);
}

/// <summary>What a kernel asks of the engine.</summary>
/// <param name="ScratchBlocks">The most blocks it holds at once. The engine doubles them for derivatives.</param>
/// <param name="BlockBytes">The size of a block, a multiple of 128: small enough that the working set stays in the first cache.</param>
/// <param name="ElementsPerTask">The least work that pays for waking another thread.</param>
/// <param name="Differentiable">Whether it takes <see cref="Input.WithDerivative"/>.</param>
internal readonly record struct Needs(int ScratchBlocks, int BlockBytes, int ElementsPerTask, bool Differentiable = true)
{
    public static Needs ClosedForm => new(ScratchBlocks: 12, BlockBytes: 4096, ElementsPerTask: 32768);

    public static Needs Fused => new(ScratchBlocks: 20, BlockBytes: 4096, ElementsPerTask: 16384);

    public static Needs Solver => new(ScratchBlocks: 64, BlockBytes: 2048, ElementsPerTask: 4096);
}
