import dask
import dask.array as da
import numpy as np
import pytest
import xarray as xr
from distributed import Client, LocalCluster
from support import assert_same_bits, atmosphere, fields, pressures, temperatures

import moistair as ma

es = ma.saturation.vapor_pressure
adjust = ma.saturation_adjustment.from_liquid_ice_potential_temperature
OPTIONS = {"surface": ma.Surface.linear_ramp(250, 270), "constants": ma.Constants(saturation_formula="Ifs", gravity=9.7)}


@pytest.fixture(params=["threads", "processes", "distributed"])
def scheduler(request):
    if request.param != "distributed":
        yield request.param
        return
    # Unless told otherwise, the scheduler and each worker serve their status on every interface.
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0",
                      worker_dashboard_address="127.0.0.1:0") as cluster, Client(cluster) as client:
        yield client


def test_chunks_give_the_bits_of_numpy(scheduler):
    theta, p = temperatures(6, 5, 4, dtype=np.float32), pressures(5, 1, dtype=np.float32)
    air = adjust(da.from_array(theta, (2, 3, 4)), da.from_array(p, 2), 0.01, results=("temperature", "ice"), **OPTIONS)
    assert air.vapor is None and air.ice.dtype == np.float32
    expected = adjust(theta, p, 0.01, **OPTIONS)
    assert_same_bits(dask.compute(air.temperature, air.ice, scheduler=scheduler), [expected.temperature, expected.ice])

    theta[5, 4, 1] = 20
    with pytest.raises(ValueError, match=r"temperature\[5, 4, 1\] is 20"):
        es(da.from_array(theta, 2), check_ranges=True).compute(scheduler=scheduler)


def test_chunked_columns_give_the_bits_of_numpy(scheduler):
    t, p, q = atmosphere(np.float32)
    options = {"axis": -3, "parcel": ma.LiftedParcel.mixed_layer(reversible=True), "constants": OPTIONS["constants"]}
    lazy = ma.vertical.convection(da.from_array(t, (1, 6, 2, 7)), p, da.from_array(q, (2, 20, 5, 3)), **options)
    assert lazy.cape.chunks == ((1, 1), (2, 2, 1), (3, 3, 1)) and lazy.cape.dtype == np.float32
    assert_same_bits(dask.compute(*lazy, scheduler=scheduler), ma.vertical.convection(t, p, q, **options))

    t[1, 13, 4, 5] = 20
    with pytest.raises(ValueError, match=r"temperature\[1, 13, 4, 5\] is 20"):
        ma.vertical.convection(da.from_array(t, 3), p, q, axis=1, check_ranges=True).cape.compute(scheduler=scheduler)


def test_columns_stay_lazy_in_chunks_of_bounded_size():
    def refuse(*_, **__):
        raise AssertionError("computed")

    t, p, q = atmosphere()
    dims = ("time", "level", "y", "x")
    with dask.config.set({"scheduler": refuse, "array.chunk-size": 2000}):
        humidity = xr.DataArray(q, dims=dims).chunk({"level": 1})
        water = ma.vertical.precipitable_water(xr.DataArray(p.ravel(), dims="level"), humidity, dim="level")
    assert water.dims == ("time", "y", "x") and np.prod(water.data.chunksize) * 20 * 8 <= 2000
    assert_same_bits(water.compute(), ma.vertical.precipitable_water(p, q, axis=1))


def test_lazy_columns_take_numbers_masks_and_one_column():
    water = ma.vertical.precipitable_water
    _, p, q = atmosphere()
    assert_same_bits(water(da.from_array(p.ravel(), 3), 0.01, axis=0).compute(), water(p.ravel(), 0.01, axis=0))
    q = np.ma.masked_greater(q, 0.017)
    q[0, :, 0, 0] = np.ma.masked
    lazy, eager = water(p, da.from_array(q, 4), axis=1).compute(), water(p, q, axis=1)
    assert lazy.mask.tolist() == eager.mask.tolist() and lazy.mask.sum() == 1
    assert_same_bits(lazy.data, eager.data)

    p[7] = -1
    with pytest.raises(ValueError, match=r"pressure\[7, 0, 0\] is -1"):
        water(p, da.from_array(q.data, 4), axis=1, check_ranges=True).compute()


def test_columns_may_be_none_or_of_unknown_number():
    water, p, q = ma.vertical.precipitable_water, [1e5, 9e4, 7e4], np.linspace(0, 0.02, 12).reshape(4, 3)
    lazy = da.from_array(q, 2)
    assert water(p, lazy[:0], axis=1).compute().shape == (0,)
    assert_same_bits(water(p, lazy[lazy[:, 0] > 0], axis=1).compute(), water(p, q[1:], axis=1))


@pytest.mark.parametrize("shape, options, error, message", [
    ((3, 20), {"axis": 2}, ValueError, "axis is 2"), ((3, 1), {"axis": 1}, ValueError, "at least 2 levels"),
    ((3, 20), {"dim": "level"}, TypeError, "no input is a DataArray"), ((3, 20), {"axis": 1, "parcel": "mixed"}, TypeError, "LiftedParcel"),
])
def test_bad_columns_are_refused_at_once(shape, options, error, message):
    with pytest.raises(error, match=message):
        ma.vertical.convection(da.full(shape, 280.0), 9e4, 0.01, **options)


def test_nothing_is_computed_until_asked():
    def refuse(*_, **__):
        raise AssertionError("computed")

    t = xr.DataArray(da.from_array(temperatures(8, 3) - 273.15, (2, 3)), attrs={"units": "degC"})
    with dask.config.set(scheduler=refuse):
        value, slope = es(t, derivative="temperature", check_ranges=True)
    assert value.chunks == slope.chunks == t.chunks
    assert_same_bits(dask.compute(value, slope), es(t.values + 273.15, derivative="temperature"))


