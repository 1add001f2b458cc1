"""The input rules, tried on every argument of every function that they govern.

Cases that only pin how odd foreign types are probed are in test_24_odd_types.py.
"""

import array
import collections
import copy
import itertools
import math
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace

import pytest

import rotaxes as rx
from rotaxes import Axes, Vector3
from support.arguments import (
    AXES_ARGUMENTS,
    ORDER_ARGUMENTS,
    SCALE_ARGUMENTS,
    VECTOR_ARGUMENTS,
    as_a_camera,
    every_number,
    every_vector,
)
from support.arrays import ndarray
from support.helpers import TURN, distance, each, flat, grouped, is_clean

NOT_FINITE = math.nan, math.inf, -math.inf, Decimal("NaN"), Decimal("sNaN")
NOT_REAL = "30", b"30", None, 1j
every_bad_number = each(
    "bad error", [(n, ValueError) for n in NOT_FINITE] + [(n, TypeError) for n in NOT_REAL]
)


def assert_refused(call, value, error, name, shown):
    with pytest.raises(error) as refusal:
        call(value)
    assert str(refusal.value).startswith(name)
    assert repr(shown) in str(refusal.value).partition("got ")[2]


@every_vector
def test_any_three_real_numbers_in_order_are_a_vector(name, call):
    expected = call((10.0, 20.0, 30.0))
    for vector in (
        (10, 20, 30),
        [10, 20.0, 30],
        Vector3(10, 20, 30),
        iter([10, 20, 30]),
        range(10, 31, 10),
        array.array("f", [10, 20, 30]),
        collections.deque([10, 20, 30]),
        (Fraction(10), Decimal(20), 30),
        collections.namedtuple("Backward", "z y x")(10, 20, 30),  # by position, not by name
        [[10], [20], [30]],
        [[10, 20, 30]],
        SimpleNamespace(z=30, y=20, x=10),
        ndarray([10.0, 20.0, 30.0]),
        ndarray([[10, 20, 30]], "i"),
    ):
        result = call(vector)
        assert result == expected
        assert is_clean(result)


@every_vector
def test_a_vector_is_left_as_it_was(name, call):
    for vector in [400, -0.0, 30], Vector3(400, -0.0, 30):
        before = copy.copy(vector)
        call(vector)
        assert repr(vector) == repr(before)


def with_one_slot_changed(numbers, new):
    """For each slot in turn: its index, and the numbers with `new` in that slot."""
    return [(i, [*numbers[:i], new, *numbers[i + 1 :]]) for i in range(len(numbers))]


@each("name call", [*VECTOR_ARGUMENTS, *SCALE_ARGUMENTS])
@every_bad_number
def test_nan_infinity_or_a_non_number_is_refused_in_any_slot_of_a_vector(name, call, bad, error):
    for i, numbers in with_one_slot_changed((1.0, 2.0, 3.0), bad):
        for vector in numbers, tuple(numbers), Vector3(*numbers):
            assert_refused(call, vector, error, f"{name}[{i}]", bad)


@every_bad_number
def test_nan_infinity_or_a_non_number_is_refused_in_any_slot_of_a_quaternion(bad, error):
    for name, call in (
        ("quaternion", lambda q: rx.quaternion_to_axes(q, "xyzw")),
        ("near", lambda q: rx.axes_to_quaternion(TURN, "wxyz", near=q)),
    ):
        for i, quaternion in with_one_slot_changed((0.5, 0.5, 0.5, 0.5), bad):
            assert_refused(call, quaternion, error, f"{name}[{i}]", bad)


USES_OF_AN_AXES = Axes.inverse, Axes.rows.fget, round, lambda axes: axes @ (1, 0, 0)


