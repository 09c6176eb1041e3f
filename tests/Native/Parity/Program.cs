// Loads libmoistair.so beside the managed library and compares them. It finds the kernels by itself, not through the generator.
using MoistAir.Native.Parity;

if (args is not [string mode and ("bits" or "speed"), string path])
{
    Console.Error.WriteLine("usage: MoistAir.Native.Parity bits|speed LIBRARY");
    return 2;
}

MethodInfo[] kernels =
[
    .. from type in typeof(Input).Assembly.GetExportedTypes()
       from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
       where method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Execution)) && !method.IsSpecialName
       select method,
];
var library = new Library(Path.GetFullPath(path));
if (mode == "speed")
{
    Speed.Print(library, kernels);
    return 0;
}

string[] faults = [.. kernels.SelectMany(kernel => Bits.Compare(library, kernel))];
Array.ForEach(faults, Console.Error.WriteLine);
Console.WriteLine($"Compared the bits of {kernels.Length} kernels: {faults.Length} faults.");
return kernels.Length > 0 && faults.Length == 0 ? 0 : 1;
