namespace MoistAir.Inline;

/// <summary>A function of the output: some named values, each assigned once, and a result.</summary>
internal sealed class Function
{
    private readonly List<Assignment> _assignments = [];

    public Function(string name, string summary, string[] parameters, Func<Function, Expression> body)
    {
        (Name, Summary, Parameters) = (name, summary, parameters);
        Result = body(this);
    }

    /// <summary>In snake case, without the prefix.</summary>
    public string Name { get; }

    public string Summary { get; }

    public string[] Parameters { get; }

    public IReadOnlyList<Assignment> Assignments => _assignments;

    public Expression Result { get; }

    public IEnumerable<Expression> Parts => _assignments.Select(each => each.Value).Append(Result).SelectMany(value => value.Parts());

    /// <summary>A parameter.</summary>
    public Expression this[string name] => Parameters.Contains(name) ? new Variable(name) : throw new KeyNotFoundException(name);

    /// <summary>These functions and all that they call, each once, and each after those that it calls.</summary>
    public static IEnumerable<Function> WithCallees(IEnumerable<Function> functions) =>
        functions.SelectMany(f => WithCallees(f.Parts.OfType<Call>().Select(call => call.Function)).Append(f)).Distinct();

    /// <summary>Gives a value a name, while the body is being written.</summary>
    public Expression Let(string name, Expression value, string? remark = null)
    {
        _assignments.Add(new(name, value, remark));
        return new Variable(name);
    }

    public Expression Of(params Expression[] arguments) => new Call(this, arguments);
}

internal sealed record Assignment(string Name, Expression Value, string? Remark);
