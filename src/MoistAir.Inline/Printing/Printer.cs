using System.Diagnostics;
using System.Text.RegularExpressions;

namespace MoistAir.Inline;

/// <summary>Prints the functions of a design. A language says how it spells names, numbers and the frame around them.</summary>
internal abstract partial class Printer(Request request, Design design)
{
    private const int Width = 108;

    protected Request Request { get; } = request;

    /// <summary>The public functions and their helpers, each after those that it calls.</summary>
    protected Function[] Functions { get; } = [.. Function.WithCallees(design.Functions.Select(each => each.Function))];

    public string Print() => string.Concat(Lines().Select(line => line + "\n"));

    protected abstract IEnumerable<string> Lines();

    protected abstract string Name(Function function);

    protected abstract string Literal(double value);

    protected abstract string Name(Operation operation);

    protected abstract string Choice(string left, string right, string then, string other);

    protected bool IsPublic(Function function) => design.Functions.Any(each => each.Function == function);

    protected IEnumerable<string> Head(string usage) => Heading.Lines(Request, design, Name, usage);

    /// <summary>Refuses a prefix that would name a module or class after something that the file uses.</summary>
    protected void RequireUnused(string name, IEnumerable<string> taken, StringComparer comparer)
    {
        if (taken.Contains(name, comparer))
        {
            throw new RefusalException($"--prefix \"{Request.Prefix}\" is a name that the file needs for something else. Take another.");
        }
    }

    /// <summary>A statement as lines, broken before an operator or after a comma.</summary>
    protected static IEnumerable<string> Statement(string text, string continuation = "") =>
        Text.Continue(Text.Wrap(Break().Split(text), Width), continuation);

    /// <summary>The lines of a statement, with a remark behind the last.</summary>
    protected static IEnumerable<string> Remarked(IEnumerable<string> statement, string mark, string? remark) =>
        remark is null ? statement : [.. statement.SkipLast(1), $"{statement.Last()}  {mark} {remark}"];

    /// <summary>The parameters of a function, as C and C# declare them.</summary>
    protected static string Parameters(Function f, string type) => string.Join(", ", f.Parameters.Select(name => $"{type} {name}"));

    /// <summary>The statements of a function, as C and C# write them.</summary>
    protected IEnumerable<string> Body(Function f, string type) =>
    [
        .. f.Assignments.SelectMany(a => Remarked(Statement($"{type} {a.Name} = {Code(a.Value)};"), "//", a.Remark)),
        .. Statement($"return {Code(f.Result)};"),
    ];

    protected string Code(Expression expression) => expression switch
    {
        Number number => Literal(number.Value),
        Variable variable => variable.Name,
        Binary(var sign, var left, var right) binary =>
            $"{Operand(left, Rank(left) < Rank(binary))} {sign} {Operand(right, Rank(right) <= Rank(binary))}",
        Builtin builtin => $"{Name(builtin.Operation)}({string.Join(", ", builtin.Arguments.Select(Code))})",
        Call call => $"{Name(call.Function)}({string.Join(", ", call.Arguments.Select(Code))})",
        IfGreater choice => Choice(Code(choice.Left), Code(choice.Right), Code(choice.Then), Code(choice.Else)),
        _ => throw new UnreachableException(),
    };

    /// <summary>How tightly an expression binds. Fortran takes no sign straight after an operator.</summary>
    private static int Rank(Expression expression) => expression switch
    {
        IfGreater => 0,
        Binary { Operator: '+' or '-' } or Number { Value: < 0 } => 1,
        Binary => 2,
        _ => 3,
    };

    [GeneratedRegex(@" (?=[-+/] )|(?<=,) ")]
    private static partial Regex Break();

    private string Operand(Expression operand, bool needsBrackets) => needsBrackets ? $"({Code(operand)})" : Code(operand);
}
