"""The keywords in place of a specific humidity, and the defaults of liquid and ice."""
import inspect

import dask.array as da
import numpy as np
import pint
import pytest
import xarray as xr
from support import assert_same_bits, atmosphere
from test_every_kernel import FUNCTIONS

import moistair as ma

wet_bulb, convection = ma.humidity.wet_bulb_temperature, ma.vertical.convection
PARAMETERS = {name: inspect.signature(function).parameters for name, function in FUNCTIONS.items()}
TAKERS = [name for name, parameters in PARAMETERS.items() if {"pressure", "specific_humidity"} <= set(parameters)]


def forms(t, p, q):
    """Each keyword's values, and the specific humidity that they give."""
    td, r, rh = ma.humidity.dew_point(p, q), ma.humidity.mixing_ratio(q), ma.humidity.relative_humidity(t, p, q).clip(0, 1)
    return {"dew_point": (td, ma.humidity.specific_humidity_from_dew_point(p, td)),
            "mixing_ratio": (r, ma.humidity.specific_humidity_from_mixing_ratio(r)),
            "relative_humidity": (rh, ma.humidity.specific_humidity_from_relative_humidity(t, p, rh))}


T, P, Q = atmosphere()
FORMS = forms(T, P, Q)


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
@pytest.mark.parametrize("name", TAKERS)
def test_a_keyword_gives_the_bits_of_two_calls(name, dtype):
    t, p, q = atmosphere(dtype)
    others = {key: value for key, value in {"temperature": t, "pressure": p, "target_pressure": 5e4, "axis": 1}.items()
              if key in PARAMETERS[name]}
    for keyword, (values, humidity) in forms(t, p, q).items():
        if keyword == "relative_humidity" and "temperature" not in others:
            assert keyword not in PARAMETERS[name]
        else:
            assert_same_bits(FUNCTIONS[name](**others, **{keyword: values}), FUNCTIONS[name](**others, specific_humidity=humidity))


def test_dry_air_has_a_wet_bulb_and_a_theta_e():
    assert ma.ascent.wet_bulb(250, 5e4, relative_humidity=0).temperature == pytest.approx(247.426, abs=2e-3)
    assert ma.adiabatic.equivalent_potential_temperature_from_humidity(250, 5e4, 0) == pytest.approx(304.687, abs=5e-4)


def test_a_dew_point_is_over_liquid_and_a_relative_humidity_over_the_surface():
    rh, es, options = ma.humidity.relative_humidity, ma.saturation.vapor_pressure, {"constants": ma.Constants(saturation_formula="Ifs")}
    assert rh(250, 5e4, relative_humidity=0.7, surface=ma.Surface.ICE, **options) == pytest.approx(0.7, rel=1e-14)
    assert rh(250, 5e4, dew_point=245, surface=ma.Surface.ICE, **options) == pytest.approx(
        es(245, **options) / es(250, surface=ma.Surface.ICE, **options), rel=1e-14)


def test_the_conversion_has_the_precision_of_the_call():
    assert_same_bits(wet_bulb(np.float64([300]), np.float32([9e4]), dew_point=np.float32([290])), wet_bulb([300], 9e4, dew_point=290))
    assert wet_bulb(np.float32([300]), 9e4, dew_point=290).dtype == np.float32
    assert type(wet_bulb(300, 9e4, mixing_ratio=0.01, check_ranges=True)) is np.float64


def test_every_kind_of_array_is_taken():
    expected, units = wet_bulb(300, 9e4, dew_point=[283.15, 293.15]), pint.UnitRegistry()
    lazy = wet_bulb(300, 9e4, dew_point=xr.DataArray([10.0, 20], attrs={"units": "degC"}).chunk(1))
    assert isinstance(lazy.data, da.Array)
    assert_same_bits(lazy.compute(scheduler="processes"), expected)
    assert wet_bulb(300, 9e4, dew_point=units.Quantity([10, 20], "degC")).m_as("K") == pytest.approx(expected)
    assert wet_bulb(300, 9e4, dew_point=np.ma.masked_equal([283.15, -999], -999), check_ranges=True).tolist() == [expected[0], None]
    out = np.array([283.15, 293.15])
    assert wet_bulb(300, 9e4, dew_point=out, out=out) is out
    assert_same_bits(out, expected)


