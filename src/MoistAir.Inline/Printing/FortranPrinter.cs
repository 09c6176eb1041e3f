namespace MoistAir.Inline;

/// <summary>A module of elemental functions, in Fortran 2008.</summary>
/// <remarks>
/// The helpers are public too. gfortran would first inline private ones into their callers, which are then too large for it to inline into
/// the model's loop.
/// </remarks>
internal sealed class FortranPrinter(Request request, Design design) : Printer(request, design)
{
    private const string Usage =
        "To have these functions inlined, include this file at the top of the caller's. gfortran may need -finline-limit=2000.";

    private string Kind => Request.Precision.IsFloat ? "real32" : "real64";

    protected override IEnumerable<string> Lines()
    {
        string[] taken = ["iso_fortran_env", Kind, "wp", "y", "merge", .. Enum.GetValues<Operation>().Select(Name)];
        RequireUnused(
            Request.Prefix, [.. taken, .. Functions.SelectMany(f => Locals(f).Concat(f.Parameters))], StringComparer.OrdinalIgnoreCase);
        return
        [
            .. Text.Indent(Head(Usage), "! "),
            $"module {Request.Prefix}",
            $"  use, intrinsic :: iso_fortran_env, only: wp => {Kind}",
            "  implicit none",
            "  private :: wp",
            "",
            "contains",
            .. Text.Indent(Functions.SelectMany(Definition), "  "),
            "",
            $"end module {Request.Prefix}",
        ];
    }

    protected override string Name(Function function) => $"{Request.Prefix}_{function.Name}";

    protected override string Literal(double value) => Request.Precision.Digits(value) + "_wp";

    protected override string Name(Operation operation) =>
        operation switch { Operation.Abs => "abs", Operation.CopySign => "sign", _ => "log" };

    protected override string Choice(string left, string right, string then, string other) => $"merge({then}, {other}, {left} > {right})";

    private static IEnumerable<string> Locals(Function f) => f.Assignments.Select(assignment => assignment.Name);

    private IEnumerable<string> Definition(Function f) =>
    [
        "",
        $"! {f.Summary}",
        $"elemental real(wp) function {Name(f)}({string.Join(", ", f.Parameters)}) result(y)",
        .. Text.Indent(
            [
                $"real(wp), intent(in) :: {string.Join(", ", f.Parameters)}",
                .. Locals(f).Any() ? Statement($"real(wp) :: {string.Join(", ", Locals(f))}", " &") : [],
                "!$acc routine seq",
                "!$omp declare target",
                .. f.Assignments.SelectMany(a => Remarked(Statement($"{a.Name} = {Code(a.Value)}", " &"), "!", a.Remark)),
                .. Statement($"y = {Code(f.Result)}", " &"),
            ],
            "  "),
        "end function",
    ];
}
