"""A call's inputs as the rules of `_thresholds` see them: first a sample, which clears real data without a pass over it."""
from collections.abc import Callable, Mapping
from functools import lru_cache
from math import prod
from typing import Any

import numpy as np

_SAMPLE = 4096
_GOLDEN_RATIO = (5 ** 0.5 - 1) / 2


class Air:
    """Each input by its name, in SI units and in one shape. What is masked, or was not given, is NaN."""

    def __init__(self, values: Mapping[str, Any], shape: tuple[int, ...], places: Any = ...) -> None:
        self._values, self._shape, self._places = values, shape, places
        self._read: dict[str, Any] = {}

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def __getitem__(self, name: str) -> Any:
        if name not in self._read:
            value = self._values.get(name, np.nan)
            data = self._pick(value)
            data = data.astype(np.promote_types(data.dtype, np.float32), copy=False)
            self._read[name] = np.where(self._pick(value.mask), np.nan, data) if hasattr(value, "mask") else data
        return self._read[name]

    def _pick(self, value: Any) -> Any:
        return np.broadcast_to(np.asarray(value), self._shape)[self._places]


def holds(rule: Callable[[Air], bool], values: Mapping[str, Any]) -> bool:
    """Whether the rule is true of a sample, and then of all values."""
    try:
        shape = np.broadcast_shapes((1,), *(value.shape for value in values.values()))
    except ValueError:  # The call goes on to say so.
        return False
    with np.errstate(all="ignore"):
        return (prod(shape) <= _SAMPLE or rule(Air(values, shape, _places(shape)))) and rule(Air(values, shape))


@lru_cache(maxsize=16)
def _places(shape: tuple[int, ...]) -> Any:
    """They are spread evenly, but with no fixed step, which could meet the same level every time."""
    return np.unravel_index((np.sort(np.arange(_SAMPLE) * _GOLDEN_RATIO % 1) * prod(shape)).astype(np.intp), shape)
