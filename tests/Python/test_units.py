import dask.array as da
import numpy as np
import pint
import pytest
import xarray as xr
from support import assert_same_bits, pressures, temperatures

import moistair as ma

es = ma.saturation.vapor_pressure
UNITS = pint.UnitRegistry()

# For each kind of input, a function that tells its values apart.
PROBES = {
    "T": es, "p": ma.trace_gas.oxygen_partial_pressure, "q": ma.humidity.mixing_ratio,
    "rh": lambda x: ma.humidity.specific_humidity_from_relative_humidity(280, 9e4, x),
    "rho": lambda x: ma.saturation.specific_humidity_from_density(280, x),
    "z": lambda x: ma.energy.moist_static_energy(280, x, 0, 0, 0),
    "h": lambda x: ma.saturation_adjustment.from_enthalpy(x, 9e4, 0.01).temperature,
    "s": lambda x: ma.teos10.saturated_air.at_condensation_level(x, 0.99).pressure,
    "co2": lambda x: ma.trace_gas.carbon_dioxide_partial_pressure(9e4, x),
}


def labelled(values, units):
    return xr.DataArray(values, attrs={"units": units})


@pytest.mark.parametrize("kind, value, si, spellings", [
    ("T", 20, 293.15, "degC|°C|C|deg_C|deg C|Celsius|degrees_Celsius|degree_C|℃|ºC|DEGC"), ("T", 68, 293.15, "degF|fahrenheit|℉"),
    ("T", 280, 280, "K|kelvin|Kelvin|degK| "), ("p", 850, 85000, "hPa|mb|mbar|millibar|millibars|hectopascal|100 Pa|hpa|HPA|MB|MBAR"),
    ("p", 85, 85000, "kPa|cbar|KPa"), ("p", 850, 850, "Pa|Pascals|kg m-1 s-2|pa|PA|N m-2|N/m²|Nm-2"), ("p", 1, 101325, "atm"),
    ("q", 12, 0.012, "g/kg|g kg-1|g kg**-1|g kg^-1|g.kg-1|g kg⁻¹|1e-3|grams/kilogram|g/Kg|G/KG"),
    ("q", 0.01, 0.01, "kg/kg|kg kg-1|1|g/g"), ("z", 550, 5500, "dam|decameters"), ("p", 2, 2e6, "MPa"), ("p", 2e3, 2, "mPa"),
    ("rh", 80, 0.8, "%|percent"), ("rh", 0.8, 0.8, "1|frac|fraction|(0 - 1)|dimensionless"), ("rho", 1200, 1.2, "g m-3|g/m3|g/m³|g/m^3"),
    ("z", 2, 2000, "km"), ("z", 2, 2, "m|M|gpm|meters"), ("z", 2e6, 2, "µm|um|microns"), ("h", 30, 3e4, "kJ/kg|J/g"),
    ("h", 3e4, 3e4, "J kg-1|m2 s-2|m**2 s**-2"), ("s", 150, 150, "J/kg/K|J/(kg K)|J kg-1 K-1"),
    ("co2", 400, 400, "ppm|ppmv|umol/mol|1e-6|1e-06"), ("co2", 4e-4, 400, "mol mol-1|1|m3 m-3"),
])
def test_a_units_attribute_is_converted(kind, value, si, spellings):
    for units in spellings.split("|"):
        assert PROBES[kind](labelled([value], units)).item() == pytest.approx(PROBES[kind](si), rel=1e-13), units


@pytest.mark.parametrize("kind, units", [
    ("T", "furlongs"), ("T", "Pa"), ("p", "K"), ("p", "degC"), ("p", "hPa/"), ("p", "0 Pa"), ("p", "Pa/0"), ("q", "mol/mol"), ("q", "ppmv"),
    ("q", "kg"), ("z", "m2 s-2"), ("co2", "kg/kg"), ("p", "log(hPa)"), ("T", "K @ 273.15"), ("q", "m3 m-3"), ("q", "cm3/m3"),
    ("q", "Pa/Pa"), ("q", "mmol/mol"), ("p", "mpa"), ("p", "MPA"), ("z", "MM"),
])
def test_a_unit_that_does_not_fit_is_named(kind, units):
    with pytest.raises(ValueError) as error:
        PROBES[kind](labelled([1.0], units))
    assert repr(units) in str(error.value)


