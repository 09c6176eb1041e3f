namespace MoistAir.Inline;

/// <summary>Refuses options that are each well formed, but that the physics cannot serve together.</summary>
internal static class Feasibility
{
    public static void Check(Request request, Reference reference)
    {
        ThermodynamicConstants c = request.Constants;
        Interval range = request.Range;
        string option = $"--range {Text.Exact(range.From)}:{Text.Exact(range.To)}";
        Require(
            request.Phases == Phases.Liquid || reference.HasIce,
            "--surface needs a curve over ice, and this formula has none. Take --surface liquid, another --formula, or --magnus-ice.");
        try
        {
            Saturation.VaporPressure<double>(range.From, new double[1], constants: c);
        }
        catch (ArgumentException conflict)
        {
            throw RefusalException.From("--set", conflict);
        }

        Require(
            range.From >= c.MinTemperature && range.To <= c.MaxTemperature,
            $"{option} leaves the valid temperatures, {Text.Exact(c.MinTemperature)} to {Text.Exact(c.MaxTemperature)} K. "
            + "They are the constants MinTemperature and MaxTemperature.");

        double[] inside = range.Samples(1000, request.Precision), t = [range.From, .. inside, range.To];
        Require(inside.Length > 0, $"{option} holds no temperature in {request.Precision.Name}.");
        foreach (Phases phases in new[] { Phases.Liquid, reference.HasIce ? Phases.Ice : Phases.Liquid, request.Phases }.Distinct())
        {
            double[] es = reference.Pressure(t, phases), slope = reference.LogSlope(t, phases);
            int bad = Enumerable.Range(0, t.Length).FirstOrDefault(i => !(es[i] is > 1e-300 and < 1e9 && slope[i] > 0), -1);
            Require(
                bad < 0,
                $"{option} is not served: at {Text.Short(t[Math.Max(bad, 0)])} K, es over {phases.Description} "
                + "is not a positive, rising pressure below 1e9 Pa.");
        }

        // Otherwise the divisor of a solver's step could reach 0.
        double heat = Math.Min(c.Liquid.ReferenceLatentHeat, c.Ice.ReferenceLatentHeat);
        Require(
            reference.Flattest(range) * c.MolarMassRatio > 4 * c.DryAir.HeatCapacity / heat,
            "The latent heat is too small, or es too flat, for condensation to be solved. Are the constants in SI units, such as J/kg?");
        Require(
            new[] { Phases.Liquid, request.Phases }.All(phases => CloudSample.IsServed(reference.Pressure(inside, phases)[0])),
            $"{option} holds no cloud to measure: es is too high, even at {Text.Exact(CloudSample.HighestPressure)} Pa.");
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new RefusalException(message);
        }
    }
}
