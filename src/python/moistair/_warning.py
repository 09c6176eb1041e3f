import inspect
import warnings


class SuspectInputWarning(UserWarning):
    """An input is valid, but most likely not what was meant. The call goes on, and takes it as it is."""

    __module__ = "moistair"


def warn(message: str) -> None:
    """Blames the line that called the package, however deep inside it, or inside xarray, this is."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").partition(".")[0] in ("moistair", "xarray"):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SuspectInputWarning, stacklevel=level)
