"""SciPy's Rotation, whose own error is a few times 1e-16."""

import numpy as np
from scipy.spatial.transform import Rotation, Slerp

import rotaxes as rx
from helpers import distance, every_order, grid_sample, random_triples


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
