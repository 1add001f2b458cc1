"""formulas.py under Numba, unedited, and the manual's recipe for a batch."""

import inspect
import math
import os
import re
import subprocess
import sys

import numba
import numpy as np
import pandas
import pytest
from scipy.spatial.transform import Rotation

import rotaxes as rx
from rotaxes import formulas
from support import manual
from support.helpers import (
    GRID,
    QUARTER_TURNS,
    distance,
    each,
    every_order,
    flat,
    random_triples,
    with_rounding,
)

RECIPES = manual.run("batch back", **manual.run("batch"))  # this also registers the formulas
many_modelviews, many_angles = RECIPES["many_modelviews"], RECIPES["many_angles"]
ANGLES = [
    *QUARTER_TURNS,
    *GRID[::37],
    *random_triples(500),
    *random_triples(100, 36_000),
    *random_triples(100, 1e22),
    (-0.0, 5e-324, -1.7e308),
]


def bits(numbers):
    return [*map(float.hex, flat(numbers))]


@numba.njit
def single_turns(degrees):
    return formulas.rotation_x(degrees), formulas.rotation_y(degrees), formulas.rotation_z(degrees)


@numba.njit
def placed(axes, position):
    return formulas.axes_to_modelview(axes, position)


@every_order
def test_a_batch_has_the_bits_of_angles_to_modelview_at_quarter_turns_and_any_size(order):
    expected = [rx.angles_to_modelview(angles, order) for angles in ANGLES]
    modelviews = many_modelviews(np.array(ANGLES), order)
    assert modelviews.shape == (len(ANGLES), 16)
    assert bits(modelviews.tolist()) == bits(expected)


def test_the_single_turns_and_a_position_have_pythons_bits():
    for degrees in map(float, flat(ANGLES)):
        expected = rx.rotation_x(degrees), rx.rotation_y(degrees), rx.rotation_z(degrees)
        assert bits(single_turns(degrees)) == bits(expected)
    axes, position = formulas.angles_to_axes((10, 20, 30)), (-0.0, 2.5, -3.0)
    assert bits(placed(axes, position)) == bits(rx.axes_to_modelview(rx.Axes(*axes), position))


@every_order
def test_the_way_back_rebuilds_the_rotation_and_differs_from_pythons_only_in_the_last_bits(order):
    for angles in ANGLES:
        clean = rx.angles_to_axes(angles, order)
        for axes in clean, with_rounding(clean):
            (back,) = many_angles(np.array([axes.rows]), order)
            assert distance(rx.angles_to_axes(back, order), axes) <= 2e-15
            for compiled, plain in zip(back, formulas.axes_to_angles(axes, order)):
                assert abs(compiled - plain) <= 4 * math.ulp(plain)


def test_a_wrong_order_raises_in_compiled_code_both_ways():
    listing = "order must be one of xyz, xzy, yxz, yzx, zxy, zyx, got "
    for order in "zxz", "", None, 3, ("x", "y", "z"):
        with pytest.raises(ValueError, match=listing):
            many_modelviews([(1, 2, 3)], order)
    for order in "zxz", "XYZ", 3:
        with pytest.raises(ValueError, match=f"{listing}'{order}'"):
            many_angles(np.array([np.eye(3)]), order)


@each(
    "container",
    {
        "a list": list,
        "int8, in which -(-128) is -128": lambda a: np.array(a, "int8"),
        "float32": lambda a: np.array(a, "float32"),
        "three columns of a wider array": lambda a: np.hstack((a, a))[:, :3],
        "a table": pandas.DataFrame,
    },
)
def test_the_recipe_takes_angles_of_any_type_and_an_order_in_upper_case(container):
    angles = [(-128, 17, 90), (127, -128, -45)]
    expected = [rx.angles_to_modelview(triple, "zyx") for triple in angles]
    assert bits(many_modelviews(container(angles), "ZYX").tolist()) == bits(expected)


def test_the_recipe_lets_nan_through():
    spoiled, clean = many_modelviews([(math.nan, 0, 0), (0, 0, 0)])
    assert np.isnan(spoiled).any()
    assert clean.tolist() == np.eye(4).ravel().tolist()


def test_the_recipe_reads_the_hidden_values_of_a_masked_array():
    masked = np.ma.array([(10.0, 20.0, 30.0)], mask=[(0, 1, 0)])
    assert bits(many_modelviews(masked).tolist()) == bits(rx.angles_to_modelview((10, 20, 30)))


@each("shape", [(3,), (6,), (5, 2), (5, 4), (3, 5), (0, 4), (5, 0), (2, 5, 3), (2, 3, 3)])
def test_a_wrong_shape_is_told_what_it_is_and_what_is_needed(shape):
    with pytest.raises(ValueError, match=re.escape(f"the shape (N, 3), got {shape}")):
        many_modelviews(np.zeros(shape))


