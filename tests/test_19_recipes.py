"""What the manual says of cameras, scenes and other tools, as far as it needs no other library.

Values from tools that cannot be installed here were recorded once. tests/peers runs the rest.
"""

import math
import re
from types import SimpleNamespace

import rotaxes
from support import manual
from support.helpers import IDENTITY, TURN, distance, each, random_triples

# Where each tool takes the point (1, 2, 3) with angles of 10, 20 and 30 degrees, and to what
# precision. They were recorded from the versions in the table, and from CARLA 0.9.16.
RECORDED = {
    "Blender 3.4": ((1.0674253702163696, 2.289059638977051, 2.7605814933776855), 1e-6),
    "Unreal, CARLA": ((-1.203708, 2.180889, 2.791918), 1e-6),
    "three.js r187": ((1.0171414463232462, 1.6771964074101995, 3.1862886700896667), 2e-15),
    "gl-matrix 3.4.4": ((1.0171414463232462, 1.6771964074101995, 3.1862886700896667), 2e-15),
}
BLENDER_MATRIX = [
    (0.8137977, -0.4409696, 0.3785223),
    (0.4698463, 0.8825641, 0.0180283),
    (-0.3420201, 0.1631759, 0.9254166),
]
BLENDER_QUATERNION = 0.9515485, 0.0381346, 0.1893079, 0.2392983


# Other tools' angles and matrices


@each("tool", list(RECORDED))
def test_the_call_for_another_tools_angles_moves_a_point_as_that_tool_does(tool):
    moved, precision = RECORDED[tool]
    assert distance(manual.our_axes(tool, 10, 20, 30) @ (1, 2, 3), moved) < precision


def test_the_calls_for_usd_unity_and_unreal_give_values_known_from_those_tools():
    unity = rotaxes.axes_to_quaternion(manual.our_axes("Unity", 0, 45, 45), "wxyz")
    assert distance(unity, (0.85355, 0.14645, 0.35355, 0.35355)) < 5e-6
    assert distance(manual.our_axes("FBX, Maya, USD", 30, 60, 90).left, (0, 0.5, -0.866)) < 5e-4
    assert (
        distance(manual.our_axes("Unreal, CARLA", 10, 20, 30).left, (0.8138, 0.4698, 0.342)) < 5e-5
    )


def test_the_call_for_unity_turns_about_z_then_x_then_y_as_its_name_for_the_order_says():
    steps = rotaxes.rotation_y(20) @ (rotaxes.rotation_x(10) @ (rotaxes.rotation_z(30) @ (1, 2, 3)))
    assert distance(manual.our_axes("Unity", 10, 20, 30) @ (1, 2, 3), steps) < 2e-15


def test_the_call_for_quake_and_source_puts_the_heading_in_left():
    axes = manual.our_axes("Quake, Source", 20, -45, 10)  # roll 20, pitch -45, yaw 10
    assert distance(axes.left, (0.69636, 0.12279, 0.70711)) < 5e-6
    assert distance(axes.up, (-0.40135, 0.88342, 0.24184)) < 5e-6


def test_the_call_for_a_quake_1_model_raises_its_nose_where_a_view_would_look_down():
    heading = manual.our_axes("Quake 1 models", 20, 45, 10).left  # roll 20, pitch 45, yaw 10
    assert distance(heading, (0.69636, 0.12279, 0.70711)) < 5e-6
    assert manual.our_axes("Quake, Source", 20, 45, 10).left.z == -heading.z


def test_a_ros_robots_heading_is_left_and_its_forward_axis_points_at_the_sky():
    axes = rotaxes.angles_to_axes(map(math.degrees, (0, 0, 0.3)), "zyx")
    assert distance(axes.left, (math.cos(0.3), math.sin(0.3), 0)) < 1e-15
    assert tuple(axes.forward) == (0, 0, 1)


