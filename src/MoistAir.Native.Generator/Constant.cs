namespace MoistAir.Native.Generator;

/// <summary>A number in the constants, by the name that the bindings and moistair-inline give it.</summary>
internal sealed record Constant(PropertyInfo Property, PropertyInfo? Part)
{
    /// <summary>In the order of the source, with those one level down as <c>DryAir.MolarMass</c>.</summary>
    public static IEnumerable<Constant> All => Properties(typeof(ThermodynamicConstants)).SelectMany(property =>
        property.PropertyType == typeof(double) ? [new Constant(property, null)]
        : Properties(property.PropertyType).Where(p => p.PropertyType == typeof(double)).Select(p => new Constant(property, p)));

    public string Name => Part is null ? Property.Name : $"{Property.Name}.{Part.Name}";

    /// <summary>It follows from a molar mass, and is set by changing that.</summary>
    public bool IsGasConstant =>
        Name is nameof(ThermodynamicConstants.DryAirGasConstant) or nameof(ThermodynamicConstants.VaporGasConstant);

    public bool CanBeSet => Property.CanWrite || IsGasConstant;

    private static IEnumerable<PropertyInfo> Properties(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance).OrderBy(property => property.MetadataToken);
}
