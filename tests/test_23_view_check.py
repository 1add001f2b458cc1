"""The manual's check of another tool's view: what it passes, what it fails, and its cures.

The check of the pixel needs OpenGL, so its tests are in tests/peers/test_pixel_check.py.
"""

import itertools

import pytest

import rotaxes
from support import manual, precise
from support.helpers import (
    AIMS,
    IDENTITY,
    TURN,
    distance,
    each,
    every_container,
    rows_of,
    scaling,
    transformed,
)
from support.scenes import (
    MIRROR,
    MISREADS,
    POSES,
    ROW_ORDERS,
    SCENES,
    aim_by_size,
    by_the_rules,
    cured,
    cured_pose,
    drawn,
    posed,
    rows_by_size,
    signs_that_pass,
)


def test_the_rules_for_the_order_the_signs_and_the_mirror_draw_every_layout_as_its_own_picture():
    for scene in SCENES:
        order, signs, world_change = by_the_rules(scene)
        view = drawn(scene.rows, order, signs, world_change)
        assert distance(transformed(view, world_change @ scene.point), scene.seen) < 2e-14


def test_a_reflection_in_the_view_negates_the_first_sign_and_reverses_the_need_for_a_mirror():
    for scene in SCENES:
        order, signs, world_change = by_the_rules(scene, is_reflected=True)
        rows = [(x, -y, z, w) for x, y, z, w in scene.rows]  # then glScalef(1, -1, 1)
        view = drawn(rows, order, signs, world_change)
        point = world_change @ scaling(1, -1, 1) @ scene.point
        assert distance(transformed(view, point), scene.seen) < 2e-14


def test_of_the_48_choices_for_a_view_that_raise_no_error_the_check_passes_the_right_one_alone():
    for scene in SCENES:
        passed = [
            (order, signs, change)
            for order, change in itertools.product(ROW_ORDERS, (IDENTITY, MIRROR))
            for signs in signs_that_pass(scene.rows, order)
            if manual.passes_the_check(
                drawn(scene.rows, order, signs, change), change @ scene.point
            )
        ]
        assert passed == [by_the_rules(scene)]


def test_of_the_48_choices_for_a_pose_the_check_passes_the_right_one_alone():
    for scene in POSES:
        passed = [
            (*aim, change)
            for aim, change in itertools.product(AIMS, (IDENTITY, MIRROR))
            if manual.passes_the_check(posed(scene.pose, *aim, change), change @ scene.point)
        ]
        _, top, ahead = scene.screen
        assert passed == [(ahead, top, MIRROR if scene.is_left_handed else IDENTITY)]


@every_container
def test_the_check_takes_any_vector_and_a_failure_shows_the_eye_coordinates(vector):
    view = rotaxes.axes_to_view(rotaxes.rotation_y(180), (0, 0, 5))
    assert manual.passes_the_check(view, vector((2, 1, 0)))
    with pytest.raises(AssertionError, match=r"\(-2.0, 1.0, -5.0\)"):
        manual.run("check the view", view=view, point=vector((-2, 1, 0)))


# The cures


def test_the_cures_lead_to_the_right_view_in_three_steps_and_one_more_for_a_wrong_order():
    for scene in SCENES[::5]:
        right = right_order, _, _ = by_the_rules(scene)
        for order, change in itertools.product(ROW_ORDERS, (IDENTITY, MIRROR)):
            for signs in signs_that_pass(scene.rows, order):
                guess = scene.rows, scene.point, order, signs, change
                assert cured(*guess, steps=1)[0] == right_order
                assert cured(*guess, steps=3 if order == right_order else 4) == right


def test_the_cures_lead_to_the_right_pose_in_three_steps_and_one_more_for_wrong_axes():
    for scene, aim, change in itertools.product(POSES[::5], AIMS, (IDENTITY, MIRROR)):
        _, top, ahead = scene.screen
        right = ahead, top, MIRROR if scene.is_left_handed else IDENTITY
        has_right_axes = aim[0] in (ahead, -ahead) and aim[1] in (top, -top)
        steps = 3 if has_right_axes else 4
        assert cured_pose(scene.pose, scene.point, *aim, change, steps) == right


def test_the_worked_example_of_the_sizes_follows_the_rule_for_a_view_and_for_a_pose():
    seen = eval(manual.code(manual.paragraphs("by size")[0])[0])
    (reorder,) = manual.code(manual.paragraphs("rows by size")[0])
    names = {"rows": [0, 1, 2, "bottom"]}
    exec(reorder, names)
    assert names["rows"] == [*rows_by_size((0, 1, 2), seen), "bottom"]

    *_, before, after = manual.code(manual.paragraphs("axes by size")[0])
    before, after = (eval(code.partition("=")[2]) for code in (before, after))
    assert distance(after, aim_by_size(*before, seen)) == 0


# What the check cannot promise


@each("misread", MISREADS)
def test_the_cures_make_a_wrong_camera_pass_too_so_the_pixel_needs_its_own_check(misread):
    for scene in SCENES:
        rows = rows_of(*misread(scene))
        order, signs, change = cured(rows, scene.point, *by_the_rules(scene))
        view = drawn(rows, order, signs, change)
        assert manual.passes_the_check(view, change @ scene.point)
        assert distance(transformed(view, change @ scene.point), scene.seen) > 1e-3


@each(
    "stretch seen",
    {
        "farther to the right than ahead": (IDENTITY, (6, 1, -5)),
        "uneven scale": (scaling(3, 1, 1), (2, 1, -5)),
        "shear": (rotaxes.Axes((1, 0, 0), (-1, 1, 0), (0, 0, 1)), (4, 2, -5)),
    },
)
def test_outside_its_assumptions_the_check_can_fail_a_right_view(stretch, seen):
    rows = rows_of(stretch @ TURN, (0, 0, 0))
    point = precise.solved(rows, seen)
    assert not manual.passes_the_check(drawn(rows, (0, 1, 2), (1, 1, 1), IDENTITY), point)