def test_vtks_16_numbers_read_as_the_inverse_until_they_are_taken_as_rows():
    # VTK 9.7.2 after RotateX(10), RotateY(20), RotateZ(30): GetData(), and TransformPoint(1, 2, 3).
    rows = [
        (0.8137977, -0.4698463, 0.3420201, 0),
        (0.5438381, 0.8231729, -0.1631759, 0),
        (-0.2048741, 0.3187958, 0.9254166, 0),
        (0, 0, 0, 1),
    ]
    moved = 0.9001655, 1.7006563, 3.2089672
    assert distance(rotaxes.modelview_to_axes(sum(rows, ())) @ moved, (1, 2, 3)) < 1e-6
    assert distance(rotaxes.matrix_to_axes(rows) @ (1, 2, 3), moved) < 1e-6


def test_the_row_for_blenders_matrices_holds_for_one_recorded_from_blender():
    class Matrix(tuple):  # like Blender's, it is built from rows and iterates by them
        pass

    m, quaternion = Matrix(BLENDER_MATRIX), BLENDER_QUATERNION
    row = next(row for row in manual.table("libraries table") if row[0] == "Blender")
    into, out, layout, _ = manual.code(" ".join(row))
    axes = eval(into, {"rx": rotaxes, "m": m})
    assert distance(axes @ (1, 2, 3), RECORDED["Blender 3.4"][0]) < 1e-6
    assert (
        distance(eval(out, {"mathutils": SimpleNamespace(Matrix=Matrix), "axes": axes}), m) < 1e-6
    )
    assert distance(rotaxes.axes_to_quaternion(axes, eval(layout)), quaternion) < 1e-6
    square = [(*line, 0) for line in m] + [(0, 0, 0, 1)]
    assert distance(rotaxes.modelview_to_axes(square), axes.inverse()) < 1e-6


def test_turning_the_x_axis_shows_an_inverse_for_10_20_30_but_not_for_a_turn_about_x():
    assert distance(TURN.inverse() @ (1, 0, 0), TURN.left) > 0.5
    assert rotaxes.rotation_x(90).inverse() @ (1, 0, 0) == rotaxes.rotation_x(90).left


# Changing coordinates


def changed(axes, position, world_change, body_change):
    given = {"world_change": world_change, "body_change": body_change}
    names = manual.run("the rule", axes=axes, position=position, **given)
    return names["new_axes"], names["new_position"]


def test_the_rule_leaves_each_point_of_an_object_where_it_was_under_its_new_name():
    cycle = rotaxes.Axes((0, 1, 0), (0, 0, 1), (1, 0, 0))  # the new X, Y, Z are the old Y, Z, X
    axes, position = changed(TURN, (4, 5, 6), rotaxes.rotation_x(-90), cycle)
    x, y, z = TURN @ (1, 2, 3) + (4, 5, 6)
    assert distance(axes @ (2, 3, 1) + position, (x, z, -y)) < 4e-15


def test_a_blender_camera_needs_only_the_world_change_and_the_sandwich_points_it_at_the_sky():
    pose = rotaxes.Axes((1, 0, 0), (0, 0, 1), (0, -1, 0))  # it looks down its -Z, along +Y
    change = rotaxes.rotation_x(-90)
    assert distance(changed(pose, (0, -5, 0), change, IDENTITY), (IDENTITY, (0, 0, 5))) == 0
    wrong, _ = changed(pose, (0, -5, 0), change, change.inverse())
    assert tuple(wrong @ (0, 0, -1)) == (0, 1, 0)


def test_from_ned_to_enu_a_drone_needs_its_own_body_change_or_its_heading_is_90_degrees_off():
    change = rotaxes.Axes((0, 1, 0), (1, 0, 0), (0, 0, -1))
    drone = rotaxes.angles_to_axes((10, 20, 30), "zyx")
    right, _ = changed(drone, (0, 0, 0), change, rotaxes.rotation_x(180))
    assert distance(rotaxes.axes_to_angles(right, "zyx"), (10, -20, 60)) < 1e-13
    wrong, _ = changed(rotaxes.rotation_z(30), (0, 0, 0), change, change.inverse())
    assert distance(rotaxes.axes_to_angles(wrong, "zyx"), (0, 0, 60 - 90)) < 1e-13


# Cameras and scenes


def transformed(modelview, point):
    return [sum(m * p for m, p in zip(modelview[row::4], (*point, 1))) for row in range(3)]


