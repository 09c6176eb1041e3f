namespace MoistAir.Kernels.Engine;

/// <summary>
/// Where the elements of a call lie in its arrays: in rows along the first axis, which the other axes repeat. Elements and rows are
/// numbered with the first axis varying fastest, and arrays as in a <see cref="Job"/>, sources before targets. There are at least two
/// axes. A dense call is one row, and a <see cref="Region"/> or the sections of the native library are many.
/// </summary>
internal readonly unsafe struct Grid
{
    private readonly int* _extents;
    private readonly long* _strides;
    private readonly long _origin;
    private readonly int _rank, _pitch, _unit;

    /// <summary>For arrays that all hold one field. The strides and the place of the first element are counted in elements.</summary>
    [MethodImpl(Inline)]
    public Grid(int rank, int* extents, long* strides, long origin, int elementSize)
    {
        _extents = extents;
        _strides = strides;
        (_rank, _origin, _unit) = (rank, origin, elementSize);
    }

    /// <summary>For arrays with strides of their own, in bytes. Those of each start <paramref name="pitch"/> after the last's.</summary>
    [MethodImpl(Inline)]
    public Grid(int rank, int* extents, long* strides, int pitch)
    {
        _extents = extents;
        _strides = strides;
        (_rank, _pitch, _unit) = (rank, pitch, 1);
    }

    public int RowLength { [MethodImpl(Inline)] get => _extents[0]; }

    /// <summary>How many rows, from this one on, are evenly spaced.</summary>
    [MethodImpl(Inline)]
    public int RowsLeftInPlane(int row) => _extents[1] - (_rank == 2 ? row : row % _extents[1]);

    /// <summary>The first of so many elements that form a patch: whole rows, or else a part of one.</summary>
    [MethodImpl(Inline)]
    public Patch PatchAt(int element, int count)
    {
        (int row, int from) = element < RowLength ? (0, element) : Math.DivRem(element, RowLength);
        return from == 0 && count > RowLength
            ? new(row, count / RowLength, 0, RowLength)
            : new(row, 1, from, Math.Min(count, RowLength - from));
    }

    /// <summary>Where an array has a patch, as far as that stays in the plane in which it starts.</summary>
    [MethodImpl(Inline)]
    public Rows<T> Locate<T>(int array, byte* values, Patch patch) where T : unmanaged
    {
        long* strides = _strides + array * _pitch;
        return new(values + Place(strides, patch.Row, patch.From) * _unit, strides[0] * _unit, strides[1] * _unit);
    }

    /// <summary>The index by which the caller knows an element: that in the field, or among sections its number in the call.</summary>
    [MethodImpl(Inline)]
    public int IndexOf(int row, int from) => _pitch == 0 ? (int)Place(_strides, row, from) : row * RowLength + from;

    [MethodImpl(Inline)]
    private long Place(long* strides, int row, int from)
    {
        long place = _origin + from * strides[0];
        for (int axis = 1; axis < _rank - 1; axis++)
        {
            (row, int index) = Math.DivRem(row, _extents[axis]);
            place += index * strides[axis];
        }

        return place + row * strides[_rank - 1];
    }
}

/// <summary>The same part of some consecutive rows of a <see cref="Grid"/>.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Patch(int row, int rows, int from, int length)
{
    public readonly int Row = row, Rows = rows, From = from, Length = length;

    public int Size { [MethodImpl(Inline)] get => Rows * Length; }

    /// <summary>Up to <paramref name="most"/> of its rows, after the first <paramref name="skipped"/>.</summary>
    [MethodImpl(Inline)]
    public Patch SomeRows(int skipped, int most) => new(Row + skipped, Math.Min(most, Rows - skipped), From, Length);

    /// <summary>So many elements of each row, after the first <paramref name="skipped"/>.</summary>
    [MethodImpl(Inline)]
    public Patch Part(int skipped, int count) => new(Row, Rows, From + skipped, count);
}
