namespace MoistAir.Kernels.Tests;

/// <summary>The accuracy promise, against values computed with 50 digits.</summary>
public sealed class ReferenceTests
{
    [Theory, ClassData<EveryKernel>]
    public void DoubleValues_KeepThePromise(string name) => AssertAll(name, row => row.ValueError<double>(), row => row.K);

    [Theory, ClassData<EveryKernel>]
    public void FloatValues_KeepThePromise(string name) => AssertAll(name, row => row.ValueError<float>(), row => row.K);

    [Theory, ClassData<EveryKernel>]
    public void ScalarValues_KeepThePromise(string name) => AssertAll(name, row => row.ScalarError(), row => row.K);

    [Theory, ClassData<EveryKernel>]
    public void DoubleDerivatives_KeepThePromise(string name) =>
        AssertAll(name, row => row.DerivativeErrors<double>().Max(), _ => Promise.DerivativeTolerance<double>());

    [Theory, ClassData<EveryKernel>]
    public void FloatDerivatives_KeepThePromise(string name) =>
        AssertAll(name, row => row.DerivativeErrors<float>().Max(), _ => Promise.DerivativeTolerance<float>());

    private static void AssertAll(string name, Func<ReferenceRow, double> error, Func<ReferenceRow, double> bound)
    {
        var rows = ReferenceRow.Of(Kernel.Named(name));
        Assert.NotEmpty(rows);
        var worst = rows.MaxBy(row => error(row) / bound(row))!;
        Assert.True(error(worst) <= bound(worst), $"{worst}: the error is {error(worst):G3}, the bound {bound(worst)}.");
    }
}
