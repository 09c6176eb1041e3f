using System.CommandLine;
using System.CommandLine.Parsing;

namespace MoistAir.Inline;

/// <summary>The options of the command, and the request that they make.</summary>
internal sealed class Options
{
    private static readonly Dictionary<string, Func<Request, Design, Printer>> Languages = new()
    {
        ["c"] = (request, design) => new CPrinter(request, design),
        ["fortran"] = (request, design) => new FortranPrinter(request, design),
        ["csharp"] = (request, design) => new CSharpPrinter(request, design),
    };

    private static readonly Dictionary<string, Precision> Precisions =
        new[] { Precision.Double, Precision.Float }.ToDictionary(p => p.Name);

    private readonly Option<string> _language = New(
        "--language", "c|fortran|csharp", "A header for C, C++, CUDA and HIP; a Fortran module; or a C# class.");

    private readonly Option<string> _formula = New(
        "--formula", "NAME", $"The saturation vapor pressure es: {string.Join(", ", Values.Formulas.Keys)}.", "ClausiusClapeyron");

    private readonly Option<string> _magnus = New("--magnus", "a,b,c", "Or es = a exp(b t/(t + c)) over liquid, in Pa, with t in Celsius.");
    private readonly Option<string> _magnusIce = New("--magnus-ice", "a,b,c", "With --magnus: the same over ice.");

    private readonly Option<string> _surface = New(
        "--surface", "SURFACE", "liquid, ice, linear:ALLICE:ALLLIQUID or quadratic:ALLICE:ALLLIQUID, with temperatures in K.", "liquid");

    private readonly Option<string[]> _set = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "A constant in SI units, such as DryAirGasConstant=287.04 or DryAir.HeatCapacity=1004. May be repeated.",
    };

    private readonly Option<string> _precision = New("--precision", "double|float", "The type of the numbers.", "double");
    private readonly Option<string> _range = New("--range", "FROM:TO", "The temperatures served, in K.", "180:330");
    private readonly Option<string> _tolerance = New("--tolerance", "ERROR", "The relative error of es. [default: 1e-6; 1e-5 in float]");

    private readonly Option<string> _temperatureTolerance = New(
        "--temperature-tolerance", "ERROR", "The error of the dew point, and of the temperature that a condensate implies, in K.", "1e-3");

    private readonly Option<string> _prefix = New("--prefix", "NAME", "The start of every name, and the module or class.", "thermo");
    private readonly Option<string> _output = New("--output", "FILE", "The file to write. [default: the standard output]");

    public Options()
    {
        _language.Required = true;
        Command = new("Writes saturation and condensation as short functions of one point, for a model to keep with its source.")
        {
            _language, _formula, _magnus, _magnusIce, _surface, _set, _precision, _range, _tolerance, _temperatureTolerance,
            _prefix, _output,
        };
    }

    public RootCommand Command { get; }

    public string? Output(ParseResult given) => given.GetValue(_output);

    public Func<Request, Design, Printer> Language(ParseResult given) => Values.Choice(Value(given, _language), Languages);

    /// <exception cref="RefusalException">A value is not well formed, or two options conflict.</exception>
    public Request Read(ParseResult given)
    {
        Precision precision = Values.Choice(Value(given, _precision), Precisions);
        (SaturationFormula formula, string description) = Formula(given);
        return new(
            (given.GetValue(_set) ?? []).Aggregate(
                ThermodynamicConstants.Default with { SaturationFormula = formula }, (old, text) => Values.Set(old, new(_set.Name, text))),
            description,
            Values.Phases(Value(given, _surface)),
            precision,
            Values.Range(Value(given, _range)),
            IsGiven(given, _tolerance) ? Values.Tolerance(Value(given, _tolerance)) : precision.DefaultTolerance,
            Values.Positive(Value(given, _temperatureTolerance)),
            Values.Identifier(Value(given, _prefix)),
            [
                .. from option in Command.Options
                   where option != _output
                   from token in given.GetResult(option)?.Tokens ?? []
                   select $"{option.Name} {token.Value}",
            ]);
    }

    private static Option<string> New(string name, string value, string description, string? usual = null) =>
        new(name) { HelpName = value, Description = description, DefaultValueFactory = usual is null ? null : _ => usual };

    private static Given Value(ParseResult given, Option<string> option) => new(option.Name, given.GetRequiredValue(option));

    private static bool IsGiven(ParseResult given, Option option) => given.GetResult(option) is OptionResult { Implicit: false };

    private (SaturationFormula Formula, string Description) Formula(ParseResult given)
    {
        if (!IsGiven(given, _magnus))
        {
            return IsGiven(given, _magnusIce)
                ? throw new RefusalException("--magnus-ice needs --magnus, for the curve over liquid.")
                : (Values.Choice(Value(given, _formula), Values.Formulas), given.GetRequiredValue(_formula));
        }

        MagnusCurve? ice = IsGiven(given, _magnusIce) ? Values.Magnus(Value(given, _magnusIce)) : null;
        return IsGiven(given, _formula)
            ? throw new RefusalException("--formula and --magnus both give es. Take one of them.")
            : (SaturationFormula.FromMagnus(Values.Magnus(Value(given, _magnus)), ice), "the Magnus form");
    }
}
