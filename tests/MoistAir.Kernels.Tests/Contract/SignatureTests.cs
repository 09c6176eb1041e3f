using MoistAir.Kernels.Engine;
using MoistAir.Kernels.Ranges;
using MoistAir.Kernels.Simd;

namespace MoistAir.Kernels.Tests;

/// <summary>Every list of inputs gets its range checks, also one that no kernel has yet.</summary>
public sealed class SignatureTests
{
    private static readonly ValidRanges Ranges = ThermodynamicConstants.Default.Coefficients.Ranges;

    [Fact]
    public void EveryQuantity_IsCheckedOnItsOwn() => Assert.All(
        Enum.GetValues<Quantity>().Except([Quantity.None, Quantity.Count]),
        quantity => AssertEachIsChecked([quantity]));

    [Fact]
    public void EveryMixOfWater_IsCheckedAloneAndInSum()
    {
        Quantity[] kinds = [Quantity.Vapor, Quantity.Liquid, Quantity.Ice, Quantity.Pressure];
        foreach (Quantity[] inputs in from a in kinds from b in kinds from c in kinds select new[] { a, b, c }.Distinct().ToArray())
        {
            AssertEachIsChecked(inputs);
            bool isSummed = inputs.Zip(inputs[1..]).Any(pair => pair.First != Quantity.Pressure && pair.Second != Quantity.Pressure);
            double[] plenty = [.. inputs.Select(_ => 0.6)];
            Assert.Equal(isSummed, double.IsNaN(Run(inputs, plenty)));
            Assert.Equal(isSummed, Record.Exception(() => Run(inputs, plenty, Execution.Checked)) is ArgumentOutOfRangeException);
        }
    }

    private static void AssertEachIsChecked(Quantity[] inputs)
    {
        double[] lowest = [.. inputs.Select(input => Ranges.Describe(input).Min)];
        Assert.Equal(1, Run(inputs, lowest));
        for (int k = 0; k < inputs.Length; k++)
        {
            foreach (double bad in (double[])[Math.BitDecrement(lowest[k]), Math.BitIncrement(Ranges.Describe(inputs[k]).Max), double.NaN])
            {
                Assert.Equal(double.NaN, Run(inputs, [.. lowest[..k], bad, .. lowest[(k + 1)..]]));
            }
        }
    }

    private static double Run(Quantity[] inputs, double[] x, Execution execution = default)
    {
        double[] result = [0];
        One.Inputs = Signature.Of(inputs[0], inputs.ElementAtOrDefault(1), inputs.ElementAtOrDefault(2));
        var given = new Inputs<double>(x[0], x.ElementAtOrDefault(1), x.ElementAtOrDefault(2));
        Call.Run(default(One), given, result, ThermodynamicConstants.Default, execution);
        return result[0];
    }

    /// <summary>Gives 1 whatever its inputs are, so only a range check can make it NaN.</summary>
    private readonly struct One : IKernel, IFormula
    {
        public static Signature Inputs { get; set; }

        public void Run(ref Batch batch) => batch.Return(this);

        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V> => 1;
    }
}
