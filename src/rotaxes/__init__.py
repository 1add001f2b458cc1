"""Pitch, yaw and roll to axes and OpenGL matrices. `rotaxes.formulas` opens with the convention."""

from .angles import axes_to_angles
from .camera import axes_to_view, look_at
from .core import (
    ORDERS,
    Axes,
    Order,
    Vector3,
    angles_to_axes,
    angles_to_modelview,
    axes_to_modelview,
    rotation_x,
    rotation_y,
    rotation_z,
)
from .matrices import matrix_to_axes, modelview_to_axes
from .quaternions import (
    axes_to_axis_angle,
    axes_to_quaternion,
    axis_angle_to_axes,
    quaternion_to_axes,
    slerp,
)
from .svg import axes_to_svg

__all__ = [
    "ORDERS",
    "Axes",
    "Order",
    "Vector3",
    "angles_to_axes",
    "angles_to_modelview",
    "axes_to_angles",
    "axes_to_axis_angle",
    "axes_to_modelview",
    "axes_to_quaternion",
    "axes_to_svg",
    "axes_to_view",
    "axis_angle_to_axes",
    "look_at",
    "matrix_to_axes",
    "modelview_to_axes",
    "quaternion_to_axes",
    "rotation_x",
    "rotation_y",
    "rotation_z",
    "slerp",
]
