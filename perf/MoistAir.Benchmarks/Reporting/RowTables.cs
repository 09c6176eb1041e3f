using System.Globalization;
using System.Runtime.InteropServices;

namespace MoistAir.Benchmarks;

/// <summary>The tables on the interior of a field with halos.</summary>
internal static class RowTables
{
    private const int InCache = Race.InCache;

    /// <summary>Builds the native library for this processor, and runs rows.c on it.</summary>
    public static string Native()
    {
        string folder = Path.Combine(Report.Root, "artifacts", "native-rows"), program = Path.Combine(folder, "rows");
        string instructions = RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "armv8-a"
            : CompiledLoops.VectorBits == 512 ? "x86-64-v4"
            : "x86-64-v3";
        Shell.Run(Path.Combine(Report.Root, "src", "MoistAir.Native", "build"), ["--instruction-set", instructions, "--output", folder]);
        Shell.Run("gcc", [
            .. CompiledLoops.FastMath.Split(' '), $"-I{folder}", CompiledLoops.PathOf("rows.c"),
            $"-L{folder}", $"-Wl,-rpath,{folder}", "-lmoistair", "-lmvec", "-lm", "-o", program]);

        var table = new Table(
            "The model's loop, and the calls", "Cumulus: ns", "The loop: ns", "× its speed",
            "Stratocumulus: ns", "The loop: ns", "× its speed");
        foreach (string[] cells in Shell.Run(program, []).Trim().Split('\n').Select(line => line.Split('\t')))
        {
            table.Add(cells[0], [.. cells[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))
                .Chunk(2).SelectMany(ns => new[] { ns[1], ns[0], ns[0] / ns[1] })]);
        }

        return table.ToString();
    }

    /// <summary>Each region has the elements of the dense call, in the same order.</summary>
    public static string Regions()
    {
        int[] lengths = [64, 60, 16, 12];
        var table = new Table(["Kernel", "Dense: ns", .. lengths.Select(length => $"Rows of {length}: × its speed")]);
        CloudLevel<double> clear = new(0, ThermodynamicConstants.Default), cloudy = new(0.07, ThermodynamicConstants.Default);
        var air = new Air<double>(InCache);
        Add("`Saturation.VaporPressure`", [air.Temperature], (x, y, e) => () => Saturation.VaporPressure(x[0], y, execution: e));
        Add("`Mixture.Density`", air.Columns[..5], (x, y, e) => () => Mixture.Density(x[0], x[1], x[2], x[3], x[4], y, execution: e));
        foreach ((string sky, CloudLevel<double> a) in new[] { ("clear", clear), ("7 % cloud", cloudy) })
        {
            Add($"`Condensation.FromPotentialTemperature`, {sky}", [a.LiquidTheta, a.TotalWater], (x, y, e) => () =>
                Condensation.FromPotentialTemperature<double>(x[0], a.Pressure[0], x[1], new() { Condensate = y }, execution: e));
        }

        Add("`Humidity.WetBulbTemperature`", air.Columns[..3], (x, y, e) => () =>
            Humidity.WetBulbTemperature(x[0], x[1], x[2], y, execution: e));
        return table.ToString();

        void Add(string label, double[][] columns, Func<double[][], double[], Execution, Action> bind)
        {
            double[] ns = Race.Run(InCache, [bind(columns, air.Result, default), .. lengths.Select(InRows)]);
            table.Add(label, [ns[0], .. lengths.Select((length, k) => ns[0] * (InCache - InCache % length) / (ns[k + 1] * InCache))]);

            Action InRows(int length)
            {
                int rows = InCache / length, pitch = length + 4;
                double[][] fields = [.. columns.Select(column => column.Chunk(length).Take(rows)
                    .SelectMany(row => (double[])[0, 0, .. row, 0, 0]).ToArray())];
                return bind(fields, new double[rows * pitch], new() { Region = new([rows, pitch], [0.., 2..^2]) });
            }
        }
    }
}
