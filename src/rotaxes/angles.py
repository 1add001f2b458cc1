"""Axes -> Euler angles, in six orders or twelve sequences, as accurate at gimbal lock as anywhere.

The private functions hold three angles as (first, middle, last), in the order of the letters.
Gimbal lock is the middle angle at which the first and last turns share one axis.
"""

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
_ORDER_STARTING_WITH = {order[:2]: order for order in ORDERS}
_ROTATION_ABOUT = {"x": formulas.rotation_x, "y": formulas.rotation_y, "z": formulas.rotation_z}
_CYCLIC_ORDERS = "xyz", "yzx", "zxy"  # the other three are their mirror images
_NO_TOLERANCE = 0  # the default. Testing for it with `is` spares a call the time of reading it


def axes_to_angles(
    axes: Axes,
    order: Order | str = "xyz",
    *,
    near: Numbers | None = None,
    tolerance: SupportsFloat = _NO_TOLERANCE,
) -> Vector3:
    """The Euler angles of a rotation: the inverse of angles_to_axes.

    Args:
        axes: The rotation, as an Axes.
        order: The matrix product: "xyz" is Rx Ry Rz. One of xyz, xzy, yxz, yzx, zxy, zyx.
            With Y up, yaw first and then pitch is "yxz". ROS and aircraft need "zyx".
            For a joint with two turns, put the unused axis in the middle: Rx Ry is xzy.
        near: Degrees about X, Y and Z, such as the last frame's. Of all the triples that give
            this rotation, the result is then the closest one, except at gimbal lock.
        tolerance: Within this many degrees of gimbal lock, the rotation counts as locked.
            1e-3 suits float32 data.

    Returns:
        Degrees about X, Y and Z, in those slots whatever the order. Without `near`, the angle
        of the order's middle letter is in [-90, 90], and the others are in (-180, 180].

        Gimbal lock is a middle angle of +-90. There, the angle of the order's last letter is 0,
        or its value in `near`. The angle of the first letter makes up the rest.

    >>> from rotaxes import angles_to_axes
    >>> axes = angles_to_axes((10, 400, 30), "yxz")
    >>> round(axes_to_angles(axes, "yxz"), 6)
    Vector3(x=10.0, y=40.0, z=30.0)
    >>> round(axes_to_angles(axes, "yxz", near=(10, 395, 30)), 6)
    Vector3(x=10.0, y=400.0, z=30.0)
    """
    rotation, order = read_rotation(axes, "axes"), read_order(order)
    x, y, z = formulas.axes_to_angles(rotation, order)
    if near is not None or tolerance is not _NO_TOLERANCE:
        goal = None if near is None else _by_letter(read_vector(near, "near"), order)
        chosen = _choose(_by_letter((x, y, z), order), order, goal, read_tolerance(tolerance))
        x, y, z = _by_axis(chosen, order)
    return Vector3(x, y, z)


