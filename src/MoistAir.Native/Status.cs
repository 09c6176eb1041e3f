namespace MoistAir.Native;

/// <summary>The values of <c>moistair_status</c> that managed code returns.</summary>
internal enum Status
{
    Ok = 0,
    InvalidArgument = 1,
    OutOfRange = 2,
    TooLong = 3,
    Failed = 5,
}

/// <summary>A length that a span cannot hold.</summary>
internal sealed class TooLongException(string name, long length)
    : Exception($"{name} is {length}, but a call takes at most {int.MaxValue} elements. Call once per part of the field.");

/// <summary>Turns exceptions, which must never reach the host, into a status and the thread's message.</summary>
internal static partial class Errors
{
    public static Status Report(Exception error)
    {
        try
        {
            SetMessage(error.Message.Replace('\n', ' '));
        }
        catch (Exception second) when (second is OutOfMemoryException or TypeInitializationException)
        {
            // A short literal is marshalled on the stack.
            SetMessage("Out of memory.");
        }

        return error switch
        {
            TooLongException => Status.TooLong,
            ArgumentOutOfRangeException => Status.OutOfRange,
            ArgumentException => Status.InvalidArgument,
            _ => Status.Failed,
        };
    }

    [LibraryImport("gate", EntryPoint = "moistair_set_error", StringMarshalling = StringMarshalling.Utf8)]
    private static partial void SetMessage(string message);
}
