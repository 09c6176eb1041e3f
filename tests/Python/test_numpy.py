import tracemalloc

import numpy as np
import pytest
from support import assert_same_bits, pressures, temperatures

import moistair as ma

es = ma.saturation.vapor_pressure
qs = ma.saturation.specific_humidity_from_pressure
adjust = ma.saturation_adjustment.from_liquid_ice_potential_temperature


def flat_call(function, *inputs, dtype=np.float64):
    """The same call on plain columns."""
    spread = np.broadcast_arrays(*inputs)
    return function(*(np.array(array, dtype, order="C").ravel() for array in spread)).reshape(spread[0].shape)


def disguise(random, values):
    """The same values in a random layout."""
    order = random.permutation(values.ndim)
    steps = random.choice([1, 1, 1, 1, -1, 2], values.ndim)
    dtype = values.dtype.newbyteorder() if random.random() < 0.1 else values.dtype
    store = np.empty([values.shape[axis] * abs(steps[axis]) for axis in order], dtype).transpose(np.argsort(order))
    view = store[(*(slice(None, None, step) for step in steps), ...)]
    view[...] = values
    return view


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_any_broadcast_and_layout_gives_the_bits_of_columns(dtype):
    random = np.random.default_rng(4)
    for _ in range(1500):
        shape = random.choice([1, 2, 3, 5, 23], random.integers(1, 5))
        shapes = [np.where(random.random(len(shape)) < 0.7, shape, 1)[random.choice([0, 0, random.integers(len(shape))]):] for _ in "tp"]
        t, p = disguise(random, temperatures(*shapes[0], dtype=dtype)), disguise(random, pressures(*shapes[1], dtype=dtype))
        expected = flat_call(qs, t, p, dtype=dtype)
        if random.random() < 0.2:
            p = np.broadcast_to(p, expected.shape)
        assert_same_bits(qs(t, p), expected)
        out = disguise(random, np.zeros_like(expected))
        assert qs(t, p, out=out) is out
        assert_same_bits(out.astype(dtype), expected)


def test_a_known_value():
    assert es(273.16) == pytest.approx(611.657, rel=1e-15)


def test_an_unaligned_array_is_read():
    t = np.zeros(8 * 50 + 1, np.uint8)[1:].view(np.float64)
    t[:] = temperatures(50)
    assert_same_bits(es(t), es(temperatures(50)))


def test_the_result_has_the_order_of_the_input():
    assert es(np.asfortranarray(temperatures(3, 4))).flags.f_contiguous


@pytest.mark.parametrize("check_ranges", [False, True])
@pytest.mark.parametrize("view", [np.s_[...], np.s_[::2], np.s_[:, 1:-1, 1:-1], np.s_[..., ::-1]])
@pytest.mark.parametrize("order", "CF")
def test_no_array_is_copied_whole(order, view, check_ranges):
    t = np.asarray(temperatures(100, 100, 100), order=order)[view]
    p = pressures(t.shape[0], 1, t.shape[2])
    tracemalloc.start()
    result = qs(t, p, check_ranges=check_ranges)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.nbytes <= peak < 1.2 * result.nbytes
    assert_same_bits(result, flat_call(qs, t, p))


@pytest.mark.parametrize("t, p, dtype", [
    (np.float32([280]), 90000, np.float32), (np.float32([280]), 9e4, np.float32), (np.float32(280), 90000, np.float32),
    (np.array(280, np.float32), 9e4, np.float32), (np.float16([280]), 9e4, np.float32), (np.float32([280]), np.int16([30000]), np.float32),
    (np.float32([280]), np.float64(9e4), np.float64), (np.float32([280]), np.array([9e4]), np.float64), (280, 90000, np.float64),
    (np.int16([280]), 9e4, np.float64), ([280, 281], 90000, np.float64), (np.longdouble([280]), 9e4, np.float64),
])
def test_precision_follows_the_arrays(t, p, dtype):
    assert_same_bits(qs(t, p), flat_call(qs, t, p, dtype=dtype))


def test_teos10_computes_in_double():
    t = temperatures(5, dtype=np.float32)
    assert_same_bits(ma.teos10.pure_water.saturation(t).pressure, ma.teos10.pure_water.saturation(t.astype(float)).pressure)


