namespace MoistAir.Native.Generator;

/// <summary>Writes the C header, the list of kernels for gate.c, and the listing of what binaries depend on.</summary>
internal static class C
{
    public static string Header(string template) => template
        .Replace("@PRESETS@", Names(Api.Instances<ThermodynamicConstants>().Select(p => (p.Name, Documentation.Summary(p)))))
        .Replace("@FORMULAS@", Names(Api.Instances<SaturationFormula>().Select(p => (p.Name, Documentation.Summary(p)))))
        .Replace("@CONSTANTS@", Names(Api.Constants.Select(constant => (constant.Name, Describe(constant)))))
        .Replace("@INPUTS@", Blocks(Precision.Both.Select(precision => Inputs(precision.Suffix, precision.Type))))
        .Replace("@LAYERS@", Blocks(Precision.Both.Select(Layer)))
        .Replace("@TYPES@", Blocks([.. Api.ResultTypes.Select(each => Results(each.Results, each.Precision)), .. Choices()]))
        .Replace("@KERNELS@", Blocks(Api.Kernels.Select(Prototypes)));

    public static string Gates() => Lines(
        from export in Api.Exports
        let arguments = string.Join(", ", export.Kernel.Parameters.Select(p => p.Role == Role.Input ? $"&{p.Name}" : p.Name))
        let parameters = string.Join(", ", Parameters(export.Kernel, export.Precision))
        let managedParameters = string.Join(", ", Parameters(export.Kernel, export.Precision, beforeInput: "*"))
        select $"KERNEL_GATE({export.Kernel.Symbol(export.Precision)}, ({parameters}), ({managedParameters}), (n, {arguments}))");

    /// <summary>One fact a line, so that growth only ever adds lines.</summary>
    public static string Listing() => Lines(
    [
        .. Api.Exports.Select(e => $"kernel {e.Kernel.Symbol(e.Precision)} {string.Join(' ', e.Kernel.Parameters.Select(p => p.Name))}"),
        .. Api.ResultTypes.SelectMany(each => each.Results.Members.Select(
            (member, index) => $"member {ResultsName(each.Results, each.Precision)} {index} {Snake(member.Name)}")),
        .. Precision.Both.SelectMany(precision => Api.Properties(typeof(Layer<>)).Select(
            (member, index) => $"member moistair_layer_{precision.Suffix} {index} {Snake(member.Name)}")),
        .. Api.Choices.Select(choice => $"choice {choice.Name} {choice.Value}"),
    ]);

    private static string Names(IEnumerable<(string Name, string Summary)> names) =>
        Comment(" *   ", names.Select(each => $"\"{each.Name}\": {each.Summary}"));

    private static string Describe(Constant constant) =>
        Documentation.Summary(constant.Part ?? constant.Property)
        + (constant.IsGasConstant ? " Setting it changes the molar mass." : constant.Property.CanWrite ? "" : " Read-only.");

    private static string Inputs(string suffix, string real) => $$"""
        typedef struct moistair_input_{{suffix}} {
            int32_t layout;
            const {{real}} *values;
            int64_t count, repeat;
            double value;
            {{real}} *derivative; /* NULL, or receives ∂result/∂input for each element. The call then sets exactly one result. */
        } moistair_input_{{suffix}};

        static inline moistair_input_{{suffix}} moistair_column_{{suffix}}(const {{real}} *values)
        {
            moistair_input_{{suffix}} input = {MOISTAIR_COLUMN, values, 0, 0, 0, NULL};
            return input;
        }

        static inline moistair_input_{{suffix}} moistair_value_{{suffix}}({{real}} value)
        {
            moistair_input_{{suffix}} input = {MOISTAIR_VALUE, NULL, 0, 0, (double)value, NULL};
            return input;
        }

        static inline moistair_input_{{suffix}} moistair_broadcast_{{suffix}}(const {{real}} *values, int64_t count, int64_t repeat)
        {
            moistair_input_{{suffix}} input = {MOISTAIR_BROADCAST, values, count, repeat, 0, NULL};
            return input;
        }

        static inline moistair_input_{{suffix}} moistair_with_derivative_{{suffix}}(moistair_input_{{suffix}} input, {{real}} *derivative)
        {
            input.derivative = derivative;
            return input;
        }
        """;

    private static string Layer(Precision precision) => $$"""
        typedef struct moistair_layer_{{precision.Suffix}} {
            size_t size;
        {{Lines(Api.Properties(typeof(Layer<>)).Select(member =>
            $"    /* {Documentation.Summary(member)} */\n    moistair_input_{precision.Suffix} {Snake(member.Name)};"))}}
        } moistair_layer_{{precision.Suffix}};
        """;

    private static string ResultsName(Parameter results, Precision precision) =>
        $"moistair_{Snake(results.Type)}_results_{precision.Suffix}";

    private static string Results(Parameter results, Precision precision) => $$"""
        typedef struct {{ResultsName(results, precision)}} {
            size_t size;
        {{Lines(results.Members.Select(member => $"    {precision.Type} *{Snake(member.Name)}; /* {Documentation.Summary(member)} */"))}}
        } {{ResultsName(results, precision)}};
        """;

    private static IEnumerable<string> Choices() =>
        Api.Choices.Select(choice => $"{Block([choice.Summary])}\nenum {{ {choice.Name.ToUpperInvariant()} = {choice.Value} }};");

    private static string Prototypes(Kernel kernel) => Lines(
    [
        Block(kernel.Description),
        .. kernel.Precisions.Select(p => $"moistair_status {kernel.Symbol(p)}({List(Parameters(kernel, p), "\n    ")});"),
    ]);

    private static string Block(IEnumerable<string> paragraphs) => $"/{Comment(" * ", paragraphs)[1..]} */";

    private static IEnumerable<string> Parameters(Kernel kernel, Precision precision, string beforeInput = "") =>
        kernel.Parameters.Select(parameter => Declaration(parameter, precision, beforeInput)).Prepend("int64_t n");

    private static string Declaration(Parameter p, Precision precision, string beforeInput) => p.Role switch
    {
        Role.Input => $"moistair_input_{precision.Suffix} {beforeInput}{p.Name}",
        Role.Destination => $"{precision.Type} *{p.Name}",
        Role.Results => $"const {ResultsName(p, precision)} *{p.Name}",
        Role.Surface => $"const moistair_surface *{p.Name}",
        Role.Levels => $"moistair_levels {p.Name}",
        Role.Layer => $"const moistair_layer_{precision.Suffix} *{p.Name}",
        Role.Parcel => $"const moistair_lifted_parcel *{p.Name}",
        Role.Choice => $"int32_t {p.Name}",
        Role.Constants => $"const moistair_constants *{p.Name}",
        _ => $"const moistair_execution *{p.Name}",
    };
}
