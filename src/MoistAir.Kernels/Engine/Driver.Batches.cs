namespace MoistAir.Kernels.Engine;

/// <content>How a series of batches runs, once its arrays have their places.</content>
internal unsafe ref partial struct Driver<T>
{
    /// <summary>All that is done per row.</summary>
    [MethodImpl(Hot)]
    private void RunBatches(nint bytes, int count)
    {
        ref readonly Job job = ref _job;
        nint sources = job.SourceCount, targets = job.TargetCount;
        bool isPlain = _ahead == null && targets == job.ResultCount;
        while (true)
        {
            _backlog->BatchesLeft = count;
            if (isPlain)
            {
                _batch.Begin(bytes, null);
                job.Run(job.Kernel, ref _batch);
            }
            else
            {
                RunInFull(bytes);
            }

            _batch.RepeatsUniforms = --count > 0 && targets == job.ResultCount;
            if (_backlog->Count > 0 && (count == 0 || _backlog->IsNearlyFull))
            {
                RunBacklog();
            }

            if (count == 0)
            {
                return;
            }

            // There is at least one of each.
            Block* input = _inputs;
            byte** result = _results;
            nint* step = _steps, end = step + sources;
            do
            {
                Block.Advance(input++, *step++);
            }
            while (step < end);

            end += targets;
            do
            {
                *result++ += *step++;
            }
            while (step < end);
        }
    }

    /// <summary>Runs the elements that were put off as one batch. Their series copies no array, so those blocks are free.</summary>
    [MethodImpl(Hot)]
    private void RunBacklog()
    {
        int sources = _job.SourceCount;
        nint bytes = Dispatch.WholePacks(_backlog->Count * sizeof(T));
        Unsafe.SkipInit(out AddressBuffer arrays);
        for (int s = 0; s < sources; s++)
        {
            arrays[s] = (nint)_inputs[s].Values;
            if (_inputs[s].IsUniform)
            {
                Copies.Fill(*(T*)arrays[s], CopyOf(s), bytes);
            }
            else
            {
                _backlog->Gather((byte*)arrays[s], _steps[s], (T*)CopyOf(s));
                _inputs[s] = new(CopyOf(s));
            }
        }

        for (int t = 0; t < _job.TargetCount; t++)
        {
            arrays[sources + t] = (nint)_results[t];
            _results[t] = CopyOf(sources + t);
        }

        _batch.RepeatsUniforms = false;
        _batch.Backlog = null;
        _batch.Begin(bytes, null);
        _job.Run(_job.Kernel, ref _batch);
        for (int s = 0; s < sources; s++)
        {
            _inputs[s] = new((byte*)arrays[s], null, _inputs[s].IsUniform);
        }

        for (int t = 0; t < _job.TargetCount; t++)
        {
            _results[t] = (byte*)arrays[sources + t];
            _backlog->Scatter((T*)CopyOf(sources + t), _results[t], _steps[sources + t]);
        }

        _backlog->Clear(_capacity);
        _batch.Backlog = _backlog;
    }

    /// <summary>Runs a batch that prefetches, or that takes one pass on dual numbers for each derivative.</summary>
    [MethodImpl(Hot)]
    private void RunInFull(nint bytes)
    {
        if (_ahead != null)
        {
            _ahead->Plan(_job, _inputs, _results, _capacity * sizeof(T));
        }

        if (_job.TargetCount == _job.ResultCount)
        {
            _batch.Begin(bytes, null);
            _job.Run(_job.Kernel, ref _batch);
        }

        for (int t = _job.ResultCount; t < _job.TargetCount; t++)
        {
            Block* variable = _inputs + _job.Targets[t].Input;
            _batch.Begin(bytes, _results[t]);
            *variable = _batch.Seed(*variable);
            _job.Run(_job.Kernel, ref _batch);
            *variable = variable->Value;
        }
    }
}
