"""Looks in a call's values for the slips that give believable wrong numbers.

This runs on NumPy arrays in SI units, so lazy data is looked at chunk by chunk, when it is computed. No chunk of real air may warn.
"""
from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import inf
from typing import Any

import numpy as np

from ._kernel import Label, Request, Variable
from ._operands import real_type
from ._units import conversion
from ._warning import warn

_PERCENT = Fraction(1, 100)
_STALE = "xarray keeps the units attribute through arithmetic, so set it after converting by hand."
_HIGHEST_IN_HECTOPASCALS = 1100.0


def look_at(request: Request, inputs: Sequence[Any]) -> None:
    if not request.labels and not request.is_on_columns:
        return
    values = {variable.name: np.asanyarray(value) for variable, value in zip(request.kernel.inputs, inputs)}
    for variable in request.kernel.inputs:
        real_type(values[variable.name], variable)

    labels = {label.argument: label for label in request.labels}
    for variable in request.kernel.inputs:
        label = labels.get(variable.name, Label(variable.name, ""))
        if doubt := _about_label(variable, label, values) if label.unit or label.standard_name else None:
            warn(f"{variable.name} {doubt}")
        elif request.is_on_columns and not label.unit and _looks_like_hectopascals(variable.name, values[variable.name]):
            warn(f"{variable.name} has no unit, so it is taken as Pa, but it is nowhere above {_HIGHEST_IN_HECTOPASCALS:g}. Is it in hPa?")


def _about_label(variable: Variable, label: Label, values: Mapping[str, Any]) -> str | None:
    offset, scale = conversion(label.unit, variable.unit) or (0, Fraction(1))

    def reads_between(low: float, high: float) -> bool:
        """In the label's unit. The upper ends leave out fill values, which give NaN."""
        return _any_between(values[variable.name], (low + offset) * float(scale), (high + offset) * float(scale))

    if variable.unit == "kg/kg" and variable.name != "air_fraction":
        advice = f"Is it a relative humidity? {variable.name} is a mass of water, in kg/kg."
        if scale == _PERCENT and reads_between(10, 1000):
            return f"has the units {label.unit!r} and values above 10. {advice}"
        if label.standard_name == "relative_humidity" and _any_between(values[variable.name], 0.05, 1000):
            return f"has the standard_name 'relative_humidity'. {advice}"
    if variable.unit == "Pa" and scale in (100, 1000) and reads_between(2000, 2e5):
        return f"has the units {label.unit!r}, but values above 2000. Is it already in Pa? {_STALE}"
    if offset and "potential" not in variable.name and reads_between(170, 400):
        return f"has the units {label.unit!r}, but values above 170. Is it already in K? {_STALE}"
    if variable.name == "relative_humidity" and scale == _PERCENT and _looks_like_a_fraction(values):
        return f"has the units {label.unit!r}, but no value above 1.5. Is it already a fraction? {_STALE}"
    return None


def _looks_like_a_fraction(values: Mapping[str, Any]) -> bool:
    """The stratosphere does have less than 1 %, so it does not count. Where it is warm, it has less than 0.05 %."""
    humidity = values["relative_humidity"]
    if _any_between(humidity, 0.015, 10):
        return False
    is_low = _between(values["pressure"], 3e4, inf) if "pressure" in values else _between(values["temperature"], 245, inf)
    try:
        return bool(np.any(_between(humidity, 5e-4, 0.015) & is_low))
    except ValueError:  # The shapes do not broadcast, which the call goes on to say.
        return False


def _looks_like_hectopascals(name: str, values: Any) -> bool:
    if name == "top_pressure":  # 100 and 1000 Pa are the usual tops of the stratosphere's data.
        return _any_between(values, 100, 999) and not _any_between(values, _HIGHEST_IN_HECTOPASCALS, inf)
    if name not in ("pressure", "bottom_pressure") or not values.size:
        return False
    # One end of a field is nearly always at the ground, which spares a pass over all of it.
    highest = _HIGHEST_IN_HECTOPASCALS
    return not any(_any_between(part, highest, 1e8) for part in (values.flat[0], values.flat[-1], values)) and _any_between(values, 0, 1e8)


def _any_between(values: Any, low: float, high: float) -> bool:
    return bool(_between(values, low, high).any())


def _between(values: Any, low: float, high: float) -> Any:
    """False for what is masked."""
    data = np.asarray(values)
    with np.errstate(over="ignore"):  # A bound may exceed float16.
        return (data > low) & (data <= high) & ~getattr(values, "mask", np.False_)
