namespace MoistAir.Samples.Parcel;

/// <summary>The parcel at one height above its start, with the wet radius of each bin. SI units.</summary>
internal sealed record ParcelState(
    double Height, double Pressure, double Temperature, double MixingRatio, double Supersaturation, double[] Radius)
{
    /// <summary>Richardson extrapolation: 2 fine − coarse cancels the leading error of two half steps against one whole step.</summary>
    public static ParcelState Extrapolate(ParcelState fine, ParcelState coarse) => new(
        coarse.Height,
        2 * fine.Pressure - coarse.Pressure,
        2 * fine.Temperature - coarse.Temperature,
        2 * fine.MixingRatio - coarse.MixingRatio,
        2 * fine.Supersaturation - coarse.Supersaturation,
        [.. fine.Radius.Zip(coarse.Radius, (f, c) => 2 * f - c)]);
}
