namespace MoistAir.Inline;

/// <summary>A header for C99, C++, CUDA and HIP.</summary>
internal sealed class CPrinter(Request request, Design design) : Printer(request, design)
{
    private string Real => Request.Precision.Name;

    private string Suffix => Request.Precision.IsFloat ? "f" : "";

    private string Qualifier => $"{Request.Prefix.ToUpperInvariant()}_FUNCTION";

    protected override IEnumerable<string> Lines() =>
    [
        "/*",
        .. Text.Indent(Head("This header is for C99, C++, CUDA and HIP."), " * "),
        " */",
        $"#ifndef MOISTAIR_INLINE_{Request.Prefix}_H",
        $"#define MOISTAIR_INLINE_{Request.Prefix}_H",
        "",
        "#include <math.h>",
        "",
        "#if defined(__CUDACC__) || defined(__CUDA__) || defined(__HIPCC__) || defined(__HIP__)",
        $"#define {Qualifier} static inline __host__ __device__",
        "#elif defined(__GNUC__)",
        $"#define {Qualifier} static inline __attribute__((always_inline, unused))",
        "#else",
        $"#define {Qualifier} static inline",
        "#endif",
        .. Functions.SelectMany(Definition),
        "",
        $"#undef {Qualifier}",
        "#endif",
    ];

    protected override string Name(Function function) => $"{Request.Prefix}_{function.Name}";

    protected override string Literal(double value) => Request.Precision.Digits(value) + Suffix;

    protected override string Name(Operation operation) =>
        operation switch { Operation.Abs => "fabs", Operation.CopySign => "copysign", _ => "log" } + Suffix;

    protected override string Choice(string left, string right, string then, string other) => $"{left} > {right} ? {then} : {other}";

    private IEnumerable<string> Definition(Function f) =>
    [
        "",
        $"/* {f.Summary} */",
        $"{Qualifier} {Real} {Name(f)}({Parameters(f, Real)})",
        "{",
        .. Text.Indent(Body(f, $"const {Real}"), "    "),
        "}",
    ];
}
