"""The inputs that a function takes as keywords: those in place of the specific humidity, and those of a layer."""
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._kernel import LAYER, Kernel, find


def bind(kernel: Kernel, inputs: tuple[Any, ...], keywords: tuple[Any, ...]) -> tuple[Kernel, tuple[Any, ...]]:
    """The kernel that takes what was given, and its inputs. A layer's come last."""
    for value in inputs:
        if value is None:
            break
    else:
        for value in keywords:
            if value is not None:
                break
        else:
            return kernel, inputs

    given = {variable.name: value for variable, value in zip((*kernel.inputs, *kernel.keywords), (*inputs, *keywords)) if value is not None}
    names: list[str] = []
    for name in (*(variable.name for variable in kernel.inputs), *LAYER):
        forms = [name, *(variable.name for variable in kernel.keywords if variable.stands_for == name)]
        present = [form for form in forms if form in given]
        if len(present) > 1:
            raise TypeError(f"{kernel.name} takes only one of {' and '.join(present)}.")
        if not present and name not in LAYER:
            raise TypeError(f"{kernel.name} needs {'one of ' * (len(forms) > 1)}{', '.join(forms)}.")
        names += present

    at_bottom = [name for name in names if name.startswith("bottom_")]
    if at_bottom and "bottom_pressure" not in at_bottom:
        raise TypeError(f"{at_bottom[0]} needs bottom_pressure, which says where it holds.")
    return find(kernel.name, tuple(names)), tuple(given[name] for name in names)


def with_vertical_axis(kernel: Kernel, inputs: Sequence[Any], axis: int, rank: int) -> list[Any]:
    """Gives a layer's arrays one level, with which they broadcast like the others. They have no dimension names."""
    inputs, after = list(inputs), rank - axis - 1
    for place in range(kernel.field_count, len(inputs)):
        value = inputs[place]
        if np.ndim(value) >= rank:
            raise ValueError(f"{kernel.inputs[place].name} has the shape {np.shape(value)}, but takes one value for each column, "
                             "so it must lack the vertical axis.")
        if np.ndim(value) > after:
            array = value if hasattr(value, "__array_function__") else np.asarray(value)
            inputs[place] = array[(..., None, *[slice(None)] * after)]
    return inputs
