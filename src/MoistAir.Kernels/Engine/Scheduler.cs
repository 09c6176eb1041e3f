using System.Runtime.ExceptionServices;

namespace MoistAir.Kernels.Engine;

/// <summary>
/// Shares a call among pool threads, where the caller allows it and the call is long enough to gain. Threads take small pieces as
/// they come free, and the caller works too. It waits only for pieces under way, never for a thread to wake or to finish, as
/// <see cref="Parallel"/> would; a thread that comes late finds nothing left, and does not touch the job.
/// </summary>
[method: MethodImpl(Inline)]
internal sealed unsafe class Scheduler<T>(void* job, int length, int piece) : IThreadPoolWorkItem where T : unmanaged
{
    private const int PiecesPerTask = 8;

    private readonly int _pieces = (length - 1) / piece + 1;
    private int _taken, _finished;
    private ExceptionDispatchInfo? _failure;

    [MethodImpl(Inline)]
    public static void Run(ref Job job, int length, Execution execution)
    {
        job.IsLong = job.Grid.RowLength >= job.Resources.BlockBytes / sizeof(T) && Lookahead.Pays(job, length);
        int task = job.Resources.ElementsPerTask;
        int threads = execution.MaxThreads == 1 ? 1 : Math.Min(execution.MaxThreads, length / task);
        threads = threads <= 1 || execution.Oversubscribes ? threads : Math.Min(threads, Environment.ProcessorCount);
        if (threads <= 1)
        {
            Drive(job, 0, length);
        }
        else
        {
            // Pieces grow with the call, since each starts with a block that nobody has prefetched.
            int growth = Math.Max(1, length / task / threads / 4);
            new Scheduler<T>(Unsafe.AsPointer(ref job), length, growth * (task / PiecesPerTask)).Share(threads);
        }
    }

    [MethodImpl(Hot)]
    public void Execute()
    {
        for (int next; (next = Interlocked.Increment(ref _taken) - 1) < _pieces; Interlocked.Increment(ref _finished))
        {
            try
            {
                Drive(Unsafe.AsRef<Job>(job), next * piece, Math.Min(piece, length - next * piece));
            }
            catch (Exception error)
            {
                // On a pool thread it would end the process; on the caller's, unpin memory that others still write.
                _failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    [MethodImpl(Inline)]
    private static void Drive(in Job job, int start, int count)
    {
        if (job.Levels.HasValue)
        {
            ColumnDriver<T>.Run(job, start, count);
        }
        else
        {
            Driver<T>.Run(job, start, count);
        }
    }

    [MethodImpl(Hot)]
    private void Share(int threads)
    {
        try
        {
            for (int helper = 1; helper < threads; helper++)
            {
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
            }
        }
        finally
        {
            Execute();

            // Not SpinWait, which sleeps: an interrupt would then end the call while other threads still write.
            while (Volatile.Read(ref _finished) < _pieces)
            {
                Thread.SpinWait(10);
                Thread.Yield();
            }
        }

        _failure?.Throw();
    }
}
