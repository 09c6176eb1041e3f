"""With `check_ranges`, finds the level that made a column NaN by lying out of order."""
from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from ._kernel import Request
from ._warning import warn

# In Pa. The kernels skip a level that steps back by no more than this.
_BOB = 100


def warn_of_step_back(request: Request, inputs: Sequence[Any], failed: Any, piece: tuple[slice, ...]) -> bool:
    """Takes a piece of each input, and which of its columns have no result. False if none of those steps back."""
    axis = request.vertical_axis(len(piece))
    fields = {variable.name: np.moveaxis(value, axis, -1)[failed]
              for variable, value in zip(request.kernel.inputs[:request.kernel.field_count], inputs)}
    is_present = ~reduce(np.logical_or, map(np.isnan, fields.values()))
    pressure = np.where(is_present, fields["pressure"], np.nan)

    # The ends of a column tell its direction.
    rows, count = np.arange(len(pressure)), pressure.shape[1]
    runs_down = pressure[rows, is_present.argmax(1)] < pressure[rows, count - 1 - is_present[:, ::-1].argmax(1)]
    upwards = np.where(runs_down[:, None], pressure[:, ::-1], pressure)
    reached = np.fmin.accumulate(upwards, axis=1)
    steps = np.argwhere(upwards - reached > _BOB)
    if not len(steps):
        return False

    row, step = steps[0]
    starts = [cut.start + offset for cut, offset in zip(piece, request.origin or [0] * len(piece))]
    column = [int(start + place) for start, place in zip(starts[:axis] + starts[axis + 1:], np.argwhere(failed)[row])]
    name = f"column {column}{' of a chunk' * (request.origin is None)}" if column else "the column"
    warn(f"pressure is out of order at level {count - 1 - step if runs_down[row] else step} of {name}: going up, "
         f"{upwards[row, step]:g} Pa follows {reached[row, step]:g} Pa. Such a column is NaN. Is it unsorted, or two soundings in one?")
    return True
