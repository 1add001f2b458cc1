"""Axes -> angles, in six orders or twelve sequences, as accurate at gimbal lock as anywhere."""

from math import atan2, degrees, dist, fsum, hypot, remainder
from typing import Any, SupportsFloat

from . import formulas
from ._axes import Axes, entries, new_axes, wrap_axes
from ._checks import Numbers, read_angle, read_choice, read_number
from ._floats import Floats, columns, product
from ._rule import as_rotation, read_rotation
from ._vector import Vector3, read_vector
from .core import ORDERS, Order

_Triple = tuple[float, float, float]
_SEQUENCES = (*ORDERS, "xyx", "xzx", "yxy", "yzy", "zxz", "zyz")
_SLOTS: dict[str, tuple[int, ...]] = {order: tuple(map("xyz".index, order)) for order in ORDERS}
_CYCLIC = "xyz", "yzx", "zxy"
_EXACT = 0


def axes_to_angles(
    axes: Axes,
    order: Order | str = "xyz",
    *,
    near: Numbers | None = None,
    tolerance: SupportsFloat = _EXACT,
) -> Vector3:
    """Degrees about (X, Y, Z): the order's middle angle in [-90, 90], the others in (-180, 180].

    With `near`, it is instead the closest triple that gives the same rotation. At gimbal lock,
    or within `tolerance` degrees of it, the middle angle is exactly +-90, and the angle of the
    order's last letter is 0, or what it is in `near`.

    >>> from rotaxes import rotation_y
    >>> axes_to_angles(rotation_y(180), near=(0, 535, 0))
    Vector3(x=0.0, y=540.0, z=0.0)
    """
    lx, ly, lz, ux, uy, uz, fx, fy, fz = as_rotation(entries(axes, "axes"), "axes")
    if type(order) is not str or order not in _SLOTS:
        order = read_choice(order, "order", ORDERS)
    x, y, z = formulas.axes_to_angles(((lx, ly, lz), (ux, uy, uz), (fx, fy, fz)), order)
    if near is not None or tolerance is not _EXACT:
        (i, j, k), angles = _SLOTS[order], [x, y, z]
        goal = None if near is None else read_vector(near, "near")
        triple, goal = (angles[i], angles[j], angles[k]), goal and (goal[i], goal[j], goal[k])
        angles[i], angles[j], angles[k] = _settle(triple, order, goal, tolerance)
        x, y, z = angles
    return Vector3(x, y, z)


def sequence_to_axes(angles: Numbers, sequence: str) -> Axes:
    """Axes from degrees in the order of the letters, as BVH files and textbooks list them.

    >>> sequence_to_axes((-90, 90, 90), "zyz").forward
    Vector3(x=0.0, y=-1.0, z=0.0)
    """
    a, b, c = read_vector(angles, "angles", read_angle)
    sequence = read_choice(sequence, "sequence", _SEQUENCES)
    if sequence in _SLOTS:
        return wrap_axes(_turned(sequence, a, b, c))
    order = _order_of(sequence)
    first_two, last = _turned(order, a, b, 0.0), _turned(order, c, 0.0, 0.0)
    return new_axes(product(sum(first_two, ()), sum(last, ())))


def axes_to_sequence(
    axes: Axes, sequence: str, *, near: Numbers | None = None, tolerance: SupportsFloat = _EXACT
) -> _Triple:
    """axes_to_angles, with the result and `near` in the order of the letters.

    With a repeated axis, the middle angle is in [0, 180], and locks at both ends.

    >>> axes_to_sequence(sequence_to_axes((0, 90, 0), "zxz"), "zyz")
    (-90.0, 90.0, 90.0)
    """
    rotation = read_rotation(axes, "axes")
    sequence = read_choice(sequence, "sequence", _SEQUENCES)
    order = _order_of(sequence)
    i, j, k = _SLOTS[order]
    if sequence == order:
        angles = formulas.axes_to_angles(columns(rotation), order)
        triple = angles[i], angles[j], angles[k]
    else:
        # Rx(a) Ry(b) Rx(c) Ry(-90) is Rx(a) Ry(b - 90) Rz(-c), which the one solver reads.
        # A tiny b would lose its digits beside that 90, so it comes from the first axis's column.
        turned = product(rotation, sum(_turned(order, 0.0, -90.0, 0.0), ()))
        angles, axis = formulas.axes_to_angles(columns(turned), order), columns(rotation)[i]
        middle = degrees(atan2(hypot(axis[j], axis[k]), axis[i]))
        last = 0.0 - angles[k] if order in _CYCLIC and angles[k] != 180.0 else angles[k]
        triple = angles[i], angles[j] + 90.0 if abs(angles[j]) == 90.0 else middle, last
    return _settle(triple, sequence, None if near is None else read_vector(near, "near"), tolerance)


def _order_of(sequence: str) -> str:
    """The order that starts with the same two letters."""
    return next(order for order in ORDERS if order[:2] == sequence[:2])


def _turned(order: str, *angles: float) -> tuple[Floats, ...]:
    """formulas.angles_to_axes, from angles in the order of the letters."""
    return formulas.angles_to_axes([angles[order.index(letter)] for letter in "xyz"], order)


def _settle(triple: _Triple, sequence: str, near: Floats | None, tolerance: Any) -> _Triple:
    """Apply `near` and `tolerance` to angles in the order of the letters."""
    width = read_number(tolerance, "tolerance")
    if width < 0.0:
        raise ValueError(f"tolerance must be 0 or more degrees, got {width}")
    first, middle, last = triple
    if sequence[0] == sequence[2]:
        lock, way = (0.0, 1.0) if middle < 90.0 else (180.0, -1.0)
    else:
        lock = 90.0 if middle > 0.0 else -90.0
        way = 1.0 if (middle > 0.0) == (sequence in _CYCLIC) else -1.0
    if abs(middle - lock) <= width:  # two turns about one axis: only first + way * last counts
        a, b, c = near or (0.0, lock, 0.0)
        first = _toward(a, first, way * last, remainder(-way * c, 360.0))
        return 180.0 if first == -180.0 and not near else first, _toward(b, lock), c + 0.0
    if near is None or dist(triple, near) < 127.0:  # equivalent triples are over 254 apart
        return triple
    a, b, c = near
    one = _toward(a, first), _toward(b, middle), _toward(c, last)
    other = _toward(a, first, 180.0), _toward(b, -middle, 2.0 * lock), _toward(c, last, 180.0)
    return one if dist(one, near) <= dist(other, near) else other


def _toward(goal: float, *angles: float) -> float:
    """The sum of the angles and the whole turns that bring it closest to the goal, rounded once."""
    return fsum((*angles, 360.0 * round((goal - sum(angles)) / 360.0))) + 0.0
