"""A matrix from outside -> its upper left 3x3 block, and its last column (x, y, z, w)."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from math import isfinite
from typing import Any

from .. import axes
from .._maths import Floats, Matrix, transpose
from .advice import Goal, matrix_advice
from .bottom_row import Form, drop_bottom_row
from .messages import miscount, refusal
from .probes import MOST_ITEMS, has, is_numpy, is_ragged, runs_by_rows, shape_of
from .rotations import read_axes
from .vectors import read_numbers, read_vector, unpack

_TOO_MANY = MOST_ITEMS + 1
_UNMOVED = 0.0, 0.0, 0.0, 1.0  # the last column of a 3x3, and the bottom row of a 3x4
_KNOWN_TYPES = "USD, Panda3D, PyGLM and pyrr keep an axis in each m[i], and Blender does not"
_SHAPES = {"rows": [(3, 3), (3, 4), (4, 4)], "columns": [(4, 4)]}
_WANTED = {"rows": "3x3, 3x4 or 4x4 numbers", "columns": "16 numbers or 4 columns of 4"}


def read_rows(rows: Any, goal: Goal) -> tuple[Matrix, Floats]:
    """From 3x3, 3x4 or 4x4 rows."""
    if is_numpy(rows) and rows.shape == (3, 3):  # the shortcut
        (lx, ux, fx), (ly, uy, fy), (lz, uz, fz) = rows.tolist()  # all nine have the same type
        if type(lx) is float and isfinite(lx + ly + lz + ux + uy + uz + fx + fy + fz):
            return ((lx, ly, lz), (ux, uy, uz), (fx, fy, fz)), _UNMOVED
    if isinstance(rows, axes.Axes):  # it iterates by columns
        return read_axes(rows, "rows"), _UNMOVED
    lines = _read_lines(unpack(rows, "rows", _TOO_MANY), rows, "rows", goal, "rows")
    if not runs_by_rows(rows):
        advice = matrix_advice(rows, goal, lines), _KNOWN_TYPES
        raise TypeError(refusal("rows", "nested lists or tuples or an array", rows, *advice))
    if len(lines[0]) == 3:
        return transpose(lines), _UNMOVED
    four_rows = lines if len(lines) == 4 else (*lines, _UNMOVED)
    return drop_bottom_row(list(zip(*four_rows)), rows, "rows", goal, "rows")


def read_modelview(matrix: Any, name: str, goal: Goal) -> tuple[Matrix, Floats]:
    """From 16 column-major numbers, or four columns."""
    items = unpack(matrix, name, _TOO_MANY)
    if items is None or len(items) != 16:
        columns = _read_lines(items, matrix, name, goal, "columns")
        return drop_bottom_row(columns, matrix, name, goal, "columns")
    m = read_numbers(items, name, 16)
    return drop_bottom_row((m[0:4], m[4:8], m[8:12], m[12:16]), matrix, name, goal, "16 numbers")


def _read_lines(
    lines: Sequence[Any] | None, given: Any, name: str, goal: Goal, form: Form
) -> tuple[Floats, ...]:
    """Floats from the `lines` that unpack() found in `given`. A wrong shape is refused whole."""
    try:
        if lines is None or (len(lines), 4) not in _SHAPES[form]:
            raise miscount(name, _WANTED[form], given, lines, _TOO_MANY, matrix_advice(given, goal))
        lines = [_listed(line) if has(line, "__next__") else line for line in lines]
        if len(lines) == 3 and shape_of(lines[0])[-1:] != (4,):
            return tuple(map(read_vector, lines, ("rows[0]", "rows[1]", "rows[2]")))
        return tuple([read_numbers(line, f"{name}[{i}]", 4) for i, line in enumerate(lines)])
    except ValueError:
        shape = shape_of(lines, depth=3)
        if len(shape) != 2 or shape in _SHAPES[form] or shape[0] >= _TOO_MANY or is_ragged(lines):
            raise
    fact = f"{name} has the shape {shape}: wanted {_WANTED[form]}"
    raise ValueError(". ".join(filter(None, [fact, matrix_advice(given, goal, lines)])))


def _listed(line: Iterator[Any]) -> list[Any] | Iterator[Any]:
    """The items in a list, which shows their count. An iterator that may be endless stays one."""
    start = list(islice(line, _TOO_MANY))
    return start if len(start) < _TOO_MANY else chain(start, line)
