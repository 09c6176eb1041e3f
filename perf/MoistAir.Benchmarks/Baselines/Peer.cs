using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MoistAir.Benchmarks;

/// <summary>Compiles peer.c for the instructions that this process uses, and loads it.</summary>
internal static class Peer
{
    /// <summary>With AVX-512 switched off for .NET, the peer goes without it too.</summary>
    public static string Flags { get; } = Environment.GetEnvironmentVariable("DOTNET_EnableAVX512") == "0" && Avx2.IsSupported
        ? "-O3 -march=native -mno-avx512f -ffast-math"
        : "-O3 -march=native -mprefer-vector-width=512 -ffast-math";

    public static int VectorBits => Vector512.IsHardwareAccelerated ? 512 : Vector<byte>.Count * 8;

    /// <summary>The loaded library, or 0 where there is no gcc with libmvec.</summary>
    public static nint Build(string type, int loops)
    {
        DirectoryInfo directory = Directory.CreateTempSubdirectory("moistair-peer");
        try
        {
            // Linking with -ffast-math would switch the whole process to flush-to-zero, so it is for compiling only.
            string unit = Path.Combine(directory.FullName, "peer.o"), library = Path.Combine(directory.FullName, "peer.so");
            string source = Path.Combine(AppContext.BaseDirectory, "peer.c");
            string log = Shell.Run(
                "gcc", [.. Flags.Split(' '), $"-DREAL={type}", "-fPIC", "-fopt-info-vec-optimized", "-c", source, "-o", unit]);
            Shell.Run("gcc", ["-shared", unit, "-o", library, "-lmvec", "-lm"]);

            int vectorised = log.Split('\n').Where(line => line.Contains("loop vectorized")).DistinctBy(line => line.Split(':')[1]).Count();
            return vectorised == loops
                ? NativeLibrary.Load(library)
                : throw new InvalidOperationException($"gcc vectorised {vectorised} of {loops} loops.");
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            Console.Error.WriteLine($"The C rows for {type} are left out; they need gcc and glibc's libmvec. {error.Message}");
            return 0;
        }
        finally
        {
            directory.Delete(recursive: true);
        }
    }
}

/// <summary>The C loops of one precision.</summary>
internal static unsafe class Peer<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private static readonly nint s_library = Peer.Build(typeof(T) == typeof(double) ? "double" : "float", Headline<T>.All.Length);

    public static bool IsAvailable => s_library != 0;

    /// <summary>The loop of this name over the air's columns, or null without a compiler.</summary>
    public static Action? Loop(string name, Air<T> air)
    {
        if (!IsAvailable)
        {
            return null;
        }

        var loop = (delegate* unmanaged[SuppressGCTransition]<long, nint*, void*, void>)NativeLibrary.GetExport(s_library, name);
        nint[] columns = [.. air.Columns.Select(column => Marshal.UnsafeAddrOfPinnedArrayElement(column, 0))];
        return () =>
        {
            fixed (nint* inputs = columns)
            fixed (T* result = air.Result)
            {
                loop(air.Length, inputs, result);
            }
        };
    }
}
