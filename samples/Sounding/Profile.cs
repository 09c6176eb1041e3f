using MoistAir.Kernels;

namespace MoistAir.Samples.Sounding;

/// <summary>One level of a sounding, in Pa and K. NaN is a missing value.</summary>
internal readonly record struct Level(double Pressure, double Temperature, double DewPoint);

/// <summary>The thermodynamics of a sounding, in SI units. Each kernel call covers all levels.</summary>
/// <remarks>Gaps need no code: a NaN input gives NaN in the results that depend on it, at that level alone.</remarks>
internal sealed class Profile
{
    /// <summary>The typical droplet: radii in m, the hygroscopicity of a sulfate, and its mass accommodation coefficient.</summary>
    public const double Radius = 1e-6, DryRadius = 0.05e-6, Kappa = 0.54, Accommodation = 1;

    public readonly double[] Pressure, Temperature, DewPoint;
    public readonly double[] SaturationOverLiquid, SaturationOverIce, RelativeHumidity, SpecificHumidity, MixingRatio;
    public readonly double[] GasConstant, HeatCapacity, Density, Theta;
    public readonly double[] ThetaE, WetBulb, CondensationPressure, CondensationHeight;
    public readonly double[] EquilibriumSupersaturation, Conductivity, Diffusivity;

    public Profile(Level[] levels)
    {
        double[] Column() => new double[levels.Length];
        double[] p = Pressure = [.. levels.Select(level => level.Pressure)];
        double[] t = Temperature = [.. levels.Select(level => level.Temperature)];
        DewPoint = [.. levels.Select(level => level.DewPoint)];

        Saturation.VaporPressure(t, SaturationOverLiquid = Column());
        Saturation.VaporPressure(t, SaturationOverIce = Column(), Surface.Ice);

        // The air's humidity is what would saturate it at its dew point.
        double[] q = SpecificHumidity = Column();
        Saturation.SpecificHumidityFromPressure(DewPoint, p, q);
        Humidity.RelativeHumidity(t, p, q, RelativeHumidity = Column());
        Humidity.MixingRatio(q, MixingRatio = Column());

        // Several results from one pass. Any input may be a single value: here there is no condensate at any level.
        (GasConstant, HeatCapacity, Density) = (Column(), Column(), Column());
        var air = new AirState<double> { GasConstant = GasConstant, HeatCapacity = HeatCapacity, Density = Density };
        Mixture.State(t, p, q, liquid: 0.0, ice: 0.0, air);

        // State could give θ too, but would leave it missing wherever the humidity is.
        Adiabatic.PotentialTemperature(t, p, Theta = Column());
        Adiabatic.EquivalentPotentialTemperature(t, p, DewPoint, ThetaE = Column());

        // Solvers are called like any other kernel.
        Humidity.WetBulbTemperature(t, p, q, WetBulb = Column());
        (CondensationPressure, CondensationHeight) = (Column(), Column());
        Adiabatic.CondensationLevel(t, p, q, new ParcelLevel<double> { Pressure = CondensationPressure, Height = CondensationHeight });

        Kohler.EquilibriumSupersaturation(Radius, DryRadius, t, Kappa, EquilibriumSupersaturation = Column());
        Droplet.ThermalConductivity(Radius, t, Density, Conductivity = Column());
        Droplet.VaporDiffusivity(Radius, t, p, Accommodation, Diffusivity = Column());
    }
}
