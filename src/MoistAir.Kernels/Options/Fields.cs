using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace MoistAir.Kernels;

/// <summary>Lets a field of several dimensions be a column or a destination, without copying it.</summary>
public static class Fields
{
    /// <summary>Gives all elements of an array as one span, in which the last index varies fastest.</summary>
    /// <typeparam name="T">The type of an element.</typeparam>
    /// <param name="field">The array.</param>
    /// <returns>A span over the array's own memory.</returns>
    /// <exception cref="ArgumentException">The array is null, or has more elements than a span can hold.</exception>
    [MethodImpl(Entry)]
    public static Span<T> AsFlatSpan<T>(this T[,] field) where T : unmanaged => Flat<T>(field);

    /// <inheritdoc cref="AsFlatSpan{T}(T[,])"/>
    [MethodImpl(Entry)]
    public static Span<T> AsFlatSpan<T>(this T[,,] field) where T : unmanaged => Flat<T>(field);

    /// <inheritdoc cref="AsFlatSpan{T}(T[,])"/>
    [MethodImpl(Entry)]
    public static Span<T> AsFlatSpan<T>(this T[,,,] field) where T : unmanaged => Flat<T>(field);

    /// <summary>Gives all elements of a dense tensor as one span, in which the last index varies fastest.</summary>
    /// <typeparam name="T">The type of an element.</typeparam>
    /// <param name="field">The tensor.</param>
    /// <returns>A span over the tensor's own memory.</returns>
    /// <exception cref="ArgumentException">The tensor is null, or is not dense, as a slice with gaps is not.</exception>
    [MethodImpl(Entry)]
    public static Span<T> AsFlatSpan<T>(this Tensor<T> field) where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(field);
        Span<nint> origin = stackalloc nint[field.Rank];
        origin.Clear();
        return field.IsEmpty ? default
            : field.IsDense ? field.GetSpan(origin, (int)field.FlattenedLength)
            : throw new ArgumentException(
                "field is not dense: it has gaps, repeats or permuted axes. Pass the whole tensor with a Region, or copy it with "
                + "ToDenseTensor().", nameof(field));
    }

    [MethodImpl(Inline)]
    private static Span<T> Flat<T>(Array field)
    {
        ArgumentNullException.ThrowIfNull(field);
        return field.LongLength <= int.MaxValue
            ? MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(field)), (int)field.LongLength)
            : throw new ArgumentException("field has more elements than a span can hold.", nameof(field));
    }
}
