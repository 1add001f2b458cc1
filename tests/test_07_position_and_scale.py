"""The `position` and `scale` arguments, and modelview_to_parts, which undoes the packing."""

import itertools
from fractions import Fraction

import pytest

import rotaxes as rx
from rotaxes import Vector3, angles_to_modelview, axes_to_modelview, modelview_to_parts
from support.helpers import (
    QUARTER_TURNS,
    TURN,
    distance,
    flaw,
    float32,
    is_clean,
    random_triples,
    rotations,
)

MIRROR = 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1


def assert_both_ways_pack(expected, **arguments):
    """Of the angles whose plain 16 floats are in test_01_convention.py."""
    direct = angles_to_modelview((30, 45, 60), **arguments)
    packed = axes_to_modelview(rx.angles_to_axes((30, 45, 60)), **arguments)
    for modelview in direct, packed:
        assert type(modelview) is tuple
        assert is_clean(modelview)
        assert distance(modelview, expected) < 5e-7
        assert modelview[3::4] == (0, 0, 0, 1)


def test_the_position_goes_into_m12_to_m14_and_leaves_the_axes():
    axes = [
        (0.353553, 0.926777, 0.126826, 0),
        (-0.612372, 0.126826, 0.780330, 0),
        (0.707107, -0.353553, 0.612372, 0),
    ]
    assert_both_ways_pack([*axes, (5, 6, 7, 1)], position=(5, 6, 7))


def test_the_scale_multiplies_left_up_and_forward_with_or_without_a_position():
    axes = [
        (0.707107, 1.853553, 0.253653, 0),
        (-1.837117, 0.380479, 2.340990, 0),
        (2.828427, -1.414214, 2.449490, 0),
    ]
    assert_both_ways_pack([*axes, (0, 0, 0, 1)], scale=(2, 3, 4))
    assert_both_ways_pack([*axes, (5, 6, 7, 1)], position=(5, 6, 7), scale=(2, 3, 4))


def test_packing_lets_scale_through_and_the_position_defaults_to_the_origin():
    packed = axes_to_modelview(rx.Axes((0, 2, 0), (-3, 0, 0), (0, 0, 4)))
    assert packed == (0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 1)


def test_scale_stretches_each_of_the_objects_own_axes_and_leaves_the_position():
    expected = 0, 2, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 5, 6, 7, 1
    direct = angles_to_modelview((0, 0, 90), "xyz", (5, 6, 7), (2, -3, 0))
    assert direct == axes_to_modelview(rx.rotation_z(90), (5, 6, 7), (2, -3, 0)) == expected
    assert is_clean(direct)


def test_none_of_the_16_floats_is_a_negative_zero_when_a_scale_is_given():
    position = -0.0, -0.0, -0.0
    for angles, scale in itertools.product(QUARTER_TURNS, (-2, -0.0, (-1.0, 2.0, -3.0))):
        assert is_clean(angles_to_modelview(angles, "xyz", position, scale))
        assert is_clean(axes_to_modelview(rx.angles_to_axes(angles), position, scale))


def test_one_number_scales_all_three_axes():
    for scale in -2, -2.0, Fraction(-2), iter([-2, -2, -2]):
        assert axes_to_modelview(TURN, scale=scale) == axes_to_modelview(TURN, scale=[-2, -2, -2])


def test_a_scale_is_refused_only_if_an_entry_overflows_and_not_if_their_sum_does():
    big = 1.7e308
    assert angles_to_modelview((0, 0, 0), "xyz", (big, big, big), big)[::5] == (big, big, big, 1)
    for scale in itertools.permutations((big, 1.0, 1.0)):
        with pytest.raises(ValueError, match=r"the result overflows.*got scale \(.*1\.7e\+308"):
            axes_to_modelview(rx.Axes((2, 0, 0), (0, -2, 0), (0, 0, -2)), scale=scale)


def test_ints_as_position_and_scale_give_the_same_bits_as_floats():
    for whole in (1, 0, -3), (2**53 + 1, -(10**300), 7):
        floats = tuple(map(float, whole))
        for pack, first in (angles_to_modelview, (10, 20, 30)), (axes_to_modelview, TURN):
            expected = repr(pack(first, position=floats, scale=floats))
            assert repr(pack(first, position=whole, scale=whole)) == expected


