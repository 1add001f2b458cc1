"""Axes to and from quaternions and axis-angle pairs, and slerp between axes."""

import math
from typing import Any, SupportsFloat

from ._axes import Axes, new_axes
from ._checks import Numbers, read_angle, read_choice, read_items, read_number
from ._floats import product, rescaled, transpose
from ._rule import read_rotation
from ._turns import long_quaternion, matrix_to_turn, turn_to_matrix
from ._vector import Vector3, new_vector, read_vector
from .formulas import _sin_cos

_LAYOUTS = "xyzw", "wxyz"


def axes_to_quaternion(axes: Axes, layout: str) -> tuple[float, float, float, float]:
    """A unit quaternion laid out as "xyzw" or "wxyz", with w >= 0.

    At w = 0, the first non-zero of x, y, z is positive.

    >>> from rotaxes import rotation_z
    >>> axes_to_quaternion(rotation_z(-180), "wxyz")
    (0.0, 0.0, 0.0, 1.0)
    """
    w, x, y, z = long_quaternion(read_rotation(axes, "axes"))
    layout = read_choice(layout, "layout", _LAYOUTS)
    k = math.sqrt(1.0 / (w * w + x * x + y * y + z * z))  # this way round, sqrt(1/2) is exact
    w, x, y, z = w * k + 0.0, x * k + 0.0, y * k + 0.0, z * k + 0.0
    return (w, x, y, z) if layout == "wxyz" else (x, y, z, w)


def quaternion_to_axes(quaternion: Numbers, layout: str) -> Axes:
    """The rotation of a quaternion of any non-zero length, laid out as "xyzw" or "wxyz".

    >>> quaternion_to_axes((0, 0, 3, 3), "xyzw").left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    if type(layout) is not str or layout not in _LAYOUTS:
        layout = read_choice(layout, "layout", _LAYOUTS)
    parts: Any = quaternion
    if (type(parts) is not tuple and type(parts) is not list) or len(parts) != 4:
        parts = read_items(parts, "quaternion", (4,), "4 numbers")
    a, b, c, d = parts
    if not (
        type(a) is float and type(b) is float and type(c) is float and type(d) is float
        and 0.5 < a*a + b*b + c*c + d*d < 2.0  # finite, and safe to square
    ):  # fmt: skip
        a, b, c, d = rescaled(parts, "quaternion")
    w, x, y, z = (a, b, c, d) if layout == "wxyz" else (d, a, b, c)
    # Dividing by the squared length last needs no root, so quarter turns stay exact.
    ww, xx, yy, zz = w * w, x * x, y * y, z * z
    n = (ww + xx) + (yy + zz)
    h = 0.5 * n
    return new_axes((
        ((ww + xx) - (yy + zz))/n,  (x*y + w*z)/h,              (x*z - w*y)/h,
        (x*y - w*z)/h,              ((ww + yy) - (xx + zz))/n,  (y*z + w*x)/h,
        (x*z + w*y)/h,              (y*z - w*x)/h,              ((ww + zz) - (xx + yy))/n,
    ))  # fmt: skip


def axis_angle_to_axes(axis: Numbers, degrees: SupportsFloat) -> Axes:
    """glRotatef's rotation, about an axis of any non-zero length.

    >>> axis_angle_to_axes((1, 1, 1), 120).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    direction = rescaled(read_vector(axis, "axis"), "axis")
    return new_axes(turn_to_matrix(direction, *_sin_cos(read_angle(degrees, "degrees"))))


def axes_to_axis_angle(axes: Axes) -> tuple[Vector3, float]:
    """A unit axis, and degrees in [0, 180]. No rotation gives +X and 0.

    >>> from rotaxes import rotation_y
    >>> axes_to_axis_angle(rotation_y(-90))
    (Vector3(x=0.0, y=-1.0, z=0.0), 90.0)
    """
    axis, angle = matrix_to_turn(read_rotation(axes, "axes"))
    return new_vector(*axis), math.degrees(angle)


def slerp(start: Axes, end: Axes, t: SupportsFloat) -> Axes:
    """The axes a fraction `t` along the shortest arc. Outside [0, 1], the arc goes on.

    >>> from rotaxes import rotation_z
    >>> slerp(rotation_z(0), rotation_z(90), 0.5) == rotation_z(45)
    True
    """
    a = read_rotation(start, "start")
    b = read_rotation(end, "end")
    t = read_number(t, "t")
    axis, angle = matrix_to_turn(product(transpose(a), b))
    base, step = (a, t) if t <= 0.5 else (b, t - 1.0)  # so that both ends are exact
    s, c = _sin_cos(read_number(step * math.degrees(angle), "t times the angle"))
    return new_axes(product(base, turn_to_matrix(axis, s, c)))
