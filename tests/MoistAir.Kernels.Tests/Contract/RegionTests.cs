using System.Numerics.Tensors;

namespace MoistAir.Kernels.Tests;

/// <summary>Regions as values, and fields as spans.</summary>
public sealed class RegionTests
{
    [Fact]
    public void Regions_AreEqualWhereTheySelectTheSame()
    {
        Region region = new([3, 8], [0.., 2..^2]), same = new([3, 8], [0..3, ^6..6]);
        Assert.True(region == same && region.Equals((object)same) && region.GetHashCode() == same.GetHashCode());
        Assert.Equal(new Execution { Region = region }, new Execution { Region = same });
        Region?[] others = [null, new([3, 8], [0.., 1..5]), new([3, 9], [0.., 2..6]), new([8], [2..6])];
        Assert.All(others, other => Assert.True(region != other));
        Assert.Equal("[0..3, 2..6] of [3, 8]", region.ToString());
    }

    [Fact]
    public void SenselessRegions_ThrowWhereTheyAreMade()
    {
        foreach (Range range in (Range[])[0..9, 9.., ^9.., 5..4, 5..^4])
        {
            var refusal = Assert.Throws<ArgumentOutOfRangeException>("ranges", () => new Region([3, 8], [0.., range]));
            Assert.StartsWith("ranges[1]", refusal.Message);
        }

        Assert.Throws<ArgumentException>("ranges", () => new Region([3, 8], [0..]));
        Assert.Throws<ArgumentException>("ranges", () => new Region([3], [0.., 0..]));
        Assert.Throws<ArgumentException>("lengths", () => new Region([], []));
        Assert.Throws<ArgumentOutOfRangeException>("lengths", () => new Region([-3, -8], [0.., 0..]));
        Assert.Throws<ArgumentOutOfRangeException>("lengths", () => new Region([1 << 16, 1 << 16, 1 << 16, 1 << 16], [0.., 0.., 0.., 0..]));
    }

    [Fact]
    public void AFieldWithoutElements_IsServed()
    {
        double[] excess = [1];
        Saturation.VaporPressure(280.0, excess, execution: new() { Region = new([4, 0], [1.., 0..]) });
        Assert.Equal([1], excess);
    }

    [Fact]
    public void AFlatSpan_IsTheArraysOwnMemory_WithTheLastIndexFastest()
    {
        var (plane, field, series) = (new float[2, 3], new double[2, 3, 4], new double[2, 3, 4, 5]);
        Assert.Equal((6, 24, 120), (plane.AsFlatSpan().Length, field.AsFlatSpan().Length, series.AsFlatSpan().Length));
        (plane.AsFlatSpan()[3], field.AsFlatSpan()[13], series.AsFlatSpan()[67]) = (1, 2, 3);
        Assert.Equal((1, 2, 3), (plane[1, 0], field[1, 0, 1], series[1, 0, 1, 2]));
        Assert.True(new double[3, 0].AsFlatSpan().IsEmpty);
        Assert.Throws<ArgumentNullException>("field", () => ((double[,])null!).AsFlatSpan());
    }

    [Fact]
    public void AFlatSpan_NeedsADenseTensor()
    {
        Tensor<double> tensor = Tensor.Create([0.0, 1, 2, 3, 4, 5], [3, 2]);
        tensor.AsFlatSpan()[3] = 9;
        Assert.Equal(9, tensor[1, 1]);
        Assert.Equal([2, 9, 4, 5], tensor.Slice(1.., ..).AsFlatSpan().ToArray());
        Assert.True(Tensor<double>.Empty.AsFlatSpan().IsEmpty);
        Tensor<double>[] others = [tensor.Slice(.., ..1), Tensor.Transpose(tensor), Tensor.Create([0.0, 1], [3, 2], [0, 1]), null!];
        Assert.All(others, other => Assert.Equal("field", Assert.ThrowsAny<ArgumentException>(() => other.AsFlatSpan()).ParamName));
    }
}
