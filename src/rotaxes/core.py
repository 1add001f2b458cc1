"""The main job: angles -> left, up and forward axes -> OpenGL's 16 floats, with checks."""

from __future__ import annotations

from math import isfinite
from typing import Any, SupportsFloat

from . import formulas
from ._maths import Floats, Matrix
from ._read import Numbers
from ._read.rotations import read_axes
from ._read.scalars import SPELLINGS, Order, read_angle, read_order
from ._read.vectors import read_scale, read_vector
from .axes import Axes, new_axes, wrap_axes
from .vector import Vector3  # noqa: F401  # stored pickles look for Vector3 and Axes here

# The defaults. Testing for them with `is` spares a call the time of reading them.
_ORIGIN = 0, 0, 0
_UNSCALED = 1, 1, 1


def angles_to_axes(angles: Numbers, order: Order | str = "xyz") -> Axes:
    """Where an object's left, up and forward axes point after turns by three Euler angles.

    Args:
        angles: Degrees about X, Y and Z, in those slots whatever the order. Three numbers of
            any size, in any container. With Y up they are (pitch, yaw, roll): positive pitch
            tips down, and positive yaw turns left. For ROS and aircraft they are
            (roll, pitch, yaw).
        order: The matrix product, read left to right like glRotatef calls. "xyz" is Rx Ry Rz,
            which turns a vector about Z first. One of xyz, xzy, yxz, yzx, zxy, zyx.
            With Y up, yaw first and then pitch is "yxz". ROS and aircraft need "zyx".

    >>> left, up, forward = angles_to_axes((30, 90, 0), "yxz")
    >>> round(forward, 3)
    Vector3(x=0.866, y=-0.5, z=0.0)
    """
    return wrap_axes(_angles_to_matrix(angles, order))


def angles_to_modelview(
    angles: Numbers,
    order: Order | str = "xyz",
    position: Numbers = _ORIGIN,
    scale: SupportsFloat | Numbers = _UNSCALED,
) -> tuple[float, ...]:
    """The GL_MODELVIEW array that places an object. For a camera, use axes_to_view.

    This gives the same floats as angles_to_axes and then axes_to_modelview, in less time.

    Args:
        angles: Degrees about X, Y and Z, in those slots whatever the order. Three numbers of
            any size, in any container.
        order: The matrix product: "xyz" is Rx Ry Rz. One of xyz, xzy, yxz, yzx, zxy, zyx.
            With Y up, yaw first and then pitch is "yxz".
        position: Where the object's origin goes: three numbers in any container.
        scale: One factor, or three for the object's own X, Y and Z. Any sign is allowed.

    Returns:
        16 floats, column-major: left, up, forward and the position, in four each.

    >>> angles_to_modelview((0, 0, 90), position=(5, 6, 7), scale=2)
    (0.0, 2.0, 0.0, 0.0, -2.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0, 0.0, 5.0, 6.0, 7.0, 1.0)
    """
    matrix = _angles_to_matrix(angles, order)
    if scale is not _UNSCALED:
        return _scaled_modelview(matrix, position, scale)
    # For speed, this packs the floats itself. The formula has already rid the axes of -0.0.
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    if position is _ORIGIN:
        return lx, ly, lz, 0.0, ux, uy, uz, 0.0, fx, fy, fz, 0.0, 0.0, 0.0, 0.0, 1.0
    x, y, z = read_vector(position, "position")
    return lx, ly, lz, 0.0, ux, uy, uz, 0.0, fx, fy, fz, 0.0, x + 0.0, y + 0.0, z + 0.0, 1.0


def axes_to_modelview(
    axes: Axes, position: Numbers = _ORIGIN, scale: SupportsFloat | Numbers = _UNSCALED
) -> tuple[float, ...]:
    """The GL_MODELVIEW array that places an object with these axes. For a camera, use axes_to_view.

    It is the matrix of glTranslatef, then the rotation, then glScalef.

    Args:
        axes: An Axes. It is packed as it is, with any scale or mirror that it holds.
        position: Where the object's origin goes: three numbers in any container.
        scale: One factor, or three for the object's own X, Y and Z. Any sign is allowed.

    Returns:
        16 floats, column-major: left, up, forward and the position, in four each.

    >>> axes_to_modelview(rotation_z(90), (5, 6, 7))
    (0.0, 1.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 5.0, 6.0, 7.0, 1.0)
    """
    matrix = read_axes(axes, "axes")
    if scale is not _UNSCALED:
        return _scaled_modelview(matrix, position, scale)
    where = _ORIGIN if position is _ORIGIN else read_vector(position, "position")
    return formulas.axes_to_modelview(matrix, where)


def rotation_x(degrees: SupportsFloat) -> Axes:
    """Rx, a turn about X. With Y up, this is pitch.

    Args:
        degrees: A number of any size. A positive angle tips the forward axis down.

    >>> rotation_x(90).forward
    Vector3(x=0.0, y=-1.0, z=0.0)
    """
    return new_axes(formulas.rotation_x(read_angle(degrees, "degrees")))


def rotation_y(degrees: SupportsFloat) -> Axes:
    """Ry, a turn about Y. With Y up, this is yaw.

    Args:
        degrees: A number of any size. A positive angle swings the forward axis toward left.

    >>> rotation_y(90).forward
    Vector3(x=1.0, y=0.0, z=0.0)
    """
    return new_axes(formulas.rotation_y(read_angle(degrees, "degrees")))


def rotation_z(degrees: SupportsFloat) -> Axes:
    """Rz, a turn about Z. With Y up, this is roll.

    Args:
        degrees: A number of any size. A positive angle lifts the left side.

    >>> rotation_z(90).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    return new_axes(formulas.rotation_z(read_angle(degrees, "degrees")))


def _angles_to_matrix(angles: Any, order: Any) -> Matrix:
    """Read the arguments and apply the formula.

    The last line does that for any input. The rest is a shortcut for speed, by which a tuple or
    list of finite floats and ints skips the readers. It looks up only an order that is text,
    because hashing a deeply nested tuple would crash the interpreter.
    """
    if (angles.__class__ is tuple or angles.__class__ is list) and order.__class__ is str:
        try:
            x, y, z = angles
            if (
                (x.__class__ is float or x.__class__ is int)
                and (y.__class__ is float or y.__class__ is int)
                and (z.__class__ is float or z.__class__ is int)
                and isfinite(x + y + z)
            ):
                return formulas.angles_to_axes(angles, SPELLINGS[order])
        except (KeyError, OverflowError, ValueError):
            pass  # an unusual order, a huge int or a wrong length: the readers deal with each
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
