namespace MoistAir.Inline;

/// <summary>A place where one piece of a curve ends and the next begins. It belongs to the upper one, unless it says otherwise.</summary>
internal readonly record struct Knot(double At, bool BelongsBelow = false);

internal readonly record struct Interval(Knot Low, Knot High)
{
    public Interval(double from, double to) : this(new Knot(from), new Knot(to)) { }

    public double From => Low.At;

    public double To => High.At;

    public double Middle => Precision.Shorten((From + To) / 2, 12);

    public double Reach => Precision.Shorten((To - From) / 2, 12);

    /// <summary>The intervals between those knots that lie within this one.</summary>
    public Interval[] Cut(IEnumerable<Knot> knots)
    {
        var (from, to) = (From, To);
        Knot[] ends = [Low, .. knots.Where(k => k.At > from && k.At < to).DistinctBy(k => k.At).OrderBy(k => k.At), High];
        return [.. ends.Zip(ends.Skip(1), (low, high) => new Interval(low, high))];
    }

    /// <summary>Points that crowd towards the ends, where errors peak. The ends are left out, since a slope may jump there.</summary>
    public double[] Samples(int count, Precision precision)
    {
        var (low, high) = (From, To);
        return
        [
            .. from i in Enumerable.Range(1, count)
               let u = i / (count + 1.0)
               let x = precision.Round(low + (high - low) * u * u * (3 - 2 * u))
               where x > precision.Round(low) && x < precision.Round(high)
               select x,
        ];
    }
}
