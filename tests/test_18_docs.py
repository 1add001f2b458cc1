"""The examples in the README and the docstrings run, and the README lists the whole API."""

import doctest
import importlib
import inspect
import math
import re
import typing
from types import SimpleNamespace

import pytest

import rotaxes
from support import readme
from support.helpers import distance, each, flaw

MODULES = "formulas axes vector core matrices angles quaternions turns camera svg"
PUBLIC = {name: getattr(rotaxes, name) for name in rotaxes.__all__}
FUNCTIONS = [*filter(inspect.isfunction, PUBLIC.values())]


def run_examples(text, names):
    examples = doctest.DocTestParser().get_doctest(text, names, "example", None, 0)
    return doctest.DocTestRunner(verbose=False).run(examples)


def test_the_readme_examples_give_what_they_show():
    failed, attempted = run_examples(readme.blocks("pycon"), {})
    assert failed == 0
    assert attempted == readme.TEXT.count(">>> ")


@each("name", ["", *(f".{module}" for module in MODULES.split())])
def test_the_docstring_examples_give_what_they_show(name):
    failed, attempted = doctest.testmod(importlib.import_module("rotaxes" + name), verbose=False)
    assert failed == 0
    assert attempted > 0


@each("function", FUNCTIONS)
def test_help_gives_a_summary_every_argument_and_an_example_that_needs_only_public_names(function):
    text = inspect.getdoc(function)
    summary, _, rest = text.partition("\n\n")
    described = re.findall(r"^    (\w+): \S", rest.split("Args:\n")[1].split("\n\n")[0], re.M)
    assert "\n" not in summary
    assert described == list(inspect.signature(function).parameters)
    failed, attempted = run_examples(text, PUBLIC)
    assert failed == 0
    assert attempted > 0


def test_help_describes_every_field_and_operator_of_the_value_types():
    for kind, fields in (rotaxes.Vector3, "x y z"), (rotaxes.Axes, "left up forward"):
        assert re.findall(r"^    (\w+): \S", inspect.getdoc(kind), re.M) == fields.split()
        written = re.findall(r"^    def (\w+)", inspect.getsource(kind), re.M)
        assert [name for name in written if not getattr(kind, name).__doc__] == []
    assert "Raises TypeError" in inspect.getdoc(rotaxes.Axes.__mul__)
    assert "+Z" in inspect.getdoc(rotaxes.Axes.forward)


def test_help_says_that_yaw_and_pitch_as_games_mean_them_need_yxz():
    for function in rotaxes.angles_to_axes, rotaxes.axes_to_angles:
        assert re.search(r'games.*"yxz"', function.__doc__)


@each("name", [name for name in rotaxes.__all__ if name not in ("Order", "ORDERS")])
def test_help_shows_a_signature_of_about_two_lines_and_an_editor_finds_the_source(name):
    public = getattr(rotaxes, name)
    assert f" {name}" in inspect.getsource(public)
    methods = inspect.getmembers(public, inspect.isfunction) if inspect.isclass(public) else []
    for function in public, *(method for _, method in methods):
        assert len(str(inspect.signature(function))) <= 170
    assert typing.get_type_hints(public)


def test_an_editor_knows_every_name_that_the_readme_takes_from_the_package():
    # Without running the package, it knows those in __all__, and those imported as themselves.
    modules = re.findall(r"^from \. import (\w+) as \1\b", inspect.getsource(rotaxes), re.MULTILINE)
    assert set(re.findall(r"\brx\.(\w+)", readme.TEXT)) - set(rotaxes.__all__) == set(modules)


def test_the_docs_name_the_angles_by_axis_before_they_say_pitch_yaw_and_roll():
    for text in rotaxes.__doc__, rotaxes.angles_to_axes.__doc__, readme.TEXT:
        assert re.search(r"about \(?X", text).start() < text.index("(pitch, yaw, roll)")
        assert "(roll, pitch, yaw)" in text
        assert "matrix product" in text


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


@each("tool", list(RECORDED))
def test_the_call_for_another_tools_angles_moves_a_point_as_that_tool_does(tool):
    moved, precision = RECORDED[tool]
    assert distance(readme.our_axes(tool, 10, 20, 30) @ (1, 2, 3), moved) < precision


