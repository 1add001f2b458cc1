"""The manual's check of a pixel passes right pictures, and fails wrong ones that raise no error."""

import itertools

import numpy as np
import pytest
from OpenGL import GL, GLU
from pyglm import glm

import rotaxes as rx
from support import manual
from support.helpers import AIMS, IDENTITY, NEGATE_Z, TURN, distance, each, flat, rows_of, scaling
from support.scenes import (
    MIRROR,
    MISREADS,
    POSES,
    SCENES,
    by_the_rules,
    drawn,
    found_from_a_pose,
    found_from_a_view,
)

pytestmark = pytest.mark.usefixtures("gl")

WIDTH, HEIGHT = 640, 480
SPOTS = (2, 1, 5), (-3, -2, 8)  # right, up and depth: toward opposite corners, the nearer first


def their_pixel_in_perspective(right, up, depth):
    """A focal length of 240 pixels gives a vertical field of view of 90 degrees."""
    return round(319.5 + 240 * right / depth), round(239.5 - 240 * up / depth)


def their_pixel_in_a_box(right, up, _):
    return round(319.5 + 80 * right), round(239.5 - 80 * up)


# Their pixel for a spot, and the projection that goes with it.
PERSPECTIVE = their_pixel_in_perspective, glm.perspective(glm.radians(90), 4 / 3, 0.1, 30)
BOX = their_pixel_in_a_box, glm.ortho(-4, 4, -3, 3, 0.1, 30)
both_lenses = each("lens", {"perspective": PERSPECTIVE, "orthographic": BOX})


def set_up(projection, view, world_change):
    GL.glViewport(0, 0, WIDTH, HEIGHT)
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadMatrixf(flat(projection))
    GL.glMatrixMode(GL.GL_MODELVIEW)
    manual.run("mirrored scene", GL=GL, view=view, world_change=world_change)


def passes(vertex, pixel):
    return manual.passes(
        "check the pixel", GLU=GLU, vertex=vertex, their_pixel=pixel, height=HEIGHT
    )


def passes_at_both_spots(scene, lens, view, world_change):
    their_pixel, projection = lens
    set_up(projection, view, world_change)
    return all(passes(scene.point_at(*spot), their_pixel(*spot)) for spot in SPOTS)


# Right pictures


@both_lenses
def test_every_right_view_and_pose_passes_once_its_axes_are_found(lens):
    for scene in SCENES:
        assert passes_at_both_spots(scene, lens, *found_from_a_view(scene.rows, scene.point))
    for scene in POSES:
        assert passes_at_both_spots(scene, lens, *found_from_a_pose(scene.pose, scene.point))


@each("vector", [tuple, np.array, lambda v: np.array(v, "float32")])
def test_a_pixel_may_be_off_by_less_than_3_and_a_failure_shows_ours(vector):
    set_up(BOX[1], rx.angles_to_modelview((0, 0, 0)), IDENTITY)
    vertex = vector((2, 1, -5))  # at column 479.5 and row 159.5
    for pixel in (477, 157), (482, 162):
        assert passes(vertex, vector(pixel))
    for pixel in (476, 160), (483, 160), (480, 156), (480, 163):
        with pytest.raises(AssertionError, match=r"\(479\.\d+, 159\.\d+\)"):
            manual.run("check the pixel", GLU=GLU, vertex=vertex, their_pixel=pixel, height=HEIGHT)


