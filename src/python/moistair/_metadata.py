"""The attributes of a DataArray that is a result, by the CF conventions."""
from ._kernel import Request, Variable
from ._surface import Surface

# By the module or the function, and the result's name.
_STANDARD_NAMES = {
    "adiabatic.equivalent_potential_temperature": "air_equivalent_potential_temperature",
    "adiabatic.potential_temperature": "air_potential_temperature",
    "adiabatic.temperature": "air_temperature",
    "humidity.dew_point": "dew_point_temperature",
    "humidity.mixing_ratio": "humidity_mixing_ratio",
    "humidity.relative_humidity": "relative_humidity",
    "humidity.specific_humidity": "specific_humidity",
    "humidity.vapor_pressure": "water_vapor_partial_pressure_in_air",
    "humidity.vapor_pressure_deficit": "water_vapor_saturation_deficit_in_air",
    "humidity.wet_bulb_temperature": "wet_bulb_temperature",
    "mixture.density": "air_density",
    "mixture.pressure": "air_pressure",
    "mixture.relative_humidity": "relative_humidity",
    "mixture.virtual_temperature": "virtual_temperature",
    "saturation.dew_point": "dew_point_temperature",
    "teos10.humid_air.relative_humidity": "relative_humidity",
    "vertical.convection.cape": "atmosphere_convective_available_potential_energy",
    "vertical.convection.cin": "atmosphere_convective_inhibition",
    "vertical.precipitable_water": "atmosphere_mass_content_of_water_vapor",
}

# Where the result's name, in words, would not do.
_LONG_NAMES = {
    "vertical.convection.cape": "convective available potential energy",
    "vertical.convection.cin": "convective inhibition",
    "vertical.downdraft.cape": "downdraft convective available potential energy",
    "vertical.downdraft.temperature": "temperature of the downdraft at the bottom",
    "vertical.heights": "height above the bottom",
}


def names(request: Request, result: Variable) -> dict[str, str]:
    """Its long_name, and its standard_name if it has one."""
    function = request.kernel.name
    keys = f"{function}.{result.name}", f"{function.rpartition('.')[0]}.{result.name}"
    long_name, standard_name = (table.get(keys[0]) or table.get(keys[1]) for table in (_LONG_NAMES, _STANDARD_NAMES))
    if standard_name == "dew_point_temperature" and request.options[0] not in (None, Surface.LIQUID):
        standard_name = None

    words = result.name if result in request.kernel.results else "derivative of " + result.name[2:].replace("_d_", " by ")
    return {"long_name": long_name or words.replace("_", " ")} | ({"standard_name": standard_name} if standard_name else {})
