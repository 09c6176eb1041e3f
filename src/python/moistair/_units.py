"""Reads the `units` attribute of a DataArray, as netCDF and GRIB files spell it.

This is not left to pint, which is optional, and which does not read the CF conventions' "kg kg-1".
"""
from __future__ import annotations

import re
import unicodedata
from collections.abc import Set
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from ._kernel import Variable
from ._operands import real_type


@dataclass(frozen=True)
class _Unit:
    scale: Fraction
    powers: tuple[int, ...] = (0, 0, 0, 0, 0)  # of kg, m, s, K and mol
    measures: frozenset[str] = frozenset()  # of its factors. Both kg/kg and mol/mol cancel, but one is not the other.

    def times(self, other: _Unit, power: int) -> _Unit:
        powers = tuple(mine + power * theirs for mine, theirs in zip(self.powers, other.powers))
        return _Unit(self.scale * other.scale ** power, powers, self.measures | other.measures)

    def converts_to(self, other: _Unit) -> bool:
        return self.powers == other.powers and (any(self.powers) or are_alike(self.measures, other.measures))


def are_alike(first: Set[str], second: Set[str]) -> bool:
    """Whether two fractions of these measures can be the same. In a gas, those of moles, of volumes and of pressures are."""
    return not first or not second or ("mass" in first) == ("mass" in second)


_BASES = {
    "g gram": _Unit(Fraction(1, 1000), (1, 0, 0, 0, 0), frozenset({"mass"})),
    "m meter metre gpm": _Unit(Fraction(1), (0, 1, 0, 0, 0), frozenset({"volume"})),
    "micron": _Unit(Fraction(1, 10**6), (0, 1, 0, 0, 0), frozenset({"volume"})),
    "s second": _Unit(Fraction(1), (0, 0, 1, 0, 0)),
    "K kelvin": _Unit(Fraction(1), (0, 0, 0, 1, 0)),
    "mol mole": _Unit(Fraction(1), (0, 0, 0, 0, 1), frozenset({"moles"})),
    "Pa pascal": _Unit(Fraction(1), (1, -1, -2, 0, 0), frozenset({"pressure"})),
    "bar": _Unit(Fraction(10**5), (1, -1, -2, 0, 0), frozenset({"pressure"})),
    "mb": _Unit(Fraction(100), (1, -1, -2, 0, 0), frozenset({"pressure"})),
    "atm": _Unit(Fraction(101325), (1, -1, -2, 0, 0), frozenset({"pressure"})),
    "N newton": _Unit(Fraction(1), (1, 1, -2, 0, 0)),
    "J joule": _Unit(Fraction(1), (1, 2, -2, 0, 0)),
    "W watt": _Unit(Fraction(1), (1, 2, -3, 0, 0)),
    "frac fraction dimensionless unitless": _Unit(Fraction(1)),
    "% percent": _Unit(Fraction(1, 100)),
    "ppm": _Unit(Fraction(1, 10**6)),
    "ppmv": _Unit(Fraction(1, 10**6), measures=frozenset({"moles"})),
}
_PREFIXES = {"M mega": 6, "k kilo": 3, "h hecto": 2, "da deca deka": 1,
             "d deci": -1, "c centi": -2, "m milli": -3, "u μ micro": -6, "n nano": -9}

_NAMED = {name: unit for names, unit in _BASES.items() for name in names.split()}
_SYMBOLS = {prefix + name: _NAMED[name].times(_Unit(Fraction(10)), exponent)
            for prefixes, exponent in _PREFIXES.items() for prefix in prefixes.split()
            for name in "g gram m meter metre mol mole Pa pascal bar J joule".split()} | _NAMED

# A symbol may be in any letter case, unless that makes it two, as with mPa and MPa. No file means megabars.
_CASELESS = {name.lower(): unit for name, unit in _SYMBOLS.items()
             if name[0] not in "mM" or _SYMBOLS.get(name[0].swapcase() + name[1:], unit) == unit} | {"mbar": _SYMBOLS["mbar"]}

# A reading plus the first number, times the second, is in K.
_THERMOMETERS = {"k|kelvins?": (0.0, Fraction(1)), "c|celsius": (273.15, Fraction(1)), "f|fahrenheit": (459.67, Fraction(5, 9))}

_FACTOR = re.compile(r"""
    [\s.*·]* (?P<divides>/)? \s*
    (?: \( (?P<group>[^()]+) \) | (?P<number>\d+(?:\.\d+)?(?:[eE][-+]?\d{1,2})?) | (?P<symbol>[^\W\d]+|%) )
    (?: (?:\s*(?:\*\*|\^)\s*)? (?P<power>[-+]?\d) (?!\d) )?""", re.VERBOSE)


def convert(data: Any, unit: str, variable: Variable) -> Any:
    """The values in the variable's unit. They keep their precision, and a dask array stays lazy."""
    found = conversion(unit, variable.unit)
    if found is None:
        raise ValueError(f"{variable.name} has the units {unit!r}, which moistair cannot convert to {variable.unit}.")
    offset, scale = found
    dtype = real_type(data, variable)
    real = np.float32 if dtype.kind == "f" and dtype.itemsize <= 4 else np.float64
    if offset or scale != 1:
        data = data.astype(real, copy=False)
    if offset:
        data = data + real(offset)
    # 1000 is exact where 0.001 is not.
    if scale.numerator != 1:
        data = data * real(scale.numerator)
    return data / real(scale.denominator) if scale.denominator != 1 else data


@lru_cache(maxsize=256)
def conversion(unit: str, wanted: str) -> tuple[float, Fraction] | None:
    """What to add to a reading, and then to multiply it by. None if the unit is unknown, or of another kind."""
    if not unit:
        return 0, Fraction(1)
    unit = _spelled_out(unit)
    for names, thermometer in _THERMOMETERS.items():
        if wanted == "K" and re.fullmatch(rf"(°|deg|degrees?)?[ _]?({names})", unit, re.IGNORECASE):
            return thermometer

    source, target = _parse(unit), _parse(wanted)
    return (0, source.scale / target.scale) if source and target and source.converts_to(target) else None


def is_fraction_of_mass(unit: str) -> bool:
    """As "g/kg" is, and "%" is not."""
    parsed = _parse(_spelled_out(unit))
    return parsed is not None and not any(parsed.powers) and "mass" in parsed.measures


def _spelled_out(unit: str) -> str:
    """Without ℃ and raised digits."""
    return unicodedata.normalize("NFKC", unit.replace("º", "°")).replace("\N{MINUS SIGN}", "-")


def _parse(text: str) -> _Unit | None:
    text = "1" if text == "(0 - 1)" else text.replace("Nm", "N m")
    unit, position = _Unit(Fraction(1)), 0
    while position < len(text):
        match = _FACTOR.match(text, position)
        factor = match and _factor(match)
        if not match or not factor or not factor.scale:
            return None
        unit, position = unit.times(factor, int(match["power"] or 1) * (-1 if match["divides"] else 1)), match.end()
    return unit


def _factor(match: re.Match[str]) -> _Unit | None:
    if match["group"]:
        return _parse(match["group"].strip())
    if match["number"]:
        return _Unit(Fraction(match["number"]))
    symbol = match["symbol"]
    # Words, unlike symbols, may be plural.
    singular = symbol.lower().removesuffix("s") if len(symbol) > 4 else ""
    return _SYMBOLS.get(symbol) or _CASELESS.get(symbol.lower()) or _CASELESS.get(singular)
