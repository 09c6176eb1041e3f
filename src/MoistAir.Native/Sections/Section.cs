namespace MoistAir.Native.Sections;

/// <summary>One array of a call. An element lies at <see cref="Start"/> plus, for each axis, its index times the stride in bytes.</summary>
internal unsafe struct Section
{
    public byte* Start;
    public fixed long Strides[Shape.MaxRank];

    /// <summary>Which argument it is, as <see cref="Slots"/> counts them.</summary>
    public int Slot;

    public bool IsWritten, IsOneValue;

    /// <summary>In a call on whole columns, whether it has one element for each column, and so no vertical axis.</summary>
    public bool IsPerColumn;

    /// <summary>The lowest and highest address of an element.</summary>
    public long Lowest, Highest;

    public readonly byte* AddressOf(int* indices, int rank)
    {
        byte* address = Start;
        for (int axis = 0; axis < rank; axis++)
        {
            address += indices[axis] * Strides[axis];
        }

        return address;
    }

    /// <summary>Works out the bounds from the strides.</summary>
    public void Measure(in Shape shape)
    {
        Lowest = Highest = (long)Start;
        for (int axis = 0; axis < shape.Rank; axis++)
        {
            long reach = Strides[axis] * (shape.Extents[axis] - 1);
            Lowest += Math.Min(reach, 0);
            Highest += Math.Max(reach, 0);
        }
    }
}

/// <summary>Numbers the arrays that a kernel can have: its inputs, then a derivative for each, then its results.</summary>
/// <param name="Inputs">How many inputs it has.</param>
/// <param name="Results">How many results it has.</param>
/// <param name="Names">Those of the inputs and the results, with spaces between them.</param>
internal readonly record struct Slots(int Inputs, int Results, string Names)
{
    public int Count => Result(Results);

    public int Derivative(int input) => Inputs + input;

    public int Result(int result) => 2 * Inputs + result;

    public string Name(int slot) =>
        slot < Inputs ? Names.Split(' ')[slot]
        : slot < Result(0) ? $"the derivative by {Name(slot - Inputs)}"
        : Names.Split(' ')[slot - Inputs];
}