def test_scalars_give_scalars():
    assert {type(es(280)), type(es(np.array(280.0)))} == {np.float64}
    assert type(es(np.float32(280))) is np.float32
    assert {type(field) for field in adjust(290, 9e4, 0.02)} == {np.float64}


def test_empty_arrays_give_empty_arrays():
    assert qs(np.empty((0, 3)), pressures(3), check_ranges=True).shape == (0, 3)


@pytest.mark.parametrize("value", ["280", None, 280j, np.array(["2020"], "datetime64[Y]"), [280, None]])
def test_what_is_not_a_real_number_is_refused(value):
    with pytest.raises(TypeError, match="temperature takes real numbers"):
        es(value)


def test_shapes_that_do_not_broadcast_are_named():
    with pytest.raises(ValueError, match=r"temperature \(3,\), pressure \(4,\)"):
        qs(temperatures(3), pressures(4))


@pytest.mark.parametrize("source, target", [(np.s_[:], np.s_[:]), (np.s_[1:], np.s_[:-1]), (np.s_[:-1], np.s_[1:]),
                                            (np.s_[::-1], np.s_[:]), (np.s_[::2], np.s_[::2]), (np.s_[:1], np.s_[:])])
def test_out_may_overlap_an_input(source, target):
    t = temperatures(30000)
    expected = np.broadcast_to(es(t[source]), t[target].shape)
    assert_same_bits(es(t[source], out=t[target]), expected)


def test_out_may_be_larger_or_of_another_precision():
    assert_same_bits(es(280, out=np.empty(3)), np.full(3, es(280)))
    assert_same_bits(es(temperatures(9), out=np.empty(9, np.float32)), es(temperatures(9)).astype(np.float32))
    assert_same_bits(es(280, out=np.empty((), np.float32)), np.float32(es(280)))


@pytest.mark.parametrize("out, error, message", [
    (np.zeros(4), ValueError, "do not broadcast"), (np.zeros(1), ValueError, "out has the shape"), ([0, 0, 0], TypeError, "NumPy arrays"),
    (np.zeros(3, int), TypeError, "floating-point"), (np.broadcast_to(0.0, 3), ValueError, "read-only"),
    (np.lib.stride_tricks.as_strided(np.zeros(1), (3,), (0,)), ValueError, "stride of 0"),
    ((np.zeros(3), np.zeros(3)), ValueError, "one array for each"),
])
def test_a_bad_out_is_refused(out, error, message):
    with pytest.raises(error, match=message):
        es(temperatures(3), out=out)


def test_a_refused_call_writes_nothing():
    store, t = np.zeros(60000), temperatures(30000)
    with pytest.raises(ValueError, match=r"Surface\.LIQUID or Surface\.ICE"):
        ma.humidity.wet_bulb_temperature(t, 9e4, 0.001, surface=ma.Surface.mixed(0.5), out=store[::2])
    t[-1] = 20
    with pytest.raises(ValueError, match=r"temperature\[29999\]"):
        es(t, out=store[::2], check_ranges=True)
    with pytest.raises(ValueError, match="overlap"):
        es(t, derivative="temperature", out=(store[::2], store[::2]))
    assert not store.any()


def test_results_picks_fields():
    everything, some = adjust(temperatures(9), 9e4, 0.02), adjust(temperatures(9), 9e4, 0.02, results=["liquid", "temperature"])
    assert type(some) is ma.AdjustedAir and some.vapor is None and some.ice is None
    assert_same_bits([some.temperature, some.liquid], [everything.temperature, everything.liquid])


def test_out_is_in_the_order_of_what_is_returned():
    theta, expected = temperatures(9), adjust(temperatures(9), 9e4, 0.02)
    for arrange in (lambda t, ql: (t, ql), lambda t, ql: (t, None, ql, None)):
        t, liquid = np.empty(9), np.empty(9)
        air = adjust(theta, 9e4, 0.02, results=("temperature", "liquid"), out=arrange(t, liquid))
        assert air.temperature is t and air.liquid is liquid
        assert_same_bits([t, liquid], [expected.temperature, expected.liquid])
    assert_same_bits(adjust(theta, 9e4, 0.02, out=(None, t, None, None)), expected)


