"""Euler angles to left, up and forward axes and OpenGL matrices, and back.

- Right-handed, column vectors, degrees. Seen from the tip of its axis, a positive angle
  turns counter-clockwise.
- An object has three axes of its own, the columns of its matrix. Unrotated, left is +X,
  up is +Y and forward is +Z.
- `angles` is always (about X, about Y, about Z). With Y up, that is (pitch, yaw, roll).
  For ROS and aircraft it is (roll, pitch, yaw), and the order is "zyx".
- `order` is the matrix product, read left to right like glRotatef calls: "xyz" is Rx Ry Rz.
  With Y up, yaw first and then pitch is "yxz". Positive pitch tips down, and positive yaw
  turns left.
- "Three numbers in any container" means a tuple, a list, an iterator, an array of 3, 3x1 or
  1x3, another library's vector, or an object that has only x, y and z. In a signature,
  `Numbers` marks an argument that takes such a container.
- Bad input raises TypeError or ValueError, and the message names the argument.

>>> angles_to_axes((0, 90, 0)).forward
Vector3(x=1.0, y=0.0, z=0.0)
"""

# The value types load first, since their operators and the readers need each other.
from .vector import Vector3  # isort: skip
from .axes import Axes  # isort: skip
from . import formulas as formulas  # an attribute that editors can see
from ._read.scalars import ORDERS, Order
from .angles import axes_to_angles, axes_to_sequence, sequence_to_axes
from .camera import axes_to_view, look_at, view_to_camera
from .core import (
    angles_to_axes,
    angles_to_modelview,
    axes_to_modelview,
    rotation_x,
    rotation_y,
    rotation_z,
)
from .matrices import matrix_to_axes, matrix_to_parts, modelview_to_axes, modelview_to_parts
from .quaternions import axes_to_quaternion, quaternion_to_axes
from .svg import axes_to_svg
from .turns import (
    angle_between,
    axes_to_axis_angle,
    axes_to_rotvec,
    axis_angle_to_axes,
    rotvec_to_axes,
    shortest_turn,
    slerp,
)

__version__ = "3.0.2"  # the build reads it here

__all__ = [
    "ORDERS", "Axes", "Order", "Vector3", "angle_between", "angles_to_axes", "angles_to_modelview",
    "axes_to_angles", "axes_to_axis_angle", "axes_to_modelview", "axes_to_quaternion",
    "axes_to_rotvec", "axes_to_sequence", "axes_to_svg", "axes_to_view", "axis_angle_to_axes",
    "look_at", "matrix_to_axes", "matrix_to_parts", "modelview_to_axes", "modelview_to_parts",
    "quaternion_to_axes", "rotation_x", "rotation_y", "rotation_z", "rotvec_to_axes",
    "sequence_to_axes", "shortest_turn", "slerp", "view_to_camera",
]  # fmt: skip
