"""The manual's recipes for another tool's pose: its camera, its object, and the way back.

tests/peers checks them against other libraries.
"""

import math
import re

import rotaxes
from support import manual
from support.arguments import as_a_camera
from support.helpers import (
    IDENTITY,
    NEGATE_Z,
    TURN,
    distance,
    each,
    every_container,
    flaw,
    message,
    rows_of,
    sees_upright,
    transformed,
)
from support.scenes import MIRROR

# Each source's unrotated camera: where it looks, and where its top is.
CAMERAS = {
    "glTF": ("-Z", "+Y"),
    "Blender": ("-Z", "+Y"),
    "Maya": ("-Z", "+Y"),
    "Gaussian splatting": ("+Z", "-Y"),
    "OpenCV": ("+Z", "-Y"),
    "Unity": ("+Z", "+Y"),
    "ROS": ("+X", "+Z"),
}
every_source = each("source", list(CAMERAS))
UNITS_THERE, UNITS_BACK = re.findall(r"([\d.]+ \* \(\w+ @ \w+\))`", manual.TEXT)


# Their camera


def test_the_whole_example_is_made_of_the_pages_own_steps_in_their_order():
    steps = "world to camera matrix", "view as their pose", "a mirror", "their camera"
    text = "".join(map(manual.example, [*steps, "mirrored scene"]))
    lines = [line.partition("  #")[0] for line in text.splitlines()]
    whole = manual.example("whole example").splitlines()
    assert [line for line in whole if line in lines] == lines


@every_source
@every_container
def test_each_sources_camera_sees_what_is_ahead_of_it_and_has_its_top_at_the_top(source, vector):
    ahead, top = map(manual.direction, CAMERAS[source])
    eye = 4, 5, 6
    rows = [*map(vector, rows_of(TURN, eye))]
    entry = {"rotation": [*map(vector, TURN.rows)], "position": vector(eye)}
    for inputs in manual.run("camera to world", rows=rows), manual.run("two fields", entry=entry):
        view = manual.their_camera(source, inputs)["view"]
        assert distance(transformed(view, TURN @ ahead + eye), (0, 0, -1)) < 4e-15
        assert distance(transformed(view, TURN @ top + eye), (0, 1, 0)) < 4e-15


def test_a_rotation_and_a_position_that_come_apart_give_one_camera_whichever_way_each_runs():
    world_to_camera = rotaxes.matrix_to_axes([(0, -1, 0), (0, 0, -1), (1, 0, 0)])  # OpenCV's
    rotations = {"world to camera": world_to_camera, "camera to world": world_to_camera.inverse()}
    positions = {"the eye": (1, 2, 3), "t": (2, 3, -1)}
    cases = manual.table("apart")
    assert len({(runs, kind) for runs, kind, _ in cases}) == 4
    for runs, kind, verdict in cases:
        rotation = rotations[runs].inverse() if ".inverse()" in verdict else rotations[runs]
        if verdict.startswith("a pose"):
            pose = {"their_rotation": rotation, "their_position": positions[kind]}
            camera, eye = manual.their_camera("OpenCV", pose)["camera"], positions[kind]
        else:
            rows = rows_of(rotation, positions[kind])
            camera, eye = manual.camera_of(rows, manual.signs_of("OpenCV"))
        assert distance([camera.forward, camera.up, eye], [(1, 0, 0), (0, 0, 1), (1, 2, 3)]) == 0


def test_a_unity_camera_with_z_negated_faces_what_it_faced_and_keeps_its_right_on_the_right():
    rotation, position = manual.our_axes("Unity", 20, 130, 0), (1, 2, -3)
    inputs = {"their_rotation": rotation, "their_position": position}
    names = manual.their_camera("Unity", inputs, NEGATE_Z)
    assert distance(names["camera"].forward, (0.719846, -0.342020, 0.604023)) < 5e-7
    assert distance(names["view"][12:15], (-1.655346, -2.800927, 1.847874)) < 5e-7
    to_its_right = NEGATE_Z @ (rotation @ (1, 0, 0) + position)
    assert distance(transformed(names["view"], to_its_right), (1, 0, 0)) < 2e-15


def test_a_unity_camera_draws_its_right_on_the_left_unless_scene_and_camera_are_mirrored():
    rotation, position = manual.our_axes("Unity", 20, 130, 10), (1, 2, -3)
    inputs = {"their_rotation": rotation, "their_position": position}
    point = rotation @ (1, 2, 10) + position  # Unity shows it 1 to the right, and 2 up
    for world_change, side in (IDENTITY, -1), (MIRROR, 1):
        names = manual.their_camera("Unity", inputs, world_change)
        seen = transformed(names["view"], world_change @ point)
        assert distance(seen, (side, 2, -10)) < 1e-14


