"""What earlier versions offered: the names in rotaxes and rotaxes.formulas, and stored data."""

import dataclasses
import inspect
import json
import math
import pickle
from pathlib import Path

import pytest

import rotaxes as rx
from rotaxes import formulas
from support import manual
from support.helpers import IDENTITY, TURN, distance, each, scaling

ARGUMENTS = {
    "Axes": "left up forward",
    "Vector3": "x y z",
    "angle_between": "start end",
    "angles_to_axes": "angles order",
    "angles_to_modelview": "angles order position scale",
    "axes_to_angles": "axes order near tolerance",
    "axes_to_axis_angle": "axes",
    "axes_to_modelview": "axes position scale",
    "axes_to_quaternion": "axes layout near",
    "axes_to_rotvec": "axes",
    "axes_to_sequence": "axes sequence near tolerance",
    "axes_to_svg": "axes",
    "axes_to_view": "axes eye",
    "axis_angle_to_axes": "axis degrees",
    "look_at": "position target up",
    "matrix_to_axes": "rows",
    "matrix_to_parts": "rows",
    "modelview_to_axes": "matrix",
    "modelview_to_parts": "matrix",
    "quaternion_to_axes": "quaternion layout",
    "rotation_x": "degrees",
    "rotation_y": "degrees",
    "rotation_z": "degrees",
    "rotvec_to_axes": "rotvec",
    "sequence_to_axes": "angles sequence",
    "shortest_turn": "start end",
    "slerp": "start end t",
    "view_to_camera": "view",
}
SUPPORT = Path(__file__).with_name("support")


def test_every_released_name_imports_from_rotaxes():
    names = {}
    exec("from rotaxes import *", names)
    assert set(names) - {"__builtins__"} == {*ARGUMENTS, "ORDERS", "Order"}


@each("name", list(ARGUMENTS))
def test_every_function_and_class_keeps_the_names_and_the_order_of_its_arguments(name):
    assert list(inspect.signature(getattr(rx, name)).parameters) == ARGUMENTS[name].split()


@each(
    "file module",
    [("version_0_1.pickle", b"rotaxes.core"), ("version_0_3.pickle", b"rotaxes.vector")],
)
def test_a_pickle_from_an_earlier_version_loads_whole(file, module):
    """A pickle names the module of each class, so those modules must keep offering the classes.

    Versions 0.1.0 and 0.2.0 named rotaxes.core. Later ones name rotaxes.vector and rotaxes.axes.
    Each file was written by its version, and must never be rewritten. It holds a list of a
    Vector3, an Axes of Vector3, and an Axes of plain triples.
    """
    stored = (SUPPORT / file).read_bytes()
    assert module in stored
    vector, axes, plain = pickle.loads(stored)
    assert vector == rx.Vector3(1.5, -2, 3)
    assert axes == plain == (rx.Vector3(0, 1, 0), rx.Vector3(-1, 0, 0), rx.Vector3(0, 0, 1))
    assert type(axes) is type(plain) is rx.Axes


def test_a_stored_axes_loads_even_if_it_holds_nan_or_is_not_nine_numbers():
    """Version 1.1.0 wrote this file, from plain triples and one Vector3. Never rewrite it."""
    non_finite, malformed = pickle.loads((SUPPORT / "version_1_1.pickle").read_bytes())
    left, up, forward = non_finite
    assert math.isnan(left.x)
    assert math.isnan(forward.z)
    assert (left[1:], up, forward[:2]) == ((0, 0), rx.Vector3(0, math.inf, 0), (0, 0))
    assert malformed == ((1, 0), None, {"x": 0, "y": 0, "z": 1})


def stored_game(protocol):
    """Version 1.1.0 pickled one dict into this file, in protocols 0 to 5. Never rewrite it."""
    with (SUPPORT / "version_1_1_keys.pickle").open("rb") as file:
        games = [pickle.load(file) for _ in range(6)]
    return games[protocol]


def assert_is_the_whole_game(game):
    assert game["score"] == 5
    assert game["seen"] == {rx.rotation_z(90)}
    assert game["names"][rx.rotation_z(0)] == "identity"
    assert game["names"][rx.Axes((1, 0), None, "xyz")] == "malformed"
    assert [game["names"][key] for key in game["names"]] == ["identity", "non-finite", "malformed"]


@each("protocol", [2, 3, 4, 5])
def test_a_stored_axes_loads_in_a_set_or_as_a_key_and_a_computed_axes_finds_its_entry(protocol):
    assert_is_the_whole_game(stored_game(protocol))


@each("protocol", [0, 1])
def test_a_pickle_in_an_old_protocol_can_be_loaded_saved_and_loaded_again(protocol):
    assert_is_the_whole_game(pickle.loads(pickle.dumps(stored_game(protocol))))


@each("protocol", [0, 1])
def test_a_pickle_in_an_old_protocol_loads_with_its_tuples_until_it_is_converted(protocol):
    (axes,) = stored_game(protocol)["seen"]
    *_, convert = manual.code(manual.paragraphs("old protocols")[0])
    assert axes == ((0, 1, 0), (-1, 0, 0), (0, 0, 1))
    assert axes != rx.rotation_z(90) == eval(convert, {"Axes": rx.Axes, "axes": axes})
    with pytest.raises(TypeError, match="cannot be pickled"):
        pickle.dumps(rx.rotation_z(90), protocol)


