namespace MoistAir.Kernels.Tests.Teos10;

/// <summary>
/// A value with its first and second derivatives by the air fraction A, the temperature T, and X: density for a Helmholtz
/// function, pressure for a Gibbs function. The oracle only states each potential, and this arithmetic differentiates it.
/// </summary>
internal readonly record struct Taylor(
    double Value, double A = 0, double T = 0, double X = 0,
    double AA = 0, double AT = 0, double AX = 0, double TT = 0, double TX = 0, double XX = 0)
{
    public static implicit operator Taylor(double value) => new(value);

    public static Taylor operator +(in Taylor f, in Taylor g) => new(
        f.Value + g.Value, f.A + g.A, f.T + g.T, f.X + g.X, f.AA + g.AA, f.AT + g.AT, f.AX + g.AX, f.TT + g.TT, f.TX + g.TX, f.XX + g.XX);

    public static Taylor operator -(in Taylor f, in Taylor g) => f + -1 * g;

    public static Taylor operator *(double factor, in Taylor f) => f.Chain(factor * f.Value, factor, 0);

    public static Taylor operator *(in Taylor f, in Taylor g) => new(
        f.Value * g.Value,
        f.A * g.Value + f.Value * g.A,
        f.T * g.Value + f.Value * g.T,
        f.X * g.Value + f.Value * g.X,
        f.AA * g.Value + 2 * f.A * g.A + f.Value * g.AA,
        f.AT * g.Value + f.A * g.T + f.T * g.A + f.Value * g.AT,
        f.AX * g.Value + f.A * g.X + f.X * g.A + f.Value * g.AX,
        f.TT * g.Value + 2 * f.T * g.T + f.Value * g.TT,
        f.TX * g.Value + f.T * g.X + f.X * g.T + f.Value * g.TX,
        f.XX * g.Value + 2 * f.X * g.X + f.Value * g.XX);

    public static Taylor Exp(in Taylor f)
    {
        double e = Math.Exp(f.Value);
        return f.Chain(e, e, e);
    }

    public static Taylor Log(in Taylor f) => f.Chain(Math.Log(f.Value), 1 / f.Value, -1 / (f.Value * f.Value));

    public static Taylor Pow(in Taylor f, double n)
    {
        double power = Math.Pow(f.Value, n);
        return f.Chain(power, n * power / f.Value, n * (n - 1) * power / (f.Value * f.Value));
    }

    public static Taylor Square(in Taylor f) => f * f;

    /// <summary>A derivative by the letters that the check values use for it, or null for another name.</summary>
    public double? Named(string name) => name.Replace('r', 'X').Replace('P', 'X').Replace('w', 'A') switch
    {
        "f" or "g" or "h" => Value,
        "A" => A,
        "T" => T,
        "X" => X,
        "AA" => AA,
        "AT" => AT,
        "AX" => AX,
        "TT" => TT,
        "TX" => TX,
        "XX" => XX,
        _ => null,
    };

    /// <summary>
    /// The function whose variable X is conjugate to this one's: from f(A, T, ρ) at <paramref name="rho"/>, g(A, T, P) = f + P/ρ.
    /// </summary>
    public Taylor ToGibbs(double rho, double pressure)
    {
        double k = 2 * X + rho * XX;
        return new(
            Value + pressure / rho, A, T, 1 / rho,
            AA - rho * AX * AX / k, AT - rho * AX * TX / k, AX / (rho * k),
            TT - rho * TX * TX / k, TX / (rho * k), -1 / (rho * rho * rho * k));
    }

    private Taylor Chain(double value, double first, double second) => new(
        value, first * A, first * T, first * X,
        first * AA + second * A * A, first * AT + second * A * T, first * AX + second * A * X,
        first * TT + second * T * T, first * TX + second * T * X, first * XX + second * X * X);
}
