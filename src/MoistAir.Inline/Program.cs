using System.CommandLine;

namespace MoistAir.Inline;

internal static class Program
{
    public static int Run(string[] arguments, TextWriter output, TextWriter error)
    {
        var options = new Options();
        options.Command.SetAction(given =>
        {
            try
            {
                Func<Request, Design, Printer> printer = options.Language(given);
                Request request = options.Read(given);
                Destination.Write(printer(request, Design.For(request)).Print(), options.Output(given), output);
                return 0;
            }
            catch (RefusalException refusal)
            {
                return Refuse([refusal.Message], error);
            }
        });

        ParseResult parsed = options.Command.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        return parsed.Errors.Count > 0
            ? Refuse([.. parsed.Errors.Select(each => each.Message), "--help lists the options."], error)
            : parsed.Invoke(new() { Output = output, Error = error });
    }

    private static int Main(string[] arguments) => Run(arguments, Console.Out, Console.Error);

    private static int Refuse(string[] messages, TextWriter error)
    {
        Array.ForEach(messages, message => error.WriteLine($"moistair-inline: {message}"));
        return 1;
    }
}
