"""Matrices from outside -> axes, position and scale."""

from collections.abc import Iterable, Iterator
from itertools import tee
from math import hypot, isfinite
from typing import Any

from ._axes import Axes, new_axes
from ._checks import Numbers, plain, read_items, read_numbers, unpack
from ._errors import refusal, shape_of
from ._floats import Floats, columns, cross, dot, transpose, unit
from ._rule import as_rotation, read_modelview, read_rotation, split_4x4
from ._vector import Vector3, new_vector, read_vector

_EITHER_WAY = (
    "It may iterate by columns, so say which: matrix_to_axes(zip(*m)) if it does, as PyGLM's "
    "and pyrr's do, or matrix_to_axes(list(m)) if it iterates by rows, as Blender's does"
)


def matrix_to_axes(rows: Iterable[Numbers]) -> Axes:
    """The rotation in 3x3, 3x4 or 4x4 nested rows, as a textbook or NumPy prints them.

    >>> matrix_to_axes([[0, -2, 0], [2, 0, 0], [0, 0, 2]]).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    array: Any = rows
    if type(rows).__name__ == "ndarray" and array.shape == (3, 3) and array.dtype.char in "df":
        (lx, ux, fx), (ly, uy, fy), (lz, uz, fz) = array.tolist()  # sure to be floats
        matrix: Floats = lx, ly, lz, ux, uy, uz, fx, fy, fz
        if isfinite(sum(matrix)):
            return new_axes(as_rotation(matrix, "rows"))
    if isinstance(rows, Axes):  # it iterates by columns
        return new_axes(read_rotation(rows, "rows"))
    lines = _read_rows(rows)
    if not _runs_by_rows(rows):
        raise TypeError(refusal("rows", "nested lists or tuples or an array", rows, _EITHER_WAY))
    if len(lines[0]) == 3:
        return new_axes(as_rotation(transpose(lines[0] + lines[1] + lines[2]), "rows"))
    square = [*lines, (0.0, 0.0, 0.0, 1.0)][:4]  # a 3x4 leaves that row out
    block, _ = split_4x4(sum(zip(*square), ()), "rows", "column-major (see modelview_to_axes)")
    return new_axes(as_rotation(block, "rows"))


def _read_rows(rows: Any) -> list[Floats]:
    top, *others = read_items(rows, "rows", (3, 4), "3 or 4 rows")
    sample = top
    if isinstance(top, Iterator):  # it has no length, so count a copy
        top, copy = tee(top)
        sample = unpack(copy, "rows[0]", 5)
    if len(others) == 2 and shape_of(sample)[-1:] != (4,):
        return [*map(read_vector, (top, *others), ("rows[0]", "rows[1]", "rows[2]"))]
    return [read_numbers(line, f"rows[{i}]", 4) for i, line in enumerate((top, *others))]


def _runs_by_rows(rows: Any) -> bool:
    """True of plain nesting and of arrays, but for a NumPy subclass with a product of its own."""
    if type(rows).__name__ in ("tuple", "ndarray") or isinstance(rows, (list, Iterator)):
        return True
    kinds = [kind for kind in type(rows).__mro__ if "__mul__" in vars(kind)]
    packages = {kind.__module__.partition(".")[0] for kind in kinds}
    return type(plain(rows, "rows")) is list and not packages > {"numpy"}


def modelview_to_axes(matrix: Numbers) -> Axes:
    """The rotation in 16 column-major numbers, or in the 4x4 that glGetFloatv returns.

    >>> modelview_to_axes((0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1)).up
    Vector3(x=-1.0, y=0.0, z=0.0)
    """
    block, _ = read_modelview(matrix, "matrix")
    return new_axes(as_rotation(block, "matrix", ". modelview_to_parts reads a mirror"))


def modelview_to_parts(matrix: Numbers) -> tuple[Axes, Vector3, Vector3]:
    """(axes, position, scale), for axes_to_modelview to pack again. A mirror negates scale.x.

    >>> modelview_to_parts((1, 0, 0, 0, 0, 2, 0, 0, 0, 0, -3, 0, 5, 6, 7, 1))[2]
    Vector3(x=-1.0, y=2.0, z=3.0)
    """
    block, (x, y, z, w) = read_modelview(matrix, "matrix")
    left, up, forward = map(unit, columns(block), ("matrix.left", "matrix.up", "matrix.forward"))
    sign = -1.0 if dot(left, cross(up, forward)) < 0.0 else 1.0
    block = (sign * block[0], sign * block[1], sign * block[2], *block[3:])
    rotation = as_rotation(block, "matrix")
    a, b, c = (1.0, 1.0, 1.0) if rotation is block else [hypot(*v) for v in columns(block)]
    position, scale = new_vector(x / w, y / w, z / w), new_vector(sign * a / w, b / w, c / w)
    return new_axes(rotation), position, scale
