namespace MoistAir.Kernels.Formulas;

/// <summary>The caller's destinations for the temperature and the kinds of water, so that one loop can write all that are set.</summary>
internal readonly unsafe struct WaterResults<B> where B : struct, IBalance
{
    /// <summary>Whether the caller wants another result too, or a derivative. <see cref="Equilibrium{B}"/> writes those.</summary>
    public readonly bool LeavesSome;

    private readonly byte* _temperature, _vapor, _liquid, _ice, _condensate;

    [MethodImpl(Inline)]
    public WaterResults(scoped in Batch batch)
    {
        LeavesSome = batch.IsDifferentiating;
        for (nint k = 0; k < batch.ResultCount; k++)
        {
            Result name = batch.ResultAt(k, out byte* values);
            if (name == Result.Condensate)
            {
                _condensate = values;
            }
            else if (name == Result.Temperature)
            {
                _temperature = values;
            }
            else if (name == B.Names.Vapor)
            {
                _vapor = values;
            }
            else if (name == B.Names.Liquid)
            {
                _liquid = values;
            }
            else if (name == B.Names.Ice)
            {
                _ice = values;
            }
            else
            {
                LeavesSome = true;
            }
        }
    }

    /// <summary>A mask's bits are NaN where it is set and 0 elsewhere, so the mask of bad elements is also the condensate.</summary>
    [MethodImpl(Inline)]
    public void WriteClear<V>(Row<V> x, V t, V total, V invalid) where V : struct, IPack<V>
    {
        if (_temperature != null)
        {
            x.Write(_temperature, V.Reject(invalid, t));
        }

        if (_vapor != null)
        {
            x.Write(_vapor, V.Reject(invalid, total));
        }

        WriteCondensate(x, invalid, invalid, invalid);
    }

    [MethodImpl(Inline)]
    public void Write<V>(Row<V> x, V t, V total, V vapor, V lambda) where V : struct, IPack<V>
    {
        var water = Water<V>.Split(total, vapor, lambda);
        x.Write(_temperature, t);
        x.Write(_vapor, vapor);
        WriteCondensate(x, water.Liquid, water.Ice, total - vapor);
    }

    [MethodImpl(Inline)]
    private void WriteCondensate<V>(Row<V> x, V liquid, V ice, V condensate) where V : struct, IPack<V>
    {
        x.Write(_liquid, liquid);
        x.Write(_ice, ice);
        x.Write(_condensate, condensate);
    }
}
