"""look_at and the view matrix."""

import itertools
import math
import sys
from fractions import Fraction

import pytest

from rotaxes import (
    Axes,
    Vector3,
    angles_to_axes,
    angles_to_modelview,
    axes_to_angles,
    axes_to_modelview,
    axes_to_view,
    look_at,
    modelview_to_axes,
    rotation_y,
    view_to_camera,
)
from support import precise
from support.helpers import (
    IDENTITY,
    TURN,
    direction,
    distance,
    each,
    flaw,
    float32,
    is_clean,
    random_triples,
    rotations,
    scaling,
    transformed,
)

ORIGIN = 0, 0, 0


def test_forward_points_at_the_target_with_no_roll():
    for pitch, yaw, _ in random_triples(100):
        expected = angles_to_axes((pitch * 85 / 180, yaw, 0), "yxz")
        assert distance(look_at((1, 2, 3), expected.forward * 7 + (1, 2, 3)), expected) < 1e-14


def test_up_need_be_neither_unit_nor_perpendicular():
    assert distance(look_at(ORIGIN, (2, 0, 0), (9, 0, 5)), [(0, 1, 0), (0, 0, 1), (1, 0, 0)]) == 0


def test_straight_down_keeps_left_on_x():
    axes = look_at((10, 38, 2), (10, 8, 2))
    assert distance(axes, [(1, 0, 0), (0, 0, 1), (0, -1, 0)]) == 0
    assert is_clean(axes)


@each(
    "up left",
    [
        ((0, 1, 0), (1, 0, 0)),
        ((0, 0, 1), (1, 0, 0)),
        ((1, 0, 0), (0, 1, 0)),
        ((1, 1, 0), (0, 0, 1)),
        ((1, 1, 1), (2, -1, -1)),
        ((3, 1, 2), (-3, 13, -2)),
    ],
)
def test_along_up_left_is_the_first_least_aligned_world_axis_made_perpendicular(up, left):
    for reach in 1, -2, 0.1, -0.7:
        axes = look_at(ORIGIN, [reach * n for n in up], up)
        assert distance(axes.left, direction(left)) < 1e-15


@each("k", range(0, 20))
def test_it_is_a_true_rotation_however_nearly_the_direction_runs_along_up(k):
    for up, nudge in zip(random_triples(20, 1), random_triples(20, 10.0**-k, seed=3)):
        for target in Vector3(*up) + nudge, nudge - Vector3(*up) * 3:
            axes = look_at(ORIGIN, target, up)
            assert flaw(axes) < 1e-15
            assert distance(axes.forward, direction(target)) < 4e-16
            assert axes.up.dot(up) > -1e-15


@each("tilt", [1e-8, 1e-20, 1e-300, 1e-319])
def test_the_smallest_real_tilt_off_up_still_sets_the_heading(tilt):
    assert tuple(look_at(ORIGIN, (tilt, -1, 0)).left) == (0, 0, -1)


@each("size", [5e-324, 1e-200, 1e200, 1.7e308])
def test_vectors_may_be_very_long_or_very_short(size):
    axes = look_at((-size, 0, -size), (size, 0, size), (0, size, 0))
    assert distance(axes, angles_to_axes((0, 45, 0))) < 4e-16


def test_a_target_at_the_position_or_a_zero_up_is_refused():
    with pytest.raises(ValueError, match=r"target must differ from position, got \(1.0, 2.0, 3.0"):
        look_at((1, 2, 3), (1, 2, 3))
    with pytest.raises(ValueError, match="up is zero"):
        look_at(ORIGIN, (1, 2, 3), (0, 0, 0))


def test_the_view_puts_the_eye_at_the_origin_looking_down_minus_z():
    for angles, eye in zip(random_triples(50), random_triples(50, 10, seed=3)):
        axes = angles_to_axes(angles)
        view = axes_to_view(axes, eye)
        point = *(axes @ (1, 2, 3) + eye), 1  # 1 to the left, 2 up, 3 ahead
        seen = [sum(m * p for m, p in zip(view[row::4], point)) for row in range(4)]
        assert distance(seen, (-1, 2, -3, 1)) < 2e-14


