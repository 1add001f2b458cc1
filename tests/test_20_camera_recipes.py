"""The manual's recipes for your own cameras and scenes. tests/peers checks them in OpenGL."""

import itertools
import math
import re
from types import SimpleNamespace

import rotaxes
from support import manual
from support.helpers import (
    IDENTITY,
    TURN,
    distance,
    each,
    every_container,
    every_order,
    random_triples,
    transformed,
)

# Cameras


def test_a_camera_holds_no_scale_so_its_view_and_its_off_centre_rays_differ_from_a_scaled_views():
    view = rotaxes.angles_to_modelview((25, 40, 0), position=(0, 0, -8), scale=(1, 3, 1))
    camera, eye = rotaxes.view_to_camera(view)
    assert distance(rotaxes.axes_to_view(camera, eye), view) > 1
    x, y, z = transformed(view, camera.forward + 0.3 * camera.up, w=0)
    assert distance((x, y / -z), (0, 0.3)) > 0.1


def test_a_view_is_the_inverse_of_the_placement_of_a_camera_that_looks_down_minus_z():
    placement = rotaxes.axes_to_modelview(TURN @ rotaxes.rotation_y(180), (4, 5, 6))
    view = rotaxes.axes_to_view(TURN, (4, 5, 6))
    assert distance(transformed(view, transformed(placement, (1, 2, 3))), (1, 2, 3)) < 4e-15


@every_container
def test_the_orbit_camera_circles_its_target_level_and_keeps_its_heading_over_the_top(vector):
    target = vector((1, 2, 3))
    for elevation, azimuth, _ in [(0, 0, 0), (0, 90, 0), (90, 40, 0), *random_triples(20)]:
        given = {"elevation": elevation, "azimuth": azimuth, "target": target, "distance": 5}
        names = manual.run("orbit camera", **given)
        e, a = math.radians(elevation), math.radians(azimuth)
        outward = math.cos(e) * math.sin(a), math.sin(e), math.cos(e) * math.cos(a)
        assert distance((names["eye"] - target) / 5, outward) < 2e-15
        assert distance(transformed(names["view"], target), (0, 0, -5)) < 1e-14
        assert distance(names["camera"].left, (-math.cos(a), 0, math.sin(a))) < 2e-15


def test_with_z_up_a_level_camera_reads_as_a_pitch_of_minus_90_until_it_is_turned_to_y_up():
    level = rotaxes.look_at((0, -8, 0), (0, 0, 0), (0, 0, 1))
    assert rotaxes.axes_to_angles(level, "yxz").x == -90
    assert tuple(rotaxes.axes_to_angles(rotaxes.rotation_x(-90) @ level, "yxz")) == (0, 180, 0)


def with_z_up(marker, **names):
    """Run a camera's recipe with the change that the manual gives for Z up."""
    turn, call = manual.code(manual.paragraphs("z up")[0])[:2]
    names |= {"rx": rotaxes}
    exec(manual.example(marker).replace(call, f"{turn} {call}"), names)
    return names


def test_with_z_up_the_orbit_camera_rises_along_z_and_starts_on_the_minus_y_side():
    for elevation, azimuth, eye, up in (
        (0, 0, (0, -10, 0), (0, 0, 1)),
        (30, 90, (8.66025, 0, 5), (-0.5, 0, 0.86603)),
    ):
        given = {"elevation": elevation, "azimuth": azimuth, "target": (0, 0, 0), "distance": 10}
        names = with_z_up("orbit camera", **given)
        assert distance([names["eye"], names["camera"].up], [eye, up]) < 5e-6


def test_with_z_up_the_fly_camera_starts_along_y_and_turns_right_and_looks_up_with_the_mouse():
    gl = SimpleNamespace(glLoadMatrixf=len)
    for dx, dy, forward in (0, 0, (0, 1, 0)), (900, 0, (1, 0, 0)), (0, -900, (0, 0, 1)):
        names = with_z_up("fly camera", GL=gl, frames=[(dx, dy, "")])
        assert tuple(names["camera"].forward) == forward


