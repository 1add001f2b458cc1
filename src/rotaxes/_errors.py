"""What an error says about a value: what it was, and what to do, however large it is."""

from collections.abc import Set
from contextlib import suppress
from numbers import Number
from typing import Any

_FLAT = (
    "Which way do the numbers run? Group them into rows for matrix_to_axes(rows), "
    "or into columns for Axes(left, up, forward)"
)
_ADVICE: dict[tuple[int, ...], str] = {
    (3, 3): "A bare 3x3 could be rows or columns: "
    "say which, with rotaxes.matrix_to_axes(rows) or Axes(left, up, forward)",
    (3, 4): "If these are rows, use matrix_to_axes(rows)",
    (4, 4): "Use matrix_to_axes for a 4x4 of rows, or modelview_to_axes for one of columns",
    (4,): "If it is a quaternion, use quaternion_to_axes(quaternion, layout)",
    (9,): _FLAT,
    (12,): _FLAT,
    (16,): "For 16 numbers in OpenGL's column-major order, use modelview_to_axes",
}


def refusal(name: str, wanted: str, value: Any, *advice: str) -> str:
    return ". ".join([f"{name} must be {wanted}, got {describe(value)}", *filter(None, advice)])


def matrix_advice(value: Any) -> str:
    """How a value of this shape becomes Axes, if it can."""
    return _ADVICE.get(shape_of(value), "")


def points_advice(value: Any) -> str:
    """How to rotate a value that may be many points."""
    shape = shape_of(value)
    if len(shape) < 2 or shape in ((1, 3), (3, 1)) or 3 not in (shape[0], shape[-1]):
        return ""
    rows, columns = "points @ numpy.array(axes.rows).T", "numpy.array(axes.rows) @ points"
    return f"To rotate many points, use {rows if shape[-1] == 3 else columns}"


def describe(value: Any) -> str:
    """The whole of a small value. Of any other, its type and size."""
    with suppress(Exception):  # an int can be too long to print, and a range to count
        if _is_small(value, 3) and len(text := repr(value)) <= 200:
            return text
    kind, shape = type(value).__name__, shape_of(value)
    if isinstance(value, Number):
        return f"a very long {kind}"
    if len(shape) > 1:
        return f"{kind} of shape {shape}"
    return f"{kind} of length {shape[0]}" if shape else f"a value of type {kind}"


def _is_small(value: Any, depth: int) -> bool:
    if type(value).__module__ != "builtins" or not hasattr(value, "__len__"):
        return value is None or isinstance(value, Number)
    if isinstance(value, (str, bytes, bytearray)):
        return len(value) <= 200
    items = value.items() if isinstance(value, dict) else value
    return depth > 0 and len(value) <= 16 and all(_is_small(item, depth - 1) for item in items)


def shape_of(value: Any, depth: int = 2) -> tuple[int, ...]:
    """An array's shape, or the lengths of a container and of its first item, or ()."""
    if isinstance(getattr(value, "shape", None), tuple):
        return tuple(value.shape)
    shape: tuple[int, ...] = ()
    if depth and hasattr(value, "__len__") and not is_text_or_unordered(value):
        try:
            shape = (len(value),)
            return shape + shape_of(value[0], depth - 1)
        except Exception:  # it is empty, or a container in name only
            pass
    return shape


def is_text_or_unordered(value: Any) -> bool:
    is_mapping = hasattr(value, "keys") and hasattr(value, "items")  # it iterates by labels
    return is_mapping or isinstance(value, (str, bytes, bytearray, Set))
