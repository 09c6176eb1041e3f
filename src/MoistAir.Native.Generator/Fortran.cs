namespace MoistAir.Native.Generator;

/// <summary>Writes the Fortran module: for each kernel a generic name, and for each precision a function that calls C.</summary>
internal static class Fortran
{
    private const int LongestName = 63;

    // Released code may give its arguments by position, so results that came later follow them all.
    private static readonly string[] ComeLast = ["origin_temperature_out", "origin_specific_humidity_out", "lifted_index_out"];

    public static string Module(string template) => template
        .Replace("@DECLARATIONS@", Blocks([.. Choices(), .. Api.Kernels.Select(Generic)]))
        .Replace("@MAX_ARRAYS@", $"{Api.Kernels.Max(MostArrays)}")
        .Replace("@VIEWS@", Blocks(Precision.Both.Select(FortranViews.Procedures)))
        .Replace("@PROCEDURES@", Blocks(Api.Exports.Select(export => Procedure(export.Kernel, export.Precision))));

    private static int MostArrays(Kernel kernel) =>
        2 * kernel.With(Role.Input).Count() + kernel.LayerInputs.Count() + kernel.ResultNames.Count();

    private static IEnumerable<string> Choices() => Api.Choices.Select(choice =>
        $"{Comment("  ! ", [choice.Summary])}\n  integer, parameter, public :: {Checked(choice.Name)} = {choice.Value}");

    private static string Generic(Kernel kernel) => $"""
        {Comment("  ! ", Description(kernel))}
          public :: {kernel.Name}
          interface {kernel.Name}
        {Lines(kernel.Precisions.Select(precision => $"    module procedure {Specific(kernel, precision)}"))}
          end interface
        """;

    private static IEnumerable<string> Description(Kernel kernel) =>
    [
        .. kernel.Description.SelectMany(paragraph => InFortranTerms(kernel, paragraph)),
        .. Members(kernel).Select(m => $"{Out(m)}: {Documentation.Summary(m)}"),
    ];

    private static IEnumerable<string> InFortranTerms(Kernel kernel, string paragraph) => paragraph.Split(": ")[0] switch
    {
        "levels" when kernel.HasResultPerLevel => ["dim: The vertical axis of the inputs and the result, from 1."],
        "levels" => ["dim: The vertical axis of the inputs, from 1. Results have their shape without it."],
        "layer" => kernel.LayerInputs.Select(input => $"{Snake(input.Name)}: {Documentation.Summary(input)}"),
        _ => [paragraph],
    };

    private static string Procedure(Kernel kernel, Precision precision)
    {
        Binding[] bindings = [.. kernel.Parameters.Select(parameter => Bind(kernel, parameter, $"real(c_{precision.Type})"))];

        // dim follows a destination, so that it can go by keyword, as it does in the intrinsic functions.
        Dummy[] dummies =
        [
            .. kernel.Parameters.Zip(bindings).OrderBy(each => each.First.Role is not (Role.Input or Role.Destination))
                .SelectMany(each => each.Second.Dummies)
                .OrderBy(dummy => dummy.Name.StartsWith("d_", StringComparison.Ordinal) || ComeLast.Contains(dummy.Name)),
        ];

        // The results, and then the levels, set the shape that the inputs are held to.
        IEnumerable<string> statements = kernel.Parameters.Zip(bindings)
            .OrderBy(each => each.First.Role switch { Role.Input or Role.Layer or Role.Execution => 2, Role.Levels => 1, _ => 0 })
            .SelectMany(each => each.Second.Statements)
            .Prepend($"call begin_call(field, {kernel.With(Role.Input).Count()}{LayerCount(kernel)})");
        return $"""
              recursive integer function {Specific(kernel, precision)}({List(dummies.Select(d => d.Name), " &\n      ")}) result(status)
            {Lines(dummies.Select(dummy => $"    {dummy.Type} :: {dummy.Name}{dummy.Rank}"))}
                interface
                  integer(c_int) function kernel({List(["n", .. kernel.Parameters.Select(p => p.Name)], " &\n          ")}) &
                      bind(c, name='{kernel.Symbol(precision)}')
                    import
                    integer(c_int64_t), value :: n
            {Lines(kernel.Parameters.Zip(bindings, (parameter, binding) => $"        {binding.Type} :: {parameter.Name}"))}
                  end function
                end interface
                type(kernel_call), target :: field
                type(array_view) :: array
            {Lines(bindings.SelectMany(binding => binding.Locals).Concat(statements).Select(line => "    " + line))}
                status = field%status
                if (status == moistair_ok) status = kernel({List(["field%n", .. bindings.Select(b => b.Argument)], " &\n      ")})
              end function
            """;
    }

