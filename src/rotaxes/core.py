"""The main job: angles -> left, up and forward axes -> OpenGL's 16 floats, with checks."""

from typing import Any, Literal, SupportsFloat

from . import formulas
from ._axes import Axes as Axes
from ._axes import read_axes, wrap_axes
from ._checks import Numbers, read_angle, read_choice
from ._floats import Floats, columns
from ._vector import Vector3 as Vector3
from ._vector import read_vector

Order = Literal["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"]
ORDERS: tuple[Order, ...] = ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx")

Axes.__module__ = Vector3.__module__ = __name__  # pickles name this module, not a private one

_KNOWN = {order: order for order in ORDERS}
_ORIGIN = (0, 0, 0)


def angles_to_axes(angles: Numbers, order: Order | str = "xyz") -> Axes:
    """Where left, up and forward point after (pitch, yaw, roll) in degrees.

    >>> angles_to_axes((30, 45, 0), "yxz") == rotation_y(45) @ rotation_x(30)
    True
    """
    return wrap_axes(_columns(angles, order))


def angles_to_modelview(
    angles: Numbers, order: Order | str = "xyz", position: Numbers = _ORIGIN
) -> tuple[float, ...]:
    """The GL_MODELVIEW array, with no objects made on the way: the per-frame path.

    >>> angles_to_modelview((0, 0, 90), position=(5, 6, 7))
    (0.0, 1.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 5.0, 6.0, 7.0, 1.0)
    """
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = _columns(angles, order)
    if position is _ORIGIN:
        return lx, ly, lz, 0.0, ux, uy, uz, 0.0, fx, fy, fz, 0.0, 0.0, 0.0, 0.0, 1.0
    x, y, z = read_vector(position, "position")
    return lx, ly, lz, 0.0, ux, uy, uz, 0.0, fx, fy, fz, 0.0, x + 0.0, y + 0.0, z + 0.0, 1.0


def axes_to_modelview(axes: Axes, position: Numbers = _ORIGIN) -> tuple[float, ...]:
    """Pack axes and a position as GL_MODELVIEW. Scale in the axes passes through.

    >>> axes_to_modelview(rotation_z(30)) == angles_to_modelview((0, 0, 30))
    True
    """
    return formulas.axes_to_modelview(
        columns(read_axes(axes, "axes")), read_vector(position, "position")
    )


def rotation_x(degrees: SupportsFloat) -> Axes:
    """Pitch: a positive angle tips forward down.

    >>> rotation_x(90).forward
    Vector3(x=0.0, y=-1.0, z=0.0)
    """
    return wrap_axes(formulas.angles_to_axes((read_angle(degrees, "degrees"), 0.0, 0.0)))


def rotation_y(degrees: SupportsFloat) -> Axes:
    """Yaw: a positive angle turns forward to where left was.

    >>> rotation_y(90).forward
    Vector3(x=1.0, y=0.0, z=0.0)
    """
    return wrap_axes(formulas.angles_to_axes((0.0, read_angle(degrees, "degrees"), 0.0)))


def rotation_z(degrees: SupportsFloat) -> Axes:
    """Roll: a positive angle lifts the left side.

    >>> rotation_z(90).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    return wrap_axes(formulas.angles_to_axes((0.0, 0.0, read_angle(degrees, "degrees"))))


def _columns(angles: Any, order: Any) -> tuple[Floats, ...]:
    """formulas.angles_to_axes, with checks."""
    # The usual input goes straight to the formula, which itself fails on NaN and infinity.
    # The readers cost a third of the bare formula, so they see only the rest.
    if angles.__class__ is tuple or angles.__class__ is list:
        try:
            x, y, z = angles
            if x.__class__ is float and y.__class__ is float and z.__class__ is float:
                return formulas.angles_to_axes(angles, _KNOWN[order])
        except (KeyError, OverflowError, TypeError, ValueError):
            pass
    angles = read_vector(angles, "angles", read_angle)
    return formulas.angles_to_axes(angles, read_choice(order, "order", ORDERS))