def test_the_eye_moves_to_your_world_with_the_camera_so_a_later_view_is_the_same():
    their_camera = rotaxes.look_at((1, 3, 5), (0, 0, 0))
    names = manual.redrawn(their_camera, (1, 3, 5), MIRROR)
    assert tuple(names["eye"]) == (1, 3, -5)
    assert sees_upright(rotaxes.axes_to_view(names["camera"], names["eye"]), (0, 0, 0))


def test_their_world_is_kept_or_its_z_up_becomes_y_up_by_a_turn_or_by_a_mirror():
    changes = manual.code(manual.paragraphs("other changes")[0])
    moved = [tuple(eval(change, {"rx": rotaxes}) @ (1, 2, 3)) for change in changes]
    assert moved == [(1, 2, 3), (1, 3, -2), (1, 3, 2)]


def test_a_scene_in_centimetres_is_drawn_in_metres_if_the_position_and_the_scene_are_scaled():
    pose = {"their_rotation": TURN, "their_position": (100, 200, 300)}
    names = manual.their_camera("Unity", pose, NEGATE_Z)
    view = rotaxes.axes_to_view(names["camera"], eval(UNITS_THERE, names))
    scene = eval(manual.code(manual.paragraphs("scene units")[0])[0], names)
    point = TURN @ (200, 100, 500) + (100, 200, 300)
    assert distance(transformed(view, transformed(scene, point)), (2, 1, -5)) < 4e-15


# Where errors and other pages send a camera. Each of these cameras faces its world's origin.

Z_UP_TO_Y_UP = rotaxes.rotation_x(-90)
HALF = math.sqrt(0.5)
# At (0, -5, 0) with Z up: its own X, Y and Z are the world's X, Z and -Y.
BLENDER_ROWS = [(1, 0, 0, 0), (0, 0, -1, -5), (0, 1, 0, 0), (0, 0, 0, 1)]


def view_by_the_page(source, rotation, position, world_change=IDENTITY):
    pose = {"their_rotation": rotation, "their_position": position}
    return manual.their_camera(source, pose, world_change)["view"]


def assert_is_first_sent_to_the_page(call, value):
    _, first_advice, *_ = message(call, value).split(". ")
    assert first_advice.endswith("see rotaxes/docs/other-cameras.md")


def test_a_nerf_matrix_is_sent_to_the_page_since_matrix_to_axes_would_face_it_backward():
    assert_is_first_sent_to_the_page(as_a_camera, BLENDER_ROWS)
    pose = manual.run("camera to world", rows=BLENDER_ROWS)
    assert sees_upright(manual.their_camera("NeRF", pose, Z_UP_TO_Y_UP)["view"], (0, 0, 0))
    backward = rotaxes.axes_to_view(rotaxes.matrix_to_axes(BLENDER_ROWS), (0, -5, 0))
    assert transformed(backward, (0, 0, 0)) == [0, 0, 5]


def test_a_gltf_quaternion_is_sent_to_the_page_whose_table_gives_its_layout():
    rotation, translation = (0, HALF, 0, HALF), (5, 0, 0)  # a quarter turn about Y
    assert_is_first_sent_to_the_page(as_a_camera, rotation)
    (holds,) = [row[-1] for row in manual.table("camera table") if "glTF" in row[0]]
    axes = rotaxes.quaternion_to_axes(rotation, eval(manual.code(holds)[-1]))
    assert sees_upright(view_by_the_page("glTF", axes, translation), (0, 0, 0))


def test_a_mirrored_unity_pose_is_sent_to_the_page_since_a_second_mirror_would_face_it_backward():
    rotation, position = manual.our_axes("Unity", 45, 90, 0), (-5, 5, 0)
    assert_is_first_sent_to_the_page(as_a_camera, MIRROR @ rotation)
    assert sees_upright(view_by_the_page("Unity", rotation, position, MIRROR), (0, 0, 0))
    backward = rotaxes.axes_to_view(MIRROR @ rotation @ MIRROR, MIRROR @ position)
    assert transformed(backward, (0, 0, 0))[2] > 0


def test_opencvs_view_by_rows_is_sent_to_the_page_since_its_transpose_passes_and_is_reversed():
    rows = [(1, 0, 0, 0), (0, 0, -1, 0), (0, 1, 0, 5), (0, 0, 0, 1)]  # at (0, -5, 0) with Z up
    assert_is_first_sent_to_the_page(rotaxes.view_to_camera, rows)
    names = manual.redrawn(*manual.camera_of(rows, manual.signs_of("OpenCV")), Z_UP_TO_Y_UP)
    assert sees_upright(names["view"], (0, 0, 0))
    wrong, _ = rotaxes.view_to_camera(zip(*rows))
    assert distance([wrong.forward, wrong.up], [(0, -1, 0), (0, 0, -1)]) == 0


