"""A matrix from outside -> its upper left 3x3 block, and its last column (x, y, z, w)."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from math import isfinite
from typing import Any, Literal

from .. import axes
from .._maths import Floats, Matrix, transpose
from .messages import MATRIX_ADVICE, VIEW_ADVICE, miscount, refusal
from .probes import MOST_ITEMS, has, is_numpy, is_ragged, runs_by_rows, shape_of
from .rotations import read_axes, refuse_if_flat
from .vectors import read_numbers, read_vector, unpack

_Form = Literal["rows", "columns"]
_TOO_MANY = MOST_ITEMS + 1
_UNMOVED = 0.0, 0.0, 0.0, 1.0  # the last column of a 3x3, and the bottom row of a 3x4
_NEGLIGIBLE = 1e-6  # up to this size, a number that should be 0 is float32 rounding
_SHAPES = {"rows": [(3, 3), (3, 4), (4, 4)], "columns": [(4, 4)]}
_WANTED = {"rows": "3x3, 3x4 or 4x4 numbers", "columns": "16 numbers or 4 columns of 4"}

_FOREIGN_ADVICE = "Another library's type may list columns first, even if it is used as m @ v"
_ORTHO_ADVICE = "If the matrix holds glOrtho, it is no view: take that projection off first"
# The numbers cannot prove why a bottom row is wrong, so each possible cause is an "if".
_TRANSPOSED = "If the row holds the position, the matrix may be transposed"
_OTHER_CAUSES = (
    "If the whole matrix was negated, negate it back. "
    "If the row is only rounding noise, or was left as zeros, set it to (0, 0, 0, 1). "
    "If the matrix is a projection, it belongs in GL_PROJECTION"
)
_BOTTOM_ROW_ADVICE = f"{_TRANSPOSED}. {_OTHER_CAUSES}. {MATRIX_ADVICE}"
# Once transposed, OpenCV's view would pass, and give a camera that is backward and upside down.
_VIEW_BOTTOM_ROW_ADVICE = f"{VIEW_ADVICE}. {_OTHER_CAUSES}"


def read_rows(rows: Any) -> tuple[Matrix, Floats]:
    """From 3x3, 3x4 or 4x4 rows."""
    if is_numpy(rows) and rows.shape == (3, 3):  # the shortcut
        (lx, ux, fx), (ly, uy, fy), (lz, uz, fz) = rows.tolist()  # all nine have the same type
        if type(lx) is float and isfinite(lx + ly + lz + ux + uy + uz + fx + fy + fz):
            return ((lx, ly, lz), (ux, uy, uz), (fx, fy, fz)), _UNMOVED
    if isinstance(rows, axes.Axes):  # it iterates by columns
        return read_axes(rows, "rows"), _UNMOVED
    lines = _read_lines(unpack(rows, "rows", _TOO_MANY), rows, "rows", "rows", MATRIX_ADVICE)
    if not runs_by_rows(rows):
        wanted = "nested lists or tuples or an array"
        raise TypeError(refusal("rows", wanted, rows, _FOREIGN_ADVICE, MATRIX_ADVICE))
    if len(lines[0]) == 3:
        return transpose(lines), _UNMOVED
    four_rows = lines if len(lines) == 4 else (*lines, _UNMOVED)
    return _drop_bottom_row(list(zip(*four_rows)), "rows", _BOTTOM_ROW_ADVICE)


def read_modelview(matrix: Any, name: str) -> tuple[Matrix, Floats]:
    """From an object's matrix in OpenGL's order."""
    return _drop_bottom_row(_read_columns(matrix, name, MATRIX_ADVICE), name, _BOTTOM_ROW_ADVICE)


def read_view(view: Any) -> tuple[Matrix, Floats]:
    """From a modelview that has an inverse and is no mirror. Any scale or shear is kept."""
    columns = _read_columns(view, "view", VIEW_ADVICE)
    block, last_column = _drop_bottom_row(columns, "view", _VIEW_BOTTOM_ROW_ADVICE)
    thickness = refuse_if_flat(block, "view")
    if thickness < 0.0:
        fact = f"view is mirrored: wanted right-handed axes, got the columns {block}"
        raise ValueError(f"{fact}. {_ORTHO_ADVICE}. {VIEW_ADVICE}")
    return block, last_column


def _read_columns(matrix: Any, name: str, advice: str) -> Sequence[Floats]:
    """Four columns of four, from those or from 16 column-major numbers."""
    items = unpack(matrix, name, _TOO_MANY)
    if items is None or len(items) != 16:
        return _read_lines(items, matrix, name, "columns", advice)
    m = read_numbers(items, name, 16)
    return m[0:4], m[4:8], m[8:12], m[12:16]


def _read_lines(
    lines: Sequence[Any] | None, given: Any, name: str, form: _Form, advice: str
) -> tuple[Floats, ...]:
    """Floats from the `lines` that unpack() found in `given`. A wrong shape is refused whole."""
    try:
        if lines is None or (len(lines), 4) not in _SHAPES[form]:
            raise miscount(name, _WANTED[form], given, lines, _TOO_MANY, advice)
        lines = [_listed(line) if has(line, "__next__") else line for line in lines]
        if len(lines) == 3 and shape_of(lines[0])[-1:] != (4,):
            return tuple(map(read_vector, lines, ("rows[0]", "rows[1]", "rows[2]")))
        return tuple([read_numbers(line, f"{name}[{i}]", 4) for i, line in enumerate(lines)])
    except ValueError:
        shape = shape_of(lines, depth=3)
        if len(shape) != 2 or shape in _SHAPES[form] or shape[0] >= _TOO_MANY or is_ragged(lines):
            raise
    raise ValueError(f"{name} has the shape {shape}: wanted {_WANTED[form]}. {advice}")


def _listed(line: Iterator[Any]) -> list[Any] | Iterator[Any]:
    """The items in a list, which shows their count. An iterator that may be endless stays one."""
    start = list(islice(line, _TOO_MANY))
    return start if len(start) < _TOO_MANY else chain(start, line)


def _drop_bottom_row(columns: Sequence[Floats], name: str, advice: str) -> tuple[Matrix, Floats]:
    """Check that the row is (0, 0, 0, w). Any positive w will do, since w only divides the rest."""
    left, up, forward, last = columns
    x, y, z, w = row = left[3], up[3], forward[3], last[3]
    if max(abs(x), abs(y), abs(z)) <= _NEGLIGIBLE and w > 0.0:
        return (left[:3], up[:3], forward[:3]), last
    raise ValueError(f"{name} must have a bottom row of (0, 0, 0, 1), got {row}. {advice}")
