namespace MoistAir.Kernels.Engine;

/// <summary>Finds one level of a batch of vertical columns in a caller's field.</summary>
/// <param name="sources">The call's inputs.</param>
/// <param name="layer">Those of its layer.</param>
/// <param name="levels">The vertical axis.</param>
/// <param name="starts">Room for the index of each column's first element.</param>
[method: MethodImpl(Inline)]
internal unsafe struct LevelReader(Source* sources, LayerSources* layer, Levels levels, int* starts)
{
    private int _first, _padded;

    /// <summary>The number of columns in hand.</summary>
    public int Count { [MethodImpl(Inline)] readonly get; [MethodImpl(Inline)] private set; }

    /// <summary>The distance from each of them to the next, in elements; 0 if that varies, or if they do not fill whole packs.</summary>
    public int Spacing { [MethodImpl(Inline)] readonly get; [MethodImpl(Inline)] private set; }

    public readonly int* Starts { [MethodImpl(Inline)] get => starts; }

    public readonly int Stride { [MethodImpl(Inline)] get => levels.Stride; }

    public readonly int LevelCount { [MethodImpl(Inline)] get => levels.Count; }

    /// <summary>Turns to the next columns. The last of them is repeated to fill whole packs.</summary>
    [MethodImpl(Hot)]
    public void TurnTo(int first, int count, int padded)
    {
        int stride = levels.Stride, across = first % stride, slab = (first - across) * levels.Count;
        (_first, Count, _padded) = (first, count, padded);
        Spacing = count < padded ? 0 : count <= stride - across ? 1 : stride == 1 ? levels.Count : 0;
        for (int i = 0; i < count; i++)
        {
            starts[i] = slab + across;
            if (++across == stride)
            {
                (slab, across) = (slab + stride * levels.Count, 0);
            }
        }

        new Span<int>(starts + count, padded - count).Fill(starts[count - 1]);
    }

    /// <summary>One input on one level: where it lies if the columns are side by side, else copied into <paramref name="room"/>.</summary>
    [MethodImpl(Hot)]
    public readonly byte* Read<T>(int input, int level, byte* room) where T : unmanaged
    {
        Shape shape = sources[input].Shape;
        T* values = (T*)sources[input].Values, copy = (T*)room;
        int* first = starts;
        int offset = level * levels.Stride, padded = _padded;
        if (shape.Layout == Layout.Column)
        {
            values += offset;
            if (Spacing == 1)
            {
                return (byte*)(values + first[0]);
            }

            // A pack holds a multiple of four elements.
            if (Spacing > 0)
            {
                nint one = Spacing, three = 3 * one;
                for (T* from = values + first[0], end = copy + padded; copy < end; from += 4 * one, copy += 4)
                {
                    (copy[0], copy[1], copy[2], copy[3]) = (from[0], from[one], from[2 * one], from[three]);
                }

                return room;
            }

            for (nint i = 0; i < padded; i += 4)
            {
                copy[i] = values[first[i]];
                copy[i + 1] = values[first[i + 1]];
                copy[i + 2] = values[first[i + 2]];
                copy[i + 3] = values[first[i + 3]];
            }
        }
        else if (shape.Length == 1 || (shape.Length == levels.Count && shape.Repeat == levels.Stride))
        {
            Copies.Fill(values[shape.Length == 1 ? 0 : level], room, padded * sizeof(T));
        }
        else
        {
            for (int i = 0; i < padded; i++)
            {
                copy[i] = values[(first[i] + offset) / shape.Repeat % shape.Length];
            }
        }

        return room;
    }

    [MethodImpl(Inline)]
    public readonly bool Has(LayerInput input) => layer->Has(input);

    /// <summary>An input that the layer has, copied into <paramref name="room"/>.</summary>
    [MethodImpl(Hot)]
    public readonly byte* Read<T>(LayerInput input, byte* room) where T : unmanaged
    {
        Source source = (*layer)[(int)input];
        T* values = (T*)source.Values, copy = (T*)room;
        for (int i = 0; i < _padded; i++)
        {
            int column = _first + Math.Min(i, Count - 1);
            copy[i] = values[source.Shape.Layout switch
            {
                Layout.Single => 0,
                Layout.Column => column,
                _ => column / source.Shape.Repeat % source.Shape.Length,
            }];
        }

        return room;
    }
}
