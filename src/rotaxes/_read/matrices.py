"""A matrix from outside -> its 3x3 block, and its last column (x, y, z, w).

`goal` is the caller's result, "axes", "parts" or "camera", so that advice can lead to it.
"""

from collections.abc import Iterator
from itertools import tee
from math import isfinite
from typing import Any

from .. import axes
from .._maths import Floats, Matrix, determinant, transpose
from .messages import EITHER_WAY, IN_FOURS, matrix_advice, miscount, refusal
from .probes import is_numpy, runs_by_rows, shape_of
from .rotations import as_rotation, read_axes, unit_axes
from .vectors import read_numbers, read_vector, unpack

_UNMOVED = 0.0, 0.0, 0.0, 1.0  # the last column of a 3x3, and the bottom row of a 3x4
_NEGLIGIBLE = 1e-6  # float32 rounding in the bottom row


def read_rows(rows: Any, goal: str) -> tuple[Matrix, Floats]:
    """From 3x3, 3x4 or 4x4 rows."""
    if is_numpy(rows) and rows.shape == (3, 3):
        (lx, ux, fx), (ly, uy, fy), (lz, uz, fz) = rows.tolist()  # all of one type
        if type(lx) is float and isfinite(lx + ly + lz + ux + uy + uz + fx + fy + fz):
            return ((lx, ly, lz), (ux, uy, uz), (fx, fy, fz)), _UNMOVED
    if isinstance(rows, axes.Axes):  # it iterates by columns
        return read_axes(rows, "rows"), _UNMOVED
    lines = _read_lines(rows, goal)
    if not runs_by_rows(rows):
        advice = EITHER_WAY.format(goal=goal)
        raise TypeError(refusal("rows", "nested lists or tuples or an array", rows, advice))
    if len(lines[0]) == 3:
        return transpose(lines), _UNMOVED
    columns = zip(*(*lines, _UNMOVED)[:4])
    return _split(columns, "rows", goal, "column-major", f"use modelview_to_{goal}")


def _read_lines(rows: Any, goal: str) -> tuple[Floats, ...]:
    items = unpack(rows, "rows", 5)
    if items is None or len(items) not in (3, 4):
        raise miscount("rows", "3 or 4 rows", rows, items, 5, matrix_advice(rows, goal))
    top, *others = items
    sample = top
    if isinstance(top, Iterator):  # it has no length, so count a copy
        top, copy = tee(top)
        sample = unpack(copy, "rows[0]", 5)
    if len(others) == 2 and shape_of(sample)[-1:] != (4,):
        return tuple(map(read_vector, (top, *others), ("rows[0]", "rows[1]", "rows[2]")))
    return tuple([read_numbers(line, f"rows[{i}]", 4) for i, line in enumerate((top, *others))])


def read_modelview(matrix: Any, name: str, goal: str) -> tuple[Matrix, Floats]:
    """From 16 column-major numbers, or four columns."""
    items = unpack(matrix, name, 17)
    if items is None or len(items) not in (4, 16):
        advice = "" if goal == "camera" else matrix_advice(matrix, goal)
        raise miscount(name, "16 numbers or 4 columns", matrix, items, 17, advice)
    by_rows = "view_to_camera(zip(*rows))" if goal == "camera" else f"matrix_to_{goal}(rows)"
    if len(items) == 4:
        columns = [read_numbers(column, f"{name}[{i}]", 4) for i, column in enumerate(items)]
        return _split(columns, name, goal, "row-major", "make each row a list, and use " + by_rows)
    m = read_numbers(items, name, 16)
    return _split((m[0:4], m[4:8], m[8:12], m[12:16]), name, goal, "row-major", IN_FOURS + by_rows)


def _split(columns: Any, name: str, goal: str, other: str, cure: str) -> tuple[Matrix, Floats]:
    """A 4x4 must be affine. If it would be read the `other` way, the error gives that `cure`."""
    left, up, forward, last = columns
    block = left[:3], up[:3], forward[:3]
    a, b, c, w = bottom = left[3], up[3], forward[3], last[3]
    if max(abs(a), abs(b), abs(c)) > _NEGLIGIBLE:
        fault = f"wanted a bottom row of (0, 0, 0, 1), got {bottom}"
        projection = f"{name} holds a projection, which belongs in GL_PROJECTION: {fault}"
        if max(map(abs, last[:3])) > _NEGLIGIBLE or w <= 0.0:
            raise ValueError(projection)
        flipped, tried = transpose(block), f"{projection}. Transposed, {name}"
        may_swap = goal == "parts" and determinant(unit_axes(flipped, tried)) < 0.0  # to unmirror
        as_rotation(flipped[::-1] if may_swap else flipped, tried)
        raise ValueError(f"{name} looks {other} or is a projection: {fault}. If {other}, {cure}")
    if w <= 0.0:  # it divides the whole matrix, so it is a scale like any other
        kind = "mirrored" if w else "zero"
        raise ValueError(f"{name} has a {kind} scale: wanted 1 last, got {w}")
    return block, last
