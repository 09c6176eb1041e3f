namespace MoistAir.Native.Sections;

/// <summary>The rule on shared memory. It is exact: sections may interleave in any way, as long as no byte belongs to two.</summary>
internal static unsafe class Overlap
{
    /// <summary>Throws if an array that is written shares a byte with itself or another. The inputs come first.</summary>
    public static void Refuse(ReadOnlySpan<Section> sections, in Shape shape, int elementSize, in Slots slots)
    {
        for (int i = slots.Inputs; i < sections.Length; i++)
        {
            ref readonly Section written = ref sections[i];
            if (!HasNestedAxes(written, shape, elementSize) && MeetsItself(written, shape, elementSize))
            {
                throw WithItself(slots.Name(written.Slot));
            }

            foreach (ref readonly Section other in sections[..i])
            {
                bool areApart = written.Highest + elementSize <= other.Lowest || other.Highest + elementSize <= written.Lowest;
                if (!areApart && !IsInPlace(written, other, shape) && Meet(written, other, shape, elementSize))
                {
                    throw WithAnother(slots.Name(written.Slot), slots.Name(other.Slot));
                }
            }
        }
    }

    /// <summary>The same for a call on whole columns, where no result may be in place.</summary>
    public static void RefuseOnColumns(ReadOnlySpan<Section> sections, in Shape field, in Shape plane, int elementSize, in Slots slots)
    {
        for (int i = sections.Length - 1; sections[i].IsWritten; i--)
        {
            if (MeetsItself(sections[i], sections[i].IsPerColumn ? plane : field, elementSize))
            {
                throw WithItself(slots.Name(sections[i].Slot));
            }

            foreach (ref readonly Section other in sections[..i])
            {
                if (Meet(sections[i], other, field, elementSize))
                {
                    throw OnColumns(slots.Name(sections[i].Slot), slots.Name(other.Slot));
                }
            }
        }
    }

    private static bool IsInPlace(in Section written, in Section other, in Shape shape)
    {
        bool isInPlace = !other.IsWritten && written.Start == other.Start;
        for (int axis = 0; axis < shape.Rank; axis++)
        {
            isInPlace &= written.Strides[axis] == other.Strides[axis];
        }

        return isInPlace;
    }

    /// <summary>The usual case, which needs no search: each axis steps over all that the axes before it cover.</summary>
    private static bool HasNestedAxes(in Section section, in Shape shape, int elementSize)
    {
        long covered = elementSize;
        for (int axis = 0; axis < shape.Rank && shape.Extents[axis] > 1; axis++)
        {
            long stride = Math.Abs(section.Strides[axis]);
            if (stride < covered)
            {
                return false;
            }

            covered += stride * (shape.Extents[axis] - 1);
        }

        return true;
    }

    /// <summary>Two different elements have a first axis along which their indices differ. Each axis is tried as that one.</summary>
    private static bool MeetsItself(in Section section, in Shape shape, int elementSize)
    {
        for (int first = 0; first < shape.Rank; first++)
        {
            if (shape.Extents[first] == 1)
            {
                continue;
            }

            var distances = new Distances(0);
            for (int axis = first; axis < shape.Rank; axis++)
            {
                int last = shape.Extents[axis] - 1;
                distances.AddSteps(section.Strides[axis], axis == first ? 1 : -last, last);
            }

            if (distances.HasOneBelow(elementSize))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Meet(in Section one, in Section other, in Shape shape, int elementSize)
    {
        var distances = new Distances(one.Start - other.Start);
        for (int axis = 0; axis < shape.Rank; axis++)
        {
            distances.AddSteps(one.Strides[axis], 0, shape.Extents[axis] - 1);
            distances.AddSteps(-other.Strides[axis], 0, shape.Extents[axis] - 1);
        }

        return distances.HasOneBelow(elementSize);
    }

    private static ArgumentException WithItself(string name) => new($"{name} overlaps itself: its strides put two elements in one place.");

    private static ArgumentException OnColumns(string name, string other) =>
        new($"{name} overlaps {other}. A result of whole columns must share no element with another array.");

    private static ArgumentException WithAnother(string name, string other) => new(
        $"{name} overlaps {other}. A result may have the start and the strides of an input, and must share no element otherwise.");
}
