"""Kernels of whole columns, on every kind of array but dask's. test_every_kernel.py holds their bits to the library."""
import tracemalloc
from itertools import permutations

import numpy as np
import pint
import pytest
import xarray as xr
from support import assert_same_bits, atmosphere

import moistair as ma

convection, water = ma.vertical.convection, ma.vertical.precipitable_water
T, P, Q = atmosphere()
EXPECTED = convection(T, P, Q, axis=1)
DIMS = ("time", "level", "y", "x")


@pytest.mark.parametrize("order", list(permutations(range(4))), ids=str)
def test_the_vertical_axis_may_lie_anywhere_in_any_order_of_memory(order):
    views = [array.transpose(order) for array in (T, P[None], Q)]
    expected = [result[:, None].transpose(order).squeeze(order.index(1)) for result in EXPECTED]
    assert_same_bits(convection(*views, axis=order.index(1)), expected)
    assert_same_bits(convection(*(view.copy() for view in views), axis=order.index(1) - 4), expected)
    assert_same_bits(convection(views[0].copy(), *views[1:], axis=order.index(1)), expected)


@pytest.mark.parametrize("max_threads", [1, 2])
def test_gaps_and_other_types_go_in_pieces(max_threads):
    t, p, q = atmosphere(shape=(3, 20, 150, 131))
    expected = convection(t, p.round(), q, axis=1).cape
    swapped = q.astype(">f8")
    tracemalloc.start()
    cape = convection(t[:, ::-1, 1:-1, ::2], p[::-1].round().astype(int), swapped[:, ::-1, 1:-1, ::2], axis=1, results="cape",
                      max_threads=max_threads).cape
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert_same_bits(cape, expected[:, 1:-1, ::2])
    assert max_threads > 1 or peak < t.nbytes / 4


def test_a_dense_field_is_not_copied():
    t, p, q = (np.asfortranarray(array) for array in atmosphere(shape=(3, 20, 50, 31)))
    tracemalloc.start()
    cape = convection(t, p, q, axis=1, results="cape").cape
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2 * cape.nbytes


def test_one_column_gives_a_scalar_and_no_column_an_empty_array():
    assert water([1e5, 9e4, 7e4], 0.00981, axis=0) == pytest.approx(30)
    assert type(water(np.float32([1e5, 9e4]), 0.01, axis=-1)) is np.float32
    assert water(P, Q[:0], axis=1).shape == (0, 5, 7)
    assert water(np.reshape([1e5, 9e4], (2, 1)), [0.00981, 0.01962], axis=0) == pytest.approx([10, 20])


def test_out_receives_results_and_may_overlap_an_input():
    q = Q.copy()
    cape, cin = q[:, 0], np.empty((2, 5, 7), np.float32)
    energy = convection(T, P, q, axis=1, results=("cape", "cin"), out=(cape, cin))
    assert energy.cape is cape and energy.cin is cin and energy.origin_pressure is None
    assert_same_bits(cape, EXPECTED.cape)
    assert_same_bits(cin, EXPECTED.cin.astype(np.float32))


def test_masked_levels_are_skipped_and_a_column_without_two_is_masked():
    t = np.ma.array(T.copy(), mask=False)
    t.data[0, :3, 1] = 1e20
    t[0, :3, 1] = t[1, 1:, 2, 3] = np.ma.masked
    energy = convection(t, P, Q, axis=1, check_ranges=True)
    assert np.argwhere(energy.cape.mask).tolist() == [[1, 2, 3]]
    assert_same_bits([result.data for result in energy], convection(t.filled(np.nan), P, Q, axis=1))
    assert_same_bits(energy.origin_pressure[0, 1], np.full(7, P[3, 0, 0]))


def test_check_ranges_names_the_element_and_writes_nothing():
    t, p, q = atmosphere(shape=(2, 20, 60, 50))
    t[1, 17, 58, 3] = 20
    out = np.zeros((2, 60, 50))
    with pytest.raises(ValueError, match=r"^temperature\[1, 17, 58, 3\] is 20"):
        convection(t, p, q, axis=1, results="cape", out=out, check_ranges=True)
    assert not out.any()
    assert np.argwhere(np.isnan(convection(t, p, q, axis=1).cape)).tolist() == [[1, 58, 3]]
    with pytest.raises(ValueError, match=r"^specific_humidity is 16"):
        water(p, 16, axis=0, check_ranges=True)


