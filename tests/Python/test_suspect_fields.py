"""Slips in whole columns and fields, where the other inputs show what one value alone cannot."""
import numpy as np
import pint
import pytest
import xarray as xr
from support import assert_same_bits

import moistair as ma
from moistair import _air

convection, thickness, water = ma.vertical.convection, ma.vertical.thickness, ma.vertical.precipitable_water
wet_bulb = ma.humidity.wet_bulb_temperature


def suspect(pattern):
    return pytest.warns(ma.SuspectInputWarning, match=pattern)


def labelled(values, units, dims="level"):
    return xr.DataArray(np.array(values, float), dims=dims if np.ndim(values) else (), attrs={"units": units})


def stale(array, factor):
    """Arithmetic as in current xarray, which keeps the attributes."""
    return array.copy(data=array.data * factor)


def spread(array, **sizes):
    return array.expand_dims(sizes).copy()


P = labelled(np.array([1000, 925, 850, 700, 500, 400, 300, 200, 100]) * 100, "Pa")
T = labelled([30, 23.5, 18, 8, -9, -20, -36, -55, -65], "degC")
TD = labelled([21, 18, 13, -2, -24, -36, -50, -68, -85], "degC")
Q = ma.humidity.specific_humidity_from_dew_point(P, TD)
GRAMS, PERCENT = labelled(Q * 1000, "g/kg"), labelled(ma.humidity.relative_humidity(T, P, Q) * 100, "%")
GROUND = {"bottom_pressure": labelled(9e4, "Pa"), "bottom_temperature": labelled(26, "degC")}

# The same, up to 1 hPa.
DEEP = [labelled([*column.values, *more], column.units) for column, more in
        ((T, [-45, -30, -5]), (P, [1000, 500, 100]), (GRAMS, [0.003, 0.003, 0.004]))]


@pytest.mark.parametrize("humidity", [{"specific_humidity": GRAMS}, {"relative_humidity": PERCENT}, {"dew_point": TD}])
def test_a_column_warns_only_with_a_stale_pressure(humidity):
    assert convection(T, P, **humidity, dim="level").cape.item() == pytest.approx(2393.7, abs=0.1)
    assert thickness(T, P, **humidity, dim="level", top_pressure=labelled(5e4, "Pa")).item() == pytest.approx(5744.767, abs=1e-3)
    with suspect("^pressure has the units 'Pa'.*already in hPa"):
        thickness(labelled(T - 25, "degC"), stale(P, 0.01), **humidity, dim="level")  # too cold to tell by its temperature


SLIPS = [
    (lambda x: convection(T, P, x, dim="level").cape, stale(GRAMS, 1e-3), "^specific_humidity .*already in kg/kg"),
    (lambda x: wet_bulb(T, P, x), stale(GRAMS, 1e-3), "^specific_humidity .*already in kg/kg"),
    (lambda x: water(P, x, dim="level"), stale(GRAMS, 1e-3), "^specific_humidity .*already in kg/kg"),
    (lambda x: thickness(T, P, Q, dim="level", **GROUND, bottom_specific_humidity=x), labelled(0.012, "g/kg"), "^bottom_specific_h"),
    (lambda x: thickness(T, P, Q, dim="level", bottom_pressure=9e4, bottom_specific_humidity=x), labelled(0.012, "g/kg"), "^bottom_spec"),
    (lambda x: convection(T, x, Q, dim="level").cape, stale(P, 0.01), "^pressure .*already in hPa"),
    (lambda x: convection(250, x, 1e-4, dim="level").cape, stale(P, 0.01), "^pressure .*above 11 hPa"),
    (lambda x: water(x, Q, dim="level"), stale(P, 1e-3), "^pressure .*already in hPa or kPa"),
    (lambda x: thickness(T, x, 0, dim="level"), stale(P, 0.01), "^pressure .*already in hPa"),
    (lambda x: thickness(T, P, Q, dim="level", top_pressure=x), labelled(500, "Pa"), "^top_pressure .*already in hPa"),
    (lambda x: water(P, Q, dim="level", bottom_pressure=x), labelled(900, "Pa"), "^bottom_pressure .*already in hPa"),
    (lambda x: convection(*DEEP, dim="level", bottom_pressure=x).cape, labelled(900, "Pa"), "^bottom_pressure .*already in hPa"),
    (lambda x: thickness(*DEEP, dim="level", bottom_pressure=x, bottom_dew_point=288), labelled(900, "Pa"), "^bottom_pressure "),
    (lambda x: convection(T, P, relative_humidity=x, dim="level").cape, stale(PERCENT, 0.01), "already a fraction"),
    (lambda x: ma.humidity.dew_point_from_relative_humidity(T, x), stale(PERCENT, 0.01), "already a fraction"),
    (lambda x: convection(T, P, relative_humidity=x, dim="level").cape, Q, "standard_name 'specific_humidity'"),
    (lambda x: convection(T, P, relative_humidity=x, dim="level").cape, GRAMS, "^relative_humidity has the units 'g/kg'"),
    (lambda x: convection(T, P, relative_humidity=x, dim="level").cape, labelled(Q, ""), "^relative_humidity is nowhere above 0.04"),
]


@pytest.mark.parametrize("sizes", [{}, {"y": 30, "x": 64}])
@pytest.mark.parametrize("call, array, pattern", SLIPS)
def test_a_slip_warns_once_and_lazily(call, array, pattern, sizes):
    array = spread(array, **sizes)
    with suspect(pattern) as caught:
        eager = call(array)
    assert len(caught) == 1
    lazy = call(spread(array, member=1).chunk())
    with suspect(pattern):
        np.testing.assert_array_equal(lazy.compute().squeeze("member"), eager)


