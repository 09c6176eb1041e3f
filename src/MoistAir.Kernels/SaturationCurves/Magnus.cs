using MoistAir.Kernels.Formulas;

namespace MoistAir.Kernels;

public sealed partial class SaturationFormula
{
    /// <summary>The Magnus form with Sonntag's (WMO) coefficients and 611.0 Pa, as in Terrarium.jl.</summary>
    public static SaturationFormula Magnus { get; } = OfMagnus(nameof(Magnus), new(611.0, 17.62, 243.12), new(611.0, 22.46, 272.62));

    /// <summary>Tetens's formula, as in Breeze.jl.</summary>
    public static SaturationFormula Tetens { get; } = OfMagnus(nameof(Tetens), new(610, 17.27, 237.3), new(610, 21.875, 265.5));

    /// <summary>Bolton (1980), as in pyrcel. It has no ice curve.</summary>
    public static SaturationFormula Bolton { get; } = OfMagnus(nameof(Bolton), new(611.2, 17.67, 243.5), null);

    /// <summary>Alduchov and Eskridge (1996), eqs. 21 and 23.</summary>
    public static SaturationFormula AlduchovEskridge { get; } =
        OfMagnus(nameof(AlduchovEskridge), new(610.94, 17.625, 243.04), new(611.21, 22.587, 273.86));

    /// <summary>ECMWF's IFS. ERA5 uses it with <c>Surface.QuadraticRamp(250.16, 273.16)</c>.</summary>
    public static SaturationFormula Ifs { get; } =
        OfMagnus(nameof(Ifs), new(611.21, 17.502, 240.97, 273.16), new(611.21, 22.587, 273.86, 273.16));

    /// <summary>Makes a formula of the Magnus form from your own coefficients.</summary>
    /// <param name="liquid">The curve over liquid water.</param>
    /// <param name="ice">The curve over ice. Without one, only <see cref="Surface.Liquid"/> can be used.</param>
    /// <returns>The formula.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A coefficient is not positive and finite.</exception>
    public static SaturationFormula FromMagnus(MagnusCurve liquid, MagnusCurve? ice = null) => OfMagnus(
        $"{nameof(FromMagnus)}({liquid}, {ice?.ToString() ?? "null"})",
        ConstantChecks.Curve(liquid, nameof(liquid)),
        ice is { } curve ? ConstantChecks.Curve(curve, nameof(ice)) : null);

    private static SaturationFormula OfMagnus(string name, MagnusCurve liquid, MagnusCurve? ice) =>
        new(name, new MagnusDefinition(liquid), ice is { } curve ? new MagnusDefinition(curve) : null);
}

internal sealed record MagnusDefinition(MagnusCurve Curve) : CurveDefinition
{
    public override SaturationCurve Prepare(ThermodynamicConstants c, Phase phase)
    {
        double offset = Curve.TemperatureOffset, pole = Curve.ReferenceTemperature - offset;
        return new SaturationCurve<Exponent>(new(new(Curve)), c, Curve.ReferencePressure, Curve, peak: double.PositiveInfinity)
        {
            RisesFrom = Math.Min(c.MaxTemperature, Math.Max(c.MinTemperature, pole + 1e-6 * offset)),
            VanishesAt = pole + 1e-3 * offset,
            StepsFromFit = 0,
        };
    }

    public override double ScalarPressure(double t, ThermodynamicConstants c, CondensedPhase phase)
    {
        var (a, b, offset, t0) = Curve;
        double celsius = t - t0;
        return celsius + offset > 0 ? a * Math.Exp(b * celsius / (celsius + offset)) : double.NaN;
    }

    public override double ScalarLogSlope(double t, ThermodynamicConstants c, CondensedPhase phase) =>
        Curve.Coefficient * Curve.TemperatureOffset / Math.Pow(t - Curve.ReferenceTemperature + Curve.TemperatureOffset, 2);

    /// <summary>The coefficients, with b in base 2.</summary>
    private sealed class Terms(MagnusCurve curve)
    {
        public readonly Constant T0 = Constant.Of(curve.ReferenceTemperature), C = Constant.Of(curve.TemperatureOffset);
        public readonly Constant B = Constant.Of(curve.Coefficient * Elementary.Log2E);
        public readonly Constant Pole = Constant.Of(curve.ReferenceTemperature - curve.TemperatureOffset);
        public readonly Constant InverseBC = Constant.Of(Elementary.Ln2 / (curve.Coefficient * curve.TemperatureOffset));

        /// <summary>Where t + c is below this, es is 0 in any precision. A steeper exponent would stall the solvers.</summary>
        public readonly Constant LeastSum = Constant.Of(curve.TemperatureOffset / (1 + 1000 / curve.Coefficient));
    }

    /// <summary>log₂(es/a) = b t/((t + c) ln 2), with t = T − T₀. At and below the pole it is NaN.</summary>
    private readonly struct Exponent(Terms k) : IFormula, IFunction
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => V.Apply(this, x.Only);

        [MethodImpl(Inline)]
        public V Value<V>(V temperature) where V : struct, IPack<V>
        {
            V t = temperature - k.T0;
            return V.Require(temperature > k.Pole, k.B * t / V.Max(k.LeastSum, t + k.C));
        }

        /// <summary>b c/(t + c)², without a division.</summary>
        [MethodImpl(Inline)]
        public V Slope<V>(V temperature, V y) where V : struct, IPack<V> => (k.B - y) * k.InverseBC * (k.B - y);
    }
}
