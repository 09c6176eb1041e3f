using MoistAir.Kernels;

namespace MoistAir.Samples.Sounding;

/// <summary>Prints the indices of three parcels and of the whole column, and what was done about imperfect levels.</summary>
internal static class IndexReport
{
    private static readonly (string Name, LiftedParcel Parcel)[] Parcels =
    [
        ("surface-based", LiftedParcel.SurfaceBased),
        ("mixed-layer", LiftedParcel.MixedLayer()),
        ("most unstable", LiftedParcel.MostUnstable()),
    ];

    public static void Write(Flight air, TextWriter output)
    {
        ConvectiveEnergy[] results = [.. Parcels.Select(parcel => Lifting.Convection(air, parcel.Parcel))];
        WriteRow("parcel", ["CAPE", "CIN", "origin", "LCL", "LFC", "EL", "LI"]);
        WriteRow("", ["J/kg", "J/kg", "hPa", "hPa", "hPa", "hPa", "K"]);
        foreach (((string name, _), ConvectiveEnergy result) in Parcels.Zip(results))
        {
            (double cape, double cin, double origin, double condensation, double free, double equilibrium) = result;
            double[] values = [cape, cin, origin / 100, condensation / 100, free / 100, equilibrium / 100, result.LiftedIndex];
            WriteRow(name, values.Select(value => Report.Text(value, "F1", missing: "-")));
        }

        output.WriteLine($"\nprecipitable water: {Report.Text(Lifting.PrecipitableWater(air), "F1", missing: "-")} mm");
        output.WriteLine($"downdraft CAPE: {Report.Text(Lifting.DowndraftCape(air), "F1", missing: "-")} J/kg\n");
        output.WriteLine("LFC: level of free convection. EL: equilibrium level. With less than 1 J/kg of CAPE they and CIN have no value.");
        output.WriteLine("LI: lifted index, by which the air at 500 hPa is warmer than the parcel.");
        foreach (string note in Notes(air, results))
        {
            output.WriteLine(note);
        }

        void WriteRow(string name, IEnumerable<string> cells) =>
            output.WriteLine(name.PadRight(13) + string.Concat(cells.Select(cell => " " + cell.PadLeft(7))));
    }

    private static IEnumerable<string> Notes(Flight air, ConvectiveEnergy[] results)
    {
        if (air.SinkingLevels > 0)
        {
            yield return $"The indices drop {Count(air.SinkingLevels)} at which the balloon sank, or had yet to regain its height.";
        }

        if (air.HumidityGaps > 0)
        {
            yield return $"The indices skip {Count(air.HumidityGaps)} without a dew point.";
        }

        if (air.DryLevels > 0)
        {
            string last = Report.Text(air.Pressure[^(air.DryLevels + 1)] / 100, "F1", missing: "-");
            yield return $"The dew points end at {last} hPa. The indices take the {Count(air.DryLevels)} above as dry.";
        }

        if (results.Any(result => double.IsNaN(result.Cape)))
        {
            yield return "The sounding is shallower than the mixed layer, which is 100 hPa deep.";
        }

        if (results.Any(result => result.FreeConvectionPressure > 0 && double.IsNaN(result.EquilibriumPressure)))
        {
            yield return "A parcel with an LFC but no EL is still buoyant where the sounding ends, so its CAPE is too low.";
        }
    }

    private static string Count(int levels) => levels == 1 ? "1 level" : $"{levels} levels";
}
