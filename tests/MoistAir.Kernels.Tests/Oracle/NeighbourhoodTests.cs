namespace MoistAir.Kernels.Tests;

/// <summary>The judge of the oracle tests excuses no more than the promise does.</summary>
public sealed class NeighbourhoodTests
{
    [Theory]
    [InlineData("Mixture.State", new[] { 50, 1e5, 0.01, 0, 0 }, "GasConstant HeatCapacity Density VirtualTemperature PotentialTemperature")]
    [InlineData("Saturation.Properties", new[] { 50, 1e5 }, "LiquidFraction")]
    public void WhereEsUnderflows_ResultsWithoutEsAreStillJudged(string name, double[] x, string judged)
    {
        var kernel = Kernel.Named(name);
        var setting = new Setting(Setting.Widened);
        var oracle = new Neighbourhood<float>(kernel, setting, x);
        double[] wrong = [.. kernel.Oracle(x, setting).Select(value => 1.01 * value)];

        Assert.Equal(judged.Split(' '), kernel.Results.Where((_, result) => oracle.Fault(result, wrong[result], []) is not null));
    }
}
