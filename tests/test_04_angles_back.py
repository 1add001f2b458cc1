"""axes_to_angles: first in plain numbers, and then as rules that hold in every order."""

import itertools
import math

import pytest

from rotaxes import (
    Vector3,
    angle_between,
    angles_to_axes,
    axes_to_angles,
    matrix_to_axes,
    quaternion_to_axes,
)
from support import precise
from support.helpers import (
    QUARTER_TURNS,
    distance,
    each,
    every_order,
    is_clean,
    random_triples,
    rotations,
    with_float32_noise,
    with_rounding,
)

ROTATIONS = rotations(200)


def test_at_gimbal_lock_10_90_20_reads_back_as_30_90_0():
    """At 90 about Y, the turns about X and Z share one axis, so only their sum can be known."""
    axes = angles_to_axes((10, 90, 20))
    assert distance(axes_to_angles(axes), (30, 90, 0)) < 1e-14


def test_at_the_opposite_lock_10_minus_90_20_reads_back_as_minus_10_minus_90_0():
    """At -90 the two turns are opposed, so only their difference can be known."""
    axes = angles_to_axes((10, -90, 20))
    assert distance(axes_to_angles(axes), (-10, -90, 0)) < 1e-14


def test_at_gimbal_lock_near_gets_10_90_20_back():
    axes = angles_to_axes((10, 90, 20))
    assert distance(axes_to_angles(axes, near=(10, 89, 20)), (10, 90, 20)) < 1e-14


# So that one test serves all six orders, a triple below is (first, middle, last), as the order is.


def xyz(order, triple):
    """(first, middle, last) -> (x, y, z)."""
    return [triple[order.index(letter)] for letter in "xyz"]


def build(order, triple):
    return angles_to_axes(xyz(order, triple), order)


def read(order, axes, near=None, **more):
    """axes_to_angles, with `near` and the result as (first, middle, last)."""
    angles = axes_to_angles(axes, order, near=near and xyz(order, near), **more)
    assert type(angles) is Vector3
    assert is_clean(angles)
    return tuple(getattr(angles, letter) for letter in order)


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
@each("k", range(17))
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
@each("past", [0.22, 1e-6, 1e-12])
def test_just_past_the_lock_is_not_snapped_to_it(order, past):
    for sign in 1, -1:
        triple = read(order, build(order, (0, sign * (90 + past), 0)))
        assert distance(triple, (180, sign * (90 - past), 180)) < 1e-13


@every_order
def test_near_can_take_the_middle_angle_past_90(order):
    assert distance(read(order, build(order, (0, 100, 0)), (0, 95, 0)), (0, 100, 0)) < 1e-13


@every_order
def test_near_adds_whole_turns(order):
    assert read(order, build(order, (90, 0, -90)), (800, -350, 200)) == (810, -360, 270)
    assert read(order, build(order, (90, 0, -90)), (360_000, 0, -90)) == (360_090, 0, -90)


@every_order
def test_away_from_the_lock_no_equivalent_triple_is_closer_to_near(order):
    turns = list(itertools.product((-720, -360, 0, 360, 720), repeat=3))
    for (a, b, c), near in zip(random_triples(40), random_triples(40, 400, seed=3)):
        branches = (a, b, c), (a + 180, 180 - b, c + 180)
        every = [[*map(sum, zip(branch, turn))] for branch in branches for turn in turns]
        closest = min(every, key=lambda triple: math.dist(triple, near))
        assert distance(read(order, build(order, (a, b, c)), near), closest) < 1e-11


def test_angles_that_near_makes_larger_rebuild_a_little_less_finely():
    axes = angles_to_axes((145.3, -75.6, 162.8))
    in_range, larger = axes_to_angles(axes), axes_to_angles(axes, near=(300, 0, 300))
    assert distance(larger, (325.3, -104.4, 342.8)) < 1e-12
    fine, coarse = (distance(angles_to_axes(angles), axes) for angles in (in_range, larger))
    assert fine < coarse < 3e-15


def test_when_both_triples_are_equally_close_to_near_the_one_in_range_wins():
    assert read("xyz", build("xyz", (0, 0, 0)), (90, 90, 90)) == (0, 0, 0)  # not (180, 180, 180)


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