def sequence_to_axes(angles: Numbers, sequence: str) -> Axes:
    """The rotation of Euler angles that are listed by letter, as in BVH files and textbooks.

    Args:
        angles: Degrees, one for each letter of the sequence in turn. Three numbers of any
            size, in any container.
        sequence: The matrix product: "zxy" is Rz Rx Ry. One of xyz, xzy, yxz, yzx, zxy, zyx,
            or with a repeated axis, one of xyx, xzx, yxy, yzy, zxz, zyz.

    >>> sequence_to_axes((90, 0, 0), "zxy").left  # 90 degrees about Z
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    angles = read_vector(angles, "angles", read_angle)
    sequence = read_choice(sequence, "sequence", _SEQUENCES)
    if sequence in ORDERS:
        return new_axes(formulas.angles_to_axes(_by_axis(angles, sequence), sequence))
    first, middle, last = [_ROTATION_ABOUT[axis](angle) for axis, angle in zip(sequence, angles)]
    return new_axes(product(product(first, middle), last))


def axes_to_sequence(
    axes: Axes,
    sequence: str,
    *,
    near: Numbers | None = None,
    tolerance: SupportsFloat = _NO_TOLERANCE,
) -> tuple[float, float, float]:
    """The Euler angles of a rotation, listed by letter: the inverse of sequence_to_axes.

    Args:
        axes: The rotation, as an Axes.
        sequence: The matrix product: "zxy" is Rz Rx Ry. One of xyz, xzy, yxz, yzx, zxy, zyx,
            or with a repeated axis, one of xyx, xzx, yxy, yzy, zxz, zyz.
            For a joint with two turns, put the unused axis in the middle: Rz Ry is "zxy".
            Both turns then have the full range.
        near: Degrees for each letter in turn, such as the last frame's. Of all the triples that
            give this rotation, the result is then the closest one, except at gimbal lock.
        tolerance: Within this many degrees of gimbal lock, the rotation counts as locked.
            1e-3 suits float32 data.

    Returns:
        Degrees for each letter in turn. Without `near`, the first and last are in (-180, 180].
        The middle angle is in [-90, 90], or in [0, 180] if an axis is repeated.

        Gimbal lock is at both ends of the middle angle's range. There, the last angle is 0, or
        its value in `near`. The first angle makes up the rest.

    >>> axes_to_sequence(sequence_to_axes((0, 90, 0), "zxz"), "zyz")
    (-90.0, 90.0, 90.0)
    >>> from rotaxes import rotation_y, rotation_z
    >>> [round(angle, 6) for angle in axes_to_sequence(rotation_z(30) @ rotation_y(120), "zxy")]
    [30.0, 0.0, 120.0]
    """
    rotation, sequence = read_rotation(axes, "axes"), read_choice(sequence, "sequence", _SEQUENCES)
    goal = None if near is None else read_vector(near, "near")
    lock_width = read_tolerance(tolerance)
    solve = _solve_three_axes if sequence in ORDERS else _solve_repeated_axis
    first, middle, last = _choose(solve(rotation, sequence), sequence, goal, lock_width)
    return first, middle, last


def _by_letter(xyz: Floats, order: str) -> Floats:
    """(x, y, z) -> (first, middle, last)."""
    return xyz["xyz".index(order[0])], xyz["xyz".index(order[1])], xyz["xyz".index(order[2])]


def _by_axis(angles: Floats, order: str) -> Floats:
    """(first, middle, last) -> (x, y, z)."""
    return angles[order.index("x")], angles[order.index("y")], angles[order.index("z")]


def _solve_three_axes(rotation: Matrix, order: str) -> Floats:
    """Tait-Bryan angles, such as those of "xyz"."""
    return _by_letter(formulas.axes_to_angles(rotation, order), order)


def _solve_repeated_axis(rotation: Matrix, sequence: str) -> Floats:
    """Proper Euler angles, such as those of "xyx".

    A quarter turn back about the middle axis leaves a rotation with three different axes, which
    the formula can solve. For "xyx":

        Rx(first) Ry(middle) Rx(last) Ry(-90) = Rx(first) Ry(middle - 90) Rz(-last)

    Where the three axes are not in cyclic order, `last` keeps its sign.
    """
    order = _ORDER_STARTING_WITH[sequence[:2]]
    quarter_back = _ROTATION_ABOUT[order[1]](-90.0)
    first, middle_less_90, last = _solve_three_axes(product(rotation, quarter_back), order)
    if order in _CYCLIC_ORDERS and last != 180.0:  # -180 would be out of range
        last = 0.0 - last  # unlike -last, this is never -0.0
    if abs(middle_less_90) == 90.0:  # gimbal lock
        return first, middle_less_90 + 90.0, last
    # Adding 90 back would lose the digits of a tiny middle angle. So measure that angle
    # directly: it is how far the rotation tips the repeated axis.
    repeated_axis = rotation["xyz".index(order[0])]
    along, *across = _by_letter(repeated_axis, order)
    return first, degrees(atan2(hypot(*across), along)), last


def _choose(angles: Floats, sequence: str, near: Floats | None, tolerance: float) -> Floats:
    """Of all the triples that give this rotation, the one that `near` and `tolerance` ask for."""
    _, middle, _ = angles
    lock, sign = _nearest_lock(middle, sequence)
    if abs(middle - lock) <= tolerance:
        return _at_lock(angles, near, lock, sign)
    if near is None:
        return angles
    return _closest(angles, near, lock)


def _nearest_lock(middle: float, sequence: str) -> tuple[float, float]:
    """The middle angle of the nearest gimbal lock, and a sign.

    At that lock, the rotation depends only on first + sign * last.
    """
    if sequence[0] == sequence[2]:
        return (0.0, 1.0) if middle < 90.0 else (180.0, -1.0)
    sign = 1.0 if sequence in _CYCLIC_ORDERS else -1.0
    return (90.0, sign) if middle > 0.0 else (-90.0, -sign)


def _at_lock(angles: Floats, near: Floats | None, lock: float, sign: float) -> Floats:
    """Take the last angle from `near`, or 0. Change the first so that first + sign * last holds."""
    first, _, last = angles
    near_first, near_middle, near_last = (0.0, lock, 0.0) if near is None else near
    first = _sum_near(near_first, first, sign * last, remainder(-sign * near_last, 360.0))
    if near is None and first == -180.0:
        first = 180.0
    return first, _sum_near(near_middle, lock), near_last + 0.0


def _closest(angles: Floats, near: Floats, lock: float) -> Floats:
    """The equivalent triple that is closest to `near`, away from gimbal lock.

    Apart from whole turns, a rotation has two triples. The second has its middle angle
    reflected in the lock, and its outer angles half a turn on.
    """
    first, middle, last = angles
    near_first, near_middle, near_last = near
    same_side = (
        _sum_near(near_first, first),
        _sum_near(near_middle, middle),
        _sum_near(near_last, last),
    )
    past_lock = (
        _sum_near(near_first, first, 180.0),
        _sum_near(near_middle, 2.0 * lock, -middle),
        _sum_near(near_last, last, 180.0),
    )
    return same_side if dist(same_side, near) <= dist(past_lock, near) else past_lock


def _sum_near(goal: float, *angles: float) -> float:
    """The sum of the angles, moved by whole turns to be closest to the goal."""
    whole_turns = round((goal - sum(angles)) / 360.0)
    return fsum((*angles, 360.0 * whole_turns))  # fsum rounds only once
