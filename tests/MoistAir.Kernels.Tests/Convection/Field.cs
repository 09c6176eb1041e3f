using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>Columns of one length as a flat field in precision T, and the calls of <see cref="Vertical"/> on it.</summary>
internal sealed partial class Field<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    public Field(SampleLevel[][] columns, int stride)
    {
        int count = columns[0].Length;
        (Levels, ColumnCount) = (new(count, stride), columns.Length);
        SampleLevel[] flat = [.. Enumerable.Range(0, count * columns.Length)
            .Select(i => columns[i / (stride * count) * stride + i % stride][i / stride % count])];
        (Temperature, Pressure, Humidity) = (Input(level => level.T), Input(level => level.P), Input(level => level.Q));

        Argument<T> Input(Func<SampleLevel, double> part) => new(flat.Select(level => T.CreateTruncating(part(level))).ToArray());
    }

    public Levels Levels { get; set; }

    public int ColumnCount { get; }

    public Argument<T> Temperature { get; set; }

    public Argument<T> Pressure { get; set; }

    public Argument<T> Humidity { get; set; }

    public ThermodynamicConstants? Constants { get; set; }

    public Execution Execution { get; set; }

    /// <summary>The column as precision T holds it.</summary>
    public static SampleLevel[] Rounded(SampleLevel[] column) =>
        [.. column.Select(level => new SampleLevel(Round(level.T), Round(level.P), Round(level.Q)))];

    /// <summary>The six results of convection, and then precipitable water.</summary>
    public T[][] Run(LiftedParcel parcel = default)
    {
        T[][] results = [.. Enumerable.Range(0, 7).Select(_ => Bits.Sentinels<T>(ColumnCount))];
        Convection(parcel, [.. results[..6].Select(result => result.AsMemory())]);
        PrecipitableWater(results[6]);
        return results;
    }

    public void Convection(LiftedParcel parcel, Memory<T>[] into)
    {
        var results = new ConvectiveEnergy<T>
        {
            Cape = into[0].Span,
            Cin = into[1].Span,
            OriginPressure = into[2].Span,
            CondensationPressure = into[3].Span,
            FreeConvectionPressure = into[4].Span,
            EquilibriumPressure = into[5].Span,
        };
        Vertical.Convection(Temperature.ToInput(), Pressure.ToInput(), Humidity.ToInput(), Levels, results, parcel, Constants, Execution);
    }

    public void PrecipitableWater(Memory<T> into) =>
        Vertical.PrecipitableWater(Pressure.ToInput(), Humidity.ToInput(), Levels, into.Span, Constants, Execution);

    private static double Round(double x) => double.CreateTruncating(T.CreateTruncating(x));
}
