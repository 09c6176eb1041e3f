namespace MoistAir.Inline;

/// <summary>The comment at the head of a file, without the marks of any language.</summary>
internal static class Heading
{
    private const int Width = 112;

    public static IEnumerable<string> Lines(Request request, Design design, Func<Function, string> name, string usage)
    {
        ThermodynamicConstants c = request.Constants;
        string version = typeof(Heading).Assembly.GetName().Version!.ToString(3);
        int column = design.Functions.Max(each => name(each.Function).Length) + 2;
        return
        [
            $"Saturation and condensation of moist air, in SI units. Written by moistair-inline {version} of MoistAir.Kernels:",
            "",
            .. Text.Indent(Text.Continue(Text.Wrap(["moistair-inline", .. request.Arguments], Width - 10), " \\"), "  "),
            "",
            .. Paragraph($"The saturation vapor pressure es follows {request.Formula}, over {request.Phases.Description}."),
            usage,
            "",
            "Constants:",
            $"  Rd = {Value(c.DryAirGasConstant)}, Rv = {Value(c.VaporGasConstant)} J/(kg K)",
            $"  cpd = {Value(c.DryAir.HeatCapacity)}, cpv = {Value(c.Vapor.HeatCapacity)}, cl = {Value(c.Liquid.HeatCapacity)}, "
                + $"ci = {Value(c.Ice.HeatCapacity)} J/(kg K)",
            $"  Ll = {Value(c.Liquid.ReferenceLatentHeat)}, Li = {Value(c.Ice.ReferenceLatentHeat)} J/kg, "
                + $"at {Value(c.EnergyReferenceTemperature)} K",
            $"  the triple point is at {Value(c.TriplePointTemperature)} K and {Value(c.TriplePointPressure)} Pa",
            "",
            $"The worst errors found against the library's kernels, from {Value(request.Range.From)} to {Value(request.Range.To)} K,",
            "from 10 to 110 kPa where es < 0.2 p, and in clouds of up to 5 g/kg.",
            "Each is raised a little, for the points between those tried and for a compiler's rounding.",
            "That of a condensate is the error of the temperature that it implies.",
            .. design.Functions.Select(each => $"  {name(each.Function).PadRight(column)}{Text.Error(each.Worst)} {each.Unit}"),
            "",
            .. Paragraph(
                "No input is checked, and one that is out of range still gives a number. Beyond the range of temperatures, es and its "
                + "slope keep their values at that end. The dew point stays within the range, for e <= 0 too. In a humidity or a ratio, "
                + "es counts as at most 0.99 p. NaN gives NaN. Clear air has a condensate of exactly 0."),
        ];
    }

    private static string Value(double value) => Text.Short(value, digits: 12);

    private static List<string> Paragraph(string text) => Text.Wrap(text.Split(' '), Width);
}
