namespace MoistAir.Kernels;

/// <summary>Where the vertical axis lies in a flat field.</summary>
/// <remarks>
/// Element i is on level <c>i / Stride % Count</c> of column <c>i / (Stride * Count) * Stride + i % Stride</c>.
/// Kernels refuse the <see langword="default"/> value.
/// </remarks>
public readonly record struct Levels
{
    /// <summary>Describes the vertical axis.</summary>
    /// <param name="count">The number of levels in a column, at least 2.</param>
    /// <param name="stride">The distance from one level of a column to the next, in elements: 1 where levels are the fastest axis.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is below 2, or the stride below 1.</exception>
    [MethodImpl(Entry)]
    public Levels(int count, int stride = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(stride, 1);
        (Count, Stride) = (count, stride);
    }

    /// <summary>The number of levels in a column.</summary>
    public int Count { get; }

    /// <summary>The distance from one level of a column to the next, in elements.</summary>
    public int Stride { get; }

    internal int ColumnOf(int element) => element / Stride / Count * Stride + element % Stride;
}
