using System.Numerics;

namespace MoistAir.Kernels.Tests;

/// <summary>What a call with a layer refuses, before it writes, and what it lets pass.</summary>
public abstract class LayerCallTests<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Width = 6, Count = 9, Stride = 3;

    private readonly Field<T> _field = new Field<T>([.. Enumerable.Repeat(SampleColumn.Analysis, Width)], Stride)
        .With([.. Enumerable.Range(0, Width).Select(i => new SampleLayer(i == 4 ? 9e4 : 1.01e5, 300, 0.01, 2e4))]);

    private readonly Memory<T> _result = Bits.Sentinels<T>(Width * Count + 1);

    private Action[] Calls =>
    [
        () => _field.ConvectionInLayer(default, [.. new Memory<T>[8], _result]), () => _field.PrecipitableWaterInLayer(_result),
        () => _field.Thickness(_result), () => _field.Heights(_result), () => _field.Downdraft(_result),
    ];

    [Theory, ClassData<EveryLayerInput>]
    public void AnInputThatDoesNotFit_IsRefused(int input, string name)
    {
        foreach (var (argument, cause) in ((Argument<T>, string)[])[
            (new(new T[Width - 1]), "has 5 elements, but the field has 6 columns"), (new(new T[Width * Count]), "has 54 elements"),
            (new(Memory<T>.Empty), "has 0 elements"), (new(new T[4], Repeat: 1), "broadcasts 4 values"),
            (_field.Layer[input] with { Derivative = new T[Width] }, "asks for a derivative")])
        {
            _field.Layer[input] = argument;
            AssertRefused($"{name} {cause}", "layer");
        }
    }

    [Fact]
    public void BottomAirWithoutItsPressure_IsRefused()
    {
        _field.Layer[0] = default;
        AssertRefused("layer.BottomTemperature is set without layer.BottomPressure", "layer");
        _field.Layer[1] = default;
        AssertRefused("layer.BottomSpecificHumidity is set without layer.BottomPressure", "layer");
    }

    [Theory, ClassData<EveryLayerInput>]
    public void AResultOverAnInput_IsRefused(int input, string name)
    {
        _field.Layer[input] = new(_result[..Width]);
        AssertRefused($"overlaps {name}", "results", "destination");
    }

    [Fact]
    public void Heights_NeedTheWholeField_AndKeepAnExcess()
    {
        var tooShort = Assert.Throws<ArgumentException>("destination", () => _field.Heights(_result[2..]));
        Assert.Contains("its length is 53, and the call's is 54", tooShort.Message);
        Assert.Throws<ArgumentException>("destination", () => _field.Heights(_field.Temperature.Values!.Value));
        _field.Heights(_result);
        Assert.Equal(Width * Count, _result.Span.IndexOf(Bits.Sentinels<T>(1)[0]));

        _field.Layer[3] = new(_result[^(Width + 1)..^1]);
        Assert.Throws<ArgumentException>("destination", () => _field.Heights(_result));
    }

    [Theory, ClassData<EveryLayerInput>]
    public void Checked_LetsNaNPass_AndNamesAValueOutOfRange(int input, string name)
    {
        Span<T> values = _field.Layer[input].Values!.Value.Span;
        values[1] = T.NaN;
        _field.Execution = Execution.Checked;
        Assert.Equal([false, true, false, false, false, false], _field.RunInLayer()[0].Select(T.IsNaN));
        values[5] = T.CreateTruncating(-9999);
        AssertRefused($"{name}[5] is -9999, outside the valid range", "layer");
    }

    [Fact]
    public void Checked_LetsFillValuesPassOnlyBelowTheBottom()
    {
        // These are the lowest three levels of column 4, whose bottom lies above two of them.
        const int Lowest = Stride * Count + 1, Second = Lowest + Stride, Third = Second + Stride;
        Span<T> t = _field.Temperature.Values!.Value.Span, q = _field.Humidity.Values!.Value.Span;
        T[][] expected = _field.RunInLayer();
        t[Lowest] = q[Second] = T.CreateTruncating(-9999);
        _field.Execution = Execution.Checked;
        Bits.AssertSame(expected, _field.RunInLayer(), "Checked");

        q[Third] = q[Second];
        AssertRefused($"specificHumidity[{Third}] is -9999", "specificHumidity");
        _field.Pressure.Values!.Value.Span[Lowest] = T.CreateTruncating(1e20);
        q[Third] = T.Zero;
        AssertRefused($"[{Lowest}] is", "temperature", "pressure");
    }

    [Fact]
    public void OnOneThread_NothingIsAllocated()
    {
        _field.Execution = Execution.Checked;
        Assert.All(Calls[1..], call =>
        {
            call();
            long before = GC.GetAllocatedBytesForCurrentThread();
            call();
            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        });
    }

    private void AssertRefused(string cause, params string[] parameters)
    {
        Assert.All(Calls, call =>
        {
            var refusal = Assert.ThrowsAny<ArgumentException>(call);
            Assert.Contains(refusal.ParamName, parameters);
            Assert.Contains(cause, refusal.Message);
            Assert.Equal(_field.Execution.ThrowOnOutOfRange, refusal is ArgumentOutOfRangeException);
        });
        Bits.AssertSame(Bits.Sentinels<T>(_result.Length), _result.ToArray(), "After a refusal");
    }
}

public sealed class DoubleLayerCallTests : LayerCallTests<double>;

public sealed class FloatLayerCallTests : LayerCallTests<float>;

/// <summary>Each input of a layer: its place, and its name in a message.</summary>
public sealed class EveryLayerInput() : TheoryData<int, string>(
    (0, "layer.BottomPressure"), (1, "layer.BottomTemperature"), (2, "layer.BottomSpecificHumidity"), (3, "layer.TopPressure"));
