"""Outside matrices -> axes."""

from collections.abc import Iterable, Iterator
from math import isfinite
from typing import Any

from ._axes import Axes, new_axes
from ._checks import Numbers, plain, read_items, read_numbers
from ._floats import Floats
from ._rule import as_rotation, read_rotation
from ._vector import read_vector

_NEGLIGIBLE = 1e-6  # float32 rounding in the bottom row of a 4x4


def matrix_to_axes(rows: Iterable[Numbers]) -> Axes:
    """The rotation in 3x3 or 4x4 nested rows, as a textbook or NumPy prints them.

    >>> matrix_to_axes([[0, -2, 0], [2, 0, 0], [0, 0, 2]]).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    array: Any = rows
    if type(rows).__name__ == "ndarray" and array.shape == (3, 3) and array.dtype.char in "df":
        (lx, ux, fx), (ly, uy, fy), (lz, uz, fz) = array.tolist()  # sure to be floats
        matrix = lx, ly, lz, ux, uy, uz, fx, fy, fz
        if isfinite(sum(matrix)):
            return new_axes(as_rotation(matrix, "rows"))
    if isinstance(rows, Axes):  # it iterates by columns
        return new_axes(read_rotation(rows, "rows"))
    values = plain(rows)
    lines = read_items(values, "rows", (3, 4), "3 or 4 rows")
    if type(rows) is not tuple and not isinstance(values, (list, Iterator)):
        raise TypeError(
            f"rows must be nested lists or tuples or a NumPy array, got {rows!r:.200}, which may "
            "iterate by columns. For PyGLM, use modelview_to_axes(mat4) or Axes(*mat3)"
        )
    if len(lines) == 3:
        lx, ux, fx = read_vector(lines[0], "rows[0]")
        ly, uy, fy = read_vector(lines[1], "rows[1]")
        lz, uz, fz = read_vector(lines[2], "rows[2]")
        return new_axes(as_rotation((lx, ly, lz, ux, uy, uz, fx, fy, fz), "rows"))
    columns = list(zip(*_square(lines, "rows")))
    block = _block(columns, "rows", "column-major (modelview_to_axes reads that)")
    return new_axes(as_rotation(block, "rows"))


def modelview_to_axes(matrix: Numbers | Iterable[Numbers]) -> Axes:
    """The rotation in 16 column-major numbers, or in the 4x4 that glGetFloatv returns.

    >>> modelview_to_axes((0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1)).up
    Vector3(x=-1.0, y=0.0, z=0.0)
    """
    items = read_items(matrix, "matrix", (4, 16), "16 numbers or 4 columns")
    if len(items) == 4:
        columns = _square(items, "matrix")
    else:
        numbers = read_numbers(items, "matrix", 16)
        columns = [numbers[i : i + 4] for i in (0, 4, 8, 12)]
    block = _block(columns, "matrix", "row-major (matrix_to_axes reads rows)")
    return new_axes(as_rotation(block, "matrix"))


def _square(lines: Any, name: str) -> list[Any]:
    return [read_numbers(line, f"{name}[{i}]", 4) for i, line in enumerate(lines)]


def _block(columns: list[Any], name: str, other_layout: str) -> Floats:
    bottom = tuple(column[3] for column in columns)
    if max(map(abs, bottom[:3])) > _NEGLIGIBLE:
        raise ValueError(
            f"{name} looks {other_layout} or is a projection: "
            f"wanted a bottom row of (0, 0, 0, 1), got {bottom}"
        )
    if bottom[3] <= 0.0:  # it divides the whole matrix, so it is a scale like any other
        fault = "mirrored" if bottom[3] else "zero"
        raise ValueError(f"{name} has a {fault} scale: wanted 1 last, got {bottom[3]}")
    return (*columns[0][:3], *columns[1][:3], *columns[2][:3])
