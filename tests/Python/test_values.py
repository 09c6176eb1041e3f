import copy
import pickle

import numpy as np
import pytest

import moistair as ma

es = ma.saturation.vapor_pressure
TETENS = ma.SaturationFormula.from_magnus(ma.MagnusCurve(610, 17.27, 237.3), ma.MagnusCurve(610, 21.875, 265.5))
PARABOLA = ma.PolynomialCurve(np.array([600, 40, 1]), 273, 260, 300)
POLYNOMIAL = ma.SaturationFormula.from_polynomial(PARABOLA, ma.PolynomialCurve([600, 40], 272, 260, 280))
COMBINED = ma.SaturationFormula.combine(POLYNOMIAL, "Tetens")
VALUES = [
    ma.LiftedParcel.surface_based(), ma.LiftedParcel.surface_based(reversible=True), ma.LiftedParcel.mixed_layer(),
    ma.LiftedParcel.most_unstable(1e4), ma.LiftedParcel.most_unstable(reversible=True), ma.LiftedParcel.largest_cape(),
    PARABOLA, POLYNOMIAL, COMBINED, ma.SaturationFormula.FLATAU, ma.Constants(saturation_formula=COMBINED, vapor_gas_constant=461.5),
    ma.Surface.LIQUID, ma.Surface.ICE, ma.Surface.ICE_BELOW_FREEZING, ma.Surface.mixed(0.3), ma.Surface.linear_ramp(250, 270),
    ma.Surface.quadratic_ramp(250, 270), ma.SaturationFormula.IFS, TETENS, ma.Constants(), ma.Constants("Pyrcel"),
    ma.Constants(saturation_formula=TETENS, dry_air_molar_mass=0.029),
]


@pytest.mark.parametrize("value", VALUES, ids=repr)
def test_values_are_immutable_and_survive_pickle_and_repr(value):
    for twin in pickle.loads(pickle.dumps(value)), copy.deepcopy(value), eval(repr(value), vars(ma).copy()):
        assert twin == value and hash(twin) == hash(value)
    assert VALUES.count(value) == 1
    with pytest.raises(AttributeError):
        value.gravity = 1


@pytest.mark.parametrize("surface, fractions", [
    (ma.Surface.LIQUID, [1, 1]), (ma.Surface.ICE, [0, 0]), (ma.Surface.ICE_BELOW_FREEZING, [0, 1]), (ma.Surface.mixed(0.3), [0.3, 0.3]),
    (ma.Surface.linear_ramp(250, 270), [0.25, 1]), (ma.Surface.quadratic_ramp(250, 270), [0.0625, 1]),
])
def test_a_surface_has_its_liquid_fraction(surface, fractions):
    assert es([255, 280], surface=surface) == pytest.approx(ma.saturation.mixed_phase_vapor_pressure([255, 280], fractions), rel=1e-14)


def test_constants_reach_the_kernels():
    constants = ma.Constants(saturation_formula="Bolton", standard_pressure=9e4)
    assert es(273.15, constants=constants) == pytest.approx(611.2)
    assert ma.adiabatic.exner(9e4, constants=pickle.loads(pickle.dumps(constants))) == 1
    assert es(250, surface=ma.Surface.ICE, constants=ma.Constants(saturation_formula=TETENS)) == pytest.approx(
        610 * np.exp(21.875 * -23.15 / (265.5 - 23.15)), rel=1e-13)


@pytest.mark.parametrize("formula, liquid, ice", [
    (POLYNOMIAL, 1100, 646), (COMBINED, 1100, 610),
    (ma.SaturationFormula.combine("Bolton", POLYNOMIAL), 611.2 * np.exp(17.67 * 9.85 / 253.35), 646),
])
def test_own_curves_reach_the_kernels(formula, liquid, ice):
    constants = ma.Constants(saturation_formula=formula)
    assert (es(283, constants=constants), es(273.15, surface=ma.Surface.ICE, constants=constants)) == pytest.approx((liquid, ice), 1e-12)


def test_gas_constants_are_applied_last():
    constants = ma.Constants(dry_air_gas_constant=287.0597, vapor_gas_constant=461.525, molar_gas_constant=8, dry_air_molar_mass=0.03)
    assert (constants.dry_air_gas_constant, constants.vapor_gas_constant) == pytest.approx((287.0597, 461.525), rel=3e-16)
    changed = constants.replace(dry_air_gas_constant=287)
    assert (changed.dry_air_molar_mass, changed.vapor_molar_mass) == (8 / 287, constants.vapor_molar_mass)


