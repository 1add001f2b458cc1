"""Axes to and from quaternions and axis-angle pairs, and slerp between axes."""

from math import atan2, degrees, hypot, sqrt
from typing import Any, SupportsFloat

from .core import (
    Axes,
    Vector3,
    _choice,
    _direction,
    _number,
    _Numbers,
    _result,
    _sin_cos,
    _unit,
    _vector,
)
from .matrices import _entries, _floats, _rotation

_Quaternion = tuple[float, float, float, float]


def axes_to_quaternion(axes: Axes, layout: str) -> _Quaternion:
    """A unit quaternion laid out as "xyzw" or "wxyz", with w >= 0.

    At w = 0, the first non-zero of x, y, z is positive.

    >>> from rotaxes import rotation_z
    >>> axes_to_quaternion(rotation_z(-180), "wxyz")
    (0.0, 0.0, 0.0, 1.0)
    """
    w, x, y, z = _long_quaternion(axes)
    scale = sqrt(1.0 / (w * w + x * x + y * y + z * z))  # this way round, sqrt(1/2) is exact
    w, x, y, z = (part * scale + 0.0 for part in (w, x, y, z))
    return (w, x, y, z) if _w_first(layout) else (x, y, z, w)


def quaternion_to_axes(quaternion: _Numbers, layout: str) -> Axes:
    """The rotation of a quaternion of any non-zero length, laid out as "xyzw" or "wxyz".

    >>> quaternion_to_axes((0, 0, 3, 3), "xyzw").left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    a, b, c, d = _direction(_floats(quaternion, "quaternion", 4), "quaternion")
    w, x, y, z = (a, b, c, d) if _w_first(layout) else (d, a, b, c)
    # Dividing by the squared length last needs no root, so quarter turns stay exact.
    ww, xx, yy, zz = w * w, x * x, y * y, z * z
    n = (ww + xx) + (yy + zz)
    # fmt: off
    return Axes(
        _result(((ww + xx) - (yy + zz))/n,  2*(x*y + w*z)/n,            2*(x*z - w*y)/n),
        _result(2*(x*y - w*z)/n,            ((ww + yy) - (xx + zz))/n,  2*(y*z + w*x)/n),
        _result(2*(x*z + w*y)/n,            2*(y*z - w*x)/n,            ((ww + zz) - (xx + yy))/n),
    )
    # fmt: on


def axis_angle_to_axes(axis: _Numbers, degrees: SupportsFloat) -> Axes:
    """glRotatef's rotation, about an axis of any non-zero length.

    >>> axis_angle_to_axes((1, 1, 1), 120).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    x, y, z = _direction(_vector(axis, "axis"), "axis")
    s, c = _sin_cos(degrees, "degrees")
    largest = max(abs(x), abs(y), abs(z))
    x, y, z = x / largest, y / largest, z / largest  # so that (5, 5, 0) is as exact as (1, 1, 0)
    xx, yy, zz = x * x, y * y, z * z
    t, s = (1.0 - c) / (xx + yy + zz), s / sqrt(xx + yy + zz)

    def diagonal(along: float, across: float) -> float:  # exactly 1 on the axis, and at 0 degrees
        return (along + c * across) / (along + across)

    # fmt: off
    return Axes(
        _result(diagonal(xx, yy + zz),  x*y*t + z*s,            x*z*t - y*s),
        _result(x*y*t - z*s,            diagonal(yy, xx + zz),  y*z*t + x*s),
        _result(x*z*t + y*s,            y*z*t - x*s,            diagonal(zz, xx + yy)),
    )
    # fmt: on


def axes_to_axis_angle(axes: Axes) -> tuple[Vector3, float]:
    """A unit axis, and degrees in [0, 180]. No rotation gives +X and 0.

    >>> from rotaxes import rotation_y
    >>> axes_to_axis_angle(rotation_y(-90))
    (Vector3(x=0.0, y=-1.0, z=0.0), 90.0)
    """
    w, x, y, z = _long_quaternion(axes)
    if x == y == z == 0.0:
        return Vector3(1.0, 0.0, 0.0), 0.0
    return _unit((x, y, z), "axis"), degrees(2.0 * atan2(hypot(x, y, z), w))


def slerp(start: Axes, end: Axes, t: SupportsFloat) -> Axes:
    """The axes a fraction `t` along the shortest arc. Outside [0, 1], the arc goes on.

    >>> from rotaxes import rotation_z
    >>> slerp(rotation_z(0), rotation_z(90), 0.5) == rotation_z(45)
    True
    """
    start, end, t = _rotation(start, "start"), _rotation(end, "end"), _number(t, "t")
    axis, angle = axes_to_axis_angle(start.inverse() @ end)
    base, step = (start, t) if t <= 0.5 else (end, t - 1.0)  # so that both ends are exact
    return base @ axis_angle_to_axes(axis, _number(step * angle, "t times the angle"))


def _long_quaternion(axes: Axes) -> _Quaternion:
    """(w, x, y, z) at some length from 2 to 4, with its first non-zero part positive."""
    lx, ly, lz, ux, uy, uz, fx, fy, fz = _entries(axes, "axes")
    # Each line is the quaternion times 4w, 4x, 4y or 4z. The largest factor loses least.
    largest = max(lx + uy + fz, lx, uy, fz)
    if largest == lx + uy + fz:
        w, x, y, z = 1.0 + lx + uy + fz, uz - fy, fx - lz, ly - ux
    elif largest == lx:
        w, x, y, z = uz - fy, 1.0 + lx - uy - fz, ux + ly, fx + lz
    elif largest == uy:
        w, x, y, z = fx - lz, ux + ly, 1.0 - lx + uy - fz, fy + uz
    else:
        w, x, y, z = ly - ux, fx + lz, fy + uz, 1.0 - lx - uy + fz
    return (w, x, y, z) if (w or x or y or z) > 0.0 else (-w, -x, -y, -z)


def _w_first(layout: Any) -> bool:
    return _choice(layout, "layout", ("xyzw", "wxyz")) == "wxyz"
