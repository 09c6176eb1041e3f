"""The way into every kernel. Each kind of array is taken apart by a module of its own, down to plain NumPy arrays."""
import sys
from collections.abc import Hashable, Sequence
from typing import Any

from numpy import empty, integer, ndarray, ndim
from numpy.ma import MaskedArray

from . import _columns, _dask, _foreign, _humidity, _keywords, _library, _masked, _native, _numpy, _pint, _suspects, _xarray
from ._kernel import Array, Arrays, Kernel, Request
from ._selection import Names, select

# From the outside in: a DataArray may hold a quantity, and that a dask array.
_WRAPPERS = (
    ("xarray", "DataArray", _xarray.evaluate),
    ("xarray", "Variable", _xarray.evaluate),
    ("pint", "Quantity", _pint.evaluate),
    ("dask.array", "Array", _dask.evaluate),
)


def call(kernel: Kernel, inputs: tuple[Any, ...], options: tuple[object, ...], results: Names, derivative: Names, out: object,
         max_threads: int, check_ranges: bool, keywords: tuple[Any, ...] = ()) -> Array:
    if keywords:
        kernel, inputs = _keywords.bind(kernel, inputs, keywords)
        if kernel.converts and derivative is not None:
            raise TypeError("derivative needs specific_humidity, and cannot be used with a keyword in its place.")
    selection = select(kernel, results, derivative)
    slots, arguments = selection.slots, kernel.arguments(options, max_threads, check_ranges)
    outputs = None if kernel.converts else _shortcut(kernel, inputs, slots, arguments, out)
    if outputs is None:
        request = Request(kernel, slots, options, max_threads, check_ranges)
        outputs = evaluate(request, _foreign.read(kernel, inputs), selection.unpack(out))
    return selection.pack(outputs)


def call_on_columns(kernel: Kernel, inputs: tuple[Any, ...], options: tuple[object, ...], results: Names, axis: int | None,
                    dim: Hashable | None, out: object, max_threads: int, check_ranges: bool, keywords: tuple[Any, ...] = ()) -> Array:
    kernel, inputs = _keywords.bind(kernel, inputs, keywords)
    if (axis is None) == (dim is None):
        raise TypeError(f"{kernel.name} needs the vertical axis: give either axis, or dim for DataArrays.")
    if not isinstance(axis, int | integer | None) or isinstance(axis, bool):
        raise TypeError(f"axis takes an integer, not {axis!r}. A name goes in dim.")
    selection = select(kernel, results, None)
    request = Request(kernel, selection.slots, options, max_threads, check_ranges, None if axis is None else int(axis), dim)
    arrays = _foreign.read(kernel, inputs)
    if len(arrays) > kernel.field_count and not any(map(_xarray.is_labelled, arrays)):
        rank = max(map(ndim, arrays[:kernel.field_count]))
        arrays = _keywords.with_vertical_axis(kernel, arrays, request.vertical_axis(rank), rank)
    return selection.pack(evaluate(request, arrays, selection.unpack(out)))


def _shortcut(kernel: Kernel, inputs: tuple[Any, ...], slots: tuple[int, ...], arguments: list[int | bytes], out: object) -> Arrays | None:
    """Serves the usual call, on numbers and on arrays of one type, in a few steps. Gives None for any other, and for a refused one."""
    model = None
    for value in inputs:
        kind = type(value)
        if kind is ndarray:
            if model is None or value.size > model.size:
                model = value
        elif kind is not float and kind is not int:
            return None
    if model is None or not model.ndim:
        return None

    outputs: Arrays
    if len(slots) == 1 and (out is None or type(out) is ndarray):
        outputs = (empty(model.shape, model.dtype) if out is None else out,)
    elif out is None:
        outputs = tuple([empty(model.shape, model.dtype) for _ in slots])
    else:
        return None
    return outputs if _library.current().has_served(_native.run(kernel.index, inputs, outputs, slots, arguments)) else None


def evaluate(request: Request, inputs: Sequence[Any], out: Arrays | None = None) -> Arrays:
    """Gives an array for each output of the request."""
    out = out or (None,) * len(request.slots)
    for module, name, evaluate_wrapped in _WRAPPERS:
        # A library that nobody has imported has made no array.
        kind = getattr(sys.modules.get(module), name, None)
        if kind is not None and any(isinstance(value, kind) for value in inputs):
            if any(array is not None for array in out):
                raise TypeError(f"out cannot be used with an input that is a {module}.{name}.")
            return evaluate_wrapped(request, inputs, kind, evaluate)
    _suspects.look_at(request, inputs)
    return _humidity.evaluate(request, inputs, out, _run) if request.kernel.converts else _run(request, inputs, out)


def _run(request: Request, inputs: Sequence[Any], out: Arrays) -> Arrays:
    """Takes the inputs of the C function, as numbers and NumPy's arrays."""
    is_masked = any(isinstance(value, MaskedArray) for value in (*inputs, *out))
    if request.is_on_columns:
        return _masked.evaluate_columns(request, inputs, out) if is_masked else _columns.evaluate(request, inputs, out)
    return _masked.evaluate(request, inputs, out) if is_masked else _numpy.evaluate(request, inputs, out)
