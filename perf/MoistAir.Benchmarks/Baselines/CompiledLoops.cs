using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MoistAir.Benchmarks;

/// <summary>A file of C or C++ loops, compiled for the instructions that this process uses, and loaded.</summary>
internal sealed unsafe class CompiledLoops(string source, string flags, int vectorisedLoops = 0)
{
    private readonly Lazy<nint> _library = new(() => Build(source, flags, vectorisedLoops));

    /// <summary>With AVX-512 switched off for .NET, the loops go without it too.</summary>
    public static string Target { get; } = Environment.GetEnvironmentVariable("DOTNET_EnableAVX512") == "0" && Avx2.IsSupported
        ? "-march=native -mno-avx512f"
        : "-march=native -mprefer-vector-width=512";

    /// <summary>How a modeller who wants speed compiles.</summary>
    public static string FastMath => $"-O3 {Target} -ffast-math";

    public static int VectorBits => Vector512.IsHardwareAccelerated ? 512 : Vector<byte>.Count * 8;

    public static CompiledLoops Hosts { get; } = new("hosts.c", FastMath, vectorisedLoops: 4);

    public static CompiledLoops Fused { get; } = new("fused.cpp", $"-O2 {Target} -ffp-contract=off");

    public bool IsAvailable => _library.Value != 0;

    /// <summary>The loop of this name over pinned arrays, or null without a compiler.</summary>
    public Action? Loop<T>(string name, T[] result, params T[][] inputs) where T : unmanaged
    {
        if (!IsAvailable)
        {
            return null;
        }

        var loop = (delegate* unmanaged[SuppressGCTransition]<nint*, void*, long, void>)NativeLibrary.GetExport(_library.Value, name);
        nint[] columns = [.. inputs.Select(column => Marshal.UnsafeAddrOfPinnedArrayElement(column, 0)), 0, 0, 0, 0];
        return () =>
        {
            fixed (nint* first = columns)
            fixed (T* values = result)
            {
                loop(first, values, result.Length);
                GC.KeepAlive(inputs);
            }
        };
    }

    /// <summary>The assembly code of the loops, in Intel's syntax.</summary>
    public string Listing() => Shell.Run("gcc", [.. flags.Split(' '), "-S", "-masm=intel", PathOf(source), "-o", "-"]);

    public static string PathOf(string source) => Path.Combine(AppContext.BaseDirectory, "Baselines", source);

    /// <summary>The loaded library, or 0 where there is no gcc with libmvec.</summary>
    private static nint Build(string source, string flags, int loops)
    {
        DirectoryInfo directory = Directory.CreateTempSubdirectory("moistair-baselines");
        try
        {
            // Linking with -ffast-math would switch the whole process to flush-to-zero, so it is for compiling only.
            string unit = Path.Combine(directory.FullName, "loops.o"), library = Path.Combine(directory.FullName, "loops.so");
            string log = Shell.Run("gcc", [.. flags.Split(' '), "-fPIC", "-fopt-info-vec-optimized", "-c", PathOf(source), "-o", unit]);
            Shell.Run("gcc", ["-shared", unit, "-o", library, "-lmvec", "-lm"]);

            int vectorised = log.Split('\n').Where(line => line.Contains("loop vectorized")).DistinctBy(line => line.Split(':')[1]).Count();
            return vectorised >= loops
                ? NativeLibrary.Load(library)
                : throw new InvalidOperationException($"gcc vectorised {vectorised} of {loops} loops.");
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            Console.Error.WriteLine($"The loops of {source} are left out; they need gcc, g++ and glibc's libmvec. {error.Message}");
            return 0;
        }
        finally
        {
            directory.Delete(recursive: true);
        }
    }
}
