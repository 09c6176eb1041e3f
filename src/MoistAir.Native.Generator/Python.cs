using System.Text.RegularExpressions;

namespace MoistAir.Native.Generator;

/// <summary>Writes the Python package's generated part: a module for each class of kernels, a package for each namespace.</summary>
internal static class Python
{
    private const string Notice = "Generated from the API of MoistAir.Kernels.";

    // What generated code may use. A module imports those that it does.
    private static readonly (string Module, string[] Names)[] Imports =
    [
        ("collections.abc", ["Hashable", "Sequence"]),
        ("enum", ["Enum"]),
        ("typing", ["NamedTuple", "overload"]),
        ("numpy.typing", ["ArrayLike"]),
        ("moistair._constants", ["Constants"]),
        ("moistair._dispatch", ["call", "call_on_columns"]),
        ("moistair._kernel", ["Array", "Arrays", "Kernel", "Variable"]),
        ("moistair._parcel", ["LiftedParcel"]),
        ("moistair._results", ["WithAttributes"]),
        ("moistair._selection", ["Out"]),
        ("moistair._surface", ["Surface"]),
    ];

    public static int Write(string package, string headers)
    {
        PythonKernel[] kernels = [.. Api.Kernels.Select((kernel, index) => new PythonKernel(kernel, index))
            .Where(kernel => !kernel.HasTwinInLayer)];
        Type[] types = [.. kernels.SelectMany(kernel => kernel.Types).Distinct()];
        Save(Path.Combine(headers, "forwarders.inc"), PythonForwarders.Table());
        Save(Path.Combine(package, "_names.py"), $"\"\"\"{Notice}\"\"\"\n{PythonNames.Module()}");
        Save(Path.Combine(package, "_types.py"), Module(Notice, [], [.. types.Select(PythonTypes.Define)]));

        foreach (var space in kernels.GroupBy(kernel => kernel.Class.Namespace))
        {
            string[] path = Package(space.First().Class);
            string directory = Path.Combine([package, .. path]);
            var classes = space.GroupBy(kernel => kernel.Class).ToArray();
            foreach (var members in classes)
            {
                string source = Module(
                    Documentation.Summary(members.Key), members.SelectMany(kernel => kernel.Types),
                    [$"__all__ = [{List(members.Select(k => Quote(k.Function)), "\n    ")}]", .. members.Select(k => k.Define())]);
                Save(Path.Combine(directory, $"{Snake(members.Key.Name)}.py"), source);
            }

            string[] modules = [.. classes.Select(members => Snake(members.Key.Name))];
            string[] children = [.. kernels.Select(k => Package(k.Class)).Where(p => p is [_, ..] && p.SkipLast(1).SequenceEqual(path))
                .Select(child => child[^1]).Distinct()];
            string[] own = [.. types.Where(type => type.Namespace == space.Key).Select(PythonTypes.Name)];
            Save(Path.Combine(directory, path is [] ? "_api.py" : "__init__.py"), Index(space.Key!, [.. modules, .. children], own));
        }

        return 0;
    }

    /// <summary>The packages below <c>moistair</c> that hold a type.</summary>
    public static string[] Package(Type type) => [.. type.Namespace!.Split('.').Skip(2).Select(Snake)];

    public static string Quote(string text) => $"\"{text}\"";

    public static string Tuple(IEnumerable<string> items) =>
        items.ToArray() is var all && all.Length == 1 ? $"({all[0]},)" : $"({string.Join(", ", all)})";

    /// <summary>A docstring of ready lines, whose first starts with <paramref name="margin"/>.</summary>
    public static string Docstring(string margin, string lines) =>
        $"{margin}\"\"\"{lines[margin.Length..].Replace("\\", "\\\\")}{(lines.Contains('\n') ? "\n" + margin : "")}\"\"\"";

    private static string Index(string space, string[] modules, string[] types) => Lines(
    [
        $"\"\"\"The kernels of {space}.\"\"\"",
        .. modules.Select(module => $"from . import {module}"),
        .. types.Select(type => $"from moistair._types import {type}"),
        "",
        $"__all__ = [{List(modules.Concat(types).Select(Quote), "\n    ")}]",
    ]);

    private static string Module(string summary, IEnumerable<Type> types, string[] definitions)
    {
        string body = string.Join("\n\n\n", definitions);
        string code = Regex.Replace(body, "\"\"\".*?\"\"\"|\"[^\"]*\"", "", RegexOptions.Singleline);
        var imports =
            from source in Imports.Append((Module: "moistair._types", Names: [.. types.Select(PythonTypes.Name).Distinct()]))
            let used = source.Names.Where(name => Regex.IsMatch(code, $@"\b{name}\b")).ToArray()
            where used is not []
            select $"from {source.Module} import {string.Join(", ", used)}";
        return $"{Docstring("", Comment("", [summary]))}\n{Lines(imports)}\n\n\n{body}";
    }

    private static void Save(string path, string content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, content.TrimEnd() + "\n");
    }
}
