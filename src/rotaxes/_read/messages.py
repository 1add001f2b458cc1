"""What an error says about a value: what it was, and what to do, however large it is."""

from collections.abc import Iterator
from contextlib import suppress
from numbers import Number
from typing import Any, Literal

from .probes import is_large, runs_by_rows, shape_of

Goal = Literal["axes", "parts", "camera"]  # the result that the caller wants, for advice to reach

IN_FOURS = "group them in fours, rows = m[0:4], m[4:8], m[8:12], m[12:16], and use "
EITHER_WAY = (
    "It may iterate by columns. Is m[0] the turned X axis? If so, as in USD, Panda3D, PyGLM and "
    "pyrr, use matrix_to_{goal}(zip(*m)). If not, as in Blender, use matrix_to_{goal}(list(m))"
)
_NINE = (
    "Which way do the numbers run? Group them into rows for matrix_to_{goal}(rows), "
    "or into columns for matrix_to_{goal}(zip(*columns))"
)
_TWELVE = """\
Which way do the numbers run? The position may also stand apart from the other nine. \
Call the numbers m, and use matrix_to_{goal}(rows) with the line that fits:
  rows = (*m[0:3], m[9]), (*m[3:6], m[10]), (*m[6:9], m[11])  # nine by rows, then position: Godot
  rows = (*m[3:6], m[0]), (*m[6:9], m[1]), (*m[9:12], m[2])  # position, then nine by rows: Roblox
  rows = m[0:4], m[4:8], m[8:12]  # three rows of four
  rows = zip(m[0:3], m[3:6], m[6:9], m[9:12])  # four columns of three"""
_ADVICE: dict[tuple[int, ...], str] = {
    (3, 3): "A bare 3x3 could be rows or columns: "
    "say which, with rotaxes.matrix_to_{goal}(rows) or Axes(left, up, forward)",
    (3, 4): "If these are rows, use matrix_to_{goal}(rows)",
    (4, 4): "Use matrix_to_{goal} for a 4x4 of rows, or modelview_to_{goal} for one of columns",
    (4,): "If it is a quaternion, use quaternion_to_axes(quaternion, layout)",
    (9,): _NINE,
    (12,): _TWELVE,
    (16,): f"If they run by rows, {IN_FOURS}" + "matrix_to_{goal}(rows). "
    "For OpenGL's column-major order, use modelview_to_{goal}",
}


def refusal(name: str, wanted: str, value: Any, *advice: str) -> str:
    return ". ".join([f"{name} must be {wanted}, got {describe(value)}", *filter(None, advice)])


def miscount(name: str, wanted: str, value: Any, items: Any, most: int, advice: str) -> Exception:
    """The error for a value that gave the wrong number of items, up to `most`, or gave None."""
    error, shape = TypeError if items is None else ValueError, shape_of(value)
    if isinstance(value, Iterator):  # it may have no end, so only its start was read
        return error(f"{name} must be {wanted}, got an iterator that starts {describe(items[:5])}")
    if shape and not is_large(value) and len((items or ())[:most]) != min(shape[0], most):
        got = f"{type(value).__name__}, whose items do not match its length or shape"
        return error(f"{name} must be {wanted}, got {got}. Pass the numbers in a list")
    return error(refusal(name, wanted + " in order" if items is None else wanted, value, advice))


def matrix_advice(value: Any, goal: Goal = "axes") -> str:
    """How a value of this shape becomes "axes" or "parts", if it can."""
    shape = shape_of(value)
    is_doubtful = shape in ((3, 3), (3, 4), (4, 3), (4, 4)) and not runs_by_rows(value)
    return (EITHER_WAY if is_doubtful else _ADVICE.get(shape, "")).format(goal=goal)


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
    if type(value) in (list, tuple) and len({*map(shape_of, value[:16])}) > 1:
        return f"a ragged {kind}"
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
