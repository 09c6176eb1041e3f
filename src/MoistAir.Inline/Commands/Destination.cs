namespace MoistAir.Inline;

internal static class Destination
{
    /// <summary>Writes to a file, or without one to the standard output. A file is replaced whole or not at all.</summary>
    public static void Write(string source, string? path, TextWriter standardOutput)
    {
        try
        {
            if (path is null)
            {
                standardOutput.Write(source);
                standardOutput.Flush();
            }
            else if (!TryWriteInPlace(path, source))
            {
                var file = new FileInfo(path);
                Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, source);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string what = path is null ? "The standard output" : $"--output \"{path}\"";
            throw new RefusalException($"{what} cannot be written: {error.Message}");
        }
    }

    /// <summary>Serves what has no content to lose: an empty file, and a device or pipe, which a new file must not replace.</summary>
    private static bool TryWriteInPlace(string path, string source)
    {
        using FileStream? stream = OpenExisting(path);
        if (stream is null or { CanSeek: true, Length: > 0 })
        {
            return false;
        }

        try
        {
            stream.Write(System.Text.Encoding.ASCII.GetBytes(source));
            return true;
        }
        catch (IOException) when (stream.CanSeek && stream.Length > 0)
        {
            stream.SetLength(0);
            throw;
        }
    }

    private static FileStream? OpenExisting(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private static void Replace(string path, string source)
    {
        string draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetRandomFileName()}");
        try
        {
            File.WriteAllText(draft, source);
            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
