"""Slips that give believable wrong numbers. conftest.py makes the warning an error wherever a test does not expect it."""
import pickle

import dask.array as da
import netCDF4
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from support import assert_same_bits, atmosphere

import moistair as ma

theta, wet_bulb = ma.adiabatic.potential_temperature, ma.humidity.wet_bulb_temperature
from_rh, water = ma.humidity.specific_humidity_from_relative_humidity, ma.vertical.precipitable_water
UNITS = pint.UnitRegistry()
if "percent" not in UNITS:
    UNITS.define("percent = 0.01")


def suspect(pattern):
    return pytest.warns(ma.SuspectInputWarning, match=pattern)


def labelled(values, units, **attrs):
    return xr.DataArray(np.array(values, float), dims="x", attrs={"units": units, **attrs})


SLIPS = [
    (lambda x: wet_bulb(300, 1e5, x), labelled([5, 60], "%"), "^specific_humidity has the units '%'.*relative humidity"),
    (lambda x: wet_bulb(300, 1e5, mixing_ratio=x), labelled([60], "percent"), "^mixing_ratio .*relative humidity"),
    (lambda x: ma.mixture.density(300, 1e5, x), labelled([60], "%"), "^vapor .*relative humidity"),
    (lambda x: wet_bulb(300, 1e5, x), labelled([0.6], "1", standard_name="relative_humidity"), "^specific_humidity has the standard_name"),
    (lambda x: wet_bulb(300, 1e5, x), ma.humidity.relative_humidity(labelled([300], "K"), 1e5, 0.01), "standard_name"),
    (lambda x: theta(280, x), labelled([85000, 1000], "hPa"), "^pressure has the units 'hPa'.*already in Pa"),
    (lambda x: theta(280, x), labelled([85000], "kPa"), "already in Pa"),
    (lambda x: theta(x, 9e4), labelled([np.nan, 220], "degC"), "^temperature has the units 'degC'.*already in K"),
    (lambda x: wet_bulb(300, 1e5, dew_point=x), labelled([285], "degF"), "^dew_point .*already in K"),
    (lambda x: from_rh(280, 9e4, x), labelled([0.2, 1.02], "%"), "^relative_humidity has the units '%'.*already a fraction"),
    (lambda x: wet_bulb(300, 1e5, relative_humidity=x), labelled([0.6], "%"), "already a fraction"),
    (lambda x: wet_bulb(300, 1e5, relative_humidity=x), labelled([6], "1"), "^relative_humidity has the units '1'.*already in %"),
    (lambda x: wet_bulb(300, 1e5, x), labelled([0.015], "g/kg"), "^specific_humidity has the units 'g/kg'.*already in kg/kg"),
    (lambda x: wet_bulb(250, 7e4, mixing_ratio=x), labelled([5e-4], "g kg-1"), "^mixing_ratio .*already in kg/kg"),
    (lambda x: wet_bulb(300, 1e5, x), labelled([0.015], "ppm"), "already in kg/kg"),
    (lambda x: ma.mixture.virtual_temperature(300, x), labelled([0.015], "g/kg"), "^vapor .*already in kg/kg"),
    (lambda x: ma.condensation.from_potential_temperature(300, 9e4, x).vapor, labelled([0.01], "g/kg"), "^total_water .*in kg/kg"),
    (lambda x: wet_bulb(300, 1e5, mixing_ratio=x), labelled([15], "kg/kg"), "^mixing_ratio .*already in g/kg"),
    (lambda x: theta(300, x), labelled([1000], "Pa"), "^pressure has the units 'Pa'.*already in hPa"),
    (lambda x: theta(300, x), labelled([100], "hPa"), "^pressure has the units 'hPa'.*a larger unit"),
    (lambda x: ma.humidity.dew_point(x, 0.005), labelled([85], "Pa"), "already in hPa or kPa"),
    (lambda x: ma.adiabatic.temperature(x, 9e4), labelled([200], "degC"), "^potential_temperature .*already in K"),
    (lambda x: wet_bulb(300, 1e5, relative_humidity=x), labelled([15], "g/kg"), "^relative_humidity has the units 'g/kg'.*specific"),
    (lambda x: from_rh(220, 2e4, x), labelled([2e-5], "kg kg**-1"), "^relative_humidity has the units.*specific"),
    (lambda x: from_rh(300, 1e5, x), labelled([0.015], "1", standard_name="humidity_mixing_ratio"), "standard_name 'humidity_mixing"),
    (lambda x: water(x, 0.01, dim="x"), labelled([1000, 850, 500], ""), "^pressure has no unit.*hPa"),
]