def test_the_result_is_that_of_the_input_as_it_is():
    with suspect("^top_pressure"):
        assert thickness(T, P, Q, dim="level", top_pressure=labelled(500, "Pa")) == thickness(T, P, Q, dim="level")
    with suspect("^specific_humidity"):
        assert wet_bulb(T, P, stale(GRAMS, 1e-3))[0] == pytest.approx(283.6, abs=0.05)
    assert wet_bulb(T, P, GRAMS)[0] == pytest.approx(296.7, abs=0.05)


def test_plain_arrays_and_quantities():
    t, p, q, units = T.values + 273.15, P.values, Q.values, pint.UnitRegistry()
    with suspect("^relative_humidity is nowhere above"):
        convection(t, p, relative_humidity=q, axis=0)
    with suspect("^relative_humidity has the units 'gram / kilogram'"):
        wet_bulb(t, p, relative_humidity=units.Quantity(1000 * q, "g/kg"))
    with suspect("^specific_humidity .*already in kg/kg"):
        wet_bulb(t, p, units.Quantity(np.ma.masked_equal([15, *q[1:]], 15), "g/kg"))
    assert convection(t, p, relative_humidity=0, axis=0).cape == 0


def test_a_layer_may_lie_in_the_stratosphere():
    layer = thickness(*DEEP, dim="level", bottom_pressure=labelled(1000, "Pa"), top_pressure=labelled(500, "Pa"))
    assert layer == pytest.approx(287.05 / 9.81 * 235.65 * np.log(2), rel=1e-3)
    assert thickness(*(array[-3:-1] for array in DEEP), dim="level") == pytest.approx(float(layer))
    assert thickness(T, P, Q, dim="level", top_pressure=labelled(1000, "Pa")) == thickness(T, P, Q, dim="level")


@pytest.mark.parametrize("low, high, pressure", [(250, 265, 5e4), (297, 300, 8.5e4), (297, 300, None), (255, 275, None)])
def test_a_map_of_percentages_over_100(low, high, pressure):
    random = np.random.default_rng(1)
    t, humidity = labelled(random.uniform(low, high, (20, 20)), "K", ("y", "x")), labelled(random.random((20, 20)), "%", ("y", "x"))
    with suspect("already a fraction"):
        wet_bulb(t, pressure, relative_humidity=humidity) if pressure else ma.humidity.dew_point_from_relative_humidity(t, humidity)


def test_one_moist_value_clears_a_field():
    humidity = labelled(np.full(100_000, 0.01), "g/kg", "x")
    humidity[1] = 10
    assert wet_bulb(300, 1e5, humidity)[1] == wet_bulb(300, 1e5, 0.01)


def test_real_fields_are_cleared_by_a_sample(monkeypatch):
    sizes, read = [], _air.Air.__getitem__
    monkeypatch.setattr(_air.Air, "__getitem__", lambda air, name: sizes.append(read(air, name).size) or read(air, name))
    t, p, q = (spread(array, y=50, x=50) for array in DEEP)
    convection(t, p, q, dim="level", **GROUND, top_pressure=labelled(500, "Pa"))
    wet_bulb(t[..., -3:], p[..., -3:], q[..., -3:])
    wet_bulb(T, P, relative_humidity=spread(PERCENT, y=50, x=50))
    assert max(sizes) == 4096


@pytest.mark.parametrize("name, value", [("bottom_pressure", 9e4), ("top_pressure", 6e4)])
@pytest.mark.parametrize("grid, other", [
    ({"y": 2, "x": 3}, {"lat": 2, "lon": 3}), ({"y": 2, "x": 3}, {"latitude": 4, "longitude": 5}), ({"y": 2, "x": 3}, {"y": 2, "i": 3}),
    ({"member": 4, "j": 2, "i": 3}, {"row": 2, "cell": 3}), ({"station": 3}, {"site": 3}), ({"time": 2}, {"valid_time": 2}),
])
def test_a_layer_on_a_grid_with_other_names(name, value, grid, other):
    with suspect(f"^{name} has the dimensions .* where temperature has") as caught:
        result = thickness(spread(T, **grid), P, spread(Q, **grid), dim="level", **{name: spread(labelled(value, "Pa"), **other)})
    assert len(caught) == 1 and dict(result.sizes) == grid | other


def test_a_field_on_a_grid_with_other_names():
    t, q = spread(T, y=2, x=3), spread(Q, lat=2, lon=3)
    with suspect(r"^specific_humidity has the dimensions \('lat', 'lon'\) where temperature has \('y', 'x'\)"):
        convection(t, P, q, dim="level")
    with suspect("^specific_humidity has the dimensions"):
        wet_bulb(t, P, q)
    with suspect(r"^specific_humidity has the dimensions \('plev',\)"):
        wet_bulb(t, P, spread(Q, y=2, x=3).rename(level="plev"))


@pytest.mark.parametrize("grid, other", [
    ({"y": 2, "x": 3}, {"top": 2}), ({"station": 2}, {"top": 2}), ({}, {"y": 2, "x": 3}), ({"time": 2, "y": 2, "x": 3}, {"x": 3, "y": 2}),
    ({"y": 2, "x": 3}, {"member": 2}), ({"time": 2}, {"x": 2}), ({"y": 2, "x": 3}, {"time": 2, "y": 2, "x": 3}),
])
def test_a_layer_may_add_or_lack_a_dimension(grid, other):
    result = thickness(spread(T, **grid), P, Q, dim="level", top_pressure=spread(labelled(5e4, "Pa"), **other))
    assert_same_bits(result, np.full(result.shape, float(thickness(T, P, Q, dim="level", top_pressure=5e4))))
    assert dict(result.sizes) == grid | other
