"""What real air does not do. Each rule weighs one input against the others, in SI units.

A rule must be false for every chunk of real data, such as one level of the stratosphere, a polar night or a desert's afternoon.
The upper ends of the ranges leave out fill values.
"""
from typing import Any

import numpy as np

from ._air import Air

VAPORS = ("specific_humidity", "mixing_ratio", "vapor", "vapor_ratio", "total_water")

# The most vapor that air holds, in kg/kg, and the highest pressure on the ground, in hPa.
MOST_VAPOR, HIGHEST_IN_HECTOPASCALS = 0.05, 1100.0

# In Pa. Only air below this level is surely not the stratosphere's, which may be warm and far drier than any desert.
_ALOFT = 3e4


def vapor_is_too_small(name: str, on_columns: bool, air: Air) -> bool:
    """A thousandth of the real one has at most 0.1 % of relative humidity. The driest air on record has 0.3 %."""
    vapor = air[name]
    if _any(vapor, MOST_VAPOR / 1000, 1):
        return False
    temperature, pressure = _state(air, name.removesuffix("specific_humidity") if name.startswith("bottom_") else "")
    if "pressure" not in air:  # The stratopause may be as warm, but has less vapor.
        return _any(vapor[_within(temperature, 295, 350)], 6e-6, 1)
    if on_columns and "temperature" not in air:  # A polar night is as dry near the ground, but the stratosphere keeps 1e-6.
        return _all_under(vapor[_within(pressure, 1e3, 2e4)], 2e-7)
    is_low = _within(pressure, _ALOFT, 2e5) & _within(temperature, 180, 350)
    return _all_under(vapor[is_low] * pressure[is_low] / (0.622 * _saturation_pressure(temperature[is_low])), 0.0012)


def vapor_is_too_large(name: str, air: Air) -> bool:
    """Only near boiling does the vapor outweigh the dry air."""
    return _any(air[name][~(air["temperature"] > 350)], 1, 1000 * MOST_VAPOR)


def pressure_is_too_low(name: str, air: Air) -> bool:
    """All of it would lie above 110 hPa, but the air is as warm or as moist as only the troposphere is."""
    prefix, highest = name.removesuffix("pressure"), 10 * HIGHEST_IN_HECTOPASCALS
    pressure, temperature = air[name], air[prefix + "temperature"]
    if _any(pressure, highest, 1e8):
        return False
    is_moist = _within(air[prefix + "dew_point"], 240, 350)
    is_moist |= _within(air[prefix + "relative_humidity"], 0.1, 2) & _within(temperature, 250, 350)
    for vapor in VAPORS:
        is_moist |= _within(air[prefix + vapor], 1e-3, MOST_VAPOR)
    return _any(pressure[is_moist], 0, highest) or _any(pressure[_within(temperature, 285, 350)], 800, highest)


def column_is_too_high(air: Air) -> bool:
    """For convection, which never starts above 11 hPa."""
    return _all_under(air["pressure"][air["pressure"] < 1e8], HIGHEST_IN_HECTOPASCALS)


def bottom_is_too_high(lifts_parcels: bool, air: Air) -> bool:
    """A layer may lie above 11 hPa, but only in data that reaches there, and no convection starts there."""
    bottom = air["bottom_pressure"]
    if _any(bottom, HIGHEST_IN_HECTOPASCALS, 1e8) or not _any(bottom, 0, HIGHEST_IN_HECTOPASCALS):
        return False
    return _any(air["pressure"], _ALOFT, 1e8) and (lifts_parcels or not (air["pressure"] < bottom).any())


def top_is_too_high(air: Air) -> bool:
    """It lies between 1 and 10 hPa, where the data does not reach. Those two are the usual ways to ask for no limit."""
    top, pressure = air["top_pressure"], air["pressure"]
    return _any(top, 100, 999) and not _any(top, HIGHEST_IN_HECTOPASCALS, 1e8) and _any(pressure, 999, 1e8) and not _any(pressure, 0, 999)


def potential_temperature_is_too_high(air: Air) -> bool:
    """170 °C, which it reaches only in the stratosphere."""
    return _any(air["potential_temperature"][air["pressure"] > _ALOFT], 443.15, 700)


def percentage_is_too_small(air: Air) -> bool:
    """A hundredth of the real one stays under 1.1 %, or 1.8 % over ice.

    So does real air over a hot desert, or in a layer that has sunk from high up. But it does not in air of many kinds, nor in mild air
    near the ground. A value of just 1 % does not count, since radiosondes report nothing less.
    """
    humidity, temperature, pressure = air["relative_humidity"], air["temperature"], air["pressure"]
    if _any(humidity, 0.018, 10) or _any(humidity[temperature > 273.15], 0.011, 10):
        return False
    is_low = pressure > _ALOFT if "pressure" in air else temperature > 245  # Where the stratosphere is warm, it has under 0.05 %.
    counts = is_low & _within(humidity, 5e-4, 0.00999) & _within(temperature, 180, 350)
    temperature, pressure = temperature[counts], pressure[counts]
    if not temperature.size:
        return False
    is_varied = np.ptp(temperature) > (10 if temperature.size >= 100 else 30)
    return bool(is_varied or _within(temperature, 285, 303).sum() >= 100 or (pressure[temperature <= 303] >= 9e4).any())


def fraction_is_too_large(air: Air) -> bool:
    """Only the mesosphere is that far above saturation."""
    return _any(air["relative_humidity"][air["temperature"] > 180], 5, 200)


def relative_humidity_is_as_small_as_vapor(air: Air) -> bool:
    return _all_under(air["relative_humidity"][air["relative_humidity"] < 200], MOST_VAPOR)


def troposphere_is_too_dry(air: Air) -> bool:
    """Even over a desert, a column that reaches from below 800 hPa to 400 hPa has more than 4 % somewhere."""
    humidity = air["relative_humidity"]
    if _any(humidity, 0.04, 200):
        return False
    pressure = air["pressure"][_within(humidity, 0, 0.04)]
    return _any(pressure, 8e4, 2e5) and _any(pressure, 0, 4e4)


def _state(air: Air, prefix: str) -> tuple[Any, Any]:
    """The temperature and the pressure of the levels or, with a prefix, of the bottom."""
    pressure = air[prefix + "pressure"]
    if prefix + "temperature" in air:
        return air[prefix + "temperature"], pressure
    if prefix:
        return np.where(abs(air["pressure"] - pressure) <= 5e3, air["temperature"], np.nan), pressure
    return air["potential_temperature"] * (pressure / 1e5) ** 0.286, pressure


def _saturation_pressure(temperature: Any) -> Any:
    """Bolton's. A threshold must not depend on the call's constants."""
    return 611.2 * np.exp(17.67 * (temperature - 273.15) / (temperature - 29.65))


def _all_under(values: Any, limit: float) -> bool:
    """Zeros alone are no evidence: they stand for dry air in any unit."""
    return _any(values, 0, limit) and not (values > limit).any()


def _any(values: Any, low: float, high: float) -> bool:
    return bool(_within(values, low, high).any())


def _within(values: Any, low: float, high: float) -> Any:
    return (values > low) & (values <= high)
