"""Matrices from outside -> axes, position and scale."""

from __future__ import annotations

from collections.abc import Iterable

from ._maths import Floats, Matrix
from ._read import Numbers
from ._read.matrices import read_modelview, read_rows
from ._read.messages import MIRRORED_MODELVIEW_ADVICE, MIRRORED_ROWS_ADVICE, SHEAR_ADVICE
from ._read.rotations import as_rotation, as_rotation_and_scale
from .axes import Axes, new_axes
from .vector import Vector3, new_vector


def matrix_to_axes(rows: Iterable[Numbers]) -> Axes:
    """The rotation in a matrix that is given by rows, as a textbook or NumPy prints it.

    Position, scale, rounding noise and shear of up to 1 degree are dropped. More shear is refused.
    So is a mirror, which matrix_to_parts reads.

    Args:
        rows: A 3x3, 3x4 or 4x4 matrix, as nested lists or tuples or an array. Its columns are
            left, up, forward and any position.

    >>> matrix_to_axes([[0, -2, 0], [2, 0, 0], [0, 0, 2]]).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    block, _ = read_rows(rows)
    return new_axes(as_rotation(block, "rows", MIRRORED_ROWS_ADVICE, SHEAR_ADVICE))


def modelview_to_axes(matrix: Numbers) -> Axes:
    """The rotation in a column-major matrix, as OpenGL and glTF store it.

    Position, scale, rounding noise and shear of up to 1 degree are dropped. More shear is refused.
    So is a mirror, which modelview_to_parts reads. For a camera's view matrix, use view_to_camera.

    Args:
        matrix: 16 numbers with the position in m12 to m14, or four columns of four, as
            glGetFloatv returns.

    >>> modelview_to_axes((0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1)).up
    Vector3(x=-1.0, y=0.0, z=0.0)
    """
    block, _ = read_modelview(matrix, "matrix")
    return new_axes(as_rotation(block, "matrix", MIRRORED_MODELVIEW_ADVICE, SHEAR_ADVICE))


def matrix_to_parts(rows: Iterable[Numbers]) -> tuple[Axes, Vector3, Vector3]:
    """Decompose a matrix that is given by rows into its rotation, position and scale.

    Args:
        rows: A 3x3, 3x4 or 4x4 matrix, as nested lists or tuples or an array. Its columns are
            left, up, forward and any position. A 3x3 is at the origin.
            Shear of up to 1 degree is dropped, and more is refused.

    Returns:
        (axes, position, scale), which axes_to_modelview(*parts) packs again. Any mirror gives
        a negative scale.x.

    >>> axes, position, scale = matrix_to_parts([[-0.5, 0, 0, 80], [0, 0, -3, 64], [0, 2, 0, 9]])
    >>> position, scale
    (Vector3(x=80.0, y=64.0, z=9.0), Vector3(x=-0.5, y=2.0, z=3.0))
    """
    block, last_column = read_rows(rows)
    return _parts(block, last_column, "rows")


def modelview_to_parts(matrix: Numbers) -> tuple[Axes, Vector3, Vector3]:
    """Decompose a column-major matrix into its rotation, position and scale.

    For a camera's view matrix, use view_to_camera.

    Args:
        matrix: 16 numbers with the position in m12 to m14, or four columns of four, as
            glGetFloatv returns. Shear of up to 1 degree is dropped, and more is refused.

    Returns:
        (axes, position, scale), which axes_to_modelview(*parts) packs again. Any mirror gives
        a negative scale.x.

    >>> axes, position, scale = modelview_to_parts((1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 3, 0, 5, 6, 7, 1))
    >>> position, scale
    (Vector3(x=5.0, y=6.0, z=7.0), Vector3(x=1.0, y=2.0, z=3.0))
    """
    block, last_column = read_modelview(matrix, "matrix")
    return _parts(block, last_column, "matrix")


def _parts(block: Matrix, last_column: Floats, name: str) -> tuple[Axes, Vector3, Vector3]:
    """The last number, w, is usually 1. It divides the position and the scale, as in OpenGL."""
    rotation, (kx, ky, kz) = as_rotation_and_scale(block, name)
    x, y, z, w = last_column
    position = new_vector(x / w, y / w, z / w)
    scale = new_vector(kx / w, ky / w, kz / w)
    return new_axes(rotation), position, scale
