using System.Diagnostics;

namespace MoistAir.Samples.Tests;

/// <summary>An empty directory to write files and run a sample in.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo _directory = Directory.CreateTempSubdirectory("moistair-");

    public string[] Files => [.. _directory.GetFiles().Select(file => file.Name)];

    public string this[string name] => Path.Combine(_directory.FullName, name);

    /// <summary>Runs a command line such as "Parcel --help", as a process of its own.</summary>
    public async Task<(int ExitCode, string Output, string Error)> Run(string command)
    {
        string[] words = command.Split(' ');
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string sample = Path.Combine(AppContext.BaseDirectory, $"{words[0]}.dll");
        using Process process = Process.Start(new ProcessStartInfo(dotnet, [sample, .. words[1..]])
        {
            WorkingDirectory = _directory.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

        string[] text = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, text[0].ReplaceLineEndings("\n"), text[1]);
    }

    public void Dispose() => _directory.Delete(recursive: true);
}
