namespace MoistAir.Inline;

/// <summary>Arithmetic that is recorded, so that it can be both run and printed. Every language keeps its order of operations.</summary>
internal abstract record Expression
{
    public static implicit operator Expression(double value) => new Number(value);

    public static Expression operator +(Expression a, Expression b) => b switch
    {
        Number { Value: < 0 } negative => a - -negative.Value,
        Binary('*', var factor, Number { Value: < 0 } negative) => a - factor * -negative.Value,
        _ => new Binary('+', a, b),
    };

    public static Expression operator -(Expression a, Expression b) =>
        b is Number { Value: < 0 } negative ? a + -negative.Value : new Binary('-', a, b);

    public static Expression operator *(Expression a, Expression b) => new Binary('*', a, b);

    public static Expression operator /(Expression a, Expression b) => new Binary('/', a, b);

    public static Expression Abs(Expression x) => new Builtin(Operation.Abs, [x]);

    public static Expression CopySign(Expression size, Expression sign) => new Builtin(Operation.CopySign, [size, sign]);

    public static Expression Log(Expression x) => new Builtin(Operation.Log, [x]);

    /// <summary>This expression and all within it.</summary>
    public IEnumerable<Expression> Parts() => (this switch
    {
        Binary binary => [binary.Left, binary.Right],
        Builtin builtin => builtin.Arguments,
        Call call => call.Arguments,
        IfGreater choice => [choice.Left, choice.Right, choice.Then, choice.Else],
        _ => [],
    }).SelectMany(part => part.Parts()).Prepend(this);
}

internal enum Operation
{
    Abs,
    CopySign,
    Log,
}

internal sealed record Number(double Value) : Expression;

internal sealed record Variable(string Name) : Expression;

internal sealed record Binary(char Operator, Expression Left, Expression Right) : Expression;

internal sealed record Builtin(Operation Operation, Expression[] Arguments) : Expression;

internal sealed record Call(Function Function, Expression[] Arguments) : Expression;

/// <summary>Left > Right ? Then : Else.</summary>
internal sealed record IfGreater(Expression Left, Expression Right, Expression Then, Expression Else) : Expression;
