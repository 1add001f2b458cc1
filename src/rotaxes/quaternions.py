"""Axes to and from quaternions and axis-angle pairs, and slerp between axes."""

import math
from typing import Any, SupportsFloat

from ._axes import Axes, new_axes
from ._checks import Numbers, read_angle, read_choice, read_number, read_numbers, read_run
from ._floats import product, rescaled, sin_cos, transpose
from ._rule import read_rotation
from ._turns import long_quaternion, matrix_to_turn, turn_to_matrix
from ._vector import Vector3, new_vector, read_vector

_LAYOUTS = "xyzw", "wxyz"


def axes_to_quaternion(
    axes: Axes, layout: str, *, near: Numbers | None = None
) -> tuple[float, float, float, float]:
    """A unit quaternion laid out as "xyzw" or "wxyz".

    Of q and -q, it is the one closer to `near`, which has the same layout. Without `near`,
    the first non-zero of w, x, y, z is positive.

    >>> from rotaxes import rotation_z
    >>> axes_to_quaternion(rotation_z(-180), "wxyz")
    (0.0, 0.0, 0.0, 1.0)
    """
    w, x, y, z = long_quaternion(read_rotation(axes, "axes"))
    layout = read_choice(layout, "layout", _LAYOUTS)
    k = math.sqrt(1.0 / (w * w + x * x + y * y + z * z))  # this way round, sqrt(1/2) is exact
    a, b, c, d = (w, x, y, z) if layout == "wxyz" else (x, y, z, w)
    if near is not None:
        p, q, r, s = rescaled(read_numbers(near, "near", 4, layout), "near")
        k = -k if a * p + b * q + c * r + d * s < 0.0 else k
    return a * k + 0.0, b * k + 0.0, c * k + 0.0, d * k + 0.0


def quaternion_to_axes(quaternion: Numbers, layout: str) -> Axes:
    """The rotation of a quaternion of any non-zero length, laid out as "xyzw" or "wxyz".

    >>> quaternion_to_axes((0, 0, 3, 3), "xyzw").left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    if type(layout) is not str or layout not in _LAYOUTS:
        layout = read_choice(layout, "layout", _LAYOUTS)
    parts: Any = quaternion
    if (type(parts) is not tuple and type(parts) is not list) or len(parts) != 4:
        parts = read_run(parts, "quaternion", 4, layout)
    if layout == "wxyz":
        w, x, y, z = parts
    else:
        x, y, z, w = parts
    if type(w) is float and type(x) is float and type(y) is float and type(z) is float:
        # Dividing by the squared length last needs no root, so quarter turns stay exact.
        ww, xx, yy, zz = w * w, x * x, y * y, z * z
        n = (ww + xx) + (yy + zz)
        if n > 0.2 and n < 5.0:  # so all four are finite, and their squares kept their digits
            xy, xz, yz = x * y, x * z, y * z
            wx, wy, wz = w * x, w * y, w * z
            h = 0.5 * n
            return new_axes((
                ((ww + xx) - (yy + zz))/n,  (xy + wz)/h,                (xz - wy)/h,
                (xy - wz)/h,                ((ww + yy) - (xx + zz))/n,  (yz + wx)/h,
                (xz + wy)/h,                (yz - wx)/h,                ((ww + zz) - (xx + yy))/n,
            ))  # fmt: skip
    # Anything else is refused, or comes round once more as floats with n from 0.25 to 4.
    return quaternion_to_axes(rescaled(read_numbers(parts, "quaternion", 4), "quaternion"), layout)


def axis_angle_to_axes(axis: Numbers, degrees: SupportsFloat) -> Axes:
    """glRotatef's rotation, about an axis of any non-zero length.

    >>> axis_angle_to_axes((1, 1, 1), 120).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    direction = rescaled(read_vector(axis, "axis"), "axis")
    return new_axes(turn_to_matrix(direction, *sin_cos(read_angle(degrees, "degrees"))))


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
    s, c = sin_cos(read_number(step * math.degrees(angle), "t times the angle"))
    return new_axes(product(base, turn_to_matrix(axis, s, c)))
