using static System.FormattableString;

namespace MoistAir.Native.Parity;

/// <summary>Writes the part of every_kernel.h that follows the API, so that the tests in C reach every export.</summary>
internal static class Table
{
    public static IEnumerable<string> Lines(MethodInfo[] kernels)
    {
        (MethodInfo Kernel, int Bytes)[] exports = [.. kernels.SelectMany(k => k.IsGenericMethod ? [(k, 8), (k, 4)] : new[] { (k, 8) })];
        IEnumerable<string> formulas = typeof(SaturationFormula).GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Select(formula => $"\"{formula.Name}\"");
        return
        [
            .. exports.Select(export => Function(export.Kernel, export.Bytes)),
            "static const kernel kernels[] = {",
            .. exports.Select(export => Row(export.Kernel, export.Bytes)),
            "};",
            $"const char *const formulas[] = {{{string.Join(", ", formulas)}}};",
        ];
    }

    private static string Function(MethodInfo kernel, int bytes)
    {
        string name = Library.NameOf(kernel, bytes);
        IEnumerable<string> arguments = kernel.GetParameters().Select(parameter => parameter switch
        {
            _ when IsInput(parameter) => $"a->inputs[{parameter.Position}].f{8 * bytes}",
            { ParameterType.IsEnum: true } => "a->choice",
            { Name: "destination" } => "a->results.pointers[0]",
            { Name: "results" } => "(const void *)&a->results",
            { Name: "layer" } => "(const void *)&a->layer",
            _ => $"a->{parameter.Name}",
        });
        return $"static moistair_status {name}(const arguments *a) {{ return moistair_{name}(a->n, {string.Join(", ", arguments)}); }}";
    }

    private static string Row(MethodInfo kernel, int bytes)
    {
        string name = Library.NameOf(kernel, bytes);
        int results = kernel.GetParameters().SingleOrDefault(p => p.Name == "results")?.ParameterType.GetProperties().Length ?? 1;
        int ordered = Scenario.IsOnColumns(kernel) ? kernel.GetParameters().Single(p => p.Name == "pressure").Position : -1;
        var ranges = kernel.GetParameters().Where(IsInput)
            .Select(input => Scenario.Range(input.Position == ordered ? "columnPressure" : input.Name!)).ToArray();
        int hasLayer = kernel.GetParameters().Count(p => p.Name == "layer"), isPerLevel = Scenario.HasResultPerLevel(kernel) ? 1 : 0;
        return $"    {{\"{name}\", {name}, {bytes}, {ranges.Length}, {results}, {ordered}, {hasLayer}, {isPerLevel}, "
            + $"{{{string.Join(", ", ranges.Select(range => Invariant($"{{{range.Low}, {range.High}}}")))}}}}},";
    }

    private static bool IsInput(ParameterInfo parameter) => parameter.ParameterType.Name == typeof(Input<>).Name;
}
