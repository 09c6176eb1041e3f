"""The keywords that stand in for a specific humidity, such as `dew_point`. They are converted to one before the kernel runs."""
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from ._kernel import Arrays, Request, Variable, find
from ._operands import broadcast_shape, is_number, precision
from ._range_error import RangeError, index_in

Run = Callable[[Request, Sequence[Any], Arrays], Arrays]

# Out of range as a specific humidity. NaN would not do for a bad value, since it stands for a missing one.
_BAD = 2.0


def evaluate(request: Request, inputs: Sequence[Any], out: Arrays, run: Run) -> Arrays:
    kernel = request.kernel
    inputs = [value if is_number(value) else np.asanyarray(value) for value in inputs]
    dtype = precision(kernel, inputs)
    broadcast_shape(kernel, inputs)

    values = {variable.name: value for variable, value in zip(kernel.inputs, inputs)}
    conversions = {variable.stands_for: _Conversion(request, variable, values, dtype, run)
                   for variable in kernel.inputs if variable.stands_for}
    names = tuple(variable.stands_for or variable.name for variable in kernel.inputs)
    converted = [conversions[name].humidity() if name in conversions else values[name] for name in names]
    try:
        return run(request._replace(kernel=find(kernel.name, names)), converted, out)
    except RangeError as error:
        if error.argument not in conversions:
            raise
        raise conversions[error.argument].explain(error) from None


class _Conversion:
    def __init__(self, call: Request, keyword: Variable, values: Mapping[str, Any], dtype: np.dtype[Any], run: Run) -> None:
        self.keyword, self.run, self.marks_bad_values = keyword.name, run, call.is_on_columns or call.check_ranges
        prefix = keyword.stands_for.removesuffix("specific_humidity")
        self.source = keyword.name.removeprefix(prefix)
        kernel = find(f"humidity.specific_humidity_from_{self.source}")

        # A dew point is over liquid, whatever the call's surface.
        given = {name: value for (name, _), value in zip(call.kernel.options, call.options)}
        options = tuple(None if (name, self.source) == ("surface", "dew_point") else given.get(name) for name, _ in kernel.options)
        self.request = Request(kernel, (0,), options, call.max_threads, False)
        self.names = [prefix + variable.name for variable in kernel.inputs]
        with np.errstate(over="ignore"):  # The keyword's type makes the conversion run in the precision of the whole call.
            self.inputs = [np.asanyarray(values[name], dtype) if name == keyword.name else values[name] for name in self.names]

    def humidity(self) -> Any:
        humidity = self.run(self.request, self.inputs, (None,))[0]
        if not self.marks_bad_values or humidity is np.ma.masked:
            return humidity
        humidity = np.asanyarray(humidity)
        is_nan = np.isnan(np.asarray(humidity))
        if is_nan.any():
            is_missing = reduce(np.logical_or, (np.isnan(np.asarray(value)) for value in self.inputs))
            np.copyto(np.asarray(humidity), _BAD, where=is_nan & ~is_missing)
        return humidity

    def explain(self, error: RangeError) -> RangeError:
        """Restates an error about the specific humidity as one about what it came from."""
        indexes = {name: index_in(np.shape(value), error.index) for name, value in zip(self.names, self.inputs)}
        element = {name: np.asarray(value)[indexes[name]] for name, value in zip(self.names, self.inputs)}
        try:
            self.run(self.request._replace(check_ranges=True), list(element.values()), (None,))
        except RangeError as cause:
            name = self.keyword.removesuffix(self.source) + str(cause.argument)
            return RangeError(name + cause.message.removeprefix(str(cause.argument)), name, indexes[name], error.unnamed_axis)
        message = f"{self.keyword}{{}} is {element[self.keyword]}, which gives no valid specific humidity in this air."
        return RangeError(message, self.keyword, indexes[self.keyword], error.unnamed_axis)
