using System.Numerics.Tensors;
using static MoistAir.Benchmarks.Race;

namespace MoistAir.Benchmarks;

/// <summary>What layers, the kernels that take one, and the conversions of humidity cost beside their yardsticks.</summary>
internal static class LayerTables
{
    private const int Width = 512, Count = 40;

    public static string Layers()
    {
        var table = new Table("Kernel / yardstick, and columns × levels", "ns per level", "Ratio", "Bytes allocated");
        foreach (bool levelsFastest in (bool[])[false, true])
        {
            ColumnField field = new(Width, Count, levelsFastest), isobaric = new(Width, Count, levelsFastest, followsTerrain: false);
            foreach ((string kind, ColumnField each) in ((string, ColumnField)[])[("model", field), ("pressure", isobaric)])
            {
                Action whole = each.Convection(LiftedParcel.SurfaceBased);
                Add($"A given ground / no layer, on {kind} levels", each.ConvectionAboveGround, whole);
                Add($"An interpolated ground and top / no layer, on {kind} levels", each.ConvectionBetweenBounds, whole);
            }

            Action surface = field.Convection(LiftedParcel.SurfaceBased);
            Add("Heights / a C unit for each level", field.Heights, CUnit, times: (double)field.Length / InCache);
            Add("Downdraft / Convection", field.Downdraft, surface);
            Add("LargestCape / a surface parcel for each level tried", field.Convection(LiftedParcel.LargestCape()), surface,
                times: field.LevelsWithin(3e4));

            void Add(string label, Action call, Action? yardstick, double times = 1)
            {
                double[] ns = Run(field.Length, call, yardstick);
                table.Add($"{label}, {field}", ns[0], ns[0] / (times * ns[1]), AllocatedBytes(call));
            }
        }

        return table.ToString();
    }

    public static string Conversions()
    {
        var table = new Table("Kernel", "ns", "The calls that it replaces, ns", "Ratio");
        var air = new Air<double>(InCache);
        double[] t = air.Temperature, p = air.Pressure, q = air.Vapor, y = air.Result;
        double[] rh = air.Spare(0), td = air.Spare(1), e = air.Spare(2);
        var bolton = ThermodynamicConstants.Default with { SaturationFormula = SaturationFormula.Bolton };
        Humidity.RelativeHumidity<double>(t, p, q, rh);
        Humidity.DewPoint<double>(p, q, td);

        Add("Humidity.DewPoint", () => Humidity.DewPoint<double>(p, q, y), () =>
        {
            Humidity.VaporPressure<double>(p, q, e);
            Saturation.DewPoint<double>(e, y);
        });
        Add("Humidity.DewPointFromRelativeHumidity", () => Humidity.DewPointFromRelativeHumidity<double>(t, rh, y), () =>
        {
            Saturation.VaporPressure<double>(t, e);
            TensorPrimitives.Multiply<double>(e, rh, e);
            Saturation.DewPoint<double>(e, y);
        });
        Add("Humidity.SpecificHumidityFromDewPoint", () => Humidity.SpecificHumidityFromDewPoint<double>(p, td, y), () =>
        {
            Saturation.VaporPressure<double>(td, e);
            Humidity.SpecificHumidity<double>(p, e, y);
        });
        Add("Humidity.RelativeHumidityFromDewPoint", () => Humidity.RelativeHumidityFromDewPoint<double>(t, td, y), () =>
        {
            Saturation.VaporPressure<double>(td, e);
            Saturation.VaporPressure<double>(t, y);
            TensorPrimitives.Divide<double>(e, y, y);
        });
        Add("Adiabatic.EquivalentPotentialTemperatureFromHumidity",
            () => Adiabatic.EquivalentPotentialTemperatureFromHumidity<double>(t, p, q, y), () =>
        {
            Humidity.DewPoint<double>(p, q, e, constants: bolton);
            Adiabatic.EquivalentPotentialTemperature<double>(t, p, e, y);
        });
        return table.ToString();

        void Add(string name, Action call, Action replaced)
        {
            double[] ns = Run(InCache, call, replaced);
            table.Add($"`{name}`", ns[0], ns[1], ns[0] / ns[1]);
        }
    }
}
