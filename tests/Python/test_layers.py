"""Layers, heights, downdrafts and the results beside the tuple. The values are those of a slow, exact model."""
import copy
import inspect
import pickle

import dask
import dask.array as da
import numpy as np
import pint
import pytest
import xarray as xr
from support import assert_same_bits, atmosphere, fields

import moistair as ma

convection, water, heights = ma.vertical.convection, ma.vertical.precipitable_water, ma.vertical.heights
PRESSURE = 100.0 * np.array([1000, 925, 850, 700, 500, 400, 300, 200, 100])
TEMPERATURE = 273.15 + np.array([30, 23.5, 18, 8, -9, -20, -36, -55, -65])
DEW_POINT = 273.15 + np.array([21, 18, 13, -2, -24, -36, -50, -68, -85])

T, P, Q = atmosphere()
GROUND = np.random.default_rng(5).uniform(8.5e4, 1.02e5, (2, 5, 7))
LAYER = {"bottom_pressure": GROUND, "bottom_temperature": 302 * (GROUND / 1e5) ** 0.19,
         "bottom_dew_point": np.linspace(285, 290, 7), "top_pressure": 2e4}
DIMS = ("time", "level", "y", "x")


@pytest.fixture(params=[(dtype, axis) for dtype in (np.float64, np.float32) for axis in (0, 1)], ids=str)
def column(request):
    """Calls a function on three copies of one column, in each precision and layout, and gives the results of one."""
    dtype, axis = request.param

    def call(function, t=TEMPERATURE, p=PRESSURE, td=DEW_POINT, **keywords):
        air = {"temperature": t, "pressure": p, "dew_point": td}
        air = {name: np.stack([values] * 3, 1 - axis).astype(dtype) for name, values in air.items()}
        known = inspect.signature(function).parameters
        return function(**{name: value for name, value in (air | keywords).items() if name in known}, axis=axis)

    return call


def assert_near(actual, expected, tolerance):
    np.testing.assert_allclose(actual, np.broadcast_to(expected, 3), rtol=0, atol=tolerance)


def assert_energy(actual, expected):
    """Within the documented bound."""
    assert_near(actual, expected, 1 + 5e-4 * expected if actual.dtype == np.float64 else 3 + 2e-3 * expected)


def every(results):
    return list(fields(results).values())


@pytest.mark.parametrize("layer, cape, cin, lifted_index, total", [
    ({}, 2393.7, 4.6, -6.126, 39.985),
    ({"bottom_pressure": 9e4, "bottom_temperature": 299.15, "bottom_dew_point": 288.15}, 1345.1, 0, -4.122, 24.948),
    ({"bottom_pressure": 9e4}, 1058.2, 25.8, -3.481, 25.237),
    ({"bottom_pressure": 1.02e5}, 2395.2, 4.5, -6.129, 43.166),
    ({"top_pressure": 6e4}, 324.4, 4.6, np.nan, 36.773),
])
def test_a_known_column_in_each_layer(column, layer, cape, cin, lifted_index, total):
    energy = column(convection, **layer)
    assert_energy(energy.cape, cape)
    assert_energy(energy.cin, cin)
    assert_near(energy.lifted_index, lifted_index, 0.01)
    assert_near(column(water, **layer), total, 1e-3)


def test_its_thickness_and_its_downdraft(column):
    assert_near(column(ma.vertical.thickness, top_pressure=5e4), 5744.767, 0.01)
    z = column(heights)
    assert_near(z[4] if len(z) == 9 else z[:, 4], 5744.767, 0.01)
    downdraft = column(ma.vertical.downdraft)
    assert_energy(downdraft.cape, 796.3)
    assert_near(downdraft.origin_pressure, 7e4, 0)
    assert_near(downdraft.temperature, 290.6, 0.01)


@pytest.mark.parametrize("function", [convection, water, ma.vertical.thickness, ma.vertical.downdraft])
def test_a_balloon_that_bobs_changes_nothing(column, function):
    longer = np.append(TEMPERATURE, 210), np.append(PRESSURE, 10010), np.append(DEW_POINT, 190)
    assert_same_bits(every(column(function, *longer, check_ranges=True)), every(column(function)))


def test_cold_air_over_a_warm_sea(column):
    air = (273.15 + np.array([4, -1.5, -5.5, -9, -6, -8]), 100.0 * np.array([1010, 950, 900, 850, 800, 720]),
           273.15 + np.array([0.5, -2.5, -6, -10, -25, -30]))
    assert_near(column(convection, *air, parcel=ma.LiftedParcel.most_unstable()).cape, 0, 0)
    assert_energy(column(convection, *air, parcel=ma.LiftedParcel.largest_cape()).cape, 75.1)


