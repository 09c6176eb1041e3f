namespace MoistAir.Kernels.Tests;

/// <summary>docs/reference.md lists what the library has.</summary>
public sealed class ReferencePageTests
{
    [Fact]
    public void ThePage_ListsEveryKernel() => Assert.Equal(Kernel.All.Select(kernel => kernel.Name), ReferencePage.Kernels.Keys);

    [Fact]
    public void ThePage_ListsEveryFormula() => Assert.All(Setting.NamedFormulas.Keys, name =>
        Assert.True(ReferencePage.Formulas.Contains(name), $"SaturationFormula.{name} has no row in docs/reference.md."));

    [Fact]
    public void ThePage_HasOneRangeForEveryInput() => Assert.Equal(
        Kernel.All.SelectMany(kernel => kernel.Inputs).Distinct().Order(),
        ReferencePage.Rows("Input").SelectMany(row => row["Input"].Split(", ")).Order());

    [Theory, ClassData<EveryKernel>]
    public void ARow_HasTheKernelsInputsAndOptions(string name)
    {
        var kernel = Kernel.Named(name);
        Assert.Equal(kernel.Inputs, ReferencePage.RowOf(name).Inputs);
        Assert.Equal(kernel.Marks, ReferencePage.RowOf(name).Traits & Traits.Marked);
        Assert.Equal(kernel.TakesSurface, kernel.Has(Traits.TakesSurface));
        Assert.Equal(kernel.TakesConstants, !kernel.Has(Traits.NoConstants));

        double[][] columns = Samples.Realistic<double>(kernel, 40);
        Assert.Equal(!Results(SaturationFormula.Tetens).SequenceEqual(Results(SaturationFormula.Ifs)), kernel.Has(Traits.NeedsEs));

        IEnumerable<double> Results(SaturationFormula formula) => kernel.On(columns, Setting.Of(formula)).Run().SelectMany(r => r);
    }
}
