using System.Text.RegularExpressions;
using MoistAir.Native.Generator;

namespace MoistAir.Inline;

/// <summary>The value of an option, as it was typed.</summary>
internal readonly record struct Given(string Option, string Text)
{
    public RefusalException Refusal(string cause) => new($"{Option} \"{Text}\" {cause}");
}

/// <summary>Reads the values of the options. What passes is made of known names, identifiers and numbers, and is safe to print.</summary>
internal static partial class Values
{
    public static Dictionary<string, SaturationFormula> Formulas { get; } = typeof(SaturationFormula)
        .GetProperties(BindingFlags.Public | BindingFlags.Static)
        .OrderBy(property => property.Name, StringComparer.Ordinal)
        .ToDictionary(property => property.Name, property => (SaturationFormula)property.GetValue(null)!);

    private static Dictionary<string, Constant> Constants { get; } = Constant.All.Where(c => c.CanBeSet).ToDictionary(c => c.Name);

    public static T Choice<T>(Given given, Dictionary<string, T> choices) =>
        choices.TryGetValue(given.Text, out T? choice) ? choice : throw given.Refusal($"is none of {string.Join(", ", choices.Keys)}.");

    public static string Identifier(Given given) => IdentifierPattern().IsMatch(given.Text)
        ? given.Text
        : throw given.Refusal("must be a letter, and then at most 30 letters, digits and underscores.");

    public static double Positive(Given given) => Number(given.Text) ?? throw given.Refusal("is not a positive, finite number.");

    public static double Tolerance(Given given) =>
        Positive(given) is < 1 and var tolerance ? tolerance : throw given.Refusal("is a relative error, and must be below 1.");

    public static Interval Range(Given given) => Numbers(given.Text, ':') switch
    {
        [{ } from, { } to] => from < to ? new(from, to) : throw given.Refusal("does not rise."),
        _ => throw given.Refusal("is not FROM:TO, with two positive temperatures in K."),
    };

    public static MagnusCurve Magnus(Given given) => Numbers(given.Text, ',') is [{ } a, { } b, { } c]
        ? new(a, b, c)
        : throw given.Refusal("is not a,b,c, with three positive numbers.");

    public static Phases Phases(Given given) => given.Text.Split(':', 2) switch
    {
        ["liquid"] => Inline.Phases.Liquid,
        ["ice"] => Inline.Phases.Ice,
        [var shape and ("linear" or "quadratic"), var ends] when Numbers(ends, ':') is [{ } allIce, { } allLiquid] =>
            allIce >= allLiquid ? throw given.Refusal("does not rise: ALLICE must lie below ALLLIQUID.")
            : allLiquid > 1e4 ? throw given.Refusal("ends above 10000 K.")
            : shape == "linear" ? Inline.Phases.Linear(allIce, allLiquid) : Inline.Phases.Quadratic(allIce, allLiquid),
        _ => throw given.Refusal("is none of liquid, ice, linear:ALLICE:ALLLIQUID, quadratic:ALLICE:ALLLIQUID, with temperatures in K."),
    };

    /// <summary>The constants after one NAME=VALUE, as <c>moistair_constants_set</c> leaves them.</summary>
    public static ThermodynamicConstants Set(ThermodynamicConstants old, Given given)
    {
        if (given.Text.Split('=') is not [var name, var text])
        {
            throw given.Refusal("is not NAME=VALUE.");
        }

        Constant constant = Choice(given with { Text = name }, Constants);
        double value = Positive(new($"{given.Option} {name}:", text));
        try
        {
            return With(old, constant, value);
        }
        catch (ArgumentException error)
        {
            throw RefusalException.From($"{given.Option} {name}", error);
        }
    }

    private static ThermodynamicConstants With(ThermodynamicConstants old, Constant constant, double value)
    {
        if (constant.IsGasConstant)
        {
            return constant.Name == nameof(old.DryAirGasConstant)
                ? old with { DryAir = old.WithGasConstants(value, old.VaporGasConstant).DryAir }
                : old with { Vapor = old.WithGasConstants(old.DryAirGasConstant, value).Vapor };
        }

        ThermodynamicConstants copy = old with { };
        object whole = constant.Part is null ? value : constant.Property.GetValue(old)!;
        constant.Part?.SetValue(whole, value);
        constant.Property.SetValue(copy, whole, BindingFlags.DoNotWrapExceptions, null, null, null);
        return copy;
    }

    private static double?[] Numbers(string text, char separator) => [.. text.Split(separator).Select(Number)];

    private static double? Number(string text) =>
        NumberPattern().IsMatch(text) && double.Parse(text, CultureInfo.InvariantCulture) is > 0 and < double.PositiveInfinity and var value
            ? value
            : null;

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_]{0,30}\z")]
    private static partial Regex IdentifierPattern();

    [GeneratedRegex(@"^\+?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?\z")]
    private static partial Regex NumberPattern();
}
