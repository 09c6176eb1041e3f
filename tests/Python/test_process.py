"""Threads, forks, processors and imports. Each test has an interpreter of its own."""
from support import output_of, run_python

DIGEST = """
    import hashlib, numpy as np, moistair as ma
    wet_bulb = ma.humidity.wet_bulb_temperature(250 + np.arange(500) / 10, 9e4, 0.001)
    print(ma._native.instruction_set(), hashlib.sha256(wet_bulb).hexdigest())
"""


def test_only_numpy_is_imported():
    assert output_of("""
        import sys, moistair as ma
        ma.saturation.vapor_pressure([280])
        print({"xarray", "dask", "pint", "pandas", "netCDF4"} & set(sys.modules))
    """) == "set()"


def test_a_processor_with_avx2_gives_the_same_bits():
    instruction_set, digest = output_of(DIGEST, "qemu-x86_64-static", "-cpu", "Haswell").split()
    assert (instruction_set, digest) == ("x86-64-v3", output_of(DIGEST).split()[1])


def test_an_older_processor_is_refused_at_import():
    # conda-forge's NumPy crashes there unless its BLAS is told the processor.
    process = run_python("import moistair", "qemu-x86_64-static", "-cpu", "Nehalem", "-E", "OPENBLAS_CORETYPE=Nehalem")
    assert process.returncode == 1
    assert "ImportError: moistair needs a processor with AVX2" in process.stderr


def test_a_child_forked_during_a_call_gets_an_error():
    # This thread can see the other inside a kernel only because the GIL is released there.
    assert "forked while another thread was inside" in output_of("""
        import os, sys, threading, numpy as np, moistair as ma
        constants, t = ma.Constants(gravity=9.7), np.full(1_000_000, 280.0)

        def work():
            while True:
                ma.humidity.wet_bulb_temperature(t, 9e4, 0.001)

        sys.setswitchinterval(1000)  # The worker cannot leave its call until this thread waits.
        threading.Thread(target=work, daemon=True).start()
        while not ma._native.is_busy():
            os.sched_yield()
        if os.fork() == 0:
            del constants
            try:
                ma.saturation.vapor_pressure(280)
            except RuntimeError as error:
                print(error, flush=True)
            os._exit(0)
        os._exit(os.wait()[1] != 0)
    """)


def test_children_forked_between_calls_work():
    # The sweep makes the runtime collect garbage, which is when one that was inherited meets the threads that it has lost.
    assert output_of("""
        import os, numpy as np, moistair as ma
        from concurrent.futures import ThreadPoolExecutor
        constants, t = ma.Constants("Pyrcel"), np.full(500_000, 280.0)

        def work(_):
            return ma.saturation.vapor_pressure(t, constants=constants, max_threads=2).sum()

        pools, expected = [], work(0)
        for generation in range(3):
            pools.append(ThreadPoolExecutor(3))
            assert set(pools[-1].map(work, range(6))) == {expected}
            for gravity in range(1, 3000):
                constants.replace(gravity=gravity)
            if os.fork():
                os._exit(os.wait()[1] != 0)
        print(work(0) == expected, flush=True)
        os._exit(0)
    """) == "True"


def test_a_forked_pool_works_and_a_child_exits_cleanly():
    assert output_of("""
        import multiprocessing, os, sys, numpy as np, moistair as ma
        vars(os).pop("memfd_create", None)  # As in conda's Python.
        es, t = ma.saturation.vapor_pressure, np.full(500_000, 280.0)
        for _ in range(10):
            expected = es(t, max_threads=2)
            if os.fork() == 0:
                sys.exit(not np.array_equal(es(t, max_threads=2), expected))
            assert os.wait()[1] == 0
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(pool.map(es, [280, 290]) == [es(280), es(290)])
    """) == "True"
