"""Parcels that move without exchanging heat."""
from typing import NamedTuple

from ..air import Air
from ..formulas import FORMULAS
from ..kernel import kernel
from ..real import Real, exp, log, temperature_root
from ..surfaces import PURE


@kernel()
def exner(a: Air, pressure: Real) -> Real:
    return (pressure / a.p0) ** (a.Rd / a.cpd)


@kernel()
def moist_exner(
        a: Air, pressure: Real, vapor: Real, liquid: Real, ice: Real) -> Real:
    water = vapor, liquid, ice
    return (pressure / a.p0) ** (a.Rm(*water) / a.cpm(*water))


@kernel()
def potential_temperature(a: Air, temperature: Real, pressure: Real) -> Real:
    return temperature / exner(a, pressure)


@kernel()
def temperature(a: Air, potential_temperature: Real, pressure: Real) -> Real:
    return potential_temperature * exner(a, pressure)


@kernel()
def virtual_potential_temperature(
        a: Air, temperature: Real, pressure: Real,
        vapor: Real, liquid: Real, ice: Real) -> Real:
    return temperature / exner(a, pressure) * a.Rm(vapor, liquid, ice) / a.Rd


def latent_warming(a: Air, vapor: Real, liquid: Real, ice: Real) -> Real:
    return (a.Ll * liquid + a.Li * ice) / a.cpm(vapor, liquid, ice)


@kernel()
def liquid_ice_potential_temperature(
        a: Air, temperature: Real, pressure: Real,
        vapor: Real, liquid: Real, ice: Real) -> Real:
    water = vapor, liquid, ice
    return ((temperature - latent_warming(a, *water))
            / moist_exner(a, pressure, *water))


@kernel()
def temperature_from_liquid_ice_potential_temperature(
        a: Air, potential_temperature: Real, pressure: Real,
        vapor: Real, liquid: Real, ice: Real) -> Real:
    water = vapor, liquid, ice
    return (potential_temperature * moist_exner(a, pressure, *water)
            + latent_warming(a, *water))


class ReferenceProfile(NamedTuple):
    temperature: Real
    pressure: Real
    density: Real


@kernel()
def hydrostatic_profile(
        a: Air, height: Real, surface_temperature: Real,
        surface_pressure: Real) -> ReferenceProfile:
    T = surface_temperature - a.g * height / a.cpd
    p = surface_pressure * (T / surface_temperature) ** (a.cpd / a.Rd)
    return ReferenceProfile(T, p, p / (a.Rd * T))


class ParcelLevel(NamedTuple):
    temperature: Real
    pressure: Real
    height: Real


@kernel(PURE, uses_es=True)
def condensation_level(
        a: Air, temperature: Real, pressure: Real,
        specific_humidity: Real) -> ParcelLevel:
    cpm, e = a.cpm(specific_humidity), a.e(pressure, specific_humidity)

    def expansion(T: Real) -> Real:
        return (T / temperature) ** (cpm / a.Rm(specific_humidity))

    TL = temperature_root(lambda T: a.es(T) / expansion(T) - e)
    return ParcelLevel(
        TL, pressure * expansion(TL), cpm * (temperature - TL) / a.g)


@kernel()
def equivalent_potential_temperature(
        a: Air, temperature: Real, pressure: Real, dew_point: Real) -> Real:
    e = FORMULAS["Bolton"].liquid(a, dew_point)
    r = Real("0.622") * e / (pressure - e)
    TL = 56 + 1 / (1 / (dew_point - 56) + log(temperature / dew_point) / 800)
    return (temperature * (100000 / (pressure - e)) ** Real("0.2854")
            * (temperature / TL) ** (Real("0.28") * r)
            * exp((3036 / TL - Real("1.78")) * r * (1 + Real("0.448") * r)))


@kernel()
def equivalent_potential_temperature_from_humidity(
        a: Air, temperature: Real, pressure: Real,
        specific_humidity: Real) -> Real:
    e = a.e(pressure, max(specific_humidity, Real("1e-9")))
    Td = temperature_root(lambda T: FORMULAS["Bolton"].liquid(a, T) - e)
    return equivalent_potential_temperature(a, temperature, pressure, Td)
