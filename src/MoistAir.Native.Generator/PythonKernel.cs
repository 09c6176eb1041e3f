using System.Text.RegularExpressions;
using static MoistAir.Native.Generator.Python;

namespace MoistAir.Native.Generator;

/// <summary>Writes the Python function of one kernel, and the description that it hands to <c>moistair._dispatch</c>.</summary>
internal sealed class PythonKernel(Kernel kernel, int index)
{
    private const string Margin = "    ", InLayer = "InLayer";

    private static readonly Keyword[] VerticalAxis =
    [
        new("axis", "int | None", "None", "The vertical axis, counted in the shape that the inputs broadcast to."),
        new("dim", "Hashable | None", "None", "The name of the vertical dimension of DataArrays. Give either this or axis."),
    ];

    // A kernel in a layer has the name and the documentation of its twin for whole columns, whose place it takes.
    private readonly MethodInfo _method = Api.Library.GetType(kernel.FullName[..kernel.FullName.LastIndexOf('.')])!
        .GetMethod(kernel.FullName.Split('.')[^1].Replace(InLayer, ""))!;

    private readonly Parameter[] _inputs = [.. kernel.With(Role.Input)];
    private readonly PythonInputs _optional = new(kernel);
    private readonly Parameter? _results = kernel.With(Role.Results).SingleOrDefault();

    /// <summary>One parameter of the function, after its inputs.</summary>
    private sealed record Keyword(string Name, string Hint, string Default, string Description);

    public Type Class => _method.DeclaringType!;

    public bool HasTwinInLayer => Api.Kernels.Any(other => other.FullName == kernel.FullName + InLayer);

    public string Function => Snake(_method.Name);

    /// <summary>Those that are generated for it: the named tuple of its results, and its enums.</summary>
    public IEnumerable<Type> Types => kernel.Parameters.Where(p => p.Role is Role.Results or Role.Choice)
        .Select(p => p.Type.IsGenericType ? p.Type.GetGenericTypeDefinition() : p.Type);

    private string FullName => string.Join('.', [.. Package(Class), Snake(Class.Name), Function]);

    private string Returns => _results is null ? "Array" : PythonTypes.Name(_results.Type);

    private IEnumerable<(string Name, string Description)> Results =>
        _results?.Members.Select(member => (Snake(member.Name), Documentation.Summary(member)))
        ?? [(ResultName(), kernel.With(Role.Destination).Single().Description)];

    private IEnumerable<Keyword> Options => kernel.Parameters.Where(PythonForwarders.IsOption).Where(p => p.Role != Role.Execution)
        .Select(Option);

    public string Define()
    {
        string spec = $"_{Function.ToUpperInvariant()}";
        string[] arguments =
        [
            spec, Tuple(_inputs.Select(input => input.Name)), Tuple(Options.Select(option => option.Name)),
            _results is null ? "None" : "results", kernel.IsOnColumns ? "axis, dim" : kernel.HasDerivatives ? "derivative" : "None",
            "out", "max_threads", "check_ranges",
            .. _optional.Keywords.Any() ? new[] { "keywords" } : [],
        ];
        string[] overloads = !kernel.HasDerivatives ? [] :
        [
            $"@overload\n{Signature(Keywords("None", "None"), Returns)}\n{Margin}...",
            $"@overload\n{Signature(Keywords("str | Sequence[str]", ""), "Arrays")}\n{Margin}...",
        ];
        Keyword[] keywords = Keywords("str | Sequence[str] | None", "None");
        string returns = kernel.HasDerivatives ? "Array" : Returns;
        string[] names = [.. _optional.Keywords.Select(input => input.Name)];
        string function = Lines(
        [
            Signature(keywords, returns),
            Docstring(Margin, Help(keywords)),
            .. names is [] ? [] : new[] { $"{Margin}keywords = ({List(names, "\n        ")})" },
            $"{Margin}returned: {returns} = {(kernel.IsOnColumns ? "call_on_columns" : "call")}({List(arguments, "\n        ")})",
            $"{Margin}return returned",
        ]);
        return string.Join("\n\n\n", [$"{spec} = {Describe()}", .. overloads, function]);
    }

    private string Describe() => $"""
        Kernel(
            name={Quote(FullName)},
            index={index},
            inputs={Rows(_inputs.Select(input => Variable(input.Name, input.Description)))},
            results={Rows(Results.Select(result => Variable(result.Name, result.Description)))},
            result_type={(_results is null ? "None" : Returns)},
            options={Tuple(Options.Select(option => Tuple([Quote(option.Name), option.Hint.Split(' ')[0]])))},
            has_float32={kernel.Precisions.Count() > 1},
            keywords={Rows(_optional.Keywords.Select(k => $"Variable({Quote(k.Name)}, {Quote(k.Unit)}, {Quote(k.StandsFor)})"))},
            keeps_levels={kernel.HasResultPerLevel},
        )
        """;

