namespace MoistAir.Kernels.Engine;

/// <summary>
/// Walks a range of elements batch by batch. The whole packs of each row are computed where they lie. The ends that fill no pack, and
/// rows too short to be worth a batch, are packed together in scratch memory, so all elements take the same code.
/// </summary>
internal unsafe ref partial struct Driver<T> where T : unmanaged
{
    /// <summary>
    /// From so many bytes on, a row is worth a batch of its own. It takes more if the kernel is a solver, whose batches cost more, or if
    /// the row stands alone and its end would need a second batch.
    /// </summary>
    private const int LongRow = 256, LongerRow = 1024;

    private readonly ref readonly Job _job;
    private readonly Block* _inputs;
    private readonly byte** _results;

    /// <summary>For each source and target, the bytes from one batch to the next, and a block to copy it into.</summary>
    private readonly nint* _steps;
    private readonly byte* _copies;

    /// <summary>The elements in a block.</summary>
    private readonly int _capacity;
    private readonly Lookahead* _ahead;
    private readonly Backlog* _backlog;
    private Batch _batch;

    /// <summary>The elements that the blocks of single values hold so far.</summary>
    private int _filled;

    [MethodImpl(Inline)]
    private Driver(in Job job, Tables* tables, byte* memory, nint stride, nint batchBytes)
    {
        _job = ref job;
        _inputs = (Block*)&tables->Operands;
        _results = (byte**)&tables->Results;
        _steps = (nint*)&tables->Steps;
        _copies = memory;
        _capacity = (int)stride / sizeof(T);
        _ahead = job.IsLong ? &tables->Lookahead : null;
        _backlog = &tables->Backlog;
        _batch = new(
            _inputs, job.SourceCount, typeof(T) == typeof(double), job.Ranges, job.Targets, _results, job.ResultCount,
            memory + (job.SourceCount + job.TargetCount) * stride, stride, batchBytes, _ahead);
    }

    [MethodImpl(Hot)]
    public static void Run(in Job job, int start, int count)
    {
        // One block each for a copy of a source or a target, then the batch's own two and the kernel's.
        // Slopes take as much room as values, so a call with derivatives has twice the blocks at half the size.
        int halving = job.TargetCount > job.ResultCount ? 1 : 0;
        nint stride = Math.Min(job.Resources.BlockBytes >> halving, Dispatch.WholePacks((nint)count * sizeof(T)));
        nint batchBytes = (Batch.OwnBlocks + (job.Resources.ScratchBlocks << halving)) * stride + job.Resources.SpareBytes;
        nint total = batchBytes + (job.SourceCount + job.TargetCount) * stride;
        byte* unaligned = stackalloc byte[(int)total + Scratch.Alignment];
        Unsafe.SkipInit(out Tables tables);
        var driver = new Driver<T>(job, &tables, Scratch.Prepare(Scratch.Align(unaligned), total), stride, batchBytes);
        for (int end = start + count; start < end;)
        {
            Patch patch = job.Grid.PatchAt(start, end - start);
            driver.Walk(patch);
            start += patch.Size;
        }
    }

    [MethodImpl(Inline)]
    private void FillSingleValues(int length)
    {
        _filled = length;
        for (int s = 0; s < _job.SourceCount; s++)
        {
            if (_job.Sources[s].Shape.Layout == Layout.Single)
            {
                Copies.Fill(*(T*)_job.Sources[s].Values, CopyOf(s), length * sizeof(T));
                _inputs[s] = new(CopyOf(s), null, isUniform: true);
                _steps[s] = 0;
            }
        }
    }

    /// <summary>Takes as many rows at a time as their ends fill a block, so that these are still in the cache.</summary>
    [MethodImpl(Inline)]
    private void Walk(Patch patch)
    {
        int end = IsShort(patch) ? patch.Length : patch.Length & (Dispatch.PackBytes / sizeof(T) - 1), body = patch.Length - end;
        for (int done = 0, group = end == 0 ? patch.Rows : _capacity / end; done < patch.Rows; done += group)
        {
            Patch rows = patch.SomeRows(done, group);
            if (body > 0)
            {
                ComputeWhereTheyLie(rows.Part(0, body));
            }

            if (end > 0)
            {
                ComputeTogether(rows.Part(body, end));
            }
        }
    }

    [MethodImpl(Inline)]
    private readonly bool IsShort(Patch patch) => patch.Rows > 1
        ? patch.Length <= _capacity / 2 && patch.Length * sizeof(T) < (_job.Resources.IsSolver ? LongerRow : LongRow)
        : patch.Length <= _capacity && patch.Length * sizeof(T) < LongerRow && patch.Length * sizeof(T) % Dispatch.PackBytes != 0;

    /// <summary>Cuts rows of whole packs into series of evenly spaced batches: the rows of a plane, or the blocks of a long row.</summary>
    [MethodImpl(Inline)]
    private void ComputeWhereTheyLie(Patch patch)
    {
        for (int row = 0; row < patch.Rows;)
        {
            if (patch.Length <= _capacity)
            {
                Patch plane = patch.SomeRows(row, _job.Grid.RowsLeftInPlane(patch.Row + row));
                ComputeSeries(ref plane, patch.Length);
                row += plane.Rows;
                continue;
            }

            for (int done = 0, left; (left = patch.Length - done) > 0;)
            {
                int length = Math.Min(left, _capacity);
                Patch blocks = patch.SomeRows(row, 1).Part(done, left - left % length);
                ComputeSeries(ref blocks, length);
                done += blocks.Length;
            }

            row++;
        }
    }

    /// <summary>Computes a series of batches of one length. If an array must be copied, it cuts the patch down to one block.</summary>
    [MethodImpl(Hot)]
    private void ComputeSeries(ref Patch patch, int length)
    {
        uint copied = 0;
        for (int s = 0; s < _job.SourceCount; s++)
        {
            copied |= TryPlaceSource(s, patch, length) ? 0 : 1u << s;
        }

        for (int t = 0; t < _job.TargetCount; t++)
        {
            Rows<T> rows = _job.Grid.Locate<T>(_job.SourceCount + t, _job.Targets[t].Values, patch);
            _results[t] = rows.Start;
            _steps[_job.SourceCount + t] = Step(rows, patch, length);
            copied |= rows.ElementStride == sizeof(T) ? 0 : 1u << (_job.SourceCount + t);
        }

        if (copied != 0)
        {
            patch = patch.SomeRows(0, _capacity / length).Part(0, length);
        }

        Compute(patch, length, patch.Length == length ? patch.Rows : patch.Length / length, copied);
    }

    /// <summary>Computes a patch of at most a block as one batch.</summary>
    [MethodImpl(Inline)]
    private void ComputeTogether(Patch patch) =>
        Compute(patch, (int)Dispatch.WholePacks(patch.Size * sizeof(T)) / sizeof(T), batches: 1, copied: uint.MaxValue);

    /// <summary>Finds an input a place that serves a whole series, unless it must be copied.</summary>
    [MethodImpl(Inline)]
    private readonly bool TryPlaceSource(int s, Patch patch, int length)
    {
        ref Source source = ref _job.Sources[s];
        if (source.Shape.Layout == Layout.Single)
        {
            return true;
        }

        Rows<T> rows = _job.Grid.Locate<T>(s, source.Values, patch);
        if (source.Shape.Layout == Layout.Column && rows.ElementStride == sizeof(T))
        {
            _inputs[s] = new(rows.Start);
            _steps[s] = Step(rows, patch, length);

            // With several targets, the kernel may read an input again after it has written one.
            return !(source.IsOverwritten && (_job.TargetCount > 1 || _job.Targets->IsOneOfSeveral));
        }

        T* only = Staging<T>.OnlyValue(_job, s, patch);
        if (only != null)
        {
            Copies.Fill(*only, CopyOf(s), length * sizeof(T));
            _inputs[s] = new(CopyOf(s), null, isUniform: true);
            _steps[s] = 0;
        }

        return only != null;
    }

    /// <param name="patch">The elements.</param>
    /// <param name="length">Those of one batch, in whole packs.</param>
    /// <param name="batches">How many batches there are.</param>
    /// <param name="copied">A bit for each source, and then each target, that goes through its block. The others have their places.</param>
    [MethodImpl(Hot)]
    private void Compute(in Patch patch, int length, int batches, uint copied)
    {
        if (length > _filled)
        {
            FillSingleValues(length);
        }

        int sources = _job.SourceCount;
        for (int s = 0; copied != 0 && s < sources; s++)
        {
            if ((copied >> s & 1) != 0 && _job.Sources[s].Shape.Layout != Layout.Single)
            {
                _inputs[s] = Staging<T>.Gather(_job, s, patch, CopyOf(s));
                _steps[s] = length * sizeof(T);
            }
        }

        for (int t = 0; copied != 0 && t < _job.TargetCount; t++)
        {
            if ((copied >> (sources + t) & 1) != 0)
            {
                _results[t] = CopyOf(sources + t);
                _steps[sources + t] = length * sizeof(T);
            }
        }

        _backlog->Clear(_capacity);
        _batch.Backlog = batches > 1 && copied == 0 && _job.TargetCount == _job.ResultCount ? _backlog : null;
        RunBatches(length * sizeof(T), batches);
        for (int t = 0; copied != 0 && t < _job.TargetCount; t++)
        {
            if ((copied >> (sources + t) & 1) != 0)
            {
                Staging<T>.Scatter(_job, t, patch, CopyOf(sources + t));
            }
        }
    }

    [MethodImpl(Inline)]
    private static nint Step(Rows<T> rows, Patch patch, int length) => patch.Rows > 1 ? (nint)rows.RowStride : length * sizeof(T);

    [MethodImpl(Inline)]
    private readonly byte* CopyOf(int array) => _copies + array * _capacity * sizeof(T);

    private struct Tables
    {
        public InlineArray2<Batch.OperandBuffer> Operands;
        public AddressBuffer Results, Steps;
        public Lookahead Lookahead;
        public Backlog Backlog;
    }
}
