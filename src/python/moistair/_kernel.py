"""What the generated modules say about a kernel, and one request to it."""
from __future__ import annotations

import struct
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from . import _library, _native

Array: TypeAlias = Any
"""A result. It is of the inputs' kind: a NumPy array or scalar, a masked array, a DataArray, a dask array or a pint quantity."""

Arrays: TypeAlias = tuple[Array, ...]

# The inputs of a moistair_layer, in its order.
LAYER = ("bottom_pressure", "bottom_temperature", "bottom_specific_humidity", "top_pressure")

_KERNELS: dict[str, Kernel] = {}


class Variable(NamedTuple):
    name: str
    unit: str
    stands_for: str = ""  # the input of the C function that this one is converted to


class Label(NamedTuple):
    """What a DataArray or a quantity said of itself, before it was converted."""

    argument: str
    unit: str
    standard_name: str = ""


@dataclass(frozen=True, eq=False)
class Kernel:
    name: str
    index: int  # its row in the extension's table
    inputs: tuple[Variable, ...]
    results: tuple[Variable, ...]
    result_type: Callable[..., object] | None  # the named tuple of a kernel with several results
    options: tuple[tuple[str, type], ...]  # the name and type of each, in the order of the C function
    has_float32: bool
    keywords: tuple[Variable, ...] = ()  # the inputs that it may take besides
    keeps_levels: bool = False  # whether a kernel on columns has a result for each level

    def __post_init__(self) -> None:
        _KERNELS.setdefault(self.name, self)

    def __reduce__(self) -> tuple[object, ...]:
        return find, (self.name, tuple(variable.name for variable in self.inputs))

    @cached_property
    def converts(self) -> bool:
        """Whether an input must be converted to one that the C function takes."""
        return any(variable.stands_for for variable in self.inputs)

    @cached_property
    def field_count(self) -> int:
        """How many inputs come before those of a layer."""
        return len(_KERNELS[self.name].inputs)

    def arguments(self, options: tuple[Any, ...], max_threads: int, check_ranges: bool) -> list[int | bytes]:
        """The options as the extension takes them. They are valid as long as `options` lives."""
        arguments: list[int | bytes] = []
        for value, (name, kind) in zip(options, self.options):
            if isinstance(value, kind):
                arguments.append(value._argument)  # type: ignore[attr-defined]
            elif value is None:
                arguments.append(0)
            else:
                raise TypeError(f"{name} takes a {kind.__name__}, not {value!r}.")
        arguments.append(_execution(max_threads, check_ranges))
        return arguments


@cache
def find(name: str, inputs: tuple[str, ...] | None = None) -> Kernel:
    """The kernel of this name, or its variant that takes these of its inputs and keywords."""
    kernel = _KERNELS[name]
    variables = {variable.name: variable for variable in (*kernel.inputs, *kernel.keywords)}
    chosen = kernel.inputs if inputs is None else tuple(variables[each] for each in inputs)
    return kernel if chosen == kernel.inputs else replace(kernel, inputs=chosen)


@lru_cache(maxsize=64, typed=True)
def _execution(max_threads: int, check_ranges: bool) -> bytes:
    """A moistair_execution."""
    if not isinstance(max_threads, int | np.integer):
        raise TypeError(f"max_threads takes an integer, not {max_threads!r}.")
    if max_threads < 0:
        raise ValueError(f"max_threads is {max_threads}, which is negative.")
    return struct.pack("Nii", struct.calcsize("Nii"), min(max_threads, 2**31 - 1), bool(check_ranges))


class Request(NamedTuple):
    """All of a call but its arrays. It pickles, which is how it reaches dask's workers."""

    kernel: Kernel
    slots: tuple[int, ...]  # for each output, the index of its result, or ~i for the derivative by input i
    options: tuple[object, ...]
    max_threads: int
    check_ranges: bool
    axis: int | None = None  # A kernel on columns has either this or dim, which only xarray can turn into an axis.
    dim: Hashable | None = None
    labels: tuple[Label, ...] = ()
    origin: tuple[int, ...] | None = ()  # where a chunk starts in the whole field; None if that is unknown

    @property
    def is_on_columns(self) -> bool:
        return self.axis is not None or self.dim is not None

    def vertical_axis(self, rank: int) -> int:
        """The axis, counted from the first, in a field of this rank."""
        if self.axis is None:
            raise TypeError(f"dim is {self.dim!r}, but no input is a DataArray. Give axis for other arrays.")
        if not -rank <= self.axis < rank:
            raise ValueError(f"axis is {self.axis}, but the inputs broadcast to {rank} {'axis' if rank == 1 else 'axes'}.")
        return self.axis % rank

    @property
    def outputs(self) -> list[Variable]:
        result = self.kernel.results[self.slots[0]]
        return [self.kernel.results[slot] if slot >= 0 else _derivative(result, self.kernel.inputs[~slot]) for slot in self.slots]

    def attempt(self, inputs: Sequence[object], outputs: Sequence[object], field: object = None) -> bool:
        """Calls the library once. False if it refuses, or if the operands are not laid out for one call.

        On columns, `field` is an input that has the whole shape, and what has one value per column has an extent of 1 vertically.
        """
        return _library.current().has_served(self._status(inputs, outputs, field))

    def run(self, inputs: Sequence[object], outputs: Sequence[object], field: object = None) -> None:
        """Calls the library once, on operands that are laid out for it."""
        library, status = _library.current(), self._status(inputs, outputs, field)
        assert status >= 0, "The operands are not laid out for one call."
        library.check(status)

    def _status(self, inputs: Sequence[object], outputs: Sequence[object], field: object) -> int:
        arguments = self.kernel.arguments(self.options, self.max_threads, self.check_ranges)
        if self.axis is None:
            return _native.run(self.kernel.index, tuple(inputs), tuple(outputs), self.slots, arguments)
        given = {variable.name: value for variable, value in zip(self.kernel.inputs, inputs)}
        fields, layer = tuple(inputs[:self.kernel.field_count]), tuple(map(given.get, LAYER))
        return _native.run(self.kernel.index, fields, tuple(outputs), self.slots, arguments, field, self.axis, layer)


Evaluate: TypeAlias = Callable[[Request, Sequence[Any]], Arrays]


def _derivative(result: Variable, by: Variable) -> Variable:
    divisor = f"({by.unit})" if "/" in by.unit else by.unit
    return Variable(f"d_{result.name}_d_{by.name}", result.unit if by.unit == "1" else f"{result.unit}/{divisor}")
