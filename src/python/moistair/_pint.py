"""Pint quantities: converted to the kernel's units, with results in the same registry."""
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._kernel import Arrays, Evaluate, Label, Request, Variable
from ._units import are_alike

_FRACTIONS = {"kg/kg": {"mass"}, "umol/mol": {"moles"}}


def evaluate(request: Request, inputs: Sequence[Any], quantity: type[Any], inner: Evaluate) -> Arrays:
    make = next(type(value) for value in inputs if isinstance(value, quantity))
    pairs = list(zip(request.kernel.inputs, inputs))
    magnitudes = [magnitude(value, variable) if isinstance(value, quantity) else value for variable, value in pairs]

    labels = {label.argument: label for label in request.labels}
    for variable, value in pairs:
        if isinstance(value, quantity):
            labels[variable.name] = labels.get(variable.name, Label(variable.name, ""))._replace(unit=f"{value.units:D}")
    outputs = inner(request._replace(labels=tuple(labels.values())), magnitudes)
    return tuple(make(output, variable.unit) for variable, output in zip(request.outputs, outputs))


def magnitude(value: Any, variable: Variable) -> Any:
    if variable.unit in _FRACTIONS and value.dimensionless and not are_alike(_measures(value), _FRACTIONS[variable.unit]):
        raise ValueError(f"{variable.name} has the units '{value.units:D}', which moistair cannot convert to {variable.unit}.")

    # In its own type, an integer or a float16 could overflow on the way.
    dtype = getattr(value.magnitude, "dtype", np.dtype(float))
    real = np.float32 if dtype.kind == "f" and dtype.itemsize <= 4 else np.float64
    if dtype.kind in "iu" or dtype == np.float16:
        value = type(value)(value.magnitude.astype(real), value.units)
    try:
        converted = value.m_as(variable.unit)
    except TypeError as error:
        error.add_note(f"{variable.name} is in {value.units}, which does not convert to {variable.unit}.")
        raise
    # NumPy 1 widens a float32 scalar on the way.
    return converted.astype(real, copy=False) if real is np.float32 else converted


def _measures(fraction: Any) -> set[str]:
    """What it is a fraction of. To pint, g/kg and mmol/mol are the same pure number."""
    factors = {name: type(fraction)(1, name) for name, _ in fraction.to_tuple()[1]}
    return {"mass" if factor.check("[mass]") else "moles" for name, factor in factors.items()
            if not factor.dimensionless or name in ("ppmv", "ppbv")}
