namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary><see cref="Kernels.TraceGas"/> for one value.</summary>
    public static class TraceGas
    {
        /// <summary><see cref="Kernels.TraceGas.OxygenPartialPressure"/> for one value: 0.209 p, in Pa.</summary>
        public static double OxygenPartialPressure(double pressure) =>
            Valid.Pressure(pressure) ? 0.209 * pressure : NaN;

        /// <summary><see cref="Kernels.TraceGas.CarbonDioxidePartialPressure"/> for one value: C · 1e-6 p, in Pa.</summary>
        public static double CarbonDioxidePartialPressure(double pressure, double partsPerMillion) =>
            Valid.Pressure(pressure) && Valid.PartsPerMillion(partsPerMillion) ? partsPerMillion * 1e-6 * pressure : NaN;
    }
}
