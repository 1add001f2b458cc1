"""axes_to_angles. In these tests a triple is written (first, middle, last), as the order is."""

import itertools
import math

import pytest

import precise
from helpers import QUARTER_TURNS, distance, every_order, is_clean, random_triples, rotations
from rotaxes import Vector3, angles_to_axes, axes_to_angles

ROTATIONS = rotations(200)


def xyz(order, triple):
    return [triple[order.index(letter)] for letter in "xyz"]


def build(order, triple):
    return angles_to_axes(xyz(order, triple), order)


def read(order, axes, near=None):
    angles = axes_to_angles(axes, order, near=near and xyz(order, near))
    assert type(angles) is Vector3
    assert is_clean(angles)
    return tuple(getattr(angles, letter) for letter in order)


def with_rounding(axes):
    """The same rotation, its small entries now holding noise as any computed matrix's do."""
    turn = angles_to_axes((10, 20, 30))
    return turn.inverse() @ (turn @ axes)


@every_order
def test_angles_in_range_read_back_as_they_went_in(order):
    for first, middle, last in random_triples(200):
        triple = first, middle * 89 / 180, last
        assert distance(read(order, build(order, triple)), triple) < 1e-12


@every_order
def test_the_middle_angle_is_within_90_and_the_others_within_180_but_never_minus_180(order):
    for axes in ROTATIONS:
        first, middle, last = triple = read(order, axes)
        assert -90 <= middle <= 90
        assert -180 < min(first, last) <= max(first, last) <= 180
        assert distance(build(order, triple), axes) <= 2e-15


@every_order
@pytest.mark.parametrize("k", range(17))
def test_the_rotation_is_rebuilt_within_2e_15_at_every_distance_from_the_lock(order, k):
    outer = random_triples(4, seed=k)
    for lock, side, (first, _, last) in itertools.product((90, -90), (1, -1), outer):
        clean = build(order, (first, lock + side * 10.0**-k, last))
        for axes in clean, with_rounding(clean):
            assert precise.error(axes.rows, axes_to_angles(axes, order), order) <= 2e-15


@every_order
def test_quarter_turns_read_back_exactly(order):
    for triple in QUARTER_TURNS:
        result = read(order, build(order, triple))
        assert set(result) <= {-90, 0, 90, 180}
        assert build(order, result) == build(order, triple)


@every_order
def test_an_outer_angle_of_0_or_180_reads_back_exactly_beside_any_others(order):
    for exact, (_, middle, other) in itertools.product((0, 180), random_triples(100, 89)):
        assert read(order, build(order, (exact, middle, other)))[0] == exact
        assert read(order, build(order, (other, middle, exact)))[2] == exact


@every_order
def test_at_the_lock_the_last_named_angle_is_zero(order):
    for lock, (first, _, last) in itertools.product((90, -90), random_triples(30)):
        clean = build(order, (first, lock, last))
        for axes in clean, with_rounding(clean):
            assert read(order, axes)[1:] == (lock, 0)


@every_order
@pytest.mark.parametrize("past", [0.22, 1e-6, 1e-12])
def test_just_past_the_lock_is_not_snapped_to_it(order, past):
    for sign in 1, -1:
        triple = read(order, build(order, (0, sign * (90 + past), 0)))
        assert distance(triple, (180, sign * (90 - past), 180)) < 1e-13


@every_order
def test_near_picks_the_other_branch(order):
    assert distance(read(order, build(order, (0, 100, 0)), (0, 95, 0)), (0, 100, 0)) < 1e-13


@every_order
def test_near_adds_whole_turns(order):
    assert read(order, build(order, (90, 0, -90)), (800, -350, 200)) == (810, -360, 270)


@every_order
def test_no_equivalent_triple_is_closer_to_near(order):
    turns = list(itertools.product((-720, -360, 0, 360, 720), repeat=3))
    for (a, b, c), near in zip(random_triples(40), random_triples(40, 400, seed=3)):
        branches = (a, b, c), (a + 180, 180 - b, c + 180)
        every = [[*map(sum, zip(branch, turn))] for branch in branches for turn in turns]
        closest = min(every, key=lambda triple: math.dist(triple, near))
        assert distance(read(order, build(order, (a, b, c)), near), closest) < 1e-11


@every_order
def test_at_the_lock_near_keeps_its_last_named_angle(order):
    for lock, near in itertools.product((90, -90), random_triples(30)):
        axes = with_rounding(build(order, (25, lock, -70)))
        triple = read(order, axes, near)
        assert triple[2] == near[2]
        assert distance(build(order, triple), axes) <= 2e-15


@every_order
def test_with_near_a_body_tumbles_smoothly_through_the_lock_and_past_360(order):
    previous = 10, 0, -20
    for step in range(400):
        truth = 10 + 1.25 * step, 2 * step, -20 - 1.5 * step
        previous = read(order, with_rounding(build(order, truth)), previous)
        at_lock = truth[1] % 180 == 90  # there the last angle holds still for one step
        assert distance(previous, truth) < (1.5 if at_lock else 0) + 1e-10