def test_later_results_are_attributes_beside_the_six():
    energy = convection(T, P, Q, axis=1)
    assert len(energy) == len(energy._fields) == len(energy._asdict()) == 6 and "lifted_index=" in repr(energy)
    assert_same_bits([energy.origin_temperature, energy.origin_specific_humidity], [T[:, 0], Q[:, 0]])
    for twin in pickle.loads(pickle.dumps(energy)), copy.copy(energy), energy._replace(cin=energy.cin):
        assert type(twin) is ma.ConvectiveEnergy
        assert_same_bits(every(twin), every(energy))
    assert ma.ConvectiveEnergy(*energy).lifted_index is None and energy._replace(lifted_index=1).lifted_index == 1
    with pytest.raises(AttributeError):
        energy.lifted_index = 0

    only = convection(T, P, Q, axis=1, results="lifted_index")
    assert only.cape is None and only.origin_temperature is None
    assert_same_bits(only.lifted_index, energy.lifted_index)


@pytest.mark.parametrize("count, results", [(6, None), (9, None), (6, ma.ConvectiveEnergy._fields[::-1])])
def test_out_takes_six_arrays_or_all(count, results):
    out = tuple(np.empty((count, 2, 5, 7)))
    energy = convection(T, P, Q, axis=1, out=out, results=results)
    assert energy.cape is out[0] and (energy.lifted_index is None) == bool(results)
    assert_same_bits(out, every(convection(T, P, Q, axis=1))[:count])


@pytest.mark.parametrize("function", [convection, heights, ma.vertical.downdraft])
def test_each_column_has_its_own_layer_in_any_kind_of_array(function):
    expected = every(function(T, P, Q, axis=1, **LAYER))
    for time, y, x in (0, 0, 0), (1, 3, 5):
        own = {name: np.broadcast_to(value, GROUND.shape)[time, y, x] for name, value in LAYER.items()}
        single = every(function(T[time, :, y, x], P.ravel(), Q[time, :, y, x], axis=0, **own))
        assert_same_bits(single, [result[time, ..., y, x] for result in expected])

    units = pint.UnitRegistry()
    assert_same_bits(every(function(np.asfortranarray(T), P, Q, axis=-3, **LAYER | {"bottom_pressure": GROUND.tolist()})), expected)
    assert_same_bits([each.m for each in every(function(T, P, Q, axis=1, **LAYER | {"bottom_pressure": GROUND * units.Pa}))], expected)
    for t in T, da.from_array(T, (1, 6, 2, 7)):
        lazy = function(t, P, Q, axis=1, check_ranges=True, **LAYER | {"bottom_pressure": da.from_array(GROUND, 3)})
        assert_same_bits(dask.compute(*every(lazy)), expected)


@pytest.mark.parametrize("is_lazy", [False, True])
def test_data_arrays_are_matched_by_dimension(is_lazy):
    air = xr.Dataset({"t": (DIMS, T), "q": (DIMS, Q), "ground": (("x", "y", "time"), GROUND.T)}, {"level": P.ravel()})
    air = air.chunk(3) if is_lazy else air
    layer = {"bottom_pressure": air.ground, "bottom_temperature": air.t.isel(level=0),
             "top_pressure": xr.DataArray(200, attrs={"units": "mb"})}
    plain = {"bottom_pressure": GROUND, "bottom_temperature": T[:, 0], "top_pressure": 2e4}

    z = heights(air.t, air.level, air.q, dim="level", **layer)
    index = convection(air.t, air.level, air.q, dim="level", **layer).lifted_index
    assert (z.dims, z.units, list(z.coords), bool(z.chunks)) == (DIMS, "m", ["level"], is_lazy)
    assert (index.dims, index.units, list(index.coords)) == (("time", "y", "x"), "K", [])
    assert_same_bits(z, heights(T, P, Q, axis=1, **plain))
    assert_same_bits(index, convection(T, P, Q, axis=1, **plain).lifted_index)
    assert water(air.level, 0.00981, dim="level", bottom_pressure=air.ground).values == pytest.approx((GROUND.T - 1e4) / 1000)


def test_heights_have_the_shape_of_the_field():
    out = T.copy()
    assert heights(out, P, Q, axis=1, out=out) is out
    assert_same_bits(out[:, -1], ma.vertical.thickness(T, P, Q, axis=1))
    assert not out[:, 0].any()
    with pytest.raises(ValueError, match=r"the result has \(2, 20, 5, 7\)"):
        heights(T, P, Q, axis=1, out=np.empty((2, 5, 7)))


