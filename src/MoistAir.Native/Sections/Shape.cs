namespace MoistAir.Native.Sections;

/// <summary>The extents that all sections of a call have. Elements are numbered with the first axis varying fastest.</summary>
internal unsafe struct Shape
{
    public const int MaxRank = 15;

    public int Rank;
    public fixed int Extents[MaxRank];

    public static Shape Read(ReadOnlySpan<long> extents, int length)
    {
        Shape shape = new() { Rank = extents.Length };
        double elements = 1; // It cannot overflow, and is exact up to any length.
        for (int axis = 0; axis < extents.Length; axis++)
        {
            elements *= extents[axis] >= 0 ? extents[axis] : throw Negative(axis, extents[axis]);
            shape.Extents[axis] = (int)extents[axis];
        }

        return elements == length ? shape : throw OtherLength(elements, length);
    }

    /// <summary>
    /// Makes rows as long as they can be: drops each axis of extent 1, and joins each axis that continues the one before it in
    /// every section. Elements keep their numbers. At least two axes are left, so that there are always rows.
    /// </summary>
    public void Simplify(Span<Section> sections)
    {
        int kept = 0;
        for (int axis = 0; axis < Rank; axis++)
        {
            if (kept > 0 && (Extents[axis] == 1 || Continues(sections, axis, kept - 1)))
            {
                Extents[kept - 1] *= Extents[axis];
            }
            else if (Extents[axis] > 1)
            {
                foreach (ref Section section in sections)
                {
                    section.Strides[kept] = section.Strides[axis];
                }

                Extents[kept++] = Extents[axis];
            }
        }

        for (Rank = kept; Rank < 2; Rank++)
        {
            Extents[Rank] = 1;
            foreach (ref Section section in sections)
            {
                section.Strides[Rank] = 0;
            }
        }
    }

    /// <summary>Writes an element's index along each axis.</summary>
    public readonly void Locate(int element, int* indices)
    {
        for (int axis = 0; axis < Rank - 1; axis++)
        {
            (element, indices[axis]) = Math.DivRem(element, Extents[axis]);
        }

        indices[Rank - 1] = element;
    }

    /// <summary>Whether some of the first axes together have exactly so many elements.</summary>
    public readonly bool HasLeadingAxesOf(long elements)
    {
        long product = 1;
        for (int axis = 0; axis < Rank && product < elements; axis++)
        {
            product *= Extents[axis];
        }

        return product == elements;
    }

    /// <summary>The axis that the levels lie along.</summary>
    public readonly int AxisOf(Levels levels)
    {
        for (int axis = 0, before = 1; axis < Rank; before *= Extents[axis++])
        {
            if (before == levels.Stride && Extents[axis] == levels.Count)
            {
                return axis;
            }
        }

        throw new ArgumentException(
            $"levels has a count of {levels.Count} and a stride of {levels.Stride}, which are not one axis of the sections.");
    }

    private readonly bool Continues(Span<Section> sections, int axis, int before)
    {
        foreach (ref Section section in sections)
        {
            if (section.Strides[axis] != section.Strides[before] * Extents[before])
            {
                return false;
            }
        }

        return true;
    }

    private static ArgumentException Negative(int axis, long extent) => new($"sections->extents[{axis}] is {extent}, which is negative.");

    private static ArgumentException OtherLength(double elements, int length) =>
        new($"n is {length}, but the product of sections->extents is {elements}.");
}
