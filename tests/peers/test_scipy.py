"""SciPy's Rotation, whose own error is a few times 1e-16."""

import math
import re

import numpy as np
import pytest
import scipy.linalg
from pyglm import glm
from scipy.spatial.transform import Rotation, Slerp

import rotaxes as rx
from support import manual
from support.helpers import distance, every_order, every_sequence, grid_sample, random_triples

(REAL_SHEAR,) = manual.paragraphs("real shear")


def theirs(angles, order="xyz"):
    in_order = [angles["xyz".index(letter)] for letter in order]
    return Rotation.from_euler(order.upper(), in_order, degrees=True)


def gap(axes, rotation):
    return distance(axes.rows, rotation.as_matrix().tolist())


@every_order
def test_angles_give_the_same_matrix(order):
    for angles in random_triples(200) + grid_sample(200):
        assert gap(rx.angles_to_axes(angles, order), theirs(angles, order)) < 2e-15


@every_order
def test_axes_give_the_same_angles(order):
    for angles in random_triples(200):
        ours = rx.axes_to_angles(rx.angles_to_axes(angles), order)
        expected = theirs(angles).as_euler(order.upper(), degrees=True)
        assert distance([getattr(ours, letter) for letter in order], expected) < 1e-11


def test_quaternions_agree_both_ways_in_both_layouts():
    for angles in random_triples(200):
        for layout in "xyzw", "wxyz":
            expected = theirs(angles).as_quat(canonical=True, scalar_first=layout == "wxyz")
            ours = rx.axes_to_quaternion(rx.angles_to_axes(angles), layout)
            assert distance(ours, expected) < 1e-15
            assert gap(rx.quaternion_to_axes(expected, layout), theirs(angles)) < 1e-15


def test_axis_times_angle_is_the_rotation_vector():
    for angles in random_triples(200):
        axis, degrees = rx.axes_to_axis_angle(rx.angles_to_axes(angles))
        assert distance(axis * degrees, theirs(angles).as_rotvec(degrees=True)) < 2e-13


def test_slerp_agrees():
    for start, end in zip(random_triples(50), random_triples(50, seed=3)):
        path = Slerp([0, 1], Rotation.concatenate([theirs(start), theirs(end)]))
        for t in 0, 0.1, 0.5, 0.75, 1:
            ours = rx.slerp(rx.angles_to_axes(start), rx.angles_to_axes(end), t)
            assert gap(ours, path(t)) < 3e-15


def test_a_scaled_and_rounded_matrix_reads_the_same_once_the_scale_is_divided_out():
    for angles in random_triples(200):
        matrix = theirs(angles).as_matrix().round(2) * (0.5, 3, 100)
        expected = Rotation.from_matrix(matrix / np.linalg.norm(matrix, axis=0))
        assert gap(rx.matrix_to_axes(matrix), expected) < 1e-14


def angles_by_the_polar_recipe(rows):
    (cure,) = [code for code in manual.code(REAL_SHEAR) if "polar" in code]
    return rx.axes_to_angles(eval(cure, {"rx": rx, "scipy": scipy, "rows": rows}))


def test_real_shear_is_refused_and_the_manuals_polar_decomposition_gives_the_nearest_rotation():
    rows = (1, 0.1, 0), (0, 1, 0), (0, 0, 1)
    with pytest.raises(ValueError, match=r'sheared.*see "Reading a matrix"'):
        rx.matrix_to_axes(rows)
    angles = angles_by_the_polar_recipe(rows)
    degrees = math.degrees(math.atan2(0.1, 2))  # the turn that makes the matrix symmetric
    assert distance(angles, (0, 0, -degrees)) < 1e-13


def test_uneven_scale_after_a_turn_is_real_shear_and_transposing_it_gives_the_wrong_turn():
    m = eval(manual.code(REAL_SHEAR)[0], {"glm": glm})
    with pytest.raises(ValueError, match=r"after a turn.* is real shear.* may be transposed"):
        rx.modelview_to_axes(m)
    wrong = rx.axes_to_angles(rx.modelview_to_axes(glm.transpose(m)))
    right = angles_by_the_polar_recipe(eval(manual.code(REAL_SHEAR)[-1], {"numpy": np, "m": m}))
    assert distance([wrong, right], [(0, 0, -30), (0, 0, 30)]) < 1e-5
    assert re.findall(r"\S?30°", REAL_SHEAR) == ["\N{MINUS SIGN}30°", "30°"]


def test_a_calibration_whose_transpose_is_refused_too_is_told_that_its_shear_may_be_real():
    rows = (
        (0.0119607, -0.00129998, 0.257837),
        (0.00872487, 0.257815, 0.00115911),
        (-0.257975, 0.00303061, 0.0119935),
    )
    for m in rows, zip(*rows):
        with pytest.raises(ValueError, match="the shear may be real"):
            rx.matrix_to_axes(m)


@every_sequence
def test_a_sequence_is_scipys_upper_case_form_both_ways(sequence):
    for angles in random_triples(100):
        rotation = Rotation.from_euler(sequence.upper(), angles, degrees=True)
        ours = rx.sequence_to_axes(angles, sequence)
        assert gap(ours, rotation) < 2e-15
        expected = rotation.as_euler(sequence.upper(), degrees=True)
        assert distance(rx.axes_to_sequence(ours, sequence), expected) < 1e-11


def test_rotation_vectors_agree_both_ways():
    for rotvec in random_triples(200, 4) + random_triples(20, 1e-8):
        rotation, ours = Rotation.from_rotvec(rotvec), rx.rotvec_to_axes(rotvec)
        assert gap(ours, rotation) < 2e-15
        assert np.allclose(rx.axes_to_rotvec(ours), rotation.as_rotvec(), rtol=1e-12, atol=0)


def test_the_shortest_turn_is_align_vectors_of_one_pair():
    for start, end in zip(random_triples(200), random_triples(200, seed=3)):
        assert gap(rx.shortest_turn(start, end), Rotation.align_vectors([end], [start])[0]) < 1e-14


def test_the_angle_between_is_the_magnitude_of_the_difference():
    for start, end in zip(random_triples(200), random_triples(200, seed=3)):
        expected = np.degrees((theirs(start).inv() * theirs(end)).magnitude())
        ours = rx.angle_between(rx.angles_to_axes(start), rx.angles_to_axes(end))
        assert abs(ours - expected) < 2e-13


def test_scipys_canonical_quaternions_of_a_batch_have_our_signs():
    rotations = [rx.angles_to_axes(angles) for angles in random_triples(200)]
    batch = Rotation.from_matrix([axes.rows for axes in rotations]).as_quat(canonical=True)
    assert distance(batch.tolist(), [rx.axes_to_quaternion(a, "xyzw") for a in rotations]) < 1e-15


def test_at_a_half_turn_scipys_canonical_quaternion_can_have_the_other_sign():
    assert rx.axes_to_quaternion(rx.angles_to_axes((-180, 0, 0)), "xyzw") == (1, 0, 0, 0)
    assert distance(theirs((-180, 0, 0)).as_quat(canonical=True), (-1, 0, 0, 0)) < 1e-16