@each("row", manual.table("camera table"))
def test_each_kind_of_camera_sees_what_is_ahead_of_it_and_has_its_up_at_the_top(row):
    ahead, up, eye = manual.direction(row[0]), manual.direction(row[1]), (4, 5, 6)
    rows = [(*line, offset) for line, offset in zip(TURN.rows, eye)]
    change = manual.body_change(row[3])
    view = manual.run("camera to world", camera_to_world=rows, body_change=change)["view"]
    assert distance(transformed(view, TURN @ ahead + eye), (0, 0, -1)) < 4e-15
    assert distance(transformed(view, TURN @ up + eye), (0, 1, 0)) < 4e-15


def test_the_camera_table_has_the_three_usual_kinds_and_the_tools_that_use_them():
    assert manual.body_change("Blender") == manual.body_change("glTF") == rotaxes.rotation_y(180)
    assert manual.body_change("Gaussian splatting") == rotaxes.rotation_z(180)
    assert manual.body_change("ROS") == ((0, 1, 0), (0, 0, 1), (1, 0, 0))


def test_a_camera_for_another_tool_is_upright_with_the_up_that_the_manual_gives_for_it():
    for tool, expected in ("glTF", (0, 0.2425, -0.9701)), ("Blender", (0, -0.2425, 0.9701)):
        up = eval(re.search(rf"`(\([01, ]+\))` for {tool}", manual.TEXT)[1])
        given = {"eye": (0, 4, 1), "target": (0, 0, 0), "body_change": manual.body_change(tool)}
        assert distance(manual.run("aim their camera", up=up, **given)["pose"].up, expected) < 5e-5


@each("row", manual.table("camera table"))
def test_a_camera_for_another_tool_looks_at_the_target_along_that_tools_own_axis(row):
    given = {"eye": (1, 1, 1), "target": (3, 4, 7), "up": (0, 0, 1)}
    pose = manual.run("aim their camera", body_change=manual.body_change(row[3]), **given)["pose"]
    assert distance(pose @ manual.direction(row[0]), (2 / 7, 3 / 7, 6 / 7)) < 1e-15


def test_a_view_is_the_inverse_of_the_placement_of_a_camera_that_looks_down_minus_z():
    placement = rotaxes.axes_to_modelview(TURN @ rotaxes.rotation_y(180), (4, 5, 6))
    view = rotaxes.axes_to_view(TURN, (4, 5, 6))
    assert distance(transformed(view, transformed(placement, (1, 2, 3))), (1, 2, 3)) < 4e-15


def test_the_orbit_camera_circles_its_target_level_and_keeps_its_heading_over_the_top():
    target = 1, 2, 3
    for elevation, azimuth, _ in [(0, 0, 0), (0, 90, 0), (90, 40, 0), *random_triples(20)]:
        given = {"elevation": elevation, "azimuth": azimuth, "target": target, "distance": 5}
        names = manual.run("orbit camera", **given)
        e, a = math.radians(elevation), math.radians(azimuth)
        outward = math.cos(e) * math.sin(a), math.sin(e), math.cos(e) * math.cos(a)
        assert distance((names["eye"] - target) / 5, outward) < 2e-15
        assert distance(transformed(names["view"], target), (0, 0, -5)) < 1e-14
        assert distance(names["camera"].left, (-math.cos(a), 0, math.sin(a))) < 2e-15


def test_a_child_is_placed_by_its_own_matrix_and_then_by_its_parents():
    child = {"child_axes": rotaxes.rotation_x(-30), "child_position": (0, 1, 2)}
    parent = {"parent_axes": TURN, "parent_position": (10, 0, 0)}
    in_parent = transformed(rotaxes.axes_to_modelview(*child.values()), (1, 2, 3))
    in_world = transformed(rotaxes.axes_to_modelview(*parent.values()), in_parent)
    model = manual.run("child", **child, **parent)["model"]
    assert distance(transformed(model, (1, 2, 3)), in_world) < 4e-15

    # A parent that is scaled by 3, as the manual's note has it.
    names = manual.run("child", **child | {"child_position": (0, 3, 6)}, **parent)
    model = rotaxes.axes_to_modelview(names["axes"], names["position"], scale=3)
    in_world = transformed(rotaxes.axes_to_modelview(*parent.values(), scale=3), in_parent)
    assert distance(transformed(model, (1, 2, 3)), in_world) < 1e-14
