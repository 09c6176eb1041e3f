using static MoistAir.Native.Generator.Python;

namespace MoistAir.Native.Generator;

/// <summary>Writes a named tuple for a struct of results, and a Python enum for a C# one.</summary>
internal static class PythonTypes
{
    // Released code unpacks these tuples, so results that came later are attributes beside them.
    private static readonly Dictionary<Type, int> Lengths = new() { [typeof(ConvectiveEnergy<>)] = 6 };

    public static string Name(Type type) => type.Name.Split('`')[0];

    public static string Member(string name) => Snake(name).ToUpperInvariant();

    public static string Define(Type type) => type.IsEnum ? Choice(type) : Results(type);

    private static string Results(Type type)
    {
        PropertyInfo[] members = Api.Properties(type);
        string fields = Comment("    ", members.Select(member => $"{Snake(member.Name)}: {Documentation.Summary(member)}"));
        string[] names = [.. members.Select(member => Snake(member.Name))];
        int length = Lengths.GetValueOrDefault(type, names.Length);
        string summary = "    A kernel's results. One that was not asked for is None.";
        string tuple = Lines(names[..length].Select(name => $"    {name}: Array"));
        if (length == names.Length)
        {
            return $"class {Name(type)}(NamedTuple):\n{Docstring("    ", Blocks([summary, fields]))}\n\n{tuple}";
        }

        return $"""
            class _{Name(type)}(NamedTuple):
            {tuple}


            class {Name(type)}(WithAttributes, _{Name(type)}):
            {Docstring("    ", Blocks([$"{summary} The first {length} are the tuple, and the rest only attributes.", fields]))}

                _attributes = {Tuple(names[length..].Select(Quote))}
            {Lines(names[length..].Select(name => $"    {name}: Array = None"))}
            """;
    }

    private static string Choice(Type type)
    {
        FieldInfo[] members = type.GetFields(BindingFlags.Public | BindingFlags.Static);
        string meanings = Comment("    ", members.Select(member => $"{Member(member.Name)}: {Documentation.Summary(member)}"));
        return $"""
            class {Name(type)}(Enum):
            {Docstring("    ", Blocks([Comment("    ", [Documentation.Summary(type)]), meanings]))}

            {Lines(members.Select(member => $"    {Member(member.Name)} = {member.GetRawConstantValue()}"))}

                @property
                def _argument(self) -> int:
                    return int(self.value)
            """;
    }
}
