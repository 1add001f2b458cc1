"""formulas.py is the file that people take away. The folder is for those who want the checks."""

import ast
import inspect
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import rotaxes as rx
from rotaxes import formulas
from support import precise
from support.helpers import distance, each, every_order, flat, grid_sample, is_clean, random_triples

PACKAGE = Path(rx.__file__).parent


def run_alone(script, folder):
    """Run a script that can import only the standard library and what is in the folder."""
    return subprocess.check_output([sys.executable, "-E", "-S", "-c", script], cwd=folder)


def lifted(function):
    """The function, copied as formulas.py says: both import lines, and the helper that it needs."""
    imports = re.findall(r"^from .*", inspect.getsource(formulas), re.MULTILINE)
    helpers = [getattr(formulas, name) for name in re.findall(r"Needs (\w+)", function.__doc__)]
    assert len(imports) == 2
    assert len(helpers) <= 1
    namespace = {}
    exec("\n".join([*imports, *map(inspect.getsource, [function, *helpers])]), namespace)
    return namespace[function.__name__]


def test_formulas_runs_its_examples_under_another_name_with_only_the_standard_library(tmp_path):
    shutil.copy(formulas.__file__, tmp_path / "turns.py")
    out = run_alone("import doctest, turns; print(*doctest.testmod(turns))", tmp_path)
    failed, attempted = map(int, out.split())
    assert failed == 0
    assert attempted > 0


def test_formulas_imports_only_math_and_an_annotation_and_has_no_class():
    nodes = list(ast.walk(ast.parse(inspect.getsource(formulas))))
    imported = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    assert imported == ["collections.abc", "math"]
    assert not any(isinstance(node, ast.Import | ast.ClassDef) for node in nodes)


def test_no_formula_recurses_loops_or_catches_so_no_port_can_hang():
    for function in ast.parse(inspect.getsource(formulas)).body:
        if isinstance(function, ast.FunctionDef):
            nodes = list(ast.walk(function))
            assert function.name not in [node.id for node in nodes if isinstance(node, ast.Name)]
            assert not any(isinstance(node, ast.While | ast.For | ast.Try) for node in nodes)


@each("letter", "xyz")
def test_rx_ry_and_rz_can_be_lifted_and_are_the_matrices_drawn_above_them(letter):
    rotation = lifted(getattr(formulas, f"rotation_{letter}"))
    drawn = [row.split() for row in re.findall(r"\|(.*)\|", rotation.__doc__)]
    for degrees in 0.0, -0.0, 90, 180, -180, 30, -200.25, 400.5:
        s, c = map(precise.nearest_float, precise.sin_cos(degrees))
        values = {"0": 0, "1": 1, "c": c, "s": s, "-s": -s}
        rows = [[values[entry] for entry in row] for row in drawn]
        assert distance(rotation(degrees), zip(*rows)) < 2e-16
        assert repr(flat(rotation(degrees))) == repr(flat(getattr(rx, rotation.__name__)(degrees)))
        assert is_clean(rotation(degrees))


def test_each_formula_can_be_lifted_with_at_most_one_helper_and_takes_lists_of_ints():
    quarter = [[1, 0, 0], [0, 0, 1], [0, -1, 0]]
    axes = lifted(formulas.angles_to_axes)([360 * 10**400 + 90, 0, -720])
    angles = lifted(formulas.axes_to_angles)(quarter)
    packed = lifted(formulas.axes_to_modelview)(quarter, [5, 6, 7])
    assert distance(axes, quarter) == 0
    assert angles == (90, 0, 0)
    assert packed == (1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 5, 6, 7, 1)
    assert is_clean([axes, angles, packed, formulas.axes_to_modelview(quarter)])
    assert is_clean(formulas.axes_to_modelview([[-0.0] * 3] * 3, [-0.0] * 3))


def test_a_plain_sine_and_cosine_can_replace_the_helper_and_only_exactness_is_lost():
    plain = lifted(formulas.angles_to_axes)
    replacement = re.search(r"`(return .*)`", formulas.__doc__)[1]
    exec(f"def _sin_cos(degrees): {replacement}", plain.__globals__)

    def worst_error(triples):
        return max(precise.error(zip(*plain(angles)), angles) for angles in triples)

    assert worst_error(random_triples(50)) < 1e-15
    assert 1e-13 < worst_error(random_triples(50, 1e6)) < 1e-11
    worst = worst_error([[1e6 + angle for angle in triple] for triple in random_triples(1000)])
    assert f"about {worst:.0e} at a million degrees" in formulas.__doc__
    assert f"{plain((0, 0, 90))[0][0]:.0e}" == "6e-17"
    assert plain((0, 0, 30))[0][1] < 0.5


@every_order
def test_each_formula_gives_the_same_bits_as_its_checked_twin(order):
    for angles in random_triples(30, 1000) + grid_sample(30):
        bare, axes = formulas.angles_to_axes(angles, order), rx.angles_to_axes(angles, order)
        assert repr(flat(bare)) == repr(flat(axes))
        assert repr(formulas.axes_to_modelview(bare)) == repr(rx.axes_to_modelview(axes))
        assert formulas.axes_to_angles(bare, order) == tuple(rx.axes_to_angles(axes, order))


@each("order", ["zxz", None, 3, ("x", "y", "z")])
def test_the_formulas_refuse_an_unknown_order_whether_or_not_it_is_text(order):
    listing = f"xyz, xzy, yxz, yzx, zxy, zyx, got '{order}'"
    for function in formulas.angles_to_axes, formulas.axes_to_angles:
        with pytest.raises(ValueError, match=re.escape(listing)):
            function([(1, 0, 0)] * 3 if function is formulas.axes_to_angles else (1, 2, 3), order)


@each("name", ["turns", "core", "vendor.turns"])
def test_the_folder_works_under_any_name_in_place_of_a_copy_of_core_py(tmp_path, name):
    shutil.copytree(PACKAGE, tmp_path.joinpath(*name.split(".")))
    script = f"""
import pickle
from {name} import ORDERS, Axes, Order, Vector3, angles_to_axes, angles_to_modelview
from {name} import axes_to_modelview, rotation_x, rotation_y, rotation_z
print(*pickle.loads(pickle.dumps(angles_to_axes((90, 0, 0)))).forward)
"""
    assert run_alone(script, tmp_path).split() == [b"0.0", b"-1.0", b"0.0"]


def test_a_copied_folder_knows_its_version_with_nothing_installed(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "turns")
    version = run_alone("import turns; print(turns.__version__)", tmp_path)
    assert version.decode().strip() == rx.__version__
