"""Arrays of libraries that the package knows only as sequences of numbers, such as pandas and netCDF4."""
import sys
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._kernel import Kernel, Variable
from ._units import conversion
from ._warning import warn


def read(kernel: Kernel, inputs: Sequence[Any]) -> Sequence[Any]:
    """Keeps the mask of a variable in a file, and warns of what else is lost: an index, or a unit."""
    pairs = list(zip(kernel.inputs, inputs))
    _compare_indexes(pairs[:kernel.field_count])
    _compare_indexes(pairs[kernel.field_count:])  # A layer's run along the columns, and not along the levels.
    stored = getattr(sys.modules.get("netCDF4"), "Variable", None)
    if stored is None:
        return inputs

    for variable, value in pairs:
        unit = str(getattr(value, "units", "")) if isinstance(value, stored) else ""
        if conversion(unit.strip(), variable.unit) not in (None, conversion(variable.unit, variable.unit)):
            warn(f"{variable.name} is a netCDF4.Variable in {unit!r}, but is taken as {variable.unit}. Only a DataArray is converted.")
    return [np.asanyarray(value[...]) if isinstance(value, stored) else value for value in inputs]


def _compare_indexes(pairs: Sequence[tuple[Variable, Any]]) -> None:
    series = getattr(sys.modules.get("pandas"), "Series", None)
    if series is None:
        return
    indexes = [(variable.name, value.index) for variable, value in pairs if isinstance(value, series)]
    for name, index in indexes[1:]:
        if not index.equals(indexes[0][1]):
            warn(f"{indexes[0][0]} and {name} are pandas Series whose indexes differ. They are paired by position, not by label. "
                 "Was one of them sorted or filtered? Align them first.")
