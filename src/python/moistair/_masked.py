"""Masked arrays. What is masked in an output is also NaN."""
from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from . import _columns, _numpy
from ._kernel import Array, Arrays, Request
from ._operands import broadcast_shape, is_number, precision

_ma: Any = np.ma  # It has no type hints.


def evaluate(request: Request, inputs: Sequence[Any], out: Arrays) -> Arrays:
    """An element that is masked in any input is masked in every output."""
    mask = reduce(np.logical_or, map(_ma.getmask, inputs), np.False_)
    if request.check_ranges:
        # What lies under a mask is often a fill value, which the check must not see.
        inputs = [value if is_number(value) else np.asanyarray(value) for value in inputs]
        dtype = precision(request.kernel, inputs)
        inputs = [_filled(value, dtype) for value in inputs]
    outputs = _numpy.evaluate(request, inputs, tuple(None if array is None else np.asarray(array) for array in out))
    return tuple(_apply(mask, np.asarray(output), given) for output, given in zip(outputs, out))


def evaluate_columns(request: Request, inputs: Sequence[Any], out: Arrays) -> Arrays:
    """A level that is masked in any input is skipped. A column is masked if fewer than two are left, or if its layer is masked."""
    inputs = [value if is_number(value) else np.asanyarray(value) for value in inputs]
    shape = broadcast_shape(request.kernel, inputs)
    count, dtype = request.kernel.field_count, precision(request.kernel, inputs)
    skipped, unbounded = (reduce(np.logical_or, map(_ma.getmask, part), np.False_) for part in (inputs[:count], inputs[count:]))
    inputs = [*inputs[:count], *(_filled(value, dtype) for value in inputs[count:])]
    plain = tuple(None if array is None else np.asarray(array) for array in out)
    outputs = _columns.evaluate(request, inputs, plain, skipped if skipped.any() else None)

    axis = request.vertical_axis(len(shape))
    mask = (shape[axis] - np.broadcast_to(skipped, shape).sum(axis, keepdims=True) < 2) | unbounded
    mask = mask | skipped if request.kernel.keeps_levels else mask.squeeze(axis)
    return tuple(_apply(mask, np.asarray(output), given) for output, given in zip(outputs, out))


def _filled(value: Any, dtype: np.dtype[Any]) -> Any:
    return value.astype(dtype, copy=False).filled(np.nan) if _ma.is_masked(value) else value


def _apply(mask: Any, output: Array, given: Array) -> Array:
    np.copyto(output, np.nan, where=mask)
    mask = np.broadcast_to(mask, output.shape)
    if given is None:
        return _ma.MaskedArray(output, mask.copy())[()]
    if isinstance(given, np.ma.MaskedArray):
        given.mask = mask
    return given
