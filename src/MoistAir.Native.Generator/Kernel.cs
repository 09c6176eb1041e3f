namespace MoistAir.Native.Generator;

/// <summary>One public kernel.</summary>
internal sealed class Kernel(MethodInfo method)
{
    public string FullName => $"{method.DeclaringType!.FullName}.{method.Name}";

    /// <summary>The Fortran name, and the stem of the C names.</summary>
    public string Name => $"{Snake(method.DeclaringType!)}_{Snake(method.Name)}";

    public Parameter[] Parameters { get; } = [.. method.GetParameters().Select(parameter => new Parameter(parameter))];

    public IEnumerable<Precision> Precisions => Precision.Both.Take(method.IsGenericMethod ? 2 : 1);

    /// <summary>Whether it takes whole vertical columns, and not single elements.</summary>
    public bool IsOnColumns => With(Role.Levels).Any();

    /// <summary>Whether it is on columns, and yet its result has the field's whole shape.</summary>
    public bool HasResultPerLevel => method.DeclaringType == typeof(Vertical) && method.Name == nameof(Vertical.Heights);

    /// <summary>The optional inputs of its layer, if it takes one.</summary>
    public IEnumerable<PropertyInfo> LayerInputs => With(Role.Layer).SelectMany(layer => layer.Members);

    /// <summary>Kernels on columns, and those that come in double only, take none. Any other that takes none is marked.</summary>
    public bool HasDerivatives => method.IsGenericMethod && !IsOnColumns && !method.IsDefined(typeof(Kernels.Engine.OwnSlopesAttribute));

    /// <summary>What the kernel computes, and the unit and range of each argument that is its own.</summary>
    public IEnumerable<string> Description =>
    [
        Documentation.Summary(method),
        .. Documentation.Remarks(method),
        .. Parameters.Where(p => p.Role is not (Role.Results or Role.Constants or Role.Execution))
            .Select(p => $"{p.Name}: {p.Description}"),
    ];

    /// <summary>The names of its results: the destination, or the members of its struct.</summary>
    public IEnumerable<string> ResultNames =>
        With(Role.Destination).Select(p => p.Name).Concat(With(Role.Results).SelectMany(p => p.Members).Select(m => Snake(m.Name)));

    public string Symbol(Precision precision) => $"moistair_{Name}_{precision.Suffix}";

    public IEnumerable<Parameter> With(Role role) => Parameters.Where(parameter => parameter.Role == role);
}

internal enum Role
{
    Input,
    Levels,
    Layer,
    Destination,
    Results,
    Surface,
    Parcel,
    Choice,
    Constants,
    Execution,
}

/// <summary>One parameter of a kernel. A type that the C ABI has no form for stops the build.</summary>
internal sealed class Parameter(ParameterInfo parameter)
{
    public string Name => Snake(parameter.Name!);

    public Type Type => parameter.ParameterType;

    public string Description => Documentation.Of(parameter);

    public PropertyInfo[] Members => Api.Properties(Type);

    public Role Role =>
        IsInput(Type) ? Role.Input
        : Is(Type, typeof(Span<>)) ? Role.Destination
        : Is(Type, typeof(Layer<>)) ? Role.Layer
        : Type.IsByRefLike && Members.All(member => Is(member.PropertyType, typeof(Span<>))) ? Role.Results
        : Type == typeof(Surface) ? Role.Surface
        : Type == typeof(Levels) ? Role.Levels
        : Type == typeof(LiftedParcel) ? Role.Parcel
        : Type.IsEnum ? Role.Choice
        : Type == typeof(ThermodynamicConstants) ? Role.Constants
        : Type == typeof(Execution) ? Role.Execution
        : throw new NotSupportedException($"{parameter.Member.Name} takes a {Type}, which has no native form.");

    public static bool IsInput(Type type) => Is(type, typeof(Input<>));

    private static bool Is(Type type, Type definition) => type.IsGenericType && type.GetGenericTypeDefinition() == definition;
}
