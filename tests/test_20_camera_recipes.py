"""The manual's recipes for your own cameras and scenes. tests/peers checks them in OpenGL."""

import functools
import itertools
import json
import math
import operator
import random
import re
from types import SimpleNamespace

import pytest

import rotaxes
from support import manual
from support.helpers import (
    IDENTITY,
    TURN,
    distance,
    each,
    every_container,
    every_order,
    float32,
    grouped,
    is_mirrored,
    random_chains,
    random_triples,
    sees_upright,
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


def angles_of(camera, is_z_up):
    """The fly camera's pitch and yaw, and the orbit camera's elevation and azimuth."""
    read, *pieces = manual.code(manual.paragraphs("camera angles")[0])
    if is_z_up:
        read = "x, y, z = " + manual.code(manual.paragraphs("upright angles")[0])[0]
    names = {"rx": rotaxes, "camera": camera}
    exec(read, names)
    return {name: eval(formula, names) for name, formula in grouped(pieces, 2)}


every_sky = each("sky run", {"Y up": ((0, 1, 0), manual.run), "Z up": ((0, 0, 1), with_z_up)})


@every_sky
def test_the_angles_that_are_read_from_a_camera_aim_the_fly_camera_at_its_target(sky, run):
    for target in random_triples(20, 9):
        angles = angles_of(rotaxes.look_at((0, 0, 5), target, sky), is_z_up=run is with_z_up)
        views, mouse = [], (10 * angles["yaw"], -10 * angles["pitch"], "")
        run("fly camera", GL=SimpleNamespace(glLoadMatrixf=views.append), frames=[mouse])
        assert sees_upright(*views, target, sky)


@every_sky
def test_the_angles_that_are_read_from_a_camera_put_the_orbit_camera_at_its_eye(sky, run):
    for eye in random_triples(20, 9):
        angles = angles_of(rotaxes.look_at(eye, (1, 2, 3), sky), is_z_up=run is with_z_up)
        names = run("orbit camera", **angles, target=(1, 2, 3), distance=math.dist(eye, (1, 2, 3)))
        assert distance(names["eye"], eye) < 1e-13
        assert sees_upright(names["view"], (1, 2, 3), sky)


@each("reader", [rotaxes.modelview_to_axes, rotaxes.modelview_to_parts])
def test_help_on_an_objects_reader_names_the_call_that_gives_a_views_camera(reader):
    (name,) = re.findall(r"For a camera's view matrix, use (\w+)", reader.__doc__)
    view = rotaxes.angles_to_modelview((20, 35, 0), position=(0, 0, -8))  # it orbits the origin
    assert sees_upright(rotaxes.axes_to_view(*getattr(rotaxes, name)(view)), (0, 0, 0))
    axes, position, _ = rotaxes.modelview_to_parts(view)
    assert not sees_upright(rotaxes.axes_to_view(axes, position), (0, 0, 0))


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


# Scaled objects, parents and normals


ORIGIN, UNSCALED = (0, 0, 0), (1, 1, 1)
every_chain = each("chain", random_chains(30))


def drawn(chain, point):
    """Where OpenGL would draw a point: through each link's own matrix, from the last link up."""
    for link in reversed(chain):
        point = transformed(rotaxes.axes_to_modelview(*link), point)
    return rotaxes.Vector3(*point)


def drawn_direction(chain, direction):
    return (drawn(chain, direction) - drawn(chain, ORIGIN)).normalized()


def point_and_normal(chain, world_point=ORIGIN, local_normal=(0, 0, 1)):
    """Run the loop and then the recipe, and give (local_point, world_normal)."""
    given = {"world_point": world_point, "local_normal": local_normal}
    names = manual.run("point and normal", **manual.run("chain", chain=chain), **given)
    return names["local_point"], names["world_normal"]


def facing(chain):
    """Run the loop, and give the rotation that the manual says the object faces by."""
    call, _ = manual.code(manual.paragraphs("facing")[0])
    return eval(call, manual.run("chain", chain=chain))


def test_the_box_on_the_cart_prints_the_position_that_the_manual_shows(capsys):
    call, shown, *_ = manual.code(manual.paragraphs("small result")[0])
    exec(call, manual.run("chain", **manual.run("small chain")))
    assert capsys.readouterr().out.strip() == shown == "Vector3(x=12.0, y=0.0, z=0.0)"


@every_chain
@every_container
def test_an_object_is_placed_by_its_own_matrix_and_then_by_each_parents(chain, vector):
    given = [(turn, vector(offset), vector(scale)) for turn, offset, scale in chain]
    model = manual.run("chain", chain=given)["model"]
    for point in random_triples(5, 3):
        assert distance(transformed(model, point), drawn(chain, point)) < 1e-12


@every_chain
def test_each_link_may_come_from_modelview_to_parts_and_is_left_as_it_was(chain):
    matrices = [rotaxes.axes_to_modelview(*link) for link in chain]
    links = [*map(rotaxes.modelview_to_parts, matrices)]
    model = manual.run("chain", chain=links)["model"]
    assert distance(transformed(model, (1, 2, 3)), drawn(chain, (1, 2, 3))) < 1e-12
    assert links == [*map(rotaxes.modelview_to_parts, matrices)]


@every_chain
@every_container
def test_a_point_in_the_world_comes_back_to_the_objects_coordinates(chain, vector):
    local_point, _ = point_and_normal(chain, world_point=vector(drawn(chain, (1, 2, 3))))
    assert distance(local_point, (1, 2, 3)) < 1e-12


@every_chain
def test_a_normal_stays_perpendicular_to_its_face_and_outward_even_under_a_mirror(chain):
    # The face lies in the plane 2x + 3y + 6z = 6, and its normal points away from the origin.
    a, b, c, behind = [drawn(chain, p) for p in [(3, 0, 0), (0, 2, 0), (0, 0, 1), ORIGIN]]
    _, normal = point_and_normal(chain, local_normal=(2, 3, 6))
    assert distance([normal.dot(b - a), normal.dot(c - a), normal.length()], [0, 0, 1]) < 1e-12
    assert normal.dot(behind - a) < 0


def test_a_lone_object_is_a_chain_of_one_and_plain_at_would_tilt_its_normal():
    chain = [(rotaxes.angles_to_axes((-25, 40, 0), "yxz"), ORIGIN, (2, 1, 0.5))]
    _, normal = point_and_normal(chain, local_normal=(0.6, 0.8, 0))
    tilted = manual.run("chain", chain=chain)["axes"] @ (0.6, 0.8, 0)
    assert distance(normal, (0.015, 0.849, -0.529)) < 5e-4
    assert distance(tilted.normalized(), (0.487, 0.503, -0.714)) < 5e-4


@each("scale yaw", [((1, 1, 1), 30), ((-1, 1, 1), -30), ((3, 1, 1), 60)])
def test_a_parents_mirror_or_uneven_scale_changes_the_yaw_that_its_child_is_drawn_at(scale, yaw):
    chain = [(IDENTITY, ORIGIN, scale), (rotaxes.rotation_y(30), ORIGIN, UNSCALED)]
    assert distance(facing(chain), rotaxes.rotation_y(yaw)) < 1e-15


def test_a_grandchild_of_a_stretched_root_is_sheared_and_still_faces_by_a_rotation():
    chain = [
        (IDENTITY, ORIGIN, (3, 1, 1)),
        (rotaxes.rotation_z(30), ORIGIN, UNSCALED),
        (rotaxes.rotation_z(15), ORIGIN, UNSCALED),
    ]
    sheared = (2.121, 0.707, 0), (-2.121, 0.707, 0), (0, 0, 1)
    assert distance(manual.run("chain", chain=chain)["axes"], sheared) < 5e-4
    roll = math.degrees(math.atan2(3, 1))  # its top is drawn along (-3, 1, 0)
    assert distance(facing(chain), rotaxes.rotation_z(roll)) < 1e-15


@every_chain
def test_under_uniform_positive_scales_an_object_faces_by_the_product_of_the_turns(chain):
    uniform = [(turn, offset, [abs(scale[0])] * 3) for turn, offset, scale in chain]
    product = functools.reduce(operator.matmul, [turn for turn, _, _ in chain])
    assert distance(facing(uniform), product) < 1e-14


@every_chain
@each("nose top", [((0, 0, 1), (0, 1, 0)), ((1, 0, 0), (0, 0, 1)), ((0, 0, -1), (0, 1, 0))])
def test_any_mesh_faces_along_its_nose_as_drawn_and_leans_toward_its_top(chain, nose, top):
    _, call = manual.code(manual.paragraphs("facing")[0])
    left, up, forward = eval(call, manual.run("chain", chain=chain, nose=nose, top=top))
    assert distance(forward, drawn_direction(chain, nose)) < 1e-12
    assert abs(left.dot(drawn_direction(chain, top))) < 1e-12
    assert up.dot(drawn_direction(chain, top)) > 0
    assert (facing(chain) == (left, up, forward)) == (nose == (0, 0, 1))

    one_turn, _ = manual.example("another model").splitlines()
    names = {"rx": rotaxes, "axes": rotaxes.Axes(left, up, forward), "nose": nose, "model_top": top}
    exec(one_turn, names)
    assert distance(names["axes"] @ nose, drawn_direction(chain, nose)) < 1e-12


# A new parent


def made_uniform(chain):
    """The chain with one size to each scale. The signs stay, so some links are mirrors."""
    return [
        (turn, offset, [math.copysign(scale[0], n) for n in scale]) for turn, offset, scale in chain
    ]


# The parents' scales are uniform, and the object's own is not.
CHILDREN = [[*made_uniform(parents), link] for *parents, link in random_chains(30)]
NEW_PARENTS = [*map(made_uniform, random_chains(5, seed=7)), []]  # the last one detaches the object
every_child = each("chain", CHILDREN)
every_new_parent = each("parents", NEW_PARENTS)


def assert_is_drawn_like(chain, expected):
    for point in random_triples(4, 3):
        assert distance(drawn(chain, point), drawn(expected, point)) < 1e-12


def shape(chain):
    """The object's three axes as drawn, dotted with each other. No turn or move changes these."""
    axes = [drawn(chain, axis) - drawn(chain, ORIGIN) for axis in IDENTITY]
    return [a.dot(b) for a in axes for b in axes]


def test_the_box_that_is_taken_off_the_cart_has_its_whole_turn_position_and_size_in_one_link():
    chain = manual.run("small chain")["chain"]
    ((turn, offset, scale),) = manual.under_a_new_parent(chain, parents=[])
    assert (turn, tuple(offset), scale) == (rotaxes.rotation_y(90), (12, 0, 0), (8, 2, 2))


@every_child
@every_new_parent
@every_container
def test_an_object_stays_in_place_as_one_link_after_its_new_parents(chain, parents, vector):
    given = [(turn, vector(offset), vector(scale)) for turn, offset, scale in chain]
    moved = manual.under_a_new_parent(given, parents)
    assert moved[:-1] == parents
    assert_is_drawn_like(moved, chain)


@every_child
@every_new_parent
def test_a_child_of_the_object_stays_in_place_too(chain, parents):
    child = TURN, (1, 2, 3), (2, 1, 0.5)
    assert_is_drawn_like([*manual.under_a_new_parent(chain, parents), child], [*chain, child])


@every_child
@every_new_parent
def test_the_new_link_can_be_saved_as_angles_a_position_and_a_scale(chain, parents):
    turn, offset, scale = manual.under_a_new_parent(chain, parents)[-1]
    text = json.dumps([rotaxes.axes_to_angles(turn), offset, scale], default=tuple)
    angles, offset, scale = json.loads(text)
    assert_is_drawn_like([*parents, (rotaxes.angles_to_axes(angles), offset, scale)], chain)


@every_child
@every_new_parent
def test_a_turn_of_the_new_link_keeps_the_objects_shape(chain, parents):
    turn, offset, scale = manual.under_a_new_parent(chain, parents)[-1]
    for turned in turn @ TURN, TURN @ turn:
        assert distance(shape([*parents, (turned, offset, scale)]), shape(chain)) < 1e-11


@each("scale", [(1, -2, 3), (-1, -2, 3), (-1, -2, -3), (4, 1, 0), (0, 0, 0)])
def test_the_signs_and_zeros_of_an_objects_own_scale_survive_a_detach(scale):
    chain = [(rotaxes.rotation_y(90), (10, 0, 0), (2, 2, 2)), (TURN, (0, 0, 1), scale)]
    ((turn, _, new_scale),) = manual.under_a_new_parent(chain, parents=[])
    assert distance(new_scale, [2 * n for n in scale]) < 2e-15
    assert distance(turn, rotaxes.rotation_y(90) @ TURN) < 1e-15


@every_child
@every_new_parent
def test_the_scale_on_x_changes_sign_if_just_one_of_the_two_parents_is_mirrored(chain, parents):
    (*_, before), (*_, after) = chain[-1], manual.under_a_new_parent(chain, parents)[-1]
    changed = [old * new < 0 for old, new in zip(before, after)]
    assert changed == [is_mirrored(chain[:-1]) != is_mirrored(parents), False, False]


@each("scale", [(10, 0.1, 10), (32, 32, 1), (0, 0, 0), (1, 1, -1.002)])
def test_a_zero_or_uneven_scale_is_refused_in_any_parent_old_or_new(scale):
    bad, plain = (IDENTITY, ORIGIN, scale), (TURN, (0, 5, 0), UNSCALED)
    for ancestors in [bad], [bad, plain], [plain, bad]:
        for chain, parents in ([*ancestors, plain], []), ([plain], ancestors):
            with pytest.raises(ValueError, match=re.escape(f"zero or uneven: {scale}")):
                manual.under_a_new_parent(chain, parents)


def test_a_parents_scale_may_hold_float32_noise():
    matrix = [*map(float32, rotaxes.axes_to_modelview(TURN, (1, 2, 3), scale=3))]
    *_, scale = parent = rotaxes.modelview_to_parts(matrix)
    assert len(set(scale)) == 3
    lone = [(TURN, (0, 5, 0), (4, 1, 1))]
    attached = manual.under_a_new_parent(lone, [parent])
    assert distance(drawn(attached, (1, 1, 1)), drawn(lone, (1, 1, 1))) < 1e-6


@each("size", [0.01, 0.0254])
@each("signs", [(1, 1, 1), (1, -1, 1), (-1, -1, 1)])
def test_a_scale_of_few_decimals_passes_at_the_size_that_was_meant_with_its_loaded_signs(
    size, signs
):
    authored = TURN, (1, 2, 3), [size * sign for sign in signs]
    matrix = [round(n, 4) for n in rotaxes.axes_to_modelview(*authored)]
    turn, offset, scale = rotaxes.modelview_to_parts(matrix)
    child = IDENTITY, (0, 5, 0), (4, 1, 1)
    with pytest.raises(ValueError, match="uneven"):
        manual.under_a_new_parent([(turn, offset, scale), child], [])

    (cure,) = manual.code(manual.paragraphs("meant scale")[0])
    meant = eval(cure, {"math": math, "size": size, "scale": scale})
    moved = manual.under_a_new_parent([(turn, offset, meant), child], [])
    assert distance(drawn(moved, (1, 1, 1)), drawn([authored, child], (1, 1, 1))) < 1e-3


def test_reparent_returns_the_new_chain_and_leaves_its_arguments_as_they_were():
    names = manual.run("new parent", **manual.run("chain", chain=CHILDREN[0]), parents=[])
    chain, parents = CHILDREN[3], NEW_PARENTS[1]
    before = repr([chain, parents])
    assert_is_drawn_like(names["reparent"](chain, parents), chain)
    assert repr([chain, parents]) == before


def test_the_recipe_leaves_axes_and_position_right_for_the_examples_after_it():
    before = manual.run("chain", **manual.run("small chain"))
    after = manual.run("new parent", **before, parents=NEW_PARENTS[0])
    assert (after["axes"], after["position"]) == (before["axes"], before["position"])


def deformation_after_many_edits(under_a_new_parent):
    """The worst change of shape among four unscaled objects, in 3,000 random edits of their tree.

    Each edit gives one object a new parent, or none, and then moves and turns any one object.
    """
    rng, worst = random.Random(3), 0
    links, parent_of = dict.fromkeys("abcd", (IDENTITY, ORIGIN, UNSCALED)), dict.fromkeys("abcd")

    def path(name):
        return [*path(parent_of[name]), name] if name else []

    def chain(name):
        return [links[step] for step in path(name)]

    for angles, position in zip(random_triples(3000), random_triples(3000, 2, seed=2)):
        child, moved = rng.choices("abcd", k=2)
        parent = rng.choice([name for name in (None, *"abcd") if child not in path(name)])
        links[child] = under_a_new_parent(chain(child), chain(parent))[-1]
        parent_of[child] = parent
        turn, _, scale = links[moved]
        links[moved] = turn @ rotaxes.angles_to_axes(angles), position, scale
        worst = max(worst, distance(shape(chain(child)), IDENTITY))
        if worst > 0.001:  # stop before a stretch grows enough to be refused
            break
    return worst


def test_a_long_run_of_changes_of_parent_deforms_nothing():
    assert deformation_after_many_edits(manual.under_a_new_parent) < 1e-12


def test_in_that_run_rounding_grows_into_a_stretch_if_the_scale_goes_through_the_matrix():
    place = manual.run("chain", chain=[])["place"]

    def by_the_whole_matrix(chain, parents):
        (axes, position), (new_axes, new_position) = place(chain), place(parents)
        back = new_axes.inverse()
        local = rotaxes.axes_to_modelview(back @ axes, back @ (position - new_position))
        return [*parents, rotaxes.modelview_to_parts(local)]

    assert deformation_after_many_edits(by_the_whole_matrix) > 0.001
