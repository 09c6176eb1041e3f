using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>The height of the layer's top.</summary>
internal readonly struct ThicknessKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => Signature.Of(Temperature, Pressure, SpecificHumidity);

    public static Resources Resources
    {
        [MethodImpl(Inline)]
        get => new(ColumnWalk.ScratchBlocks + 6, BlockBytes: 1024, ElementsPerTask: 2048, Differentiable: false);
    }

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var walk = new ColumnWalk(ref batch, c);
        var altimeter = new Altimeter(ref batch, c);
        for (walk.Start(ref batch); walk.MoveUp(ref batch);)
        {
            altimeter.Rise(ref batch, walk);
        }

        batch.SetInvalid(walk.Invalid(ref batch));
        batch.Write(Result.Destination, altimeter.Height);
    }
}

/// <summary>The height of every level. Only the end of a walk shows that a column is invalid, and it is then overwritten.</summary>
internal readonly struct HeightsKernel(Coefficients c) : IKernel
{
    public static Signature Inputs => ThicknessKernel.Inputs;

    public static Resources Resources => ThicknessKernel.Resources;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var walk = new ColumnWalk(ref batch, c);
        var altimeter = new Altimeter(ref batch, c);
        for (walk.Start(ref batch); walk.MoveUp(ref batch);)
        {
            altimeter.Rise(ref batch, walk);
            walk.Write(ref batch, altimeter.HeightOfGivenLevel);
        }

        // A mask has all its bits set, which is the NaN that kernels write.
        Block invalid = walk.Invalid(ref batch);
        for (int level = batch.Any(invalid) ? batch.LevelCount - 1 : -1; level >= 0; level--)
        {
            batch.WriteLevel(level, invalid, invalid);
        }
    }
}

/// <summary>Sums ∫ Rd Tv/g d(−ln p) by trapezoids along a walk.</summary>
internal struct Altimeter
{
    // The last level that counted, whose pressure is 0 until there is one; the height of the level in hand; and that level.
    private const int Z = 0, PBelow = 1, EnergyBelow = 2, GivenZ = 3, T = 4, P = 5, Q = 6, IsPresent = 7, GivenP = 8;

    private readonly AddLayer _addLayer;
    private Batch.OperandBuffer _state;

    [MethodImpl(Hot)]
    public Altimeter(ref Batch batch, Coefficients c)
    {
        _addLayer = new(c, Constant.Of(0.5 * Elementary.Ln2 / c.G.Double));
        for (int own = Z; own <= GivenZ; own++)
        {
            _state[own] = batch.Variable(0);
        }
    }

    /// <summary>That of the last level that counted.</summary>
    public readonly Block Height { [MethodImpl(Inline)] get => _state[Z]; }

    /// <summary>That of the level in hand, or NaN where it does not count as the caller gave it.</summary>
    public readonly Block HeightOfGivenLevel { [MethodImpl(Inline)] get => _state[GivenZ]; }

    [MethodImpl(Hot)]
    public void Rise(ref Batch batch, in ColumnWalk walk)
    {
        (_state[T], _state[P], _state[Q]) = walk.Air;
        (_state[IsPresent], _state[GivenP]) = (walk.IsPresent, walk.GivenPressure);
        batch.Apply(_addLayer, _state);
    }

    private readonly struct AddLayer(Coefficients c, Constant halfLn2OverG) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V p = s[P], pBelow = s[PBelow], isPresent = s[IsPresent], energy = GasEnergy.Of(s[T], s[Q], c);
            V depth = V.Log2(pBelow, unit: p, cut: p * Elementary.RootHalf);
            V z = s[Z] + (isPresent & (pBelow > p) & ((s[EnergyBelow] + energy) * halfLn2OverG * depth));
            s[Z] = z;
            s[GivenZ] = V.Require(isPresent & V.Equal(p, s[GivenP]) & V.Equal(z, z), z);
            s[PBelow] = V.Select(isPresent, p, pBelow);
            s[EnergyBelow] = V.Select(isPresent, energy, s[EnergyBelow]);
        }
    }
}