def test_with_z_up_a_fly_camera_reads_back_as_what_angles_to_axes_was_given():
    names = with_z_up("fly camera", GL=SimpleNamespace(glLoadMatrixf=len), frames=[(300, -100, "")])
    assert (names["pitch"], names["yaw"]) == (10, 30)
    way_back = manual.code(manual.paragraphs("upright angles")[0])[0]
    assert distance(eval(way_back, names), (-10, 150, 0)) < 1e-13


def test_glrotatef_calls_that_set_a_camera_do_not_give_the_axes_of_an_object():
    names = manual.run("glrotatef camera", angles=(20, 35, 0), order="xyz", eye=(1, 2, 3))
    assert distance(names["camera"].forward, (0.539, -0.342, -0.770)) < 5e-4
    assert distance(rotaxes.angles_to_axes((20, 35, 0)).forward, (0.574, -0.280, 0.770)) < 5e-4


@every_container
def test_a_glrotatef_camera_may_orbit_with_z_up(vector):
    given = {"angles": vector((-90, 0, -90)), "order": "xzy", "target": vector((1, 2, 3))}
    names = manual.run("glrotatef orbit", **given, distance=5)
    assert distance([names["eye"], names["camera"].up], [(6, 2, 3), (0, 0, 1)]) == 0
    assert transformed(names["view"], (1, 2, 4)) == [0, 1, -5]


def read_back(angles, order):
    names = manual.run("glrotatef camera", angles=angles, order=order, eye=(1, 2, 3))
    return eval(manual.code(manual.paragraphs("glrotatef angles")[0])[1], names)


def order_of(calls):
    """The manual's rule: the calls' axes as written, and any unused axes after the first."""
    unused = "".join(letter for letter in "xyz" if letter not in calls)
    return calls[0] + unused + "".join(calls[1:])


@every_order
def test_a_glrotatef_camera_reads_back_as_the_angles_of_its_calls(order):
    assert distance(read_back((20, 35, -50), order), (20, 35, -50)) < 1e-13


def test_a_longer_chain_of_glrotatef_calls_has_no_single_way_back():
    chain = manual.code(manual.paragraphs("glrotatef order")[0])[-1]
    one, other = (
        eval(chain, {"rx": rotaxes} | dict(zip("abcd", angles)))
        for angles in [(20, 90, 30, 40), (45, 90, 5, 40)]
    )
    assert distance(one, other) < 1e-15


@each("calls", [*"xyz", *itertools.permutations("xyz", 2)])
def test_one_or_two_glrotatef_calls_read_back_as_typed_all_the_way_round(calls):
    for typed in itertools.product((-170, -90, 0, 20, 90, 120, 180), repeat=len(calls)):
        angles = [dict(zip(calls, typed)).get(letter, 0) for letter in "xyz"]
        assert distance(read_back(angles, order_of(calls)), angles) < 1e-13


def test_the_manuals_orders_for_glrotatef_calls_keep_a_used_axis_out_of_the_middle():
    (text,) = manual.paragraphs("glrotatef order")
    assert re.findall(r'"([xyz]{3})"', text) == [order_of("xy"), order_of("y")]
    assert distance(read_back((20, 120, 0), "xyz"), (-160, 60, 180)) < 1e-13


# Scenes


CHILD_AXES, CHILD_POSITION, PARENT_POSITION = rotaxes.rotation_x(-30), (0, 1, 2), (10, 0, 0)
every_parent_scale = each("scale", [1, 3, 0.5, (2, 1, 0.5), (-2, 3, 4)])


def child_on_parent(scale, vector=tuple):
    """Run the recipe, and give its names. The child is turned, so an uneven scale shears it."""
    child = {"child_axes": CHILD_AXES, "child_position": vector(CHILD_POSITION)}
    parent = {"parent_axes": TURN, "parent_position": vector(PARENT_POSITION)}
    return manual.run("child", **child, **parent, parent_scale=scale)


