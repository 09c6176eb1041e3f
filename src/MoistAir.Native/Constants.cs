using System.Runtime.CompilerServices;

namespace MoistAir.Native;

/// <summary>The <c>moistair_constants</c> functions. The tables in <see cref="Names"/> are generated.</summary>
internal static unsafe class Constants
{
    private static readonly Lock Changing = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ThermodynamicConstants? Read(nint handle) => handle == 0 ? null : Find(handle);

    /// <summary>The other gas keeps the bits of its molar mass.</summary>
    public static ThermodynamicConstants WithDryAirGasConstant(ThermodynamicConstants old, double value) =>
        old with { DryAir = old.WithGasConstants(Positive(value, nameof(old.DryAirGasConstant)), old.VaporGasConstant).DryAir };

    public static ThermodynamicConstants WithVaporGasConstant(ThermodynamicConstants old, double value) =>
        old with { Vapor = old.WithGasConstants(old.DryAirGasConstant, Positive(value, nameof(old.VaporGasConstant))).Vapor };

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_create")]
    private static Status Create(nint preset, nint constants) => Guard((preset, constants), static call =>
    {
        ref nint result = ref Arguments.Array((nint*)call.constants, 1, nameof(constants))[0];
        lock (Changing)
        {
            Heap.RequireRoom();
            result = Handles.Add(Look(Names.Presets, call.preset, nameof(preset)));
        }
    });

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_destroy")]
    private static Status Destroy(nint constants) => Guard(constants, static handle =>
    {
        lock (Changing)
        {
            if (Read(handle) is not null)
            {
                Handles.Remove(handle);
            }
        }
    });

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_get")]
    private static Status Get(nint constants, nint name, nint value) => Guard((constants, name, value), static call =>
        Arguments.Array((double*)call.value, 1, nameof(value))[0] =
            Look(Names.Getters, call.name, nameof(name))(Read(call.constants) ?? ThermodynamicConstants.Default));

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_set")]
    private static Status Set(nint constants, nint name, double value) => Guard((constants, name, value), static call =>
        Change(call.constants, old => Look(Names.Setters, call.name, nameof(name))(old, call.value)));

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_set_formula")]
    private static Status SetFormula(nint constants, nint name) => Guard((constants, name), static call =>
        Change(call.constants, old => old with { SaturationFormula = Look(Names.Formulas, call.name, nameof(name)) }));

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_set_magnus")]
    private static Status SetMagnus(nint constants, nint liquid, nint ice) => Guard((constants, liquid, ice), static call =>
    {
        MagnusCurve curve = Curve((double*)call.liquid) ?? throw Arguments.Null(nameof(liquid));
        Change(call.constants, old => old with { SaturationFormula = SaturationFormula.FromMagnus(curve, Curve((double*)call.ice)) });
    });

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_set_polynomial")]
    private static Status SetPolynomial(nint constants, nint liquid, nint ice) => Guard((constants, liquid, ice), static call =>
    {
        SaturationFormula formula = SaturationFormula.FromPolynomial(
            NativePolynomialCurve.Read((NativePolynomialCurve*)call.liquid, nameof(liquid)) ?? throw Arguments.Null(nameof(liquid)),
            NativePolynomialCurve.Read((NativePolynomialCurve*)call.ice, nameof(ice)));
        Change(call.constants, old => old with { SaturationFormula = formula });
    });

    [UnmanagedCallersOnly(EntryPoint = "managed_moistair_constants_combine_formulas")]
    private static Status CombineFormulas(nint constants, nint liquid, nint ice) => Guard((constants, liquid, ice), static call =>
        Change(call.constants, old => old with
        {
            SaturationFormula = SaturationFormula.Combine(FormulaOf(call.liquid, nameof(liquid)), FormulaOf(call.ice, nameof(ice))),
        }));

    private static SaturationFormula FormulaOf(nint handle, string name) =>
        (handle == 0 ? ThermodynamicConstants.Default : Find(handle, name)).SaturationFormula;

    private static double Positive(double value, string name) =>
        value > 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(null, $"{name} must be positive and finite.");

    private static MagnusCurve? Curve(double* curve) => curve == null ? null : new(curve[0], curve[1], curve[2], curve[3]);

    /// <summary>The arguments go beside the action, not into a closure, because allocating one could throw outside the try.</summary>
    private static Status Guard<TCall>(TCall call, Action<TCall> action)
    {
        try
        {
            action(call);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Errors.Report(error);
        }
    }

    private static void Change(nint handle, Func<ThermodynamicConstants, ThermodynamicConstants> change)
    {
        lock (Changing)
        {
            Heap.RequireRoom();
            Handles.Set(handle, change(Find(handle)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ThermodynamicConstants Find(nint handle, string name = "constants") =>
        Handles.Find(handle) ?? throw NotLive(handle, name);

    private static ArgumentException NotLive(nint handle, string name) => handle == 0
        ? Arguments.Null(name)
        : new($"{name} was not made by moistair_constants_create, or has been destroyed.");

    private static TValue Look<TValue>(Dictionary<string, TValue> table, nint name, string parameter)
    {
        string key = Arguments.Text((byte*)name, parameter);
        return table.TryGetValue(key, out TValue? value)
            ? value
            : throw new ArgumentException($"{parameter} is \"{key}\", which is none of {string.Join(", ", table.Keys)}.");
    }
}
