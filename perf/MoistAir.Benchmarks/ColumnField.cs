namespace MoistAir.Benchmarks;

/// <summary>Seeded columns of summer air over uneven ground. Levels crowd near it, and reach 50 hPa.</summary>
/// <remarks>They follow the terrain, or else are the same pressures everywhere, which run on below the ground.</remarks>
internal sealed class ColumnField
{
    private const double Top = 5e3;

    private readonly double[] _temperature, _pressure, _humidity, _heights;
    private readonly double[] _ground, _groundTemperature, _groundHumidity;
    private readonly double[][] _results;
    private readonly Levels _levels;

    public ColumnField(int width, int count, bool levelsFastest, bool followsTerrain = true)
    {
        var random = new Random(1);
        _levels = new(count, levelsFastest ? 1 : width);
        (_temperature, _pressure, _humidity) = (new double[width * count], new double[width * count], new double[width * count]);
        (_ground, _groundTemperature, _groundHumidity) = (new double[width], new double[width], new double[width]);
        _heights = new double[width * count];
        _results = [.. Enumerable.Range(0, 6).Select(_ => new double[width])];
        for (int column = 0; column < width; column++)
        {
            double ground = Between(8.5e4, 1.02e5), warmth = Between(285, 305), tropopause = Between(200, 220);
            double exponent = Between(0.17, 0.22), wetness = Between(0.5, 0.95), lowest = followsTerrain ? ground : 1e5;
            (_ground[column], _groundTemperature[column], _groundHumidity[column]) = (ground + 25, warmth, 0.95 * wetness);
            for (int level = 0; level < count; level++)
            {
                int i = levelsFastest ? column * count + level : level * width + column;
                double sigma = lowest / ground * Math.Pow(Top / lowest, Math.Pow(level / (count - 1.0), 1.6));
                _pressure[i] = sigma * ground;
                _temperature[i] = Math.Max(tropopause, warmth * Math.Pow(sigma, exponent)) + Between(-0.5, 0.5);
                _humidity[i] = wetness * Math.Min(1, sigma) * Between(0.9, 1);
            }
        }

        Humidity.SpecificHumidityFromRelativeHumidity<double>(_temperature, _pressure, _humidity, _humidity);
        Humidity.SpecificHumidityFromRelativeHumidity<double>(_groundTemperature, _ground, _groundHumidity, _groundHumidity);

        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
    }

    public int Length => _pressure.Length;

    private ConvectiveEnergy<double> SixResults => new()
    {
        Cape = _results[0],
        Cin = _results[1],
        OriginPressure = _results[2],
        CondensationPressure = _results[3],
        FreeConvectionPressure = _results[4],
        EquilibriumPressure = _results[5],
    };

    /// <summary>The mean number of levels that lie within a depth of a column's lowest.</summary>
    public double LevelsWithin(double depth)
    {
        int within = _pressure.Where((p, i) => p >= _pressure[i - i / _levels.Stride % _levels.Count * _levels.Stride] - depth).Count();
        return (double)within / _ground.Length;
    }

    public Action Convection(LiftedParcel parcel) => () =>
        Vertical.Convection(_temperature, _pressure, _humidity, _levels, SixResults, parcel);

    public void ConvectionAboveGround() => ConvectionIn(
        new() { BottomPressure = _ground, BottomTemperature = _groundTemperature, BottomSpecificHumidity = _groundHumidity });

    /// <summary>The dearest layer: both ends are interpolated, and the top drops next to nothing.</summary>
    public void ConvectionBetweenBounds() => ConvectionIn(new() { BottomPressure = _ground, TopPressure = Top + 1 });

    public void PrecipitableWater() => Vertical.PrecipitableWater<double>(_pressure, _humidity, _levels, _results[0]);

    public void Heights() => Vertical.Heights<double>(_temperature, _pressure, _humidity, _levels, default, _heights);

    public void Downdraft() => Vertical.Downdraft<double>(
        _temperature, _pressure, _humidity, _levels, default,
        new() { Cape = _results[0], OriginPressure = _results[1], Temperature = _results[2] });

    public override string ToString() =>
        $"{Length / _levels.Count} × {_levels.Count}, levels {(_levels.Stride == 1 ? "fastest" : "slowest")}";

    private void ConvectionIn(Layer<double> layer) =>
        Vertical.ConvectionInLayer(_temperature, _pressure, _humidity, _levels, layer, SixResults);
}
