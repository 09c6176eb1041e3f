"""Holds each function to the C library, called through ctypes by the listing of its ABI. .ci/native holds that library to .NET."""
import ctypes
import inspect
import pickle
import re
from pathlib import Path

import numpy as np
import pint
import pytest
import xarray as xr
from support import assert_same_bits, atmosphere, fields

import moistair as ma

NATIVE = Path(__file__).parents[2] / "artifacts/native-x86-64-v3"  # Building the wheel leaves it there.
LIBRARY = ctypes.CDLL(str(NATIVE / "libmoistair.so"))
LISTING = [line.split() for line in (NATIVE / "abi.txt").read_text().splitlines()]
PARAMETERS = {words[1]: words[2:] for words in LISTING if words[0] == "kernel"}
OPTIONS = {"levels", "parcel", "surface", "definition", "constants", "execution"}
UNITS = pint.UnitRegistry()
LENGTH = 101
LAYER = {"bottom_pressure": 97000, "bottom_temperature": 299, "bottom_specific_humidity": 0.015625, "top_pressure": 22000}

# The first pattern that an input's name matches gives its unit, and where it lies in the real atmosphere.
INPUTS = {
    "dew_point|wet_bulb": ("K", 240, 260), "temperature": ("K", 260, 300), "vapor_pressure": ("Pa", 100, 3000),
    "pressure": ("Pa", 5e4, 1e5), "density": ("kg/m^3", 0.5, 1.3), "height": ("m", 0, 5000), "dry_radius": ("m", 1e-8, 1e-7),
    "radius": ("m", 2e-7, 1e-5), "air_fraction": ("", 0.98, 0.9999), "supersaturation": ("", -0.2, 0), "million": ("ppm", 200, 800),
    "relative_humidity|fraction|accommodation|kappa": ("", 0.05, 1), "static_energy": ("J/kg", 2.8e5, 3.3e5),
    "enthalpy|energy": ("J/kg", -1e4, 7e4), "entropy": ("J/kg/K", 0, 200), "liquid|ice": ("", 0, 2e-3),
    "humidity|vapor|water|ratio": ("", 1e-4, 0.02), "^exner": ("", 0.9, 1),
}
UNITS.define("ppm = 1e-6")


class Input(ctypes.Structure):
    _fields_ = [("layout", ctypes.c_int32), ("values", ctypes.c_void_p), ("count", ctypes.c_int64), ("repeat", ctypes.c_int64),
                ("value", ctypes.c_double), ("derivative", ctypes.c_void_p)]


class Levels(ctypes.Structure):
    _fields_ = [("count", ctypes.c_int64), ("stride", ctypes.c_int64)]


class Layer(ctypes.Structure):
    _fields_ = [("size", ctypes.c_size_t), ("inputs", Input * 4)]


class Parcel(ctypes.Structure):
    _fields_ = [("size", ctypes.c_size_t), ("kind", ctypes.c_int32), ("depth", ctypes.c_double), ("is_reversible", ctypes.c_int32)]


def functions(module):
    for name, member in vars(module).items():
        if name.startswith("_"):
            continue
        if inspect.ismodule(member):
            yield from functions(member)
        elif inspect.isfunction(member) and member.__module__ == module.__name__:
            yield member


FUNCTIONS = {f"{function.__module__}.{function.__name__}".replace(".", "_"): function for function in functions(ma)}
BY_ELEMENT = [symbol for symbol, parameters in PARAMETERS.items() if "levels" not in parameters]
ON_COLUMNS = [symbol for symbol in PARAMETERS if symbol not in BY_ELEMENT]


def describe(name):
    return next(description for pattern, description in INPUTS.items() if re.search(pattern, name))


def sample(symbol):
    random = np.random.default_rng(3)
    dtype = np.float32 if symbol.endswith("f32") else np.float64
    names = [name for name in PARAMETERS[symbol] if name not in {*OPTIONS, "destination", "results"}]
    return {name: random.uniform(*describe(name)[1:], LENGTH).astype(dtype) for name in names}


def call_c(symbol, inputs, results, slopes=None, **options):
    """`results` has an array or None for each member of the struct."""
    addresses = [0 if array is None else array.ctypes.data for array in results]
    arguments = {name: Input(1, array.ctypes.data, derivative=slopes and slopes[name].ctypes.data) for name, array in inputs.items()}
    arguments |= {"destination": ctypes.c_void_p(addresses[0]), **options}
    arguments["results"] = (ctypes.c_size_t * (len(results) + 1))(8 * (len(results) + 1), *addresses)
    n = ctypes.c_int64(next(iter(inputs.values())).size)
    return getattr(LIBRARY, symbol)(n, *(arguments.get(name) for name in PARAMETERS[symbol]))


def test_the_functions_are_the_kernels_of_the_library():
    assert len(FUNCTIONS) > 50
    assert set(FUNCTIONS) == {symbol[:-4].removesuffix("_in_layer") for symbol in PARAMETERS}


@pytest.mark.parametrize("symbol", BY_ELEMENT)
def test_bits_are_those_of_the_library(symbol):
    function, inputs = FUNCTIONS[symbol[:-4]], sample(symbol)
    assert list(inspect.signature(function).parameters)[:len(inputs)] == list(inputs)
    actual = fields(function(**inputs))
    expected = [np.empty_like(next(iter(inputs.values()))) for _ in actual]
    assert call_c(symbol, inputs, expected) == 0
    for mine, theirs in zip(actual.values(), expected):
        assert_same_bits(mine, theirs)


