"""Every argument that the input rules govern, as a call with that argument left open."""

import rotaxes as rx
from rotaxes import Axes
from support.helpers import TURN, each


def before_the_operator(axes):
    return axes @ TURN


def as_a_camera(axes):
    return rx.axes_to_view(axes, (1, 2, 3))


# (the name that an error must give, the call)
VECTOR_ARGUMENTS = [
    ("angles", lambda v: rx.angles_to_axes(v)),
    ("angles", lambda v: rx.angles_to_modelview(v, "ZYX")),
    ("position", lambda v: rx.angles_to_modelview((1, 2, 3), "ZYX", v)),
    ("position", lambda v: rx.axes_to_modelview(TURN, v)),
    ("axes.up", lambda v: rx.axes_to_modelview(Axes((1, 0, 0), v, (0, 0, 1)))),
    ("vector", lambda v: TURN @ v),
    ("other", lambda v: TURN.left + v),
    ("other", lambda v: TURN.left - v),
    ("other", lambda v: TURN.left.dot(v)),
    ("other", lambda v: TURN.left.cross(v)),
    ("near", lambda v: rx.axes_to_angles(TURN, near=v)),
    ("axis", lambda v: rx.axis_angle_to_axes(v, 40)),
    ("position", lambda v: rx.look_at(v, (1, 2, 4))),
    ("target", lambda v: rx.look_at((1, 2, 4), v)),
    ("up", lambda v: rx.look_at((0, 0, 0), (1, 2, 4), v)),
    ("eye", lambda v: rx.axes_to_view(TURN, v)),
    ("angles", lambda v: rx.sequence_to_axes(v, "zxz")),
    ("near", lambda v: rx.axes_to_sequence(TURN, "zxz", near=v)),
    ("rotvec", lambda v: rx.rotvec_to_axes(v)),
    ("start", lambda v: rx.shortest_turn(v, (1, 2, 4))),
    ("end", lambda v: rx.shortest_turn((1, 2, 4), v)),
]
SCALE_ARGUMENTS = [  # each takes a vector, or one number
    ("scale", lambda v: rx.angles_to_modelview((1, 2, 3), scale=v)),
    ("scale", lambda v: rx.axes_to_modelview(TURN, scale=v)),
]
NUMBER_ARGUMENTS = [
    ("degrees", rx.rotation_x),
    ("degrees", rx.rotation_y),
    ("degrees", rx.rotation_z),
    ("factor", lambda n: TURN.left * n),
    ("divisor", lambda n: TURN.left / n),
    ("degrees", lambda n: rx.axis_angle_to_axes((1, 2, 3), n)),
    ("t", lambda n: rx.slerp(TURN, TURN.inverse(), n)),
    ("tolerance", lambda n: rx.axes_to_angles(TURN, tolerance=n)),
    ("tolerance", lambda n: rx.axes_to_sequence(TURN, "zxz", tolerance=n)),
    ("scale[1]", lambda n: rx.axes_to_modelview(TURN, scale=(1, n, 1))),
    ("scale[1]", lambda n: rx.angles_to_modelview((1, 2, 3), scale=(1, n, 1))),
    ("near[2]", lambda n: rx.axes_to_quaternion(TURN, "wxyz", near=(1, 2, n, 4))),
    ("view[12]", lambda n: rx.view_to_camera((*rx.axes_to_modelview(TURN)[:12], n, 0, 0, 1))),
    ("quaternion[2]", lambda n: rx.quaternion_to_axes((1, 2, n, 4), "wxyz")),
    ("matrix[12]", lambda n: rx.modelview_to_axes((*rx.axes_to_modelview(TURN)[:12], n, 0, 0, 1))),
    ("rows[0][3]", lambda n: rx.matrix_to_parts([(1, 0, 0, n), (0, 1, 0, 0), (0, 0, 1, 0)])),
    ("rows[2][2]", lambda n: rx.matrix_to_axes([(1, 0, 0), (0, 1, 0), (0, 0, n)])),
]
ORDER_ARGUMENTS = [
    lambda order: rx.angles_to_axes((10, 20, 30), order),
    lambda order: rx.angles_to_modelview((10, 20, 30), order, (1, 2, 3)),
    lambda order: rx.axes_to_angles(TURN, order, near=(400, 0, 0)),
]
SEQUENCE_AND_LAYOUT_ARGUMENTS = [
    lambda sequence: rx.sequence_to_axes((10, 20, 30), sequence),
    lambda sequence: rx.axes_to_sequence(TURN, sequence),
    lambda layout: rx.quaternion_to_axes((1, 2, 3, 4), layout),
    lambda layout: rx.axes_to_quaternion(TURN, layout),
]
OPERANDS = [lambda axes: TURN @ axes, before_the_operator]
AXES_ARGUMENTS = [
    rx.axes_to_modelview,
    *OPERANDS,
    rx.axes_to_angles,
    rx.axes_to_svg,
    rx.axes_to_axis_angle,
    lambda axes: rx.axes_to_quaternion(axes, "xyzw"),
    as_a_camera,
    rx.axes_to_rotvec,
    lambda axes: rx.axes_to_sequence(axes, "zxz"),
    lambda axes: rx.angle_between(axes, TURN),
    lambda axes: rx.angle_between(TURN, axes),
    lambda axes: rx.slerp(axes, TURN, 0.5),
    lambda axes: rx.slerp(TURN, axes, 0.5),
]

every_vector = each("name call", VECTOR_ARGUMENTS)
every_number = each("name call", NUMBER_ARGUMENTS)
every_argument = each(
    "call",
    [
        *(call for _, call in VECTOR_ARGUMENTS + SCALE_ARGUMENTS + NUMBER_ARGUMENTS),
        *ORDER_ARGUMENTS,
        *SEQUENCE_AND_LAYOUT_ARGUMENTS,
        *AXES_ARGUMENTS,
        rx.matrix_to_axes,
        rx.matrix_to_parts,
        rx.modelview_to_axes,
        rx.modelview_to_parts,
        rx.view_to_camera,
        lambda q: rx.quaternion_to_axes(q, "xyzw"),
        lambda q: rx.axes_to_quaternion(TURN, "xyzw", near=q),
    ],
)