@each("call", [*AXES_ARGUMENTS, *USES_OF_AN_AXES])
@every_bad_number
def test_nan_infinity_or_a_non_number_is_refused_in_any_slot_of_an_axes(call, bad, error):
    for i, numbers in with_one_slot_changed(flat(TURN), bad):
        with pytest.raises(error, match=rf"^\w+\.{Axes._fields[i // 3]}\[{i % 3}\]"):
            call(Axes(*itertools.starmap(Vector3, grouped(numbers, 3))))
        with pytest.raises(error, match=rf"^\w+\.{Axes._fields[i // 3]}\[{i % 3}\]"):
            call(Axes(*grouped(numbers, 3)))


@each("call", USES_OF_AN_AXES)
@each("field", Axes._fields)
def test_an_axis_that_is_not_three_numbers_is_refused_by_its_name(call, field):
    too_long = iter(range(7))  # a first read leaves three numbers in it
    for axis in None, 1, "xyz", (1, 2), {1, 2, 3}, {"x": 1, "y": 2, "z": 3}, too_long:
        with pytest.raises((TypeError, ValueError), match=rf"^axes\.{field} must be 3 numbers"):
            call(TURN._replace(**{field: axis}))


@every_bad_number
def test_nan_infinity_or_a_non_number_is_refused_in_any_slot_of_a_modelview(bad, error):
    for name, call in (
        ("matrix", rx.modelview_to_axes),
        ("matrix", rx.modelview_to_parts),
        ("view", rx.view_to_camera),
    ):
        for i, numbers in with_one_slot_changed(rx.axes_to_modelview(TURN), bad):
            assert_refused(call, numbers, error, f"{name}[{i}]", bad)
            assert_refused(call, grouped(numbers, 4), error, f"{name}[{i // 4}][{i % 4}]", bad)


@each("height width", [(3, 3), (3, 4), (4, 4)])
@every_bad_number
def test_nan_infinity_or_a_non_number_is_refused_in_any_slot_of_a_matrix_of_rows(
    height, width, bad, error
):
    identity = [float(row == column) for row in range(height) for column in range(width)]
    kind = "f" if type(bad) is float else "O"  # an array of floats, or of any objects
    for i, numbers in with_one_slot_changed(identity, bad):
        slot = f"rows[{i // width}][{i % width}]"
        for call in rx.matrix_to_axes, rx.matrix_to_parts:
            for rows in grouped(numbers, width), ndarray(grouped(numbers, width), kind):
                assert_refused(call, rows, error, slot, bad)


@every_vector
def test_a_vector_of_the_wrong_length_is_refused(name, call):
    for vector in (), (1.0, 2.0), [1, 2, 3, 4]:
        assert_refused(call, vector, ValueError, name, vector)
    assert_refused(call, itertools.count(), ValueError, name, (0, 1, 2, 3))


@every_vector
def test_text_sets_dicts_and_lone_numbers_are_not_vectors(name, call):
    mapping = {0: 1, 1: 2, 2: 3}
    for value in "123", b"123", bytearray(b"123"), {1, 2, 3}, mapping, mapping.keys(), 30:
        assert_refused(call, value, TypeError, name, value)


@every_vector
def test_a_dict_is_not_a_vector_though_its_keys_are_x_y_and_z(name, call):
    class Dotted(dict):  # its keys are attributes too
        __getattr__ = dict.__getitem__

    for kind in dict, Dotted:
        with pytest.raises(TypeError, match=f"^{name} must be 3 numbers in order"):
            call(kind(x=10, y=20, z=30))


@every_number
def test_any_real_number_is_a_number(name, call):
    assert call(2) == call(Fraction(2)) == call(Decimal(2)) == call(2.0)


@every_number
def test_nan_infinity_and_non_numbers_are_refused(name, call):
    for error, values in (ValueError, NOT_FINITE), (TypeError, (*NOT_REAL, [30])):
        for bad in values:
            assert_refused(call, bad, error, name, bad)


@each(
    "fault numbers",
    [
        ("too large", (10**400, -(10**400), Fraction(10**400, 3), Decimal("-1e400"))),
        ("non-finite", (*NOT_FINITE, Decimal("-Infinity"))),
    ],
)
def test_a_finite_number_that_no_float_can_hold_is_called_too_large(fault, numbers):
    for number in numbers:
        with pytest.raises(ValueError, match=rf"position\[0\] is {fault}"):
            rx.angles_to_modelview((0, 0, 0), position=(number, 0, 0))


