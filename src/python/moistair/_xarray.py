"""DataArrays and xarray's Variables: matched by dimension, and converted by their `units` attribute."""
import sys
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from . import _dimensions, _metadata
from ._kernel import Arrays, Evaluate, Label, Request, Variable
from ._units import convert


def is_labelled(value: object) -> bool:
    xarray = sys.modules.get("xarray")
    return xarray is not None and isinstance(value, xarray.DataArray | xarray.Variable)


def evaluate(request: Request, inputs: Sequence[Any], _: type[Any], inner: Evaluate) -> Arrays:
    import xarray

    pairs = list(zip(request.kernel.inputs, inputs))
    labelled = {variable.name: value for variable, value in pairs if is_labelled(value)}
    request = request._replace(labels=tuple(
        Label(name, _text(array, "units"), _text(array, "standard_name")) for name, array in labelled.items()))
    inputs = [converted(value, variable) if is_labelled(value) else value for variable, value in pairs]

    count, dims = len(request.slots), _dims(inputs)
    cores: list[tuple[Hashable, ...]] = [()] * len(inputs)
    kept: tuple[Hashable, ...] = ()
    dim = _vertical(request, inputs) if request.is_on_columns else None
    _dimensions.doubt_other_grids(labelled, dim)
    if request.is_on_columns:
        request = request._replace(axis=dims.index(dim) - len(dims), dim=None)
        cores = [(dim,) if dim in getattr(value, "dims", ()) else () for value in inputs]
        kept = (dim,) if request.kernel.keeps_levels else ()
        # An array that was cut from a field remembers its level, which is not that of the result.
        inputs = [value.drop_vars(dim, errors="ignore") if isinstance(value, xarray.DataArray) and not core else value
                  for value, core in zip(inputs, cores)]

    def on_data(*data: Any) -> object:
        axis = request.axis
        outputs = inner(request, data if axis is None else [_with_levels_at(axis, *each) for each in zip(data, map(bool, cores))])
        if axis is not None and kept:
            outputs = tuple(np.moveaxis(output, axis, -1) for output in outputs)
        return outputs if count > 1 else outputs[0]

    # Without keep_attrs, the coordinates would lose theirs too.
    returned = xarray.apply_ufunc(on_data, *inputs, input_core_dims=cores, output_core_dims=[kept] * count, dask="allowed", keep_attrs=True)
    outputs = [output.transpose(*dims) if kept else output for output in (returned if count > 1 else (returned,))]
    for output, variable in zip(outputs, request.outputs):
        if isinstance(output, xarray.DataArray):
            output.name = variable.name
        output.attrs = ({} if _is_quantity(output) else {"units": variable.unit}) | _metadata.names(request, variable)
        _keep_grid_mapping(output, list(labelled.values()))
    return tuple(outputs)


def converted(array: Any, variable: Variable) -> Any:
    if array.dtype.kind in "iu" and not array.attrs.keys().isdisjoint({"scale_factor", "add_offset"}):
        raise ValueError(f"{variable.name} holds packed integers. Unpack them first, as xarray.decode_cf does.")
    unit = _text(array, "units")
    if not unit or _is_quantity(array):
        return array
    if hasattr(array, "to_base_variable"):
        array = array.to_base_variable()  # The values of an index cannot be replaced.
    return array.copy(deep=False, data=convert(array.data, unit, variable))


def _dims(inputs: Sequence[Any]) -> list[Hashable]:
    return list(dict.fromkeys(dim for value in inputs if is_labelled(value) for dim in value.dims))


def _vertical(request: Request, inputs: Sequence[Any]) -> Hashable:
    """The vertical dimension."""
    pairs, count = list(zip(request.kernel.inputs, inputs)), request.kernel.field_count
    for variable, value in pairs:
        if not is_labelled(value) and np.ndim(value):
            raise TypeError(f"{variable.name} has no dimension names. Beside a DataArray, it must be one too, or a single number.")
    dims = _dims(inputs[:count])
    dim = dims[request.vertical_axis(len(dims))] if request.dim is None else request.dim
    if dim not in dims:
        raise ValueError(f"dim is {dim!r}, which is none of the inputs' dimensions {tuple(dims)}.")
    for variable, value in pairs[count:]:
        if dim in _dims([value]):
            raise ValueError(f"{variable.name} takes one value for each column, so it must lack the dimension {dim!r}.")
    _dimensions.doubt_other_levels({variable.name: value for variable, value in pairs[:count] if is_labelled(value)}, dim)
    return dim


def _with_levels_at(axis: int, data: Any, has_levels: bool) -> Any:
    """xarray puts the vertical axis last. Back in its place, an error's index is in the caller's order."""
    if not np.ndim(data):
        return data
    data = data if has_levels else data[..., None]
    return np.moveaxis(data[(None,) * (-axis - data.ndim)], -1, axis)


def _keep_grid_mapping(output: Any, inputs: Sequence[Any]) -> None:
    """It is an attribute or, where the file was opened with decode_coords="all", a part of the encoding."""
    for array in inputs:
        for source, target in (array.attrs, output.attrs), (array.encoding, output.encoding):
            if "grid_mapping" in source:
                target["grid_mapping"] = source["grid_mapping"]
                return


def _text(array: Any, attribute: str) -> str:
    text = array.attrs.get(attribute, "")
    return (text.decode(errors="replace") if isinstance(text, bytes) else str(text)).strip()


def _is_quantity(array: Any) -> bool:
    """A pint quantity inside a DataArray carries the unit itself."""
    return hasattr(array.data, "magnitude")
