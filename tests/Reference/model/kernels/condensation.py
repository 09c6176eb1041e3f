"""Saturation adjustment with constant heat capacity and latent heats."""
from typing import NamedTuple

from ..air import Air
from ..kernel import kernel
from ..real import Real
from ..surfaces import CONTINUOUS
from . import adiabatic
from .saturation import specific_humidity_from_density
from .saturation_adjustment import AdjustedAir, adjust


def warming(a: Air, liquid: Real, ice: Real) -> Real:
    return (a.Ll * liquid + a.Li * ice) / a.cpd


class CloudyAir(NamedTuple):
    temperature: Real
    vapor: Real
    liquid: Real
    ice: Real
    condensate: Real
    saturation_specific_humidity: Real
    virtual_potential_temperature: Real


@kernel(CONTINUOUS, uses_es=True)
def from_potential_temperature(
        a: Air, potential_temperature: Real, pressure: Real,
        total_water: Real) -> CloudyAir:
    return cloudy_air(
        a, potential_temperature, adiabatic.exner(a, pressure), pressure,
        total_water)


@kernel(CONTINUOUS, uses_es=True)
def from_potential_temperature_and_exner(
        a: Air, potential_temperature: Real, exner: Real, pressure: Real,
        total_water: Real) -> CloudyAir:
    return cloudy_air(a, potential_temperature, exner, pressure, total_water)


def cloudy_air(
        a: Air, potential_temperature: Real, exner: Real, pressure: Real,
        total_water: Real) -> CloudyAir:
    clear = potential_temperature * exner
    T, qv, ql, qi = adjust(
        lambda T: a.condense(T, total_water, a.q(pressure, a.es(T))),
        lambda T, qv, ql, qi: T - warming(a, ql, qi) - clear)
    return CloudyAir(
        T, qv, ql, qi, ql + qi, a.q(pressure, a.es(T)),
        T / exner * a.Rm(qv, ql, qi) / a.Rd)


class CloudyRatios(NamedTuple):
    temperature: Real
    vapor_ratio: Real
    liquid_ratio: Real
    ice_ratio: Real
    saturation_ratio: Real


@kernel(CONTINUOUS, uses_es=True)
def from_mixing_ratios(
        a: Air, temperature: Real, pressure: Real, vapor_ratio: Real,
        liquid_ratio: Real, ice_ratio: Real) -> CloudyRatios:
    total = vapor_ratio + liquid_ratio + ice_ratio
    clear = temperature - warming(a, liquid_ratio, ice_ratio)
    T, rv, rl, ri = adjust(
        lambda T: a.condense(T, total, a.rs(T, pressure)),
        lambda T, rv, rl, ri: T - warming(a, rl, ri) - clear)
    return CloudyRatios(T, rv, rl, ri, a.rs(T, pressure))


@kernel(uses_es=True, drawn_as={"vapor": "total_water"})
def at_constant_density(
        a: Air, temperature: Real, density: Real, vapor: Real,
        liquid: Real) -> AdjustedAir:
    per_condensate = (a.L(temperature) - a.Rv * temperature) / (a.cpd - a.Rd)
    return adjust(
        lambda T: a.condense(
            T, vapor + liquid, specific_humidity_from_density(a, T, density)),
        lambda T, qv, ql, qi: T - temperature - per_condensate * (vapor - qv))
