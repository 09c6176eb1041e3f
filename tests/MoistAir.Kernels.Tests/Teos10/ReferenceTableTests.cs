using static MoistAir.Kernels.Teos10.RelativeHumidityDefinition;
using Row = System.Collections.Generic.Dictionary<string, double>;

namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>The kernels against tables from the official library, SIA, with its three faults corrected.</summary>
public class ReferenceTableTests
{
    private const string T = "temperature_k", P = "pressure_pa", A = "air_fraction", W = "total_air_fraction", S = "entropy_j_kg_k";

    /// <summary>The result that a column holds, wherever a kernel gives it directly.</summary>
    private static readonly Dictionary<string, string[]> Columns = new()
    {
        ["Temperature"] = [T, "dew_point_k", "frost_point_k", "condensation_temperature_k", "potential_temperature_k"],
        ["Pressure"] = ["saturation_pressure_pa", "condensation_pressure_pa", "condensation_level_pa"],
        ["Density"] = ["density_kg_m3", "humid_air_density_kg_m3", "potential_density_kg_m3"],
        ["CondensateDensity"] = ["condensate_density_kg_m3", "liquid_density_kg_m3", "ice_density_kg_m3"],
        ["VaporDensity"] = ["vapour_density_kg_m3"],
        ["GibbsEnergy"] = ["gibbs_j_kg"],
        ["Entropy"] = [S],
        ["Enthalpy"] = ["enthalpy_j_kg", "potential_enthalpy_j_kg"],
        ["HeatCapacity"] = ["cp_j_kg_k"],
        ["SoundSpeed"] = ["sound_speed_m_s"],
        ["VaporChemicalPotential"] = ["chem_potential_vapour_j_kg"],
        ["ThermalExpansion"] = ["expansion_1_k"],
        ["Compressibility"] = ["compressibility_1_pa"],
        ["IsentropicCompressibility"] = ["isentropic_compressibility_1_pa"],
        ["LapseRate"] = ["lapse_rate_k_pa"],
        ["ChemicalCoefficient"] = ["chemical_coefficient_j_kg"],
        ["LatentHeat"] = ["latent_heat_j_kg"],
        ["LatentVolume"] = ["latency_volume_m3_kg"],
        ["AirFraction"] = ["air_fraction_sat"],
        ["AirFractionByTemperature"] = ["dasat_dt_1_k"],
        ["AirFractionByPressure"] = ["dasat_dp_1_pa"],
        ["LiquidFraction"] = ["liquid_fraction", "liquid_fraction_at_reference"],
        ["VaporFraction"] = ["vapour_fraction"],
        ["GibbsByAirFraction"] = ["g_w_j_kg", "h_w_j_kg"],
        ["VolumeByAirFraction"] = ["g_wp_m3_kg"],
    };

    private static readonly Dictionary<string, Func<Row, Row>> Tables = new()
    {
        ["humid_air"] = r => Kernel.Humid.At(r[T], r[P], r[A]),
        ["pure_water_saturation"] = r => Kernel.Pure(SurfaceOf(r)).At(r[T]),
        ["saturation_liquid"] = r => Kernel.Saturated(Surface.Liquid).At(r[T], r[P]),
        ["saturation_ice"] = r => Kernel.Saturated(Surface.Ice).At(r[T], r[P]),
        ["dew_point"] = r => Kernel.AtDewPoint(Surface.Liquid).At(r[P], r[A]),
        ["frost_point"] = r => Kernel.AtDewPoint(Surface.Ice).At(r[P], r[A]),
        ["condensation_pressure"] = r => Kernel.AtCondensationPressure(SurfaceOf(r)).At(r[T], r[A]),
        ["condensation_level"] = r => Kernel.AtCondensationLevel(SurfaceOf(r)).At(Kernel.Humid.At(r[T], r[P], r[A])["Entropy"], r[A]),
        ["relative_humidity"] = r => new()
        {
            ["rh_wmo"] = Kernel.RelativeHumidity(SurfaceOf(r), Wmo).Value(r[T], r[P], r[A]),
            ["rh_cct"] = Kernel.RelativeHumidity(SurfaceOf(r), Cct).Value(r[T], r[P], r[A]),
            ["air_fraction_from_rh_wmo"] = Kernel.AirFraction(SurfaceOf(r), Wmo).Value(r[T], r[P], r["rh_given"]),
            ["air_fraction_from_rh_cct"] = Kernel.AirFraction(SurfaceOf(r), Cct).Value(r[T], r[P], r["rh_given"]),
        },
        ["wet_air"] = WetAir,
        ["wet_air_entropy"] = r => new(Kernel.WetFromEntropy.At(r[S], r[P], r[W]))
        {
            ["t_min_k"] = Kernel.Melting.Value(r[P]),
            ["t_max_k"] = Kernel.AtDewPoint(Surface.Liquid).Value(r[P], r[W]),
        },
        ["potential"] = Potential,
        ["potential_extended"] = Potential,
    };

    public static TheoryData<string> Names => [.. Tables.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryColumn_AgreesWithinItsNoise(string table)
    {
        var columns = Repository.SharedTable("teos10/table-noise.csv").Where(noise => noise["table"] == table).ToArray();
        var rows = Repository.SharedTable($"teos10/reference/{table}.csv");
        Assert.NotEmpty(columns);
        Assert.NotEmpty(rows);
        foreach (Row row in rows.Select(cells => cells.ToDictionary(cell => cell.Key, cell => Potentials.Parse(cell.Value))))
        {
            Row results = Tables[table](row);
            foreach (var noise in columns)
            {
                string column = noise["column"];
                string name = results.ContainsKey(column) ? column : Columns.Single(c => c.Value.Contains(column)).Key;
                double tolerance = Math.Max(1e-9, 20 * Potentials.Parse(noise["worst_relative_with_floor"]));
                string what = $"{column} at {string.Join(", ", row.Take(4))}";
                Agreement.Near(row[column], results[name], tolerance, Potentials.Parse(noise["floor"]), what);
            }
        }
    }

    private static Surface SurfaceOf(Row row) => Kernel.Over(ice: row["over_ice"] == 1);

    private static Row Potential(Row r) => Kernel.Potential.At(r[T], r[P], r[W], r["reference_pressure_pa"]);

    private static Row WetAir(Row r)
    {
        Row wet = Kernel.Wet.At(r[T], r[P], r[W]), saturated = Kernel.Saturated(Surface.Liquid).At(r[T], r[P]);
        Taylor g = Agreement.GibbsOf(wet);
        return new(wet.UnionBy(saturated, result => result.Key))
        {
            ["latency_entropy_j_kg_k"] = saturated["LatentHeat"] / r[T],
            ["ChemicalCoefficient"] = Kernel.Humid.At(r[T], r[P], saturated["AirFraction"])["ChemicalCoefficient"],
            ["g_t_j_kg_k"] = g.T,
            ["g_p_m3_kg"] = g.X,
            ["g_wt_j_kg_k"] = g.AT,
            ["g_tt_j_kg_k2"] = g.TT,
            ["g_tp_m3_kg_k"] = g.TX,
            ["g_pp_m3_kg_pa"] = g.XX,
        };
    }
}
