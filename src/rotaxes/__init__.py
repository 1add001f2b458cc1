"""Pitch, yaw and roll to axes and OpenGL matrices. `rotaxes.core` opens with the convention."""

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

__all__ = [
    "ORDERS",
    "Axes",
    "Order",
    "Vector3",
    "angles_to_axes",
    "angles_to_modelview",
    "axes_to_modelview",
    "rotation_x",
    "rotation_y",
    "rotation_z",
]