def test_the_calls_for_usd_unity_and_unreal_give_values_known_from_those_tools():
    unity = rotaxes.axes_to_quaternion(readme.our_axes("Unity", 0, 45, 45), "wxyz")
    assert distance(unity, (0.85355, 0.14645, 0.35355, 0.35355)) < 5e-6
    assert distance(readme.our_axes("FBX, USD", 30, 60, 90).left, (0, 0.5, -0.866)) < 5e-4
    assert (
        distance(readme.our_axes("Unreal, CARLA", 10, 20, 30).left, (0.8138, 0.4698, 0.342)) < 5e-5
    )


def test_the_call_for_unity_turns_about_z_then_x_then_y_as_its_name_for_the_order_says():
    steps = rotaxes.rotation_y(20) @ (rotaxes.rotation_x(10) @ (rotaxes.rotation_z(30) @ (1, 2, 3)))
    assert distance(readme.our_axes("Unity", 10, 20, 30) @ (1, 2, 3), steps) < 2e-15


def test_the_call_for_quake_and_source_puts_the_heading_in_left():
    axes = readme.our_axes("Quake, Source", 20, -45, 10)  # roll 20, pitch -45, yaw 10
    assert distance(axes.left, (0.69636, 0.12279, 0.70711)) < 5e-6
    assert distance(axes.up, (-0.40135, 0.88342, 0.24184)) < 5e-6


def test_the_pose_recipe_keeps_the_camera_upright_with_the_up_that_it_gives_for_each_tool():
    for tool, expected in ("glTF", (0, 0.2425, -0.9701)), ("Blender", (0, -0.2425, 0.9701)):
        up = eval(re.search(rf"`(\([01, ]+\))` for {tool}", readme.TEXT)[1])
        rows = (1, 0, 0, 0), (0, 1, 0, 4), (0, 0, 1, 1)
        names = readme.run("A pose from", camera_to_world=rows, up=up)
        assert distance(names["aimed"].up, expected) < 5e-5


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
    row = next(row for row in readme.table(readme.LIBRARIES) if row[0] == "Blender")
    into, out, layout, _ = readme.code(" ".join(row))
    axes = eval(into, {"rx": rotaxes, "m": m})
    assert distance(axes @ (1, 2, 3), RECORDED["Blender 3.4"][0]) < 1e-6
    assert (
        distance(eval(out, {"mathutils": SimpleNamespace(Matrix=Matrix), "axes": axes}), m) < 1e-6
    )
    assert distance(rotaxes.axes_to_quaternion(axes, eval(layout)), quaternion) < 1e-6
    square = [(*line, 0) for line in m] + [(0, 0, 0, 1)]
    assert distance(rotaxes.modelview_to_axes(square), axes.inverse()) < 1e-6


def test_a_ros_robots_heading_is_left_and_its_forward_axis_points_at_the_sky():
    axes = rotaxes.angles_to_axes(map(math.degrees, (0, 0, 0.3)), "zyx")
    assert distance(axes.left, (math.cos(0.3), math.sin(0.3), 0)) < 1e-15
    assert tuple(axes.forward) == (0, 0, 1)


def test_angles_that_near_makes_larger_rebuild_a_little_less_finely():
    axes = rotaxes.angles_to_axes((145.3, -75.6, 162.8))
    angles = rotaxes.axes_to_angles(axes, near=(300, 0, 300))
    assert distance(angles, (325.3, -104.4, 342.8)) < 1e-12
    assert distance(rotaxes.angles_to_axes(angles), axes) < 3e-15


def test_a_product_that_feeds_on_itself_drifts_unless_it_is_repaired():
    step = rotaxes.angles_to_axes((1, 2, 3))
    raw = repaired = rotaxes.angles_to_axes((10, 20, 30))
    for _ in range(33):
        raw = raw @ step @ raw.inverse() @ raw
        repaired = rotaxes.matrix_to_axes((repaired @ step @ repaired.inverse() @ repaired).rows)
    assert flaw(raw) > 1e-3
    assert flaw(repaired) < 4e-15


def test_the_repair_is_for_rotations_and_refuses_a_mirror():
    with pytest.raises(ValueError, match="mirrored"):
        rotaxes.matrix_to_axes(rotaxes.Axes((1, 0, 0), (0, 1, 0), (0, 0, -1)).rows)


def test_the_readme_lists_every_public_name_with_its_arguments():
    cells = " ".join(row[0] for row in readme.table("Every public name"))
    listed = dict(re.findall(r"`(\w+)(\(.*?\))?`", cells))
    assert sorted(listed) == sorted(rotaxes.__all__)
    for name in filter(listed.get, listed):
        signature = inspect.signature(getattr(rotaxes, name))
        bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
        assert listed[name] == str(inspect.Signature(bare)).replace("'", '"')
