using System.Linq.Expressions;
using System.Numerics;
using static System.Linq.Expressions.Expression;

namespace MoistAir.Native.Parity;

/// <summary>One call made twice on the same inputs. Reflection cannot pass spans, so the managed one is an expression tree.</summary>
internal sealed unsafe class Trial<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Column = 1, Value = 2, Broadcast = 3;

    private readonly Scenario _scenario;
    private readonly bool _isOnColumns, _isPerColumn;
    private readonly Random _random = new(6);
    private readonly List<Array> _alive = [];

    public Trial(Library library, MethodInfo kernel, Scenario scenario)
    {
        _scenario = scenario;
        _isOnColumns = Scenario.IsOnColumns(kernel);
        _isPerColumn = _isOnColumns && !Scenario.HasResultPerLevel(kernel);
        MethodInfo method = kernel.IsGenericMethod ? kernel.MakeGenericMethod(typeof(T)) : kernel;
        (Expression Managed, object Native)[] arguments = [.. method.GetParameters().Select(parameter => Argument(library, parameter))];
        Managed = Lambda<Action>(Call(method, arguments.Select(argument => argument.Managed))).Compile();
        Native = library.Bind(kernel, sizeof(T), [(long)scenario.Length, .. arguments.Select(argument => argument.Native)]);
    }

    public Action Managed { get; }

    public Func<int> Native { get; }

    public List<T[]> Inputs { get; } = [];

    public List<(T[] Managed, T[] Native)> Outputs { get; } = [];

    public static nint Address<TItem>(TItem[] pinned) => Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0);

    private (Expression, object) Argument(Library library, ParameterInfo parameter) => parameter.ParameterType switch
    {
        var type when type == typeof(Input<T>) => InputFor(parameter),
        var type when type == typeof(Span<T>) => Output(),
        var type when type == typeof(Surface) => (Constant(Scenario.Surfaces[_scenario.SurfaceKind]), Address(
            Pinned([new CSurface(_scenario.SurfaceKind, Scenario.LiquidFraction, Scenario.AllIce, Scenario.AllLiquid)]))),
        var type when type == typeof(Layer<T>) => Layer(),
        var type when type == typeof(Levels) => (Constant(_scenario.Levels), new CLevels(_scenario.Levels.Count, _scenario.Levels.Stride)),
        var type when type == typeof(LiftedParcel) => (Constant(_scenario.Parcel.Managed), Address(
            Pinned([new CParcel(sizeof(CParcel), _scenario.Parcel.Kind, Scenario.Depth, _scenario.Parcel.Managed.IsReversible ? 1 : 0)]))),
        var type when type == typeof(ThermodynamicConstants) && _scenario.ChangesConstants =>
            (Constant(Scenario.Constants), library.Constants),
        { IsEnum: true } type => (Constant(Enum.ToObject(type, _scenario.Choice)), _scenario.Choice),
        { IsByRefLike: true } type => Results(type),
        var type => (Default(type), nint.Zero),
    };

    private (Expression, object) InputFor(ParameterInfo parameter)
    {
        bool isOrdered = _isOnColumns && parameter.Name == "pressure";
        (double low, double high) = Scenario.Range(isOrdered ? "columnPressure" : parameter.Name!);
        int layout = !_scenario.MixesLayouts ? Column : !_isOnColumns ? Broadcast - parameter.Position % 3 : isOrdered ? Broadcast : Column;
        int count = layout switch { Column => _scenario.Length, Value => 1, _ => Scenario.Count };
        int stride = layout == Column ? _scenario.Levels.Stride : 1;
        T[] values = Pinned(Enumerable.Range(0, count)
            .Select(i => isOrdered ? (i / stride % Scenario.Count + _random.NextDouble()) / Scenario.Count : _random.NextDouble())
            .Select(fraction => T.CreateChecked(low + (high - low) * fraction)).ToArray());
        Inputs.Add(values);
        Expression input = layout switch
        {
            Column => Convert(Constant(values), typeof(Input<T>)),
            Value => Convert(Constant(values[0]), typeof(Input<T>)),
            _ => Call(
                typeof(Input), nameof(Input.Broadcast), [typeof(T)],
                Convert(Constant(values), typeof(ReadOnlySpan<T>)), Constant(Scenario.Repeat)),
        };

        var native = new CInput(layout, Address(values), count, Scenario.Repeat, double.CreateChecked(values[0]), 0);
        if (!_scenario.AsksDerivatives)
        {
            return (input, native);
        }

        (Expression span, nint address) = Output();
        return (Call(typeof(Input), nameof(Input.WithDerivative), [typeof(T)], input, span), native with { Derivative = address });
    }

    /// <summary>Where inputs mix layouts, every other one is a single value.</summary>
    private (Expression, object) Layer()
    {
        var (bindings, native) = (new List<MemberBinding>(), new CInput[4]);
        foreach (var (k, member) in typeof(Layer<T>).GetProperties().Take(_scenario.LayerInputs).Index())
        {
            (double low, double high) = Scenario.Range(member.Name);
            T[] values = Pinned(Enumerable.Range(0, _scenario.Length / Scenario.Count)
                .Select(_ => T.CreateChecked(low + (high - low) * _random.NextDouble())).ToArray());
            bool isSingle = _scenario.MixesLayouts && k % 2 == 1;
            bindings.Add(Bind(member, Convert(isSingle ? Constant(values[0]) : Constant(values), typeof(Input<T>))));
            native[k] = new(isSingle ? Value : Column, Address(values), 0, 0, double.CreateChecked(values[0]), 0);
        }

        nint layer = Address(Pinned([new CLayer(sizeof(CLayer), native[0], native[1], native[2], native[3])]));
        return (MemberInit(New(typeof(Layer<T>)), bindings), bindings.Count > 0 ? layer : 0);
    }

    private (Expression, object) Results(Type type)
    {
        // A call with derivatives takes one result. Taking the last leaves null pointers before it.
        PropertyInfo[] members = type.GetProperties();
        int first = _scenario.AsksDerivatives ? members.Length - 1 : 0;
        var set = members[first..].Select(member => (Member: member, Output: Output())).ToArray();
        nint[] native = [sizeof(nint) * (1 + members.Length), .. new nint[first], .. set.Select(each => each.Output.Address)];
        return (MemberInit(New(type), set.Select(each => Bind(each.Member, each.Output.Span))), Address(Pinned(native)));
    }

    private (Expression Span, nint Address) Output()
    {
        int length = _scenario.Length / (_isPerColumn ? Scenario.Count : 1);
        Outputs.Add((Pinned(new T[length]), Pinned(new T[length])));
        return (Convert(Constant(Outputs[^1].Managed), typeof(Span<T>)), Address(Outputs[^1].Native));
    }

    private TItem[] Pinned<TItem>(TItem[] items)
    {
        TItem[] pinned = GC.AllocateArray<TItem>(items.Length, pinned: true);
        items.CopyTo(pinned, 0);
        _alive.Add(pinned);
        return pinned;
    }
}

internal readonly record struct CInput(int Layout, nint Values, long Count, long Repeat, double Value, nint Derivative);

internal readonly record struct CLayer(long Size, CInput Bottom, CInput Temperature, CInput Humidity, CInput Top);

internal readonly record struct CLevels(long Count, long Stride);

internal readonly record struct CParcel(long Size, int Kind, double Depth, int IsReversible);

internal readonly record struct CSurface(int Kind, double LiquidFraction, double AllIce, double AllLiquid);
