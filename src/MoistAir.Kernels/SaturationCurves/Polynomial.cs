using MoistAir.Kernels.Formulas;
using static MoistAir.Kernels.Simd.PackMath;

namespace MoistAir.Kernels;

public sealed partial class SaturationFormula
{
    /// <summary>
    /// The polynomials of degree 8 by Flatau et al. (1992), as in WRF's Thompson scheme: liquid from 193.16 to 323.16 K, and ice
    /// from 193.16 to 273.16 K. Beyond, they go on as in <see cref="FromPolynomial"/>.
    /// </summary>
    public static SaturationFormula Flatau => FlatauOnFirstUse.Formula;

    /// <summary>Makes a formula from your own polynomials.</summary>
    /// <remarks>
    /// Beyond either end of its range, a curve goes on as the constants' Clausius-Clapeyron curve of that phase, scaled to meet it.
    /// The end itself has the polynomial's value and slope.
    /// </remarks>
    /// <param name="liquid">The curve over liquid water.</param>
    /// <param name="ice">The curve over ice. Without one, only <see cref="Surface.Liquid"/> can be used.</param>
    /// <returns>The formula.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="liquid"/> is null.</exception>
    public static SaturationFormula FromPolynomial(PolynomialCurve liquid, PolynomialCurve? ice = null)
    {
        ArgumentNullException.ThrowIfNull(liquid);
        return OfPolynomials($"{nameof(FromPolynomial)}({liquid}, {ice?.ToString() ?? "null"})", liquid, ice);
    }

    private static SaturationFormula OfPolynomials(string name, PolynomialCurve liquid, PolynomialCurve? ice) => new(
        name, new PolynomialDefinition(liquid, MagnusFit.OverLiquid),
        ice is null ? null : new PolynomialDefinition(ice, MagnusFit.OverIce));

    private static class FlatauOnFirstUse
    {
        public static readonly SaturationFormula Formula = OfPolynomials(
            nameof(Flatau),
            new(
                [
                    611.583699, 44.4606896, 1.43177157, 2.64224321e-2, 2.99291081e-4, 2.03154182e-6, 7.02620698e-9, 3.79534310e-12,
                    -3.21582393e-14,
                ],
                273.16, 193.16, 323.16),
            new(
                [
                    609.868993, 49.9320233, 1.84672631, 4.02737184e-2, 5.65392987e-4, 5.21693933e-6, 3.07839583e-8, 1.05785160e-10,
                    1.61444444e-13,
                ],
                273.16, 193.16, 273.16));
    }
}

internal sealed record PolynomialDefinition(PolynomialCurve Curve, MagnusCurve Fit) : CurveDefinition
{
    private static readonly ClausiusClapeyronDefinition Beyond = new();

    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase) =>
        new PolynomialFormCurve(c, new(c, phase, Curve), Fit, peak: Math.Max(Curve.MaxTemperature, phase.LatentHeatEnds))
        {
            SmoothFrom = Constant.Of(Curve.MinTemperature),
            SmoothTo = Constant.Of(Curve.MaxTemperature),
            LongestStep = Halley.ReachAt(Curve.Bend),
        };

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase)
    {
        double end = Math.Clamp(t, Curve.MinTemperature, Curve.MaxTemperature), deltaC = c.Vapor.HeatCapacity - phase.HeatCapacity;
        double atZero = phase.ReferenceLatentHeat - deltaC * c.EnergyReferenceTemperature;
        return ScalarSum(end, order: 0) * Math.Exp((deltaC * Math.Log(t / end) + atZero * (t - end) / (t * end)) / c.VaporGasConstant);
    }

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        t >= Curve.MinTemperature && t <= Curve.MaxTemperature
            ? ScalarSum(t, order: 1) / ScalarSum(t, order: 0)
            : Beyond.ScalarLogSlope(t, c, phase);

    /// <summary>The sum as it is given, or its derivative. Its terms cancel, so a second sum gathers what each step rounds away.</summary>
    private double ScalarSum(double t, int order)
    {
        double x = t - Curve.ReferenceTemperature, sum = 0, lost = 0;
        for (int n = Curve.Coefficients.Length - 1; n >= order; n--)
        {
            double a = Curve.Coefficients[n], factor = order == 0 ? 1 : n, term = factor * a, product = sum * x, next = product + term;
            double inSum = Math.Abs(product) > Math.Abs(term) ? product - next + term : term - next + product;
            lost = lost * x + (Math.FusedMultiplyAdd(sum, x, -product) + Math.FusedMultiplyAdd(factor, a, -term) + inSum);
            sum = next;
        }

        return sum + lost;
    }
}

/// <summary>
/// es = P(Te) 2^g, where Te is the temperature of the polynomial's range nearest to T, and 2^g is the factor by which the
/// Clausius-Clapeyron curve grows from Te to T.
/// </summary>
internal sealed class PolynomialTerms(ThermodynamicConstants c, Phase phase, PolynomialCurve curve)
{
    private readonly Constant _min = Constant.Of(curve.MinTemperature), _max = Constant.Of(curve.MaxTemperature);
    private readonly Constant _power = Constant.Of(phase.DeltaC.Double / c.VaporGasConstant);
    private readonly Constant _heat = Constant.Of(phase.LatentHeatAtZero.Double / c.VaporGasConstant * Elementary.Log2E);

    private readonly Piece _own = Piece.Own(curve.AboutMinimum, curve.MinTemperature, default, null);

    public PolynomialCurve Curve { get; } = curve;

    /// <summary>P(Te).</summary>
    [MethodImpl(Inline)]
    public V Sum<V>(V t) where V : struct, IPack<V> => _own.First.At(End(t) - _min, _own.OwnDegree);

    /// <summary>g = (Δc log₂(T/Te) + L(0) (1/Te − 1/T)/ln 2)/Rv, which is 0 within the range.</summary>
    [MethodImpl(Inline)]
    public V Growth<V>(V t) where V : struct, IPack<V>
    {
        V end = End(t), isBeyond = (t < _min) | (t > _max);
        return V.Any(isBeyond) ? V.Select(isBeyond, V.Fma(Log2(t / end), _power, _heat * ((t - end) / (t * end))), 0) : 0;
    }

    [MethodImpl(Inline)]
    private V End<V>(V t) where V : struct, IPack<V> => V.Min(_max, V.Max(_min, t));
}

internal sealed class PolynomialFormCurve(ThermodynamicConstants c, PolynomialTerms terms, MagnusCurve fit, double peak)
    : SaturationCurve<PolynomialFormCurve.Logarithm>(new(terms), c, scale: 1, fit, peak)
{
    private readonly PolynomialTerms _terms = terms;

    /// <summary>The way through the logarithm would cost a flat polynomial its last digits.</summary>
    [MethodImpl(Hot)]
    public override Block General(ref Batch batch, Block t) => batch.Map(new Pressure(_terms), t);

    protected override Piece OwnPiece(Outside limits, Piece? below) =>
        Piece.Own(_terms.Curve.AboutMinimum, _terms.Curve.MinTemperature, limits, below);

    internal readonly struct Logarithm(PolynomialTerms terms) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => Log2(terms.Sum(x.Only)) + terms.Growth(x.Only);
    }

    private readonly struct Pressure(PolynomialTerms terms) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => terms.Sum(x.Only) * V.Exp2(ClampExponent(terms.Growth(x.Only)));
    }
}
