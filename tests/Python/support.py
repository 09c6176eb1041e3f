"""What the tests share. They run against the installed package."""
import subprocess
import sys
import textwrap

import numpy as np


def assert_same_bits(actual, expected):
    """NaN equals NaN here, so at least one element must be a number."""
    actual, expected = np.asarray(actual), np.asarray(expected)
    assert (actual.dtype, actual.shape) == (expected.dtype, expected.shape)
    assert np.isfinite(expected).any()
    np.testing.assert_array_equal(actual, expected)


def fields(returned):
    """Every result by its name, which is None for an only one."""
    if not isinstance(returned, tuple):
        return {None: returned}
    return {name: getattr(returned, name) for name in (*returned._fields, *getattr(returned, "_attributes", ()))}


def temperatures(*shape, dtype=np.float64):
    return np.random.default_rng(1).uniform(240, 310, shape).astype(dtype)


def pressures(*shape, dtype=np.float64):
    return np.random.default_rng(2).uniform(5e4, 1e5, shape).astype(dtype)


def atmosphere(dtype=np.float64, shape=(2, 20, 5, 7)):
    """Temperature, pressure by level, and specific humidity, with levels along axis 1. Most columns are unstable."""
    random = np.random.default_rng(4)
    p = np.linspace(1e5, 1e4, shape[1]).reshape(-1, 1, 1)
    t = np.maximum(215, 300 * (p / 1e5) ** 0.19) + random.uniform(-1, 1, shape)
    q = random.uniform(0.014, 0.019, shape) * (p / 1e5) ** 3
    return t.astype(dtype), p.astype(dtype), q.astype(dtype)


def run_python(source, *launcher):
    return subprocess.run([*launcher, sys.executable, "-c", textwrap.dedent(source)], capture_output=True, text=True, timeout=300)


def output_of(source, *launcher):
    process = run_python(source, *launcher)
    assert process.returncode == 0, process.stderr
    return process.stdout.strip()