@each("call", ORDER_ARGUMENTS)
def test_an_upper_case_order_means_the_same(call):
    for order in rx.ORDERS:
        assert call(order.upper()) == call(order.title()) == call(order)


@each("call", ORDER_ARGUMENTS)
def test_an_unknown_order_is_refused_and_the_six_are_listed(call):
    listing = "order must be one of xyz, xzy, yxz, yzx, zxy, zyx"
    for order in "zxz", "", "xy", "rxyz":
        assert_refused(call, order, ValueError, listing, order)
    for order in None, 3, b"xyz", ["x", "y", "z"]:
        assert_refused(call, order, TypeError, listing, order)


@each("call", AXES_ARGUMENTS)
def test_a_bare_3x3_is_refused_since_it_could_run_either_way(call):
    section = "other-cameras.md" if call is as_a_camera else "Reading a matrix"
    for matrix in TURN.rows, [list(axis) for axis in TURN], tuple(TURN):
        with pytest.raises(TypeError, match=section):
            call(matrix)


def test_a_fraction_or_decimal_is_rounded_to_a_float_first():
    for exact in Fraction(10**22 + 1), Decimal(10**22 + 1):
        assert rx.rotation_x(exact) == rx.angles_to_axes((exact, 0, 0)) == rx.rotation_x(1e22)
    assert rx.rotation_x(10**22 + 1) != rx.rotation_x(1e22)


def test_numbers_too_large_to_add_up_are_still_finite():
    big = 1.7e308
    assert rx.axes_to_modelview(TURN, (big, big, big))[12:15] == (big, big, big)
    assert Axes(*[Vector3(big, big, big)] * 3).rows == ((big, big, big),) * 3
    scaled = Axes(Vector3(big, 0.0, 0.0), Vector3(0.0, big, 0.0), Vector3(0.0, 0.0, big))
    assert scaled @ rx.rotation_x(0) == scaled
    assert scaled @ (1, 1, 1) == Vector3(big, big, big)


@each("layout", ["xyzw", "wxyz"])
def test_a_quaternion_with_only_names_is_read_by_them_whatever_the_layout(layout):
    message = SimpleNamespace(x=0, y=0, z=-1, w=-1)
    assert rx.quaternion_to_axes(message, layout) == rx.rotation_z(90)
    near = rx.axes_to_quaternion(rx.rotation_z(90), layout, near=message)
    assert near[layout.index("w")] == near[layout.index("z")] == -math.sqrt(0.5)


def test_a_quaternion_may_be_a_row_or_a_column():
    for quaternion in [[0, 0, 1, 1]], [[0], [0], [1], [1]]:
        assert rx.quaternion_to_axes(quaternion, "xyzw") == rx.rotation_z(90)


@every_vector
def test_an_object_with_a_w_or_without_a_z_is_not_a_vector(name, call):
    for value in SimpleNamespace(x=1, y=2, z=3, w=4), SimpleNamespace(x=1, y=2):
        with pytest.raises(TypeError, match=f"^{name} must be 3 numbers.*SimpleNamespace"):
            call(value)


@every_vector
def test_a_unit_is_never_dropped(name, call):
    for label in "unit", "units":
        run, number = (type("Quantity", (base,), {label: "rad"}) for base in (list, float))
        labelled = type("Quantity", (tuple,), {label: "rad"})((1, 2, 3))
        named = SimpleNamespace(x=1, y=2, z=3, **{label: "rad"})
        in_one_slot = itertools.permutations((number(1), 2.0, 3.0))
        for value in run([1.0, 2.0, 3.0]), [run([1.0, 2.0, 3.0])], labelled, named, *in_one_slot:
            with pytest.raises(TypeError, match=f"^{name}.* must be free of units"):
                call(value)


