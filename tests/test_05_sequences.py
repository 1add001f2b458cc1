"""sequence_to_axes and axes_to_sequence: BVH's and the textbooks' way to list angles."""

import itertools
import math

import pytest

import rotaxes as rx
from rotaxes import axes_to_sequence, sequence_to_axes
from support import precise
from support.helpers import (
    QUARTER_TURNS,
    SEQUENCES,
    distance,
    each,
    every_order,
    every_sequence,
    is_clean,
    random_triples,
    rotations,
    with_float32_noise,
    with_rounding,
)

ROTATIONS = rotations(40)
every_repeated = each("sequence", SEQUENCES[6:])


def locks(sequence):
    return (0, 180) if sequence[0] == sequence[2] else (90, -90)


def truth(angles, sequence):
    """The product of three 60-digit matrices, by columns."""
    a, b, c = (
        precise.rows([angle if axis == letter else 0 for axis in "xyz"])
        for angle, letter in zip(angles, sequence)
    )
    rows = precise.product(precise.product(a, b), c)
    return [[round(float(n), 20) for n in column] for column in zip(*rows)]


@every_sequence
def test_a_sequence_is_the_product_of_its_three_turns_left_to_right(sequence):
    for angles in random_triples(20, 1000):
        assert distance(sequence_to_axes(angles, sequence), truth(angles, sequence)) < precise.BOUND


@every_order
def test_with_three_axes_it_is_the_same_rotation_as_that_order(order):
    by_letter = [{"x": 10, "y": 20, "z": 30}[letter] for letter in order]
    assert sequence_to_axes(by_letter, order) == rx.angles_to_axes((10, 20, 30), order)


def test_a_sequence_with_no_x_can_still_express_a_turn_about_x():
    assert axes_to_sequence(rx.rotation_x(90), "zyz") == (-90, 90, 90)


@every_sequence
def test_angles_come_back_as_a_plain_tuple_in_range_and_rebuild_the_rotation(sequence):
    for axes in ROTATIONS:
        first, middle, last = angles = axes_to_sequence(axes, sequence)
        assert type(angles) is tuple
        assert is_clean(angles)
        assert min(locks(sequence)) <= middle <= max(locks(sequence))
        assert -180 < min(first, last) <= max(first, last) <= 180
        assert distance(sequence_to_axes(angles, sequence), axes) <= 2e-15


@every_order
def test_a_joint_with_two_turns_reads_back_whole_if_its_unused_axis_is_in_the_middle(order):
    about_first, _, about_last = (getattr(rx, f"rotation_{letter}") for letter in order)
    for first, _, last in random_triples(20):
        angles = axes_to_sequence(about_first(first) @ about_last(last), order)
        assert distance(angles, (first, 0, last)) < 1e-13


@every_sequence
def test_quarter_turns_are_exact_both_ways(sequence):
    for angles in QUARTER_TURNS:
        axes = sequence_to_axes(angles, sequence)
        assert distance(axes, truth(angles, sequence)) == 0
        assert is_clean(axes)
        assert set(axes_to_sequence(axes, sequence)) <= {-90, 0, 90, 180}


@every_repeated
def test_the_rotation_is_rebuilt_within_2e_15_at_every_distance_from_both_locks(sequence):
    for k, lock in itertools.product(range(17), locks(sequence)):
        for first, _, last in random_triples(3, seed=k):
            axes = with_rounding(sequence_to_axes((first, lock + 10.0**-k, last), sequence))
            assert distance(truth(axes_to_sequence(axes, sequence), sequence), axes) <= 2e-15


@every_sequence
def test_at_or_within_tolerance_of_a_lock_the_last_angle_is_0_or_taken_from_near(sequence):
    for lock, (tolerance, off) in itertools.product(locks(sequence), [(0, 0), (0.1, 0.09)]):
        axes = with_rounding(sequence_to_axes((25, lock + off, -70), sequence))
        for near in None, (0, lock, 33):
            angles = axes_to_sequence(axes, sequence, near=near, tolerance=tolerance)
            assert angles[1:] == (lock, 33 if near else 0)
            assert rx.angle_between(sequence_to_axes(angles, sequence), axes) < off + 1e-13


@every_sequence
def test_a_tolerance_that_reaches_both_locks_takes_the_nearer(sequence):
    low, high = sorted(locks(sequence))
    for middle, lock in (low + 89.5, low), (high - 89.5, high):
        axes = sequence_to_axes((0, middle, 0), sequence)
        assert axes_to_sequence(axes, sequence, tolerance=180) == (0, lock, 0)


@every_repeated
def test_a_tiny_middle_angle_keeps_its_digits(sequence):
    for tiny in 1e-5, 1e-12:
        angles = axes_to_sequence(sequence_to_axes((25, tiny, -70), sequence), sequence)
        assert math.isclose(angles[1], tiny, rel_tol=1e-15)
        assert distance(angles, (25, tiny, -70)) < 1e-13


@every_sequence
def test_with_near_and_a_tolerance_a_float32_curve_is_smooth_through_both_locks(sequence):
    previous = 400, -100, -70
    for middle in range(-100, 400, 10):
        axes = with_float32_noise(sequence_to_axes((400, middle, -70), sequence))
        previous = axes_to_sequence(axes, sequence, near=previous, tolerance=1e-3)
        assert distance(previous, (400, middle, -70)) < 0.01


def test_a_sequence_may_be_upper_case_and_an_unknown_one_is_refused_with_the_list():
    for call, value in (sequence_to_axes, (1, 2, 3)), (axes_to_sequence, ROTATIONS[0]):
        assert call(value, "ZXZ") == call(value, "zxz")
        with pytest.raises(ValueError, match=f"sequence must be one of {', '.join(SEQUENCES)},"):
            call(value, "xxz")
