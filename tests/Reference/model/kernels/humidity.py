"""Measures of the vapor in air without condensate."""
from ..air import Air
from ..kernel import kernel
from ..real import Real, temperature_root
from ..surfaces import ANY, PURE
from . import saturation


@kernel()
def vapor_pressure(a: Air, pressure: Real, specific_humidity: Real) -> Real:
    return a.e(pressure, specific_humidity)


@kernel()
def specific_humidity(a: Air, pressure: Real, vapor_pressure: Real) -> Real:
    return a.q(pressure, vapor_pressure)


@kernel()
def approximate_specific_humidity(
        a: Air, pressure: Real, vapor_pressure: Real) -> Real:
    return a.epsilon * vapor_pressure / pressure


@kernel()
def mixing_ratio(specific_humidity: Real) -> Real:
    return specific_humidity / (1 - specific_humidity)


@kernel()
def specific_humidity_from_mixing_ratio(mixing_ratio: Real) -> Real:
    return mixing_ratio / (1 + mixing_ratio)


@kernel(ANY, uses_es=True)
def relative_humidity(
        a: Air, temperature: Real, pressure: Real,
        specific_humidity: Real) -> Real:
    return a.e(pressure, specific_humidity) / a.es(temperature)


@kernel(ANY, uses_es=True)
def specific_humidity_from_relative_humidity(
        a: Air, temperature: Real, pressure: Real,
        relative_humidity: Real) -> Real:
    return a.q(pressure, relative_humidity * a.es(temperature))


@kernel(ANY, uses_es=True)
def vapor_pressure_deficit(
        a: Air, temperature: Real, pressure: Real,
        specific_humidity: Real) -> Real:
    return a.es(temperature) - a.e(pressure, specific_humidity)


@kernel(PURE, uses_es=True)
def wet_bulb_temperature(
        a: Air, temperature: Real, pressure: Real,
        specific_humidity: Real) -> Real:
    r = mixing_ratio(specific_humidity)

    def excess(Tw: Real) -> Real:
        """The balance times p - es, which has no pole at the boiling point."""
        es, L = a.es(Tw), a.L(Tw)
        heat = r * L + (a.cpd + r * a.cpv) * (temperature - Tw)
        return a.epsilon * es * L - max(pressure - es, 0) * heat

    return temperature_root(excess)


@kernel(PURE, uses_es=True)
def specific_humidity_from_wet_bulb(
        a: Air, temperature: Real, pressure: Real,
        wet_bulb_temperature: Real) -> Real:
    Tw = wet_bulb_temperature
    L, depression = a.L(Tw), temperature - Tw
    r = ((a.rs(Tw, pressure) * L - a.cpd * depression)
         / (L + a.cpv * depression))
    return specific_humidity_from_mixing_ratio(r)


@kernel(ANY, uses_es=True)
def dew_point(a: Air, pressure: Real, specific_humidity: Real) -> Real:
    return saturation.dew_point(a, a.e(pressure, specific_humidity))


@kernel(ANY, uses_es=True)
def dew_point_from_relative_humidity(
        a: Air, temperature: Real, relative_humidity: Real) -> Real:
    return saturation.dew_point(a, relative_humidity * a.es(temperature))


@kernel(ANY, uses_es=True)
def specific_humidity_from_dew_point(
        a: Air, pressure: Real, dew_point: Real) -> Real:
    return a.q(pressure, a.es(dew_point))


@kernel(ANY, uses_es=True)
def relative_humidity_from_dew_point(
        a: Air, temperature: Real, dew_point: Real) -> Real:
    return a.es(dew_point) / a.es(temperature)