def test_calls_that_differ_in_an_option_stay_apart():
    t = temperatures(4)
    calls = [{}, {"surface": ma.Surface.ICE}, {"constants": ma.Constants("Pyrcel")}, {"constants": ma.Constants(triple_point_pressure=600)}]
    assert_same_bits(dask.compute(*(es(da.from_array(t, 2), **options) for options in calls)), [es(t, **options) for options in calls])


def test_calls_that_differ_in_a_keyword_stay_apart_and_lazy():
    def refuse(*_, **__):
        raise AssertionError("computed")

    t, p, q = atmosphere()
    calls = [{humidity: q, bound: np.full((2, 5, 7), 7e4)} for humidity in ("specific_humidity", "mixing_ratio")
             for bound in ("bottom_pressure", "top_pressure")]
    with dask.config.set(scheduler=refuse):
        lazy = [ma.vertical.thickness(t, p, axis=1, **{name: da.from_array(array, 4) for name, array in call.items()}) for call in calls]
    assert_same_bits(dask.compute(*lazy), [ma.vertical.thickness(t, p, axis=1, **call) for call in calls])


def test_numpy_arrays_scalars_and_masks_mix_with_dask():
    t = np.ma.masked_greater(temperatures(4, 3), 290)
    theta = ma.adiabatic.potential_temperature(da.from_array(t, 2), pressures(3)).compute()
    assert theta.mask.tolist() == t.mask.tolist() and t.mask.any()
    assert_same_bits(theta.data, ma.adiabatic.potential_temperature(t, pressures(3)).data)
    assert es(da.from_array(np.array([270.0, 290.0]), 1).mean()).compute() == es(280)


def test_check_ranges_counts_in_a_broadcast_input():
    with pytest.raises(ValueError, match=r"pressure\[3, 0\] is -1"):
        ma.adiabatic.potential_temperature(da.full((2, 4, 6), 280.0, chunks=2), [[9e4], [8e4], [7e4], [-1]], check_ranges=True).compute()


def test_chunks_of_unknown_length_are_served():
    t = da.from_array(np.array([280.0, 0, 290, 20]), 2)
    assert_same_bits(es(t[t > 100], check_ranges=True).compute(), es([280, 290]))
    with pytest.raises(ValueError, match=r"temperature\[1\] of a chunk is 20"):
        es(t[t > 0], check_ranges=True).compute()


def test_several_inputs_may_have_chunks_of_unknown_length():
    t, p, q = (np.moveaxis(array, 1, -1).reshape(-1, 20) for array in np.broadcast_arrays(*atmosphere()))
    is_warm = t[:, 0] > 300
    lazy = [da.from_array(array, (16, 20))[da.from_array(is_warm, 16)] for array in (t, p, q)]
    eager = [array[is_warm] for array in (t, p, q)]
    assert_same_bits(dask.compute(*adjust(*lazy)), adjust(*eager))
    assert_same_bits(dask.compute(*ma.vertical.convection(*lazy, axis=1)), ma.vertical.convection(*eager, axis=1))


@pytest.mark.parametrize("function", [ma.vertical.convection, ma.vertical.downdraft, ma.vertical.thickness, ma.vertical.heights])
@pytest.mark.parametrize("chunks", [(3, 3, 3), (20, 20, 20), (3, 7, None), (None, 4, None)])
@pytest.mark.parametrize("column", [np.s_[0, :, 0, 0], np.s_[:]])
def test_levels_may_be_of_unknown_number(function, chunks, column):
    """A chunk of None stands for a NumPy array that is cut already."""
    arrays = [array[column] for array in np.broadcast_arrays(*atmosphere())]
    axis, keep = min(1, arrays[0].ndim - 1), (np.arange(20) < 3) | (np.arange(20) > 6)
    before = (slice(None),) * axis
    eager = [array[(*before, keep)] for array in arrays]
    lazy = [cut if size is None else da.from_array(array, size)[(*before, da.from_array(keep, size))]
            for array, cut, size in zip(arrays, eager, chunks)]
    options = {"axis": axis, "bottom_pressure": 9.8e4, "check_ranges": True}
    for actual, expected in zip(fields(function(*lazy, **options)).values(), fields(function(*eager, **options)).values()):
        assert np.ndim(expected) == actual.ndim
        np.testing.assert_array_equal(actual.compute(), expected)


def test_levels_of_unknown_number_keep_their_mask_and_broadcast():
    t, p, q = atmosphere()
    p, q, keep = p[:, :1], np.ma.masked_greater(q, 0.017), da.from_array(np.arange(20) < 15, 4)
    lazy = ma.vertical.precipitable_water(da.from_array(p, 4)[keep], da.from_array(q, 4)[:, keep], axis=1)
    assert_same_bits(lazy.compute(), ma.vertical.precipitable_water(p[:15], q[:, :15], axis=1))
    with pytest.raises(ValueError, match="at least 2 levels"):
        ma.vertical.precipitable_water(da.from_array(p.ravel(), 4)[da.arange(20, chunks=4) < 1], 0.01, axis=0).compute()


def test_axes_of_length_one_are_kept():
    t = temperatures(1, 4, 1, dtype=np.float32)
    assert_same_bits(es(da.from_array(t, 2), check_ranges=True).compute(), es(t))
    assert es(da.from_array(t, 2)[:, :0], check_ranges=True).compute().shape == (1, 0, 1)


def test_a_bad_option_is_refused_at_once():
    with pytest.raises(ValueError, match="ICE_BELOW_FREEZING"):
        adjust(da.full(4, 280.0), 9e4, 0.01, surface=ma.Surface.ICE_BELOW_FREEZING)
