"""The main job: angles -> left, up and forward axes -> OpenGL's 16 floats, with checks."""

from __future__ import annotations

from math import isfinite
from typing import Any, SupportsFloat

from . import formulas
from ._maths import Floats, Matrix
from ._read import Numbers
from ._read.rotations import read_axes
from ._read.scalars import ORDERS, SPELLINGS, Order, read_angle, read_order
from ._read.vectors import read_scale, read_vector
from .axes import Axes, new_axes, wrap_axes
from .vector import Vector3

__all__ = [  # released programs and pickles look for the value types here too
    "ORDERS", "Axes", "Order", "Vector3", "angles_to_axes", "angles_to_modelview",
    "axes_to_modelview", "rotation_x", "rotation_y", "rotation_z",
]  # fmt: skip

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
    return wrap_axes(_matrix(angles, order))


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
        return _scaled_modelview(_matrix(angles, order), position, scale)
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = _matrix(angles, order)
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
    matrix = read_axes(axes, "axes")
    if scale is not _UNSCALED:
        return _scaled_modelview(matrix, position, scale)
    where = _ORIGIN if position is _ORIGIN else read_vector(position, "position")
    return formulas.axes_to_modelview(matrix, where)


def rotation_x(degrees: SupportsFloat) -> Axes:
    """About X (pitch, with Y up): a positive angle tips the forward axis down.

    >>> rotation_x(90).forward
    Vector3(x=0.0, y=-1.0, z=0.0)
    """
    return new_axes(formulas.rotation_x(read_angle(degrees, "degrees")))


def rotation_y(degrees: SupportsFloat) -> Axes:
    """About Y (yaw, with Y up): a positive angle swings the forward axis toward left.

    >>> rotation_y(90).forward
    Vector3(x=1.0, y=0.0, z=0.0)
    """
    return new_axes(formulas.rotation_y(read_angle(degrees, "degrees")))


def rotation_z(degrees: SupportsFloat) -> Axes:
    """About Z (roll, with Y up): a positive angle lifts the left side.

    >>> rotation_z(90).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    return new_axes(formulas.rotation_z(read_angle(degrees, "degrees")))


def _matrix(angles: Any, order: Any) -> Matrix:
    """The main job's own shortcut, for finite floats and ints. The last line is the whole job."""
    if angles.__class__ is tuple or angles.__class__ is list:
        try:
            x, y, z = angles
            if (
                (x.__class__ is float or x.__class__ is int)
                and (y.__class__ is float or y.__class__ is int)
                and (z.__class__ is float or z.__class__ is int)
                and isfinite(x + y + z)
            ):
                return formulas.angles_to_axes(angles, SPELLINGS[order])
        except (KeyError, OverflowError, TypeError, ValueError):
            pass
    return formulas.angles_to_axes(read_vector(angles, "angles", read_angle), read_order(order))


def _scaled_modelview(matrix: Matrix, position: Numbers, scale: SupportsFloat | Numbers) -> Floats:
    """formulas.axes_to_modelview, with each axis multiplied by its scale."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    kx, ky, kz = read_scale(scale)
    px, py, pz = read_vector(position, "position")
    modelview = (
        lx*kx + 0.0,  ly*kx + 0.0,  lz*kx + 0.0,  0.0,
        ux*ky + 0.0,  uy*ky + 0.0,  uz*ky + 0.0,  0.0,
        fx*kz + 0.0,  fy*kz + 0.0,  fz*kz + 0.0,  0.0,
        px + 0.0,     py + 0.0,     pz + 0.0,     1.0,
    )  # fmt: skip
    # The sum is the quick test. It can overflow though no entry does, so the entries decide.
    if isfinite(sum(modelview)) or all(map(isfinite, modelview)):
        return modelview
    raise ValueError(f"the result overflows: wanted smaller axes or scale, got scale {kx, ky, kz}")
