using System.Text.RegularExpressions;

namespace MoistAir.Samples.Sounding;

/// <summary>A quantity that a sounding file may hold: how its column may be named, its units, and its plausible range in SI.</summary>
internal sealed record Quantity(string Name, string Spellings, Unit[] Units, double Min, double Max)
{
    private static readonly Unit[] PressureUnits =
        [new("hPa", "hpa|hectopascals?|mb|mbar|millibars?", 100), new("Pa", "pa|pascals?", 1), new("kPa", "kpa|kilopascals?", 1000)];

    private static readonly Unit[] TemperatureUnits =
        [new("C", "c|celsius", 1, 273.15), new("K", "k|kelvins?", 1), new("F", "f|fahrenheit", 5.0 / 9, 459.67 * 5 / 9)];

    private static readonly Unit[] FractionUnits = [new("%", "percent|pct", 0.01), new("fraction", "frac|fraction|01", 1)];

    // Narrower than the library's ranges, which also serve pressure vessels, to catch more wrong units and fill values.
    public static readonly Quantity
        Pressure = new("pressure", "(air|atmospheric|barometric)?(p|pres|press|pressure)", PressureUnits, 1e-3, 1.2e5),
        Temperature = new("temperature", "(air|drybulb)?(t|ta|tair|tmp|temp|temperature)", TemperatureUnits, 100, 350),
        DewPoint = new("dew point", "td|tdew|dpt|dwp|dwpt|dew(p|pt|point)?(temp|temperature)?", TemperatureUnits, 100, 350),
        RelativeHumidity = new("relative humidity", "rh|relh|(rel|relative)?(hum|humidity)", FractionUnits, 0, 2);

    public static Quantity[] All { get; } = [Pressure, Temperature, DewPoint, RelativeHumidity];

    public bool IsNamed(string column) => IsNamedWithoutUnit(column) || UnitOf(column) is not null;

    public bool IsNamedWithoutUnit(string column) => Matches(column, $"^({Spellings})$");

    /// <summary>The unit in a name such as "temp_C" or "Temperature (°C)"; null if the name is not this quantity with a unit.</summary>
    public Unit? UnitOf(string column) =>
        Array.Find(Units, unit => Matches(column, $"^({Spellings})(in)?(º|deg|degrees?)?({unit.Spellings})$"));

    /// <summary>The unit in a cell such as "hPa" or "[°C]"; null if it is not one of this quantity's.</summary>
    public Unit? UnitNamed(string cell) => UnitOf(Name + cell);

    private static bool Matches(string column, string pattern) => Regex.IsMatch(
        string.Concat(column.Replace('℃', 'C').Replace('℉', 'F').Replace("%", "pct").Where(char.IsLetterOrDigit)).ToLowerInvariant(),
        pattern);
}

/// <summary>A unit, the ways it is written in lower case, and its conversion to SI.</summary>
internal sealed record Unit(string Symbol, string Spellings, double Scale, double Offset = 0)
{
    public double ToSI(double value) => value * Scale + Offset;

    public double FromSI(double value) => (value - Offset) / Scale;
}
