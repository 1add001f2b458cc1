"""Vector3 and Axes: their arithmetic, and that no result shares state with anything."""

import copy
import dataclasses
import functools
import itertools
import json
import math
import pickle

import pytest

from rotaxes import (
    Axes,
    Vector3,
    angle_between,
    angles_to_axes,
    axes_to_modelview,
    axis_angle_to_axes,
    formulas,
    rotation_x,
    rotation_y,
    rotation_z,
)
from support import precise
from support.helpers import (
    IDENTITY,
    NEGATE_Z,
    QUARTER_TURNS,
    TURN,
    distance,
    each,
    flat,
    grouped,
    is_clean,
    random_triples,
    rotations,
    scaling,
    with_float32_noise,
)


def test_a_vector_is_a_mutable_sequence_of_three_with_slots():
    vector = Vector3()
    assert list(vector) == [0, 0, 0]
    vector.x, vector[1], vector[-1] = 1, 2, 3
    assert (len(vector), vector[0], vector.y, vector[-1]) == (3, 1, 2, 3)
    with pytest.raises(IndexError):
        vector[3]
    with pytest.raises(AttributeError):
        vector.w = 4


def test_a_slice_of_a_vector_can_be_set_to_as_many_numbers():
    vector = Vector3()
    vector[:] = 4, 5, 6
    assert vector == Vector3(4, 5, 6)
    vector[:0:-1] = iter([9, 8])
    assert vector == Vector3(4, 8, 9)
    for wrong in (1, 2), (1, 2, 3, 4), (1, 2, "3"), 1:
        with pytest.raises((TypeError, ValueError), match=r"^value.* must be"):
            vector[:] = wrong
    assert vector == Vector3(4, 8, 9)


def test_vectors_add_subtract_negate_and_scale():
    a, b = Vector3(1, 2, 3), Vector3(10, 20, 40)
    assert a + b == (10, 20, 40) + a == Vector3(11, 22, 43)  # noqa: RUF005
    assert b - a == [10, 20, 40] - a == Vector3(9, 18, 37)
    assert -a == Vector3(-1, -2, -3)
    assert a * 2 == 2 * a == a / 0.5 == Vector3(2, 4, 6)
    assert is_clean([a + b, b - a, -a, a * 2, a * -0.0])


def test_vectors_have_dot_cross_and_length():
    assert Vector3(1, 2, 3).dot((4, -5, 6)) == 12
    assert Vector3(1, 2, 3).cross((4, 5, 6)) == Vector3(-3, 6, -3)
    assert Vector3(2, 3, 6).length() == 7


@each("size", [5e-324, 1e-200, 1, 1e200, 1.7e308])
def test_a_vector_of_any_size_can_be_normalized(size):
    half = math.sqrt(0.5)
    assert distance(Vector3(size, 0, -size).normalized(), (half, 0, -half)) < 2e-16


def test_a_zero_vector_cannot_be_normalized_nor_any_divided_by_zero():
    with pytest.raises(ValueError, match="vector is zero"):
        Vector3().normalized()
    with pytest.raises(ZeroDivisionError):
        Vector3(1, 2, 3) / 0


def test_overflow_is_an_error_and_never_a_nan():
    huge = Vector3(1.7e308, 1.7e308, 0)
    for operation in (
        lambda: huge + huge,
        *(lambda axis=axis: Vector3(*axis) * 1e308 * 2 for axis in IDENTITY),
        lambda: huge.cross(huge),
        lambda: huge.dot((1e308, -1e308, 0)),
        lambda: rotation_z(45) @ huge,
        lambda: rotation_z(45) @ Axes(huge, huge, huge),
        lambda: axes_to_modelview(Axes(huge, huge, huge), scale=2),
        huge.length,
        scaling(1, 1e-309, 1).inverse,
    ):
        with pytest.raises(ValueError, match=r"overflows|non-finite"):
            operation()


