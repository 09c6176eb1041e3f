using MoistAir.Kernels;

namespace MoistAir.Samples.Sounding;

/// <summary>The US Standard Atmosphere 1976 at each geopotential kilometre up to 32, with a made-up but plausible humidity.</summary>
internal static class StandardAtmosphere
{
    // g M/R in K/km, with the standard's own constants.
    private const double Hydrostatic = 9.80665 * 28.9644 / 8.31432;

    public static Level[] Levels()
    {
        var levels = new Level[33];
        double t = 288.15, p = 101325;
        for (int km = 0; km < levels.Length; km++)
        {
            // 75 % at the ground and 20 % at the tropopause, then drying quickly to the stratosphere's 5 ppm.
            double relativeHumidity = km <= 11 ? 0.75 - 0.05 * km : 0.2 * Math.Exp(0.5 * (11 - km));
            double e = Math.Max(relativeHumidity * Scalar.Saturation.VaporPressure(t), 5e-6 * p);
            levels[km] = new(p, t, Scalar.Saturation.DewPoint(e));

            double warming = km switch { < 11 => -6.5, < 20 => 0, _ => 1 };
            p *= warming == 0 ? Math.Exp(-Hydrostatic / t) : Math.Pow(t / (t + warming), Hydrostatic / warming);
            t += warming;
        }

        return levels;
    }
}