@pytest.mark.parametrize("gl", ["core"], indirect=True)
def test_in_a_core_profile_gluproject_must_be_given_the_programs_matrices(gl):
    gl.glViewport(0, 0, WIDTH, HEIGHT)
    vertex = 0.5, 0.25, 0
    assert GLU.gluProject(*vertex) == (480, 300, 0.5)  # Mesa gives it identity matrices

    view = rx.axes_to_view(rx.look_at((1, 2, 5), (0, 0, 0)), (1, 2, 5))
    model = rx.axes_to_modelview(TURN, (1, 0, 0))
    _, call, *_, from_pyglm, _, product = manual.code(manual.paragraphs("core profile")[0])
    their_view, their_model, lens = glm.mat4(*view), glm.mat4(*model), PERSPECTIVE[1]
    expected = glm.project(vertex, their_view * their_model, lens, (0, 0, WIDTH, HEIGHT))

    def converted(m):
        return eval(from_pyglm, {"m": m})

    def pixels_off(view, model):
        modelview = eval(product, {"numpy": np, "view": view, "model": model})
        names = {"modelview": modelview, "projection": converted(lens), "vertex": vertex}
        ours = eval(call, {"GLU": GLU, "width": WIDTH, "height": HEIGHT, **names})
        return distance(ours, expected)

    assert pixels_off(view, model) < 1e-3
    assert pixels_off(converted(their_view), converted(their_model)) < 1e-3
    assert pixels_off(their_view, their_model) > 3


# Wrong cameras, which get axes too


@both_lenses
@each("misread", MISREADS)
def test_a_misread_view_fails(lens, misread):
    for scene in SCENES:
        wrong = found_from_a_view(rows_of(*misread(scene)), scene.point)
        assert not passes_at_both_spots(scene, lens, *wrong)


@both_lenses
def test_a_view_that_is_taken_for_a_pose_fails(lens):
    for scene in POSES:
        wrong = found_from_a_pose((scene.block, scene.t), scene.point)
        assert not passes_at_both_spots(scene, lens, *wrong)


@both_lenses
def test_a_quaternion_that_is_read_in_the_other_layout_fails_in_nearly_every_frame(lens):
    """In a rare frame, the misread is close to a half turn, which the found axes make up for."""

    def passes_misread(scene):
        rotation, eye = scene.pose
        misread = rx.quaternion_to_axes(rx.axes_to_quaternion(rotation, "wxyz"), "xyzw")
        return passes_at_both_spots(scene, lens, *found_from_a_pose((misread, eye), scene.point))

    assert sum(map(passes_misread, POSES)) < len(POSES) / 20


def test_a_view_with_k_left_on_fails():
    k = rx.Axes((240, 0, 0), (0, -240, 0), (319.5, 239.5, 1))  # takes right, up and depth
    for scene in SCENES:
        left_on = k @ scene.screen.inverse()
        wrong = found_from_a_view(rows_of(left_on @ scene.block, left_on @ scene.t), scene.point)
        assert not passes_at_both_spots(scene, PERSPECTIVE, *wrong)


@both_lenses
def test_of_the_48_choices_of_ahead_top_and_mirror_only_the_right_one_passes(lens):
    for scene in POSES[::5]:
        pose = dict(zip(("their_rotation", "their_position"), scene.pose))
        passed = []
        for (ahead, top), change in itertools.product(AIMS, (IDENTITY, MIRROR)):
            names = manual.run("their camera", **pose, ahead=ahead, top=top, world_change=change)
            if passes_at_both_spots(scene, lens, names["view"], change):
                passed.append((top, ahead, change is MIRROR))
        assert passed == [(*scene.screen[1:], scene.is_left_handed)]


def inside_out(projection):
    """A camera at (0, 0, 5) faces the origin, and its pose is taken for a view."""
    set_up(projection, *found_from_a_view(rows_of(IDENTITY, (0, 0, 5)), (1, 0.5, 0)))


def test_a_camera_whose_depth_is_inside_out_fails_at_one_of_two_depths():
    inside_out(PERSPECTIVE[1])
    assert passes((1, 0.5, 0), their_pixel_in_perspective(1, 0.5, 5))
    assert not passes((-2, -1, -1), their_pixel_in_perspective(-2, -1, 6))


def test_in_a_box_that_camera_has_the_right_pixels_and_only_the_order_of_the_depths_shows_it():
    def depth_of(vertex):
        given = {"vertex": vertex, "their_pixel": their_pixel_in_a_box(*vertex), "height": HEIGHT}
        return manual.run("check the pixel", GLU=GLU, **given)["depth"]

    nearer, farther = (1, 0.5, 0), (-2, -1, -1)
    inside_out(BOX[1])
    assert depth_of(nearer) > depth_of(farther)
    set_up(BOX[1], rx.angles_to_modelview((0, 0, 0), position=(0, 0, -5)), IDENTITY)
    assert depth_of(nearer) < depth_of(farther)


