namespace MoistAir.Kernels.Engine;

/// <summary>Lets a kernel name its inputs, and an equation its known blocks: <c>var (t, p) = batch.Inputs;</c></summary>
internal static class Blocks
{
    extension(ReadOnlySpan<Block> x)
    {
        /// <summary>The block of a list that has just one.</summary>
        public Block Only { [MethodImpl(Inline)] get => x[0].Copy; }

        public Block First { [MethodImpl(Inline)] get => x[0].Copy; }

        public Block Second { [MethodImpl(Inline)] get => x[1].Copy; }

        public Block Third { [MethodImpl(Inline)] get => x[2].Copy; }
    }

    /// <summary>Sets the first blocks of a list.</summary>
    [MethodImpl(Inline)]
    public static void Set(this Span<Block> list, params scoped ReadOnlySpan<Block> blocks)
    {
        for (int k = 0; k < blocks.Length; k++)
        {
            list[k] = blocks[k].Copy;
        }
    }

    [MethodImpl(Inline)]
    public static void Deconstruct(this ReadOnlySpan<Block> x, out Block a, out Block b) =>
        (a, b) = (x[0].Copy, x[1].Copy);

    [MethodImpl(Inline)]
    public static void Deconstruct(this ReadOnlySpan<Block> x, out Block a, out Block b, out Block c) =>
        (a, b, c) = (x[0].Copy, x[1].Copy, x[2].Copy);

    [MethodImpl(Inline)]
    public static void Deconstruct(this ReadOnlySpan<Block> x, out Block a, out Block b, out Block c, out Block d) =>
        (a, b, c, d) = (x[0].Copy, x[1].Copy, x[2].Copy, x[3].Copy);

    [MethodImpl(Inline)]
    public static void Deconstruct(this ReadOnlySpan<Block> x, out Block a, out Block b, out Block c, out Block d, out Block e) =>
        (a, b, c, d, e) = (x[0].Copy, x[1].Copy, x[2].Copy, x[3].Copy, x[4].Copy);

    [MethodImpl(Inline)]
    public static void Deconstruct(
        this ReadOnlySpan<Block> x, out Block a, out Block b, out Block c, out Block d, out Block e, out Block f) =>
        (a, b, c, d, e, f) = (x[0].Copy, x[1].Copy, x[2].Copy, x[3].Copy, x[4].Copy, x[5].Copy);

    [MethodImpl(Inline)]
    public static void Deconstruct(
        this ReadOnlySpan<Block> x, out Block a, out Block b, out Block c, out Block d, out Block e, out Block f, out Block g) =>
        (a, b, c, d, e, f, g) = (x[0].Copy, x[1].Copy, x[2].Copy, x[3].Copy, x[4].Copy, x[5].Copy, x[6].Copy);

    [MethodImpl(Inline)]
    public static void Deconstruct(
        this ReadOnlySpan<Block> x,
        out Block a, out Block b, out Block c, out Block d, out Block e, out Block f, out Block g, out Block h) =>
        (a, b, c, d, e, f, g, h) = (x[0].Copy, x[1].Copy, x[2].Copy, x[3].Copy, x[4].Copy, x[5].Copy, x[6].Copy, x[7].Copy);
}
