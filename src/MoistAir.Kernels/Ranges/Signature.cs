namespace MoistAir.Kernels.Ranges;

/// <summary>
/// A kernel's inputs in the order of its parameters, one byte each. The JIT knows a number's value before it inlines, and a list's
/// only after: with a list it would compile eight range checks for every loop, and then throw most away.
/// </summary>
internal enum Signature : ulong;

internal static class Signatures
{
    /// <summary>A bit for each kind of input that is the air's temperature, its dew point or its wet bulb.</summary>
    public const ulong Temperatures = 1 << (int)Quantity.Temperature | 1 << (int)Quantity.DewPoint | 1 << (int)Quantity.WetBulbTemperature;

    extension(Signature signature)
    {
        [MethodImpl(Inline)]
        public static Signature Of(
            Quantity a, Quantity b = 0, Quantity c = 0, Quantity d = 0, Quantity e = 0, Quantity f = 0, Quantity g = 0, Quantity h = 0) =>
            (Signature)((ulong)a | (ulong)b << 8 | (ulong)c << 16 | (ulong)d << 24
                | (ulong)e << 32 | (ulong)f << 40 | (ulong)g << 48 | (ulong)h << 56);

        public int Length { [MethodImpl(Inline)] get => BitOperations.Log2((ulong)signature) / 8 + 1; }

        /// <summary>The place of the last of the <see cref="Temperatures"/> among the first three inputs.</summary>
        public int LastTemperature
        {
            [MethodImpl(Inline)]
            get => (Temperatures >> (int)signature.At(2) & 1) != 0 ? 2 : (int)(Temperatures >> (int)signature.At(1) & 1);
        }

        [MethodImpl(Inline)]
        public Quantity At(int input) => (Quantity)((ulong)signature >> 8 * input);
    }
}