def test_a_mirror_in_the_floor_passes_on_the_floor_and_fails_off_it():
    camera, eye = rx.look_at((1, 2, 5), (0, 0, 0)), (1, 2, 5)

    def passes_at(vertex):
        left, up, depth = camera.inverse() @ (rx.Vector3(*vertex) - eye)
        return passes(vertex, their_pixel_in_perspective(-left, up, depth))

    set_up(PERSPECTIVE[1], rx.axes_to_view(camera, eye), scaling(1, -1, 1))
    assert [*map(passes_at, [(1, 0, 2), (-2, 0, -1), (0, 1, 0)])] == [True, True, False]


# Wrong drawing, with the right camera


@each(
    "lens projection",
    {
        "a horizontal field of view": (PERSPECTIVE, glm.perspective(1.8546, 4 / 3, 0.1, 30)),
        "the wrong aspect": (PERSPECTIVE, glm.perspective(glm.radians(90), 1, 0.1, 30)),
        "far in other units": (PERSPECTIVE, glm.perspective(glm.radians(90), 4 / 3, 0.1, 0.3)),
        "near in other units": (PERSPECTIVE, glm.perspective(glm.radians(90), 4 / 3, 10, 3000)),
        "a left-handed lens": (PERSPECTIVE, glm.perspectiveLH(glm.radians(90), 4 / 3, 0.1, 30)),
        "a box that is upside down": (BOX, glm.ortho(-4, 4, 3, -3, 0.1, 30)),
        "a box that is flipped sideways": (BOX, glm.ortho(4, -4, -3, 3, 0.1, 30)),
        "a box in other units": (BOX, glm.ortho(-400, 400, -300, 300, 0.1, 30)),
    },
)
def test_a_wrong_lens_fails(lens, projection):
    their_pixel, _ = lens
    for scene in SCENES[::5]:
        right = found_from_a_view(scene.rows, scene.point)
        assert not passes_at_both_spots(scene, (their_pixel, projection), *right)


@each("near far expected", [(3, 30, [False, True, True]), (0.1, 9, [True, True, False])])
def test_a_wrong_near_or_far_plane_fails_only_at_the_nearest_or_farthest_vertex(
    near, far, expected
):
    projection = glm.perspective(glm.radians(90), 4 / 3, near, far)
    set_up(projection, rx.axes_to_modelview(IDENTITY), IDENTITY)
    pairs = [((1, 1, -depth), their_pixel_in_perspective(1, 1, depth)) for depth in (2, 6, 20)]
    assert [passes(*pair) for pair in pairs] == expected


def test_a_camera_at_map_coordinates_can_fail_until_their_world_is_moved_near_the_origin():
    site = rx.Vector3(330000, 1960000, 50)

    def passes_with_the_origin_at(origin, scene):
        rotation, eye = scene.pose
        moved = scene._replace(eye=site + eye - origin)
        right = found_from_a_pose((rotation, moved.eye), moved.point)
        return passes_at_both_spots(moved, PERSPECTIVE, *right)

    assert not all(passes_with_the_origin_at((0, 0, 0), scene) for scene in POSES)
    assert all(passes_with_the_origin_at(site, scene) for scene in POSES)


@both_lenses
def test_an_imported_mesh_fails_unless_its_import_is_undone(lens):
    their_pixel, projection = lens
    for scene in SCENES[::5]:
        order, signs, change = by_the_rules(scene)
        names = {"view": drawn(scene.rows, order, signs, change), "world_change": change}
        stored = [(NEGATE_Z @ scene.point_at(*spot), their_pixel(*spot)) for spot in SPOTS]
        set_up(projection, **names)
        assert not all(passes(*pair) for pair in stored)
        manual.run("imported meshes", GL=GL, **names, import_change=NEGATE_Z)
        assert all(passes(*pair) for pair in stored)
