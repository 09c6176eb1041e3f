namespace MoistAir.Kernels.Tests;

/// <summary>A kernel's remarks say what its code does, and what the tests hold it to.</summary>
public sealed class TooltipTests
{
    [Theory, ClassData<EveryExactKernel>]
    public void TheRemarks_GiveTheTestedErrorBound(string name) =>
        Assert.Contains($"Error: in usual air, at most {Promise.K(Kernel.Named(name))} times ", Remarks(name));

    [Theory, ClassData<EveryKernel>]
    public void TheRemarks_SayWhetherDerivativesAreRefused(string name) => Assert.Equal(
        Kernel.Named(name).Has(Traits.OwnSlopes), Remarks(name).Contains("refuses <see cref=\"M:MoistAir.Kernels.Input.WithDerivative"));

    private static string Remarks(string name) => XmlDocs.Of(name).Element("remarks")!.ToString();
}
