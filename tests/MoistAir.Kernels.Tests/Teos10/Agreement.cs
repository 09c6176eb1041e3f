using Row = System.Collections.Generic.Dictionary<string, double>;

namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>How results are compared. A NaN agrees with nothing but an expected NaN.</summary>
internal static class Agreement
{
    /// <summary>The results that pass through zero, and the size below which they are compared absolutely.</summary>
    private static readonly Row Floors = new()
    {
        ["GibbsEnergy"] = 1e4,
        ["Enthalpy"] = 1e4,
        ["VaporChemicalPotential"] = 1e4,
        ["GibbsByAirFraction"] = 1e4,
        ["Entropy"] = 100,
        ["EntropyByAirFraction"] = 100,
        ["LiquidFraction"] = 0.01,
        ["AirFraction"] = 0.01,
    };

    public static void Near(double expected, double actual, double tolerance, double floor, string what)
    {
        double error = Math.Abs(actual - expected) / Math.Max(Math.Abs(expected), floor);
        Assert.True(expected.Equals(actual) || error <= tolerance, $"{what}: expected {expected:R}, found {actual:R}, off by {error:G2}.");
    }

    /// <summary>Compares every result in <paramref name="actual"/>.</summary>
    public static void Near(Row expected, Row actual, double tolerance, string where)
    {
        foreach ((string name, double value) in actual)
        {
            Near(expected[name], value, tolerance, Floors.GetValueOrDefault(name), $"{name} at {where}");
        }
    }

    /// <summary>The derivatives of the Gibbs function that a kernel's results stand for. Those it does not give are NaN.</summary>
    public static Taylor GibbsOf(Row r) => new(
        r["GibbsEnergy"], r.GetValueOrDefault("GibbsByAirFraction", double.NaN), -r["Entropy"], 1 / r["Density"],
        AT: -r.GetValueOrDefault("EntropyByAirFraction", double.NaN), AX: r.GetValueOrDefault("VolumeByAirFraction", double.NaN),
        TT: -r["HeatCapacity"] / r["Temperature"], TX: r["ThermalExpansion"] / r["Density"], XX: -r["Compressibility"] / r["Density"]);
}