    private Keyword Option(Parameter p) => p.Role switch
    {
        Role.Surface => new(p.Name, "Surface", "Surface.LIQUID", WithSurfaceNames(p.Description)),
        Role.Parcel => new(p.Name, "LiftedParcel", "LiftedParcel.surface_based()", p.Description),
        Role.Constants => new(p.Name, "Constants | None", "None", "The physical constants; the preset \"Default\" if None."),
        Role.Choice => new(p.Name, p.Type.Name, $"{p.Type.Name}.{DefaultChoice(p)}", p.Description),
        _ => throw new NotSupportedException($"{kernel.FullName} takes a {p.Type}, which has no Python form."),
    };

    private string DefaultChoice(Parameter p) =>
        PythonTypes.Member(_method.GetParameters().Single(each => Snake(each.Name!) == p.Name).DefaultValue!.ToString()!);

    private Keyword[] Keywords(string derivativeHint, string derivativeDefault)
    {
        Keyword results = new("results", "str | Sequence[str] | None", "None", "The results to compute; all if None. The rest are None.");
        Keyword derivative = new("derivative", derivativeHint, derivativeDefault,
            "The name of an input, or several. The call then returns (value, slope, ...), with the derivative of its one result by each.");
        return
        [
            .. _optional.Keywords.Select(input => new Keyword(input.Name, "ArrayLike | None", "None", input.Description)),
            .. kernel.IsOnColumns ? VerticalAxis : [],
            .. Options,
            .. _results is null ? [] : new[] { results },
            .. kernel.HasDerivatives ? new[] { derivative } : [],
            new("out", "Out", "None", "A NumPy array to write to, or a tuple of them in the order of what is returned."),
            new("max_threads", "int", "1", "How many threads may share the call. The results do not depend on it."),
            new("check_ranges", "bool", "False", "Whether an input outside its range raises ValueError, in place of giving NaN."),
        ];
    }

    private string Signature(Keyword[] keywords, string returns) => Lines(
    [
        $"def {Function}(",
        .. _inputs.Select(input => $"{Margin}{_optional.Declare(input.Name)},"),
        $"{Margin}*,",
        .. keywords.Select(each => $"{Margin}{each.Name}: {each.Hint}{(each.Default is "" ? "" : " = ")}{each.Default},"),
        $") -> {returns}:",
    ]);

    private string Help(Keyword[] keywords) => Blocks(
    [
        .. Documentation.Remarks(_method).Prepend(Documentation.Summary(_method))
            .Concat(kernel.With(Role.Layer).SelectMany(_ => Documentation.Remarks(typeof(Layer<>)).Skip(1)))
            .Select(text => Comment(Margin, [WithPythonNames(text)])),
        Section("Args", [.. _inputs.Select(p => (p.Name, p.Description)), .. keywords.Select(k => (k.Name, k.Description))]),
        Section("Returns", Results.Select(result => (result.Name, Regex.Replace(result.Description, "^Receives t", "T")))),
    ]);

    /// <summary>
    /// The function's name without what it is computed from. The class's name goes before it where the summary has it so, as in
    /// "the saturation vapor pressure".
    /// </summary>
    private string ResultName()
    {
        string name = Function.Split("_from_")[0], qualified = $"{Snake(Class.Name)}_{name}";
        return Documentation.Summary(_method).Contains($"the {qualified.Replace('_', ' ')}") ? qualified : name;
    }

    private static string Section(string title, IEnumerable<(string Name, string Description)> entries) =>
        $"{Margin}{title}:\n{Comment(Margin + Margin, entries.Select(entry => $"{entry.Name}: {WithPythonNames(entry.Description)}"))}";

    /// <summary>The documentation calls another kernel by its native name.</summary>
    private static string WithPythonNames(string text) => Regex.Replace(text, @"\b[a-z0-9]+(_[a-z0-9]+)+\b", word =>
        Api.Kernels.FirstOrDefault(other => other.Name == word.Value) is { } other ? new PythonKernel(other, 0).FullName : word.Value);

    private static string WithSurfaceNames(string text) => Regex.Replace(text, @"\w+", word =>
        Api.Instances<Surface>().Any(surface => surface.Name == word.Value) ? $"Surface.{PythonTypes.Member(word.Value)}" : word.Value);

    private static string Variable(string name, string description) => $"Variable({Quote(name)}, {Quote(PythonUnits.In(description))})";

    private static string Rows(IEnumerable<string> items) =>
        items.Any() ? $"({string.Concat(items.Select(item => $"\n{Margin}{Margin}{item},"))}\n{Margin})" : "()";
}
