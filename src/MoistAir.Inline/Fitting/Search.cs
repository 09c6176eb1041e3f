namespace MoistAir.Inline;

internal static class Search
{
    /// <summary>The first candidate that meets the tolerance, or else the closest. Later ones are never made.</summary>
    public static T FirstWithin<T>(double tolerance, Func<T, double> error, IEnumerable<T> candidates)
    {
        List<T> missed = [];
        foreach (T candidate in candidates)
        {
            if (error(candidate) <= tolerance)
            {
                return candidate;
            }

            missed.Add(candidate);
        }

        return missed.OrderBy(error).First();
    }
}
