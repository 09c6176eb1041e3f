using MoistAir.Kernels.Teos10;

namespace MoistAir.Kernels.Ranges;

/// <summary>The valid range of every <see cref="Quantity"/> under one set of constants.</summary>
internal sealed class ValidRanges
{
    private readonly double _minTemperature, _maxTemperature;
    private Table _table;

    public ValidRanges(double minTemperature, double maxTemperature)
    {
        (_minTemperature, _maxTemperature) = (minTemperature, maxTemperature);
        for (Quantity quantity = Quantity.None + 1; quantity < Quantity.Count; quantity++)
        {
            Description description = Describe(quantity);
            _table[(int)quantity] = new(description.Min, description.Max);
        }
    }

    /// <summary>For a kernel that takes no constants.</summary>
    public static ValidRanges Default { [MethodImpl(Inline)] get => ThermodynamicConstants.Default.Coefficients.Ranges; }

    public ref readonly Interval this[Quantity quantity]
    {
        [MethodImpl(Inline)]
        get => ref Unsafe.Add(ref Unsafe.As<Table, Interval>(ref _table), (int)quantity);
    }

    /// <summary>All that the engine needs of a call's constants.</summary>
    [MethodImpl(Inline)]
    public static implicit operator ValidRanges(ThermodynamicConstants? constants) =>
        ThermodynamicConstants.Resolve(constants).Coefficients.Ranges;

    [MethodImpl(Hot)]
    public Description Describe(Quantity quantity) => quantity switch
    {
        Quantity.Temperature => new("temperature", "K", _minTemperature, _maxTemperature, Slip.Celsius),
        Quantity.DewPoint => new("dewPoint", "K", _minTemperature, _maxTemperature, Slip.Celsius),
        Quantity.SurfaceTemperature => new("surfaceTemperature", "K", _minTemperature, _maxTemperature, Slip.Celsius),
        Quantity.WetBulbTemperature => new("wetBulbTemperature", "K", _minTemperature, _maxTemperature, Slip.Celsius),
        Quantity.PotentialTemperature => new("potentialTemperature", "K", _minTemperature, 1e5, Slip.Celsius),
        Quantity.Pressure => new("pressure", "Pa", 1e-6, 1e8, Slip.Hectopascals),
        Quantity.SurfacePressure => new("surfacePressure", "Pa", 1e-6, 1e8, Slip.Hectopascals),
        Quantity.TargetPressure => new("targetPressure", "Pa", 1e-6, 1e8, Slip.Hectopascals),
        Quantity.Density => new("density", "kg/m³", 1e-12, 1e3, "g/m³"),
        Quantity.Exner => new("exner", "", 1e-4, 10, "J/(kg K), as cpd Π"),
        Quantity.Accommodation => new("accommodation", "", 1e-6, 1, Slip.Percent),
        Quantity.Radius => new("radius", "m", 1e-10, 1e-2, Slip.Micrometres),
        Quantity.DryRadius => new("dryRadius", "m", 1e-10, 1e-2, Slip.Micrometres),
        Quantity.VaporPressure => new("vaporPressure", "Pa", -1e3, 1e8, Slip.Hectopascals),
        Quantity.Height => new("height", "m", -5e3, 5e5, "m²/s² (geopotential)"),
        Quantity.SpecificHumidity => new("specificHumidity", "kg/kg", -0.01, 1, Slip.GramsPerKilogram),
        Quantity.Vapor => new("vapor", "kg/kg", -0.01, 1, Slip.GramsPerKilogram),
        Quantity.Liquid => new("liquid", "kg/kg", -0.01, 1, Slip.GramsPerKilogram),
        Quantity.Ice => new("ice", "kg/kg", -0.01, 1, Slip.GramsPerKilogram),
        Quantity.TotalWater => new("totalWater", "kg/kg", -0.01, 1, Slip.GramsPerKilogram),
        Quantity.MixingRatio => new("mixingRatio", "kg/kg", -0.01, 100, Slip.GramsPerKilogram),
        Quantity.VaporRatio => new("vaporRatio", "kg/kg", -0.01, 100, Slip.GramsPerKilogram),
        Quantity.LiquidRatio => new("liquidRatio", "kg/kg", -0.01, 100, Slip.GramsPerKilogram),
        Quantity.IceRatio => new("iceRatio", "kg/kg", -0.01, 100, Slip.GramsPerKilogram),
        Quantity.RelativeHumidity => new("relativeHumidity", "", -0.1, 5, Slip.Percent),
        Quantity.Supersaturation => new("supersaturation", "", -1, 5, Slip.Percent),
        Quantity.LiquidFraction => new("liquidFraction", "", 0, 1, Slip.Percent),
        Quantity.Kappa => new("kappa", "", -10, 10, Slip.Percent),
        Quantity.PartsPerMillion => new("partsPerMillion", "µmol/mol", 0, 1e6, "nmol/mol"),
        Quantity.Enthalpy => new("enthalpy", "J/kg", -1e7, 1e7, "erg/g"),
        Quantity.InternalEnergy => new("internalEnergy", "J/kg", -1e7, 1e7, "erg/g"),
        Quantity.MoistStaticEnergy => new("moistStaticEnergy", "J/kg", -1e7, 1e7, "erg/g"),
        Quantity.Teos10GasTemperature => new("temperature", "K", Validity.MinGas, Validity.MaxGas, Slip.Celsius),
        Quantity.Teos10LiquidTemperature => new("temperature", "K", Validity.MinLiquid, Validity.MaxLiquid, Slip.Celsius),
        Quantity.Teos10IceTemperature => new("temperature", "K", Validity.MinGas, Validity.MaxIce, Slip.Celsius),
        Quantity.Teos10WetAirTemperature => new("temperature", "K", Validity.MinLiquid, Validity.MaxGas, Slip.Celsius),
        Quantity.Teos10Pressure => new("pressure", "Pa", Validity.MinPressure, Validity.MaxPressure, Slip.Hectopascals),
        Quantity.Teos10ReferencePressure => new("referencePressure", "Pa", Validity.MinPressure, Validity.MaxPressure, Slip.Hectopascals),
        Quantity.Teos10AirFraction => new("airFraction", "kg/kg", 0, 1, Slip.Percent),
        Quantity.Teos10Entropy => new("entropy", "J/(kg K)", -3e3, 2e4, "erg/(g K)"),
        Quantity.Teos10RelativeHumidity => new("relativeHumidity", "", 0, 5, Slip.Percent),
        _ => throw new ArgumentOutOfRangeException(nameof(quantity)),
    };

    /// <summary>A quantity's parameter name, unit and range, and the unit that a wrong value is most likely in.</summary>
    internal readonly record struct Description(string Name, string Unit, double Min, double Max, string LikelySlip);

    private static class Slip
    {
        public const string Celsius = "°C", Hectopascals = "hPa", Percent = "%", GramsPerKilogram = "g/kg", Micrometres = "µm";
    }

    [InlineArray((int)Quantity.Count)]
    private struct Table
    {
        private Interval _first;
    }
}
