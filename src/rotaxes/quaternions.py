"""Axes to and from quaternions."""

from __future__ import annotations

from math import sqrt

from ._maths import long_quaternion
from ._read import Numbers
from ._read.rotations import read_rotation
from ._read.vectors import read_layout, read_quaternion
from .axes import Axes, new_axes
from .turns import axes_to_axis_angle as axes_to_axis_angle  # programs import these three from here
from .turns import axis_angle_to_axes as axis_angle_to_axes
from .turns import slerp as slerp


def axes_to_quaternion(
    axes: Axes, layout: str, *, near: Numbers | None = None
) -> tuple[float, float, float, float]:
    """A unit quaternion laid out as "xyzw" or "wxyz".

    Of q and -q, it is the one closer to `near`, which is read as quaternion_to_axes reads it.
    Without `near`, the first non-zero of w, x, y, z is positive.

    >>> from rotaxes import rotation_z
    >>> axes_to_quaternion(rotation_z(-180), "wxyz")
    (0.0, 0.0, 0.0, 1.0)
    """
    rotation, layout = read_rotation(axes, "axes"), read_layout(layout)
    a, b, c, d = (1.0, 0.0, 0.0, 0.0) if near is None else read_quaternion(near, "near", layout)
    w, x, y, z = long_quaternion(rotation)
    k = sqrt(1.0 / (w * w + x * x + y * y + z * z))  # this way round, sqrt(1/2) is exact
    if w * a + x * b + y * c + z * d < 0.0:
        k = -k
    w, x, y, z = w * k + 0.0, x * k + 0.0, y * k + 0.0, z * k + 0.0
    return (w, x, y, z) if layout == "wxyz" else (x, y, z, w)


def quaternion_to_axes(quaternion: Numbers, layout: str) -> Axes:
    """The rotation of a quaternion of any non-zero length, laid out as "xyzw" or "wxyz".

    Its own names overrule the layout if it cannot be iterated, or iterates as .w, .x, .y, .z.

    >>> quaternion_to_axes((0, 0, 3, 3), "xyzw").left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    w, x, y, z = read_quaternion(quaternion, "quaternion", layout)
    ww, xx, yy, zz = w * w, x * x, y * y, z * z
    xy, xz, yz = x * y, x * z, y * z
    wx, wy, wz = w * x, w * y, w * z
    n = (ww + xx) + (yy + zz)  # dividing by this needs no root, so quarter turns stay exact
    h = 0.5 * n
    # fmt: off
    left    = ((ww + xx) - (yy + zz))/n,  (xy + wz)/h,                (xz - wy)/h
    up      = (xy - wz)/h,                ((ww + yy) - (xx + zz))/n,  (yz + wx)/h
    forward = (xz + wy)/h,                (yz - wx)/h,                ((ww + zz) - (xx + yy))/n
    # fmt: on
    return new_axes((left, up, forward))
