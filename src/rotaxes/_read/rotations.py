"""The caller's Axes, and the one rule for what counts as a rotation. help(Axes) states it."""

from math import asin, degrees, hypot, isfinite, radians, sin
from typing import Any

from .. import axes, vector
from .._maths import (
    Floats,
    Matrix,
    determinant,
    is_rotation,
    nearest_rotation,
    slant_of,
    thickness_of,
    unit,
)
from .messages import AXES_ADVICE, MIRRORED_AXES_ADVICE, SCENE_ADVICE, SHEAR_ADVICE, refusal
from .vectors import read_vector

_ZERO = 0.0, 0.0, 0.0
# A rotation typed to two decimals can be 0.99 degrees off. The 1e-9 lets exactly 1 degree pass.
_MOST_SLANT = sin(radians(1.0 + 1e-9))
_LEAST_THICKNESS = 1e-6  # radians. Float32 rounding can lift an axis this far out of a plane


def read_axes(value: Any, name: str) -> Matrix:
    """An Axes as nine finite floats, whether or not they are a rotation."""
    matrix = read_floats(value, name)
    return matrix if is_finite(matrix) else read_each_axis(matrix, name)


def read_rotation(value: Any, name: str, advice: str = "") -> Matrix:
    """An Axes as a true rotation, by the rule. Any `advice` replaces all the advice for objects."""
    matrix = read_floats(value, name, advice)
    if is_rotation(matrix):  # then it is finite too
        return matrix
    if not is_finite(matrix):
        matrix = read_each_axis(matrix, name)
    return as_rotation(matrix, name, advice or MIRRORED_AXES_ADVICE, advice or SCENE_ADVICE)


def read_floats(value: Any, name: str, advice: str = "") -> Matrix:
    """An Axes as nine Python floats. For speed, the caller is left to test that they are finite."""
    if not isinstance(value, axes.Axes):
        raise TypeError(refusal(name, "an Axes", value, advice or AXES_ADVICE))
    left, up, forward = value
    if left.__class__ is up.__class__ is forward.__class__ is vector.Vector3:
        lx, ly, lz = left.x, left.y, left.z
        ux, uy, uz = up.x, up.y, up.z
        fx, fy, fz = forward.x, forward.y, forward.z
        if (
            lx.__class__ is float and ly.__class__ is float and lz.__class__ is float
            and ux.__class__ is float and uy.__class__ is float and uz.__class__ is float
            and fx.__class__ is float and fy.__class__ is float and fz.__class__ is float
        ):  # fmt: skip
            return (lx, ly, lz), (ux, uy, uz), (fx, fy, fz)
    return read_each_axis(value, name)


def is_finite(matrix: Matrix) -> bool:
    """A quick test, by one sum. Huge entries can fail it too, so False calls for read_each_axis."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    return isfinite(lx + ly + lz + ux + uy + uz + fx + fy + fz)


def read_each_axis(vectors: Any, name: str) -> Matrix:
    """The general path: three vectors of any kind. An error names the axis, as in axes.up[1]."""
    return tuple(map(read_vector, vectors, (name + ".left", name + ".up", name + ".forward")))


def refuse_if_flat(matrix: Matrix, name: str) -> float:
    """Refuse axes that have no inverse, or owe it to rounding. Otherwise give thickness_of them."""
    thickness = thickness_of(matrix)
    if abs(thickness) <= _LEAST_THICKNESS:
        wanted = "non-zero axes that are not in one plane"
        raise ValueError(f"{name} is flat: wanted {wanted}, got the columns {matrix}")
    return thickness


def as_rotation(matrix: Matrix, name: str, if_mirrored: str, if_sheared: str) -> Matrix:
    """Apply the rule to finite floats. A clean rotation passes bit for bit.

    `if_mirrored` and `if_sheared` are the advice in those two errors.
    """
    if is_rotation(matrix):
        return matrix
    units, slant = _unit_axes(matrix, name, if_sheared)
    if determinant(units) < 0.0:
        fact = f"{name} is mirrored: wanted right-handed axes, got the columns {matrix}"
        raise ValueError(f"{fact}. {if_mirrored}")
    return nearest_rotation(units, slant)


def as_rotation_and_scale(matrix: Matrix, name: str) -> tuple[Matrix, Floats]:
    """Apply the rule, but return the scale too, and take a mirror as a negative scale on X."""
    units, slant = _unit_axes(matrix, name, if_sheared=SHEAR_ADVICE)
    sign = -1.0 if determinant(units) < 0.0 else 1.0
    unmirrored = _with_left_times(sign, matrix)
    if is_rotation(unmirrored):  # there is no scale, though a length may round to just off 1
        return unmirrored, (sign, 1.0, 1.0)
    left, up, forward = matrix
    scale = sign * hypot(*left), hypot(*up), hypot(*forward)
    return nearest_rotation(_with_left_times(sign, units), slant), scale


def _unit_axes(matrix: Matrix, name: str, if_sheared: str) -> tuple[Matrix, float]:
    """The axes at length 1, and their slant. Zero and sheared axes are refused."""
    if _ZERO in matrix:
        fact = f"{name} has a zero axis: wanted three non-zero axes, got the columns {matrix}"
        raise ValueError(fact)
    left, up, forward = matrix
    units = unit(left), unit(up), unit(forward)
    slant = slant_of(units)
    if slant > _MOST_SLANT:
        fact = (
            f"{name} is sheared: wanted axes within 1 degree of perpendicular, "
            f"got the columns {matrix}, which are {degrees(asin(min(slant, 1.0))):.4g} off"
        )
        raise ValueError(f"{fact}. {if_sheared}")
    return units, slant


def _with_left_times(sign: float, matrix: Matrix) -> Matrix:
    (x, y, z), up, forward = matrix
    return (sign * x, sign * y, sign * z), up, forward