def test_axes_are_the_columns_and_rows_are_the_textbook_matrix():
    axes = rotation_z(90)
    assert tuple(axes) == (axes.left, axes.up, axes.forward)
    assert axes.rows == ((0, -1, 0), (1, 0, 0), (0, 0, 1))


def test_the_inverse_undoes_a_rotation():
    assert rotation_x(25).inverse() == rotation_x(-25)
    assert max(distance(axes.inverse() @ axes, IDENTITY) for axes in rotations(50)) < 1e-15


def test_the_inverse_of_a_rotation_or_a_mirror_is_its_transpose_bit_for_bit():
    for turn in rotations(50):
        for axes in turn, turn @ TURN, turn @ NEGATE_Z:
            assert tuple(map(tuple, axes.inverse())) == axes.rows


def test_the_inverse_undoes_a_change_of_units():
    change = Axes((0.01, 0, 0), (0, 0, -0.01), (0, 0.01, 0))  # centimetres, Z up -> metres, Y up
    assert change.inverse() @ (change @ (100, 200, 300)) == Vector3(100, 200, 300)
    assert distance(change @ rotation_z(30) @ change.inverse(), rotation_y(30)) < 2e-16
    assert is_clean(change.inverse())


@each(
    "scale",
    [
        (1, 1, 1),
        (-2, 3, 4),
        (1, 1, 1 + 1e-13),
        (0.001, 1, 1000),
        (1e-200, 1e-200, 1e-200),
        (-1e-200, -1e-200, 1),
    ],
)
def test_the_inverse_undoes_any_scale_or_shear(scale):
    sheared = [Axes(*triples) for triples in grouped(random_triples(60), 3)]
    for unscaled in TURN, *sheared:
        axes = unscaled @ scaling(*scale)
        exact = [precise.solved(axes.rows, goal) for goal in IDENTITY]
        assert distance(axes.inverse(), exact) < 1e-14 * max(map(abs, flat(exact)))


def test_an_axis_whose_length_would_overflow_still_has_an_inverse():
    axes = Axes((1.7e308, 1.7e308, 0), (-1, 1, 0), (0, 0, 1))
    assert distance(axes.inverse() @ axes, IDENTITY) < 1e-14


@each("forward", [(0, 0, 0), (1, 2, 0), (3, 4, 4.99e-6), (3, 4, -4.99e-6), (-2, 0, 0)])
def test_a_flat_axes_has_no_inverse(forward):
    with pytest.raises(ValueError, match=r"^axes is flat: wanted non-zero axes"):
        (TURN @ Axes((1, 0, 0), (0, 1, 0), forward)).inverse()


@each("lift", [1.01e-6, -1.01e-6])
def test_an_axis_more_than_1e_6_radians_from_the_plane_of_the_others_is_not_flat(lift):
    axes = Axes((1, 0, 0), (0, 1, 0), (0.6, 0.8, lift))
    assert distance(axes.inverse() @ axes.forward, (0, 0, 1)) < 1e-15


def test_the_operator_and_the_inverse_carry_a_mirror_so_they_can_change_handedness():
    swap = Axes((0, 1, 0), (0, 0, 1), (-1, 0, 0))  # a mirror that is not its own inverse
    assert swap @ (1, 2, 3) == Vector3(-3, 1, 2)
    assert swap.inverse() @ (-3, 1, 2) == Vector3(1, 2, 3)
    assert distance(swap @ rotation_x(0), swap) == distance(swap @ swap.inverse(), IDENTITY) == 0
    assert swap @ rotation_z(30) @ swap.inverse() == rotation_x(30)
    flip = Axes((1, 0, 0), (0, 1, 0), (0, 0, -1))
    flipped = flip @ angles_to_axes((10, 20, 30), "yxz") @ flip.inverse()
    assert flipped == angles_to_axes((-10, -20, 30), "yxz")


