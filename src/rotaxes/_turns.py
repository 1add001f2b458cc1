"""A rotation as one turn about one axis, on floats that have been checked."""

from math import atan2, hypot, sqrt

from ._floats import Floats, unit


def turn_to_matrix(axis: Floats, s: float, c: float) -> Floats:
    """The turn whose sine and cosine are s and c, about a non-zero axis."""
    x, y, z = axis
    largest = max(abs(x), abs(y), abs(z))
    x, y, z = x / largest, y / largest, z / largest  # so that (5, 5, 0) is as exact as (1, 1, 0)
    xx, yy, zz = x * x, y * y, z * z
    t = 1.0 - c if c < 0.9 else s * s / (1.0 + c)  # the same, but a tiny angle keeps its digits
    t, s = t / (xx + yy + zz), s / sqrt(xx + yy + zz)
    # The diagonal is exactly 1 on the axis, and at 0 degrees.
    i, j, k = yy + zz, xx + zz, xx + yy
    return ((xx + c*i) / (xx + i),  x*y*t + z*s,            x*z*t - y*s,
            x*y*t - z*s,            (yy + c*j) / (yy + j),  y*z*t + x*s,
            x*z*t + y*s,            y*z*t - x*s,            (zz + c*k) / (zz + k))  # fmt: skip


def matrix_to_turn(rotation: Floats) -> tuple[Floats, float]:
    """A unit axis, and radians in [0, pi]. No rotation gives +X and 0."""
    w, x, y, z = long_quaternion(rotation)
    if x == y == z == 0.0:
        return (1.0, 0.0, 0.0), 0.0
    return unit((x, y, z), "axis"), 2.0 * atan2(hypot(x, y, z), w)


def long_quaternion(rotation: Floats) -> Floats:
    """(w, x, y, z) at some length from 2 to 4, with its first non-zero part positive."""
    lx, ly, lz, ux, uy, uz, fx, fy, fz = rotation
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
