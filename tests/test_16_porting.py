"""cases.json, as a porter uses it: with plain sines of radians, in double and in float."""

import hashlib
import inspect
import itertools
import json
import math
import os
import re
import shutil
import subprocess
import sys
from types import SimpleNamespace

import pytest

import rotaxes as rx
from check_port import CASES, axes_of, check_port
from rotaxes import formulas
from support import precise
from support.helpers import distance, each, float32, grid_sample, random_triples
from support.slips import wrong_ports


def plain_port(angles, order, store):
    """Left, up and forward by three turns in radians. `store` rounds each step to its type."""
    axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
    for i in map("xyz".index, reversed(order)):
        radians = store(store(angles[i]) * store(math.pi / 180))
        s, c = store(math.sin(radians)), store(math.cos(radians))
        for axis in axes:
            p, q = axis[i - 2], axis[i - 1]
            axis[i - 2] = store(store(c * p) - store(s * q))
            axis[i - 1] = store(store(s * p) + store(c * q))
    return axes


def plain_port_back(axes, order, store):
    """The textbook way back, with the last-named angle 0 at the lock."""
    i, j, k = map("xyz".index, order)
    sign = 1 if order in ("xyz", "yzx", "zxy") else -1
    r = [[store(n) for n in row] for row in zip(*axes)]
    cosine, angles = store(math.hypot(r[i][i], r[i][j])), [0.0] * 3
    angles[j] = math.atan2(sign * r[i][k], cosine)
    if cosine > 1e-6:
        angles[i] = math.atan2(-sign * r[j][k], r[k][k])
        angles[k] = math.atan2(-sign * r[i][j], r[i][i])
    else:
        angles[i] = math.atan2(sign * r[k][j], r[j][j])
    return [store(store(angle) * store(180 / math.pi)) for angle in angles]


def degrees_apart(a, b):
    return max(abs(math.remainder(p - q, 360)) for p, q in zip(a, b, strict=True))


def test_the_file_holds_what_60_digit_arithmetic_gives():
    assert list(precise.cases()) == CASES, "run python tests/support/precise.py"


def test_released_cases_are_unchanged_and_later_ones_have_the_same_keys():
    """Porters keep copies of cases.json, and programs that read it, so its format only grows.

    The file is a JSON list with one object for each case. check_port.py explains the keys.
    Version 0.1.0 had 78 cases, and 0.2.0 added keys to them. The checksum is that of 0.2.0's file.
    """
    released = json.dumps(CASES[:78]).encode()
    assert hashlib.sha256(released).hexdigest().startswith("aea0e66ae3332bee")
    assert all(case.keys() == CASES[0].keys() for case in CASES)


def test_each_slot_has_an_ordinary_angle_in_every_eighth_of_a_turn_both_ways_and_beyond():
    for slot in range(3):
        angles = [case["angles"][slot] for case in CASES if not case["needs_exact_reduction"]]
        eighths = {angle // 45 for angle in angles if angle % 15}
        assert min(eighths) < -8 < 8 <= max(eighths)
        assert eighths >= set(range(-8, 8))


def test_rotaxes_passes_every_case():
    for case in CASES:
        axes = rx.angles_to_axes(case["angles"], case["order"])
        packed = rx.angles_to_modelview(case["angles"], case["order"], case["position"])
        back = rx.axes_to_angles(rx.Axes(*axes_of(case)), case["order"])
        assert distance([axes, packed], [axes_of(case), case["modelview"]]) <= precise.BOUND
        assert distance(back, case["angles_back"]) <= case["degrees_tolerance"]["double"]


@pytest.mark.parametrize(("kind", "store"), [("double", float), ("float", float32)])
def test_a_plain_port_fails_just_the_cases_marked_as_needing_exact_reduction(kind, store):
    for case in CASES:
        error = distance(plain_port(case["angles"], case["order"], store), axes_of(case))
        assert (error > case["tolerance"][kind]) == case["needs_exact_reduction"], case


@pytest.mark.parametrize(("kind", "store"), [("double", float), ("float", float32)])
def test_a_port_with_a_wider_lock_fails_just_the_cases_marked_as_beside_the_lock(kind, store):
    for case in CASES:
        back = plain_port_back(axes_of(case), case["order"], store)
        error = degrees_apart(back, case["angles_back"])
        assert (error > case["degrees_tolerance"][kind]) == case["beside_lock"], case


def passes(port, cases=CASES):
    try:
        return bool(check_port(port, cases=cases))
    except (AssertionError, NameError, ValueError):  # a slip may also crash
        return False


def test_the_cases_catch_each_wrong_sign_and_each_swap_of_sine_and_cosine_in_formulas_py():
    """Some slips do no harm, such as `x - 0.0` or `abs(-x)`, and so pass the cases.

    A slip that passes must prove harmless on 300 other angles too.
    """
    samples = zip(random_triples(150, 800) + grid_sample(150), itertools.cycle(rx.ORDERS))
    others = [precise.case(angles, order, {"double": 1e-14}) for angles, order in samples]
    caught = 0
    for slip, port in wrong_ports():
        if passes(port):
            assert passes(port, others), slip
        else:
            caught += 1
    assert passes(formulas)
    assert caught > 500


@each(
    "wrong",
    {
        "gives nothing": lambda a, o: (),
        "lacks an axis": lambda a, o: rx.angles_to_axes(a, o)[:2],
        "is transposed": lambda a, o: rx.angles_to_axes(a, o).rows,
        "ignores the order": lambda a, o: rx.angles_to_axes(a),
        "gives NaN": lambda a, o: [[math.nan] * 3] * 3,
        "stops at -180": lambda a, o: rx.angles_to_axes([max(n, -180) for n in a], o),
    },
)
def test_the_check_fails_a_port_that_is_wrong_in_any_other_way(wrong):
    assert not passes(SimpleNamespace(angles_to_axes=wrong))


def test_the_check_passes_a_port_that_folds_huge_angles_wrongly():
    def careless(angles, order):
        return rx.angles_to_axes([n if abs(n) <= 1000 else 0 for n in angles], order)

    assert passes(SimpleNamespace(angles_to_axes=careless))
    for case in CASES:
        error = distance(careless(case["angles"], case["order"]), axes_of(case))
        assert (error > 0.1) == case["needs_exact_reduction"]


def test_a_copy_passes_without_collections_abc_and_hypot_which_micropython_lacks():
    source = inspect.getsource(formulas)
    source = source.replace("from collections.abc import Iterable", "").replace(" hypot,", "")
    source = re.sub(r"hypot\((\w+), (\w+)\)", r"sqrt(\1*\1 + \2*\2)", source)
    names = {}
    exec("from __future__ import annotations\n" + source, names)  # MicroPython ignores them too
    assert not {"Iterable", "hypot"} & names.keys()
    assert len(check_port(SimpleNamespace(**names))) == 6


def test_the_check_runs_with_only_the_tests_folder_on_the_path(tmp_path):
    shutil.copy(formulas.__file__, tmp_path)
    script = "import formulas; from check_port import check_port; print(len(check_port(formulas)))"
    path = {"PYTHONPATH": os.path.dirname(__file__)}
    command = [sys.executable, "-S", "-c", script]
    assert int(subprocess.check_output(command, cwd=tmp_path, env=os.environ | path)) == 6


def test_the_check_takes_a_port_of_one_function_but_not_of_none():
    assert check_port(SimpleNamespace(rotation_y=formulas.rotation_y)) == ["rotation_y"]
    assert not passes(SimpleNamespace())
