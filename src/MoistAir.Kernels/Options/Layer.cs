namespace MoistAir.Kernels;

/// <summary>The part of each column that counts. The default is the whole column.</summary>
/// <remarks>
/// <para>Each input is optional, and is a single value or has one value per column. With the surface pressure and the values at 2 m, a
/// layer puts the ground into data on pressure levels.</para>
/// <para>Levels below the bottom and above the top are dropped, and a level is added at each. What is not given there is interpolated,
/// T in ln p and q in p. Below the lowest level, air keeps that level's θ and q. A top above the column changes nothing.</para>
/// <para>A column is NaN if one of these inputs is NaN or out of range, or if it is left with no depth. A level below the bottom whose
/// T or q is out of range counts as missing.</para>
/// </remarks>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct Layer<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    internal readonly Input<T> Bottom, Temperature, Humidity, Top;

    /// <summary>Where the layer begins, in Pa, from 1e-6 to 1e8; by default at the lowest level.</summary>
    public Input<T> BottomPressure { get => Bottom; [MethodImpl(Entry)] init => Bottom = value; }

    /// <summary>The temperature at the bottom, in K, within the range of the constants. It needs a bottom pressure.</summary>
    public Input<T> BottomTemperature { get => Temperature; [MethodImpl(Entry)] init => Temperature = value; }

    /// <summary>The specific humidity at the bottom, in kg/kg, from −0.01 to 1. It needs a bottom pressure.</summary>
    public Input<T> BottomSpecificHumidity { get => Humidity; [MethodImpl(Entry)] init => Humidity = value; }

    /// <summary>Where the layer ends, in Pa, from 1e-6 to 1e8; by default at the highest level.</summary>
    public Input<T> TopPressure { get => Top; [MethodImpl(Entry)] init => Top = value; }
}

/// <summary>The inputs of a <see cref="Layer{T}"/>, by the names of its properties.</summary>
internal enum LayerInput
{
    BottomPressure,
    BottomTemperature,
    BottomSpecificHumidity,
    TopPressure,
}
