using System.Diagnostics;

namespace MoistAir.Benchmarks;

internal static class Shell
{
    /// <summary>Runs a program and gives all that it printed. Throws if it fails.</summary>
    public static string Run(string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed: {output}");
    }

    /// <summary>Runs this program again, in a new process.</summary>
    public static string RunSelf(string[] arguments, params (string Name, string Value)[] environment) =>
        Run("dotnet", [typeof(Shell).Assembly.Location, .. arguments], environment);
}
