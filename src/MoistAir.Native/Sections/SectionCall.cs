using System.Numerics;

namespace MoistAir.Native.Sections;

/// <summary>The way in for a call on sections: pairs each array with its strides, checks them, and has them computed.</summary>
internal unsafe ref struct SectionCall<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>More bytes than any address space has, and few enough that sums of them cannot overflow.</summary>
    private const double LongestReach = 1L << 56;

    private NativeSections _given;
    private Shape _shape;
    private Slots _slots;
    private Section* _sections;
    private int _count;

    /// <summary>For a kernel on columns, the axis of its levels; otherwise −1.</summary>
    private int _verticalAxis;

    /// <summary>The first slot that has no vertical axis, and the one after the last: the layer's inputs, and most results.</summary>
    private int _firstPerColumn, _endOfPerColumn;

    /// <summary>A result that is 0, or beyond the end of <paramref name="results"/>, is not wanted.</summary>
    public static void Run(int length, ReadOnlySpan<NativeInput> inputs, ReadOnlySpan<nint> results, in Kernel<T> kernel, nuint* given)
    {
        Section* sections = stackalloc Section[kernel.Slots.Count];
        T* singleValues = stackalloc T[inputs.Length];
        var call = new SectionCall<T> { _given = NativeSections.Read(given), _slots = kernel.Slots, _sections = sections };
        call._shape = Shape.Read(new(call._given.Extents, call._given.Rank), length);
        Execution execution = NativeExecution.Read(call._given.Execution);
        if (length == 0)
        {
            return;
        }

        call._verticalAxis = kernel.Levels.Count == 0 ? -1 : call._shape.AxisOf(kernel.Levels);
        if (call._verticalAxis >= 0)
        {
            call._firstPerColumn = inputs.Length - kernel.LayerInputs;
            call._endOfPerColumn = kernel.HasResultPerLevel ? inputs.Length : kernel.Slots.Count;
        }

        call.AddAll(inputs, results, singleValues);
        if (call._verticalAxis < 0)
        {
            call.Prepare();
            call.Compute(kernel, length, execution);
        }
        else
        {
            Shape plane = call.PrepareColumns();
            new ColumnPieces<T>(kernel, plane, sections, call._count, length / kernel.Levels.Count).Compute(execution);
        }
    }

    /// <summary>Adds the arrays in the order of their strides.</summary>
    private void AddAll(ReadOnlySpan<NativeInput> inputs, ReadOnlySpan<nint> results, T* singleValues)
    {
        for (int i = 0; i < inputs.Length; i++)
        {
            if (!(IsPerColumn(i) && inputs[i].IsAbsent))
            {
                AddInput(i, inputs[i], singleValues + i);
            }
        }

        for (int i = 0; i < results.Length; i++)
        {
            if (results[i] != 0)
            {
                AddStrided(_slots.Result(i), (void*)results[i]);
            }
        }

        for (int i = 0; i < inputs.Length; i++)
        {
            if (inputs[i].Derivative != null)
            {
                AddStrided(_slots.Derivative(i), _verticalAxis < 0 ? inputs[i].Derivative : throw NoDerivatives(i));
            }
        }

        if (_count != _given.Arrays)
        {
            throw WrongCount();
        }
    }

    private void AddInput(int slot, in NativeInput input, T* singleValue)
    {
        if (input.Layout == InputLayout.Column)
        {
            AddStrided(slot, input.Values);
        }
        else if (input.Layout == InputLayout.Value || (input.IsBroadcastOfOneValue && input.Values != null))
        {
            *singleValue = input.Layout == InputLayout.Value ? T.CreateTruncating(input.Value) : *(T*)input.Values;
            AddBroadcast(slot, singleValue, 1, 1);
            _sections[_count - 1].IsOneValue = true;
        }
        else
        {
            long count = input.Layout == InputLayout.Broadcast ? input.Count : throw input.UnknownLayout(_slots.Name(slot));
            AddBroadcast(slot, input.Values, count, input.Repeat);
        }
    }

    private void AddStrided(int slot, void* start)
    {
        long* strides = _count < _given.Arrays ? _given.Strides + _count * _shape.Rank : throw WrongCount();
        Section* section = Add(slot, start);
        for (int axis = 0; axis < _shape.Rank; axis++)
        {
            long stride = section->IsPerColumn && axis == _verticalAxis ? 0 : strides[axis];
            bool isPossible = Math.Abs((double)stride) * (_shape.Extents[axis] - 1) < LongestReach;
            section->Strides[axis] = isPossible ? stride : throw ImpossibleStride(slot, stride);
        }
    }

    private void AddBroadcast(int slot, void* values, long count, long repeat)
    {
        Shape shape = _shape;
        if (IsPerColumn(slot))
        {
            shape.Extents[_verticalAxis] = 1;
        }

        if (!shape.HasLeadingAxesOf(repeat) || count is < 1 or > int.MaxValue || !shape.HasLeadingAxesOf(repeat * count))
        {
            throw UnalignedBroadcast(slot, count, repeat);
        }

        Section* section = Add(slot, values);
        long before = 1, stride = sizeof(T);
        for (int axis = 0; axis < shape.Rank; before *= shape.Extents[axis++])
        {
            bool varies = before >= repeat && before < repeat * count && shape.Extents[axis] > 1;
            section->Strides[axis] = varies ? stride : 0;
            stride *= varies ? shape.Extents[axis] : 1;
        }
    }

    private Section* Add(int slot, void* start)
    {
        Section* section = _sections + _count++;
        section->Start = start != null ? (byte*)start : throw Arguments.Null(_slots.Name(slot));
        section->Slot = slot;
        section->IsPerColumn = IsPerColumn(slot);
        section->IsWritten = slot >= _slots.Inputs;
        section->IsOneValue = false;
        return section;
    }

    private readonly bool IsPerColumn(int slot) => slot >= _firstPerColumn && slot < _endOfPerColumn;

    private void Prepare()
    {
        var sections = new Span<Section>(_sections, _count);
        _shape.Simplify(sections);
        foreach (ref Section section in sections)
        {
            section.Measure(_shape);
        }

        Overlap.Refuse(sections, _shape, sizeof(T), _slots);
    }

    /// <summary>Calls the kernel once. Its engine walks the rows, and numbers the arrays as they are numbered here.</summary>
    private readonly void Compute(in Kernel<T> kernel, int length, Execution execution)
    {
        Place* places = stackalloc Place[_slots.Count];
        new Span<Place>(places, _slots.Count).Clear();
        foreach (ref Section section in new Span<Section>(_sections, _count))
        {
            places[section.Slot] = new(section.IsOneValue ? PlaceKind.OneValue : PlaceKind.InSection, section.Start);
        }

        Shape shape = _shape;
        var grid = new Grid(shape.Rank, shape.Extents, _sections->Strides, pitch: sizeof(Section) / sizeof(long));
        kernel.Compute(kernel, new(places, length, execution with { Sections = (nint)(&grid) }));
    }

    /// <summary>Gives the shape of the results. In each section, the stride from level to level then follows those of that shape.</summary>
    private readonly Shape PrepareColumns()
    {
        var sections = new Span<Section>(_sections, _count);
        long* levelStrides = stackalloc long[_count];
        for (int i = 0; i < _count; i++)
        {
            levelStrides[i] = sections[i].Strides[_verticalAxis];
        }

        Shape plane = _shape;
        plane.Extents[_verticalAxis] = 1;
        plane.Simplify(sections);
        for (int i = 0; i < _count; i++)
        {
            sections[i].Strides[plane.Rank] = levelStrides[i];
        }

        Shape field = plane;
        field.Extents[field.Rank++] = _shape.Extents[_verticalAxis];
        Overlap.RefuseOnColumns(sections, field, plane, sizeof(T), _slots);
        return plane;
    }

    private readonly ArgumentException NoDerivatives(int slot) =>
        new($"{_slots.Name(slot)} asks for a derivative, which a kernel of whole columns does not give.");

    private readonly ArgumentException WrongCount() => new(
        $"sections->arrays is {_given.Arrays}. It must count every input, and every result and derivative that is not NULL.");

    private readonly ArgumentException ImpossibleStride(int slot, long stride) =>
        new($"{_slots.Name(slot)} has a stride of {stride} bytes, which leads out of all memory.");

    private readonly ArgumentException UnalignedBroadcast(int slot, long count, long repeat) => new(
        $"{_slots.Name(slot)} has a count of {count} and a repeat of {repeat}, which are not whole axes of the sections.");
}