def test_the_view_is_a_tuple_of_floats_with_no_negative_zero():
    view = axes_to_view(IDENTITY, ORIGIN)
    assert view == (-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1)
    assert is_clean(view)


@each("up left", [((1, 2, 3), (13, -2, -3)), ((1, 1, 1), (2, -1, -1)), ((3, 1, 1), (-3, 10, -1))])
def test_along_up_allows_for_the_rounding_of_position_and_target(up, left):
    for position in (10.1, 20.2, 30.3), *random_triples(10), *random_triples(10, 1e6):
        for k in 0.1, 1, 2, -0.3:
            axes = look_at(position, Vector3(*up) * k + position, up)
            assert distance(axes.left, direction(left)) < 1e-8
            assert flaw(axes) < 1e-15


def test_along_up_rounding_does_not_change_which_world_axis_becomes_left():
    for up in (0.1 + 0.2, 0.3, 0.3), (math.cos(math.pi / 2), 1, 0), (1e-15, 1, 0):
        assert look_at(ORIGIN, up, up).left.x > 0.8
    assert look_at(ORIGIN, (1e-14, 1, 0), (1e-14, 1, 0)).left.z == 1


def test_a_tilt_beyond_the_rounding_of_position_and_target_sets_the_heading():
    assert tuple(look_at((1, 1, 1), (1 + 5e-15, 0, 1)).left) == (0, 0, -1)
    assert look_at((1 + 2e-16, 1, 1), (1 + 4e-16, 0, 1)).left.x == 1


@each("size", [2.0**-40, 2.0**40])
def test_what_counts_as_rounding_is_the_same_in_any_unit_of_length(size):
    for tilt, left in (5e-15, (0, 0, -1)), (2e-16, (1, 0, 0)):
        assert distance(look_at((size,) * 3, (size * (1 + tilt), 0, size)).left, left) < 1e-15
    assert look_at((size,) * 3, (size * (1 + 1.5e-15), 0, size)).left.x == 1  # both ends count


def test_view_to_camera_undoes_axes_to_view():
    for angles, eye in zip(random_triples(50), random_triples(50, 10, seed=3)):
        axes, back = camera = view_to_camera(axes_to_view(angles_to_axes(angles), eye))
        assert axes == angles_to_axes(angles)
        assert distance(back, eye) < 1e-14
        assert is_clean(camera)


def test_the_view_from_1_3_5_to_the_origin_gives_that_eye_and_its_angles():
    axes, eye = view_to_camera(axes_to_view(look_at((1, 3, 5), ORIGIN), (1, 3, 5)))
    assert distance(eye, (1, 3, 5)) < 2e-15
    assert distance(axes_to_angles(axes, "yxz"), (30.470, -168.690, 0)) < 5e-4


def test_the_eye_is_the_point_that_the_view_takes_to_the_origin_despite_scale_and_noise():
    exact = angles_to_modelview((10, 20, 30), position=(5, 6, 7), scale=(2, 3, 4))
    view = [round(n, 2) for n in exact]
    _, eye = view_to_camera(view)
    assert distance(transformed(view, eye), ORIGIN) < 4e-15


def test_a_view_that_stretches_height_gives_the_camera_that_faces_the_middle_of_the_screen():
    view = angles_to_modelview((25, 40, 0), position=(0, 0, -8), scale=(1, 3, 1))
    axes, eye = view_to_camera(view)
    assert distance(eye, (-4.661, 1.127, 5.554)) < 5e-4
    assert distance(axes.forward, (0.635, -0.154, -0.757)) < 5e-4  # by gluUnProject


def test_an_aspect_correction_before_the_turns_does_not_move_the_camera():
    # glTranslatef(0, 0, -12); glScalef(0.75, 1, 1); glRotatef(yaw, 0, 1, 0)
    for yaw in range(360):
        view = axes_to_modelview(scaling(0.75, 1, 1) @ rotation_y(yaw), (0, 0, -12))
        axes, eye = view_to_camera(view)
        s, c = math.sin(math.radians(yaw)), math.cos(math.radians(yaw))
        assert distance(axes, [(-c, 0, -s), (0, 1, 0), (s, 0, -c)]) < 1e-15
        assert distance(eye, (-12 * s, 0, 12 * c)) < 2e-14