@each("angles", [[], (), np.empty((0, 3))])
def test_no_objects_give_no_matrices(angles):
    assert many_modelviews(angles).shape == (0, 16)
    assert as_matrices(many_modelviews(angles)).shape == (0, 4, 4)


def as_matrices(modelviews):
    return manual.run("batch matrices", modelviews=modelviews)["matrices"]


def test_a_plain_reshape_gives_the_inverse_and_the_manuals_line_gives_matrices_for_m_at_v():
    modelviews = many_modelviews([[0, 0, 90]])
    assert (modelviews.reshape(-1, 4, 4)[0, :3, :3] @ (1, 0, 0)).tolist() == [0, -1, 0]
    assert (as_matrices(modelviews)[0, :3, :3] @ (1, 0, 0)).tolist() == [0, 1, 0]
    modelviews[:, 12:15] = 5, 6, 7
    assert (as_matrices(modelviews) @ (1, 0, 0, 1)).tolist() == [[5, 7, 7, 1]]


def unscaled(matrices):
    return manual.run("batch unscaled", numpy=np, matrices=matrices)["rotations"]


def test_scipy_and_the_way_back_are_wrong_until_the_manuals_line_divides_the_scale_out():
    def both_ways_back(blocks):
        y, x, z = Rotation.from_matrix(blocks, assume_valid=True).as_euler("YXZ", degrees=True)[0]
        return many_angles(blocks, "yxz")[0], (x, y, z)

    matrices = as_matrices(
        np.array([rx.angles_to_modelview((10, 20, 30), "yxz", (4, 5, 6), (1, 2, 3))])
    )
    ours, scipys = both_ways_back(matrices[:, :3, :3])
    assert distance(ours, (16.35, 20, 16.10)) < 5e-3
    assert distance(scipys, (10, 20, 30)) > 1
    assert distance(both_ways_back(unscaled(matrices)), [(10, 20, 30)] * 2) < 1e-13


def test_that_line_does_not_remove_a_negative_scale():
    matrices = as_matrices(np.array([rx.angles_to_modelview((0, 0, 0), scale=(-2, 3, 4))]))
    assert unscaled(matrices).tolist() == [np.diag([-1, 1, 1]).tolist()]


def test_the_indexing_is_for_one_joint_since_a_whole_bvh_frame_starts_with_the_roots_position():
    motion = np.array([(9.0, 17.0, -60.0, 30.0, 10.0, 20.0)])  # X, Y, Z position; Z, X, Y rotation
    bvh = manual.code(manual.paragraphs("file columns")[0])[1]
    joint, whole = (many_modelviews(*eval(bvh, {"data": d})) for d in (motion[:, 3:6], motion))
    expected = rx.axes_to_modelview(rx.sequence_to_axes((30, 10, 20), "zxy"))
    assert distance(joint, expected) < 1e-15
    assert distance(whole, expected) > 0.5


def test_the_manuals_indexing_puts_a_files_columns_in_order_for_scipys_rotations():
    (text,) = manual.paragraphs("file columns")
    data = np.array(random_triples(50))
    _, *indexings = manual.code(text)
    for arguments, sequence in zip(indexings, ("ZXY", "YXZ", "ZYX"), strict=True):
        matrices = as_matrices(many_modelviews(*eval(arguments, {"data": data})))
        theirs = Rotation.from_euler(sequence, data, degrees=True)
        assert abs(matrices[:, :3, :3] - theirs.as_matrix()).max() < 2e-15


def test_float32_radians_keep_the_bits_of_single_calls_if_they_are_converted_in_float64():
    data = np.array(random_triples(50, 3), "float32")
    expected = [rx.angles_to_modelview(map(math.degrees, triple)) for triple in data]
    conversion = manual.code(manual.paragraphs("batch input")[0])[1]
    angles = eval(conversion, {"numpy": np, "data": data})
    assert bits(many_modelviews(angles).tolist()) == bits(expected)


def test_compiled_code_multiplies_formulas_once_each_is_transposed():
    @numba.njit
    def arm(shoulder, elbow):
        upper_arm = np.array(formulas.angles_to_axes(shoulder, "zyx")).T
        return upper_arm @ np.array(formulas.rotation_y(elbow)).T

    theirs = Rotation.from_euler("ZYX", (30, 20, 10), True) * Rotation.from_euler("Y", 40, True)
    assert abs(arm((10.0, 20.0, 30.0), 40.0) - theirs.as_matrix()).max() < 1e-15


