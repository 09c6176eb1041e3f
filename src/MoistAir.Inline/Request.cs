namespace MoistAir.Inline;

/// <summary>What the user has asked for.</summary>
/// <param name="Constants">With the formula for es.</param>
/// <param name="Formula">That formula, in words.</param>
/// <param name="Phases">What the vapor saturates over.</param>
/// <param name="Precision">The type of the numbers.</param>
/// <param name="Range">The temperatures served, in K.</param>
/// <param name="Tolerance">The relative error of es.</param>
/// <param name="TemperatureTolerance">The error of the dew point, and of the temperature that a condensate implies, in K.</param>
/// <param name="Prefix">The start of every name.</param>
/// <param name="Arguments">The options as given, each with its value, but for the name of the output.</param>
internal sealed record Request(
    ThermodynamicConstants Constants,
    string Formula,
    Phases Phases,
    Precision Precision,
    Interval Range,
    double Tolerance,
    double TemperatureTolerance,
    string Prefix,
    string[] Arguments);

/// <summary>A request that cannot be served. The message is for the user.</summary>
internal sealed class RefusalException(string message) : Exception(message)
{
    /// <summary>The library's refusal of a value, without the name of its parameter in C#.</summary>
    public static RefusalException From(string option, ArgumentException error) =>
        new($"{option}: {error.Message.Split(" (Parameter")[0]}");
}
