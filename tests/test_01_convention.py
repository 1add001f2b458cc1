"""The convention: single axes, the six orders, and the layout of the GL array.

Each list of triples in this file is the columns of a matrix: left, up and forward.
"""

import math

from rotaxes import (
    ORDERS,
    angles_to_axes,
    angles_to_modelview,
    axes_to_modelview,
    axis_angle_to_axes,
    rotation_x,
    rotation_y,
    rotation_z,
)
from support.helpers import (
    IDENTITY,
    distance,
    each,
    every_order,
    flat,
    flaw,
    grid_sample,
    is_clean,
    random_triples,
)


def test_there_are_six_orders():
    assert ORDERS == ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx")


@every_order
def test_unrotated_left_is_x_up_is_y_and_forward_is_z(order):
    assert distance(angles_to_axes((0, 0, 0), order), IDENTITY) == 0


def test_positive_pitch_tips_forward_down():
    assert distance(angles_to_axes((90, 0, 0)), [(1, 0, 0), (0, 0, 1), (0, -1, 0)]) == 0


def test_positive_yaw_turns_forward_to_the_left():
    assert distance(angles_to_axes((0, 90, 0)), [(0, 0, -1), (0, 1, 0), (1, 0, 0)]) == 0


def test_positive_roll_lifts_the_left_side():
    assert distance(angles_to_axes((0, 0, 90)), [(0, 1, 0), (-1, 0, 0), (0, 0, 1)]) == 0


@each("degrees", [-170, -100, -20, 10, 50, 110, 160])
def test_single_axis_rotations_follow_their_tables(degrees):
    s, c = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    assert distance(rotation_x(degrees), [(1, 0, 0), (0, c, s), (0, -s, c)]) < 1e-15
    assert distance(rotation_y(degrees), [(c, 0, -s), (0, 1, 0), (s, 0, c)]) < 1e-15
    assert distance(rotation_z(degrees), [(c, s, 0), (-s, c, 0), (0, 0, 1)]) < 1e-15


@every_order
def test_angles_are_about_x_y_and_z_whatever_the_order(order):
    assert angles_to_axes((20, 0, 0), order) == rotation_x(20)
    assert angles_to_axes((0, 20, 0), order) == rotation_y(20)
    assert angles_to_axes((0, 0, 20), order) == rotation_z(20)


@every_order
def test_an_order_is_the_product_of_its_three_matrices_left_to_right(order):
    for x, y, z in grid_sample(400):
        about = {"x": rotation_x(x), "y": rotation_y(y), "z": rotation_z(z)}
        a, b, c = (about[letter] for letter in order)
        assert distance(angles_to_axes((x, y, z), order), a @ b @ c) < 4e-16


def test_the_last_named_axis_turns_a_vector_first():
    assert tuple(angles_to_axes((90, 90, 0), "xyz") @ (1, 0, 0)) == (0, 1, 0)
    assert tuple(angles_to_axes((90, 90, 0), "zyx") @ (1, 0, 0)) == (0, 0, -1)


@every_order
def test_an_order_is_intrinsic_from_left_to_right_and_extrinsic_from_right_to_left(order):
    angles, slots = (10, 20, 30), ["xyz".index(letter) for letter in order]
    intrinsic = extrinsic = IDENTITY
    for i in slots:  # about the object's own axes, as they stand after the turns so far
        intrinsic = axis_angle_to_axes(intrinsic[i], angles[i]) @ intrinsic
    for i in reversed(slots):  # about the world's axes
        extrinsic = axis_angle_to_axes(IDENTITY[i], angles[i]) @ extrinsic
    assert distance([intrinsic, extrinsic], [angles_to_axes(angles, order)] * 2) < 1e-15


def test_the_default_order_is_xyz():
    assert angles_to_axes((10, 20, 30)) == angles_to_axes((10, 20, 30), "xyz")


@every_order
def test_axes_are_unit_length_perpendicular_and_right_handed(order):
    assert max(flaw(angles_to_axes(angles, order)) for angles in random_triples(200)) < 1e-15


def test_the_16_floats_are_left_up_forward_and_the_position_in_four_each():
    expected = (
         0.353553,  0.926777, 0.126826, 0,  # left
        -0.612372,  0.126826, 0.780330, 0,  # up
         0.707107, -0.353553, 0.612372, 0,  # forward
         0,         0,        0,        1,  # the position, which is the origin by default
    )  # fmt: skip
    direct = angles_to_modelview((30, 45, 60))
    packed = axes_to_modelview(angles_to_axes((30, 45, 60)))
    for modelview in direct, packed:
        assert type(modelview) is tuple
        assert is_clean(modelview)
        assert distance(modelview, expected) < 5e-7
        assert modelview[3::4] == (0, 0, 0, 1)


@every_order
def test_the_direct_path_gives_the_same_bits_as_the_path_through_axes(order):
    for angles in random_triples(50) + grid_sample(50):
        direct = angles_to_modelview(angles, order, (1.5, -2, 3))
        packed = axes_to_modelview(angles_to_axes(angles, order), (1.5, -2, 3))
        assert [*map(float.hex, flat(direct))] == [*map(float.hex, packed)]