@pytest.mark.parametrize("values", [["20"], [20 + 3j], np.array(["2020"], "datetime64[ns]")])
def test_conversion_makes_no_number_of_what_is_none(values):
    with pytest.raises(TypeError, match="temperature takes real numbers"):
        es(labelled(values, "degC"))


def test_packed_integers_are_refused():
    packed = xr.DataArray(np.int16([280]), attrs={"units": "K", "scale_factor": 0.1, "add_offset": 250.0})
    with pytest.raises(ValueError, match="temperature holds packed integers"):
        es(packed)
    assert es(xr.decode_cf(packed.to_dataset(name="t")).t).item() == pytest.approx(es(278), rel=1e-5)


@pytest.mark.parametrize("kind", [xr.Variable, xr.IndexVariable])
@pytest.mark.parametrize("units", ["hPa", b"hPa"])
def test_a_variable_is_converted_too(kind, units):
    p = kind("x", [850.0], {"units": units})
    for t in 280, xr.DataArray([280], dims="x"):
        theta = ma.adiabatic.potential_temperature(t, p)
        assert theta.dims == ("x",)
        assert theta.attrs == {"units": "K", "long_name": "potential temperature", "standard_name": "air_potential_temperature"}
        assert_same_bits(theta, ma.adiabatic.potential_temperature(280, [85000]))


def test_conversion_keeps_precision_and_the_input():
    celsius = labelled(np.float32([20]), "degC")
    assert es(celsius).dtype == es(celsius[0]).dtype == np.float32
    assert celsius.item() == 20 and celsius.units == "degC"
    assert PROBES["p"](labelled(np.int16([850]), "hPa")).item() == PROBES["p"](85000)


def test_a_data_array_keeps_coordinates_and_gets_its_own_name_and_units():
    level = xr.DataArray([850.0, 500.0], dims="level", attrs={"units": "hPa"})
    t = xr.DataArray(temperatures(2, 3), {"level": level, "x": [1, 2, 3]}, ("level", "x"), "t", {"units": "K", "standard_name": "air"})
    rh = ma.humidity.relative_humidity(t, t.level, 0.001)
    assert (rh.name, rh.dims) == ("relative_humidity", t.dims)
    assert rh.attrs == {"units": "1", "long_name": "relative humidity", "standard_name": "relative_humidity"}
    xr.testing.assert_identical(rh.coords.to_dataset(), t.coords.to_dataset())
    assert (t.name, t.attrs, t.level.attrs) == ("t", {"units": "K", "standard_name": "air"}, {"units": "hPa"})
    assert_same_bits(rh, ma.humidity.relative_humidity(t.data, [[85000], [50000]], 0.001))


def test_each_output_is_labelled():
    t = xr.DataArray(temperatures(3))
    assert [(a.name, a.units) for a in es(t, derivative="temperature")] == [
        ("saturation_vapor_pressure", "Pa"), ("d_saturation_vapor_pressure_d_temperature", "Pa/K")]
    state = ma.mixture.state(t, 9e4, 0.01, 0, 0, results=("density", "heat_capacity"))
    assert (state.density.name, state.density.units, state.heat_capacity.units, state.gas_constant) == (
        "density", "kg/m^3", "J/(kg K)", None)


def test_only_what_has_a_standard_name_gets_one():
    t = xr.DataArray(temperatures(3))
    assert es(t, derivative="temperature")[1].attrs == {
        "units": "Pa/K", "long_name": "derivative of saturation vapor pressure by temperature"}
    assert ma.humidity.dew_point_from_relative_humidity(t, 0.5).standard_name == "dew_point_temperature"
    assert "standard_name" not in ma.humidity.dew_point_from_relative_humidity(t, 0.5, surface=ma.Surface.ICE).attrs


