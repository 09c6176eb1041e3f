"""Runs a kernel of whole columns on NumPy arrays of any shape, strides and type."""
from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from ._kernel import LAYER, Arrays, Request
from ._operands import broadcast_shape, check_out, is_number, precision
from ._order import warn_of_step_back
from ._range_error import locate

# Elements in a piece, unless one column has more. It stays in the cache or, for several threads, is long enough to share among them.
_PIECE, _SHARED_PIECE = 1 << 15, 1 << 19


def evaluate(request: Request, inputs: Sequence[Any], out: Arrays, skipped: Any = None) -> Arrays:
    """`skipped` broadcasts to the field, and is true on the levels to leave out."""
    inputs = [value if is_number(value) else np.asarray(value) for value in inputs]
    dtype = precision(request.kernel, inputs)
    shape = broadcast_shape(request.kernel, inputs)
    axis = request.vertical_axis(len(shape))
    require_levels(shape, axis)
    keeps_levels = request.kernel.keeps_levels
    check_out([array for array in out if array is not None], shape if keeps_levels else shape[:axis] + shape[axis + 1:])

    request = request._replace(axis=axis)
    inputs = [value if getattr(value, "ndim", 0) else float(value) for value in inputs]
    largest = max((value for value in inputs if isinstance(value, np.ndarray)), key=lambda value: value.size)
    field = largest if largest.shape == shape else np.broadcast_to(largest, shape)

    # Computing the results apart lets out overlap anything, and leaves out untouched by a refusal.
    outputs = [np.empty_like(field, dtype, shape=shape if keeps_levels else _plane(shape, axis)) for _ in out]
    if skipped is not None or not request.attempt(inputs, outputs, field):
        _refuse_bad_options(request, dtype)
        for output in outputs:
            output.fill(np.nan)  # A column with no levels is in no piece.
        for piece in _pieces(field, axis, _SHARED_PIECE if request.max_threads > 1 else _PIECE):
            for output, part in zip(outputs, _compute(request, inputs, skipped, shape, piece, dtype)):
                output[piece] = part

    if request.check_ranges:
        for piece in _pieces(field, axis, _PIECE):
            failed = np.logical_and.reduce([np.isnan(output[piece]).all(axis) for output in outputs])
            if failed.any() and warn_of_step_back(request, _copies(request, inputs, skipped, shape, piece, dtype), failed, piece):
                break
    return tuple(_deliver(output if keeps_levels else output.squeeze(axis), given) for output, given in zip(outputs, out))


def require_levels(shape: Sequence[int], axis: int) -> None:
    """A field that is empty along every axis passes, since xarray's map_blocks tries a function on one."""
    if shape[axis] < 2 and any(shape):
        raise ValueError(f"The vertical axis has a length of {shape[axis]}, but a column needs at least 2 levels.")


def _plane(shape: tuple[int, ...], axis: int) -> tuple[int, ...]:
    return (*shape[:axis], 1, *shape[axis + 1:])


def _refuse_bad_options(request: Request, dtype: np.dtype[Any]) -> None:
    """A field with no columns has no piece that would be refused."""
    column, length = np.full(2, np.nan, dtype), 2 if request.kernel.keeps_levels else 1
    request._replace(axis=0).run([column] * request.kernel.field_count, [np.empty(length, dtype) for _ in request.slots], column)


def _pieces(field: Any, vertical: int, elements: int) -> Iterator[tuple[slice, ...]]:
    """Boxes of whole columns, as long as they can be along the axes on which the field's elements lie closest."""
    if not field.size:
        return
    cuts = [[slice(0, None)] for _ in field.shape]
    room = max(1, elements // field.shape[vertical])
    for axis in sorted(set(range(field.ndim)) - {vertical}, key=lambda each: abs(int(field.strides[each]))):
        step = min(room, field.shape[axis])
        cuts[axis] = [slice(start, start + step) for start in range(0, field.shape[axis], step)]
        room //= step
    yield from product(*cuts)


def _copies(request: Request, inputs: list[Any], skipped: Any, shape: tuple[int, ...], piece: tuple[slice, ...],
            dtype: np.dtype[Any]) -> list[Any]:
    count, plane = request.kernel.field_count, _plane(shape, request.vertical_axis(len(shape)))
    with np.errstate(over="ignore"):  # What overflows is out of range, which the kernel reports in its own way.
        copies = [np.broadcast_to(value, shape if place < count else plane)[piece].astype(dtype, order="C")
                  for place, value in enumerate(inputs)]
    if skipped is not None:
        for copy in copies[:count]:
            np.copyto(copy, np.nan, where=np.broadcast_to(skipped, shape)[piece])
    return copies


def _compute(request: Request, inputs: list[Any], skipped: Any, shape: tuple[int, ...], piece: tuple[slice, ...],
             dtype: np.dtype[Any]) -> Arrays:
    copies, axis = _copies(request, inputs, skipped, shape, piece, dtype), request.vertical_axis(len(shape))
    box, plane = copies[0].shape, _plane(copies[0].shape, axis)
    outputs = tuple(np.empty(box if request.kernel.keeps_levels else plane, dtype) for _ in request.slots)
    try:
        request.run(copies, outputs, copies[0])
    except ValueError as error:
        shapes = {variable.name: np.shape(value) for variable, value in zip(request.kernel.inputs, inputs)}
        origin = [cut.start for cut in piece]
        if str(error).startswith(LAYER):
            raise locate(error, 0, plane, shapes, origin, axis - len(shape)) from None
        raise locate(error, 0, box, shapes, origin) from None
    return outputs


def _deliver(output: Any, given: Any) -> Any:
    if given is None:
        return output if output.ndim else output[()]
    given[...] = output
    return given
