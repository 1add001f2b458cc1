"""Axes -> pitch, yaw and roll, as accurate at gimbal lock as anywhere else."""

from math import atan2, dist, fsum, hypot, pi, remainder

from .core import (
    _ORDER_SET,
    ORDERS,
    Axes,
    Order,
    Vector3,
    _blank,
    _choice,
    _Numbers,
    _Triple,
    _vector,
)
from .matrices import _entries

_DEGREES = 180.0 / pi
_LOCK = 1e-15  # a middle cosine below this is rounding noise


def axes_to_angles(
    axes: Axes, order: Order | str = "xyz", *, near: _Numbers | None = None
) -> Vector3:
    """(pitch, yaw, roll): the order's middle angle in [-90, 90], the others in (-180, 180].

    At gimbal lock the last-named angle is 0. With `near`, the result is instead the
    closest triple that gives the same rotation, and keeps near's last-named angle at the lock.

    >>> from rotaxes import rotation_y
    >>> axes_to_angles(rotation_y(180))
    Vector3(x=180.0, y=0.0, z=180.0)
    >>> axes_to_angles(rotation_y(180), near=(0, 535, 0))
    Vector3(x=0.0, y=540.0, z=0.0)
    """
    lx, ly, lz, ux, uy, uz, fx, fy, fz = _entries(axes, "axes")
    if type(order) is not str or order not in _ORDER_SET:
        order = _choice(order, "order", ORDERS)

    # Every order is "xyz" with the axes renamed. A renaming that swaps two is a mirror,
    # in which each angle turns the other way.
    angles = _blank(Vector3)
    if order == "xyz":
        angles.x, angles.y, angles.z = _solve(lx, ux, fx, ly, uy, fy, lz, uz, _DEGREES)
    elif order == "xzy":
        angles.x, angles.z, angles.y = _solve(lx, fx, ux, lz, fz, uz, ly, fy, -_DEGREES)
    elif order == "yxz":
        angles.y, angles.x, angles.z = _solve(uy, ly, fy, ux, lx, fx, uz, lz, -_DEGREES)
    elif order == "yzx":
        angles.y, angles.z, angles.x = _solve(uy, fy, ly, uz, fz, lz, ux, fx, _DEGREES)
    elif order == "zxy":
        angles.z, angles.x, angles.y = _solve(fz, lz, uz, fx, lx, ux, fy, ly, _DEGREES)
    else:  # "zyx"
        angles.z, angles.y, angles.x = _solve(fz, uz, lz, fy, uy, ly, fx, ux, -_DEGREES)
    return angles if near is None else _closest(angles, order, _vector(near, "near"))


def _solve(
    r00: float, r01: float, r02: float,
    r10: float, r11: float, r12: float,
    r20: float, r21: float, unit: float,
) -> _Triple:  # fmt: skip
    """The angles of R = Rx Ry Rz, from its rows, in radians times `unit`.

    The top row is (cy cz, -cy sz, sy), which gives y and z. Near the lock z is mostly
    noise, so x comes from what remains, R Rz^-1, whose middle column is (0, cx, sx).
    Whatever z got wrong, x then makes up for.
    """
    cy = hypot(r00, r01)
    if cy < _LOCK:
        cy, sz, cz = 0.0, 0.0, 1.0
    else:
        sz, cz = -r01, r00  # both times cy, which atan2 ignores
    sx, cx = r20 * sz + r21 * cz, r10 * sz + r11 * cz
    if r12 == 0.0 and abs(sx) < 3e-16 * cy:  # r12 is -sx cy: keep an exact 0 or 180 exact
        sx = 0.0
    x, y, z = atan2(sx, cx) * unit, atan2(r02, cy) * unit, atan2(sz, cz) * unit
    return 180.0 if x == -180.0 else x + 0.0, y + 0.0, 180.0 if z == -180.0 else z + 0.0


def _closest(angles: Vector3, order: str, near: _Triple) -> Vector3:
    """Of all the triples for one rotation, the one closest to `near`."""
    i, j, k = map("xyz".index, order)
    first, middle, last = angles[i], angles[j], angles[k]
    a, b, c = goal = near[i], near[j], near[k]
    if abs(middle) == 90.0:  # the outer angles share an axis, so what one gains the other gives
        same_way = (middle > 0.0) == (order in ("xyz", "yzx", "zxy"))
        given = remainder(-c if same_way else c, 360.0)
        best = _toward(a, first, given), _toward(b, middle), c
    else:
        one = _toward(a, first), _toward(b, middle), _toward(c, last)
        other = _toward(a, first, 180.0), _toward(b, -middle, 180.0), _toward(c, last, 180.0)
        best = one if dist(one, goal) <= dist(other, goal) else other
    angles[i], angles[j], angles[k] = best
    return angles


def _toward(goal: float, angle: float, offset: float = 0.0) -> float:
    """angle + offset + the whole turns that bring it closest to the goal, rounded once."""
    return fsum((angle, offset, 360.0 * round((goal - angle - offset) / 360.0))) + 0.0
