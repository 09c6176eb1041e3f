using static System.Numerics.Tensors.TensorPrimitives;
using static MoistAir.Benchmarks.Figures;

namespace MoistAir.Benchmarks;

/// <summary>The headline formulas as chains of TensorPrimitives calls, with their temporaries allocated beforehand.</summary>
internal static class Chains<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    public static void ClausiusClapeyron(Air<T> a, Span<T> y)
    {
        Span<T> u = a.Spare(0);
        Divide(K(-L0 / Rv), a.Temperature, u);
        Log(a.Temperature, y);
        MultiplyAdd(y, K(DeltaC / Rv), u, y);
        Add(y, K(Math.Log(611.657) - DeltaC / Rv * Math.Log(Tt) + L0 / Rv / Tt), y);
        Exp(y, y);
    }

    public static void Magnus(Air<T> a)
    {
        Span<T> y = a.Result;
        Subtract(a.Temperature, K(273.15 - 243.12), y);
        Divide(K(-17.62 * 243.12), y, y);
        Add(y, K(17.62 + Math.Log(611)), y);
        Exp(y, y);
    }

    public static void MurphyKoop(Air<T> a)
    {
        Span<T> y = a.Result, log = a.Spare(0), second = a.Spare(1), tanh = a.Spare(2);
        Log(a.Temperature, log);
        MurphyKoopSum(a.Temperature, log, 54.842763, -6763.22, -4.210, 0.000367, y);
        MurphyKoopSum(a.Temperature, log, 53.878, -1331.22, -9.44523, 0.014025, second);
        Linear(a.Temperature, 0.0415, -0.0415 * 218.8, tanh);
        Tanh(tanh, tanh);
        MultiplyAdd(tanh, second, y, y);
        Exp(y, y);
    }

    public static void RelativeHumidity(Air<T> a)
    {
        Span<T> y = a.Result, u = a.Spare(0);
        ClausiusClapeyron(a, y);
        Linear(a.Vapor, 1 - Epsilon, Epsilon, u);
        Multiply(y, u, y);
        Multiply(a.Vapor, a.Pressure, u);
        Divide(u, y, y);
    }

    public static void PotentialTemperature(Air<T> a)
    {
        Power(a.Pressure, 1e5, -Rd / 1005, a.Result);
        Multiply<T>(a.Result, a.Temperature, a.Result);
    }

    public static void LiquidIceTheta(Air<T> a)
    {
        Span<T> y = a.Result, cpm = a.Spare(0), u = a.Spare(1);
        WaterSum(a, 1005, 845, 3176, 1103, cpm);
        WaterSum(a, -Rd, Rd - Rv, Rd, Rd, u);
        Divide(u, cpm, u);
        Multiply(a.Pressure, K(1e-5), y);
        Log(y, y);
        Multiply(y, u, y);
        Exp(y, y);
        Multiply(a.Liquid, K(-2500800), u);
        MultiplyAdd(a.Ice, K(-2834000), u, u);
        Divide(u, cpm, u);
        AddMultiply(u, a.Temperature, y, y);
    }

    public static void Seq(Air<T> a, Span<T> y)
    {
        Span<T> water = a.Spare(0), dry = a.Spare(1);
        Divide(K(2 * (0.0761 + 1.55e-4 * 273.15) / (Rv * 1000)), a.Temperature, y);
        Subtract(y, K(2 * 1.55e-4 / (Rv * 1000)), y);
        Divide(y, a.Radius, y);
        Exp(y, y);
        Cube(a.Radius, water);
        Cube(a.DryRadius, dry);
        Subtract(water, dry, water);
        Multiply(y, water, y);
        MultiplyAdd(dry, a.Kappa, water, dry);
        Divide(y, dry, y);
        Subtract(y, T.One, y);
    }

    public static void Dv(Air<T> a, Span<T> y)
    {
        Power(a.Temperature, 273 / Math.Pow(2.11e-5 * 101325, 1 / 1.94), 1.94, y);
        Divide(y, a.Pressure, y);
        CorrectForKinetics(a, a.Accommodation, Math.Sqrt(2 * Math.PI / Rv), y);
    }

    public static void Ka(Air<T> a, Span<T> y)
    {
        Linear(a.Temperature, 0.071e-3, 4.39e-3, y);
        CorrectForKinetics(a, a.Density, Math.Sqrt(2 * Math.PI / Rd) / (0.96 * 1005), y);
    }

    public static void GrowthRate(Air<T> a)
    {
        Span<T> y = a.Result, u = a.Spare(2), v = a.Spare(3);
        ClausiusClapeyron(a, y);
        Dv(a, u);
        Multiply(y, u, y);
        Divide(a.Temperature, y, y);
        Divide(K(L0), a.Temperature, u);
        Add(u, K(DeltaC), u);
        Linear(u, 1 / Rv, -1, v);
        Multiply(u, v, u);
        Ka(a, v);
        Divide(u, v, u);
        MultiplyAdd(y, K(Rv), u, y);
        Multiply(y, a.Radius, y);
        Seq(a, u);
        Subtract(a.Supersaturation, u, u);
        Divide(u, y, y);
        Multiply(y, K(1e-3), y);
    }

    private static T K(double value) => T.CreateTruncating(value);

    private static void Linear(ReadOnlySpan<T> x, double slope, double offset, Span<T> y)
    {
        Multiply(x, K(slope), y);
        Add(y, K(offset), y);
    }

    private static void Cube(ReadOnlySpan<T> x, Span<T> y)
    {
        Multiply(x, x, y);
        Multiply(y, x, y);
    }

    /// <summary>(x/x₀)^a through exp and log, which is much faster than TensorPrimitives.Pow.</summary>
    private static void Power(ReadOnlySpan<T> x, double x0, double a, Span<T> y)
    {
        Log(x, y);
        Linear(y, a, -a * Math.Log(x0), y);
        Exp(y, y);
    }

    private static void MurphyKoopSum(ReadOnlySpan<T> t, ReadOnlySpan<T> log, double c0, double c1, double c2, double c3, Span<T> y)
    {
        Divide(K(c1), t, y);
        Add(y, K(c0), y);
        MultiplyAdd(log, K(c2), y, y);
        MultiplyAdd(t, K(c3), y, y);
    }

    private static void WaterSum(Air<T> a, double dry, double vapor, double liquid, double ice, Span<T> y)
    {
        Linear(a.Vapor, vapor, dry, y);
        MultiplyAdd(a.Liquid, K(liquid), y, y);
        MultiplyAdd(a.Ice, K(ice), y, y);
    }

    /// <summary>y/(1 + y c/(r x √T)).</summary>
    private static void CorrectForKinetics(Air<T> a, ReadOnlySpan<T> x, double c, Span<T> y)
    {
        Span<T> size = a.Spare(0), denominator = a.Spare(1);
        Sqrt(a.Temperature, size);
        Multiply(size, a.Radius, size);
        Multiply(size, x, size);
        MultiplyAdd(y, K(c), size, denominator);
        Multiply(y, size, y);
        Divide(y, denominator, y);
    }
}
