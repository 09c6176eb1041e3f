namespace MoistAir.Inline;

/// <summary>How a polynomial P stands for a function.</summary>
internal enum Form
{
    /// <summary>P, about the middle of its interval.</summary>
    Plain,

    /// <summary>P¹⁶. The 16th root of es is nearly straight.</summary>
    Root,

    /// <summary>P, about the low end. Where es is itself a polynomial, its terms cancel little from there.</summary>
    FromLowEnd,
}

/// <summary>One polynomial, in x = Scale (argument − Origin). Beyond its interval it keeps the value at that end.</summary>
/// <remarks>
/// The scale is a power of two below 1. It keeps the coefficients within the range of a float. It also keeps gcc from seeing that x² is a
/// constant beyond the interval, for which it would make a branch that it cannot vectorise.
/// </remarks>
internal sealed record Piece(Interval Interval, Form Form, double Center, double Reach, double Scale)
{
    /// <summary>Lowest power first.</summary>
    public double[] Coefficients { get; init; } = [];

    /// <summary>A bound on the error, with room for what sampling misses and for a compiler that fuses operations.</summary>
    public double Error { get; init; } = double.PositiveInfinity;

    public double Origin => Form == Form.FromLowEnd ? Center - Reach : Center;

    /// <summary>Writes P into a function. The even and the odd terms are two chains, which a processor runs side by side.</summary>
    public Expression Polynomial(Function f, Expression argument)
    {
        Expression held = Helpers.Clip.Of(argument - Center, Reach);
        Expression offset = Form == Form.FromLowEnd ? held + Reach : held;
        Expression x = f.Let("x", Scale * offset);
        if (Coefficients.Length <= 4)
        {
            return Horner(x, Coefficients);
        }

        Expression x2 = f.Let("x2", x * x);
        Expression even = f.Let("even", Horner(x2, [.. Coefficients.Where((_, power) => power % 2 == 0)]));
        Expression odd = f.Let("odd", Horner(x2, [.. Coefficients.Where((_, power) => power % 2 == 1)]));
        return even + x * odd;
    }

    /// <summary>The function's value, from that of P.</summary>
    public Expression Value(Expression polynomial) => Form == Form.Root ? Helpers.Power16.Of(polynomial) : polynomial;

    private static Expression Horner(Expression x, double[] coefficients) =>
        coefficients.Length == 1 ? coefficients[0] : coefficients[0] + x * Horner(x, coefficients[1..]);
}
