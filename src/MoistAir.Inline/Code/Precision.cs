namespace MoistAir.Inline;

/// <summary>The type of the numbers in the output.</summary>
/// <param name="Name">As in C and C#.</param>
/// <param name="Rounding">The largest relative error of one operation.</param>
/// <param name="DefaultTolerance">The relative error of es, unless the user sets one.</param>
internal sealed record Precision(string Name, double Rounding, double DefaultTolerance)
{
    public static Precision Double { get; } = new("double", 1.0 / (1L << 53), 1e-6);

    public static Precision Float { get; } = new("float", 1.0 / (1 << 24), 1e-5);

    public bool IsFloat => this == Float;

    /// <summary>How many points measure a curve. In float much of an error is rounding, whose worst shows only in many.</summary>
    public int SampleCount => IsFloat ? 16000 : 4000;

    /// <summary>The nearest number with that many significant decimal digits.</summary>
    public static double Shorten(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public double Round(double value) => IsFloat ? (float)value : value;

    /// <summary>The shortest digits that give this number back, with a point or an exponent.</summary>
    public string Digits(double value)
    {
        string digits = Text.Tidy(((IFormattable)(IsFloat ? (object)(float)value : value)).ToString("R", CultureInfo.InvariantCulture));
        return digits.AsSpan().ContainsAny('.', 'e') ? digits : digits + ".0";
    }

    /// <summary>Runs a function on columns of arguments, with the roundings of this type.</summary>
    public double[] Run(Function function, params double[][] arguments) =>
        IsFloat ? Interpreter<float>.Run(function, arguments) : Interpreter<double>.Run(function, arguments);
}
