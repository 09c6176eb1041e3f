using System.Diagnostics;

namespace MoistAir.Inline.Tests;

/// <summary>One run of moistair-inline, in this process.</summary>
internal sealed record Tool(int Status, string Output, string Error)
{
    public static Tool Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        return new(Program.Run(arguments, output, error), output.ToString(), error.ToString());
    }

    public static string[] Words(string command) => command.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>What a command writes, which must succeed.</summary>
    public static string Source(string command)
    {
        Tool run = Run(Words(command));
        Assert.Equal((0, ""), (run.Status, run.Error));
        return run.Output;
    }
}

/// <summary>A temporary folder, in which programs can be run.</summary>
internal sealed class Folder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("moistair-inline-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>Runs a command, which must succeed, and gives what it wrote to its standard error.</summary>
    public string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Path, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} {string.Join(' ', arguments)} ended with {process.ExitCode}:\n{errors}");
        return errors;
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
