"""One turn about one axis: axis and angle, rotation vectors, shortest turns and slerp."""

from __future__ import annotations

import math
from math import atan2, cos, hypot, nextafter, pi, sin
from typing import SupportsFloat

from ._maths import (
    cross,
    dot,
    is_along,
    least_aligned,
    matrix_to_turn,
    product,
    sin_cos,
    transpose,
    turn_to_matrix,
    unit,
)
from ._read import Numbers
from ._read.rotations import read_rotation
from ._read.scalars import read_angle, read_number
from ._read.vectors import read_direction, read_vector
from .axes import Axes, new_axes
from .vector import Vector3, new_vector


def axis_angle_to_axes(axis: Numbers, degrees: SupportsFloat) -> Axes:
    """glRotatef's rotation, about an axis of any non-zero length.

    >>> axis_angle_to_axes((1, 1, 1), 120).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    direction, angle = read_direction(axis, "axis"), read_angle(degrees, "degrees")
    return new_axes(turn_to_matrix(direction, *sin_cos(angle)))


def axes_to_axis_angle(axes: Axes) -> tuple[Vector3, float]:
    """A unit axis, and degrees in [0, 180]. No rotation gives +X and 0.

    >>> axes_to_axis_angle(axis_angle_to_axes((0, 2, 0), -90))
    (Vector3(x=0.0, y=-1.0, z=0.0), 90.0)
    """
    axis, angle = matrix_to_turn(read_rotation(axes, "axes"))
    return new_vector(*axis), math.degrees(angle)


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
    a, b = unit(read_direction(start, "start")), unit(read_direction(end, "end"))
    if is_along(a, b, tuple([5e-16 * abs(part) for part in b])):
        side, sine = least_aligned(a), 0.0
    else:
        side, sine = unit(normal := cross(a, b)), hypot(*normal)
    axis = cross(cross(a, side), a)  # close to opposite, rounding tilts `side` off perpendicular
    return new_axes(turn_to_matrix(axis, *_sin_cos_radians(atan2(sine, dot(a, b)))))


def angle_between(start: Axes, end: Axes) -> float:
    """The degrees, in [0, 180], of the one turn that takes start to end."""
    a, b = read_rotation(start, "start"), read_rotation(end, "end")
    return math.degrees(matrix_to_turn(product(transpose(a), b))[1])


def slerp(start: Axes, end: Axes, t: SupportsFloat) -> Axes:
    """The axes a fraction `t` along the shortest arc. Outside [0, 1], the arc goes on.

    >>> from rotaxes import rotation_z
    >>> slerp(rotation_z(0), rotation_z(90), 0.5) == rotation_z(45)
    True
    """
    a, b, t = read_rotation(start, "start"), read_rotation(end, "end"), read_number(t, "t")
    axis, angle = matrix_to_turn(product(transpose(a), b))
    base, step = (a, t) if t <= 0.5 else (b, t - 1.0)  # so that both ends are exact
    s, c = sin_cos(read_number(step * math.degrees(angle), "t times the angle"))
    return new_axes(product(base, turn_to_matrix(axis, s, c)))


def _sin_cos_radians(angle: float) -> tuple[float, float]:
    """As exact as in degrees where the angle is what math.radians makes of whole degrees."""
    if angle < 7.0 and math.radians(whole := round(math.degrees(angle))) == angle:
        return sin_cos(whole)
    return sin(angle), cos(angle)