def test_every_name_in_the_tables_is_that_of_a_result():
    kernels = ma._kernel._KERNELS.values()
    known = {f"{scope}.{result.name}" for k in kernels for scope in (k.name, k.name.rpartition(".")[0]) for result in k.results}
    assert {*ma._metadata._STANDARD_NAMES, *ma._metadata._LONG_NAMES} - known == set()


@pytest.mark.parametrize("place", ["attrs", "encoding"])
def test_the_grid_mapping_is_kept(place):
    p, q = xr.DataArray([1000, 900], dims="level", attrs={"units": "hPa"}), xr.DataArray([[9.0, 8]], {"crs": 0}, ("x", "level"))
    q.attrs["units"], getattr(q, place)["grid_mapping"] = "g/kg", "crs"
    for result in ma.humidity.vapor_pressure(p, q), ma.vertical.precipitable_water(p, q, dim="level"):
        assert getattr(result, place)["grid_mapping"] in result.coords
        assert ("grid_mapping" in result.attrs) != ("grid_mapping" in result.encoding)


def test_coordinates_that_differ_and_out_are_refused():
    with pytest.raises(ValueError, match="align"):
        ma.adiabatic.potential_temperature(xr.DataArray([280, 290], {"x": [1, 2]}), xr.DataArray([9e4, 8e4], {"x": [2, 1]}))
    with pytest.raises(TypeError, match="out cannot be used"):
        es(xr.DataArray([280.0]), out=np.empty(1))


def test_a_quantity_is_converted_and_gives_one_back():
    theta, slope = ma.adiabatic.potential_temperature(UNITS.Quantity([20.0], "degC"), np.int16([850]) * UNITS.hPa, derivative="pressure")
    expected = ma.adiabatic.potential_temperature([293.15], 85000, derivative="pressure")
    assert (theta + 0 * UNITS.K).m_as("K") == pytest.approx(expected[0])
    assert slope.m_as("K/hPa") == pytest.approx(100 * expected[1])
    assert ma.adiabatic.potential_temperature(np.float32([280]), 850 * UNITS.hPa).dtype == np.float32


def test_a_quantity_of_another_dimension_is_refused():
    with pytest.raises(pint.DimensionalityError) as error:
        es(3 * UNITS.m)
    assert "temperature is in meter" in error.value.__notes__[0]


@pytest.mark.parametrize("kind, units", [("q", "mmol/mol"), ("q", "cm^3/m^3"), ("q", "ml/l"), ("q", "Pa/hPa"), ("co2", "mg/kg")])
def test_a_quantity_that_is_another_kind_of_fraction_is_refused(kind, units):
    with pytest.raises(ValueError, match="has the units .*, which moistair cannot convert"):
        PROBES[kind](UNITS.Quantity(1.0, units))
    assert PROBES["q"](UNITS.Quantity(12.0, "g/kg")).m == pytest.approx(PROBES["q"](0.012))
    assert PROBES["co2"](UNITS.Quantity(0.4, "mmol/mol")).m == pytest.approx(PROBES["co2"](400))


def test_a_quantity_in_float16_is_widened_before_it_is_converted():
    theta = ma.adiabatic.potential_temperature(UNITS.Quantity(np.float16([20]), "degC"), np.float16([850]) * UNITS.hPa)
    assert_same_bits(theta.m, ma.adiabatic.potential_temperature(np.float32([293.15]), 85000))


def test_a_lazy_quantity_inside_a_data_array():
    result = ma.adiabatic.exner(xr.DataArray(UNITS.Quantity(da.from_array(pressures(6), chunks=2), "Pa")))
    assert result.data.dimensionless and isinstance(result.data.magnitude, da.Array)
    assert_same_bits(result.data.magnitude.compute(), ma.adiabatic.exner(pressures(6)))
