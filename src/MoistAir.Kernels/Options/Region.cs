namespace MoistAir.Kernels;

/// <summary>A box within a field that is kept in one flat array, such as the interior of a field with halos.</summary>
/// <remarks>
/// Give it as <see cref="Execution.Region"/>. Two regions are equal if they select the same indices along axes of the same lengths.
/// </remarks>
public sealed class Region : IEquatable<Region>
{
    private readonly Axis[] _axes;

    /// <summary>Describes a field, and the part of it to compute.</summary>
    /// <param name="lengths">The length of each axis of the whole field, the slowest first, as in a C# array.</param>
    /// <param name="ranges">The indices to compute along each axis.</param>
    /// <exception cref="ArgumentException">There is no axis, or not one range for each.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A length is negative, the field has more elements than a span can hold, or a range does not lie within its axis.
    /// </exception>
    public Region(ReadOnlySpan<int> lengths, ReadOnlySpan<Range> ranges)
    {
        FieldLength = Product(lengths);
        if (ranges.Length != lengths.Length)
        {
            throw new ArgumentException($"ranges has {ranges.Length} ranges, but the field has {lengths.Length} axes.", nameof(ranges));
        }

        _axes = new Axis[lengths.Length];
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            int length = lengths[axis], start = ranges[axis].Start.GetOffset(length), end = ranges[axis].End.GetOffset(length);
            _axes[axis] = 0 <= start && start <= end && end <= length
                ? new(length, start, end - start)
                : throw new ArgumentOutOfRangeException(
                    nameof(ranges), $"ranges[{axis}] is {ranges[axis]}, which is no range within an axis of length {length}.");
        }

        Count = _axes.Aggregate(1, (count, axis) => count * axis.Count);
        (Extents, Strides, Origin) = LongestRows(_axes);
    }

    /// <summary>The elements of the whole field, and of the region.</summary>
    internal readonly int FieldLength, Count;

    /// <summary>The region as a <see cref="Grid"/>, in elements.</summary>
    internal readonly int[] Extents;
    internal readonly long[] Strides;
    internal readonly long Origin;

    /// <summary>Compares by value.</summary>
    /// <param name="left">A region, or null.</param>
    /// <param name="right">Another.</param>
    /// <returns>Whether they are equal.</returns>
    public static bool operator ==(Region? left, Region? right) => Equals(left, right);

    /// <summary>Compares by value.</summary>
    /// <param name="left">A region, or null.</param>
    /// <param name="right">Another.</param>
    /// <returns>Whether they differ.</returns>
    public static bool operator !=(Region? left, Region? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(Region? other) => other is not null && _axes.SequenceEqual(other._axes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Region);

    /// <inheritdoc/>
    public override int GetHashCode() => _axes.Aggregate(0, HashCode.Combine);

    /// <summary>Gives the ranges and the lengths.</summary>
    /// <returns>For example <c>[0..3, 2..66] of [3, 68]</c>.</returns>
    public override string ToString() => $"[{string.Join(", ", _axes.Select(axis => axis.Start..(axis.Start + axis.Count)))}] "
        + $"of [{string.Join(", ", _axes.Select(axis => axis.Length))}]";

    private static int Product(ReadOnlySpan<int> lengths)
    {
        long product = lengths.IsEmpty ? throw new ArgumentException("lengths is empty, but a field has an axis.", nameof(lengths)) : 1;
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            product = lengths[axis] >= 0
                ? Math.Min(product * lengths[axis], int.MaxValue + 1L)
                : throw new ArgumentOutOfRangeException(nameof(lengths), $"lengths[{axis}] is {lengths[axis]}, which is negative.");
        }

        return product <= int.MaxValue
            ? (int)product
            : throw new ArgumentOutOfRangeException(nameof(lengths), $"The product of lengths exceeds {int.MaxValue}, the longest span.");
    }

    /// <summary>Lists the axes from the fastest on, without those of one index, and joins each that continues the one before.</summary>
    private static (int[] Extents, long[] Strides, long Origin) LongestRows(Axis[] axes)
    {
        List<int> extents = [];
        List<long> strides = [];
        long origin = 0, stride = 1;
        foreach ((int length, int start, int count) in Enumerable.Reverse(axes))
        {
            if (extents.Count > 0 && stride == strides[^1] * extents[^1])
            {
                extents[^1] *= count;
            }
            else if (count != 1)
            {
                extents.Add(count);
                strides.Add(stride);
            }

            origin += start * stride;
            stride *= length;
        }

        while (extents.Count < 2)
        {
            extents.Add(1);
            strides.Add(1);
        }

        return ([.. extents], [.. strides], origin);
    }

    private readonly record struct Axis(int Length, int Start, int Count);
}
