"""Warns of one dimension that goes by two names. xarray broadcasts those against each other."""
import re
from collections import Counter
from collections.abc import Hashable, Mapping
from itertools import combinations
from typing import Any

from ._warning import warn

_KINDS = {
    "vertical": r".*(lev|isobar|pres|height|hybrid|sigma|bottom_top).*|alt.*|eta|k|p|z",
    "layer": r".*(top|bottom|layer|bound).*",
    "x": r"(n|grid_)?xt?|x(_?\d|c)|[rx]?lon(gitude|g)?(_?\d)?|west_east(_stag)?",
    "y": r"(n|grid_)?yt?|y(_?\d|c)|[rx]?lat(itude)?(_?\d)?|south_north(_stag)?",
    "time": r"(valid_|x)?times?(_?\d)?",
}


def doubt_other_levels(fields: Mapping[str, Any], dim: Hashable) -> None:
    """An input may be the same on all levels. But one that has levels under another name would give a column for each of them."""
    columns = [array for array in fields.values() if dim in array.dims]
    levels, rank = columns[0].sizes[dim], max(array.ndim for array in columns)
    for name, array in fields.items():
        own = [] if dim in array.dims else [each for each in array.dims if not any(each in column.dims for column in columns)]
        likely = [each for each in own if _kind(each) == "vertical" or array.sizes[each] == levels or array.ndim == rank > 1]
        if likely:
            warn(f"{name} lacks the dimension {dim!r}, so it is taken as the same on all levels. Are its levels along {likely[0]!r}? "
                 "Then rename that dimension.")


def doubt_other_grids(arrays: Mapping[str, Any], vertical: Hashable | None) -> None:
    """An input may add a dimension, such as several tops or an ensemble. It is suspect if it also lacks one that is much the same."""
    # Without columns, an input along one dimension is the usual way to make a table.
    grids = {name: array for name, array in arrays.items() if vertical is not None or array.ndim > 1}
    doubted = set()
    for (first, one), (second, other) in combinations(grids.items(), 2):
        lacked, added = ({dim: size for dim, size in array.sizes.items() if dim != vertical and dim not in beside.dims and size > 1}
                         for array, beside in ((one, other), (other, one)))
        if first in doubted or second in doubted or not lacked or not added:
            continue
        are_distinct = any({*lacked, *added} <= set(array.dims) for array in arrays.values())
        if not are_distinct and _are_alike(lacked, added):
            doubted.add(second)
            warn(f"{second} has the dimensions {tuple(added)} where {first} has {tuple(lacked)}, so the result has all of them. "
                 "Are they the same under other names? Then rename them.")


def _are_alike(first: Mapping[Hashable, int], second: Mapping[Hashable, int]) -> bool:
    """By their names or, where those say nothing, by their lengths. One length among several may agree by chance."""
    kinds = [set(map(_kind, dims)) for dims in (first, second)]
    if kinds[0] & kinds[1] - {None}:
        return True
    if None not in kinds[0] | kinds[1] or {"vertical", "layer"} & (kinds[0] | kinds[1]):
        return False
    fewer, more = sorted((Counter(first.values()), Counter(second.values())), key=Counter.total)
    return fewer == more or (fewer.total() > 1 and fewer <= more)


def _kind(dim: Hashable) -> str | None:
    return next((kind for kind, names in _KINDS.items() if re.fullmatch(names, str(dim), re.IGNORECASE)), None)