def test_the_upgrade_steps_for_plain_tuples_and_json_keep_the_columns_and_go_back():
    columns = (0, 2, 0), (-3, 0, 0), (0, 0, 4)
    to_tuples, from_tuples = manual.code(manual.paragraphs("plain columns")[0])
    *_, dump, load = manual.code(manual.paragraphs("json columns")[0])
    names = {"axes": rx.Axes(*columns), "Axes": rx.Axes, "json": json}
    exec(to_tuples, names)
    names["text"] = eval(dump, names)
    assert names["columns"] == columns
    assert json.loads(names["text"]) == [*map(list, columns)]
    assert eval(from_tuples, names) == eval(load, names) == names["axes"]


@each(
    "key",
    ["[[0, 1, 0], [-1, 0, 0], [0, 0, 1]]", "[[0.0, 1.0, -0.0], [-1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]"],
)
@each(
    "axes",
    {
        "computed": rx.rotation_z(90),
        "tuples of ints": rx.Axes((0, 1, 0), (-1, 0, 0), (0, 0, 1)),
        "Vector3s of ints": rx.Axes(rx.Vector3(0, 1, 0), rx.Vector3(-1, 0, 0), rx.Vector3(0, 0, 1)),
    },
)
def test_the_upgrade_step_for_keys_of_text_gives_an_old_key_and_a_lookup_the_same_text(key, axes):
    make_key, parse = manual.code(manual.paragraphs("text keys")[0])
    old = {"Axes": rx.Axes, "json": json, "key": key}
    lookup = {"Axes": rx.Axes, "json": json, "axes": axes}
    exec(parse, old)
    text = "[[0.0, 1.0, 0.0], [-1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]"
    assert eval(make_key, old) == eval(make_key, lookup) == text


def test_astuple_leaves_vectors_in_an_axes_and_the_step_for_plain_tuples_takes_them_out():
    pose = dataclasses.make_dataclass("Pose", ["axes"])(rx.rotation_z(90))
    names = {"axes": dataclasses.astuple(pose)[0]}
    exec(manual.code(manual.paragraphs("plain columns")[0])[0], names)
    assert names["axes"] != names["columns"] == ((0, 1, 0), (-1, 0, 0), (0, 0, 1))


def test_the_upgrade_step_for_the_old_inverse_gives_the_transpose():
    axes = rx.Axes((0, 2, 0), (-3, 0, 0), (0, 0, 4))
    *_, transpose = manual.code(manual.paragraphs("old inverse")[0])
    transposed = eval(transpose, {"Axes": rx.Axes, "axes": axes})
    assert transposed == rx.Axes((0, -3, 0), (2, 0, 0), (0, 0, 4))


def detached(chain):
    """The upgrade step for an object that has a link whose Axes holds a scale."""
    (step,) = [step for case, step in manual.table("upgrades") if "a link's `Axes`" in case]
    (line,) = [line for line in manual.code(step) if line.startswith("chain =")]
    names = manual.run("chain", chain=chain)
    exec(line, names)
    return names["chain"]


def old_link(parent, axes, position):
    """The link by which earlier manuals kept these axes and this position under a new parent."""
    names = manual.run("chain", chain=[parent])
    back = names["axes"].inverse()
    return back @ axes, back @ (-names["position"] + position), (1, 1, 1)


@each("scale", {"uniform": (2, 2, 2), "mirrored": (2, -2, 2), "stretched": (10, 0.1, 3)})
def test_a_link_with_a_scale_in_its_axes_still_draws_and_once_detached_can_change_parent(scale):
    # This box was taken off a cart that is turned, mirrored, and twice as large along its own Z.
    cart, box = rx.Axes((0, 0, 1), (0, 1, 0), (2, 0, 0)), (IDENTITY, (0, 0, 1), (4, 1, 1))
    expected = 0, 0, 4, 0, 0, 1, 0, 0, 2, 0, 0, 0, 12, 0, 0, 1
    parent = TURN, (4, 5, 6), scale
    from_2_2_0 = [parent, old_link(parent, cart @ scaling(4, 1, 1), (12, 0, 0))]
    from_3_0_0 = [parent, old_link(parent, cart, (10, 0, 0)), box]
    for saved in from_2_2_0, from_3_0_0:
        moved = manual.under_a_new_parent(detached(saved), [(TURN, (1, 2, 3), (2, 2, 2))])
        for chain in saved, moved:
            assert distance(manual.run("chain", chain=chain)["model"], expected) < 1e-13


def test_that_step_refuses_over_a_degree_of_shear_as_drawn_and_drops_less():
    link = rx.rotation_z(45) @ scaling(2, 2, 2), (0, 0, 0), (1, 1, 1)
    more, less = [(IDENTITY, (0, 0, 0), (stretch, 1, 1)) for stretch in (1.02, 1.01)]
    with pytest.raises(ValueError, match="sheared"):
        detached([more, link])
    ((turn, _, _),) = detached([less, link])
    assert distance(turn, rx.rotation_z(45)) < 1e-15


def test_every_function_of_formulas_py_keeps_its_arguments():
    axes = formulas.angles_to_axes(angles=(0, 90, 0), order="yxz")
    assert formulas.axes_to_angles(axes=axes, order="yxz") == (0, 90, 0)
    assert formulas.axes_to_modelview(axes=axes, position=(1, 2, 3))[8:15] == (1, 0, 0, 0, 1, 2, 3)
    assert formulas.rotation_x(degrees=90) == ((1, 0, 0), (0, 0, 1), (0, -1, 0))
    assert formulas.rotation_y(degrees=90) == ((0, 0, -1), (0, 1, 0), (1, 0, 0))
    assert formulas.rotation_z(degrees=90) == ((0, 1, 0), (-1, 0, 0), (0, 0, 1))
