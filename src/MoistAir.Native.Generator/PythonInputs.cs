namespace MoistAir.Native.Generator;

/// <summary>An input that only a keyword gives. One that stands for another is converted to it by <c>moistair._humidity</c>.</summary>
internal sealed record KeywordInput(string Name, string Unit, string Description, string StandsFor = "");

/// <summary>What a Python function takes beyond the inputs of its kernel, and which of those it can do without.</summary>
internal sealed class PythonInputs(Kernel kernel)
{
    private const string Humidity = "specific_humidity";

    private readonly string[] _names = [.. kernel.With(Role.Input).Select(input => input.Name)];

    public IEnumerable<KeywordInput> Keywords => [.. TakesOtherHumidities ? OtherHumidities() : [], .. OfLayer()];

    private bool TakesOtherHumidities => _names.Contains("pressure") && _names.Contains(Humidity);

    /// <summary>An input after one that has a default needs one too. It is None, and the call refuses that.</summary>
    public string Declare(string name) =>
        name is "liquid" or "ice" ? $"{name}: ArrayLike = 0.0"
        : TakesOtherHumidities && _names.SkipWhile(each => each != Humidity).Contains(name) ? $"{name}: ArrayLike | None = None"
        : $"{name}: ArrayLike";

    private IEnumerable<KeywordInput> OfLayer()
    {
        foreach (PropertyInfo input in kernel.LayerInputs)
        {
            string name = Snake(input.Name), description = Documentation.Summary(input);
            if (name != "bottom_temperature" || _names.Contains("temperature"))
            {
                yield return new(name, PythonUnits.In(description), $"{description} A single value, or one for each column.");
            }

            if (name == $"bottom_{Humidity}")
            {
                yield return new("bottom_dew_point", "K", $"In place of {name}: the dew point over liquid, in K.", name);
            }
        }
    }

    private IEnumerable<KeywordInput> OtherHumidities()
    {
        yield return new("dew_point", "K", $"In place of {Humidity}: the dew point over liquid, in K.", Humidity);
        yield return new("mixing_ratio", "kg/kg", $"In place of {Humidity}: vapor, in kg per kg of dry air.", Humidity);
        if (_names.Contains("temperature"))
        {
            string surface = kernel.With(Role.Surface).Any() ? "the surface" : "liquid";
            yield return new("relative_humidity", "1", $"In place of {Humidity}: e/es over {surface}, as a fraction.", Humidity);
        }
    }
}