def test_parts_are_the_axes_position_and_scale_that_were_packed():
    for axes, position in zip(rotations(20), random_triples(200)):
        parts = modelview_to_parts(axes_to_modelview(axes, position, (0.5, 3, 2)))
        assert [*map(type, parts)] == [rx.Axes, Vector3, Vector3]
        assert distance(parts, (axes, position, (0.5, 3, 2))) < 2e-15
        assert is_clean(parts)


def test_a_matrix_with_no_scale_gives_exactly_1():
    for axes in rotations(40):
        assert modelview_to_parts(axes_to_modelview(axes)) == (axes, Vector3(), Vector3(1, 1, 1))


def test_any_mirror_goes_into_scale_x_and_the_parts_pack_into_the_same_matrix():
    assert axes_to_modelview(*modelview_to_parts(MIRROR)) == MIRROR
    for x, y, z in itertools.product((1, -1), repeat=3):
        for size in 1e-200, 1, 1e200:
            matrix = axes_to_modelview(TURN, scale=(x * size, 2 * y * size, 3 * z * size))
            parts = modelview_to_parts(matrix)
            assert distance(parts[2] / size, (x * y * z, 2, 3)) < 2e-15
            assert distance(axes_to_modelview(*parts), matrix) < 2e-15 * size


def test_modelview_to_axes_refuses_a_mirror_and_names_the_function_that_reads_it():
    with pytest.raises(ValueError, match=r"mirrored.*modelview_to_parts"):
        rx.modelview_to_axes(MIRROR)


def test_float32_noise_is_repaired():
    matrix = [*map(float32, axes_to_modelview(TURN, (5, 6, 7), (-2, 3, 4)))]
    assert distance(modelview_to_parts(matrix), (TURN, (5, 6, 7), (-2, 3, 4))) < 3e-7


def test_the_parts_readers_repair_as_fully_as_the_others_with_or_without_a_mirror():
    for sign, lean in itertools.product((1, -1), (0.015, 1e-3, 1e-5, 1e-7)):
        rows = [[sign, lean, 0], [0, 1, 0], [0, 0, 1]]
        modelview = axes_to_modelview(rx.Axes(*zip(*rows)))
        for axes, _, _ in rx.matrix_to_parts(rows), modelview_to_parts(modelview):
            assert flaw(axes) < 2e-15


def test_m15_divides_the_position_and_the_scale_as_it_does_in_opengl():
    matrix = *axes_to_modelview(rx.rotation_z(90), (5, 6, 7), (2, 3, 4))[:15], 0.5
    assert modelview_to_parts(matrix)[1:] == (Vector3(10, 12, 14), Vector3(4, 6, 8))
    rows = [[2, 0, 0, 4], [0, 2, 0, 6], [0, 0, 2, 8], [0, 0, 0, 2]]
    assert rx.matrix_to_parts(rows)[1:] == (Vector3(2, 3, 4), Vector3(1, 1, 1))


def test_rows_give_the_same_parts_as_columns_and_a_3x3_is_at_the_origin():
    for axes, position, scale in zip(rotations(20), random_triples(99), random_triples(99, 3, 3)):
        matrix = [*map(float32, axes_to_modelview(axes, position, scale))]
        rows, parts = [matrix[i::4] for i in range(4)], modelview_to_parts(matrix)
        assert rx.matrix_to_parts(rows) == rx.matrix_to_parts(rows[:3]) == parts
        assert rx.matrix_to_parts([row[:3] for row in rows[:3]]) == (parts[0], Vector3(), parts[2])
    assert rx.matrix_to_parts(TURN) == (TURN, Vector3(), Vector3(1, 1, 1))


def test_the_mirrored_rows_of_an_mri_scan_are_read_by_matrix_to_parts_alone():
    rows = (-0.5, 0, 0, 80), (0, 0, -3, 64), (0, 2, 0, -118), (0, 0, 0, 1)
    parts = rx.matrix_to_parts(rows)
    assert parts == (rx.rotation_x(90), Vector3(80, 64, -118), Vector3(-0.5, 2, 3))
    assert is_clean(parts)
    with pytest.raises(ValueError, match="matrix_to_parts"):
        rx.matrix_to_axes(rows)
    with pytest.raises(ValueError, match="may be transposed"):
        modelview_to_parts(rows)
