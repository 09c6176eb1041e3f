using System.Numerics;

namespace MoistAir.Kernels.Tests;

internal static class Refusals
{
    /// <summary>The call throws, names the parameter, and leaves every destination as it was. Gives the message.</summary>
    public static string AssertRefused<T>(this Invocation<T> call, string parameter) where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[][] before = [.. call.Destinations.Select(destination => destination.ToArray())];
        var refusal = Assert.ThrowsAny<ArgumentException>(call.Call);
        Assert.Equal(parameter, refusal.ParamName);
        Assert.Equal(call.E.ThrowOnOutOfRange, refusal is ArgumentOutOfRangeException);
        Bits.AssertSame(before, [.. call.Destinations.Select(destination => destination.ToArray())], "After a refusal");
        return refusal.Message;
    }
}