def in_world(point, scale):
    """Where that child's own matrix, and then its parent's, take a point."""
    in_parent = transformed(rotaxes.axes_to_modelview(CHILD_AXES, CHILD_POSITION), point)
    parent = rotaxes.axes_to_modelview(TURN, PARENT_POSITION, scale)
    return rotaxes.Vector3(*transformed(parent, in_parent))


def point_and_normal(names, world_point=(0, 0, 0), child_normal=(0, 0, 1)):
    """Go on from the recipe's names, and give (child_point, world_normal)."""
    given = {"world_point": world_point, "child_normal": child_normal}
    names = manual.run("child's point and normal", **names, **given)
    return names["child_point"], names["world_normal"]


@every_parent_scale
@every_container
def test_a_child_is_placed_by_its_own_matrix_and_then_by_its_parents(scale, vector):
    model = child_on_parent(scale, vector)["model"]
    for point in random_triples(5, 3):
        assert distance(transformed(model, point), in_world(point, scale)) < 1e-14


@every_parent_scale
def test_the_childs_turn_alone_is_what_an_unscaled_parent_would_give(scale):
    *_, turn = manual.code(manual.paragraphs("child's turn")[0])
    unscaled = [in_world(axis, 1) - in_world((0, 0, 0), 1) for axis in IDENTITY]
    assert distance(eval(turn, child_on_parent(scale)), unscaled) < 1e-14


@every_parent_scale
def test_a_grandchild_inherits_the_childs_own_scale_too(scale):
    own_scale, *_ = manual.code(manual.paragraphs("child's scale")[0])
    child = child_on_parent(scale) | {"sx": 2, "sy": 1, "sz": 3}
    exec(own_scale, child)
    parent = {"parent_axes": child["axes"], "parent_position": child["position"], "parent_scale": 1}
    grandchild = {"child_axes": rotaxes.rotation_z(90), "child_position": (0, 0, 1)}
    model = manual.run("child", **grandchild, **parent)["model"]
    # The grandchild takes (1, 2, 3) to (-2, 1, 4), and the child's scale makes that (-4, 1, 12).
    assert distance(transformed(model, (1, 2, 3)), in_world((-4, 1, 12), scale)) < 1e-13


@every_parent_scale
@every_container
def test_a_point_in_the_world_comes_back_to_the_childs_coordinates(scale, vector):
    world_point = vector(in_world((1, 2, 3), scale))
    child_point, _ = point_and_normal(child_on_parent(scale), world_point=world_point)
    assert distance(child_point, (1, 2, 3)) < 1e-14


@every_parent_scale
def test_a_normal_stays_perpendicular_to_its_faces_edges_and_on_the_same_side(scale):
    # The face lies in the plane 2x + 3y + 6z = 6, and its normal points away from the origin.
    a, b, c, behind = [in_world(p, scale) for p in [(3, 0, 0), (0, 2, 0), (0, 0, 1), (0, 0, 0)]]
    _, normal = point_and_normal(child_on_parent(scale), child_normal=(2, 3, 6))
    assert distance([normal.dot(b - a), normal.dot(c - a), normal.length()], [0, 0, 1]) < 1e-14
    assert normal.dot(behind - a) < 0


def test_under_an_uneven_scale_plain_at_gives_a_wrong_normal():
    parent_axes = rotaxes.angles_to_axes((-25, 40, 0), "yxz")
    parent = {"parent_axes": parent_axes, "parent_position": (0, 0, 0), "parent_scale": (2, 1, 0.5)}
    names = manual.run("child", child_axes=IDENTITY, child_position=(0, 0, 0), **parent)
    _, normal = point_and_normal(names, child_normal=(0.6, 0.8, 0))
    assert distance(normal, (0.015, 0.849, -0.529)) < 5e-4
    assert distance((names["axes"] @ (0.6, 0.8, 0)).normalized(), (0.487, 0.503, -0.714)) < 5e-4
