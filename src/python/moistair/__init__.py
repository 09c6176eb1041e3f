"""The thermodynamics of moist air, in SI units, for NumPy, xarray, dask and pint.

The kernels are functions in modules by topic, such as `moistair.saturation` and `moistair.teos10.humid_air`.
"""
from ._api import *  # noqa: F401, F403
from ._constants import Constants as Constants  # noqa: F401
from ._formula import MagnusCurve as MagnusCurve, PolynomialCurve as PolynomialCurve, SaturationFormula as SaturationFormula  # noqa: F401
from ._names import __version__ as __version__  # noqa: F401
from ._parcel import LiftedParcel as LiftedParcel  # noqa: F401
from ._surface import Surface as Surface  # noqa: F401
from ._warning import SuspectInputWarning as SuspectInputWarning  # noqa: F401
