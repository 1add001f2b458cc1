"""Accuracy on the way from angles to axes, against the 60-digit reference."""

import itertools
import math

import pytest

import precise
from helpers import QUARTER_TURNS, every_order, flat, is_clean, random_triples
from rotaxes import angles_to_axes, angles_to_modelview, rotation_x, rotation_y, rotation_z


@every_order
def test_quarter_turns_give_exactly_zero_and_one(order):
    for angles in QUARTER_TURNS:
        expected = [precise.nearest_float(n) for row in precise.rows(angles, order) for n in row]
        assert set(expected) <= {-1, 0, 1}
        for turns in 0, -360, 360e9:
            assert flat(angles_to_axes([a + turns for a in angles], order).rows) == expected


def test_the_sine_of_30_degrees_is_one_half():
    assert rotation_z(30).left.y == 0.5


def test_multiples_of_30_and_45_degrees_are_correctly_rounded():
    for degrees in [*range(-720, 721, 30), *range(-720, 721, 45)]:
        s, c = map(precise.nearest_float, precise.sin_cos(degrees))
        assert tuple(rotation_z(degrees).left) == (c, s, 0)
        assert tuple(rotation_z(float(degrees)).left) == (c, s, 0)


@every_order
@pytest.mark.parametrize("limit", [1, 180, 360, 1e6, 1e15, 1e300])
def test_the_error_is_at_most_4e_16_at_any_size_of_angle(order, limit):
    for angles in random_triples(60, limit):
        assert precise.error(angles_to_axes(angles, order).rows, angles, order) <= 4e-16


def test_the_error_holds_on_both_sides_of_every_eighth_turn():
    for degrees, side in itertools.product(range(-360, 361, 45), (-math.inf, math.inf)):
        angle = math.nextafter(degrees, side)
        assert precise.error(rotation_x(angle).rows, (angle, 0, 0)) <= 4e-16


@pytest.mark.parametrize("degrees", [2**53 + 1, -(10**30) - 7, 10**400 + 1])
def test_an_int_too_long_for_a_float_is_still_reduced_exactly(degrees):
    assert precise.error(angles_to_axes((degrees, 0, 0)).rows, (degrees, 0, 0)) <= 4e-16


@pytest.mark.parametrize("degrees", [1e-10, -1e-10, 1e-20, -1e-20, 1e-300, -1e-300])
def test_a_tiny_angle_keeps_its_relative_precision(degrees):
    assert math.isclose(rotation_z(degrees).left.y, precise.sin_cos(degrees)[0], rel_tol=4e-16)


@every_order
def test_no_result_holds_a_negative_zero(order):
    for angles in itertools.product((0.0, -0.0, 90, -90, 180, -180, -1e-200), repeat=3):
        assert is_clean(angles_to_axes(angles, order))
        assert is_clean(angles_to_modelview(angles, order, (-0.0, -0.0, -0.0)))


@pytest.mark.parametrize("rotation", [rotation_x, rotation_y, rotation_z])
def test_single_axis_rotations_and_their_products_hold_no_negative_zero(rotation):
    for degrees in 0, -0.0, 90, -90, 180, -180:
        axes = rotation(degrees)
        assert is_clean([axes, axes.inverse(), axes @ axes, axes @ (0, 0, 0), -axes.left])
