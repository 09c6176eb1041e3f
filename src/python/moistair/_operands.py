"""The types and shapes of a call's arrays, and the precision that follows from them."""
from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np

from ._kernel import Kernel, Variable


def is_number(value: object) -> bool:
    """A Python number takes the precision of the arrays beside it. A NumPy scalar has its own, as in NumPy 2."""
    return isinstance(value, int | float) and not isinstance(value, np.generic)


def real_type(array: Any, variable: Variable) -> np.dtype[Any]:
    dtype: np.dtype[Any] = array.dtype
    if dtype.kind not in "fiub":
        raise TypeError(f"{variable.name} takes real numbers, not values of type {dtype}.")
    return dtype


def precision(kernel: Kernel, inputs: Sequence[Any]) -> np.dtype[Any]:
    """The type in which the kernel runs, given inputs that are Python numbers or have a dtype."""
    types = [real_type(value, variable) for variable, value in zip(kernel.inputs, inputs) if not is_number(value)]
    is_single = any(each.kind == "f" for each in types) and all(np.can_cast(each, np.float32) for each in types)
    return np.dtype(np.float32 if is_single and kernel.has_float32 else np.float64)


def broadcast_shape(kernel: Kernel, inputs: Sequence[Any], out: Sequence[Any] = ()) -> tuple[int, ...]:
    shapes = [getattr(value, "shape", ()) for value in (*inputs, *out)]
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        names = [variable.name for variable in kernel.inputs] + ["out"] * len(out)
        listed = ", ".join(f"{name} {shape}" for name, shape in zip(names, shapes))
        raise ValueError(f"These shapes do not broadcast: {listed}.") from None


def check_out(out: Sequence[Any], shape: tuple[int, ...]) -> None:
    for array in out:
        if array.dtype.kind != "f":
            raise TypeError(f"out takes floating-point arrays, not one of {array.dtype}.")
        if array.shape != shape:
            raise ValueError(f"out has the shape {array.shape}, but the result has {shape}.")
        if not array.flags.writeable:
            raise ValueError("out is read-only.")
        if array.size and any(stride == 0 and extent > 1 for stride, extent in zip(array.strides, array.shape)):
            raise ValueError("out has a stride of 0, so its elements would overwrite each other.")
    if any(np.shares_memory(first, second) for first, second in combinations(out, 2)):
        raise ValueError("Two arrays of out overlap.")
