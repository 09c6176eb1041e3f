namespace MoistAir.Native.Generator;

/// <summary>What the library offers, found by reflection.</summary>
internal static class Api
{
    public static Assembly Library { get; } = typeof(Input).Assembly;

    /// <summary>A kernel is a public static method that takes an input and returns nothing.</summary>
    public static Kernel[] Kernels { get; } =
    [
        .. Library.GetExportedTypes().OrderBy(type => type.FullName, StringComparer.Ordinal)
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static).OrderBy(method => method.MetadataToken))
            .Where(method => method.ReturnType == typeof(void) && method.GetParameters().Any(p => Parameter.IsInput(p.ParameterType)))
            .Select(method => new Kernel(method)),
    ];

    public static IEnumerable<(Kernel Kernel, Precision Precision)> Exports =>
        Kernels.SelectMany(kernel => kernel.Precisions.Select(precision => (kernel, precision)));

    /// <summary>One parameter for each struct of results.</summary>
    public static IEnumerable<(Parameter Results, Precision Precision)> ResultTypes => Exports
        .SelectMany(export => export.Kernel.With(Role.Results).Select(results => (results, export.Precision)))
        .DistinctBy(each => (Snake(each.results.Type), each.Precision));

    /// <summary>The members of every enum that a kernel takes.</summary>
    public static IEnumerable<(string Name, int Value, string Summary)> Choices => Kernels
        .SelectMany(kernel => kernel.With(Role.Choice)).Select(choice => choice.Type).Distinct()
        .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
        .Select(member => (
            $"moistair_{Snake(member.DeclaringType!)}_{Snake(member.Name)}",
            (int)member.GetRawConstantValue()!,
            Documentation.Summary(member)));

    public static IEnumerable<Constant> Constants => Constant.All;

    /// <summary>The ready-made values that a type has of itself: presets, or saturation formulas.</summary>
    public static IEnumerable<PropertyInfo> Instances<T>() =>
        Properties(typeof(T), BindingFlags.Static).Where(property => property.PropertyType == typeof(T));

    /// <summary>In the order of the source, which thereby fixes the layout of a C struct.</summary>
    public static PropertyInfo[] Properties(Type type, BindingFlags kind = BindingFlags.Instance) =>
        [.. type.GetProperties(BindingFlags.Public | kind).OrderBy(property => property.MetadataToken)];
}

internal sealed record Precision(string Suffix, string Type, int Bytes)
{
    public static Precision[] Both { get; } = [new("f64", "double", 8), new("f32", "float", 4)];
}
