using System.Runtime.CompilerServices;
using static MoistAir.Benchmarks.Figures;

namespace MoistAir.Benchmarks;

/// <summary>The headline formulas as the C# loops that a modeller would write. Unlike <c>Scalar.*</c>, they check no range.</summary>
internal static class ScalarLoops<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    public static void ClausiusClapeyron(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a.Result[i] = Es(a.Temperature[i]);
        }
    }

    public static void Magnus(Air<T> a)
    {
        T[] t = a.Temperature, es = a.Result;
        for (int i = 0; i < t.Length; i++)
        {
            es[i] = K(611) * T.Exp(K(17.62) * (t[i] - K(273.15)) / (t[i] - K(273.15 - 243.12)));
        }
    }

    public static void MurphyKoop(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            T t = a.Temperature[i], log = T.Log(t);
            a.Result[i] = T.Exp(K(54.842763) - K(6763.22) / t - K(4.210) * log + K(0.000367) * t
                + T.Tanh(K(0.0415) * (t - K(218.8))) * (K(53.878) - K(1331.22) / t - K(9.44523) * log + K(0.014025) * t));
        }
    }

    public static void RelativeHumidity(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a.Result[i] = a.Vapor[i] * a.Pressure[i] / ((K(Epsilon) + K(1 - Epsilon) * a.Vapor[i]) * Es(a.Temperature[i]));
        }
    }

    public static void PotentialTemperature(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a.Result[i] = a.Temperature[i] * T.Pow(a.Pressure[i] * K(1e-5), K(-Rd / 1005));
        }
    }

    public static void LiquidIceTheta(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            T qv = a.Vapor[i], ql = a.Liquid[i], qi = a.Ice[i];
            T rm = K(Rd) + K(Rv - Rd) * qv - K(Rd) * (ql + qi), cpm = K(1005) + K(845) * qv + K(3176) * ql + K(1103) * qi;
            a.Result[i] = (a.Temperature[i] - (K(2500800) * ql + K(2834000) * qi) / cpm) * T.Pow(a.Pressure[i] * K(1e-5), -rm / cpm);
        }
    }

    public static void Seq(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a.Result[i] = Seq(a, i);
        }
    }

    public static void Dv(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a.Result[i] = Dv(a, i);
        }
    }

    public static void Ka(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a.Result[i] = Ka(a, i);
        }
    }

    public static void GrowthRate(Air<T> a)
    {
        for (int i = 0; i < a.Length; i++)
        {
            T t = a.Temperature[i], l = K(L0) / t + K(DeltaC);
            T resistance = K(Rv) * t / (Es(t) * Dv(a, i)) + l * (l * K(1 / Rv) - T.One) / Ka(a, i);
            a.Result[i] = (a.Supersaturation[i] - Seq(a, i)) / (K(1000) * a.Radius[i] * resistance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T K(double value) => T.CreateTruncating(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Es(T t) => K(611.657) * T.Exp(K(DeltaC / Rv) * T.Log(t * K(1 / Tt)) + K(L0 / Rv / Tt) - K(L0 / Rv) / t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Seq(Air<T> a, int i)
    {
        T r = a.Radius[i], rd = a.DryRadius[i], t = a.Temperature[i], wet = r * r * r, dry = rd * rd * rd;
        T kelvin = K(2 / (Rv * 1000)) * (K(0.0761) - K(1.55e-4) * (t - K(273.15))) / (t * r);
        return T.Exp(kelvin) * (wet - dry) / (wet - dry * (T.One - a.Kappa[i])) - T.One;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Dv(Air<T> a, int i)
    {
        T t = a.Temperature[i], continuum = K(2.11e-5 * 101325) / a.Pressure[i] * T.Pow(t * K(1.0 / 273), K(1.94));
        return continuum / (T.One + continuum * K(Math.Sqrt(2 * Math.PI / Rv)) / (a.Accommodation[i] * a.Radius[i] * T.Sqrt(t)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Ka(Air<T> a, int i)
    {
        T t = a.Temperature[i], continuum = K(4.39e-3) + K(0.071e-3) * t;
        return continuum / (T.One + continuum * K(Math.Sqrt(2 * Math.PI / Rd) / (0.96 * 1005)) / (a.Radius[i] * a.Density[i] * T.Sqrt(t)));
    }
}
