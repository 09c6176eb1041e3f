namespace MoistAir.Benchmarks;

/// <summary>The tables of kernels without a C peer, in evaluations of the scalar Magnus loop.</summary>
internal static class CostTables
{
    private const int Elements = 4096;

    public static string Solvers()
    {
        var air = new Air<double>(Elements);
        var table = new Table("Solver", "float: ns", "double: ns", "Scalar Magnus: ns", "Cost", "Goal");
        foreach ((Workload wide, Workload narrow) in Workloads.Solvers(air).Zip(Workloads.Solvers(new Air<float>(Elements))))
        {
            double[] ns = Race.Run(Elements, () => ScalarLoops<double>.Magnus(air), wide.Run, narrow.Run);
            table.Add(wide.Name, ns[2], ns[1], ns[0], ns[1] / ns[0], wide.Target);
        }

        return table.ToString();
    }

    public static string Teos10()
    {
        var air = new Air<double>(Elements);
        var table = new Table("Result", "ns", "Scalar Magnus: ns", "Cost", "Goal", "Elements with a solution, %");
        foreach (Workload workload in Workloads.Teos10(air))
        {
            double[] ns = Race.Run(Elements, () => ScalarLoops<double>.Magnus(air), workload.Run);
            workload.Run();
            double solved = 100.0 * air.Result.Count(double.IsFinite) / Elements;
            table.Add(workload.Name, ns[1], ns[0], ns[1] / ns[0], workload.Target, solved);
        }

        return table.ToString();
    }
}
