"""One number, or one word."""

from contextlib import suppress
from math import inf, isfinite, isinf, nan
from numbers import Complex, Real
from typing import Any, Literal

from .messages import describe, refusal
from .probes import MOST_ITEMS, has, has_unit, is_array, is_large, is_numpy, shape_of

Order = Literal["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"]
ORDERS: tuple[Order, ...] = ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx")
# "xyz" and "XYZ" -> "xyz", for the shortcuts. Mixed case takes the general path.
SPELLINGS = {spelling: order for order in ORDERS for spelling in (order, order.upper())}

_LETTERS_READ = 8  # more than any choice has. Longer text is not copied whole


def bare_values(value: Any, name: str) -> Any:
    """The value, with any small array turned into Python's own numbers. A unit is refused.

    Arithmetic on an array's own items would round in float32, or wrap round in uint8.
    """
    if type(value) in (tuple, list, float, int):
        return value
    if is_numpy(value) and 0 < value.size <= MOST_ITEMS:
        return value.tolist()
    if has_unit(value):
        advice = "Convert it to the unit that the argument takes, and pass its bare value"
        raise TypeError(refusal(name, "free of units", value, advice))
    if not is_array(value) or is_large(value):
        return value
    try:
        array = value if has(value, "tolist") else value.__array__()
        return array.tolist()
    except Exception as error:
        raise TypeError(refusal(name, "something that can list its numbers", value)) from error


def read_number(value: Any, name: str, index: int | None = None) -> float:
    """A finite Python float, never -0.0. With an index, errors call it name[index]."""
    # The shortcut. Its range leaves out NaN, infinity and any int too large for a float.
    if (type(value) is float or type(value) is int) and value > -1e308 and value < 1e308:
        return value + 0.0
    name = name if index is None else f"{name}[{index}]"
    value = bare_values(value, name)
    if type(value) is not float and not _looks_real(value):
        raise TypeError(refusal(name, "a real number", value))
    try:
        number = float(value)
    except OverflowError:  # an int or a Fraction past 1.8e308
        number = inf
    except ValueError:  # a signalling NaN
        number = nan
    except Exception:  # its own __float__ fails
        raise TypeError(refusal(name, "a real number", value)) from None
    if isfinite(number):
        return number + 0.0
    fault = "too large" if isinf(number) and value != number else "non-finite"
    raise ValueError(f"{name} is {fault}: wanted a finite float, got {describe(value)}")


def _looks_real(value: Any) -> bool:
    """NumPy's complex numbers and its arrays have a __float__ too, so that is not enough."""
    is_imaginary = isinstance(value, Complex) and not isinstance(value, Real)
    return has(value, "__float__") and not is_imaginary and not shape_of(value)


def read_angle(value: Any, name: str, index: int | None = None) -> float:
    """Degrees. An int is not made a float, so that reducing it modulo 360 is exact at any size."""
    value = bare_values(value, name)
    return value if type(value) is int else read_number(value, name, index)


def read_float(value: Any, name: str, index: int | None = None) -> float:
    """Like read_number, but NaN and infinity pass: they have to print, and to load from a file."""
    value = bare_values(value, name)
    return value if isinstance(value, float) else read_number(value, name, index)


def read_tolerance(value: Any) -> float:
    degrees = read_number(value, "tolerance")
    if degrees < 0.0:
        raise ValueError(f"tolerance must be 0 or more degrees, got {degrees}")
    return degrees


def read_order(value: Any) -> str:
    if value.__class__ is str and value in SPELLINGS:
        return SPELLINGS[value]
    return read_choice(value, "order", ORDERS)


def read_choice(value: Any, name: str, choices: tuple[str, ...]) -> str:
    """One of the choices, from text in upper or lower case, or from a value that equals it."""
    if isinstance(value, str) and (text := value[:_LETTERS_READ].lower()) in choices:
        return text
    with suppress(Exception):  # it may refuse to be compared
        if not is_large(value):
            for choice in choices:  # a UserString, for one, is not a str but equals one
                if value in (choice, choice.upper()):
                    return choice
    error = ValueError if isinstance(value, str) else TypeError
    raise error(refusal(name, f"one of {', '.join(choices)}", value))
