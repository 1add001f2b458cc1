"""Quaternions, axis-angle and slerp."""

import itertools
import math

import pytest

import rotaxes as rx
from rotaxes import (
    axes_to_axis_angle,
    axes_to_quaternion,
    axis_angle_to_axes,
    quaternion_to_axes,
    slerp,
)
from support import precise
from support.helpers import (
    IDENTITY,
    QUARTER_TURNS,
    TURN,
    distance,
    each,
    every_order,
    flaw,
    is_clean,
    random_triples,
    rotations,
)

EXTREMES = [
    axis_angle_to_axes(axis, degrees)
    for axis in [*random_triples(10), (0, -1, 2), (0, 0, -1)]
    for k in range(17)
    for degrees in (10.0**-k, 180 - 10.0**-k)
]
ROTATIONS = rotations(200) + EXTREMES


def test_the_identity_has_w_equal_to_1_in_either_layout():
    assert axes_to_quaternion(IDENTITY, "wxyz") == (1, 0, 0, 0)
    assert axes_to_quaternion(IDENTITY, "xyzw") == (0, 0, 0, 1)


def test_a_quaternion_is_the_cosine_and_the_axis_times_the_sine_of_half_the_angle():
    for degrees in range(5, 180, 10):
        s, c = math.sin(math.radians(degrees / 2)), math.cos(math.radians(degrees / 2))
        axes, quaternion = (
            axis_angle_to_axes((2, -3, 6), degrees),
            (c, s * 2 / 7, -s * 3 / 7, s * 6 / 7),
        )
        assert distance(axes_to_quaternion(axes, "wxyz"), quaternion) < 1e-15
        assert distance(quaternion_to_axes(quaternion, "wxyz"), axes) < 1e-15


@each("layout", ["xyzw", "wxyz"])
def test_quaternions_are_unit_with_w_not_negative_and_round_trip_within_2e_15(layout):
    for axes in ROTATIONS:
        quaternion = axes_to_quaternion(axes, layout)
        back = quaternion_to_axes(quaternion, layout)
        assert abs(math.hypot(*quaternion) - 1) < 4e-16
        assert quaternion[layout.index("w")] >= 0
        assert distance(back, axes) <= 2e-15
        assert is_clean([quaternion, back])


@each("axis", [(-2, 3, 6), (2, -6, 3), (0, -3, 4), (0, 3, -4), (0, 0, -1)])
def test_at_a_half_turn_the_first_non_zero_part_is_positive(axis):
    length = math.copysign(math.hypot(*axis), next(filter(None, axis)))
    unit, axes = [n / length for n in axis], axis_angle_to_axes(axis, 180)
    assert distance(axes_to_quaternion(axes, "wxyz"), (0, *unit)) < 4e-16
    assert distance(axes_to_axis_angle(axes), (unit, 180)) < 4e-16


@every_order
def test_a_quaternion_a_little_too_long_still_gives_exact_axes_and_angles(order):
    axes = quaternion_to_axes((0, 0.70710695, 0, -0.70710695), "wxyz")
    assert distance(axes, [(0, 0, -1), (0, -1, 0), (-1, 0, 0)]) == 0
    assert tuple(rx.axes_to_angles(axes, "xyz")) == (180, -90, 0)
    for angles in QUARTER_TURNS:
        axes = rx.angles_to_axes(angles, order)
        long = [part * 1.00000024 for part in axes_to_quaternion(axes, "wxyz")]
        assert quaternion_to_axes(long, "wxyz") == axes


@each("size", [5e-324, 1e-200, 3, 1e200, 1.7e308])
def test_a_quaternion_or_an_axis_may_have_any_length_but_zero(size):
    cycle = [(0, 1, 0), (0, 0, 1), (1, 0, 0)]
    assert distance(quaternion_to_axes([-size] * 4, "xyzw"), cycle) == 0
    assert distance(axis_angle_to_axes([size] * 3, 120), cycle) == 0


def test_a_zero_quaternion_is_refused():
    with pytest.raises(ValueError, match="quaternion is zero"):
        quaternion_to_axes((0, 0, 0, 0), "wxyz")


def test_a_zero_axis_with_a_zero_angle_is_no_rotation_as_ase_and_vrml_files_write_it():
    for degrees in 0, 0.0, -0.0:
        assert repr(axis_angle_to_axes((0, 0, 0), degrees)) == repr(rx.rotation_x(0))


def test_a_zero_axis_with_any_other_angle_is_refused():
    for degrees in 90, -5e-324, 360:
        with pytest.raises(ValueError, match="axis is zero"):
            axis_angle_to_axes((0, 0, 0), degrees)


def test_a_zero_angle_does_not_excuse_an_axis_that_is_not_three_finite_numbers():
    for axis in (math.nan, 0, 0), (0, 0), None:
        with pytest.raises((TypeError, ValueError), match=r"^axis"):
            axis_angle_to_axes(axis, 0)


@each("value", [(1, 0, 0), (1, 0, 0, 0, 0), "1000", {1, 2, 3, 4}])
def test_a_quaternion_is_four_numbers_in_order(value):
    with pytest.raises((TypeError, ValueError), match="quaternion must be 4 numbers"):
        quaternion_to_axes(value, "wxyz")


