"""The inputs of the tables. A new kind of input is a property of State."""
from dataclasses import dataclass
from random import Random

from .air import Air
from .kernels import adiabatic, energy, saturation, saturation_adjustment
from .real import Real


@dataclass(frozen=True)
class State:
    """A random but possible state of the air, with a droplet in it.

    Each random number is seeded by a name of its own, so a new property
    changes no other.
    """

    a: Air
    seed: str

    def uniform(self, name: str, low: Real = 0, high: Real = 1) -> Real:
        share = Real(Random(f"{self.seed} {name}").random())
        return low + (high - low) * share

    def log_uniform(self, name: str, low: Real, high: Real) -> Real:
        return low * (Real(high) / low) ** self.uniform(name)

    def choice(self, name: str, *values: Real) -> Real:
        return Real(values[int(self.uniform(name, 0, len(values)))])

    def condensate(self, name: str) -> Real:
        return self.choice(f"{name}?", 0, self.log_uniform(name, 1e-7, 4e-3))

    @property
    def temperature(self) -> Real:
        if self.uniform("usual?") < 0.7:
            return self.uniform("temperature", 235, 315)
        return self.uniform("temperature", 180, 330)

    @property
    def pressure(self) -> Real:
        far_from_boiling = 10 * Air().es(self.temperature)
        return max(self.log_uniform("pressure", 2e3, 1.08e5), far_from_boiling)

    @property
    def density(self) -> Real:
        return self.pressure / (287 * self.temperature)

    @property
    def height(self) -> Real:
        return self.uniform("height", -400, 15000)

    @property
    def surface_temperature(self) -> Real:
        return self.uniform("surface temperature", 250, 315)

    @property
    def surface_pressure(self) -> Real:
        return self.uniform("surface pressure", 6e4, 1.05e5)

    @property
    def parts_per_million(self) -> Real:
        return self.uniform("parts per million", 180, 2000)

    @property
    def relative_humidity(self) -> Real:
        return self.uniform("relative humidity", 0.02, 1.03)

    @property
    def vapor_pressure(self) -> Real:
        return self.relative_humidity * self.a.es(self.temperature)

    @property
    def dew_point(self) -> Real:
        return self.temperature - self.uniform("dew point", 0, 25)

    @property
    def wet_bulb_temperature(self) -> Real:
        dryness = 1 - self.relative_humidity
        return self.temperature - dryness * min(1000 * self.vapor, 5)

    @property
    def vapor(self) -> Real:
        return self.a.q(self.pressure, self.vapor_pressure)

    specific_humidity = mixing_ratio = vapor

    @property
    def liquid(self) -> Real:
        return self.condensate("liquid")

    @property
    def ice(self) -> Real:
        return self.condensate("ice")

    liquid_ratio, ice_ratio = liquid, ice

    @property
    def liquid_fraction(self) -> Real:
        return self.uniform("liquid fraction", 0.01, 0.99)

    @property
    def total_water(self) -> Real:
        """Enough for a cloud about one time in three."""
        excess = min(self.vapor * self.choice("excess", 0, 0.3, 1), 0.012)
        return self.vapor + excess + self.choice("cloud", 0, 1e-3)

    vapor_ratio = total_water

    @property
    def adjusted_water(self) -> tuple[Real, Real, Real]:
        return saturation_adjustment.equilibrium(
            self.a, self.temperature, self.pressure, self.total_water)

    @property
    def potential_temperature(self) -> Real:
        return adiabatic.liquid_ice_potential_temperature(
            self.a, self.temperature, self.pressure, *self.adjusted_water)

    @property
    def exner(self) -> Real:
        return adiabatic.exner(self.a, self.pressure)

    @property
    def enthalpy(self) -> Real:
        return energy.enthalpy(self.a, self.temperature, *self.adjusted_water)

    @property
    def internal_energy(self) -> Real:
        T = self.temperature
        qs = saturation.specific_humidity_from_density(self.a, T, self.density)
        water = self.a.condense(T, self.total_water, qs)
        return energy.internal_energy(self.a, T, *water)

    @property
    def moist_static_energy(self) -> Real:
        return energy.moist_static_energy(
            self.a, self.temperature, self.height,
            self.vapor, self.liquid, self.ice)

    @property
    def dry_radius(self) -> Real:
        return self.log_uniform("dry radius", 1e-9, 5e-6)

    @property
    def radius(self) -> Real:
        growth = self.log_uniform("radius", 1e-4, 3e4)
        return min(self.dry_radius * (1 + growth), 3e-3)

    @property
    def kappa(self) -> Real:
        if self.uniform("insoluble?") < 0.1:
            return -0.1
        return self.log_uniform("kappa", 1e-3, 1.3)

    @property
    def accommodation(self) -> Real:
        return self.log_uniform("accommodation", 0.01, 1)

    @property
    def supersaturation(self) -> Real:
        if self.uniform("subsaturated?") < 0.8:
            return -self.log_uniform("supersaturation", 1e-4, 0.9)
        return self.log_uniform("supersaturation", 1e-6, 1e-2)
