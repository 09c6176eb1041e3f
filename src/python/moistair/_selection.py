"""The meaning of `results`, `derivative` and `out`: which outputs a call has, and how they are given and returned."""
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._kernel import Array, Arrays, Kernel, Variable

Names: TypeAlias = str | Iterable[str] | None
Out: TypeAlias = NDArray[np.floating[Any]] | tuple[NDArray[np.floating[Any]] | None, ...] | None


class Selection:
    def __init__(self, kernel: Kernel, results: Names, derivative: Names) -> None:
        picked = list(range(len(kernel.results))) if results is None else _indices("results", results, kernel.results)
        by = [] if derivative is None else _indices("derivative", derivative, kernel.inputs)
        if not picked:
            raise ValueError("results names no result.")
        if derivative is not None and len(picked) > 1:
            raise ValueError(f"derivative needs exactly one result. Pick it, as in results={kernel.results[0].name!r}.")

        self.slots = (*sorted(picked), *(~index for index in by))
        self._is_reordered = picked != sorted(picked)
        self._result_type = kernel.result_type if derivative is None else None
        self._is_single = kernel.result_type is None and derivative is None
        self._names = [variable.name for variable in kernel.results]
        self._length = len(getattr(kernel.result_type, "_fields", ()))  # Any further results are attributes beside the tuple.

    def pack(self, outputs: Arrays) -> Array:
        """What the kernel's function returns."""
        if self._is_single:
            return outputs[0]
        if self._result_type is None:
            return outputs
        fields = [None] * len(self._names)
        for slot, output in zip(self.slots, outputs):
            fields[slot] = output
        if self._length == len(fields):
            return self._result_type(*fields)
        returned = self._result_type(*fields[:self._length])
        vars(returned).update(zip(self._names[self._length:], fields[self._length:]))
        return returned

    def unpack(self, out: object) -> Arrays:
        """The caller's array for each output, or None where there is none."""
        if out is None:
            return (None,) * len(self.slots)

        arrays = tuple(out) if isinstance(out, tuple) else (out,)
        if self._result_type is not None and len(arrays) == self._length != len(self.slots):
            arrays += (None,) * (len(self._names) - self._length)
        if self._result_type is not None and len(arrays) == len(self._names):
            if any(array is not None and slot not in self.slots for slot, array in enumerate(arrays)):
                raise ValueError("out has an array for a result that results does not pick.")
            arrays = tuple(arrays[slot] for slot in self.slots)
        elif len(arrays) != len(self.slots):
            raise ValueError(f"out needs one array for each of the call's {len(self.slots)} outputs, but has {len(arrays)}.")
        elif self._is_reordered and self.slots != tuple(range(self._length)):
            raise ValueError("out is in the order of the fields of what is returned. List results in that order too.")

        for array in arrays:
            if not isinstance(array, np.ndarray | None):
                raise TypeError(f"out takes NumPy arrays, not a {type(array).__name__}.")
        return arrays


_remembered = lru_cache(maxsize=1024)(Selection)


def select(kernel: Kernel, results: Names, derivative: Names) -> Selection:
    if results is not None and not isinstance(results, str):
        results = _as_tuple("results", results)
    if derivative is not None and not isinstance(derivative, str):
        derivative = _as_tuple("derivative", derivative)
    return _remembered(kernel, results, derivative)


def _as_tuple(parameter: str, names: object) -> tuple[str, ...]:
    items = tuple(names) if isinstance(names, Iterable) else (names,)
    if not all(isinstance(item, str) for item in items):
        raise TypeError(f"{parameter} takes a name or a sequence of names, not {names!r}.")
    return items


def _indices(parameter: str, names: str | Iterable[str], variables: Sequence[Variable]) -> list[int]:
    known = [variable.name for variable in variables]
    wanted = [names] if isinstance(names, str) else list(names)
    for name in wanted:
        if name not in known:
            raise ValueError(f"{parameter} names {name!r}, which is none of {', '.join(known)}.")
        if wanted.count(name) > 1:
            raise ValueError(f"{parameter} names {name!r} twice.")
    return [known.index(name) for name in wanted]
