"""The main job: angles -> left, up and forward axes -> OpenGL's 16 floats, with checks."""

from math import isfinite
from typing import Any, Literal, SupportsFloat

from . import formulas
from ._axes import Axes as Axes
from ._axes import read_axes, wrap_axes
from ._checks import Numbers, read_angle, read_choice, read_number
from ._errors import shape_of
from ._floats import Floats, columns
from ._vector import Vector3 as Vector3
from ._vector import read_vector

Order = Literal["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"]
ORDERS: tuple[Order, ...] = ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx")

Axes.__module__ = Vector3.__module__ = __name__  # pickles name this module, not a private one

_KNOWN = {spelling: order for order in ORDERS for spelling in (order, order.upper())}
_ORIGIN, _UNSCALED = (0, 0, 0), (1, 1, 1)


def angles_to_axes(angles: Numbers, order: Order | str = "xyz") -> Axes:
    """Where left, up and forward point after turns about (X, Y, Z), in degrees.

    The slots are the same in every order. With Y up they are (pitch, yaw, roll). For ROS and
    aircraft they are (roll, pitch, yaw), and the order is "zyx".

    `order` is the matrix product, read left to right like glRotatef calls: "xyz" is Rx Ry Rz,
    which turns a vector about Z first. It is one of xyz, xzy, yxz, yzx, zxy, zyx.

    >>> angles_to_axes((30, 45, 0), "yxz") == rotation_y(45) @ rotation_x(30)
    True
    """
    return wrap_axes(_columns(angles, order))


def angles_to_modelview(
    angles: Numbers,
    order: Order | str = "xyz",
    position: Numbers = _ORIGIN,
    scale: SupportsFloat | Numbers = _UNSCALED,
) -> tuple[float, ...]:
    """The GL_MODELVIEW array that places an object, by the fastest path. Not for a camera.

    >>> angles_to_modelview((0, 0, 90), position=(5, 6, 7))
    (0.0, 1.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 5.0, 6.0, 7.0, 1.0)
    """
    if scale is not _UNSCALED:
        return _pack(_columns(angles, order), position, scale)
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = _columns(angles, order)
    if position is _ORIGIN:  # packed here, as these floats are free of -0.0 already
        return lx, ly, lz, 0.0, ux, uy, uz, 0.0, fx, fy, fz, 0.0, 0.0, 0.0, 0.0, 1.0
    x, y, z = read_vector(position, "position")
    return lx, ly, lz, 0.0, ux, uy, uz, 0.0, fx, fy, fz, 0.0, x + 0.0, y + 0.0, z + 0.0, 1.0


def axes_to_modelview(
    axes: Axes, position: Numbers = _ORIGIN, scale: SupportsFloat | Numbers = _UNSCALED
) -> tuple[float, ...]:
    """glTranslatef, the axes as they are, then glScalef by one number or three.

    >>> axes_to_modelview(rotation_z(30)) == angles_to_modelview((0, 0, 30))
    True
    """
    return _pack(columns(read_axes(axes, "axes")), position, scale)


def rotation_x(degrees: SupportsFloat) -> Axes:
    """About X (pitch, with Y up): a positive angle tips the forward axis down.

    >>> rotation_x(90).forward
    Vector3(x=0.0, y=-1.0, z=0.0)
    """
    return wrap_axes(formulas.rotation_x(read_angle(degrees, "degrees")))


def rotation_y(degrees: SupportsFloat) -> Axes:
    """About Y (yaw, with Y up): a positive angle swings the forward axis toward left.

    >>> rotation_y(90).forward
    Vector3(x=1.0, y=0.0, z=0.0)
    """
    return wrap_axes(formulas.rotation_y(read_angle(degrees, "degrees")))


def rotation_z(degrees: SupportsFloat) -> Axes:
    """About Z (roll, with Y up): a positive angle lifts the left side.

    >>> rotation_z(90).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    return wrap_axes(formulas.rotation_z(read_angle(degrees, "degrees")))


def _columns(angles: Any, order: Any) -> tuple[Floats, ...]:
    """formulas.angles_to_axes, with checks."""
    # Finite floats and ints go straight to the formula.
    # The readers cost a third of the bare formula, so they see only the rest.
    if angles.__class__ is not tuple and angles.__class__ is not list:
        angles = read_vector(angles, "angles", read_angle)
    try:
        x, y, z = angles
        if (
            (x.__class__ is float or x.__class__ is int)
            and (y.__class__ is float or y.__class__ is int)
            and (z.__class__ is float or z.__class__ is int)
            and isfinite(x + y + z)
        ):
            return formulas.angles_to_axes(angles, _KNOWN[order])
    except (KeyError, OverflowError, TypeError, ValueError):
        pass
    angles = read_vector(angles, "angles", read_angle)
    return formulas.angles_to_axes(angles, read_choice(order, "order", ORDERS))


def _pack(axes: tuple[Floats, ...], position: Any, scale: Any) -> Floats:
    """formulas.axes_to_modelview, with checks and scale."""
    if scale is not _UNSCALED:
        is_one = hasattr(scale, "__float__") and not shape_of(scale)
        factors = (read_number(scale, "scale"),) * 3 if is_one else read_vector(scale, "scale")
        scaled = [(x * k, y * k, z * k) for (x, y, z), k in zip(axes, factors)]
        axes = tuple([read_vector(axis, "an axis times scale") for axis in scaled])
    where = (0.0, 0.0, 0.0) if position is _ORIGIN else read_vector(position, "position")
    return formulas.axes_to_modelview(axes, where)
