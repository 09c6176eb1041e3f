def run(kernel: int, inputs: tuple[object, ...], outputs: tuple[object, ...], slots: tuple[int, ...], options: list[int | bytes],
        field: object = ..., axis: int = ..., layer: tuple[object, ...] = ..., /) -> int:
    """Calls a kernel, and gives its status: -1 if the operands are not laid out for one call.

    A kernel on columns also takes an array of the inputs' whole shape, and its vertical axis, and the four inputs of a layer, each None
    if it is absent. Whatever has one value per column has an extent of 1 along that axis.
    """


def bind(library: int, /) -> None:
    """Looks up every kernel in the library with this handle."""


def is_busy() -> bool:
    """Whether any thread is inside a kernel."""


def instruction_set() -> str | None:
    """The widest that this processor has, of those that the package holds a library for."""
