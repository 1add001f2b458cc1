"""formulas.py under Numba, unedited, and the manual's recipe for a batch."""

import inspect
import math
import subprocess
import sys

import moderngl
import numba
import numpy as np
import pandas
import pytest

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

many_modelviews = manual.run("batch")["many_modelviews"]  # this also registers the formulas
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


@numba.njit
def angles_of(matrix, order):
    return formulas.axes_to_angles(matrix.T, order)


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
            back = angles_of(np.array(axes.rows), order)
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
            angles_of(np.eye(3), order)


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


def test_the_recipe_lets_nan_through_but_not_a_wrong_width():
    spoiled, clean = many_modelviews([(math.nan, 0, 0), (0, 0, 0)])
    assert np.isnan(spoiled).any()
    assert clean.tolist() == np.eye(4).ravel().tolist()
    for width in 2, 4:
        with pytest.raises(ValueError):  # noqa: PT011 - the error is Numba's, and has no text
            many_modelviews(np.zeros((5, width)))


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


INSTANCED_SHADER = """#version 330
    in mat4 model;
    out vec3 moved;
    void main() { moved = (model * vec4(0.5, -1.25, 2.0, 1.0)).xyz; }
"""


def test_a_shader_reads_each_row_of_the_uploaded_batch_as_one_instances_matrix():
    angles, positions = random_triples(20), random_triples(20, 3, seed=2)
    context = moderngl.create_standalone_context(backend="egl")
    try:
        given = {"angles": angles, "positions": positions, "context": context}
        buffer = manual.run("batch upload", many_modelviews=many_modelviews, **given)["buffer"]
        program = context.program(vertex_shader=INSTANCED_SHADER, varyings=["moved"])
        result = context.buffer(reserve=20 * 12)
        context.simple_framebuffer((1, 1)).use()
        instances = context.vertex_array(program, [(buffer, "16f/i", "model")])
        instances.transform(result, context.POINTS, vertices=1, instances=20)
        moved = np.frombuffer(result.read(), "float32").tolist()
    finally:
        context.release()
    turned = [rx.angles_to_axes(triple, "yxz") @ (0.5, -1.25, 2) for triple in angles]
    assert distance(moved, [point + shift for point, shift in zip(turned, positions)]) < 2e-6
