using MoistAir.Kernels;

namespace MoistAir.Samples.Sounding;

/// <summary>The numbers of one row, in SI units. NaN is a missing value.</summary>
internal readonly record struct Reading(Row Row, double Pressure, double Temperature, double DewPoint, double RelativeHumidity);

/// <summary>Turns readings into levels, whose dew points fit their temperatures and pressures.</summary>
internal static class DewPoints
{
    /// <summary>In Pa. From here up, a humidity sensor may freeze and keep its last value.</summary>
    private const double Aloft = 3e4;

    /// <summary>What a relative humidity of 0 counts as. It has no dew point, and a gap would not count as dry air.</summary>
    private const double Driest = 1e-3;

    /// <summary>In K. It keeps saturated air from seeming supersaturated after a conversion.</summary>
    private const double Rounding = 1e-6;

    /// <summary>A level has its own dew point or, failing that, the one of its relative humidity.</summary>
    public static Level[] Levels(Reading[] readings, Action<string> warn)
    {
        Reading[] low = [.. readings.Where(reading => IsRelative(reading) && reading.Pressure > Aloft && reading.RelativeHumidity > 0)];

        // A file may give a relative humidity just where the air is too dry for a dew point.
        bool fillsGaps = readings.Any(reading => !IsRelative(reading)) && readings.All(reading =>
            IsRelative(reading) || double.IsNaN(reading.RelativeHumidity));
        if (low is [var first, ..] && !fillsGaps && !readings.Any(reading => reading.RelativeHumidity > 0.015))
        {
            throw first.Row.Error("no relative humidity exceeds 1.5 %; if they are fractions, name the column 'RH (fraction)'");
        }

        Report(readings.Where(reading => IsRelative(reading) && reading.RelativeHumidity == 0), warn,
            "a relative humidity of 0 has no dew point, and counts as 0.1 %");
        (Reading Reading, double DewPoint)[] rows = [.. readings.Select(reading => (reading, DewPoint(reading)))];
        Level[] levels = [.. rows.Select(row => new Level(
            row.Reading.Pressure, row.Reading.Temperature,
            IsStuck(row.Reading, row.DewPoint) ? double.NaN : Plausible(row.Reading, row.DewPoint)))];
        Report(rows.Where(row => IsStuck(row.Reading, row.DewPoint)).Select(row => row.Reading), warn,
            "the dew point is above the temperature at or above 300 hPa, which is taken for a stuck sensor, and counts as missing");
        return levels;
    }

    private static bool IsRelative(Reading reading) => double.IsNaN(reading.DewPoint);

    private static double DewPoint(Reading reading) => IsRelative(reading)
        ? Scalar.Humidity.DewPointFromRelativeHumidity(
            reading.Temperature, reading.RelativeHumidity == 0 ? Driest : reading.RelativeHumidity)
        : reading.DewPoint;

    private static bool IsStuck(Reading reading, double dewPoint) => reading.Pressure <= Aloft && dewPoint > reading.Temperature + Rounding;

    private static double Plausible(Reading reading, double dewPoint)
    {
        string tooHumid = IsRelative(reading)
            ? "the relative humidity is far above 100 %; is it over ice, or a fill value?"
            : "the dew point is more than 1 K above the temperature; are the columns swapped, or in other units?";
        return dewPoint > reading.Temperature + 1 ? throw reading.Row.Error(tooHumid)
            : Scalar.Saturation.VaporPressure(dewPoint) >= reading.Pressure
            ? throw reading.Row.Error("the dew point is above the boiling point at this pressure; is the pressure in another unit?")
            : dewPoint;
    }

    private static void Report(IEnumerable<Reading> readings, Action<string> warn, string doubt)
    {
        if (readings.ToArray() is [var first, .. var others])
        {
            warn($"line {first.Row.Line}{(others is [] ? "" : $" and {others.Length} more")}: {doubt}");
        }
    }
}