@pytest.mark.parametrize("keyword, bad", [("dew_point", 12), ("mixing_ratio", -1), ("relative_humidity", 60)])
def test_a_value_out_of_range_stays_bad_and_a_missing_one_missing(keyword, bad):
    values, humidity = (array.copy() for array in FORMS[keyword])
    values[0, 3, 1, 1] = humidity[0, 3, 1, 1] = np.nan
    assert_same_bits(convection(T, P, **{keyword: values}, axis=1, check_ranges=True), convection(T, P, humidity, axis=1))

    values[1, 7, 2, 3] = bad
    assert np.argwhere(np.isnan(convection(T, P, **{keyword: values}, axis=1).cape)).tolist() == [[1, 2, 3]]
    assert np.argwhere(np.isnan(ma.humidity.relative_humidity(T, P, **{keyword: values}))).tolist() == [[0, 3, 1, 1], [1, 7, 2, 3]]
    for wrap in np.asarray, lambda array: da.from_array(array, 3):
        for call in wet_bulb, lambda *inputs, **keywords: convection(*inputs, axis=1, **keywords).cape:
            with pytest.raises(ValueError, match=rf"^{keyword}\[1, 7, 2, 3\] is {bad}, outside the valid range"):
                np.asarray(call(T, P, **{keyword: wrap(values)}, check_ranges=True))


def test_check_ranges_counts_in_the_keywords_own_array():
    with pytest.raises(ValueError, match=r"^relative_humidity\[1\] is 60"):
        wet_bulb(np.full((3, 2), 300), 9e4, relative_humidity=[0.5, 60], check_ranges=True)
    with pytest.raises(ValueError, match=r"^temperature\[1\] is 20"):
        wet_bulb([300, 20], 9e4, relative_humidity=0.5, check_ranges=True)
    with pytest.raises(ValueError, match=r"^relative_humidity is -0.1, which gives no valid specific humidity"):
        wet_bulb(340, 9e4, relative_humidity=-0.1, check_ranges=True)


@pytest.mark.parametrize("call, error, message", [
    (lambda: wet_bulb(300, 9e4), TypeError, "needs one of specific_humidity, dew_point, mixing_ratio, relative_humidity"),
    (lambda: wet_bulb(300, 9e4, 0.01, dew_point=290), TypeError, "only one of specific_humidity and dew_point"),
    (lambda: convection(T, P, mixing_ratio=Q, dew_point=290, axis=1), TypeError, "only one of dew_point and mixing_ratio"),
    (lambda: wet_bulb(300, 9e4, dew_point=290, derivative="temperature"), TypeError, "derivative needs specific_humidity"),
    (lambda: ma.ascent.parcel_temperature(300, 9e4, dew_point=290), TypeError, "needs target_pressure"),
    (lambda: wet_bulb(300, 9e4, dew_point="290"), TypeError, "dew_point takes real numbers"),
    (lambda: wet_bulb([300, 301], 9e4, dew_point=[1, 2, 3]), ValueError, r"dew_point \(3,\)"),
    (lambda: wet_bulb(300, 9e4, dew_point=xr.DataArray(1, attrs={"units": "%"})), ValueError, "dew_point has the units '%'"),
])
def test_a_bad_call_is_refused(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_liquid_and_ice_default_to_zero():
    assert {parameters[name].default for parameters in PARAMETERS.values() for name in ("liquid", "ice") if name in parameters} == {0}
    t = T.astype(np.float32)
    assert_same_bits(ma.mixture.density(t, 9e4, 0.01, ice=1e-3), ma.mixture.density(t, 9e4, 0.01, 0, 1e-3))