def labelled():
    level = xr.DataArray(P.ravel(), dims="level", attrs={"units": "Pa"})
    coords = {"level": level, "x": ("x", np.arange(7), {"units": "km"}), "height": (("level", "y"), np.zeros((20, 5)))}
    return xr.DataArray(T, coords, DIMS), xr.DataArray(Q, coords, DIMS)


@pytest.mark.parametrize("vertical", [{"dim": "level"}, {"axis": 1}, {"axis": -3}])
def test_a_data_array_loses_its_vertical_coordinates(vertical):
    t, q = labelled()
    energy = convection(t, t.level, q.transpose("x", "y", "time", "level"), **vertical)
    assert (energy.cin.name, energy.cin.dims) == ("cin", ("time", "y", "x"))
    assert energy.cin.attrs == {"units": "J/kg", "long_name": "convective inhibition", "standard_name": "atmosphere_convective_inhibition"}
    assert list(energy.cin.coords) == ["x"] and energy.cin.x.attrs == {"units": "km"}
    assert_same_bits(energy, EXPECTED)


def test_data_arrays_are_converted_and_need_not_all_have_levels():
    p = xr.DataArray([1000, 900, 700], dims="level", attrs={"units": "hPa"})
    total = water(p, xr.DataArray([9.81, 19.62], dims="x", attrs={"units": "g/kg"}), dim="level")
    assert (total.name, total.units, total.dims) == ("precipitable_water", "kg/m^2", ("x",))
    assert total.values == pytest.approx([30, 60])
    assert water(p, 0.00981, dim="level").item() == pytest.approx(30)

    t, q = labelled()
    t = t.copy()
    t[1, 17, 4, 3] = 20
    with pytest.raises(ValueError, match=r"^temperature\[1, 17, 4, 3\] is 20"):
        convection(t, t.level, q, dim="level", check_ranges=True)


@pytest.mark.parametrize("plane", [{"y": 0, "x": 0, "time": 0}, {}])
def test_map_blocks_finds_the_shape_of_a_result_by_itself(plane):
    t, q = labelled()
    air = xr.Dataset({"t": t, "q": q}).drop_vars("height").isel(plane)
    lazy = xr.map_blocks(lambda block: convection(block.t, block.level, block.q, dim="level").cape, air.chunk({} if plane else {"x": 3}))
    assert_same_bits(lazy.compute(), EXPECTED.cape[0, 0, 0] if plane else EXPECTED.cape)


def test_quantities_give_a_quantity():
    units = pint.UnitRegistry()
    assert water([1000, 700] * units.hPa, 9.81 * units("g/kg"), axis=0).m_as("g/cm^2") == pytest.approx(3)


@pytest.mark.parametrize("call, error, message", [
    (lambda: water(P, Q), TypeError, "either axis, or dim"),
    (lambda: water(P, Q, axis=1, dim="level"), TypeError, "either axis, or dim"),
    (lambda: water(P, Q, axis="level"), TypeError, "A name goes in dim"),
    (lambda: water(P, Q, axis=(1, 2)), TypeError, "axis takes an integer"),
    (lambda: water(P, Q, dim="level"), TypeError, "no input is a DataArray"),
    (lambda: water(P, Q, axis=4), ValueError, "axis is 4, but the inputs broadcast to 4 axes"),
    (lambda: water(P, Q, axis=-5), ValueError, "axis is -5"),
    (lambda: water(1e5, 0.01, axis=0), ValueError, "0 axes"),
    (lambda: water(P[:1], Q[:, :1], axis=1), ValueError, "at least 2 levels"),
    (lambda: water(P[:0], Q[:, :0], axis=1), ValueError, "at least 2 levels"),
    (lambda: water(P.ravel(), Q, axis=1), ValueError, r"do not broadcast: pressure \(20,\)"),
    (lambda: water(P, Q, axis=1, out=np.empty_like(Q)), ValueError, r"the result has \(2, 5, 7\)"),
    (lambda: water(P, Q, axis=1, derivative="pressure"), TypeError, "derivative"),
    (lambda: water(P, Q + 0j, axis=1), TypeError, "real numbers"),
    (lambda: water(P, Q[:0], axis=1, constants=ma.Constants(min_temperature=600)), ValueError, "min_temperature"),
    (lambda: convection(T, P, Q, axis=1, parcel="most_unstable"), TypeError, "parcel takes a LiftedParcel"),
    (lambda: water(labelled()[0].level, labelled()[1], dim="z"), ValueError, "dim is 'z', which is none of"),
    (lambda: water(P.ravel(), labelled()[1], dim="level"), TypeError, "pressure has no dimension names"),
])
def test_a_bad_call_is_refused(call, error, message):
    with pytest.raises(error, match=message):
        call()
