using System.Globalization;
using System.Numerics;

namespace MoistAir.Native.Sections;

/// <summary>
/// Computes whole columns of sections, a few at a time. They pass through a buffer from <c>malloc</c>, because no room on the stack
/// would hold any number of levels. Results do not depend on the cut, because a column's bits depend on its own levels alone.
/// </summary>
internal readonly unsafe struct ColumnPieces<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>A piece stays in the second cache, unless one column is larger than this.</summary>
    private const int BufferBytes = 256 * 1024;

    /// <summary>Where it can, a piece has a multiple of this many columns, so that the kernel finds whole vectors on each level.</summary>
    private const int ColumnUnit = 64;

    private const int CacheLine = 64, PiecesPerTask = 4;

    private readonly Kernel<T> _kernel;
    private readonly Shape _plane;
    private readonly Section* _sections;
    private readonly int _count, _columns, _columnsPerPiece;
    private readonly long _bytesPerColumn;

    /// <summary>In each section, the stride from level to level follows those of <paramref name="plane"/>.</summary>
    public ColumnPieces(in Kernel<T> kernel, in Shape plane, Section* sections, int count, int columns)
    {
        _kernel = kernel;
        _plane = plane;
        _sections = sections;
        _count = count;
        _columns = columns;
        for (Section* section = sections; section < sections + count; section++)
        {
            _bytesPerColumn += (long)LevelsOf(section) * sizeof(T);
        }

        int most = (int)Math.Max(1, BufferBytes / _bytesPerColumn);
        _columnsPerPiece = Math.Min(columns, most < ColumnUnit ? most : most - most % ColumnUnit);
    }

    public void Compute(Execution execution)
    {
        // A kernel checks one piece at a time, so all are rehearsed before the first is written.
        if (execution.ThrowOnOutOfRange)
        {
            Walk(0, _columns, isRehearsal: true);
        }

        if (execution.MaxThreads > 1 && _columns > 2 * PiecesPerTask * _columnsPerPiece)
        {
            Share(this, Math.Min(execution.MaxThreads, Environment.ProcessorCount));
        }
        else
        {
            Walk(0, _columns, isRehearsal: false);
        }
    }

    private static void Share(ColumnPieces<T> pieces, int threads)
    {
        // Whatever the kernel refuses, it refuses in the first piece: here, before any thread has written.
        int done = pieces._columnsPerPiece, rest = pieces._columns - done, perTask = PiecesPerTask * done;
        pieces.Walk(0, done, isRehearsal: false);
        Parallel.For(0, (rest - 1) / perTask + 1, new() { MaxDegreeOfParallelism = threads }, task =>
            pieces.Walk(done + task * perTask, Math.Min(perTask, rest - task * perTask), isRehearsal: false));
    }

    /// <summary>Computes a range of columns. A rehearsal checks their ranges, and leaves the results in the buffer.</summary>
    private void Walk(int first, int count, bool isRehearsal)
    {
        Place* places = stackalloc Place[_kernel.Slots.Count];
        new Span<Place>(places, _kernel.Slots.Count).Clear();
        byte* buffer = (byte*)NativeMemory.AlignedAlloc((nuint)(_bytesPerColumn * _columnsPerPiece), CacheLine);
        try
        {
            byte* next = buffer;
            for (Section* section = _sections; section < _sections + _count; section++)
            {
                places[section->Slot] = new(PlaceKind.InBuffer, next);
                next += (long)LevelsOf(section) * _columnsPerPiece * sizeof(T);
            }

            for (int end = first + count, columns; first < end; first += columns)
            {
                columns = Math.Min(end - first, _columnsPerPiece);
                ComputePiece(places, first, columns, isRehearsal);
            }
        }
        finally
        {
            NativeMemory.AlignedFree(buffer);
        }
    }

    private void ComputePiece(Place* places, int first, int columns, bool isRehearsal)
    {
        Copy(places, first, columns, isOutward: false);
        try
        {
            _kernel.Compute(_kernel, new(places, columns, isRehearsal ? Execution.Checked : default, _kernel.Levels.Count));
        }
        catch (ArgumentOutOfRangeException error) when (error.Message.Split(['[', ']'], 3) is [var name, var index, var cause])
        {
            // The message numbers the elements of the piece, and the caller those of the field, or its columns for a layer.
            (int level, int column) = Math.DivRem(int.Parse(index, CultureInfo.InvariantCulture), columns);
            (int slab, int across) = Math.DivRem(first + column, _kernel.Levels.Stride);
            int element = error.ParamName == "layer"
                ? first + column
                : (slab * _kernel.Levels.Count + level) * _kernel.Levels.Stride + across;
            throw new ArgumentOutOfRangeException(null, $"{name}[{element}]{cause}");
        }

        if (!isRehearsal)
        {
            Copy(places, first, columns, isOutward: true);
        }
    }

    /// <summary>Copies the inputs of a piece into the buffer, or its results out of it.</summary>
    private void Copy(Place* places, int first, int columns, bool isOutward)
    {
        int* indices = stackalloc int[Shape.MaxRank];
        for (int done = 0, length; done < columns; done += length)
        {
            _plane.Locate(first + done, indices);
            length = Math.Min(columns - done, _plane.Extents[0] - indices[0]);
            for (Section* section = _sections; section < _sections + _count; section++)
            {
                if (section->IsWritten == isOutward)
                {
                    Rows<T> inSection = new(section->AddressOf(indices, _plane.Rank), section->Strides[0], section->Strides[_plane.Rank]);
                    Rows<T> inBuffer = new(places[section->Slot].Values + done * sizeof(T), sizeof(T), columns * sizeof(T));
                    (isOutward ? inBuffer : inSection).CopyTo(isOutward ? inSection : inBuffer, length, LevelsOf(section));
                }
            }
        }
    }

    private int LevelsOf(Section* section) => section->IsPerColumn ? 1 : _kernel.Levels.Count;
}