@every_vector
def test_a_ragged_column_is_not_a_vector_though_it_holds_three_numbers(name, call):
    for ragged in [[1], [2, 3], []], [[1], [], [2, 3]], [[1, 2], [3], []], [[1], [2], 3]:
        assert_refused(call, ragged, TypeError, name, ragged)


@each("layout", ["xyzw", "wxyz"])
def test_a_quaternion_whose_names_show_w_first_is_read_so_whatever_the_layout(layout):
    c, s = math.cos(math.radians(15)), math.sin(math.radians(15))
    kind = collections.namedtuple("Quaternion", "w x y z")
    axes = rx.quaternion_to_axes(kind(c, 0, 0, s), layout)
    assert distance(rx.axes_to_angles(axes), (0, 0, 30)) < 1e-14
    # Read as x, y, z, w, this `near` would choose the other sign.
    chosen = rx.axes_to_quaternion(axes, layout, near=kind(-c, 0, 0, s))
    assert distance([chosen[layout.index(part)] for part in "wxyz"], (-c, 0, 0, -s)) < 1e-15


def test_any_other_quaternion_that_iterates_is_read_by_position():
    for names in "x y z w", "a b c w", "z y x w":  # Panda3D's holds w first, and calls it x
        quaternion = collections.namedtuple("Quaternion", names)(1, 0, 0, 0)
        assert rx.quaternion_to_axes(quaternion, "wxyz") == rx.rotation_x(0)
        assert rx.quaternion_to_axes(quaternion, "xyzw") == rx.rotation_x(180)


def test_an_error_in_the_callers_own_iterator_comes_through():
    with pytest.raises(ValueError, match="could not convert string to float: 'two'"):
        rx.angles_to_axes(map(float, ["1", "two", "3"]))


def test_nan_in_either_operand_of_a_product_is_named():
    bad = Axes(Vector3(1.0, 0.0, 0.0), Vector3(0.0, math.nan, 0.0), Vector3(0.0, 0.0, 1.0))
    for name, call in (
        ("axes", lambda: bad @ TURN),
        ("axes", lambda: bad @ (1, 0, 0)),
        ("axes", bad.inverse),
        ("other", lambda: TURN @ bad),
    ):
        with pytest.raises(ValueError, match=rf"^{name}\.up\[1\] is non-finite"):
            call()


def test_any_one_of_the_nine_numbers_may_be_of_another_type():
    for i, j in itertools.product(range(3), repeat=2):
        axes = rx.rotation_z(90)
        axes[i][j] = Decimal(axes[i][j])
        assert axes @ TURN == rx.rotation_z(90) @ TURN


def test_any_one_axis_angle_or_part_of_a_quaternion_may_be_of_another_type():
    def one_as(kind, values, i):
        return [kind(value) if i == j else value for j, value in enumerate(values)]

    for i in range(3):
        assert Axes(*one_as(tuple, TURN, i)) @ TURN == TURN @ TURN
        for kind in lambda n: Decimal(int(n) + 1), lambda n: Fraction(int(n) + 1):
            angles = one_as(kind, (1e22, 1e22, 1e22), i)  # rounds to 1e22
            assert rx.angles_to_axes(angles) == rx.angles_to_axes((1e22, 1e22, 1e22))
    for i in range(4):
        assert rx.quaternion_to_axes(one_as(Decimal, (0.0, 0.0, 1.0, 1.0), i), "xyzw").left.y == 1


def test_an_array_of_any_shape_of_matrix_or_of_ints_gives_the_same_floats_as_its_list():
    rows = [[0.0, -1.0, 0.0, 5.0], [1.0, 0.0, 0.0, 6.0], [0.0, 0.0, 1.0, 7.0], [0.0, 0.0, 0.0, 1.0]]
    block = [row[:3] for row in rows[:3]]
    for values, kind in (
        (rows, "f"),
        (rows[:3], "f"),
        (block, "f"),
        ([[0, -1, 0], [1, 0, 0], [0, 0, 1]], "i"),
    ):
        assert repr(rx.matrix_to_axes(ndarray(values, kind))) == repr(rx.rotation_z(90))
