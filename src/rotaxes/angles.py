"""Axes -> pitch, yaw and roll, as accurate at gimbal lock as anywhere else."""

from math import dist, fsum, remainder

from . import formulas
from ._axes import Axes, entries
from ._checks import Numbers, read_choice
from ._floats import Floats
from ._rule import as_rotation
from ._vector import Vector3, new_vector, read_vector
from .core import ORDERS, Order

_ORDER_SET = frozenset(ORDERS)


def axes_to_angles(
    axes: Axes, order: Order | str = "xyz", *, near: Numbers | None = None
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
    lx, ly, lz, ux, uy, uz, fx, fy, fz = as_rotation(entries(axes, "axes"), "axes")
    if type(order) is not str or order not in _ORDER_SET:
        order = read_choice(order, "order", ORDERS)
    x, y, z = formulas.axes_to_angles(((lx, ly, lz), (ux, uy, uz), (fx, fy, fz)), order)
    if near is None:
        return Vector3(x, y, z)
    return new_vector(*_closest([x, y, z], order, read_vector(near, "near")))


def _closest(angles: list[float], order: str, near: Floats) -> list[float]:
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