def test_a_maya_camera_goes_from_its_row_of_angles_to_its_row_of_cameras():
    # PerspCamStatic, in the camera tests of Autodesk's maya-usd. Those cameras circle the Z axis.
    rotation, position = manual.our_axes("FBX, Maya, USD", 45, 0, 0), (0, -5, 5)
    assert sees_upright(view_by_the_page("Maya", rotation, position, Z_UP_TO_Y_UP), (0, 0, 0))
    assert transformed(rotaxes.axes_to_view(rotation, position), (0, 0, 0))[2] > 0


def test_a_blender_camera_in_gltfs_world_needs_the_page_or_the_half_turn_that_help_names():
    pose, eye = Z_UP_TO_Y_UP @ rotaxes.rotation_x(90), Z_UP_TO_Y_UP @ (0, -5, 0)
    assert transformed(rotaxes.axes_to_view(pose, eye), (0, 0, 0)) == [0, 0, 5]
    assert sees_upright(view_by_the_page("glTF", pose, eye), (0, 0, 0))
    (turned,) = manual.code(rotaxes.axes_to_view.__doc__)
    camera = eval(turned, vars(rotaxes) | {"pose": pose})
    assert sees_upright(rotaxes.axes_to_view(camera, eye), (0, 0, 0))


# A model that follows their object


@every_container
def test_a_model_follows_a_drone_and_needs_one_more_turn_unless_its_nose_is_z_and_top_y(vector):
    ned_to_y_up = rotaxes.Axes((0, 0, -1), (1, 0, 0), (0, -1, 0))
    drone = {"their_rotation": rotaxes.rotation_z(90), "their_position": vector((1, 2, -3))}
    given = {"world_change": ned_to_y_up, "ahead": (1, 0, 0), "top": (0, 0, -1)}
    names = manual.run("their object", **drone, **given)  # it is level, and heads east
    east, sky = (1, 0, 0), (0, 1, 0)
    assert names["model"][4:] == (*sky, 0, *east, 0, 2, 3, -1, 1)

    nose, model_top = (0, -1, 0), (0, 0, 1)
    assert tuple(names["axes"] @ nose) == (0, -1, 0)  # as it is, this model points at the ground
    names = manual.run("another model", **names, nose=vector(nose), model_top=vector(model_top))
    assert transformed(names["model"], nose) == [3, 3, -1]  # one to the east
    assert transformed(names["model"], model_top) == [2, 4, -1]  # one toward the sky


# A camera for another tool


@every_source
@every_container
@each("world_change", [IDENTITY, rotaxes.rotation_x(-90), NEGATE_Z])
def test_a_camera_for_another_tool_faces_the_same_way_in_their_world(source, vector, world_change):
    ahead, top = map(manual.direction, CAMERAS[source])
    eye, target, up = (world_change @ point for point in [(1, 5, 2), (1, 1, -1), (0, 0, 1)])
    camera = rotaxes.look_at(eye, target, up)
    names = manual.aim_their_camera(source, camera, vector(eye), world_change)
    assert distance(names["their_rotation"] @ ahead, (0, -0.8, -0.6)) < 1e-15
    assert distance(names["their_rotation"] @ top, (0, -0.6, 0.8)) < 1e-15
    assert flaw(names["their_rotation"]) < 1e-15
    assert tuple(names["their_position"]) == (1, 5, 2)


@each(
    "size there back",
    {
        "on the position": (1, UNITS_THERE, UNITS_BACK),
        "in world_change": (0.01, "world_change @ their_position", "their_position"),
    },
)
def test_a_change_of_units_is_undone_on_the_way_back(size, there, back):
    world_change = rotaxes.Axes((0, 0, -size), (size, 0, 0), (0, size, 0))
    eye = eval(there, {"world_change": world_change, "their_position": (100, 200, 300)})
    names = manual.aim_their_camera("Unity", TURN, eye, world_change)
    assert distance([eye, eval(back, names)], [(2, 3, -1), (100, 200, 300)]) == 0


def test_opencv_needs_the_inverse_of_that_pose_to_put_the_target_in_the_middle_of_the_picture():
    def pixel(rotation, shift, point):  # a focal length of 500, and the centre at (320, 240)
        x, y, z = rotation @ point + shift
        return 320 + 500 * x / z, 240 + 500 * y / z

    pose = manual.aim_their_camera("OpenCV", rotaxes.look_at((1, 2, 5), (0, 0, 0)), (1, 2, 5))
    names = manual.run("to opencv", **pose)
    inverse = rotaxes.rotvec_to_axes(names["rvec"]), names["tvec"]
    assert distance(pixel(*inverse, (0, 0, 0)), (320, 240)) < 1e-12
    assert distance(pixel(*inverse, (1, 1, 0)), (419.4604, 152.8373)) < 5e-5
    assert pixel(pose["their_rotation"], pose["their_position"], (0, 0, 0)) == (420, 440)
