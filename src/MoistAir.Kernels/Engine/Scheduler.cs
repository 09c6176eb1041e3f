namespace MoistAir.Kernels.Engine;

/// <summary>Shares a call among threads, where the caller allows it and the call is long enough to gain.</summary>
internal static unsafe class Scheduler<T> where T : unmanaged
{
    [MethodImpl(Inline)]
    public static void Run(ref Job job, int length, int maxThreads)
    {
        if (maxThreads == 1 || length / 2 < job.Needs.ElementsPerTask || Environment.ProcessorCount == 1)
        {
            Driver<T>.Run(job, 0, length);
        }
        else
        {
            Share((nint)Unsafe.AsPointer(ref job), length, job.Needs.ElementsPerTask, Math.Min(maxThreads, Environment.ProcessorCount));
        }
    }

    /// <summary>Threads take small pieces as they come free, so one that wakes late or is preempted holds nobody up for long.</summary>
    private static void Share(nint job, int length, int piece, int threads)
    {
        int pieces = (length - 1) / piece + 1, taken = 0;
        threads = Math.Min(threads, pieces);
        Parallel.For(0, threads, new ParallelOptions { MaxDegreeOfParallelism = threads }, _ =>
        {
            for (int next; (next = Interlocked.Increment(ref taken) - 1) < pieces;)
            {
                Driver<T>.Run(Unsafe.AsRef<Job>((void*)job), next * piece, Math.Min(piece, length - next * piece));
            }
        });
    }
}
