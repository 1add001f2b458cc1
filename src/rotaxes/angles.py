"""Axes -> angles, in six orders or twelve sequences, as accurate at gimbal lock as anywhere."""

from __future__ import annotations

from math import atan2, degrees, dist, fsum, hypot, remainder
from typing import SupportsFloat

from . import formulas
from ._maths import Floats, Matrix, product
from ._read import Numbers
from ._read.rotations import read_rotation
from ._read.scalars import ORDERS, Order, read_angle, read_choice, read_order, read_tolerance
from ._read.vectors import read_vector
from .axes import Axes, new_axes
from .vector import Vector3

_SEQUENCES = (*ORDERS, "xyx", "xzx", "yxy", "yzy", "zxz", "zyz")
_ORDER_STARTING = {order[:2]: order for order in ORDERS}
_ROTATION = {"x": formulas.rotation_x, "y": formulas.rotation_y, "z": formulas.rotation_z}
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

    With `near`, it is instead the closest triple that gives the same rotation, except at gimbal
    lock. There, or within `tolerance` degrees of it, the middle angle is exactly +-90, and the
    angle of the order's last letter is 0, or what it is in `near`.

    >>> from rotaxes import rotation_y
    >>> axes_to_angles(rotation_y(180), near=(0, 535, 0))
    Vector3(x=0.0, y=540.0, z=0.0)
    """
    rotation, order = read_rotation(axes, "axes"), read_order(order)
    x, y, z = formulas.axes_to_angles(rotation, order)
    if near is not None or tolerance is not _EXACT:
        goal = None if near is None else _by_letter(read_vector(near, "near"), order)
        chosen = _choose(_by_letter((x, y, z), order), order, goal, read_tolerance(tolerance))
        x, y, z = _by_axis(chosen, order)
    return Vector3(x, y, z)


def sequence_to_axes(angles: Numbers, sequence: str) -> Axes:
    """Axes from degrees in the order of the letters, as BVH files and textbooks list them.

    >>> sequence_to_axes((-90, 90, 90), "zyz").forward
    Vector3(x=0.0, y=-1.0, z=0.0)
    """
    angles = read_vector(angles, "angles", read_angle)
    sequence = read_choice(sequence, "sequence", _SEQUENCES)
    if sequence in ORDERS:
        return new_axes(formulas.angles_to_axes(_by_axis(angles, sequence), sequence))
    first, middle, last = [_ROTATION[letter](angle) for letter, angle in zip(sequence, angles)]
    return new_axes(product(product(first, middle), last))


def axes_to_sequence(
    axes: Axes, sequence: str, *, near: Numbers | None = None, tolerance: SupportsFloat = _EXACT
) -> tuple[float, float, float]:
    """axes_to_angles, with the result and `near` in the order of the letters.

    With a repeated axis, the middle angle is in [0, 180], and locks at both ends.

    >>> axes_to_sequence(sequence_to_axes((0, 90, 0), "zxz"), "zyz")
    (-90.0, 90.0, 90.0)
    """
    rotation, sequence = read_rotation(axes, "axes"), read_choice(sequence, "sequence", _SEQUENCES)
    goal = None if near is None else read_vector(near, "near")
    width = read_tolerance(tolerance)
    solve = _solve_three_axes if sequence in ORDERS else _solve_repeated_axis
    first, middle, last = _choose(solve(rotation, sequence), sequence, goal, width)
    return first, middle, last


def _by_letter(xyz: Floats, order: str) -> Floats:
    """(x, y, z) -> (first, middle, last). All that follows works in that form."""
    return xyz["xyz".index(order[0])], xyz["xyz".index(order[1])], xyz["xyz".index(order[2])]


def _by_axis(angles: Floats, order: str) -> Floats:
    return angles[order.index("x")], angles[order.index("y")], angles[order.index("z")]


def _solve_three_axes(rotation: Matrix, order: str) -> Floats:
    return _by_letter(formulas.axes_to_angles(rotation, order), order)


def _solve_repeated_axis(rotation: Matrix, sequence: str) -> Floats:
    """Rx(a) Ry(b) Rx(c) Ry(-90) is Rx(a) Ry(b - 90) Rz(-c), which has three axes to solve for."""
    order = _ORDER_STARTING[sequence[:2]]
    quarter_back = _ROTATION[order[1]](-90.0)
    first, middle, last = _solve_three_axes(product(rotation, quarter_back), order)
    if order in _CYCLIC and last != 180.0:  # in the other orders, c keeps its sign
        last = 0.0 - last
    if abs(middle) == 90.0:  # gimbal lock
        return first, middle + 90.0, last
    # A tiny b would lose its digits beside that 90. It is how far the repeated axis tips.
    along, *across = _by_letter(rotation["xyz".index(order[0])], order)
    return first, degrees(atan2(hypot(*across), along)), last


def _choose(angles: Floats, sequence: str, near: Floats | None, tolerance: float) -> Floats:
    """Of all the triples that give this rotation, the one that `near` and `tolerance` ask for."""
    first, middle, last = angles
    lock, sign = _nearest_lock(middle, sequence)
    if abs(middle - lock) > tolerance:
        return _closest(angles, near, lock) if near else angles
    # At the lock, the last angle is set to c, and the first takes over the difference.
    a, b, c = near or (0.0, lock, 0.0)
    first = _toward(a, first, sign * last, remainder(-sign * c, 360.0))
    return 180.0 if first == -180.0 and not near else first, _toward(b, lock), c + 0.0


def _closest(angles: Floats, near: Floats, lock: float) -> Floats:
    """Whole turns apart, a rotation has two triples: one on each side of the lock."""
    (first, middle, last), (a, b, c) = angles, near
    same_side = _toward(a, first), _toward(b, middle), _toward(c, last)
    over_lock = _toward(a, first, 180.0), _toward(b, 2.0 * lock, -middle), _toward(c, last, 180.0)
    return same_side if dist(same_side, near) <= dist(over_lock, near) else over_lock


def _nearest_lock(middle: float, sequence: str) -> tuple[float, float]:
    """The lock's middle angle, and a sign: at that lock, only first + sign * last counts."""
    if sequence[0] == sequence[2]:
        return (0.0, 1.0) if middle < 90.0 else (180.0, -1.0)
    sign = 1.0 if sequence in _CYCLIC else -1.0
    return (90.0, sign) if middle > 0.0 else (-90.0, -sign)


def _toward(goal: float, *angles: float) -> float:
    """The sum of the angles and the whole turns that bring it closest to the goal, rounded once."""
    return fsum((*angles, 360.0 * round((goal - sum(angles)) / 360.0))) + 0.0