def test_derivatives_come_in_the_order_asked_for():
    theta, by_pressure, by_temperature = ma.adiabatic.potential_temperature(250.0, 5e4, derivative=("pressure", "temperature"))
    assert by_temperature == pytest.approx(theta / 250)
    assert by_pressure == pytest.approx(-theta / 5e4 * ma.Constants().dry_air_gas_constant / 1005)


@pytest.mark.parametrize("keywords, message", [
    ({"results": "snow"}, "'snow', which is none of temperature, vapor"), ({"results": ()}, "no result"),
    ({"results": ("ice", "ice")}, "twice"), ({"derivative": "pressure"}, "exactly one result"),
    ({"results": "ice", "derivative": "height"}, "'height', which is none of"), ({"max_threads": -1}, "negative"),
    ({"results": ("ice", "vapor"), "out": (np.empty(()), np.empty(()))}, "order"),
    ({"results": "ice", "out": (np.empty(()), None, None, None)}, "does not pick"),
])
def test_a_bad_request_is_refused(keywords, message):
    with pytest.raises(ValueError, match=message):
        adjust(290, 9e4, 0.02, **keywords)


@pytest.mark.parametrize("keywords", [{"surface": "ice"}, {"surface": ma.Constants()}, {"constants": 1}, {"max_threads": 1.5},
                                      {"derivative": True}, {"derivative": [["temperature"]]}])
def test_an_option_of_the_wrong_type_is_refused(keywords):
    with pytest.raises(TypeError, match=f"^{next(iter(keywords))} takes"):
        es(temperatures(3), **keywords)


@pytest.mark.parametrize("order", "CF")
def test_check_ranges_names_the_argument_and_its_element(order):
    t, q = np.asarray(temperatures(40, 30, 20), order=order), np.full((30, 1), 0.01)
    t[0, 0, 0] = np.nan
    q[17] = 12
    assert np.isnan(ma.humidity.relative_humidity(t, 9e4, q)[:, 17]).all()
    with pytest.raises(ValueError, match=r"^specific_humidity\[17, 0\] is 12, outside the valid range .*\?$"):
        ma.humidity.relative_humidity(t, 9e4, q, check_ranges=True)
    t[33, 2, 1] = 20
    with pytest.raises(ValueError, match=r"^temperature\[33, 2, 1\] is 20"):
        es(t, check_ranges=True)


def test_check_ranges_on_a_scalar_and_on_a_sum():
    with pytest.raises(ValueError, match="^temperature is 20"):
        es(20, check_ranges=True)
    with pytest.raises(ValueError, match=r"vapor \+ liquid \+ ice is 1.25 at index \[1, 0\]"):
        ma.mixture.total_water([[0.0], [0.75]], [0.5, 0.0], 0, check_ranges=True)


@pytest.mark.parametrize("step", [1, 2])
def test_threads_change_no_bit(step):
    t = temperatures(1_500_000)[::step]
    assert_same_bits(es(t, max_threads=4), es(t))


@pytest.mark.parametrize("check_ranges", [False, True])
def test_masks_are_joined(check_ranges):
    t = np.ma.masked_equal(np.float32([[280, 1e20, 290]]), np.float32(1e20))
    p = np.ma.array([[9e4], [8e4]], np.float32, mask=[[False], [True]])
    for result, plain in zip(qs(t, p, derivative="pressure", check_ranges=check_ranges), qs(t.data, p.data, derivative="pressure")):
        assert result.mask.tolist() == [[False, True, False], [True, True, True]]
        assert np.isnan(result.data[result.mask]).all()
        assert_same_bits(result.compressed(), plain[0, ::2])
    assert t.data[0, 1] == np.float32(1e20)


def test_masked_scalars_and_outputs():
    assert es(np.ma.masked) is np.ma.masked
    t = np.ma.array([280.0, 290.0], mask=[True, False])
    assert np.isnan(es(t, out=np.zeros(2))).tolist() == [True, False]
    assert es(t, out=t) is t and t.tolist() == [None, es(290)]
    assert es([280, 290], out=t).tolist() == [es(280), es(290)]
