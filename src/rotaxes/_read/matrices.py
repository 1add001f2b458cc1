"""A matrix from outside -> its upper left 3x3 block, and its last column (x, y, z, w)."""

from collections.abc import Iterator, Sequence
from itertools import tee
from math import isfinite
from typing import Any

from .. import axes
from .._maths import Floats, Matrix, transpose
from .advice import Goal, matrix_advice
from .bottom_row import drop_bottom_row
from .messages import miscount, refusal
from .probes import is_numpy, runs_by_rows, shape_of
from .rotations import read_axes
from .vectors import read_numbers, read_vector, unpack

_UNMOVED = 0.0, 0.0, 0.0, 1.0  # the last column of a 3x3, and the bottom row of a 3x4
_KNOWN_TYPES = "USD, Panda3D, PyGLM and pyrr keep that axis in m[0], and Blender does not"


def read_rows(rows: Any, goal: Goal) -> tuple[Matrix, Floats]:
    """From 3x3, 3x4 or 4x4 rows."""
    if is_numpy(rows) and rows.shape == (3, 3):  # the shortcut
        (lx, ux, fx), (ly, uy, fy), (lz, uz, fz) = rows.tolist()  # all nine have the same type
        if type(lx) is float and isfinite(lx + ly + lz + ux + uy + uz + fx + fy + fz):
            return ((lx, ly, lz), (ux, uy, uz), (fx, fy, fz)), _UNMOVED
    if isinstance(rows, axes.Axes):  # it iterates by columns
        return read_axes(rows, "rows"), _UNMOVED
    lines = _read_lines(rows, goal)
    if not runs_by_rows(rows):
        advice = matrix_advice(rows, goal, shape_of(lines)), _KNOWN_TYPES
        raise TypeError(refusal("rows", "nested lists or tuples or an array", rows, *advice))
    if len(lines[0]) == 3:
        return transpose(lines), _UNMOVED
    four_rows = lines if len(lines) == 4 else (*lines, _UNMOVED)
    return drop_bottom_row(list(zip(*four_rows)), rows, "rows", goal, "rows")


def _read_lines(rows: Any, goal: Goal) -> tuple[Floats, ...]:
    """Three lines of three floats, or three or four lines of four."""
    lines = unpack(rows, "rows", limit=5)
    if lines is None or len(lines) not in (3, 4):
        raise miscount("rows", "3 or 4 rows", rows, lines, 5, matrix_advice(rows, goal))
    top, *others = lines
    top, is_four_wide = _peek_at_width(top)
    if len(lines) == 3 and not is_four_wide:
        return tuple(map(read_vector, (top, *others), ("rows[0]", "rows[1]", "rows[2]")))
    return _read_fours((top, *others), rows, "rows", goal)


def _peek_at_width(top: Any) -> tuple[Any, bool]:
    """The top row, still unread, and whether it is four wide."""
    sample = top
    if isinstance(top, Iterator):  # it has no length, and counting would use it up: count a copy
        top, copy = tee(top)
        sample = unpack(copy, "rows[0]", limit=5)
    return top, shape_of(sample)[-1:] == (4,)


def read_modelview(matrix: Any, name: str, goal: Goal) -> tuple[Matrix, Floats]:
    """From 16 column-major numbers, or four columns."""
    items = unpack(matrix, name, limit=17)
    if items is None or len(items) not in (4, 16):
        advice = matrix_advice(matrix, goal)
        raise miscount(name, "16 numbers or 4 columns", matrix, items, 17, advice)
    if len(items) == 4:
        columns = _read_fours(items, matrix, name, goal)
        return drop_bottom_row(columns, matrix, name, goal, "columns")
    m = read_numbers(items, name, 16)
    return drop_bottom_row((m[0:4], m[4:8], m[8:12], m[12:16]), matrix, name, goal, "16 numbers")


def _read_fours(lines: Sequence[Any], given: Any, name: str, goal: Goal) -> tuple[Floats, ...]:
    """Four floats from each line of `given`. A 4x3 is refused whole, not for its first line."""
    try:
        return tuple([read_numbers(line, f"{name}[{i}]", 4) for i, line in enumerate(lines)])
    except ValueError:
        if any(shape_of(line) != (3,) for line in lines):
            raise
    fact = f"{name} has the shape (4, 3): wanted 4 numbers in each line"
    raise ValueError(". ".join(filter(None, [fact, matrix_advice(given, goal, (4, 3))])))
