namespace MoistAir.Kernels.Engine;

/// <summary>The wording of a call that the rules on spans refuse. Each names the parameter and the cause.</summary>
internal static unsafe partial class Refusal
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static NotSupportedException Precision(Type type) => new($"Kernels take double or float, not {type.Name}.");

    public static ArgumentException Missing(in Job job, int input) =>
        ForInput(job, input, "is a null array or a default input.");

    public static ArgumentException ColumnLength(in Job job, int input, int first) => ForInput(job, input,
        $"has {job.Sources[input].Shape.Length} elements, but {job.Describe(first).Name} has {job.Sources[first].Shape.Length}. "
        + "All columns of a call have one length.");

    public static ArgumentException FieldLength(in Job job, int input, Region region) => ForInput(job, input,
        $"has {job.Sources[input].Shape.Length} elements, but the region, {region}, lies in a field of {region.FieldLength}. "
        + "With a region, a column holds the whole field.");

    public static ArgumentException RegionOfColumns() =>
        ForParameter("execution", "execution has a region, which a kernel of whole columns does not take.");

    public static ArgumentException BroadcastLength(in Job job, int input, int length) => ForInput(job, input,
        $"broadcasts {job.Sources[input].Shape.Length} values with a repeat of {job.Sources[input].Shape.Repeat}, "
        + $"but the call's length, {length}, is no multiple of their product.");

    public static ArgumentException NoDerivatives(in Job job) => ForInput(job, job.Targets[job.ResultCount].Input,
        "asks for a derivative, which this kernel does not give that way: its derivatives are among its results.");

    public static ArgumentException ResultCount(in Job job) => ForParameter("results", job.ResultCount == 0
        ? "results has no result set."
        : $"results has {job.ResultCount} results set, but a call with a derivative takes exactly one.");

    public static ArgumentException TargetLengths(in Job job, int target) => ForTarget(job, target,
        $"has {job.Targets[target].Length} elements, but {Label(job, 0)} has {job.Targets[0].Length}. "
        + "Without a column, all destinations have one length.");

    public static ArgumentException ShortTarget(in Job job, int target, int length) =>
        ForTarget(job, target, $"is too short: its length is {job.Targets[target].Length}, and the call's is {length}.");

    public static ArgumentException OverlapsInput(in Job job, int target, int input) => ForTarget(job, target,
        $"overlaps {job.Describe(input).Name}. "
        + "A destination may start exactly where a column starts, and must not overlap an input otherwise.");

    public static ArgumentException OverlapsTarget(in Job job, int target, int other) =>
        ForTarget(job, target, $"overlaps {Label(job, other)}.");

    private static ArgumentException ForInput(in Job job, int input, string cause) =>
        ForParameter(job.Describe(input).Name, $"{job.Describe(input).Name} {cause}");

    private static ArgumentException ForTarget(in Job job, int target, string cause) => ForParameter(
        job.Targets[target].IsDerivative ? job.Describe(job.Targets[target].Input).Name
        : job.Targets[target].Name == Result.Destination ? "destination" : "results",
        $"{Label(job, target)} {cause}");

    private static ArgumentException ForParameter(string parameter, string message) => new(message, parameter);

    private static string Label(in Job job, int target) =>
        job.Targets[target].IsDerivative ? $"the derivative by {job.Describe(job.Targets[target].Input).Name}"
        : job.Targets[target].Name == Result.Destination ? "destination"
        : $"results.{job.Targets[target].Name}";
}
