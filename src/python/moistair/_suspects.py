"""Looks in a call's values for the slips that give believable wrong numbers.

This runs on NumPy arrays in SI units, so lazy data is looked at chunk by chunk, when it is computed. No chunk of real air may warn.
"""
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial
from math import inf
from typing import Any

import numpy as np

from . import _thresholds
from ._air import holds
from ._kernel import Label, Request, Variable
from ._operands import real_type
from ._thresholds import HIGHEST_IN_HECTOPASCALS, MOST_VAPOR, VAPORS
from ._units import conversion, is_fraction_of_mass
from ._warning import warn

_PERCENT = Fraction(1, 100)
_STALE = "xarray keeps the units attribute through arithmetic, so set it after converting by hand."
_MASSES_OF_VAPOR = ("specific_humidity", "humidity_mixing_ratio")


def look_at(request: Request, inputs: Sequence[Any]) -> None:
    if not request.labels and not request.is_on_columns:
        return
    values = {variable.name: np.asanyarray(value) for variable, value in zip(request.kernel.inputs, inputs)}
    for variable in request.kernel.inputs:
        real_type(values[variable.name], variable)

    labels = {label.argument: label for label in request.labels}
    for variable in request.kernel.inputs:
        label = labels.get(variable.name, Label(variable.name, ""))
        about = _CHECKS.get(variable.name) or _CHECKS.get(variable.unit)
        if about and (doubt := about(request, _Input(variable, label, values))):
            warn(f"{variable.name} {doubt}")


class _Input:
    """One input, with what it said of itself and the inputs beside it."""

    def __init__(self, variable: Variable, label: Label, values: Mapping[str, Any]) -> None:
        self.name, self.unit, self.standard_name, self.values = variable.name, label.unit, label.standard_name, values
        found = conversion(label.unit, variable.unit)
        self.offset, self.scale = (0.0, Fraction(1)) if found is None else found

    def reads_between(self, low: float, high: float) -> bool:
        """In the label's unit. The upper ends leave out fill values, which give NaN."""
        return _any_between(self.values[self.name], (low + self.offset) * float(self.scale), (high + self.offset) * float(self.scale))

    def stale(self, finding: str, actual: str) -> str:
        return f"has the units {self.unit!r}, but {finding}. Is it already {actual}? {_STALE}"


def _about_water(request: Request, water: _Input) -> str | None:
    if water.name == "air_fraction":
        return None
    advice = f"Is it a relative humidity? {water.name} is a mass of water, in kg/kg."
    if water.scale == _PERCENT and water.reads_between(10, 1000):
        return f"has the units {water.unit!r} and values above 10. {advice}"
    if water.standard_name == "relative_humidity" and _any_between(water.values[water.name], MOST_VAPOR, 1000):
        return f"has the standard_name 'relative_humidity'. {advice}"
    if not water.unit or water.name.removeprefix("bottom_") not in VAPORS:  # Condensate may be as scarce as it likes.
        return None
    if water.scale < _PERCENT and holds(partial(_thresholds.vapor_is_too_small, water.name, request.is_on_columns), water.values):
        return water.stale("is far drier than real air", "in kg/kg")
    if water.scale == 1 and holds(partial(_thresholds.vapor_is_too_large, water.name), water.values):
        return water.stale("values above 1", "in g/kg")
    return None


def _about_relative_humidity(request: Request, humidity: _Input) -> str | None:
    advice = "Is it a specific humidity or a mixing ratio? relative_humidity is a fraction of saturation."
    is_named_vapor = humidity.standard_name in _MASSES_OF_VAPOR
    says_vapor = is_named_vapor or is_fraction_of_mass(humidity.unit)
    # One specific humidity over another is a relative humidity that may keep their attributes, so the values must agree.
    if says_vapor and holds(_thresholds.relative_humidity_is_as_small_as_vapor, humidity.values):
        return f"has the {f'standard_name {humidity.standard_name!r}' if is_named_vapor else f'units {humidity.unit!r}'}. {advice}"
    if humidity.scale == _PERCENT and holds(_thresholds.percentage_is_too_small, humidity.values):
        return humidity.stale("no value above 1.8", "a fraction")
    if humidity.unit and humidity.scale == 1 and holds(_thresholds.fraction_is_too_large, humidity.values):
        return humidity.stale("values above 5", "in %")
    if request.is_on_columns and humidity.scale == 1 and holds(_thresholds.troposphere_is_too_dry, humidity.values):
        return f"is nowhere above 0.04, in columns that reach from 800 to 400 hPa. {advice}"
    return None


def _about_pressure(request: Request, pressure: _Input) -> str | None:
    name, values = pressure.name, pressure.values
    if not pressure.unit:
        if request.is_on_columns and _looks_like_hectopascals(name, values[name]):
            return f"has no unit, so it is taken as Pa, but it is nowhere above {HIGHEST_IN_HECTOPASCALS:g}. Is it in hPa?"
        return None
    if pressure.scale in (100, 1000) and pressure.reads_between(2000, 2e5):
        return pressure.stale("values above 2000", "in Pa")

    actual = "in hPa or kPa" if pressure.scale == 1 else "in a larger unit"
    if name in ("pressure", "bottom_pressure", "surface_pressure") and holds(partial(_thresholds.pressure_is_too_low, name), values):
        return pressure.stale("lies above 110 hPa, where no air is this warm or moist", actual)
    lifts_parcels = request.kernel.name in ("vertical.convection", "vertical.downdraft")
    if name == "pressure" and lifts_parcels and holds(_thresholds.column_is_too_high, values):
        return pressure.stale("lies above 11 hPa", actual)
    if name == "bottom_pressure" and holds(partial(_thresholds.bottom_is_too_high, lifts_parcels), values):
        return pressure.stale("lies above 11 hPa", actual)
    if name == "top_pressure" and holds(_thresholds.top_is_too_high, values):
        return pressure.stale("lies above 10 hPa, and above all levels", actual)
    return None


def _about_temperature(_: Request, temperature: _Input) -> str | None:
    if not temperature.offset:
        return None
    is_potential = temperature.name == "potential_temperature"
    if is_potential and temperature.scale == 1:
        is_suspect = holds(_thresholds.potential_temperature_is_too_high, temperature.values)
    else:
        is_suspect = not is_potential and temperature.reads_between(170, 400)
    return temperature.stale("values above 170", "in K") if is_suspect else None


# By an input's name, or by its unit.
_CHECKS = {"relative_humidity": _about_relative_humidity, "kg/kg": _about_water, "Pa": _about_pressure, "K": _about_temperature}


def _looks_like_hectopascals(name: str, values: Any) -> bool:
    if name == "top_pressure":  # 100 and 1000 Pa are the usual tops of the stratosphere's data.
        return _any_between(values, 100, 999) and not _any_between(values, HIGHEST_IN_HECTOPASCALS, inf)
    if name not in ("pressure", "bottom_pressure") or not values.size:
        return False
    # One end of a field is nearly always at the ground, which spares a pass over all of it.
    highest = HIGHEST_IN_HECTOPASCALS
    return not any(_any_between(part, highest, 1e8) for part in (values.flat[0], values.flat[-1], values)) and _any_between(values, 0, 1e8)


def _any_between(values: Any, low: float, high: float) -> bool:
    """What is masked does not count."""
    data = np.asarray(values)
    with np.errstate(over="ignore"):  # A bound may exceed float16.
        return bool(((data > low) & (data <= high) & ~getattr(values, "mask", np.False_)).any())