@each(
    "build",
    {
        "the constructor": lambda triples: Axes(*triples),
        "_make": Axes._make,
        "_replace": lambda triples: rotation_x(0)._replace(**dict(zip(Axes._fields, triples))),
    },
)
def test_an_axes_holds_three_vector3s_however_it_was_built(build):
    axes = build(formulas.rotation_y(90))
    assert axes == rotation_y(90)
    assert axes.forward * 2 == Vector3(2, 0, 0)
    assert axes.forward.x == 1
    mixed = build([(-0.0, -0.0, -1), [-0.0, 1.0, -0.0], iter((1.0, -0.0, 0.0))])
    assert repr(mixed) == repr(rotation_y(90))


def test_an_axis_that_is_already_a_vector3_is_kept_as_the_same_object():
    up = Vector3(0, 1, 0)
    axes = Axes((1, 0, 0), up, (0, 0, 1))
    assert axes.up is Axes._make(axes).up is axes._replace(left=(2, 0, 0)).up is up


def test_results_share_no_vector_with_inputs_or_each_other():
    a, b = angles_to_axes((0, 0, 0)), angles_to_axes((0, 0, 0))
    vectors = [*a, *b, *rotation_x(0), *rotation_x(0), *(a @ b), *a.inverse(), *round(a)]
    vectors += [a @ a.up, a.up * 1, a.up + Vector3(), a.up.normalized()]
    assert len({id(vector) for vector in vectors}) == len(vectors)


def test_an_axes_hashes_by_value_so_the_64_triples_of_quarter_turns_make_a_set_of_24():
    turns = {angles_to_axes(angles) for angles in QUARTER_TURNS}
    assert len(QUARTER_TURNS) == 64
    assert len(turns) == len({hash(axes) for axes in turns}) == 24
    assert Axes(Vector3(-0.0, 1, 0), [-1, 0, 0], (0, 0, 1)) in turns


def test_keys_match_exactly_as_floats_do():
    assert scaling(1, 1, math.nextafter(1, 2)) not in {IDENTITY}


def poses_found(turns, key):
    """How many poses the turns reach, if poses with one key count once. It gives up past 200."""
    poses, seen = [IDENTITY], {key(IDENTITY)}
    for pose in poses:
        for turned in (pose @ turn for turn in turns):
            if key(turned) not in seen and len(poses) <= 200:
                seen.add(key(turned))
                poses.append(turned)
    return len(poses)


GOLDEN_RATIO = (1 + math.sqrt(5)) / 2
ABOUT_A_VERTEX = axis_angle_to_axes((0, 1, GOLDEN_RATIO), 72)
ABOUT_A_FACE = axis_angle_to_axes((1, 1, 1), 120)


@each("turns count", [([rotation_z(30)], 12), ([ABOUT_A_VERTEX, ABOUT_A_FACE], 60)])
def test_with_rounded_keys_a_dial_has_12_poses_and_an_icosahedron_has_60(turns, count):
    assert poses_found(turns, key=lambda axes: round(axes, 6)) == count
    assert poses_found(turns, key=lambda axes: axes) > count


def test_a_number_at_a_rounding_boundary_gives_one_pose_two_keys_and_angle_between_settles_it():
    x, y = rotation_x, rotation_y
    p = x(120) @ y(120) @ x(120) @ y(-120) @ x(120) @ y(-120)
    one, other = p @ x(-120), p @ x(120) @ x(120)
    assert min(abs(abs(n) - 35 / 128) for n in flat(one)) < 1e-15  # 0.2734375
    assert round(one, 6) != round(other, 6)
    assert angle_between(one, other) < 1e-13


def test_float32_noise_splits_keys_at_few_digits_and_at_many_but_angle_between_matches_them():
    steps = [angles_to_axes(angles) for angles in itertools.product((30, 60), repeat=3)]
    poses = [a @ b for a in steps for b in steps] + rotations(100)
    pairs = [(axes, with_float32_noise(axes)) for axes in poses]
    for digits in 2, 3, 6:
        assert any(round(a, digits) != round(b, digits) for a, b in pairs)
    assert all(angle_between(a, b) < 1e-3 for a, b in pairs)


