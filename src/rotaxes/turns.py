"""Rotation vectors, the turn between two directions, and the angle between two rotations."""

from math import atan2, cos, degrees, hypot, nextafter, pi, radians, sin

from ._axes import Axes, new_axes
from ._checks import Numbers, read_number
from ._floats import cross, dot, is_along, least_aligned, product, sin_cos, transpose, unit
from ._rule import read_rotation
from ._turns import matrix_to_turn, turn_to_matrix
from ._vector import Vector3, new_vector, read_vector


def rotvec_to_axes(rotvec: Numbers) -> Axes:
    """The rotation of an axis times an angle in radians, as OpenCV and SciPy have it.

    >>> rotvec_to_axes((0, 0, pi / 2)).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    axis = read_vector(rotvec, "rotvec")
    angle = read_number(hypot(*axis), "the length of rotvec")
    return new_axes(turn_to_matrix(axis if angle else (1.0, 0.0, 0.0), *_sin_cos_radians(angle)))


def axes_to_rotvec(axes: Axes) -> Vector3:
    """The axis times the angle in radians, no longer than pi."""
    (x, y, z), angle = matrix_to_turn(read_rotation(axes, "axes"))
    while hypot(x * angle, y * angle, z * angle) > pi:  # by rounding, at a half turn
        angle = nextafter(angle, 0.0)
    return new_vector(x * angle, y * angle, z * angle)


def shortest_turn(start: Numbers, end: Numbers) -> Axes:
    """The least rotation that takes one direction onto another.

    Opposite ones turn about the first of +X, +Y, +Z least aligned with them, made perpendicular.

    >>> shortest_turn((0, 0, 2), (5, 0, 0)).forward
    Vector3(x=1.0, y=0.0, z=0.0)
    """
    a, b = unit(read_vector(start, "start"), "start"), unit(read_vector(end, "end"), "end")
    if is_along(a, b, tuple([5e-16 * abs(part) for part in b])):
        side, sine = least_aligned(a), 0.0
    else:
        side, sine = unit(normal := cross(a, b), "the axis"), hypot(*normal)
    axis = cross(cross(a, side), a)  # close to opposite, rounding tilts `side` off perpendicular
    return new_axes(turn_to_matrix(axis, *_sin_cos_radians(atan2(sine, dot(a, b)))))


def angle_between(start: Axes, end: Axes) -> float:
    """The degrees, in [0, 180], of the one turn that takes start to end."""
    a, b = read_rotation(start, "start"), read_rotation(end, "end")
    return degrees(matrix_to_turn(product(transpose(a), b))[1])


def _sin_cos_radians(angle: float) -> tuple[float, float]:
    """As exact as in degrees where the angle is what math.radians makes of whole degrees."""
    if angle < 7.0 and radians(whole := round(degrees(angle))) == angle:
        return sin_cos(whole)
    return sin(angle), cos(angle)
