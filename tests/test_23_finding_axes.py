"""The manual's two ways to another tool's axes: rules that need its docs, and lines that need none.

The check of the pixel needs OpenGL, so its tests are in tests/peers/test_pixel_check.py.
"""

import itertools

import rotaxes
from support import manual, precise
from support.helpers import (
    IDENTITY,
    TURN,
    direction,
    distance,
    each,
    every_container,
    rows_of,
    scaling,
    transformed,
)
from support.scenes import (
    MISREADS,
    POSES,
    ROW_ORDERS,
    SCENES,
    by_the_rules,
    drawn,
    found_from_a_pose,
    found_from_a_view,
    is_mirror,
    signs_that_pass,
)

# With their docs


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


# With no docs


def error_in_the_picture(scene, view, world_change):
    """How far from its right eye coordinates a second point is drawn. The lines never saw it."""
    return distance(transformed(view, world_change @ scene.point_at(-3, 4, 2)), (-3, 4, -2))


@every_container
def test_one_point_gives_the_ahead_the_top_and_the_handedness_of_any_pose(vector):
    for scene in POSES:
        rotation, eye = scene.pose
        given = {"their_position": vector(eye), "their_point": vector(scene.point)}
        names = manual.run("find the axes", their_rotation=rotation, **given)
        found = [direction(names[name]) for name in ("right", "top", "ahead")]
        assert distance(found, scene.screen) == 0
        assert names["needs_mirror"] is scene.is_left_handed


def test_with_those_axes_every_pose_is_drawn_as_its_own_picture():
    for scene in POSES:
        assert error_in_the_picture(scene, *found_from_a_pose(scene.pose, scene.point)) < 2e-14


@each("zoom", [1, 0.01])
def test_a_view_may_have_a_uniform_scale_its_rows_in_any_order_and_any_signs_not_refused(zoom):
    for scene, order in itertools.product(SCENES, ROW_ORDERS):
        rows = [[zoom * n for n in scene.rows[i]] for i in order]
        for signs in signs_that_pass(rows):
            found = found_from_a_pose(manual.camera_of(rows, signs), scene.point)
            assert error_in_the_picture(scene, *found) < 2e-14


def test_with_guessed_signs_the_found_ahead_gives_the_line_of_sight_and_forward_may_not():
    line_of_sight, *_ = manual.code(manual.paragraphs("line of sight")[0])
    errors_of_forward = []
    for scene in SCENES:
        camera, eye = manual.camera_of(scene.rows, signs_that_pass(scene.rows)[0])
        given = {"their_rotation": camera, "their_position": eye, "their_point": scene.point}
        found = eval(line_of_sight, manual.run("find the axes", **given))
        expected = scene.point_at(0, 0, 1) - scene.eye
        assert distance(direction(found), expected) < 1e-14
        errors_of_forward.append(distance(camera.forward, expected))
    assert max(errors_of_forward) > 1


def test_a_reflection_in_the_view_reverses_the_need_for_a_mirror():
    for scene in SCENES:
        rows = [(x, -y, z, w) for x, y, z, w in scene.rows]  # then glScalef(1, -1, 1)
        view, world_change = found_from_a_view(rows, scaling(1, -1, 1) @ scene.point)
        assert is_mirror(world_change) != scene.is_left_handed
        assert error_in_the_picture(scene, view, world_change @ scaling(1, -1, 1)) < 2e-14


# What the lines cannot promise


@each("misread", MISREADS)
def test_a_wrong_pose_gets_axes_too_so_the_pixel_needs_its_check(misread):
    for scene in SCENES:
        found = found_from_a_view(rows_of(*misread(scene)), scene.point)
        assert error_in_the_picture(scene, *found) > 0.1


@each(
    "stretch seen",
    {
        "farther to the right than ahead": (IDENTITY, (6, 1, -5)),
        "farther above than to the right": (IDENTITY, (1, 2, -5)),
        "left of the middle": (IDENTITY, (-2, 1, -5)),
        "uneven scale": (scaling(3, 1, 1), (2, 1, -5)),
        "shear": (rotaxes.Axes((1, 0, 0), (-1, 1, 0), (0, 0, 1)), (4, 2, -5)),
    },
)
def test_outside_their_assumptions_the_lines_can_spoil_a_right_view(stretch, seen):
    rows = rows_of(stretch @ TURN, (0, 0, 0))
    found, _ = found_from_a_view(rows, precise.solved(rows, seen))
    assert distance(found, drawn(rows, (0, 1, 2), (1, 1, 1), IDENTITY)) > 0.5
