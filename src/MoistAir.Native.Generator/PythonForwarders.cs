namespace MoistAir.Native.Generator;

/// <summary>Writes, for the Python extension, a C function for each export that passes it the members of a <c>struct call</c>.</summary>
internal static class PythonForwarders
{
    public static string Table() => $$"""
        {{Blocks(Api.Exports.Select(export => Forwarder(export.Kernel, export.Precision)))}}

        static struct export exports[][2] = {
        {{Lines(Api.Kernels.Select(kernel => $"    {{{string.Join(", ", kernel.Precisions.Select(each => Entry(kernel, each)))}}},"))}}
        };
        """;

    public static bool IsOption(Parameter parameter) =>
        parameter.Role is not (Role.Input or Role.Levels or Role.Layer or Role.Destination or Role.Results);

    private static string Entry(Kernel kernel, Precision precision) =>
        $"{{\"{kernel.Symbol(precision)}\", forward_{kernel.Symbol(precision)}, {(kernel.HasResultPerLevel ? "true" : "false")}, NULL}}";

    private static string Forwarder(Kernel kernel, Precision precision)
    {
        int input = 0, option = 0;
        string[] arguments = [.. kernel.Parameters.Select(parameter => parameter.Role switch
        {
            Role.Input => $"call->inputs[{input++}].{precision.Suffix}",
            Role.Levels => "call->levels",
            Role.Layer => "(const void *)&call->layer",
            Role.Destination => "call->results.arrays[0]",
            Role.Results => "(const void *)&call->results",
            Role.Choice => $"(int32_t)call->options[{option++}]",
            _ => $"(const void *)call->options[{option++}]",
        })];
        return $$"""
            static moistair_status forward_{{kernel.Symbol(precision)}}(void *function, const struct call *call)
            {
                return ((__typeof__(&{{kernel.Symbol(precision)}}))function)({{List(["call->n", .. arguments], "\n        ")}});
            }
            """;
    }
}