@pytest.mark.parametrize("call, array, pattern", SLIPS)
def test_a_slip_warns_once_at_the_callers_line(call, array, pattern):
    with suspect(pattern) as caught:
        call(array)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("call, array, pattern", SLIPS)
def test_lazy_data_warns_when_it_is_computed(call, array, pattern):
    lazy = call(array.chunk(1))
    assert isinstance(lazy.data, da.Array)
    with suspect(pattern):
        lazy.compute()


def test_the_result_is_that_of_the_input_as_it_is():
    with suspect("hPa"):
        assert_same_bits(theta(280, labelled([85000], "hPa")), theta(280, [85e5]))
    assert issubclass(ma.SuspectInputWarning, UserWarning)
    assert pickle.loads(pickle.dumps(ma.SuspectInputWarning)) is ma.SuspectInputWarning


def test_a_quantity_is_looked_at_too():
    with suspect("^specific_humidity has the units 'percent'"):
        wet_bulb(300, 1e5, UNITS.Quantity(60, "percent"))
    with suspect("^temperature .*already in K"):
        theta(UNITS.Quantity(220.0, "degC"), 9e4)


@pytest.mark.parametrize("call", [
    lambda: wet_bulb(305, 1e5, labelled([3.5], "%")),
    lambda: wet_bulb(300, 1e5, labelled([0.02], "1", standard_name="relative_humidity")),  # relative humidity times that at saturation
    lambda: ma.teos10.humid_air.properties(300, 1e5, labelled([99], "%")).density,
    lambda: theta(280, labelled([1085, 0.01, 1e20], "hPa")),
    lambda: theta(280, labelled([5], "bar")),
    lambda: theta(280, [850.0]),
    lambda: theta(labelled([-90, 57, 9999], "degC"), 9e4),
    lambda: theta(labelled([134], "degF"), 9e4),
    lambda: ma.adiabatic.temperature(labelled([300], "degC"), 5e3),
    lambda: from_rh(310, 9e4, labelled([1, 2], "%")),
    lambda: from_rh(280, 9e4, labelled([0, 0], "%")),
    lambda: wet_bulb(labelled([310], "K"), labelled([950], "hPa"), relative_humidity=labelled([1.2], "%")),
    lambda: from_rh(319.65, 9.9e4, labelled([0.36], "%")),  # a desert's record
    lambda: from_rh(labelled(np.linspace(308, 315, 500), "K"), 9.5e4, labelled(np.linspace(1, 0.5, 500), "%")),
    lambda: from_rh(labelled(np.linspace(262, 266, 500), "K"), 5e4, labelled(np.linspace(0.2, 1.4, 500), "%")),  # air that has sunk
    lambda: from_rh(labelled([285, 265, 240], "K"), labelled([800, 550, 350], "hPa"), labelled([1, 1, 1], "%")),  # a sonde's floor
    lambda: ma.humidity.dew_point_from_relative_humidity(250, labelled([0.6], "%")),
    lambda: from_rh(300, 1e5, labelled([0.01, 0.6], "kg/kg", standard_name="specific_humidity")),  # over that at saturation
    lambda: wet_bulb(319.65, 9.9e4, labelled([0.23], "g/kg")),
    lambda: wet_bulb(265, 5.5e4, labelled([0.02], "g/kg")),  # a high desert
    lambda: wet_bulb(labelled([215, 190], "K"), labelled([950, 620], "hPa"), labelled([0.012, 3e-4], "g/kg")),  # polar nights
    lambda: wet_bulb(300, 1e5, labelled([0, 0], "g/kg")),
    lambda: ma.mixture.density(labelled([230, 275, 305], "K"), labelled([3000, 1000, 200], "Pa"), labelled([0.003] * 3, "g/kg")),
    lambda: ma.mixture.virtual_temperature(305, labelled([0.004], "g/kg")),  # the stratopause, in a sudden warming
    lambda: ma.mixture.density(300, 1e5, 0.01, liquid=labelled([1e-4], "g/kg")),
    lambda: ma.mixture.density(370, 1e5, 0.7 * UNITS("kg/kg")).magnitude,
    lambda: water(labelled([950, 700, 400, 200, 100], "hPa"), labelled([0.012, 0.04, 0.01, 0.003, 1e-9], "g/kg"), dim="x"),
    lambda: from_rh(labelled([215, 230, 270], "K"), labelled([50, 10, 1], "hPa"), labelled([1.2, 0.04, 1e-4], "%")),
    lambda: ma.humidity.dew_point_from_relative_humidity(labelled([215, 270], "K"), labelled([1.2, 1e-4], "%")),
    lambda: water(labelled([1000, 100], "Pa"), 3e-6, dim="x"),
    lambda: water([100, 500, 1e5, np.nan], 0.01, axis=0),
])
def test_real_air_does_not_warn(call):
    assert np.isfinite(call()).any()


