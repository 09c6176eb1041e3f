namespace MoistAir.Kernels.Engine;

/// <summary>Moves a patch between an array and scratch memory, where its rows follow each other without gaps.</summary>
internal static unsafe class Staging<T> where T : unmanaged
{
    /// <summary>The one value that an input has throughout a patch, or null if its layout does not promise that.</summary>
    [MethodImpl(Hot)]
    public static T* OnlyValue(in Job job, int input, Patch patch)
    {
        ref Source source = ref job.Sources[input];
        if (source.Shape.Layout == Layout.Column)
        {
            Rows<T> rows = job.Grid.Locate<T>(input, source.Values, patch);
            bool rowsAreOne = patch.Rows == 1 || (rows.RowStride == 0 && patch.Rows <= job.Grid.RowsLeftInPlane(patch.Row));
            return rows.ElementStride == 0 && rowsAreOne ? (T*)rows.Start : null;
        }

        if (source.Shape.Length == 1)
        {
            return (T*)source.Values;
        }

        int first = job.Grid.IndexOf(patch.Row, patch.From) / source.Shape.Repeat;
        int last = job.Grid.IndexOf(patch.Row + patch.Rows - 1, patch.From + patch.Length - 1) / source.Shape.Repeat;
        return first == last ? (T*)source.Values + first % source.Shape.Length : null;
    }

    /// <summary>Copies an input's patch into a block, and pads its last pack with the last element.</summary>
    [MethodImpl(Hot)]
    public static Block Gather(in Job job, int input, Patch patch, byte* block)
    {
        nint bytes = (nint)patch.Size * sizeof(T);
        T* only = OnlyValue(job, input, patch), elements = (T*)block;
        if (only != null)
        {
            Copies.Fill(*only, block, Dispatch.WholePacks(bytes));
            return new(block, null, isUniform: true);
        }

        ref Source source = ref job.Sources[input];
        if (source.Shape.Layout == Layout.Column)
        {
            Copy(job.Grid, input, source.Values, patch, block, isOutward: false);
        }
        else
        {
            for (int row = 0; row < patch.Rows; row++)
            {
                Spread(job.Grid, source, patch.SomeRows(row, 1), elements + row * patch.Length);
            }
        }

        Repeat(elements[patch.Size - 1], elements + patch.Size, (int)(Dispatch.WholePacks(bytes) - bytes) / sizeof(T));
        return new(block);
    }

    /// <summary>Copies a block into a target's patch.</summary>
    [MethodImpl(Inline)]
    public static void Scatter(in Job job, int target, Patch patch, byte* block) =>
        Copy(job.Grid, job.SourceCount + target, job.Targets[target].Values, patch, block, isOutward: true);

    [MethodImpl(Hot)]
    private static void Copy(in Grid grid, int array, byte* values, Patch patch, byte* block, bool isOutward)
    {
        for (int done = 0; done < patch.Rows;)
        {
            Patch plane = patch.SomeRows(done, grid.RowsLeftInPlane(patch.Row + done));
            Rows<T> inArray = grid.Locate<T>(array, values, plane);
            Rows<T> inBlock = new(block + done * patch.Length * sizeof(T), sizeof(T), patch.Length * sizeof(T));
            (isOutward ? inBlock : inArray).CopyTo(isOutward ? inArray : inBlock, plane.Length, plane.Rows);
            done += plane.Rows;
        }
    }

    /// <summary>Writes out a broadcast for a part of one row.</summary>
    [MethodImpl(Hot)]
    private static void Spread(in Grid grid, in Source source, Patch row, T* elements)
    {
        var values = (T*)source.Values;
        int start = grid.IndexOf(row.Row, row.From), step = grid.IndexOf(row.Row, row.From + 1) - start;
        int repeat = source.Shape.Repeat, count = source.Shape.Length;
        if (step != 1)
        {
            for (int i = 0; i < row.Length; i++)
            {
                elements[i] = values[(start + i * step) / repeat % count];
            }

            return;
        }

        // It consists of runs of consecutive values, or else of runs of one value.
        int index = start / repeat % count, run = repeat - start % repeat;
        for (int done = 0, taken; done < row.Length; done += taken, run = repeat)
        {
            taken = Math.Min(row.Length - done, repeat == 1 ? count - index : run);
            if (repeat == 1)
            {
                new Rows<T>((byte*)(values + index), sizeof(T), 0).CopyTo(new((byte*)(elements + done), sizeof(T), 0), taken, 1);
            }
            else
            {
                Repeat(values[index], elements + done, taken);
            }

            index = repeat == 1 || index + 1 == count ? 0 : index + 1;
        }
    }

    [MethodImpl(Inline)]
    private static void Repeat(T value, T* elements, int count) =>
        new Rows<T>((byte*)&value, 0, 0).CopyTo(new((byte*)elements, sizeof(T), 0), count, 1);
}
