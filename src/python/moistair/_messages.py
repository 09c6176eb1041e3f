"""The library's messages spell names as C# does. This spells them as the package does."""
import re

from ._names import DERIVED, STORED

_CONSTANTS = {name: keyword for keyword, name in (STORED | DERIVED).items()}


def in_python_terms(message: str) -> str:
    message = re.sub(r" \(Parameter '.*", "", message)
    message = re.sub(r"\blayer\.([A-Z]\w+)", lambda match: _snake(match[1]), message)
    message = re.sub(r"(?:\bSurface\.|(?<=Surface\.Ice, not ))(\w+)(\(?)", _surface, message)
    return re.sub(r"\b[A-Za-z]+(?:\.[A-Za-z]+)?\b", _name, message)


def _surface(match: re.Match[str]) -> str:
    name, parenthesis = _snake(match[1]), match[2]
    return f"Surface.{name if parenthesis else name.upper()}{parenthesis}"


def _name(match: re.Match[str]) -> str:
    """A constant, an argument such as dryRadius, or a field of one such as liquid.ReferencePressure. Not a unit such as hPa."""
    word = match[0]
    return _CONSTANTS.get(word) or (_snake(word) if re.match("[a-z]{2}", word) else word)


def _snake(name: str) -> str:
    return re.sub("(?<=[a-z])(?=[A-Z])", "_", name).lower()
