"""What the caller gave -> plain floats, or an error that names the argument."""

from collections.abc import Iterable, Iterator
from itertools import islice
from math import isfinite
from numbers import Complex, Number, Real
from typing import Any, Protocol, SupportsFloat

from ._errors import describe, is_text_or_unordered, matrix_advice, refusal, shape_of


class _Named(Protocol):
    @property
    def z(self) -> SupportsFloat: ...  # and x and y, like a ROS message


Numbers = Iterable[SupportsFloat] | Iterable[Iterable[SupportsFloat]] | _Named
_NUMPY = frozenset(("ndarray", "float64", "float32"))  # the usual ones, known without an import


def plain(value: Any, name: str) -> Any:
    """Small arrays and their scalars as Python's own, so float32 cannot round nor uint8 wrap."""
    if type(value).__name__ in _NUMPY and 0 < value.size <= 16 and value.dtype.kind in "fiu":
        return value.tolist()
    if type(value) in (tuple, list, float, int):
        return value
    if _has_unit(value):
        advice = "Convert it to the unit that the argument takes, and pass its bare value"
        raise TypeError(refusal(name, "free of units", value, advice))
    is_table = hasattr(value, "__array__") and len(shape_of(value)) > 1
    if not (is_table or hasattr(value, "tolist")) or _is_large(shape_of(value)):
        return value
    try:  # a table has no tolist, and iterating would give its labels
        return (value if hasattr(value, "tolist") else value.__array__()).tolist()
    except Exception as error:
        raise TypeError(refusal(name, "plain numbers", value)) from error


def _is_large(shape: tuple[int, ...]) -> bool:
    return len(shape) > 2 or max(shape, default=0) > 16  # larger than anything that we read


def _has_unit(value: Any) -> bool:
    for unit in getattr(value, "unit", None), getattr(value, "units", None):
        if not (unit is None or callable(unit) or shape_of(unit) or hasattr(unit, "x")):
            return True  # the others are a vector's way to its unit vector
    return getattr(getattr(value, "dtype", None), "kind", None) in ("m", "M")  # NumPy's times


def read_number(value: Any, name: str, index: int | None = None) -> float:
    """A finite Python float, never -0.0."""
    if (type(value) is float or type(value) is int) and value > -1e308 and value < 1e308:
        return value + 0.0
    name = name if index is None else f"{name}[{index}]"
    value = plain(value, name)
    try:
        if type(value) is not float and not _is_real(value):
            raise TypeError
        if isfinite(value):
            return float(value) + 0.0
    except TypeError:
        raise TypeError(refusal(name, "a real number", value)) from None
    except (OverflowError, ValueError):  # an int past 1e308, or a signalling NaN
        pass
    raise ValueError(f"{name} is non-finite: wanted a finite float, got {describe(value)}")


def _is_real(value: Any) -> bool:
    imaginary = isinstance(value, Complex) and not isinstance(value, Real)
    return hasattr(value, "__float__") and not imaginary and not shape_of(value)


def read_angle(value: Any, name: str, index: int | None = None) -> float:
    """Degrees. An int drops its whole turns first, since it may not fit a float."""
    if type(value) is not int and type(value) is not float:
        value = plain(value, name)
    return (value + 180) % 360 - 180.0 if type(value) is int else read_number(value, name, index)


def unpack(values: Any, name: str, most: int) -> Any:
    """The items in order, as a tuple or list that may stop after `most`. None if it has none."""
    is_named_tuple = isinstance(values, tuple) and hasattr(values, "_fields")
    items = tuple(values) if is_named_tuple else plain(values, name)
    if type(items) is list or type(items) is tuple:
        return items
    if hasattr(items, "shape") and _is_large(shape_of(items)):
        return ()
    try:
        return None if is_text_or_unordered(items) else tuple(islice(items, most))
    except Exception:  # Qt's matrices and SciPy's rotations only look as if they iterate
        if isinstance(items, Iterator):  # the fault is in the caller's own code
            raise
        return None


def read_items(values: Any, name: str, counts: tuple[int, ...], wanted: str) -> Any:
    """The lines or numbers of a matrix, of which there must be one of `counts`."""
    items = unpack(values, name, max(counts) + 1)
    if items is None or len(items) not in counts:
        raise _miscounted(values, items, name, wanted, matrix_advice(values))
    return items


def read_run(values: Any, name: str, count: int, fields: str = "xyzw") -> Any:
    """`count` items that are not containers: from a flat run, a row, a column, or by name."""
    items = unpack(values, name, count + 1)
    if items is None:
        named = [hasattr(values, field) for field in fields] == [i < count for i in range(4)]
        if named and not is_text_or_unordered(values):
            return [getattr(values, field) for field in fields[:count]]
    elif items and type(items[0]) is not float and shape_of(items[0]):
        if len(items) == 1 and shape_of(items[0]) == (count,):
            items = unpack(items[0], name, count)
        elif len(items) == count and all(shape_of(item) == (1,) for item in items):
            items = [number for item in items for number in unpack(item, name, 1) or ()]
        elif len(items) == count:
            raise TypeError(refusal(name, f"{count} numbers", values))
    if items is None or len(items) != count:
        raise _miscounted(values, items, name, f"{count} numbers")
    return items


def _miscounted(values: Any, items: Any, name: str, wanted: str, advice: str = "") -> Exception:
    if items is None:
        return TypeError(refusal(name, wanted + " in order", values))
    if isinstance(values, Iterator):  # it may have no end, so only its start was read
        start = describe(items[:5])
        return ValueError(f"{name} must be {wanted}, got an iterator that starts {start}")
    return ValueError(refusal(name, wanted, values, advice))


def read_numbers(values: Any, name: str, count: int, fields: str = "xyzw") -> tuple[float, ...]:
    """Exactly `count` finite floats."""
    if type(values) not in (tuple, list) or len(values) != count or type(values[0]) is not float:
        values = read_run(values, name, count, fields)
    if {*map(type, values)} == {float} and isfinite(sum(values)):
        return tuple(values)
    return tuple([read_number(value, name, i) for i, value in enumerate(values)])


def read_choice(value: Any, name: str, choices: tuple[str, ...]) -> str:
    """One of the choices, from text in any case."""
    if isinstance(value, str) and (text := value[:9].lower()) in choices:
        return text
    error = ValueError if isinstance(value, str) else TypeError
    raise error(refusal(name, f"one of {', '.join(choices)}", value))


def may_try(operand: Any, method: str) -> bool:
    """Whether an operand that we cannot read should get to run its own reflected method.

    Numbers and containers get our error instead: they would take Axes for rows, or for a tuple.
    """
    ours = any(hasattr(operand, trait) for trait in ("__iter__", "__getitem__", "__array__"))
    return hasattr(type(operand), method) and not ours and not isinstance(operand, Number)
