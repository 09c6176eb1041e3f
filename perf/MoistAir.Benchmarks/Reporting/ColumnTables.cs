using static MoistAir.Benchmarks.Race;

namespace MoistAir.Benchmarks;

/// <summary>The costs of <see cref="Vertical"/> for one level of one column, and of <see cref="Ascent"/> for one element.</summary>
internal static class ColumnTables
{
    private const int Width = 512;

    private static readonly (string Name, LiftedParcel Parcel)[] s_parcels =
    [
        ("surface", LiftedParcel.SurfaceBased), ("mixed layer", LiftedParcel.MixedLayer()), ("most unstable", LiftedParcel.MostUnstable()),
    ];

    public static string Columns()
    {
        var table = new Table("Kernel, and columns × levels", "ns per level", "C units", "Bytes allocated");
        foreach (bool levelsFastest in (bool[])[false, true])
        {
            foreach (int count in (int[])[40, 137])
            {
                var field = new ColumnField(Width, count, levelsFastest);
                Array.ForEach(s_parcels, each => Add($"Convection, {each.Name}, {field}", field.Length, field.Convection(each.Parcel)));
                Add($"PrecipitableWater, {field}", field.Length, field.PrecipitableWater);
            }

            foreach (ColumnField larger in (ColumnField[])[new(Width, 10 * 40, levelsFastest), new(10 * Width, 40, levelsFastest)])
            {
                Add($"Convection, surface, {larger}", larger.Length, larger.Convection(LiftedParcel.SurfaceBased));
            }
        }

        var air = new Air<double>(InCache);
        double[] potential = air.Spare(0);
        Add("Ascent.WetBulb, both results", InCache, () => Ascent.WetBulb(
            air.Temperature, air.Pressure, air.Vapor,
            new AdiabaticWetBulb<double> { Temperature = air.Result, PotentialTemperature = potential }));
        return table.ToString();

        void Add(string label, int elements, Action call)
        {
            double[] ns = Run(1, CUnit, call);
            table.Add(label, ns[1] / elements, ns[1] / elements / (ns[0] / InCache), AllocatedBytes(call));
        }
    }
}
