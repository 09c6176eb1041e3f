using System.Diagnostics;
using System.Numerics;
using System.Numerics.Tensors;

namespace MoistAir.Inline;

/// <summary>Runs recorded functions as a compiler would that fuses no operations, with the same bits on every platform.</summary>
internal sealed class Interpreter<T>(int length) where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>Columns of this length stay in the cache, and off the heap of large objects.</summary>
    private const int BlockLength = 1024;

    private readonly Dictionary<string, T[]> _variables = [];

    public static double[] Run(Function function, double[][] arguments)
    {
        T[][] columns = Array.ConvertAll(arguments, column => Array.ConvertAll(column, T.CreateTruncating));
        var results = new T[columns[0].Length];
        for (int start = 0; start < results.Length; start += BlockLength)
        {
            Range block = start..Math.Min(start + BlockLength, results.Length);
            Call(function, Array.ConvertAll(columns, column => column[block])).CopyTo(results, start);
        }

        return Array.ConvertAll(results, double.CreateTruncating);
    }

    private static T[] Call(Function function, T[][] arguments)
    {
        var scope = new Interpreter<T>(arguments[0].Length);
        foreach ((string name, T[] column) in function.Parameters.Zip(arguments))
        {
            scope._variables.Add(name, column);
        }

        foreach (Assignment assignment in function.Assignments)
        {
            scope._variables.Add(assignment.Name, scope.Evaluate(assignment.Value));
        }

        return scope.Evaluate(function.Result);
    }

    private static T Log(T x) =>
        T.IsNormal(x) && x > T.Zero ? T.CreateTruncating(Reference.Log(double.CreateTruncating(x))) : T.Log(x);

    private T[] Evaluate(Expression expression) => expression switch
    {
        Variable variable => _variables[variable.Name],
        Number number => [.. Enumerable.Repeat(T.CreateTruncating(number.Value), length)],
        Call call => Call(call.Function, Array.ConvertAll(call.Arguments, Evaluate)),
        Binary('+', var a, var b) => Apply(TensorPrimitives.Add, a, b),
        Binary('-', var a, var b) => Apply(TensorPrimitives.Subtract, a, b),
        Binary('*', var a, var b) => Apply(TensorPrimitives.Multiply, a, b),
        Binary('/', var a, var b) => Apply(TensorPrimitives.Divide, a, b),
        Builtin(Operation.CopySign, [var size, var sign]) => Apply(TensorPrimitives.CopySign, size, sign),
        Builtin(Operation.Abs, [var x]) => Apply(TensorPrimitives.CopySign, x, 1),
        Builtin(Operation.Log, [var x]) => Array.ConvertAll(Evaluate(x), Log),
        IfGreater(var left, var right, var then, var other) => Choose(Evaluate(left), Evaluate(right), Evaluate(then), Evaluate(other)),
        _ => throw new UnreachableException(),
    };

    private T[] Apply(Action<ReadOnlySpan<T>, ReadOnlySpan<T>, Span<T>> operation, Expression a, Expression b)
    {
        T[] result = GC.AllocateUninitializedArray<T>(length);
        operation(Evaluate(a), Evaluate(b), result);
        return result;
    }

    private T[] Choose(T[] left, T[] right, T[] then, T[] other)
    {
        var result = new T[length];
        for (int i = 0; i < length; i++)
        {
            result[i] = left[i] > right[i] ? then[i] : other[i];
        }

        return result;
    }
}