@each("convert value", [(axes_to_quaternion, TURN), (quaternion_to_axes, (1, 2, 3, 4))])
def test_the_layout_must_be_named_in_either_case(convert, value):
    assert convert(value, "WXYZ") == convert(value, "wxyz") != convert(value, "xyzw")
    with pytest.raises(TypeError, match="layout"):
        convert(value)
    with pytest.raises(ValueError, match="layout must be one of xyzw, wxyz, got 'xyz'"):
        convert(value, "xyz")


@each("degrees", [0, 30, 90, -135, 12.3, 1e-20, 1e6])
def test_a_turn_about_x_y_or_z_is_that_single_axis_rotation_bit_for_bit(degrees):
    assert axis_angle_to_axes((3, 0, 0), degrees) == rx.rotation_x(degrees)
    assert axis_angle_to_axes((0, 0.1, 0), degrees) == rx.rotation_y(degrees)
    assert axis_angle_to_axes((0, 0, -7), degrees) == rx.rotation_z(-degrees)


@each("degrees", [0.26, 0.3, 1, 3])
def test_a_small_turn_keeps_the_digits_of_one_minus_its_cosine(degrees):
    _, cosine = precise.sin_cos(degrees)
    left = axis_angle_to_axes((1, 1, 0), degrees).left
    assert math.isclose(left.y, (1 - cosine) / 2, rel_tol=1e-15)  # Rodrigues' x y (1 - cos)


def test_whole_turns_about_any_axis_are_exactly_no_rotation():
    for axis in random_triples(100):
        assert distance([axis_angle_to_axes(axis, d) for d in (0, -720)], [IDENTITY] * 2) == 0


def test_axis_angle_is_unit_and_within_180_and_round_trips_within_2e_15():
    for axes in ROTATIONS:
        axis, degrees = axes_to_axis_angle(axes)
        back = axis_angle_to_axes(axis, degrees)
        assert abs(math.hypot(*axis) - 1) < 4e-16
        assert 0 <= degrees <= 180
        assert distance(back, axes) <= 2e-15
        assert is_clean([axis, degrees, back])


def test_the_identity_is_0_degrees_about_x_and_a_tiny_turn_keeps_its_axis():
    assert axes_to_axis_angle(IDENTITY) == (rx.Vector3(1, 0, 0), 0)
    axis, degrees = axes_to_axis_angle(rx.rotation_z(-1e-200))
    assert axis == rx.Vector3(0, 0, -1)
    assert math.isclose(degrees, 1e-200, rel_tol=1e-15)


def test_slerp_starts_and_ends_exactly():
    for end in ROTATIONS[::20]:
        assert (slerp(TURN, end, 0), slerp(TURN, end, 1)) == (TURN, end)


@each("apart", [0, 1e-14, 1e-7, 0.1, 80, 179.999999])
@each("t", [-1, 0.25, 0.5, 0.9, 2])
def test_slerp_turns_at_constant_speed_between_equal_close_or_far_ends_and_beyond(apart, t):
    result = slerp(TURN, TURN @ rx.rotation_y(apart), t)
    assert distance(result, TURN @ rx.rotation_y(apart * t)) < 2e-15


def test_slerp_takes_the_shortest_arc():
    assert distance(slerp(rx.rotation_z(170), rx.rotation_z(-170), 0.5), rx.rotation_z(180)) < 1e-15


def test_slerp_between_opposite_ends_keeps_to_one_of_the_two_arcs():
    end = TURN @ rx.rotation_y(180)
    path = [slerp(TURN, end, t / 4) for t in range(5)]
    arcs = [[TURN @ rx.rotation_y(way * t) for t in range(5)] for way in (45, -45)]
    assert min(distance(path, arc) for arc in arcs) < 2e-15


def test_slerp_fed_its_own_result_does_not_drift():
    axes = TURN
    for target in ROTATIONS[:300]:
        axes = slerp(axes, target, 0.1)
        assert flaw(axes) < 3e-15


def test_a_t_so_large_that_the_angle_overflows_is_refused():
    with pytest.raises(ValueError, match="t times the angle is non-finite"):
        slerp(IDENTITY, TURN, 1e308)


@each("layout", ["xyzw", "wxyz"])
def test_with_near_a_track_keeps_its_sign_as_w_crosses_zero(layout):
    previous = None
    for degrees in range(0, 800, 20):
        s, c = math.sin(math.radians(degrees / 2)), math.cos(math.radians(degrees / 2))
        truth = {"w": c, "x": s * 2 / 7, "y": -s * 3 / 7, "z": s * 6 / 7}
        axes = axis_angle_to_axes((2, -3, 6), degrees)
        previous = axes_to_quaternion(axes, layout, near=previous)
        assert distance(previous, [truth[part] for part in layout]) < 2e-15
        assert is_clean(previous)


def test_any_part_of_near_can_choose_the_sign_and_a_zero_near_is_refused():
    axes = axis_angle_to_axes((1, 1, 1), 120)
    for i, size in itertools.product(range(4), (5e-324, 1.7e308)):
        near = [-size if j == i else 0 for j in range(4)]
        assert axes_to_quaternion(axes, "xyzw", near=near) == (-0.5, -0.5, -0.5, -0.5)
    assert axes_to_quaternion(IDENTITY, "xyzw", near=(1, 0, 0, 0)) == (0, 0, 0, 1)  # a tie
    with pytest.raises(ValueError, match="near is zero"):
        axes_to_quaternion(axes, "xyzw", near=(0, 0, 0, 0))