every_place_for_a_scale = each(
    "chain",
    {
        "before the turns": lambda scale, turn: scale @ turn,
        "between the turns": lambda scale, turn: TURN @ scale @ turn,
        "after the turns": lambda scale, turn: turn @ scale,
    },
)


@every_place_for_a_scale
@each("scale", [(1, 3, 1), (5, 0.2, 2), (-1, -2, 3), (1, 1 + 1e-10, 1)])
@each("rounding", {"none": float, "float32": float32, "three decimals": lambda n: round(n, 3)})
def test_with_scale_anywhere_the_view_takes_forward_to_minus_z_and_up_straight_up(
    chain, scale, rounding
):
    for turn in rotations(20):
        view = [*map(rounding, axes_to_modelview(chain(scaling(*scale), turn), (1, 2, 3)))]
        axes, eye = view_to_camera(view)
        sideways, upward, _ = direction(transformed(view, axes.up, w=0))
        assert distance(direction(transformed(view, axes.forward, w=0)), (0, 0, -1)) < 1e-14
        assert abs(sideways) < 1e-14 < upward
        assert distance(transformed(view, eye), ORIGIN) < 2e-13
        assert flaw(axes) < 1e-15
        assert is_clean(axes)


@every_place_for_a_scale
@each("scale", [(-1, 1, 1), (1, -3, 1), (-1, -1, -1)])
def test_a_mirrored_view_is_refused(chain, scale):
    with pytest.raises(ValueError, match=r"^view is mirrored"):
        view_to_camera(axes_to_modelview(chain(scaling(*scale), TURN)))


@every_place_for_a_scale
@each("scale", [(1, 0, 1), (0, 0, 3), (0, 0, 0)])
@each("rounding", [float, float32])
def test_a_flat_view_is_refused_though_rounding_gives_it_an_inverse(chain, scale, rounding):
    for turn in map(angles_to_axes, random_triples(30)):
        with pytest.raises(ValueError, match=r"^view is flat: wanted non-zero axes"):
            view_to_camera([*map(rounding, axes_to_modelview(chain(scaling(*scale), turn)))])


@each("first", range(3))
@each("up", [(0, 5, 0), (1, 0.01, 0), (1, 5e-6, 0)])
def test_a_view_is_flat_if_an_axis_is_within_1e_6_radians_of_the_plane_of_the_others(first, up):
    def view(lift):
        axes = [(300, 0, 0), up, (*direction([1, up[1] / 9]), lift)]
        return axes_to_modelview(TURN @ Axes(*axes[first:], *axes[:first]))

    assert flaw(view_to_camera(view(1.01e-6))[0]) < 1e-15
    for lift, fault in (0.99e-6, "flat"), (-0.99e-6, "flat"), (-1.01e-6, "mirrored"):
        with pytest.raises(ValueError, match=f"^view is {fault}"):
            view_to_camera(view(lift))


def test_a_view_that_is_scaled_from_pixels_is_far_from_flat():
    view = axes_to_modelview(scaling(1 / 7680, 1 / 4320, 1) @ TURN, (0, 0, -12))
    axes, eye = view_to_camera(view)
    assert distance([-axes.forward, eye / 12], [TURN.rows[2]] * 2) < 1e-15


@each("scale", [1e-300, 0.01, 3, 1e300])
def test_a_uniform_scale_moves_the_eye_but_does_not_turn_the_camera(scale):
    for turn in rotations(20):
        axes, eye = view_to_camera(axes_to_modelview(turn, (0, 0, -8), scale))
        assert distance(axes, turn.inverse() @ rotation_y(180)) < 1e-15
        assert distance(eye * scale, axes.forward * -8) < 1e-14


def test_a_view_that_has_only_drifted_is_repaired_like_any_other_rotation():
    turn = TURN
    for _ in range(200):
        turn = turn @ TURN
    view = axes_to_modelview(turn)
    assert flaw(turn) > 2e-15
    assert view_to_camera(view)[0] == modelview_to_axes(view).inverse() @ rotation_y(180)


