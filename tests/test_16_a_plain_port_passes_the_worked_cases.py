"""cases.json, as a porter uses it: with plain sines of radians, in double and in float."""

import json
import math

import pytest

import precise
import rotaxes as rx
from helpers import distance, float32

CASES = json.loads(precise.CASES.read_text())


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


def axes_of(case):
    return [case["left"], case["up"], case["forward"]]


def degrees_apart(a, b):
    return max(abs(math.remainder(p - q, 360)) for p, q in zip(a, b, strict=True))


def test_the_file_holds_what_60_digit_arithmetic_gives():
    assert list(precise.cases()) == CASES, "run python tests/precise.py"
    assert {"angles", "order", "left", "up", "forward"} <= CASES[0].keys()  # format 1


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