    private static Binding Bind(Kernel kernel, Parameter p, string real) => p.Role switch
    {
        Role.Input => new(
            "type(c_input), value", $"c_{p.Name}_input",
            [Array(real, "in", p.Name), .. Derivative(kernel, p).Select(d => Optional(real, d))])
        {
            Locals = [$"type(c_input) :: c_{p.Name}_input"],
            Statements =
            [
                .. BindArray("bind_input", p.Name, $"{kernel.With(Role.Input).ToList().IndexOf(p) + 1}, c_{p.Name}_input"),
                .. Derivative(kernel, p).SelectMany(d => BindIfPresent(kernel, d, $"c_{p.Name}_input%derivative")),
            ],
        },
        Role.Destination => new("type(c_ptr), value", "address", [Array(real, "inout", p.Name)])
        {
            Locals = ["type(c_ptr) :: address"],
            Statements = BindResult(kernel, p.Name, "address"),
        },
        Role.Results => new("type(*), intent(in)", "results", [.. p.Members.Select(member => Optional(real, Out(member)))])
        {
            Locals =
            [
                "type, bind(c) :: c_results", "  integer(c_size_t) :: size", $"  type(c_ptr) :: addresses({p.Members.Length})", "end type",
                "type(c_results) :: results",
            ],
            Statements =
            [
                "results = c_results(c_sizeof(results), c_null_ptr)",
                .. p.Members.SelectMany((member, index) => BindIfPresent(kernel, Out(member), $"results%addresses({index + 1})")),
            ],
        },
        Role.Surface => new("type(moistair_surface), intent(in), optional", p.Name, [Option("type(moistair_surface)", p.Name)]),
        Role.Levels => new("type(c_levels), value", "levels_of(field, dim)", [new("integer, intent(in)", "dim")])
        {
            Statements = kernel.HasResultPerLevel
                ? []
                : [.. kernel.With(Role.Input).SelectMany(input => BindArray("count_levels", input.Name, "dim"))],
        },
        Role.Layer => new(
            "type(c_layer), intent(in)", p.Name,
            [.. p.Members.Select(member => new Dummy($"{real}, intent(in), target, optional", Snake(member.Name), "(..)"))])
        {
            Locals = [$"type(c_layer) :: {p.Name}", "integer :: position"],
            Statements =
            [
                $"{p.Name} = c_layer(c_sizeof({p.Name}), absent_input)", $"position = {kernel.With(Role.Input).Count()}",
                .. p.Members.Select(member => Snake(member.Name)).SelectMany((name, index) =>
                    IfPresent(name, BindArray("bind_layer_input", name, $"dim, position, {p.Name}%inputs({index + 1})"))),
            ],
        },
        Role.Parcel => new(
            "type(moistair_lifted_parcel), intent(in)", $"parcel_of({p.Name}, reversible)",
            [Option("type(moistair_lifted_parcel)", p.Name), Option("logical", "reversible")]),
        Role.Choice => new("integer(c_int32_t), value", $"c_{p.Name}", [Option("integer", p.Name)])
        {
            Locals = [$"integer(c_int32_t) :: c_{p.Name}"],
            Statements = [$"c_{p.Name} = 0", $"if (present({p.Name})) c_{p.Name} = int({p.Name}, c_int32_t)"],
        },
        Role.Constants => new("integer(c_intptr_t), value", $"handle_of({p.Name})", [Option("type(moistair_constants)", p.Name)]),
        _ => new("type(c_ptr), value", "field%execution_or_sections", [Option("integer", "max_threads"), Option("logical", "check_ranges")])
        {
            Statements = [.. KeepShape(kernel), "call bind_execution(field, max_threads, check_ranges)"],
        },
    };

    private static string[] BindArray(string subroutine, string name, string bound) =>
        [$"call view({name}, array)", $"call {subroutine}(field, '{name}', array, {bound})"];

    private static string[] BindResult(Kernel kernel, string name, string address) => kernel.IsOnColumns
        ? BindArray(kernel.HasResultPerLevel ? "bind_result_of_levels" : "bind_result_of_columns", name, $"dim, {address}")
        : BindArray("bind_result", name, address);

    private static string[] BindIfPresent(Kernel kernel, string name, string address) => IfPresent(name, BindResult(kernel, name, address));

    private static string[] IfPresent(string name, string[] lines) =>
        [$"if (present({name})) then", .. lines.Select(line => "  " + line), "end if"];

    /// <summary>What a layer adds to the number of inputs.</summary>
    private static string LayerCount(Kernel kernel) => !kernel.LayerInputs.Any() ? "" :
        $" + count([{string.Join(", &\n      ", kernel.LayerInputs.Select(input => $"present({Snake(input.Name)})"))}])";

    /// <summary>A dense call on columns takes its size from an input that is not spread. Without one, the shape must go along.</summary>
    private static string[] KeepShape(Kernel kernel) => !kernel.IsOnColumns ? [] :
    [
        $"if (all([{string.Join(", ", kernel.With(Role.Input).Select(input => $"c_{input.Name}_input%layout"))}] /= column)) &",
        "  field%is_dense = .false.",
    ];

    private static Dummy Array(string real, string intent, string name) => new($"{real}, intent({intent}), target", name, "(..)");

    private static Dummy Optional(string real, string name) => new($"{real}, intent(inout), target, optional", name, "(..)");

    private static Dummy Option(string type, string name) => new($"{type}, intent(in), optional", name);

    private static string[] Derivative(Kernel kernel, Parameter input) => kernel.HasDerivatives ? [$"d_{input.Name}"] : [];

    private static IEnumerable<PropertyInfo> Members(Kernel kernel) => kernel.With(Role.Results).SelectMany(results => results.Members);

    /// <summary>A result may have the name of an input, and here they share one list of arguments.</summary>
    private static string Out(PropertyInfo result) => $"{Snake(result.Name)}_out";

    private static string Specific(Kernel kernel, Precision precision) => Checked($"{kernel.Name}_{precision.Bytes}");

    private static string Checked(string name) =>
        name.Length <= LongestName ? name : throw new NotSupportedException($"{name} is longer than Fortran's {LongestName} characters.");

    /// <summary>An argument as the Fortran caller sees it.</summary>
    private sealed record Dummy(string Type, string Name, string Rank = "");

    /// <summary>A C parameter: its type, what is passed for it, and what that is made from.</summary>
    private sealed record Binding(string Type, string Argument, Dummy[] Dummies)
    {
        public string[] Locals { get; init; } = [];

        public string[] Statements { get; init; } = [];
    }
}