def test_a_cached_function_takes_an_axes():
    inverse = functools.cache(Axes.inverse)
    assert inverse(rotation_z(90)) is inverse(rotation_z(450))
    assert inverse(rotation_z(30)) == rotation_z(-30)


def test_a_vector_cannot_be_a_key():
    with pytest.raises(TypeError, match="unhashable"):
        hash(Vector3(1, 2, 3))


def test_axes_survive_copying_and_pickling():
    axes = angles_to_axes((10, 20, 30))
    for twin in copy.deepcopy(axes), pickle.loads(pickle.dumps(axes)):
        assert (type(twin), twin) == (Axes, axes)
        assert twin.left is not axes.left


def test_asdict_of_a_dataclass_that_holds_an_axes_gives_plain_data():
    joint = dataclasses.make_dataclass("Joint", ["axes"])(rotation_z(90))
    assert json.loads(json.dumps(dataclasses.asdict(joint))) == {
        "axes": [{"x": 0, "y": 1, "z": 0}, {"x": -1, "y": 0, "z": 0}, {"x": 0, "y": 0, "z": 1}]
    }


def test_a_vector_rounds_to_a_vector_with_no_negative_zero():
    assert repr(round(Vector3(1.006, -0.001, 3), 2)) == "Vector3(x=1.01, y=0.0, z=3.0)"
    assert repr(round(Vector3(1.6, -0.4, 3))) == "Vector3(x=2.0, y=0.0, z=3.0)"


def test_an_axes_rounds_to_an_axes_of_floats_with_no_negative_zero_and_keeps_any_scale():
    axes = Axes((1.006, -0.001, 3), (-0.004, 2.126, 0), (0.4, -7.996, -0.001))
    assert repr(round(axes, 2)) == repr(Axes((1.01, 0, 3), (0, 2.13, 0), (0.4, -8, 0)))
    assert repr(round(axes)) == repr(Axes((1, 0, 3), (0, 2, 0), (0, -8, 0)))
    assert is_clean([round(axes, 2), round(axes)])


def test_a_format_applies_to_each_number_and_prints_no_negative_zero():
    vector = Vector3(1, -0.001, -3)
    assert f"{vector:.2f}" == "(1.00, 0.00, -3.00)"
    assert f"{vector:+6.1f}" == "(  +1.0,   +0.0,   -3.0)"
    assert f"{vector}" == "Vector3(x=1, y=-0.001, z=-3)"


def test_a_format_shows_infinity_and_nan_so_that_a_debug_line_never_fails_on_them():
    assert f"{Vector3(math.inf, math.nan, 0):.2f}" == "(inf, nan, 0.00)"
    assert f"{Vector3(-0.0, 1, -math.inf):.1f}" == "(0.0, 1.0, -inf)"


def test_multiplying_axes_with_a_star_is_refused_with_advice_to_use_the_at_sign():
    a = rotation_z(90)
    for product in lambda: a * 2, lambda: 2 * a, lambda: a * 0.5, lambda: a * a, lambda: a * a.up:
        with pytest.raises(TypeError, match="a @ b composes"):
            product()


def test_an_unknown_operand_may_run_its_own_reflected_operator():
    class Mesh:
        def __radd__(self, other):
            return other

        __rsub__ = __rmul__ = __rtruediv__ = __rmatmul__ = __radd__

    axes, vector, mesh = rotation_z(90), Vector3(1, 2, 3), Mesh()
    assert axes @ mesh is axes * mesh is axes
    assert vector + mesh is vector - mesh is vector * mesh is vector / mesh is vector


def test_a_container_may_not_run_its_reflected_operator_since_it_would_take_axes_for_rows():
    for trait in "__iter__", "__getitem__", "__array__":
        matrix = type("Matrix", (), {trait: lambda *_: 1 / 0, "__rmatmul__": lambda *_: "misread"})
        with pytest.raises(TypeError, match="vector must be 3 numbers"):
            rotation_z(90) @ matrix()
