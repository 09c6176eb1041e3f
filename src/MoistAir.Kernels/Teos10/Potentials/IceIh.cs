using static MoistAir.Kernels.Teos10.Column;
using static MoistAir.Kernels.Teos10.Standard;

namespace MoistAir.Kernels.Teos10;

/// <summary>
/// The Gibbs function of ice: IAPWS R10-06(2009), Feistel and Wagner (2006), doi:10.1063/1.2183324. With s = T/Tt and
/// p = (P − P0)/Pt it is g = g0(p) − s0 T + Tt Re[r1 H(t1) + (r20 + r21 p + r22 p²) H(t2)], where
/// H(t) = (t − s) ln(t − s) + (t + s) ln(t + s) − 2 t ln t − s²/t.
/// </summary>
/// <remarks>
/// The complex logarithms are summed as Taylor series about the middle of the range. The nearest singularity, t2, is four times
/// as far away as either end, so 25 powers reach rounding.
/// </remarks>
internal sealed class IceIh() : Condensate(
    new(Validity.MinGas, Validity.MaxIce), new(StartingFits.IceLogPressure, StartingFits.IceInverse, lowest: -9.6))
{
    private const double G0 = -632020.233335886, G1 = 0.655022213658955, G2 = -1.89369929326131e-8, G3 = 3.39746123271053e-15,
        G4 = -5.56464869058991e-22, S0 = -3327.33756492168;

    /// <summary>The measured triple-point pressure, which is not quite the one that IAPWS-95 implies.</summary>
    private const double ReducingPressure = 611.657;

    private const double Middle = 0.853;
    private const int Degree = 25;

    private static readonly Complex T1 = new(0.0368017112855051, 0.0510878114959572), R1 = new(44.7050716285388, 65.6876847463481);
    private static readonly Complex T2 = new(0.337315741065416, 0.335449415919309), R20 = new(-72.597457432922, -78.100842711287);
    private static readonly Complex R21 = new(-5.57107698030123e-5, 4.64578634580806e-5);
    private static readonly Complex R22 = new(2.34801409215913e-11, -2.85651142904972e-11);

    /// <summary>The factors of 1, p and p².</summary>
    private readonly Series[] _series =
    [
        new(Expand(R1, R20), IceConstant, IceConstantSlope),
        new(Expand(0, R21), IceLinear, IceLinearSlope),
        new(Expand(0, R22), IceQuadratic, IceQuadraticSlope),
    ];

    public static IceIh Instance { get; } = new();

    [MethodImpl(Hot)]
    public override void AtTemperature(Sheet sheet)
    {
        foreach (Series series in _series)
        {
            sheet.Run(series);
        }
    }

    [MethodImpl(Hot)]
    public override void Evaluate(Sheet sheet) => sheet.Run<Gibbs>();

    /// <summary>The Taylor coefficients of Re[r1 H(t1) + r2 H(t2)], from the highest down.</summary>
    private static double[] Expand(Complex r1, Complex r2)
    {
        double[] coefficients = new double[Degree + 1];
        for (int k = 0; k <= Degree; k++)
        {
            coefficients[Degree - k] = (r1 * Taylor(T1, k) + r2 * Taylor(T2, k)).Real;
        }

        return coefficients;
    }

    private static Complex Taylor(Complex t, int k)
    {
        Complex below = t - Middle, above = t + Middle, left = 1, right = 1;
        for (int j = 1; j < k; j++)
        {
            (left, right) = (left / below, -right / above);
        }

        return k switch
        {
            0 => below * Log(below) + above * Log(above) - 2 * t * Log(t) - Middle * Middle / t,
            1 => Log(above) - Log(below) - 2 * Middle / t,
            _ => (left - right) / (k * (k - 1)) - (k == 2 ? 1 / t : 0),
        };
    }

    /// <summary>ln z from arithmetic and square roots alone. The last bit of a system's logarithm would reach the results.</summary>
    private static Complex Log(Complex z)
    {
        // ln z = 4 ln ⁴√z = 8 artanh u, with u = (⁴√z − 1)/(⁴√z + 1).
        Complex root = Root(Root(z)), u = (root - 1) / (root + 1), sum = 0;
        for (int k = 61; k > 0; k -= 2)
        {
            sum = sum * u * u + 1.0 / k;
        }

        return 8 * u * sum;

        // The square root in the upper half plane, from whichever of its parts does not cancel.
        static Complex Root(Complex z)
        {
            double larger = Math.Sqrt((Math.Sqrt(z.Real * z.Real + z.Imaginary * z.Imaginary) + Math.Abs(z.Real)) / 2);
            return z.Real > 0 ? new(larger, z.Imaginary / (2 * larger)) : new(z.Imaginary / (2 * larger), larger);
        }
    }

    /// <summary>Writes a series and its derivative by s.</summary>
    private readonly struct Series(double[] coefficients, Column valueColumn, Column slopeColumn) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V x = V.Fma(s[Temperature], 1 / TripleTemperature, -Middle), value = 0, slope = 0;
            foreach (double coefficient in coefficients)
            {
                slope = V.Fma(slope, x, value);
                value = V.Fma(value, x, coefficient);
            }

            s[valueColumn] = value;
            s[slopeColumn] = slope;
        }
    }

    /// <summary>g, η and v, which is all that saturation and melting need of ice.</summary>
    private readonly struct Gibbs : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V p = (s[Pressure] - NormalPressure) * (1 / ReducingPressure);
            V g1 = V.Fma(s[IceLinear], TripleTemperature, G1), g2 = V.Fma(s[IceQuadratic], TripleTemperature, G2);
            V g = V.Fma(p, V.Fma(p, V.Fma(p, V.Fma(p, G4, G3), g2), g1), V.Fma(s[IceConstant], TripleTemperature, G0));
            s[CondensatePotential] = V.Fma(g, s[InverseTemperature], -S0);
            s[CondensateEntropy] = S0 - V.Fma(p, V.Fma(p, s[IceQuadraticSlope], s[IceLinearSlope]), s[IceConstantSlope]);
            s[CondensateVolume] = V.Fma(p, V.Fma(p, V.Fma(p, 4 * G4, 3 * G3), g2 + g2), g1) * (1 / ReducingPressure);
        }
    }
}
