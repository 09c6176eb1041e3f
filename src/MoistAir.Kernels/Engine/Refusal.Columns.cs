namespace MoistAir.Kernels.Engine;

/// <content>The refusals of a call with <see cref="Levels"/>.</content>
internal static unsafe partial class Refusal
{
    public static ArgumentException DefaultLevels() =>
        ForParameter("levels", "levels is a default value. Make it with new Levels(count, stride).");

    public static ArgumentException NoDerivativesOfColumns(in Job job) =>
        ForInput(job, job.Targets[job.ResultCount].Input, "asks for a derivative, which a kernel of whole columns does not give.");

    public static ArgumentException NoArray(in Job job) =>
        ForInput(job, 0, "is no array, and neither is any other input. One must be, to give the size of the field.");

    public static ArgumentException PartOfAField(in Job job, int input, Levels levels) => ForParameter("levels",
        $"levels has a count of {levels.Count} and a stride of {levels.Stride}, "
        + $"but the length of {job.Describe(input).Name}, {job.Sources[input].Shape.Length}, is no multiple of their product.");

    public static ArgumentException FewerThanColumns(in Job job, int target, int columns) =>
        ForTarget(job, target, $"is too short: its length is {job.Targets[target].Length}, and the field has {columns} columns.");

    public static ArgumentException OverlapsField(in Job job, int target, string input) =>
        ForTarget(job, target, $"overlaps {input}. A result of whole columns must not overlap an input.");

    public static ArgumentException NoDerivativesByLayer(LayerInput input) =>
        ForLayer(input, "asks for a derivative, which a kernel of whole columns does not give.");

    public static ArgumentException NoBottom(LayerInput input) =>
        ForLayer(input, $"is set without layer.{LayerInput.BottomPressure}, which says where that air is.");

    public static ArgumentException NotOnePerColumn(LayerInput input, Shape shape, int columns) => ForLayer(input,
        shape.Layout == Layout.Column
            ? $"has {shape.Length} elements, but the field has {columns} columns. Give a single value, or one for each column."
            : $"broadcasts {shape.Length} values with a repeat of {shape.Repeat}, "
                + $"but the number of columns, {columns}, is no multiple of their product.");

    private static ArgumentException ForLayer(LayerInput input, string cause) => ForParameter("layer", $"layer.{input} {cause}");
}