def test_a_formula_compiles_only_once_its_helper_is_registered():
    copy = {}
    exec(inspect.getsource(formulas), copy)
    with pytest.raises(numba.TypingError, match="_sin_cos"):
        numba.njit(copy["rotation_z"])(90.0)
    numba.extending.register_jitable(copy["_sin_cos"])
    assert numba.njit(copy["rotation_z"])(90.0) == ((0, 1, 0), (-1, 0, 0), (0, 0, 1))


def test_the_recipe_names_no_private_function():
    functions = dict(inspect.getmembers(formulas, inspect.isfunction))
    private = [name for name in functions if name.startswith("_")]
    assert private
    assert [name for name in private if name in manual.example("batch")] == []


def test_with_cache_true_the_second_run_of_a_program_compiles_nothing(tmp_path):
    recipe = manual.example("batch").replace("@numba.njit", "@numba.njit(cache=True)")
    report = "many_modelviews([(1, 2, 3)]); print(len(compiled_loop.stats.cache_misses))"
    (script := tmp_path / "user.py").write_text(recipe + report, encoding="utf-8")
    assert [int(subprocess.check_output([sys.executable, script])) for _ in range(2)] == [1, 0]


PARALLEL_LOOP = """
@numba.njit(parallel=True)
def fill(modelviews, order):
    for i in numba.prange(len(modelviews)):
        modelviews[i] = formulas.axes_to_modelview(formulas.angles_to_axes((1.0, 2.0, 3.0), order))

fill(modelviews := numpy.full((8, 16), -7.0), "zxz")
print(modelviews.max())
"""


def test_in_a_prange_loop_a_wrong_order_can_leave_the_rows_unwritten_with_no_error():
    command = [sys.executable, "-c", manual.example("batch") + PARALLEL_LOOP]
    environment = os.environ | {"NUMBA_THREADING_LAYER": "workqueue"}
    assert float(subprocess.check_output(command, env=environment)) == -7


def test_the_manual_asks_for_the_same_numba_as_the_peers_extra():
    (requirement,) = re.findall(r'`pip install ("numba.*?")`', manual.TEXT)
    assert requirement in (manual.ROOT / "pyproject.toml").read_text(encoding="utf-8")


INSTANCED_SHADER = """#version 330
    in mat4 model;
    out vec3 moved;
    void main() { moved = (model * vec4(0.5, -1.25, 2.0, 1.0)).xyz; }
"""


def objects(count):
    """The inputs of the upload. Their scales are uneven, and of either sign."""
    return {
        "numpy": np,
        "many_modelviews": many_modelviews,
        "angles": np.reshape(random_triples(count, seed=count), (count, 3)),
        "positions": np.reshape(random_triples(count, 3, seed=2), (count, 3)),
        "scales": np.reshape(random_triples(count, 2, seed=3), (count, 3)),
    }


def single_calls(frame):
    inputs = zip(frame["angles"], frame["positions"], frame["scales"])
    return [rx.angles_to_modelview(angles, "yxz", *rest) for angles, *rest in inputs]


def test_each_uploaded_row_equals_angles_to_modelview_with_its_position_and_scale(context):
    frame = manual.run("batch upload", context=context, **objects(20))
    assert [*map(tuple, frame["modelviews"].tolist())] == single_calls(frame)


def test_one_size_for_each_object_scales_it_as_a_single_call_does(context):
    factor = manual.code(manual.paragraphs("batch sizes")[0])[-1]
    upload, count = re.subn(r"(?<=\*= ).*", factor, manual.example("batch upload"))
    sizes = np.linspace(-2, 3, 20)
    exec(upload, frame := objects(20) | {"context": context, "sizes": sizes})
    assert count == 1
    assert [*map(tuple, frame["modelviews"].tolist())] == single_calls(frame | {"scales": sizes})


def test_a_shader_reads_each_frames_rows_from_the_one_buffer_as_the_count_changes(context):
    buffer = manual.run("batch upload", context=context, **objects(0))["buffer"]
    _, each_frame = manual.example("batch upload").split("\n\n")
    program = context.program(vertex_shader=INSTANCED_SHADER, varyings=["moved"])
    instances = context.vertex_array(program, [(buffer, "16f/i", "model")])
    context.simple_framebuffer((1, 1)).use()
    for count in 5, 200, 20:
        frame = objects(count) | {"buffer": buffer}  # with no context, it cannot make another
        exec(each_frame, frame)
        moved = context.buffer(reserve=count * 12)
        instances.transform(moved, context.POINTS, vertices=1, instances=count)
        turns = Rotation.from_euler("YXZ", frame["angles"][:, [1, 0, 2]], degrees=True)
        expected = turns.apply(frame["scales"] * (0.5, -1.25, 2)) + frame["positions"]
        assert distance(np.frombuffer(moved.read(), "float32").tolist(), expected.tolist()) < 2e-6
