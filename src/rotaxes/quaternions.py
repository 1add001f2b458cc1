"""Axes to and from quaternions."""

from __future__ import annotations

from math import sqrt

from ._maths import unnormalized_quaternion
from ._read import Numbers
from ._read.rotations import read_rotation
from ._read.vectors import read_layout, read_quaternion
from .axes import Axes, new_axes

_IDENTITY = 1.0, 0.0, 0.0, 0.0  # w, x, y, z


def axes_to_quaternion(
    axes: Axes, layout: str, *, near: Numbers | None = None
) -> tuple[float, float, float, float]:
    """The unit quaternion of a rotation.

    Args:
        axes: The rotation, as an Axes.
        layout: "xyzw" or "wxyz", the order of the four floats in the result.
        near: A quaternion in that layout, such as the last frame's. q and -q are the same
            rotation, and the result is the one that is closer to `near`. Without `near`, the
            first non-zero of w, x, y and z is positive.

    >>> from rotaxes import rotation_z
    >>> axes_to_quaternion(rotation_z(180), "wxyz")
    (0.0, 0.0, 0.0, 1.0)
    """
    rotation, layout = read_rotation(axes, "axes"), read_layout(layout)
    goal = _IDENTITY if near is None else read_quaternion(near, "near", layout)
    near_w, near_x, near_y, near_z = goal
    w, x, y, z = unnormalized_quaternion(rotation)
    # Dividing before the root gives a quarter turn the correctly rounded sqrt(1/2).
    k = sqrt(1.0 / (w * w + x * x + y * y + z * z))
    if w * near_w + x * near_x + y * near_y + z * near_z < 0.0:
        k = -k
    w, x, y, z = w * k + 0.0, x * k + 0.0, y * k + 0.0, z * k + 0.0
    return (w, x, y, z) if layout == "wxyz" else (x, y, z, w)


def quaternion_to_axes(quaternion: Numbers, layout: str) -> Axes:
    """The rotation that a quaternion stands for.

    Args:
        quaternion: Four numbers in any container, or an object with x, y, z and w, such as a
            ROS message. Its length may be anything but zero.
        layout: "xyzw" or "wxyz", the order of the four numbers. An object's own names overrule
            the layout if the object cannot be iterated, or if it iterates as its w, x, y, z.

    >>> quaternion_to_axes((0, 0, 3, 3), "xyzw").left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    w, x, y, z = read_quaternion(quaternion, "quaternion", layout)
    ww, xx, yy, zz = w * w, x * x, y * y, z * z
    xy, xz, yz = x * y, x * z, y * z
    wx, wy, wz = w * x, w * y, w * z
    # The textbook matrix, divided by the squared length n. Normalizing the quaternion first
    # would take a square root, and quarter turns would no longer be exact.
    n = (ww + xx) + (yy + zz)
    half = 0.5 * n
    # fmt: off
    left    = ((ww + xx) - (yy + zz))/n,  (xy + wz)/half,             (xz - wy)/half
    up      = (xy - wz)/half,             ((ww + yy) - (xx + zz))/n,  (yz + wx)/half
    forward = (xz + wy)/half,             (yz - wx)/half,             ((ww + zz) - (xx + yy))/n
    # fmt: on
    return new_axes((left, up, forward))
