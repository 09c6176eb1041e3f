from __future__ import annotations

import math
import struct
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Any, SupportsFloat

import numpy as np

from . import _pint, _xarray
from ._kernel import Variable
from ._warning import warn

# With their numbers in moistair.h.
_KINDS = {"surface_based": 0, "mixed_layer": 1, "most_unstable": 2, "largest_cape": 4}
_LAYOUT = struct.Struct("Nidi4x")
_DEPTH = Variable("depth", "Pa")


@dataclass(frozen=True, repr=False)
class LiftedParcel:
    """Which air of a column is lifted. Make one with `surface_based`, `mixed_layer`, `most_unstable` or `largest_cape`.

    A depth is a number in Pa, a pint quantity, or a DataArray of one value.
    With `reversible=True` its condensate stays, and adds to its heat capacity and its weight. Otherwise that falls out.
    """

    _kind: str
    _depth: float
    is_reversible: bool

    def __post_init__(self) -> None:
        if self._kind not in _KINDS:
            raise TypeError("A LiftedParcel is not made by name. Call a method such as LiftedParcel.mixed_layer.")

    @staticmethod
    def surface_based(*, reversible: bool = False) -> LiftedParcel:
        """The air of the lowest level."""
        return LiftedParcel("surface_based", 0, _flag(reversible))

    @staticmethod
    def mixed_layer(depth: SupportsFloat = 1e4, *, reversible: bool = False) -> LiftedParcel:
        """Air at the lowest level's pressure, with the means of θ and q over a depth in Pa. A shallower column gives NaN."""
        return LiftedParcel("mixed_layer", _positive(depth), _flag(reversible))

    @staticmethod
    def most_unstable(depth: SupportsFloat = 3e4, *, reversible: bool = False) -> LiftedParcel:
        """The air of the level with the highest θe, within a depth in Pa above the lowest level."""
        return LiftedParcel("most_unstable", _positive(depth), _flag(reversible))

    @staticmethod
    def largest_cape(depth: SupportsFloat = 3e4, *, reversible: bool = False) -> LiftedParcel:
        """The air of the level whose parcel has the largest CAPE, within a depth in Pa above the lowest level. Each of them is lifted."""
        return LiftedParcel("largest_cape", _positive(depth), _flag(reversible))

    def __repr__(self) -> str:
        arguments = [repr(self._depth)] * bool(self._depth) + ["reversible=True"] * self.is_reversible
        return f"LiftedParcel.{self._kind}({', '.join(arguments)})"

    def __reduce__(self) -> tuple[object, ...]:
        return LiftedParcel, (self._kind, self._depth, self.is_reversible)

    @cached_property
    def _argument(self) -> bytes:
        """A moistair_lifted_parcel."""
        return _LAYOUT.pack(_LAYOUT.size, _KINDS[self._kind], self._depth, self.is_reversible)


def _positive(given: Any) -> float:
    depth, has_unit = given, False
    if _xarray.is_labelled(depth):
        depth, has_unit = _xarray.converted(depth, _DEPTH).data, "units" in depth.attrs
    if hasattr(depth, "magnitude"):
        depth, has_unit = _pint.magnitude(depth, _DEPTH), True
    if isinstance(depth, np.ndarray):
        depth = depth[()]

    if not isinstance(depth, Real) or isinstance(depth, bool):
        raise TypeError(f"depth takes a number in Pa, or a quantity, not {given!r}.")
    if not 0 < float(depth) < math.inf:
        raise ValueError(f"depth is {depth}, but must be positive and finite.")
    if float(depth) < 1000 and not has_unit:
        warn(f"depth is {depth}, which is taken as Pa, and is less than 100 m of air. Is it in hPa, or in m?")
    return float(depth)


def _flag(reversible: object) -> bool:
    if not isinstance(reversible, bool | np.bool_):
        raise TypeError(f"reversible takes True or False, not {reversible!r}.")
    return bool(reversible)
