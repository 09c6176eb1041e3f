from typing import Any, NoReturn


class WithAttributes:
    """Gives a named tuple further results as attributes, as os.stat_result has. Code that unpacks the tuple does not meet them."""

    _attributes: tuple[str, ...]

    def _replace(self, /, **changes: Any) -> Any:
        attributes = {name: changes.pop(name, getattr(self, name)) for name in self._attributes}
        changed = super()._replace(**changes)  # type: ignore[misc]
        vars(changed).update(attributes)
        return changed

    __replace__ = _replace

    def __repr__(self) -> str:
        return super().__repr__()[:-1] + "".join(f", {name}={getattr(self, name)!r}" for name in self._attributes) + ")"

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"{type(self).__name__} is immutable.")
