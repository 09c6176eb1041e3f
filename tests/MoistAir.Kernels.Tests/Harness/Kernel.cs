using System.Numerics;
using System.Reflection;

namespace MoistAir.Kernels.Tests;

/// <summary>An element-wise kernel, found by reflection, with its scalar version and its traits.</summary>
internal sealed class Kernel
{
    private static readonly Dictionary<string, Kernel> ByName = typeof(Surface).Assembly.GetExportedTypes()
        .Where(type => type.Namespace == typeof(Surface).Namespace && type is { IsAbstract: true, IsSealed: true, IsNested: false })
        .Except([typeof(Input), typeof(Fields), typeof(Vertical)])
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Select(method => new Kernel(method))
        .OrderBy(kernel => ReferencePage.Kernels.IndexOf(kernel.Name))
        .ToDictionary(kernel => kernel.Name);

    private Kernel(MethodInfo method)
    {
        Method = method;
        Name = $"{method.DeclaringType!.Name}.{method.Name}";
        string[] parameters = [.. method.GetParameters().Select(parameter => parameter.Name!)];
        Inputs = [.. parameters.TakeWhile(parameter => parameter is not ("destination" or "results"))];
        Destination = parameters[Inputs.Length];
        TakesSurface = parameters.Contains("surface");
        TakesConstants = parameters.Contains("constants");
        Marks = (method.IsDefined(typeof(Engine.IteratesAttribute)) ? Traits.Iterates : Traits.None)
            | (method.IsDefined(typeof(Engine.IntegratesAttribute)) ? Traits.Integrates : Traits.None)
            | (method.IsDefined(typeof(Engine.OwnSlopesAttribute)) ? Traits.OwnSlopes : Traits.None);
        var properties = method.GetParameters()[Inputs.Length].ParameterType.GetProperties().OrderBy(property => property.MetadataToken);
        Results = Destination == "destination" ? [""] : [.. properties.Select(property => property.Name)];
    }

    /// <summary>In the order of the reference page, which does not depend on how the code is arranged.</summary>
    public static IEnumerable<Kernel> All => ByName.Values;

    /// <summary>Those whose error is a multiple of the rounding unit.</summary>
    public static IEnumerable<Kernel> Exact => All.Where(kernel => !kernel.Has(Traits.Integrates));

    public string Name { get; }

    public MethodInfo Method { get; }

    public MethodInfo ScalarMethod => field ??= typeof(Scalar).GetNestedType(Method.DeclaringType!.Name)?.GetMethod(Method.Name)
        ?? throw new InvalidOperationException($"{Name} has no scalar version. Add Scalar.{Name}.");

    /// <summary>The parameter names of the inputs.</summary>
    public string[] Inputs { get; }

    /// <summary>The name of the parameter that takes the results.</summary>
    public string Destination { get; }

    /// <summary>The names of the results; a lone result has the empty name.</summary>
    public string[] Results { get; }

    public bool TakesSurface { get; }

    public bool TakesConstants { get; }

    /// <summary>For each result, whether the scalar version gives another value in real air with another saturation formula.</summary>
    public bool[] DependsOnEs => field ??= FindResultsOfEs();

    /// <summary>What the attributes of its method say.</summary>
    public Traits Marks { get; }

    public static Kernel Named(string name) => ByName[name];

    /// <summary>Those that the code marks come from there. The rest come from the page, and other tests hold the kernel to them.</summary>
    public bool Has(Traits traits) => (Marks | (ReferencePage.RowOf(Name).Traits & ~Traits.Marked)).HasFlag(traits);

    /// <summary>Whether the kernel is meant to take this formula and surface.</summary>
    public bool Accepts(Setting setting) =>
        (TakesSurface || setting.Surface == Surface.Liquid)
        && (!Has(Traits.PureSurface) || setting.Surface == Surface.Liquid || setting.Surface == Surface.Ice)
        && (!Has(Traits.ContinuousSurface) || setting.Surface != Surface.IceBelowFreezing)
        && (Setting.HasIce(setting.Constants.SaturationFormula)
            || !Has(Traits.NeedsEs) || (setting.Surface == Surface.Liquid && !Has(Traits.NeedsIce)));

    /// <summary>Every formula and surface that the kernel takes and that makes a difference to it.</summary>
    public IEnumerable<Setting> Settings(ThermodynamicConstants? constants = null) =>
        from formula in Has(Traits.NeedsEs) ? Setting.Formulas : [SaturationFormula.ClausiusClapeyron]
        from surface in Setting.Surfaces
        let setting = new Setting((constants ?? ThermodynamicConstants.Default) with { SaturationFormula = formula }, surface)
        where Accepts(setting)
        select setting;

    public Invocation<T> On<T>(T[][] columns, Setting? setting = null) where T : unmanaged, IFloatingPointIeee754<T> =>
        new(this, columns, setting);

    /// <summary>A call on one element.</summary>
    public Invocation<T> At<T>(double[] x, Setting? setting = null) where T : unmanaged, IFloatingPointIeee754<T> =>
        On<T>([.. x.Select(value => new[] { T.CreateTruncating(value) })], setting);

    /// <summary>The results of the scalar version.</summary>
    public double[] Oracle(double[] x, Setting setting)
    {
        object[] arguments =
        [
            .. x,
            .. TakesSurface ? [setting.Surface] : Array.Empty<object>(),
            .. TakesConstants ? [setting.Constants] : Array.Empty<object>(),
        ];
        object result = ScalarMethod.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
        return result is double value
            ? [value]
            : [.. Results.Select(name => (double)result.GetType().GetProperty(name)!.GetValue(result)!)];
    }

    public string Describe(double[] x, Setting setting) =>
        $"{Name}({string.Join(", ", Inputs.Zip(x, (name, value) => $"{name}: {value}"))}; {setting})";

    private bool[] FindResultsOfEs()
    {
        const int Count = 40;
        double[][] columns = Samples.Realistic<double>(this, Count);
        double[][] one = With(SaturationFormula.Tetens), other = With(SaturationFormula.Ifs);
        return [.. Results.Select((_, result) => one.Zip(other).Any(pair => !pair.First[result].Equals(pair.Second[result])))];

        double[][] With(SaturationFormula formula) =>
            [.. Enumerable.Range(0, Count).Select(i => Oracle(Samples.Row(columns, i), Setting.Of(formula)))];
    }
}

/// <summary>The data of a theory that runs on every kernel.</summary>
public sealed class EveryKernel() : TheoryData<string>(Kernel.All.Select(kernel => kernel.Name));

/// <summary>The same for the kernels that take <see cref="Input.WithDerivative"/>.</summary>
public sealed class EveryDifferentiableKernel()
    : TheoryData<string>(Kernel.All.Where(kernel => !kernel.Has(Traits.OwnSlopes)).Select(kernel => kernel.Name));

/// <summary>The same for the kernels that are exact to rounding.</summary>
public sealed class EveryExactKernel() : TheoryData<string>(Kernel.Exact.Select(kernel => kernel.Name));

/// <summary>The same for the kernels that are both.</summary>
public sealed class EveryExactDifferentiableKernel()
    : TheoryData<string>(Kernel.Exact.Where(kernel => !kernel.Has(Traits.OwnSlopes)).Select(kernel => kernel.Name));
