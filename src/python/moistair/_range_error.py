"""The error of `check_ranges`. The library counts the elements of one piece; this counts those of the caller's array."""
import re
from collections.abc import Mapping, Sequence

import numpy as np


class RangeError(ValueError):
    """The message has {} where the index goes. The argument is None if the fault lies in a sum of several.

    An input of a layer has a vertical axis only inside the package. That is `unnamed_axis`, counted from the end.
    """

    def __init__(self, message: str, argument: str | None, index: tuple[int, ...], unnamed_axis: int | None = None) -> None:
        super().__init__(message, argument, index, unnamed_axis)
        self.message, self.argument, self.index, self.unnamed_axis = message, argument, index, unnamed_axis

    def __str__(self) -> str:
        index = [place for axis, place in enumerate(self.index, -len(self.index)) if axis != self.unnamed_axis]
        return self.message.replace("{}", str(index) if index or not self.argument else "", 1)


def locate(error: ValueError, start: int, shape: tuple[int, ...], shapes: Mapping[str, tuple[int, ...]],
           origin: Sequence[int] | None = None, unnamed_axis: int | None = None) -> ValueError:
    """Restates the error of a piece that begins at element `start`, in C order, of a box of this shape and origin.

    `shapes` has those of the inputs, before they were broadcast.
    """
    message = str(error)
    match = re.search(r"\[\d+\]|(?<=at index )\d+", message)
    if match is None:
        return error

    before, after = message[:match.start()], message[match.end():]
    places = np.unravel_index(start + int(match[0].strip("[]")), shape)
    index = tuple(int(place) + offset for place, offset in zip(places, origin or [0] * len(shape)))
    if before not in shapes:
        return RangeError(before + "{}" + after, None, index)
    return RangeError(before + "{}" + after, before, index_in(shapes[before], index), unnamed_axis)


def index_in(shape: tuple[int, ...], index: Sequence[int]) -> tuple[int, ...]:
    """The element of an array of this shape that broadcasting puts at the index."""
    return tuple(place if extent > 1 else 0 for place, extent in zip(index[len(index) - len(shape):], shape))