@every_order
@pytest.mark.parametrize(
    ("radians", "is_locked"), [(0.75e-15, True), (1.25e-15, False)], ids=["inside", "outside"]
)
def test_the_lock_is_1e_15_radians_wide(order, radians, is_locked):
    axes = build(order, (0, 90, 0)) @ build(order, (0, -math.degrees(radians), 0))
    assert (read(order, axes @ build(order, (0, 0, 40)))[1:] == (90, 0)) == is_locked


def test_a_tiny_first_angle_beside_the_lock_is_not_mistaken_for_rounding():
    # Beside the lock, forward.y is a product of two tiny numbers, and noise can leave it 0.
    for radians in 4e-16, 1e-15, 1e-13, 1e-10:
        axes = angles_to_axes((math.degrees(radians), 90 - 1e-7, 0))
        axes.forward.y = 0.0
        assert math.isclose(math.radians(axes_to_angles(axes).x), radians, rel_tol=1e-15)


@every_order
def test_a_tiny_angle_reads_back_with_its_digits(order):
    for tiny in 1e-10, -1e-20, 1e-300:
        for triple in (tiny, 0, 0), (0, tiny, 0), (0, 0, tiny):
            assert distance(read(order, build(order, triple)), triple) < abs(tiny) * 1e-15


@every_order
def test_tolerance_widens_the_lock_and_moves_the_rotation_by_no_more_than_itself(order):
    outer = random_triples(10)
    for tolerance, lock, (first, _, last) in itertools.product((1e-6, 1, 20), (90, -90), outer):
        axes = build(order, (first, lock - tolerance * 0.99, last))
        for near in None, (400, 0, 25):
            triple = read(order, axes, near, tolerance=tolerance)
            assert triple[1:] == (lock, 25 if near else 0)
            assert near or -180 < triple[0] <= 180
            assert angle_between(build(order, triple), axes) <= tolerance


@every_order
def test_outside_the_tolerance_nothing_changes(order):
    axes = build(order, (10, 88.99, 30))
    assert read(order, axes, tolerance=1) == read(order, axes)


def test_a_half_turn_at_the_lock_is_180_never_minus_180_unless_near_asks():
    axes = build("xyz", (-90, 89, -90))
    assert read("xyz", axes, tolerance=2) == (180, 90, 0)
    assert read("xyz", axes, (-170, 90, 0), tolerance=2) == (-180, 90, 0)


@each("first", [-179.5, 179.5])
def test_at_the_lock_a_first_angle_just_short_of_a_half_turn_stays_in_range(first):
    assert distance(read("xyz", build("xyz", (first, 90, 0)), tolerance=1), (first, 90, 0)) < 1e-13


def test_a_noisy_quaternion_at_the_lock_reads_as_the_lock_with_a_tolerance():
    axes = quaternion_to_axes((1e-12, -math.sqrt(0.5), 0, math.sqrt(0.5)), "xyzw")
    x, y, z = axes_to_angles(axes, "zyx", tolerance=1e-6)
    assert (x, y) == (0, -90)
    assert abs(z) < 1e-9  # the 1e-12 is in part a real turn about Z


def test_a_computed_float64_matrix_at_the_lock_can_need_a_tolerance_too():
    rows = [[-6e-16, 1, -5e-16], [-4e-15, 4e-16, 1], [1, 3e-16, 4e-15]]
    axes = matrix_to_axes(rows)
    unexpected = axes_to_angles(axes, "zyx")
    assert distance(unexpected, (4.29, -90, -94.29)) < 0.005
    assert distance(angles_to_axes(unexpected, "zyx").rows, rows) < 2e-15
    assert distance(axes_to_angles(axes, "zyx", tolerance=1e-9), (0, -90, -90)) < 1e-13


@every_order
def test_with_a_tolerance_a_float32_curve_passes_smoothly_through_the_lock(order):
    for first, _, last in random_triples(10):
        previous = first, 80, last
        for middle in range(80, 101):
            axes = with_float32_noise(build(order, (first, middle, last)))
            previous = read(order, axes, previous, tolerance=1e-3)
            assert distance(previous, (first, middle, last)) < 0.01


def test_a_negative_tolerance_is_refused():
    with pytest.raises(ValueError, match="tolerance must be 0 or more degrees, got -1e-09"):
        axes_to_angles(angles_to_axes((1, 2, 3)), tolerance=-1e-9)
