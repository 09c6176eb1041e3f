"""Dask arrays: one task for each chunk, which computes all of the call's outputs."""
from collections.abc import Sequence
from operator import getitem
from typing import Any

import numpy as np

from ._columns import require_levels
from ._kernel import Arrays, Evaluate, Request
from ._operands import broadcast_shape, is_number, precision
from ._range_error import RangeError, index_in


def evaluate(request: Request, inputs: Sequence[Any], dask_array: type[Any], inner: Evaluate) -> Arrays:
    import dask.array

    inputs = [value if is_number(value) or isinstance(value, dask_array) else np.asanyarray(value) for value in inputs]
    dtype = precision(request.kernel, inputs)
    arrays = [dask.array.asanyarray(np.array(value, dtype) if is_number(value) else value) for value in inputs]

    shapes = [array.shape for array in arrays]
    rank = max(map(len, shapes))
    knows_shapes = not np.isnan([extent for shape in shapes for extent in shape]).any()
    extents = broadcast_shape(request.kernel, arrays) if knows_shapes else ()

    # A call on nothing gives the type of the chunks, and refuses bad options now and not in a worker.
    nothing = [dask.array.utils.meta_from_array(array, ndim=1) for array in arrays]
    axis = request.vertical_axis(rank) if request.is_on_columns else None
    if axis is None:
        metas = inner(request, nothing)
    else:
        if knows_shapes:
            require_levels(extents, axis)
        count = request.kernel.field_count
        metas = inner(request._replace(axis=1), [array.reshape(0, 2 if place < count else 1) for place, array in enumerate(nothing)])
        request = request._replace(axis=axis)
        arrays = [_in_whole_columns(array, axis - rank) for array in arrays]

    operands: list[Any] = []
    for place, array in enumerate(arrays):
        array, own = _without_single_axes(array, rank)
        # Levels of unknown number cannot be aligned with those of another input, so they count as an axis of this input alone.
        operands += array, tuple(rank + place if each == axis and np.isnan(extent) else each for each, extent in zip(own, array.shape))
    if request.check_ranges:
        for along, extent in enumerate(extents):
            operands += _without_single_axes(dask.array.arange(extent, chunks=-1)[(..., *[None] * (rank - along - 1))], rank)

    axes = tuple(each for each in range(rank) if each != axis or request.kernel.keeps_levels)
    new_axes = {each: (np.nan,) if each == axis and not knows_shapes else 1
                for each in axes if not any(each in own for own in operands[1::2])}
    metas = tuple(dask.array.utils.meta_from_array(meta, ndim=len(axes)) for meta in metas)
    together = dask.array.blockwise(_Task(request, inner, shapes, knows_shapes), axes, *operands, new_axes=new_axes, meta=metas[0])
    return tuple(dask.array.blockwise(getitem, axes, together, axes, place, None, meta=meta) for place, meta in enumerate(metas))


def _without_single_axes(array: Any, rank: int) -> tuple[Any, tuple[int, ...]]:
    """Dask cannot spread an axis of length 1 along an empty or unknown one. This gives the rest, and which of the call's axes it has."""
    axes = tuple(axis for axis, extent in enumerate(array.shape, rank - array.ndim) if extent != 1)
    return array[tuple(0 if extent == 1 else slice(None) for extent in array.shape)], axes


def _in_whole_columns(array: Any, axis: int) -> Any:
    """Puts the vertical axis, counted from the end, in one chunk. The other axes keep their chunks, unless those would grow too large."""
    import dask.array

    if array.ndim < -axis or array.numblocks[axis] == 1:
        return array
    axis += array.ndim
    if np.isnan(array.shape[axis]):  # rechunk refuses that.
        axes = tuple(range(array.ndim))
        return dask.array.blockwise(_concatenate, (*axes[:axis], array.ndim, *axes[axis + 1:]), array, axes, axis, None,
                                    new_axes={array.ndim: (np.nan,)}, meta=dask.array.utils.meta_from_array(array))
    joined = array.rechunk({axis: -1})
    if np.prod(joined.chunksize) * joined.itemsize > dask.utils.parse_bytes(dask.config.get("array.chunk-size")):
        return array.rechunk(tuple(-1 if each == axis else "auto" for each in range(array.ndim)))
    return joined


def _concatenate(chunks: list[Any], axis: int) -> Any:
    library: Any = np.ma if any(isinstance(chunk, np.ma.MaskedArray) for chunk in chunks) else np
    return library.concatenate(chunks, axis)


class _Task:
    """Takes a chunk of each input, and gives a tuple. With `check_ranges`, the chunk's indices along each axis follow, for messages."""

    def __init__(self, request: Request, evaluate: Evaluate, shapes: list[tuple[int, ...]], knows_shapes: bool) -> None:
        self.request, self.evaluate, self.shapes, self.knows_shapes = request, evaluate, shapes, knows_shapes
        self.__name__ = request.kernel.name

    def __call__(self, *given: Any) -> Arrays:
        # Along an axis that the result lacks, dask hands over a list of the chunks.
        chunks = [np.asanyarray(chunk[0] if isinstance(chunk, list) else chunk) for chunk in given]
        inputs = [chunk[(*(None if extent == 1 else slice(None) for extent in shape), ...)] for chunk, shape in zip(chunks, self.shapes)]
        origin = tuple(int(indices.flat[0]) if indices.size else 0 for indices in chunks[len(self.shapes):])
        try:
            return self.evaluate(self.request._replace(origin=origin if self.knows_shapes else None), inputs)
        except RangeError as error:
            raise self._in_whole_array(error, origin) from None

    def _in_whole_array(self, error: RangeError, origin: tuple[int, ...]) -> RangeError:
        message, index = error.message, error.index
        if self.knows_shapes:
            names = [variable.name for variable in self.request.kernel.inputs]
            shape = self.shapes[names.index(error.argument)] if error.argument else np.broadcast_shapes(*self.shapes)
            index = index_in(shape, [start + place for start, place in zip(origin[len(origin) - len(index):], index)])
        elif index:
            message = message.replace("{}", "{} of a chunk", 1)
        return RangeError(message, error.argument, index, error.unnamed_axis)
