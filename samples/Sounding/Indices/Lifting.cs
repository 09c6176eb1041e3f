using MoistAir.Kernels;

namespace MoistAir.Samples.Sounding;

/// <summary>The sample's calls to <c>Vertical</c> and <c>Ascent</c>, in SI units. A sounding is a field of one column.</summary>
internal static class Lifting
{
    public static ConvectiveEnergy Convection(Flight air, LiftedParcel parcel)
    {
        double[] cape = [0], cin = [0], origin = [0], condensation = [0], free = [0], equilibrium = [0], index = [0];
        var results = new ConvectiveEnergy<double>
        {
            Cape = cape,
            Cin = cin,
            OriginPressure = origin,
            CondensationPressure = condensation,
            FreeConvectionPressure = free,
            EquilibriumPressure = equilibrium,
            LiftedIndex = index,
        };
        Vertical.Convection(air.Temperature, air.Pressure, air.SpecificHumidity, new Levels(air.Pressure.Length), results, parcel);
        return new(cape[0], cin[0], origin[0], condensation[0], free[0], equilibrium[0]) { LiftedIndex = index[0] };
    }

    public static double DowndraftCape(Flight air)
    {
        double[] cape = [0];
        var results = new DowndraftEnergy<double> { Cape = cape };
        Vertical.Downdraft(air.Temperature, air.Pressure, air.SpecificHumidity, new Levels(air.Pressure.Length), layer: default, results);
        return cape[0];
    }

    public static double PrecipitableWater(Flight air)
    {
        double[] water = [0];
        Vertical.PrecipitableWater<double>(air.Pressure, air.SpecificHumidity, new Levels(air.Pressure.Length), water);
        return water[0];
    }

    public static double[] ParcelTemperatures(double temperature, double pressure, double specificHumidity, double[] targets)
    {
        double[] lifted = new double[targets.Length];
        Ascent.ParcelTemperature<double>(temperature, pressure, specificHumidity, targets, lifted);
        return lifted;
    }

    public static double[] SaturatedTemperatures(double temperature, double pressure, double[] targets)
    {
        double[] adiabat = new double[targets.Length];
        Ascent.SaturatedTemperature<double>(temperature, pressure, targets, adiabat);
        return adiabat;
    }
}
