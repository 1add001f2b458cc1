"""What the caller gave -> plain floats, or an error that names the argument."""

from collections.abc import Iterable, Mapping, Set
from itertools import islice
from math import isfinite
from numbers import Complex, Real
from typing import Any, SupportsFloat

Numbers = Iterable[SupportsFloat]


def plain(value: Any) -> Any:
    """NumPy's arrays and scalars as Python's own, so float32 cannot round nor uint8 wrap."""
    return value.tolist() if hasattr(value, "tolist") else value


def read_number(value: Any, name: str, index: int | None = None) -> float:
    """A finite Python float, never -0.0."""
    if (type(value) is float or type(value) is int) and value > -1e308 and value < 1e308:
        return value + 0.0
    name, value = name if index is None else f"{name}[{index}]", plain(value)
    imaginary = isinstance(value, Complex) and not isinstance(value, Real)
    if imaginary or isinstance(value, (str, bytes)) or not hasattr(value, "__float__"):
        raise TypeError(f"{name} must be a real number, got {value!r:.200}")
    try:
        if isfinite(value):
            return float(value) + 0.0
    except (OverflowError, ValueError):  # an int past 1e308, or a signalling NaN
        pass
    raise ValueError(f"{name} is non-finite: wanted a finite float, got {value!r:.200}")


def read_angle(value: Any, name: str, index: int | None = None) -> float:
    """Degrees. An int drops its whole turns first, since it may not fit a float."""
    if type(value) is int or (type(value) is not float and type(value := plain(value)) is int):
        return (value + 180) % 360 - 180.0
    return read_number(value, name, index)


def read_items(values: Any, name: str, counts: tuple[int, ...], wanted: str) -> Any:
    """An ordered collection as a tuple or list, whose length is one of `counts`."""
    items = plain(values)
    if type(items) is not tuple and type(items) is not list:
        iterable = hasattr(items, "__iter__") or hasattr(items, "__getitem__")
        if not iterable or isinstance(items, (str, bytes, bytearray, Set, Mapping)):
            raise TypeError(f"{name} must be {wanted} in order, got {values!r:.200}")
        items = tuple(islice(items, max(counts) + 1))  # an iterator may have no end
    if len(items) not in counts:
        raise ValueError(f"{name} must be {wanted}, got {items!r:.200}")
    return items


def read_numbers(values: Any, name: str, count: int) -> Any:
    """Exactly `count` finite floats, in a tuple or list that may be the caller's own."""
    if (type(values) is not list and type(values) is not tuple) or len(values) != count:
        values = read_items(values, name, (count,), f"{count} numbers")
    for value in values:
        if type(value) is not float or not isfinite(value):
            return [read_number(value, name, i) for i, value in enumerate(values)]
    return values


def read_choice(value: Any, name: str, choices: tuple[str, ...]) -> str:
    """One of the choices, from text in any case."""
    if isinstance(value, str) and value.lower() in choices:
        return value.lower()
    error = ValueError if isinstance(value, str) else TypeError
    raise error(f"{name} must be one of {', '.join(choices)}, got {value!r:.200}")