def test_masks_reach_the_levels_and_the_columns_that_they_hide():
    t, ground = np.ma.array(T.copy(), mask=False), np.ma.array(np.full((2, 5, 7), 1e5), mask=False)
    ground.data[1, 2, 3] = 1e20
    t[0, 4, 1, 1] = ground[1, 2, 3] = np.ma.masked
    z = heights(t, P, Q, axis=1, bottom_pressure=ground, check_ranges=True)
    assert np.argwhere(z.mask).tolist() == [[0, 4, 1, 1], *([1, level, 2, 3] for level in range(20))]
    assert_same_bits(z.data, heights(t.filled(np.nan), P, Q, axis=1, bottom_pressure=ground.filled(np.nan)))
    assert np.argwhere(water(P, Q, axis=1, bottom_pressure=ground).mask).tolist() == [[1, 2, 3]]


def test_fill_values_below_the_ground_count_as_missing():
    options = {"axis": 0, "bottom_pressure": 9e4, "check_ranges": True}
    filled, missing = (np.where(PRESSURE > 9e4, value, 0.5) for value in (1e20, np.nan))
    assert_same_bits(every(convection(TEMPERATURE, PRESSURE, relative_humidity=filled, **options)),
                     every(convection(TEMPERATURE, PRESSURE, relative_humidity=missing, **options)))


@pytest.mark.parametrize("wrap", [np.asarray, lambda array: da.from_array(array, 2)])
@pytest.mark.parametrize("name", LAYER)
def test_check_ranges_names_the_column_of_a_bad_layer(name, wrap):
    bad = np.broadcast_to(LAYER[name], GROUND.shape).copy()
    bad[1, 4, 2] = -3
    assert np.argwhere(np.isnan(convection(T, P, Q, axis=1, **LAYER | {name: bad}).cape)).tolist() == [[1, 4, 2]]
    for values, index in (bad, r"\[1, 4, 2\]"), (bad[1, 4], r"\[2\]"), (bad[1, 4, 2, ...], ""):
        with pytest.raises(ValueError, match=rf"^{name}{index} is -3"):
            np.asarray(convection(T, P, Q, axis=1, check_ranges=True, **LAYER | {name: wrap(values)}).cape)


@pytest.mark.parametrize("function", [convection, heights])
@pytest.mark.parametrize("direction, level", [(1, 7), (-1, 12)])
def test_check_ranges_warns_of_a_step_back(function, direction, level):
    p = np.broadcast_to(P, T.shape).copy()
    p[0, 7, 0, 0], p[1, 7, 3, 4] = P[6, 0, 0] + 100, P[6, 0, 0] + 101
    t, p, q = (array[:, ::direction] for array in (T, p, Q))
    assert np.isnan(every(function(t, p, q, axis=1))[0][1, ..., 3, 4]).all()
    for wrap in np.asarray, lambda array: da.from_array(array, (1, 20, 2, 3)):
        with pytest.warns(ma.SuspectInputWarning, match=rf"^pressure is out of order at level {level} of column \[1, 3, 4\]") as caught:
            np.asarray(every(function(wrap(t), p, q, axis=1, check_ranges=True))[0])
        assert len(caught) == 1


@pytest.mark.parametrize("name, value", [("bottom_pressure", 900), ("top_pressure", 500)])
def test_a_bound_in_hectopascals_is_suspect(name, value):
    with pytest.warns(ma.SuspectInputWarning, match=f"^{name} has no unit"):
        water(P, Q, axis=1, **{name: value})


@pytest.mark.parametrize("keywords, error, message", [
    ({"bottom_temperature": 300}, TypeError, "bottom_temperature needs bottom_pressure"),
    ({"bottom_dew_point": 290}, TypeError, "bottom_dew_point needs bottom_pressure"),
    (LAYER | {"bottom_specific_humidity": 0.01}, TypeError, "only one of bottom_specific_humidity and bottom_dew_point"),
    ({"bottom_pressure": T}, ValueError, "bottom_pressure has the shape .* one value for each column"),
    ({"bottom_pressure": np.full(4, 9e4)}, ValueError, "do not broadcast: .*bottom_pressure"),
    ({"top_pressure": "500 hPa"}, TypeError, "top_pressure takes real numbers"),
])
def test_a_bad_layer_is_refused(keywords, error, message):
    with pytest.raises(error, match=message):
        convection(T, P, Q, axis=1, **keywords)


def test_a_data_array_of_a_layer_has_no_levels():
    p = xr.DataArray(PRESSURE, dims="level")
    with pytest.raises(ValueError, match="bottom_pressure takes one value for each column"):
        water(p, 0.01, dim="level", bottom_pressure=p)