@each("scale", list(itertools.product((2.0**-1000, 1, 1.7e308), repeat=3)))
def test_scales_may_be_as_far_apart_as_floats_allow(scale):
    for turn in TURN, IDENTITY, rotation_y(90), rotation_y(30):
        axes, _ = view_to_camera(axes_to_modelview(turn, scale=scale))
        sight = [-Fraction(n) / Fraction(k) for n, k in zip(turn.rows[2], scale)]
        expected = direction([float(n / max(map(abs, sight))) for n in sight])
        assert distance(axes.forward, expected) < 1e-15
        assert flaw(axes) < 1e-15


def test_a_tiny_scale_beside_a_huge_one_does_not_turn_the_camera():
    view = axes_to_modelview(IDENTITY, scale=(1e-200, 1e-200, 1e200))
    assert view_to_camera(view)[0] == rotation_y(180)


def test_a_tiny_axis_still_gives_the_eye():
    _, eye = view_to_camera((1e-200, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, -5, 1))
    assert tuple(eye) == (0, -5, 5)


def test_a_sheared_view_may_have_a_tiny_axis_too():
    block = Axes((1e-200, 0, 0), (1, 0.1, 0), (0, 0, 1))
    axes, eye = view_to_camera(axes_to_modelview(block, (0, 0, -5)))
    assert distance([axes.forward, eye], [(0, 0, -1), (0, 0, 5)]) == 0


def assert_the_eye_is_right(block, shift, w=1):
    """Each coordinate has the digits of the exact one, however small it is beside the others."""
    _, eye = view_to_camera((*axes_to_modelview(block, shift)[:15], w))
    for found, exact in zip(eye, precise.solved(block.rows, shift)):
        assert math.isclose(found, -exact, rel_tol=1e-13)


@each("shift", [(1e-200, 0, 0), (0, 0, -5), (1e-20, 0, -5), (1e-200, 0, 1e200)])
@each("first", range(3))
def test_underflow_does_not_move_the_eye_of_a_view_with_one_tiny_axis(shift, first):
    axes = [(1e-200, 0, 0), (1, 0.1, 0), (0, 0, 1)]
    assert_the_eye_is_right(Axes(*axes[first:], *axes[:first]), shift)


@each("size", [1e-200, 1, 1e200])
@each("w", [1e-200, 1, 1e200])
def test_the_eye_does_not_depend_on_the_size_of_the_whole_view_or_on_its_w(size, w):
    *axes, shift = (Vector3(*n) * size for n in [(7, 5, 6), (-6, 7, 1), (-2, -5, 7), (7, 6, 7)])
    assert_the_eye_is_right(Axes(*axes), shift, w)


def test_the_largest_float_is_a_scale_too():
    for degrees in range(90):
        assert_the_eye_is_right(rotation_y(degrees) @ scaling(1, sys.float_info.max, 1), (0, 9, 0))


def test_an_eye_that_no_float_can_hold_is_refused():
    block = Axes((1e-200, 0, 0), (1, 0.1, 0), (0, 0, 1))
    with pytest.raises(ValueError, match=r"overflows to \(-inf, "):
        view_to_camera(axes_to_modelview(block, (1e200, 0, 0)))


@each("i", range(3))
def test_points_too_far_apart_to_subtract_on_any_one_axis_still_give_the_direction(i):
    position, target = ([n * (1.6e308 if j == i else 0.8e308) for j in range(3)] for n in (-1, 1))
    expected = [(2 if j == i else 1) / math.sqrt(6) for j in range(3)]
    assert distance(look_at(position, target).forward, expected) < 4e-16


def test_a_tiny_tilt_counts_off_any_world_axis_toward_any_other():
    for up, toward in itertools.permutations((Vector3(*axis) for axis in IDENTITY), 2):
        assert look_at(ORIGIN, up + toward * 1e-20, up).left == up.cross(toward)


def test_a_tilt_over_a_thousandth_of_a_radian_sets_the_heading_however_far_out_the_points():
    for height, left in (2100, (1, 0, 0)), (1900, (0, 0, -1)):
        assert distance(look_at((1e16, 0, 0), (1e16 + 2, height, 0)).left, left) < 1e-3