def test_a_column_of_plain_numbers_in_hectopascals():
    t, p, q = atmosphere()
    with suspect("^pressure has no unit"):
        ma.vertical.convection(t, p / 100, q, axis=1)
    with suspect("^pressure has no unit"):
        water(np.ma.masked_equal([9e4, 1000, 500], 9e4), 0.01, axis=0)


def test_series_whose_indexes_differ():
    frame = pd.DataFrame({"t": [280.0, 260], "p": [9e4, 5e4]})
    assert_same_bits(theta(frame.t, frame.p), theta([280, 260], [9e4, 5e4]))
    assert water(frame.p, [[0.01], [0.02], [0.03]], axis=1, top_pressure=pd.Series([6e4, 7e4, 8e4])).shape == (3,)
    with suspect("^temperature and pressure are pandas Series whose indexes differ"):
        assert_same_bits(theta(frame.t.sort_values(), frame.p), theta([260, 280], [9e4, 5e4]))


@pytest.mark.parametrize("dims, shape", [(("isobaric5", "y"), (2, 4)), (("n", "y"), (2, 4)), (("n",), (3,)), (("plev",), (2,))])
def test_levels_under_another_name(dims, shape):
    p = xr.DataArray(np.outer([1e5, 9e4, 7e4], np.ones(4)), dims=("level", "y"))
    with suspect(f"^specific_humidity lacks the dimension 'level'.*along '{dims[0]}'"):
        water(p, xr.DataArray(np.full(shape, 0.01), dims=dims), dim="level")
    assert water(p, xr.DataArray(np.full(4, 0.01), dims="y"), dim="level").dims == ("y",)


@pytest.mark.parametrize("make", [ma.LiftedParcel.mixed_layer, ma.LiftedParcel.most_unstable, ma.LiftedParcel.largest_cape])
def test_a_shallow_parcel(make):
    with suspect("^depth is 100, .*hPa"):
        parcel = make(100)
    assert pickle.loads(pickle.dumps(parcel)) == parcel == make(1 * UNITS.hPa)
    assert make(1000) == make(10 * UNITS.hPa) == make(xr.DataArray(10, attrs={"units": "mb"}))
    with pytest.raises(pint.DimensionalityError):
        make(500 * UNITS.m)


def test_a_variable_in_a_file_keeps_its_mask_and_is_not_converted(tmp_path):
    with netCDF4.Dataset(tmp_path / "air.nc", "w") as file:
        file.createDimension("level", 3)
        t, p = (file.createVariable(name, "f8", "level", fill_value=300) for name in "tp")
        t[:], p[:], t.units = np.ma.array([280, 0, 260], mask=[0, 1, 0]), [9e4, 8e4, 7e4], "K"
        assert theta(t, p, check_ranges=True).tolist() == [theta(280, 9e4), None, theta(260, 7e4)]
        assert_same_bits(ma.vertical.convection(t, p, 0.005, axis=0).cape, ma.vertical.convection([280, 260], [9e4, 7e4], 0.005, axis=0)[0])
        p.units = "hPa"
        with suspect("^pressure is a netCDF4.Variable in 'hPa'"):
            theta(t, p)