def test_replace_keeps_the_rest_and_the_original():
    pyrcel = ma.Constants("Pyrcel", gravity=9.7)
    changed = pyrcel.replace(dry_air_heat_capacity=1000)
    assert (changed.gravity, changed.saturation_formula, changed.dry_adiabatic_lapse_rate) == (9.7, ma.SaturationFormula.BOLTON, 9.7 / 1000)
    assert pyrcel.dry_air_heat_capacity == 1004
    assert ma.Constants(gravity=9.81) == ma.Constants()


@pytest.mark.parametrize("make, error, message", [
    (lambda: ma.Constants("Mars"), ValueError, "'Mars', which is none of Default, Pyrcel"),
    (lambda: ma.Constants(gravty=9.8), TypeError, "gravty is not a constant"),
    (lambda: ma.Constants(molar_mass_ratio=0.6), TypeError, "follows from other constants"),
    (lambda: ma.Constants(gravity="9.8"), TypeError, "gravity takes a number"),
    (lambda: ma.Constants(dry_air_molar_mass=-1), ValueError, "^dry_air_molar_mass must be positive and finite.$"),
    (lambda: ma.Constants(vapor_gas_constant=0), ValueError, "^vapor_gas_constant must be positive and finite.$"),
    (lambda: ma.PolynomialCurve([600, 40, 1], 273, 250, 300), ValueError, "does not rise at 250 K"),
    (lambda: ma.PolynomialCurve([], 273, 260, 300), ValueError, "2 to 13 coefficients"),
    (lambda: ma.PolynomialCurve([600, 40], 273, 300, 260), ValueError, "^max_temperature must lie above min_temperature"),
    (lambda: ma.PolynomialCurve("64", 273, 260, 300), TypeError, "coefficients takes numbers"),
    (lambda: ma.SaturationFormula.from_polynomial([600, 40]), TypeError, "PolynomialCurves"),
    (lambda: ma.SaturationFormula.combine("Tetens", "Bolton"), ValueError, "no ice curve"),
    (lambda: ma.SaturationFormula.combine("Tetens", None), ValueError, "None is not a SaturationFormula"),
    (lambda: ma.Constants(saturation_formula="Guess"), ValueError, "'Guess' is not a SaturationFormula"),
    (lambda: ma.SaturationFormula.from_magnus(ma.MagnusCurve(-1, 17, 240)), ValueError, r"^liquid\.reference_pressure must be"),
    (lambda: es(280, constants=ma.Constants(min_temperature=600)), ValueError, "^min_temperature must lie below max_temperature"),
    (lambda: es(280, constants=ma.Constants(vapor_heat_capacity=9)), ValueError, "^vapor_heat_capacity must exceed vapor_gas_constant"),
    (lambda: ma.humidity.wet_bulb_temperature(280, 9e4, 0, surface=ma.Surface.linear_ramp(250, 270)), ValueError,
     r"Surface\.LIQUID or Surface\.ICE, not Surface\.linear_ramp\(250, 270\)"),
    (lambda: ma.adiabatic.exner(-1, check_ranges=True), ValueError, "Pa. Is it in hPa"),
    (lambda: ma.LiftedParcel.mixed_layer(0), ValueError, "positive and finite"),
    (lambda: ma.LiftedParcel.most_unstable(np.nan), ValueError, "positive and finite"),
    (lambda: ma.LiftedParcel.most_unstable("300 hPa"), TypeError, "a number in Pa"),
    (lambda: ma.LiftedParcel.surface_based(reversible="no"), TypeError, "True or False"),
    (lambda: ma.Surface("ice"), TypeError, "Surface.ICE"),
    (lambda: ma.Surface.mixed(np.nan), ValueError, "between 0 and 1"),
    (lambda: ma.Surface.linear_ramp(270, 250), ValueError, "a ramp rises"),
    (lambda: es(250, surface=ma.Surface.ICE, constants=ma.Constants("Pyrcel")), ValueError, "ice"),
])
def test_a_bad_value_is_refused(make, error, message):
    with pytest.raises(error, match=message):
        make()


def test_a_sweep_frees_its_constants():
    handles = []
    for gravity in np.linspace(9, 10, 3000):
        constants = ma.Constants(gravity=gravity)
        assert ma.energy.moist_static_energy(280, 1, 0, 0, 0, constants=constants, derivative="height")[1] == gravity
        handles += [(handle.library, handle.pointer) for handle in constants._handles.values()]
    del constants
    assert len(handles) == 3000
    for library, pointer in handles:
        with pytest.raises(ValueError, match="destroyed"):
            library.call("constants_set_formula", pointer, b"Ifs")