@pytest.mark.parametrize("symbol", ON_COLUMNS)
@pytest.mark.parametrize("parcel, kind, depth", [
    (ma.LiftedParcel.surface_based(), 0, 0), (ma.LiftedParcel.surface_based(reversible=True), 0, 0),
    (ma.LiftedParcel.mixed_layer(), 1, 1e4), (ma.LiftedParcel.mixed_layer(5e3, reversible=True), 1, 5e3),
    (ma.LiftedParcel.most_unstable(), 2, 3e4), (ma.LiftedParcel.most_unstable(4e3, reversible=True), 2, 4e3),
    (ma.LiftedParcel.largest_cape(), 4, 3e4),
], ids=repr)
def test_columns_have_the_bits_of_the_library(symbol, parcel, kind, depth):
    field = dict(zip(["temperature", "pressure", "specific_humidity"], atmosphere(np.float32 if symbol.endswith("f32") else np.float64)))
    inputs = {name: array.copy() for name, array in zip(field, np.broadcast_arrays(*field.values())) if name in PARAMETERS[symbol]}
    options = {"parcel": parcel} if "parcel" in PARAMETERS[symbol] else {}
    layer = LAYER if "layer" in PARAMETERS[symbol] else {}
    function = FUNCTIONS[symbol[:-4].removesuffix("_in_layer")]
    options |= {name: value for name, value in layer.items() if name in inspect.signature(function).parameters}
    actual = fields(function(**{name: field[name] for name in inputs}, axis=1, **options))

    expected = [np.empty_like(inputs["pressure"] if "heights" in symbol else inputs["pressure"][:, 0]) for _ in actual]
    _, count, *plane = inputs["pressure"].shape
    native = {"levels": Levels(count, np.prod(plane)), "parcel": ctypes.byref(Parcel(32, kind, depth, parcel.is_reversible))}
    native["layer"] = ctypes.byref(Layer(ctypes.sizeof(Layer), tuple(Input(2, value=value) for value in layer.values())))
    assert call_c(symbol, inputs, expected, **native) == 0
    for mine, theirs in zip(actual.values(), expected):
        assert_same_bits(mine, theirs)


@pytest.mark.parametrize("symbol", BY_ELEMENT)
def test_options_and_derivatives_reach_the_library(symbol):
    function, inputs = FUNCTIONS[symbol[:-4]], sample(symbol)
    names = list(fields(function(**inputs)))
    handle = ctypes.c_void_p()
    assert LIBRARY.moistair_constants_create(b"Pyrcel", ctypes.byref(handle)) == 0
    assert LIBRARY.moistair_constants_set_formula(handle, b"MurphyKoop") == 0
    native = {"surface": (ctypes.c_int32 * 8)(1), "constants": handle, "definition": 1}
    options = {"surface": ma.Surface.ICE, "constants": ma.Constants("Pyrcel", saturation_formula="MurphyKoop"),
               "definition": ma.teos10.RelativeHumidityDefinition.CCT}
    options = {name: value for name, value in options.items() if name in PARAMETERS[symbol]}
    if names[-1]:
        options["results"] = names[-1]

    value, *slopes = (np.empty_like(array) for array in [next(iter(inputs.values())), *inputs.values()])
    results = [None] * (len(names) - 1) + [value]
    assert call_c(symbol, inputs, results, **native) == 0
    assert_same_bits(fields(function(**inputs, **options))[names[-1]], value)
    if call_c(symbol, inputs, results, dict(zip(inputs, slopes)), **native) == 0:
        assert_same_bits(function(**inputs, **options, derivative=tuple(inputs)), [value, *slopes])
    else:
        assert "derivative" not in inspect.signature(function).parameters


@pytest.mark.parametrize("name", [symbol[:-4] for symbol in BY_ELEMENT if symbol.endswith("f64")])
def test_units_agree_between_attributes_and_pint(name):
    function, inputs = FUNCTIONS[name], sample(f"{name}_f64")
    plain = fields(function(**inputs))
    quantities = fields(function(**{key: UNITS.Quantity(array, describe(key)[0]) for key, array in inputs.items()}))
    labelled = fields(function(**{key: xr.DataArray(array, attrs={"units": describe(key)[0] or "1"}) for key, array in inputs.items()}))
    for key, expected in plain.items():
        assert_same_bits(labelled[key], expected)
        np.testing.assert_allclose(quantities[key].m_as(labelled[key].units), expected, rtol=1e-14)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_help_and_hints_are_complete(name):
    function = FUNCTIONS[name]
    parameters = inspect.signature(function).parameters
    assert "Formula:" in function.__doc__
    assert all(f" {parameter}: " in function.__doc__ for parameter in parameters)
    assert set(function.__annotations__) == {*parameters, "return"}
    assert pickle.loads(pickle.dumps(function)) is function


def test_fields_are_the_members_of_the_c_structs():
    members = [words[1:] for words in LISTING if words[0] == "member" and words[1].endswith("_results_f64")]
    assert members
    assert tuple(words[3] for words in LISTING if words[:2] == ["member", "moistair_layer_f64"]) == ma._kernel.LAYER
    for struct, index, member in members:
        words = struct.split("_")[1:-2]
        module = getattr(ma, words.pop(0)) if words[0] == "teos10" else ma
        kind = getattr(module, "".join(map(str.title, words)))
        assert list(fields(kind._make(kind._fields)))[int(index)] == member
